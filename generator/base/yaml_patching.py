"""Turns a YAML text into one that holds other data, by rewriting as little of it as possible.

No comment is lost. The result must be read back: `yaml_editing` does that, and is the module to use.
"""

import json
import re
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from generator.base.yaml_layout import Node
from generator.base.yaml_writer import WIDTH, entry_text, item_text, on_one_line

_CONTENT = re.compile(r"(?m)^ *(?=[^ #\n])")
"""The indentation of a line that is neither empty nor a comment."""
_COMMENT = re.compile(r"[ \t]*#.*")


class Items(list[Any]):
    """A list that is written with an item on each line. `origins` has each item's index in the old list, or None."""

    origins: Sequence[int | None]


class Entry(NamedTuple):
    """The lines of one key with its value, or of one item of a list."""

    lead: int
    """Where the comments and empty lines above it begin."""
    start: int
    end: int
    column: int
    key: Node | None
    value: Node


def is_same(one: Any, other: Any) -> bool:
    """Whether two values are equal, with their keys in the same order."""
    return bool(one == other) and json.dumps(one) == json.dumps(other)


def with_dash(lines: str, column: int) -> str:
    """Make an item of a mapping that is indented past `column`."""
    first = _CONTENT.search(lines)
    assert first
    return lines[: first.start() + column] + "-" + lines[first.start() + column + 1 :]


