"""A language: its interface strings, and how it writes numbers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path

from generator.base.messages import Message, QuizError, listed
from generator.base.numbers import scientific
from generator.base.resources import TEMPLATES
from generator.base.yamlfile import read_yaml

ANY_LANGUAGE = ""
"""The code of a text that serves every language."""

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FIELD = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    strings: Mapping[str, str]
    """By "file.key": `sheet.variant` is the key `variant` of strings/<code>/sheet.yaml."""

    @cached_property
    def decimal_sign(self) -> str:
        return self.strings["format.decimal"]

    @cached_property
    def has_decimal_comma(self) -> bool:
        return self.decimal_sign == ","

    def text(self, key: str, /, **fields: object) -> str:
        """An interface string as plain text, with its `{fields}` filled in."""
        string = self.strings[key]
        return _FIELD.sub(lambda m: str(fields.get(m[1], m[0])), string) if fields else string

    def number(self, number: Decimal) -> str:
        """Plain text such as `−7,96·10⁻⁵`."""
        digits, power = scientific(number)
        digits = digits.replace(".", self.decimal_sign).replace("-", "−")
        return f"{digits}·10{superscript(power)}" if power else digits

    def tex(self, number: Decimal) -> str:
        digits, power = scientific(number)
        if self.has_decimal_comma:
            digits = digits.replace(".", "{,}")
        return rf"{digits} \cdot 10^{{{power}}}" if power else digits


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPT)


@cache
def bundled_language(code: str) -> Language:
    """The engine's own strings, which are enough for messages and units."""
    return read_language(code, (), None)


@cache
def bundled_codes() -> frozenset[str]:
    return frozenset(folder.name for folder in (TEMPLATES / "strings").iterdir() if folder.is_dir())


def read_language(code: str, packages: Sequence[Path], overrides: Path | None) -> Language:
    """English, overlaid with the installed strings of `code`, then with those in the user's template folder.

    `packages` are folders that, like the bundled one, have `strings/<code>/`.
    """
    roots = [root / "strings" for root in (TEMPLATES, overrides) if root]
    known = sorted({folder.name for root in roots for folder in root.glob("*") if folder.is_dir()})
    if code not in known:
        raise QuizError(Message("base.no-strings", code=code, known=listed(known)))
    strings: dict[str, str] = {}
    for layer in ("en", code):
        for root in (TEMPLATES, *packages):
            strings.update(_installed_strings(root / "strings" / layer))
    if overrides:
        strings.update(_read_strings(overrides / "strings" / code))
    by_file = sorted(strings.items(), key=lambda item: item[0].partition(".")[0])
    return Language(code, dict(by_file))


@cache
def _installed_strings(folder: Path) -> dict[str, str]:
    return _read_strings(folder)


def _read_strings(folder: Path) -> dict[str, str]:
    strings = {}
    for path in sorted(folder.glob("*.yaml")):
        document = read_yaml(path)
        if not isinstance(document.data, dict):
            raise document.place().error(Message("base.strings-not-a-mapping"))
        for key, value in document.data.items():
            if not isinstance(value, str):
                raise document.place(key).error(Message("base.string-not-a-text", key=key))
            strings[f"{path.stem}.{key}"] = value
    return strings
