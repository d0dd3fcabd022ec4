"""Strict YAML: every scalar stays the text that was typed, and every value knows its line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from generator.base.files import read_text
from generator.base.messages import Place, QuizError
from generator.base.suggestions import shorten

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]")
# A TeX command that starts with one of YAML's escapes: \beta is a backspace and "eta".
_TEX_AS_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*(\\(?:[abefrvLNP_]|t[a-z]|n(?:u|e|eq|ot|abla|i)\b)[A-Za-z]*)")
_QUOTE_IT = "Put the text in single quotes, or in a block that starts with |."


class _Mapping(dict[str, Any]):
    lines: dict[str | int, int]


class _Sequence(list[Any]):
    lines: dict[str | int, int]


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    """Dicts, lists and strings."""

    def place(self, *path: str | int) -> Place:
        """The line of the value at `path`, or of its nearest ancestor that exists."""
        node, line = self.data, 1
        for key in path:
            if key in getattr(node, "lines", ()):
                node, line = node[key], node.lines[key]
        return Place(self.name, line)


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path, MAX_BYTES), str(path))


def parse_yaml(text: str, name: str) -> Document:
    if control := _CONTROL.search(text):
        raise Place(name, text.count("\n", 0, control.start()) + 1).error(
            f"the invisible or private character U+{ord(control[0]):04X} is not allowed. Type the line again."
        )
    # Text pasted from a web page has no-break spaces where YAML needs plain ones, and may have a code fence.
    text = re.sub("(?m)^[- \xa0]+|:\xa0+", lambda spaces: spaces[0].replace("\xa0", " "), text)
    text = re.sub(r"(?m)^```\w*$", "", text)
    try:
        return Document(name, _Builder(text, name).document())
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from error


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> QuizError:
    lines = text.split("\n")
    mark = error.problem_mark
    if "end of stream" in str(error.problem) or "simple key" in str(error.context):
        mark = error.context_mark or mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
        cure = f"In double quotes a backslash is special. {_QUOTE_IT}"
    elif re.match(r" *\t", line):
        cure = "Indent with spaces, not tabs."
    elif "{{" in line or "mapping values" in str(error.problem):
        cure = f'Check the indentation. If this is a text with ": " or braces in it: {_QUOTE_IT}'
    elif error.context_mark and "flow" in str(error.context):
        cure = f"Check the bracket opened on line {error.context_mark.line + 1}. {_QUOTE_IT}"
    else:
        cure = "Check the indentation, quotes and brackets here and just above."
    return Place(name, number + 1).error(f"this is not valid YAML ({error.problem}). {cure}")


class _Builder:
    """Builds the data from the parser's events, so that limits apply before anything large exists."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.lines = re.split("[\n\u2028\u2029]", text)
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def error(self, event: Any, message: str) -> QuizError:
        return Place(self.name, event.start_mark.line + 1).error(message)

    def document(self) -> Any:
        data = ""
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, 0)
                if data and value:
                    raise self.error(event, 'a second document starts here. Remove the line "---" above.')
                data = data or value
        return data

    def value(self, event: Any, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise self.error(event, f"values are nested deeper than the limit of {MAX_DEPTH} levels.")
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f'"*{event.anchor}" refers to no anchor above it. {_QUOTE_IT}')
            value, size = self.anchors[event.anchor]
            self.grow(event, size)
            return value
        if event.tag:
            raise self.error(event, f'a value cannot start with "!": YAML tags are not allowed. {_QUOTE_IT}')
        self.grow(event, 1 + len(getattr(event, "value", "")) // 100)
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(event, depth)
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def grow(self, event: Any, size: int) -> None:
        self.count += size
        if self.count > MAX_VALUES:
            raise self.error(
                event, f"the file, with its aliases written out, is past the limit of {MAX_VALUES} values."
            )

    def scalar(self, event: Any) -> str:
        if event.style == '"':
            start, end = event.start_mark, event.end_mark
            lines = self.lines[start.line : end.line + 1]
            lines[-1] = lines[-1][: end.column]
            source = "\n".join(lines)[start.column :]
            command = _TEX_AS_ESCAPE.search(source)
            if command or _CONTROL.search(event.value):
                found = command[1] if command else "an escape"
                raise self.error(
                    event, f"in double quotes, {found} turns into a control character. {_QUOTE_IT}"
                )
        return str(event.value)

    def children(self) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def sequence(self, start: Any, depth: int) -> _Sequence:
        items, events = _Sequence(), []
        items.lines = {}
        for event in self.children():
            items.lines[len(items)] = event.start_mark.line + 1
            items.append(self.value(event, depth + 1))
            events.append(event)
        if start.flow_style:
            self.refuse_decimal_commas(events)
        return items

    def refuse_decimal_commas(self, events: list[Any]) -> None:
        """`[1,2,3]` is three numbers; `[0,25, 0,5]`, `[0,25]` and `[1,5,2,5]` are not what they seem."""
        split = [pair for pair in pairwise(events) if _one_number(*pair)]
        if not split:
            return
        values = [getattr(event, "value", "") for event in events]
        has_mixed_spacing = len(split) < len(events) - 1
        has_repeats = len(set(values)) < len(values)
        is_one_fraction = len(values) == 2 and values[0].lstrip("-") == "0"
        has_leading_zero = any(re.match(r"0\d", value) for value in values)
        if has_mixed_spacing or has_repeats or is_one_fraction or has_leading_zero:
            raise self.decimal_comma(*split[0])

    def decimal_comma(self, whole: Any, fraction: Any) -> QuizError:
        return self.error(
            whole,
            f'inside brackets a comma separates values, so "{whole.value},{fraction.value}" is two of them. '
            f"Write {whole.value}.{fraction.value}, or put a space after the comma if you mean two.",
        )

    def mapping(self, start: Any, depth: int) -> _Mapping:
        pairs, inherited = _Mapping(), {}
        pairs.lines = {}
        previous = None
        for key_event in self.children():
            # The inside of "{{ x }}" is not read, or its own error would come first.
            key = None if isinstance(key_event, yaml.MappingStartEvent) else self.value(key_event, depth + 1)
            if not isinstance(key, str):
                raise self.error(key_event, f"a text that starts with a brace needs quotes. {_QUOTE_IT}")
            event = next(self.events)
            value = self.value(event, depth + 1)
            if start.flow_style and value == "" and not event.style:
                if _one_number(previous, key_event):
                    raise self.decimal_comma(previous, key_event)
                raise self.error(
                    key_event,
                    f'"{shorten(key)}" has no value. Inside {{…}} a comma ends a value, so put a text or formula '
                    "that has commas in single quotes; and put a space after each colon.",
                )
            previous = event
            if key == "<<" and isinstance(value, dict):
                inherited.update(value)
            elif key in pairs:
                raise self.error(
                    key_event, f'the key "{key}" is already on line {pairs.lines[key]}. Remove or rename one.'
                )
            else:
                pairs[key], pairs.lines[key] = value, key_event.start_mark.line + 1
        for key, value in inherited.items():
            pairs.setdefault(key, value)
        return pairs


def _one_number(left: Any, right: Any) -> bool:
    """Whether two unquoted values have digits on both sides of the comma between them."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (left, right)):
        return False
    after_comma = (left.end_mark.line, left.end_mark.column + 1)
    touch = after_comma == (right.start_mark.line, right.start_mark.column)
    ends_in_whole_number = re.search(r"(?<![\w.])\d+$", left.value)
    starts_with_whole_number = re.match(r"\d+(?![\d.])", right.value)
    return bool(touch and ends_in_whole_number and starts_with_whole_number)
