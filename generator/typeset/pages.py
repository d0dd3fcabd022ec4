"""Renders the Jinja templates, the user's own first, in one language."""

import io
import traceback
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from jinja2 import Environment, StrictUndefined, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from generator.base.language import Language
from generator.base.messages import Message, MessageError, Place
from generator.base.numbers import concise
from generator.base.progress import Progress
from generator.record import Image
from generator.subjects.registry import load_language
from generator.typeset import answers, parts
from generator.typeset.media import Media
from generator.typeset.page_media import PageMedia
from generator.typeset.template_files import Loader, check_strings
from generator.typeset.web_page import self_contained, under_policy


class _DirectCalls(Context):
    """Calls functions and macros without asking if they want the context: no bundled one does, and asking is slow."""

    def call(self, function: Callable[..., Any], /, *arguments: Any, **named: Any) -> Any:
        named.pop("_loop_vars", None)
        named.pop("_block_vars", None)
        return function(*arguments, **named)


class Theme:
    def __init__(
        self,
        language: Language,
        overrides: Path | None = None,
        subject: Path | None = None,
        is_trusted: bool = False,
    ) -> None:
        """A template is looked for in the user's folder, then in the subject's, then among the bundled ones.

        `is_trusted` lets templates read any file in the user's folder, and follow its links.
        """
        self.language, self.overrides, self.is_trusted = language, overrides, is_trusted
        # An exam file can name a template folder, and exam files get passed around.
        environment = ImmutableSandboxedEnvironment if overrides else Environment
        self.jinja = environment(
            loader=Loader(overrides, subject, is_trusted),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        if not overrides:
            self.jinja.context_class = _DirectCalls
        self.jinja.globals.update(t=language.text, lang=language.code, source=self.source)
        self.jinja.filters.update(
            number=partial(_number, language),
            rows_of=answers.rows_of,
            cells_of=parts.cells_of,
            sharing_list=parts.sharing_list,
            display_style=parts.in_display_style,
            without_repeated_figures=parts.without_repeated_figures,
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
            if isinstance(error, TemplateNotFound):
                raise self._place(error).error(
                    Message("templates.not-found", name=str(error.name))
                ) from error
            reason = error.message if isinstance(error, MessageError) else str(error)
            raise self._place(error).error(Message("templates.fails", reason=reason)) from error

    def html(
        self, template: str, images: Mapping[str, Image], progress: Progress | None = None, /, **context: Any
    ) -> bytes:
        """Render a self-contained page for a browser."""
        return self.page(template, PageMedia(self.language, images), progress, **context)

    def page(
        self, template: str, media: PageMedia, progress: Progress | None = None, /, **context: Any
    ) -> bytes:
        encoded = io.BytesIO()  # As one string, a page would take four times the memory.
        for piece in self._pieces(template, media, context):
            encoded.write(piece.encode())
            if progress:
                progress.stop_if_cancelled()
        html = encoded.getvalue()
        if self.overrides:
            html = under_policy(html, has_script="script-src" in self.source(f"bundled/{template}"))
        return self_contained(html, media.stored)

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


def make_theme(
    language: str, templates: str | PathLike[str] | None, named_by_exam: Path | None = None
) -> Theme:
    """Load the templates and strings of the folder that the user gives, else of the one that an exam file names."""
    is_trusted = templates is not None
    folder = named_by_exam if templates is None else Path(templates)
    if folder and not folder.is_dir():
        raise Place(str(folder)).error(Message("templates.no-folder"))
    if folder and not is_trusted:
        check_strings(folder)
    return Theme(load_language(language, folder), folder, is_trusted=is_trusted)
