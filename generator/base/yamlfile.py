"""Strict YAML: every scalar stays the text that was typed, and every value knows its line."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Any

import yaml

from generator.base.files import read_text
from generator.base.messages import Message, Place, QuizError
from generator.base.suggestions import shorten

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
LINE_END = re.compile("[\n\u2028\u2029]")

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]")
# A TeX command that starts with one of YAML's escapes: \beta is a backspace and "eta".
_TEX_AS_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*(\\(?:[abefrvLNP_]|t[a-z]|n(?:u|e|eq|ot|abla|i)\b)[A-Za-z]*)")
_NUMBER_SIGN = re.compile(r" #(\d|\{\{)")
_SIGN_IN_A_SENTENCE = re.compile(r" #([^\s#]| \d| \{\{| .*[.?]\s*$)")
_SHOWN = 110
_DASH_AS_MARKER = re.compile(r"\s*([–—−‒•])\s")
_COLON_WITHOUT_SPACE = re.compile(r"\s*(?:- +)?([^\W\d][\w-]*):(?!//)\S")
_APOSTROPHE = re.compile(r"(?:^\s*|[:,] +|- +|\[)'(?:[^']|'')*?(\w+'(?:\w+|(?=[ $(]+[^\s,\]}#])))")
"""Inside single quotes: one that a letter follows, or more words."""
_BRACES_IN_A_FORMULA = re.compile(
    r"\b(?:answer|formula|require|from|to): +[^'\",]*\{\{|: +\{\{ *\w+ *\}\} *[-+*/^] *[\d{(]"
)


class _Mapping(dict[str, Any]):
    lines: dict[str | int, int]


class _Sequence(list[Any]):
    lines: dict[str | int, int]


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    """Dicts, lists and strings."""
    doubts: Mapping[str, Message] = field(default_factory=dict)
    """For a value without quotes: why it may not be what its author meant to type."""

    def place(self, *path: str | int) -> Place:
        """The line of the value at `path`, or of its nearest ancestor that exists."""
        node, line = self.data, 1
        for key in path:
            if key in getattr(node, "lines", ()):
                node, line = node[key], node.lines[key]
        return Place(self.name, line, path=path)


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path, MAX_BYTES), str(path))


def parse_yaml(text: str, name: str) -> Document:
    if control := _CONTROL.search(text):
        raise Place(name, text.count("\n", 0, control.start()) + 1).error(
            Message("yaml.invisible-character", code=f"{ord(control[0]):04X}")
        )
    # Text pasted from a web page has no-break spaces where YAML needs plain ones, and may have a code fence.
    text = re.sub("(?m)^[- \xa0]+|:\xa0+", lambda spaces: spaces[0].replace("\xa0", " "), text)
    text = re.sub(r"(?m)^```\w*$", "", text)
    try:
        builder = _Builder(text, name)
        return Document(name, builder.document(), builder.doubts)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from error


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> QuizError:
    lines = text.split("\n")
    mark = error.problem_mark
    if "end of stream" in str(error.problem) or "simple key" in str(error.context):
        mark = error.context_mark or mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    start = error.context_mark.line if error.context_mark else number
    # A slip may show only on a later line, which seems to go on with its text.
    earlier = [index for index in range(number - 1, -1, -1) if lines[index].strip()][:1]
    for index in (number, *earlier, start):
        if index < len(lines) and (slip := typing_slip(lines[index])):
            return _error_at(name, lines, index + 1, slip)
    if "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
        cure = Message("yaml.backslash")
    elif re.match(r" *\t", line):
        cure = Message("yaml.tabs")
    elif "{{" in line or "mapping values" in str(error.problem):
        cure = Message("yaml.colon-or-braces")
    elif error.context_mark and "flow" in str(error.context):
        cure = Message("yaml.open-bracket", line=error.context_mark.line + 1)
    else:
        cure = Message("yaml.look-around")
    return _error_at(name, lines, number + 1, Message("yaml.syntax", problem=error.problem, cure=cure))


def typing_slip(line: str) -> Message | None:
    """A usual slip in a line that could not be read, with its cure."""
    if dash := _DASH_AS_MARKER.match(line):
        return Message("yaml.dash", dash=dash[1])
    if key := _COLON_WITHOUT_SPACE.match(line):
        return Message("yaml.no-space", key=key[1])
    if word := _APOSTROPHE.search(line):
        return Message("yaml.apostrophe", word=word[1], doubled=word[1].replace("'", "''"))
    return Message("formula.braces") if _BRACES_IN_A_FORMULA.search(line) else None


def _error_at(name: str, lines: list[str], number: int, fault: Message) -> QuizError:
    """The error, with its line below it."""
    text = shorten(lines[number - 1].strip(), _SHOWN) if number <= len(lines) else ""
    return Place(name, number).error(
        Message("yaml.with-line", fault=fault, number=number, text=text) if text else fault
    )


class _Builder:
    """Builds the data from the parser's events, so that limits apply before anything large exists."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.lines = LINE_END.split(text)
        self.events: Iterator[Any] = yaml.parse(text, LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.doubts: dict[str, Message] = {}
        self.count = 0

    def error(self, event: Any, message: Message) -> QuizError:
        return _error_at(self.name, self.lines, event.start_mark.line + 1, message)

    def document(self) -> Any:
        data = ""
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, 0)
                if data and value:
                    raise self.error(event, Message("yaml.second-document"))
                data = data or value
        return data

    def value(self, event: Any, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise self.error(event, Message("yaml.too-deep", limit=MAX_DEPTH))
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, Message("yaml.no-anchor", name=event.anchor))
            value, size = self.anchors[event.anchor]
            self.grow(event, size)
            return value
        if event.tag:
            raise self.error(event, Message("yaml.tag"))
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
            raise self.error(event, Message("yaml.too-many-values", limit=MAX_VALUES))

    def scalar(self, event: Any) -> str:
        if event.style == '"':
            start, end = event.start_mark, event.end_mark
            lines = self.lines[start.line : end.line + 1]
            lines[-1] = lines[-1][: end.column]
            source = "\n".join(lines)[start.column :]
            command = _TEX_AS_ESCAPE.search(source)
            if command or _CONTROL.search(event.value):
                found = command[1] if command else Message("yaml.an-escape")
                raise self.error(event, Message("yaml.control-character", found=found))
        elif not event.style and event.value:
            self.note_doubt(event)
        return str(event.value)

    def note_doubt(self, event: Any) -> None:
        rest = self.lines[event.end_mark.line][event.end_mark.column :]
        is_finished = event.value.endswith((".", "?", "!"))
        if _NUMBER_SIGN.match(rest) or (not is_finished and _SIGN_IN_A_SENTENCE.match(rest)):
            self.doubts[event.value] = Message("yaml.cut-by-comment", lost=shorten(rest.strip()))
        elif dash := _DASH_AS_MARKER.match(self.lines[event.start_mark.line]):
            self.doubts[event.value] = Message("yaml.dash", dash=dash[1])

    def children(self) -> Iterator[Any]:
        return takewhile(lambda event: not isinstance(event, yaml.CollectionEndEvent), self.events)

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
        return self.error(whole, Message("yaml.decimal-comma", whole=whole.value, fraction=fraction.value))

    def mapping(self, start: Any, depth: int) -> _Mapping:
        pairs, inherited = _Mapping(), {}
        pairs.lines = {}
        previous = None
        for key_event in self.children():
            # The inside of "{{ x }}" is not read, or its own error would come first.
            key = None if isinstance(key_event, yaml.MappingStartEvent) else self.value(key_event, depth + 1)
            if not isinstance(key, str):
                slip = typing_slip(self.lines[key_event.start_mark.line])
                raise self.error(key_event, slip or Message("yaml.starts-with-brace"))
            event = next(self.events)
            value = self.value(event, depth + 1)
            if start.flow_style and value == "" and not event.style:
                if _one_number(previous, key_event):
                    raise self.decimal_comma(previous, key_event)
                raise self.error(key_event, typing_slip(key) or Message("yaml.no-value", key=shorten(key)))
            previous = event
            if key == "<<" and isinstance(value, dict):
                inherited.update(value)
            elif key in pairs:
                raise self.error(key_event, Message("yaml.repeated-key", key=key, line=pairs.lines[key]))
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
