"""Finds templates, the user's own first.

An exam file can name a template folder, and exam files get passed around. So nothing but templates, styles and
strings is read from such a folder, and nothing from outside it. A folder that the user gives is trusted.
"""

from pathlib import Path

from jinja2 import BaseLoader, Environment, TemplateNotFound
from jinja2.loaders import split_template_path

from generator.base.files import read_text
from generator.base.messages import Message, Place
from generator.base.resources import TEMPLATES

MAX_TEMPLATE_BYTES = 2_000_000

_KINDS = (".j2", ".jinja", ".jinja2", ".css", ".js")
_KINDS_AT_THE_TOP = (".html", ".svg")
"""A letterhead or a logo. Further down, such a file may be anybody's page, such as the keys to an exam."""


class Loader(BaseLoader):
    def __init__(self, own: Path | None, subject: Path | None, is_trusted: bool) -> None:
        self.own, self.is_trusted = own, is_trusted
        self.installed = [subject, TEMPLATES] if subject else [TEMPLATES]

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        path = self._find(template)
        return read_text(path, MAX_TEMPLATE_BYTES), str(path), None

    def _find(self, template: str) -> Path:
        """Find a template's file. A name that starts with `bundled/` skips the user's folder, to be extended there."""
        parts = split_template_path(template)
        is_bundled = parts[:1] == ["bundled"]
        folders = [TEMPLATES] if is_bundled else self.installed
        candidates = [folder.joinpath(*parts[1:] if is_bundled else parts) for folder in folders]
        installed = next((path for path in candidates if path.is_file()), None)
        if self.own and not is_bundled and self.own.joinpath(*parts).is_file():
            path = self.own.joinpath(*parts)
            if self.is_trusted:
                return path
            _check_inside(path, self.own)
            if not installed:
                _check_kind(path, is_at_the_top=len(parts) == 1)
            if path.is_symlink():
                _check_kind(path.resolve(), is_at_the_top=path.resolve().parent == self.own.resolve())
            return path
        if not installed:
            raise TemplateNotFound(template)
        return installed


def _check_inside(path: Path, folder: Path) -> None:
    if not path.resolve().is_relative_to(folder.resolve()):
        raise Place(str(path)).error(Message("templates.link-leaves"))


def _check_kind(path: Path, is_at_the_top: bool) -> None:
    kinds = _KINDS + _KINDS_AT_THE_TOP if is_at_the_top else _KINDS
    if path.suffix.lower() not in kinds:
        raise Place(str(path)).error(Message("templates.other-file"))


def check_strings(folder: Path) -> None:
    """Refuse a link among the strings that leads to any other file."""
    for path in folder.glob("strings/*/*.yaml"):
        _check_inside(path, folder / "strings")
        _check_inside(path, folder)


def restyles(folder: Path | None) -> bool:
    """Whether the folder replaces any template or style of the sheets, rather than strings alone."""
    if not folder:
        return False
    return any((folder / path.name).is_file() for path in TEMPLATES.iterdir())
