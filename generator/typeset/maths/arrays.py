"""TeX's environments as tables: matrices, cases, aligned equations, and arrays with their rules and gaps."""

import json
import re
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from itertools import islice
from typing import NamedTuple
from xml.etree.ElementTree import Element

from generator.base.messages import Message
from generator.base.tex import Reader, split_at
from generator.typeset.maths.elements import LENGTH, ems, fenced, group
from generator.typeset.maths.faults import Doubt, MathsError

_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_HALF_GAP = 0.5
"""TeX's, on each side of a column of an array, in ems."""
_MOST_COLUMNS = 100
_ROW_RULE = r"\s*\\(hline|hdashline|toprule|midrule|bottomrule|cline\s*\{[^{}]*\})"


class _Environment(NamedTuple):
    columns: str = "c"
    """As in the argument of `array`, to be repeated as often as needed. Empty if the author gives them."""
    opening: str = ""
    closing: str = ""
    style: str = ""
    row_gap: float = 0.0


_PAIRS = _Environment(r"r@{}>{{}}l@{\qquad}", style="display", row_gap=0.3)
_LINES = _Environment(style="display", row_gap=0.3)
_CASES = _Environment("l", "{", row_gap=0.24)
ENVIRONMENTS = {
    "array": _Environment(""),
    "subarray": _Environment("", style="script"),
    "substack": _Environment(style="script"),
    "smallmatrix": _Environment(r"c@{\;}", style="script"),
    "matrix": _Environment(),
    "pmatrix": _Environment("c", "(", ")"),
    "bmatrix": _Environment("c", "[", "]"),
    "Bmatrix": _Environment("c", "{", "}"),
    "vmatrix": _Environment("c", "|", "|"),
    "Vmatrix": _Environment("c", "‖", "‖"),
    "cases": _CASES,
    "dcases": _CASES._replace(style="display"),
    "rcases": _CASES._replace(opening="", closing="}"),
    "eqnarray": _PAIRS._replace(columns=r"r@{\;}c@{\;}l"),
    **dict.fromkeys(("aligned", "align", "split", "flalign", "eqalign"), _PAIRS),
    **dict.fromkeys(("alignedat", "alignat"), _PAIRS._replace(columns="r@{}>{{}}l@{}")),
    **dict.fromkeys(("gathered", "gather", "multline", "equation", "displaymath", "displaylines"), _LINES),
}


@dataclass
class Edge:
    """What lies between two rows or columns, or outside the first or last. Lengths are in ems."""

    before: float = 0.0
    rules: int = 0
    after: float = 0.0


class Grid(NamedTuple):
    """A table's edges: one more than it has columns, and one more than it has rows."""

    columns: list[Edge]
    rows: list[Edge]

    @classmethod
    def of(cls, table: Element) -> "Grid":
        columns, rows = json.loads(table.attrib["grid"])
        return cls([Edge(**each) for each in columns], [Edge(**each) for each in rows])

    def table(self, rows: list[list[Element]]) -> Element:
        edges = json.dumps([list(map(asdict, each)) for each in self])
        return group("mtable", *(group("mtr", *cells) for cells in rows), grid=edges)


@dataclass
class _Column:
    align: str
    prefix: str = ""
    suffix: str = ""
    is_inserted: bool = False
    """Whether it is the text of an `@{…}`, which takes no cell of the author's."""
    right: Edge = field(default_factory=lambda: Edge(_HALF_GAP, 0, _HALF_GAP))


def stacked_lines(lines: list[list[Element]]) -> Element:
    """A table of one column."""
    grid = Grid([Edge(), Edge()], [Edge(), *(Edge(_LINES.row_gap) for _ in lines[1:]), Edge()])
    return grid.table([[group("mtd", *line, columnalign="left")] for line in lines])


