"""A user's own strings are stored in the record, so that reprinting and grading do not need their folder."""

from os import PathLike
from pathlib import Path

from generator.base.language import Language, bundled_codes
from generator.record import Issued
from generator.subjects.registry import load_language
from generator.typeset.pages import Theme, make_theme


def _installed(code: str) -> Language:
    return load_language(code if code in bundled_codes() else "en")


def own_strings(language: Language) -> dict[str, str]:
    installed = _installed(language.code).strings
    return {key: text for key, text in language.strings.items() if installed.get(key) != text}


def theme_of_record(
    issued: Issued, templates: str | PathLike[str] | None, named_by_exam: Path | None = None
) -> Theme:
    """The theme in which a record is printed. Strings in `templates` win over those in the record."""
    code = issued.language
    if code not in bundled_codes() and not issued.strings:
        return make_theme(code, templates, named_by_exam)  # The record is older than its strings.
    folder = templates or named_by_exam
    has_strings = folder is not None and Path(folder, "strings", code).is_dir()
    given = make_theme(code if has_strings else _installed(code).code, templates, named_by_exam)
    strings = {
        **_installed(code).strings,
        **issued.strings,
        **(own_strings(given.language) if has_strings else {}),
    }
    return Theme(Language(code, strings), given.overrides, is_trusted=given.is_trusted)
