"""Renders the Jinja templates, the user's own first, in one language."""

import re
import traceback
from collections.abc import Iterator, Mapping
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from jinja2 import (
    BaseLoader,
    Environment,
    StrictUndefined,
    TemplateError,
    TemplateNotFound,
    TemplateSyntaxError,
)
from jinja2.loaders import split_template_path
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from generator.base.errors import Place
from generator.base.files import read_text
from generator.base.language import Language
from generator.base.numbers import concise
from generator.base.resources import TEMPLATES
from generator.record import Image
from generator.subjects.registry import load_language
from generator.typeset import answers
from generator.typeset.media import Media, WebMedia

MAX_TEMPLATE_BYTES = 2_000_000


class _Loader(BaseLoader):
    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        """A name that starts with `bundled/` skips the user's folder, so that an override can extend it."""
        first, *rest = split_template_path(template)
        if first == "bundled":
            paths = [TEMPLATES.joinpath(*rest)]
        else:
            paths = [folder.joinpath(first, *rest) for folder in self.folders]
        for path in paths:
            if path.is_file():
                return read_text(path, MAX_TEMPLATE_BYTES), str(path), None
        raise TemplateNotFound(template, f'there is no template "{template}"')


def _is_short(rich: str) -> bool:
    """Whether an option's text can share a line with others."""
    without_tags = re.sub("<[^>]*>", "", rich)
    return len(without_tags) <= 22


class Theme:
    def __init__(
        self, language: Language, overrides: Path | None = None, subject: Path | None = None
    ) -> None:
        """A template is looked for in the user's folder, then in the subject's, then among the bundled ones."""
        self.language, self.overrides = language, overrides
        # An exam file can name a template folder, and exam files get passed around.
        environment = ImmutableSandboxedEnvironment if overrides else Environment
        self.jinja = environment(
            loader=_Loader([folder for folder in (overrides, subject, TEMPLATES) if folder]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.jinja.globals.update(t=language.text, lang=language.code, source=self.source)
        self.jinja.filters.update(
            number=lambda value, figures=4: language.number(concise(float(value), figures)),
            rows_of=answers.rows_of,
            digits=language.number,
            unit=partial(answers.unit_name, language=language),
            key=partial(answers.key_text, language=language),
            accepted=partial(answers.range_text, language=language),
            tolerance=partial(answers.tolerance_text, language=language),
        )
        self.jinja.tests["short"] = _is_short

    def source(self, name: str) -> Markup:
        """A style sheet or script as it is, to be inlined."""
        assert self.jinja.loader
        return Markup(self.jinja.loader.get_source(self.jinja, name)[0])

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
        """A self-contained page for a browser. It is encoded piece by piece: as one string it is four times larger."""
        from generator.typeset.fonts import embedded_css

        page = bytearray()
        characters: set[str] = set()
        for piece in self._pieces(template, WebMedia(self.language, images), context):
            characters.update(piece)
            page += piece.encode()
        end_of_head = page.find(b"</head>")
        if end_of_head >= 0:
            page[end_of_head:end_of_head] = f"<style>{embedded_css(characters)}</style>\n".encode()
        return bytes(page)

    def _place(self, error: Exception) -> Place:
        if isinstance(error, TemplateSyntaxError):
            return Place(str(error.filename), error.lineno)
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(".j2")
        ]
        if not frames:
            return Place(str(self.overrides))
        return Place(frames[-1].filename, frames[-1].lineno)


def make_theme(language: str, templates: str | PathLike[str] | None) -> Theme:
    folder = None if templates is None else Path(templates)
    if folder and not folder.is_dir():
        raise Place(str(folder)).error("there is no such folder of templates.")
    return Theme(load_language(language, folder), folder)