class ArrayReader:
    def __init__(self, convert: Callable[[str], Element], doubts: list[Doubt]) -> None:
        self.convert, self.doubts = convert, doubts

    def environment(self, name: str, body: str) -> Element:
        kind, reader = ENVIRONMENTS.get(name.rstrip("*")), Reader(body)
        if kind is None:
            self.doubts.append(Doubt(Message("maths.unknown-environment", name=name)))
            kind = _Environment("" if name == "tabular" else "l")
        columns = _description(name, reader) or kind.columns
        rows, row_edges = self._rows(reader.rest, kind.row_gap)
        left, parsed = self._columns(columns, max(map(len, rows)))
        if kind.columns:  # Only an array has margins.
            left.after = parsed[-1].right.before = 0.0
        left.before = parsed[-1].right.after = 0.0
        grid = Grid([left, *(column.right for column in parsed)], row_edges)
        table = grid.table([self._cells(row, parsed) for row in rows])
        table.set("displaystyle", "true" if kind.style == "display" else "false")
        if kind.style == "script":
            table = group("mstyle", table, scriptlevel="1")
        return fenced(kind.opening, table, kind.closing) if kind.opening or kind.closing else table

    def _inexact(self, command: str) -> None:
        self.doubts.append(Doubt(Message("maths.inexact", command=command)))

    def _rows(self, body: str, gap: float) -> tuple[list[list[str]], list[Edge]]:
        """The TeX of each cell, and the edges of the rows."""
        rows: list[list[str]] = []
        edges = []
        for line in split_at(body, r"\\", r"\cr"):
            reader = Reader(line)
            extra = reader.take(rf"\*?\s*\[{LENGTH}\s*\]") if rows else ""
            edge = Edge(gap + (ems(extra.strip("*[] ")) or 0.0) if rows else 0.0)
            while rule := reader.take(_ROW_RULE).strip():
                edge.rules += 1
                if rule.startswith((r"\cline", r"\hdashline")):
                    self._inexact(rule)
            edges.append(edge)
            rows.append([cell for each in split_at(reader.rest, "&") for cell in self._spanned(each)])
        if len(rows) > 1 and not "&".join(rows[-1]).strip():
            rows.pop()
            edges[-1].before -= gap
        else:
            edges.append(Edge())
        if any(edge.rules for edge in edges):
            self.doubts.append(Doubt(Message("maths.row-rules-in-word"), ("docx",)))
        return rows, edges

    def _spanned(self, cell: str) -> list[str]:
        r"""The cell, and an empty one for each further column that its `\multicolumn` covers."""
        reader = Reader(cell)
        if reader.token() != r"\multicolumn":
            return [cell]
        self._inexact(r"\multicolumn")
        count, _ = _count(reader.argument()), reader.argument()
        return [reader.rest, *[""] * (count - 1)]

    def _columns(self, description: str, count: int) -> tuple[Edge, list[_Column]]:
        """The left edge, and enough columns for `count` cells. The description is repeated if it has too few."""
        if r"\begin" in description:
            raise MathsError(description, Message("maths.not-printable"))
        columns = [_Column("")]
        for each in (description,) * count + ("c",) * count:
            if _count_own(columns[1:]) < count:
                self._add_columns(each, columns)
        return columns[0].right, columns[1:]

    def _add_columns(self, description: str, columns: list[_Column]) -> None:
        reader, prefix = Reader(description), ""
        for letter in islice(iter(reader.token, ""), 4 * _MOST_COLUMNS):
            if letter == "*":
                reader.rest = _count(reader.argument()) * reader.argument() + reader.rest
            elif letter == "|":
                columns[-1].right.rules += 1
            elif letter == ">":
                prefix = reader.argument()
            elif letter == "<":
                columns[-1].suffix = reader.argument()
            elif letter == "@":
                self._insert(reader.argument(), columns)
            elif letter in _ALIGNMENTS:
                columns.append(_Column(_ALIGNMENTS[letter], prefix))
                prefix = ""
            else:
                self.doubts.append(Doubt(Message("maths.unknown-column", letter=letter)))
                reader.take(r"\s*\{[^{}]*\}")
                columns += [_Column("left")] if letter.isalpha() else []

    def _insert(self, tex: str, columns: list[_Column]) -> None:
        """Puts the text of an `@{…}` in the place of the gap after the last column."""
        content, edge = self.convert(tex), columns[-1].right
        edge.before = edge.after = 0.0
        if all(each.tag == "mspace" for each in content):
            edge.after = sum(ems(each.get("width", "")) or 0.0 for each in content)
        else:
            columns.append(_Column("center", tex, is_inserted=True, right=Edge()))

    def _cells(self, row: list[str], columns: list[_Column]) -> list[Element]:
        texts = iter(row)
        cells = []
        for column in columns:
            text = "" if column.is_inserted else next(texts, "")
            content = self.convert(f"{column.prefix} {text} {column.suffix}")
            cells.append(group("mtd", *content, columnalign=column.align))
        return cells


def _description(name: str, reader: Reader) -> str:
    """Reads the environment's arguments, and gives the columns that they describe, if any."""
    reader.take(r"\s*\[[tb]\]" if "matrix" not in name else "")
    if name.startswith(("alignat", "alignedat")):
        reader.argument()
    option = reader.take(r"\s*\[[lcr|]+\]").strip()[1:-1]
    if name in ("array", "subarray", "tabular") and reader.rest.lstrip().startswith("{"):
        return reader.argument()
    return option if "matrix" in name else ""


def _count(number: str) -> int:
    return min(int(number), _MOST_COLUMNS) if re.fullmatch(r"\s*[0-9]{1,4}\s*", number) else 1


def _count_own(columns: list[_Column]) -> int:
    return sum(not column.is_inserted for column in columns)
