"""Changes single keys of a user's YAML file, and leaves every other line as it is, comments included.

Values are dicts, lists and strings, as `yamlfile` reads them. Each change is read back before it is returned.
"""

import re
import textwrap
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from generator.base.atomic import write_atomically
from generator.base.files import write_error
from generator.base.messages import Message, Place, QuizError
from generator.base.yaml_writer import to_yaml
from generator.base.yamlfile import parse_yaml

_PLAIN_NUMBER = re.compile(r"(0|[1-9][0-9]{0,8})(\.[0-9]{1,5})?")
_LINE = re.compile(".*\n")


class ListItem(NamedTuple):
    value: Any
    was_at: int | None = None
    """Its index in the list as it was, if it is not new. Its comments go with it."""


class YamlText:
    """The text of a file whose top is a mapping. It may be empty, or hold only comments."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text if text.endswith("\n") or not text else f"{text}\n", name
        self.document = parse_yaml(self.text, name)
        self.data: dict[str, Any] = self.document.data or {}
        if not isinstance(self.data, dict):
            raise self._refusal()

    def with_value(self, key: str, value: Any) -> "YamlText":
        """Set a key, or remove it if `value` is None. A new key goes to the end."""
        if self.data.get(key) == value:
            return self
        new = "" if value is None else to_yaml({key: _typed(value)})
        if key not in self.data:
            return self._checked(self.text + new, key, value)
        key_node, value_node = self._nodes(key)
        start = key_node.start_mark.index
        end = self._end_of_line(max(key_node.end_mark.index, self._end_of(value_node)))
        return self._checked(
            self.text[:start] + self._replacing(start, end, new) + self.text[end:], key, value
        )

    def with_items(self, key: str, items: Sequence[ListItem]) -> "YamlText":
        """Set a list, with an item on each line. Those that stay the same keep their lines."""
        values = [item.value for item in items]
        if key not in self.data or not items:
            return self._with_new_list(key, values)
        key_node, node = self._nodes(key)
        if not isinstance(node, yaml.SequenceNode) or node.flow_style:
            return self._with_new_list(key, values)
        indent = " " * node.start_mark.column
        # An item's lines begin with the comments above it.
        borders = [self._end_of_line(key_node.end_mark.index)]
        borders += [self._end_of_line(self._end_of(each)) for each in node.value]
        lines = []
        for item in items:
            new = textwrap.indent(_item_text(item.value), indent)
            if item.was_at is None:
                lines.append(new)
                continue
            start, end = borders[item.was_at], borders[item.was_at + 1]
            is_same = item.value == self.data[key][item.was_at]
            lines.append(self.text[start:end] if is_same else self._replacing(start, end, new))
        for gone in sorted(set(range(len(node.value))) - {item.was_at for item in items}):
            lines.append(self._replacing(borders[gone], borders[gone + 1], ""))
        return self._checked(self.text[: borders[0]] + "".join(lines) + self.text[borders[-1] :], key, values)

    def save(self, path: Path) -> None:
        """Write the file, with the line ends that it has."""
        try:
            has_windows_ends = path.is_file() and b"\r\n" in path.read_bytes()
            write_atomically(
                path, (self.text.replace("\n", "\r\n") if has_windows_ends else self.text).encode()
            )
        except OSError as error:
            raise write_error(error, path) from error

    def _with_new_list(self, key: str, values: list[Any]) -> "YamlText":
        if not values:
            return self.with_value(key, [])
        emptied = self.with_value(key, [])
        key_node, node = emptied._nodes(key)
        text, end = emptied.text, emptied._end_of_line(node.end_mark.index)
        heading = text[: key_node.end_mark.index] + ":" + text[node.end_mark.index : end]
        lines = textwrap.indent("".join(map(_item_text, values)), "  ")
        return self._checked(heading + lines + text[end:], key, values)

    def _nodes(self, key: str) -> tuple[yaml.Node, yaml.Node]:
        try:
            top: Any = yaml.compose(self.text, yaml.SafeLoader)
            return next((key_node, node) for key_node, node in top.value if key_node.value == key)
        except (yaml.YAMLError, StopIteration) as error:
            raise self._refusal() from error

    def _end_of(self, node: yaml.Node) -> int:
        """Where a value's last character ends. The parser's own mark may lie past the comments that follow."""
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return len(self.text[: node.end_mark.index].rstrip())

    def _end_of_line(self, index: int) -> int:
        return self.text.index("\n", index) + 1

    def _replacing(self, start: int, end: int, new: str) -> str:
        """`new`, with the comments of the lines that it replaces."""
        masked = list(self.text)
        for token in yaml.scan(self.text, yaml.SafeLoader):
            if isinstance(token, yaml.ScalarToken):
                first, last = token.start_mark.index, token.end_mark.index
                masked[first:last] = re.sub("#", "x", self.text[first:last])
        above: list[str] = []
        beside: list[str] = []
        for line in _LINE.finditer("".join(masked), start, end):
            if comment := re.search(" *#", line[0]):
                text = self.text[line.start() + comment.start() : line.end()]
                (beside if comment.start() else above).append(text)
        if len(beside) == 1 and new.count("\n") == 1:
            return "".join(above) + new.rstrip("\n") + beside[0]
        return "".join(above) + "".join(text.lstrip() for text in beside) + new

    def _checked(self, text: str, key: str, value: Any) -> "YamlText":
        wanted = {name: each for name, each in (self.data | {key: value}).items() if each is not None}
        try:
            changed = YamlText(text, self.name)
        except QuizError as error:
            raise self._refusal() from error
        if changed.data != wanted:
            raise self._refusal()
        return changed

    def _refusal(self) -> QuizError:
        return Place(self.name).error(Message("course.cannot-edit"))


def _item_text(value: Any) -> str:
    """One item of a list. A mapping stays on one line, even if it holds a list."""
    if isinstance(value, dict):
        line = yaml.safe_dump(
            _typed(value, float), default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6
        )
        return f"- {line}"
    return textwrap.dedent(to_yaml([_typed(value)]))


def _typed(value: Any, fraction: type = Decimal) -> Any:
    """Turn the strings that spell numbers and truth values into those, so that they are written with no quotes."""
    if isinstance(value, dict):
        return {key: _typed(each, fraction) for key, each in value.items()}
    if isinstance(value, list):
        return [_typed(each, fraction) for each in value]
    if _PLAIN_NUMBER.fullmatch(value):
        number = int(value) if value.isdigit() else fraction(value)
        return number if str(number) == value else value
    return {"true": True, "false": False}.get(value, value)
