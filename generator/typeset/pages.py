"""Renders the Jinja templates, the user's own first, in one language."""

import traceback
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from os import PathLike
from pathlib import Path
from typing import Any

from jinja2 import (
    StrictUndefined,
    TemplateError,
    TemplateSyntaxError,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from generator.base.language import Language
from generator.base.messages import Place
from generator.base.numbers import concise
from generator.record import Image
from generator.subjects.registry import load_language
from generator.typeset import answers, parts
from generator.typeset.media import Media
from generator.typeset.page_media import PageMedia
from generator.typeset.plain_calls import PlainCalls
from generator.typeset.template_files import Loader, check_folder
from generator.typeset.web_page import Draft, draft_of, finished, under_policy


class Theme:
    def __init__(
        self, language: Language, overrides: Path | None = None, subject: Path | None = None
    ) -> None:
        """A template is looked for in the user's folder, then in the subject's, then among the bundled ones."""
        self.language, self.overrides = language, overrides
        # An exam file can name a template folder, and exam files get passed around.
        environment = ImmutableSandboxedEnvironment if overrides else PlainCalls
        self.jinja = environment(
            loader=Loader(overrides, subject),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.jinja.globals.update(t=language.text, lang=language.code, source=self.source)
        self.jinja.filters.update(
            number=lru_cache(maxsize=1024)(partial(_number, language)),
            rows_of=answers.rows_of,
            cells_of=parts.cells_of,
            display_style=parts.in_display_style,
            digits=language.number,
            unit=partial(answers.unit_name, language=language),
            key=partial(answers.key_text, language=language),
            accepted=partial(answers.range_text, language=language),
            tolerance=partial(answers.tolerance_text, language=language),
        )
        self.jinja.tests.update(
            short=parts.is_short, self_lettered=parts.is_self_lettered, essay=parts.is_essay
        )
        self._sources: dict[str, Markup] = {}

    def source(self, name: str) -> Markup:
        """A style sheet or script as it is, to be inlined."""
        assert self.jinja.loader
        if name not in self._sources:
            self._sources[name] = Markup(self.jinja.loader.get_source(self.jinja, name)[0])
        return self._sources[name]

    def render(self, template: str, media: Media, /, **context: Any) -> str:
        return media.finish(self.fragment(template, media, **context))

    def fragment(self, template: str, media: Media, /, **context: Any) -> str:
        return "".join(self._pieces(template, media, context))

    def _pieces(self, template: str, media: Media, context: Mapping[str, Any]) -> Iterator[str]:
        try:
            yield from self.jinja.get_template(template).generate(media=media, **context)
        except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
            if not self.overrides:
                raise
            raise self._place(error).error(f"the template fails: {error}.") from error

    def html(self, template: str, images: Mapping[str, Image], /, **context: Any) -> bytes:
        """A self-contained page for a browser."""
        return self.page(template, PageMedia(self.language, images), **context)

    def page(self, template: str, media: PageMedia, /, **context: Any) -> bytes:
        return finished([self.draft(template, media, **context)])

    def draft(self, template: str, media: PageMedia, /, **context: Any) -> Draft:
        draft = draft_of(self._pieces(template, media, context), media.stored)
        if not self.overrides:
            return draft
        has_script = "script-src" in self.source(f"bundled/{template}")
        return draft._replace(html=under_policy(draft.html, has_script))

    def _place(self, error: Exception) -> Place:
        if isinstance(error, TemplateSyntaxError):
            return Place(str(error.filename), error.lineno)
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(".j2")
        ]
        if not frames:
            return Place(str(self.overrides))
        return Place(frames[-1].filename, frames[-1].lineno)


def _number(language: Language, value: float, figures: int = 4) -> str:
    return language.number(concise(float(value), figures))


def make_theme(language: str, templates: str | PathLike[str] | None) -> Theme:
    folder = None if templates is None else Path(templates)
    if folder:
        check_folder(folder)
    return Theme(load_language(language, folder), folder)
