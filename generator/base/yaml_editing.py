"""Changes values in a user's YAML file, and leaves every other line as it is, comments included.

Values are dicts, lists and strings, as `yamlfile` reads them. Each change is read back before it is returned.
"""

import re
import textwrap
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from generator.base.files import read_bytes, write_bytes
from generator.base.messages import Message, Place, QuizError
from generator.base.yaml_layout import Node, layout_of
from generator.base.yaml_patching import Entry, Items, Patcher, is_same, with_dash
from generator.base.yaml_writer import entry_text
from generator.base.yamlfile import MAX_BYTES, parse_yaml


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

    def with_data(self, data: dict[str, Any], expands_aliases: bool = False) -> "YamlText":
        """Change any values, at any depth. A value that an alias refers to can change only with `expands_aliases`."""
        if is_same(self.data, data):
            return self
        if not self.data:
            return self._checked(self.text + "".join(map(entry_text, data.items())), data)
        return self._checked(Patcher(self.text, expands_aliases).document(self._top, self.data, data), data)

    def with_value(self, key: str, value: Any) -> "YamlText":
        """Set a key, or remove it if `value` is None. A new key goes to the end."""
        return self.with_data(
            {name: each for name, each in (self.data | {key: value}).items() if each is not None}
        )

    def with_items(self, key: str, items: Sequence[ListItem]) -> "YamlText":
        """Set a list, with an item on each line. Those that stay the same keep their lines."""
        values = Items(item.value for item in items)
        values.origins = [item.was_at for item in items]
        return (self if key in self.data else self.with_value(key, [])).with_value(key, values)

    def item(self, key: str, index: int) -> "YamlText":
        """A mapping in a list as a text of its own, with its comments if it can stand alone."""
        data = self.data[key][index]
        if entries := self._block_items(key):
            entry = entries[index]
            lines = Patcher(self.text).without_dash(entry).text[entry.start : entry.end]
            first = entry.value.children[0]
            indent = first.start - Patcher(self.text).line_start(first.start)
            try:
                return self._checked(re.sub(f"(?m)^ {{1,{indent}}}", "", lines), data)
            except QuizError:
                pass  # It refers to an anchor outside itself.
        return YamlText("", self.name).with_data(data)

    def with_item(self, key: str, index: int, item: "YamlText") -> "YamlText":
        """Put the text of a mapping in the place of an item, or with the list's length for `index` at its end."""
        values = list(self.data.get(key) or [])
        values[index : index + 1] = [item.data]
        entries = self._block_items(key)
        if not entries:
            # With no item to take the layout from, a stand-in gives one.
            stand_in = self.with_items(key, [ListItem({"key": "two\nlines"})]) if len(values) == 1 else None
            return stand_in.with_item(key, 0, item) if stand_in else self.with_value(key, values)
        column = entries[0].column
        lines = with_dash(textwrap.indent(item.text, " " * (column + 2)), column)
        if index < len(entries):
            text = self.text[: entries[index].start] + lines + self.text[entries[index].end :]
        else:
            text = f"{self.text[: entries[-1].end]}\n{lines}{self.text[entries[-1].end :]}"
        return self._checked(text, self.data | {key: values})

    def save(self, path: Path) -> None:
        """Write the file, with the line ends that it has."""
        has_windows_ends = path.is_file() and b"\r\n" in read_bytes(path, MAX_BYTES)
        write_bytes(path, (self.text.replace("\n", "\r\n") if has_windows_ends else self.text).encode())

    @cached_property
    def _top(self) -> Node:
        try:
            top = layout_of(self.text)
        except yaml.YAMLError as error:
            raise self._refusal() from error
        assert top
        return top

    def _block_items(self, key: str) -> list[Entry]:
        """The items of a list of mappings, unless it or any of them stands in brackets."""
        if key not in self.data or key not in self._top.keys:
            return []
        position, patcher = self._top.keys.index(key), Patcher(self.text)
        items = self._top.values[position]
        if items.kind is not list or not all(each.kind is dict and each.is_block for each in items.children):
            return []
        return patcher.entries(items, patcher.line_end(self._top.children[2 * position].end))

    def _checked(self, text: str, wanted: dict[str, Any]) -> "YamlText":
        try:
            changed = YamlText(text, self.name)
        except QuizError as error:
            raise self._refusal() from error
        if not is_same(changed.data, wanted):
            raise self._refusal()
        return changed

    def _refusal(self) -> QuizError:
        return Place(self.name).error(Message("course.cannot-edit"))
