"""Says where each value of a YAML text stands, so that one can be replaced and the rest left as it is."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from generator.base.yamlfile import LINE_END, LOADER


@dataclass
class Node:
    start: int
    end: int
    """Just past its last character."""
    kind: type | None
    """`dict`, `list` or `str`; None for an alias."""
    is_block: bool = False
    """A mapping or a list that has no brackets, or a text under `|` or `>`."""
    text: str = ""
    children: list["Node"] = field(default_factory=list)
    """A mapping's keys and values take turns."""

    @property
    def keys(self) -> list[str]:
        return [key.text for key in self.children[::2]]

    @property
    def values(self) -> list["Node"]:
        return self.children[1::2] if self.kind is dict else self.children

    def leaves(self) -> Iterator["Node"]:
        if self.kind in (str, None):
            yield self
        for child in self.children:
            yield from child.leaves()


def layout_of(text: str) -> Node | None:
    """The top value. None if the text holds only comments. It may raise `yaml.YAMLError`."""
    line_starts = [0, *(match.end() for match in LINE_END.finditer(text))]
    events: Iterator[Any] = yaml.parse(text, LOADER)

    def offset(mark: Any) -> int:
        return int(line_starts[mark.line] + mark.column)

    def node_of(event: Any) -> Node:
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Node(start, end, None)
        if isinstance(event, yaml.ScalarEvent):
            end = start + len(text[start:end].rstrip(" \n"))
            return Node(start, end, str, event.style in ("|", ">"), event.value)
        children = []
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            children.append(node_of(inner))
        kind = dict if isinstance(event, yaml.MappingStartEvent) else list
        # The parser's own mark for the end of a block lies past the comments that follow it.
        end = offset(inner.end_mark) if event.flow_style else children[-1].end
        return Node(start, end, kind, not event.flow_style, children=children)

    return next((node_of(event) for event in events if isinstance(event, yaml.NodeEvent)), None)
