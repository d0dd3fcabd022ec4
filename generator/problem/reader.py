"""Turns the validated keys of one YAML node into parsed values that know their place in the file."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, Place
from generator.base.validation import locate
from generator.base.yamlfile import Document
from generator.formula.errors import FormulaError
from generator.formula.parser import parse
from generator.formula.tree import Node
from generator.problem.text import Localised, Text, compile_text
from generator.units.unit import Unit, UnitError, parse_unit


@dataclass(frozen=True)
class Reader:
    document: Document
    path: tuple[str | int, ...] = ()
    strings: list[Localised] = field(default_factory=list)
    """Gathers every string that this reader and those below it make."""

    def at(self, *path: str | int) -> "Reader":
        return replace(self, path=(*self.path, *path))

    @property
    def place(self) -> Place:
        return locate(self.document, *self.path)

    def localised(self, versions: Mapping[str, str] | None, default: str = "") -> Localised:
        """A plain string on one line."""
        lines = {code: " ".join(text.split()) for code, text in (versions or {ANY_LANGUAGE: default}).items()}
        self.strings.append(Localised(lines, self.place, doubts=self._doubts(versions or {})))
        return self.strings[-1]

    def text(self, versions: Mapping[str, str], known: Collection[str] = (), inline: bool = False) -> Text:
        text = replace(compile_text(versions, self.place, known, inline), doubts=self._doubts(versions))
        self.strings.append(text)
        return text

    def _doubts(self, versions: Mapping[str, str]) -> dict[str, Message]:
        found = self.document.doubts
        return {code: found[text].at(self.place) for code, text in versions.items() if text in found}

    def optional_text(self, versions: Mapping[str, str] | None, known: Collection[str] = ()) -> Text | None:
        return self.text(versions, known) if versions else None

    def formula(
        self, source: str, known: Collection[str], later: Collection[str] = (), words: Collection[str] = ()
    ) -> Node:
        try:
            return parse(source, known, later, words)
        except FormulaError as error:
            raise self.place.error(error.message) from error

    def unit(self, spec: str) -> Unit:
        try:
            return parse_unit(spec)
        except UnitError as error:
            raise self.place.error(error.message) from error
