"""Writes YAML as a person would: short lists and mappings on one line, and texts of several lines as blocks."""

import io
import re
import textwrap
from decimal import Decimal
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.scalarstring import FoldedScalarString, LiteralScalarString, SingleQuotedScalarString

WIDTH = 120

_NO_LIMIT = 10**6
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,15})?(e[-+][0-9]{1,2})?")
_LONGEST_ON_ONE_LINE = 85
_LONGEST_LINE_OF_TEXT = 100
_WORD = re.compile(r"(?:\{\{ [\w |]+ \}\}|\$[^$]{1,60}\$|[^ ])+")
"""A value or a short formula counts as one, so that no line ends inside it."""


class _Representer(RoundTripRepresenter):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_decimal(self, number: Decimal) -> ScalarNode:
        digits = number_text(number)
        kind = "int" if digits.lstrip("-").isdigit() else "float"
        return self.represent_scalar(f"tag:yaml.org,2002:{kind}", digits)


_Representer.add_representer(Decimal, _Representer.represent_decimal)


def number_text(number: Decimal) -> str:
    """The number with all of its digits, and with a power of ten only if it is tiny or huge."""
    return f"{number:f}" if not number or -7 < number.adjusted() < 15 else f"{number:e}"


def to_yaml(data: Any) -> str:
    """Dicts, lists, strings, truth values, whole numbers and Decimals as YAML, with the keys in their order.

    A list at the top is indented like one under a key, so that it can be added to a file's last list.
    """
    return _dumped(_styled(data, is_top=True), WIDTH)


def entry_text(pair: tuple[str, Any]) -> str:
    """A key with its value. Here and below, values are as `yamlfile` reads them: a number is a string."""
    return to_yaml({pair[0]: _typed(pair[1])})


def item_text(value: Any) -> str:
    """One item of a list. A mapping of words and numbers stays on one line, even if it holds a list of them."""
    line = on_one_line(value, in_brackets=False) if isinstance(value, dict) else None
    if line and line.count("{") == 1 and (len(line) < _LONGEST_ON_ONE_LINE or "'" not in line):
        return f"- {line}\n"
    return textwrap.dedent(to_yaml([_typed(value)]))


def on_one_line(value: Any, in_brackets: bool) -> str | None:
    """None if it holds a text that needs lines of its own. Inside brackets, more texts need quotes."""
    if any(map(_needs_block, _texts_in(value))):
        return None
    if isinstance(value, str) and not in_brackets:
        return _dumped({"key": _scalar(value, False)}, _NO_LIMIT).removeprefix("key: ").rstrip("\n")
    return _in_flow(value)


def _in_flow(value: Any) -> str:
    """The brackets are written here, since ruamel leaves those of a mapping with one key out of a list."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_in_flow(key)}: {_in_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_in_flow, value)) + "]"
    alone = CommentedSeq([_scalar(value, True)])
    alone.fa.set_flow_style()
    return _dumped(alone, _NO_LIMIT).rstrip("\n")[1:-1]


def _scalar(text: str, in_brackets: bool) -> Any:
    typed = _typed(text)
    return _quoted(text, in_brackets) if isinstance(typed, str) else typed


def _texts_in(value: Any) -> list[str]:
    if isinstance(value, str):
        return [value]
    return [
        text for each in (value.values() if isinstance(value, dict) else value) for text in _texts_in(each)
    ]


def _typed(value: Any) -> Any:
    """Turn the strings that spell numbers and truth values into those, so that they are written with no quotes."""
    if isinstance(value, dict):
        return {key: _typed(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_typed(each) for each in value]
    if _NUMBER.fullmatch(value) and number_text(Decimal(value)) == value:
        return Decimal(value)
    return {"true": True, "false": False}.get(value, value)


def _dumped(styled: Any, width: int) -> str:
    writer = YAML()
    writer.Representer = _Representer
    writer.width = width
    writer.indent(mapping=2, sequence=4, offset=2)
    output = io.StringIO()
    writer.dump(styled, output)
    return "".join(line.rstrip(" ") + "\n" for line in output.getvalue().removesuffix("\n").split("\n"))


def _styled(data: Any, is_top: bool = False, in_brackets: bool = False) -> Any:
    if isinstance(data, str):
        return _styled_text(data, in_brackets)
    if not isinstance(data, dict | list):
        return data
    is_short = not is_top and _fits_one_line(data)
    styled: CommentedMap | CommentedSeq
    if isinstance(data, dict):
        styled = CommentedMap({key: _styled(value, in_brackets=is_short) for key, value in data.items()})
    else:
        styled = CommentedSeq(_styled(item, in_brackets=is_short) for item in data)
    if is_short:
        styled.fa.set_flow_style()
    return styled


def _styled_text(text: str, in_brackets: bool) -> Any:
    if _needs_block(text):
        return LiteralScalarString(text)
    if len(text) > _LONGEST_LINE_OF_TEXT and text == text.strip() and "  " not in text:
        return _folded(text)
    return _quoted(text, in_brackets)


def _quoted(text: str, in_brackets: bool) -> Any:
    if in_brackets and ("?" in text or ":" in text):  # Older parsers need the quotes.
        return SingleQuotedScalarString(text)
    if re.search(r"(?:^-?|:)\xa0", text):  # Our reader takes these no-break spaces for YAML's own spaces.
        return SingleQuotedScalarString(text)
    return text


def _folded(text: str) -> Any:
    folded, line_start = FoldedScalarString(text), 0
    folds: list[int] = []
    for word in _WORD.finditer(text):
        if word.end() - line_start > _LONGEST_LINE_OF_TEXT and word.start() > line_start:
            folds.append(word.start() - 1)
            line_start = word.start()
    folded.fold_pos = folds
    return folded


def _needs_block(text: str) -> bool:
    """An apostrophe would bring double quotes, in which each backslash of TeX is doubled."""
    return "\n" in text or ("'" in text and "\\" in text)


def _fits_one_line(data: dict[str, Any] | list[Any]) -> bool:
    keys, values = (list(data), list(data.values())) if isinstance(data, dict) else ([], data)
    if any(isinstance(value, dict | list) or _needs_block(str(value)) for value in values):
        return False
    are_numbers = all(isinstance(value, Decimal | int) for value in values)
    return are_numbers or sum(len(str(each)) + 2 for each in (*keys, *values)) <= _LONGEST_ON_ONE_LINE