@dataclass(frozen=True)
class Patcher:
    text: str
    """It ends with a line end."""
    expands_aliases: bool = False
    """Write each alias out, so that its value stays when the one that it refers to changes."""

    def document(self, top: Node, old: dict[str, Any], new: dict[str, Any]) -> str:
        if not top.is_block or "<<" in top.keys:
            start = self.line_start(top.start)
            entry = Entry(0, start, self.line_end(top.end), 0, None, top)
            return self._rewritten(entry, "".join(map(entry_text, new.items()))) + self.text[entry.end :]
        start = self.line_start(top.children[0].start)
        return self.text[:start] + self._block(top, start, old, new) + self.text[self.line_end(top.end) :]

    def line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def line_end(self, index: int) -> int:
        return self.text.index("\n", index) + 1

    def entries(self, block: Node, lead: int) -> list[Entry]:
        """Of a mapping or a list whose lines begin at `lead`."""
        keys = block.children[::2] if block.kind is dict else [None] * len(block.children)
        entries = []
        for key, value in zip(keys, block.values, strict=True):
            first = _CONTENT.search(self.text, lead)
            assert first
            entries.append(Entry(lead, first.start(), self.line_end(value.end), len(first[0]), key, value))
            lead = entries[-1].end
        return entries

    def without_dash(self, item: Entry) -> "Patcher":
        dash = item.start + item.column
        return replace(self, text=f"{self.text[:dash]} {self.text[dash + 1 :]}")

    def _block(self, block: Node, lead: int, old: Any, new: Any) -> str:
        entries = self.entries(block, lead)
        if block.kind is dict:
            olds, news, origins = list(old.items()), list(new.items()), _origins(list(old), list(new))
        else:
            olds, news = [(None, each) for each in old], [(None, each) for each in new]
            origins = list(new.origins) if isinstance(new, Items) else _origins(old, new)
        gone = [index for index in range(len(entries)) if index not in origins]
        lines = []
        for origin, pair in zip(origins, news, strict=True):
            if origin is None:
                lines.append(_new_lines(pair, entries[0].column))
                continue
            while gone and gone[0] < origin:
                lines.append(self._left_by(entries[gone.pop(0)]))
            lines.append(self._entry(entries[origin], olds[origin], pair))
        return "".join(lines) + "".join(self._left_by(entries[index]) for index in gone)

    def _entry(self, entry: Entry, old_pair: tuple[Any, Any], new_pair: tuple[Any, Any]) -> str:
        (old_key, old), (new_key, new) = old_pair, new_pair
        node = entry.value
        if old_key == new_key and self._stays(node, old, new):
            return self.text[entry.lead : entry.end]
        if old_key == new_key and (patched := self._patched(entry, old, new)):
            return patched
        return self._rewritten(entry, _new_lines(new_pair, entry.column))

    def _stays(self, node: Node, old: Any, new: Any) -> bool:
        has_alias = self.expands_aliases and any(leaf.kind is None for leaf in node.leaves())
        return not has_alias and is_same(old, new)

    def _patched(self, entry: Entry, old: Any, new: Any) -> str | None:
        """The entry with its layout kept, if the new value allows that."""
        node = entry.value
        if not node.is_block:
            inline = (
                None if isinstance(new, Items) and new else self._inline(node, old, new, in_brackets=False)
            )
            if inline is None:
                return None
            lines = self.text[entry.start : node.start] + inline + self.text[node.end : entry.end]
            allowed = max(WIDTH, _width(self.text[entry.start : entry.end]) + WIDTH // 4)
            return self.text[entry.lead : entry.start] + lines if _width(lines) <= allowed else None
        if node.kind is str or not _is_alike(node, new):
            return None
        first_line_end = self.line_end(entry.start)
        if entry.key or node.children[0].start >= first_line_end:
            return self.text[entry.lead : first_line_end] + self._block(node, first_line_end, old, new)
        if node.kind is list:
            return None
        lines = self.without_dash(entry)._block(node, entry.start, old, new)
        return self.text[entry.lead : entry.start] + with_dash(lines, entry.column)

    def _inline(self, node: Node, old: Any, new: Any, in_brackets: bool) -> str | None:
        """What can stand in the place of a value that is no block."""
        written = self.text[node.start : node.end]
        if self._stays(node, old, new):
            return written
        if not _is_alike(node, new) or _keys(old) != _keys(new):
            return on_one_line(new, in_brackets) if written and "\n" not in written else None
        pieces, position = [], node.start
        for child, key in zip(node.values, _keys(new), strict=True):
            inner = self._inline(child, old[key], new[key], in_brackets=True)
            if inner is None:
                return None
            pieces += [self.text[position : child.start], inner]
            position = child.end
        return "".join(pieces) + self.text[position : node.end]

    def _rewritten(self, entry: Entry, lines: str) -> str:
        """`lines` in the place of the entry, with its comments."""
        comments = self._comments(entry, entry.start)
        first, _, rest = lines.partition("\n")
        can_take_comment = not rest or re.search(r":( [|>]-?)?$", first)
        if comments and can_take_comment and entry.start < comments[0][0] < self.line_end(entry.start):
            comment = re.sub("^#", " #", comments.pop(0)[1])
            lines = f"{first}{comment}\n{rest}"
        return self.text[entry.lead : entry.start] + _comment_lines(comments, entry.column) + lines

    def _left_by(self, entry: Entry) -> str:
        """The comments of an entry that is removed."""
        return _comment_lines(self._comments(entry, entry.lead), entry.column)

    def _comments(self, entry: Entry, start: int) -> list[tuple[int, str]]:
        """From `start` to the entry's end: where each comment stands, and its text with the spaces before it."""
        masked = list(self.text[start : entry.end])
        for leaf in (*([entry.key] if entry.key else []), *entry.value.leaves()):
            first = self.line_end(leaf.start) if leaf.is_block else leaf.start
            masked[first - start : leaf.end - start] = self.text[first : leaf.end].replace("#", "x")
        spans = (match.span() for match in _COMMENT.finditer("".join(masked)))
        return [(start + first, self.text[start + first : start + last]) for first, last in spans]


def _is_alike(node: Node, new: Any) -> bool:
    """Whether the node is a mapping or a list that can be made into `new` entry by entry."""
    if node.kind is dict:
        return isinstance(new, dict) and bool(new) and "<<" not in node.keys
    return node.kind is list and isinstance(new, list) and bool(new)


def _keys(values: dict[str, Any] | list[Any]) -> list[Any]:
    return list(values if isinstance(values, dict) else range(len(values)))


def _origins(old: list[Any], new: list[Any]) -> list[int | None]:
    """For each new item, the old one that it comes from: an equal one, one with its id, or the one in its place."""
    origins: list[int | None] = [None] * len(new)
    tests: tuple[Callable[[int, int], bool], ...] = (
        lambda was, now: was == now and old[was] == new[now],
        lambda was, now: old[was] == new[now],
        lambda was, now: _id_of(old[was]) is not None and _id_of(old[was]) == _id_of(new[now]),
        lambda was, now: was == now,
    )
    for is_origin in tests:
        free = [was for was in range(len(old)) if was not in origins]
        for now in range(len(new)):
            if origins[now] is None:
                origins[now] = found = next((was for was in free if is_origin(was, now)), None)
                free = [was for was in free if was != found]
    return origins


def _id_of(item: Any) -> Any:
    return item.get("id") if isinstance(item, dict) else None


def _new_lines(pair: tuple[Any, Any], column: int) -> str:
    key, value = pair
    if key is None:
        lines = item_text(value)
    elif isinstance(value, Items) and value:
        lines = f"{key}:\n" + textwrap.indent("".join(map(item_text, value)), "  ")
    else:
        lines = entry_text(pair)
    return textwrap.indent(lines, " " * column)


def _comment_lines(comments: list[tuple[int, str]], column: int) -> str:
    return "".join(f"{' ' * column}{text.lstrip()}\n" for _, text in comments)


def _width(lines: str) -> int:
    return max(map(len, lines.split("\n")))
