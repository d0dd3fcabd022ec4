"""Breaks a formula that is wider than its line. LibreOffice would let it run off the page."""

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element as Node
from xml.etree.ElementTree import SubElement

from generator.exports.word.rows import arranged, operator, space_width
from generator.typeset.maths.breaks import PRODUCTS, PUNCTUATION, WIDE_SPACE, Break, break_between
from generator.typeset.maths.elements import SCRIPTED, is_function

_SCRIPT_SIZE = 0.75
_CHARACTER_WIDTH = 0.56
_OPERATOR_WIDTH = 1.25
_BRACKETS_WIDTH = 0.9
_LEAD_WIDTH = 2.0
_NARROWEST = 8.0
"""Widths are in ems, and err on the wide side."""


def width(node: Node) -> float:
    """An estimate, in ems."""
    if node.tag == "mspace":
        return space_width(node)
    if operator(node) and operator(node) not in PUNCTUATION | PRODUCTS:
        return _OPERATOR_WIDTH
    if node.tag == "mi" and is_function(node):
        return _CHARACTER_WIDTH * (len(node.text or "") + 0.5)
    inner = [width(child) for child in node]
    if node.tag in SCRIPTED:
        return inner[0] + _SCRIPT_SIZE * max(inner[1:])
    if node.tag in ("mfrac", "mover", "munder", "munderover", "mtable"):
        return max(inner, default=0.0)
    if node.tag in ("mfenced", "msqrt", "mroot"):
        return sum(inner) + _BRACKETS_WIDTH
    return sum(inner) + _CHARACTER_WIDTH * len(node.text or "")


def lines(row: list[Node], room: float) -> list[list[Node]]:
    """An arranged row, in lines of at most `room` ems where that can be done."""
    broken: list[list[Node]] = [[]]
    used = 0.0
    for piece in _pieces([_folded(node, room - _LEAD_WIDTH) for node in row], room, 0):
        needed = sum(map(width, piece))
        if broken[-1] and used + needed > room:
            broken.append([])
            used = 0.0
        broken[-1] += piece
        used += needed
    return broken


def _pieces(row: list[Node], room: float, rank: int) -> Iterator[list[Node]]:
    """Stretches that fit a line, cut at no worse a place than they need."""
    if rank == len(Break) or sum(map(width, row)) <= room:
        yield row
        return
    stretches: list[list[Node]] = [[]]
    for node in row:
        # A lone symbol stays with its equals sign.
        if len(stretches[-1]) > 1 and break_between(_symbol(stretches[-1][-1]), _symbol(node)) == rank:
            stretches.append([])
        stretches[-1].append(node)
    for stretch in stretches:
        yield from _pieces(stretch, room, rank + 1)


def _symbol(node: Node) -> str:
    return WIDE_SPACE if space_width(node) >= 1 else node.text or node.tag


def _folded(node: Node, room: float) -> Node:
    """Makes a column of lines of what is too wide inside a fraction, a root or brackets, where no line can end."""
    if width(node) <= room or room < _NARROWEST:
        return node
    folded = Node(node.tag, node.attrib)
    if node.tag == "mfrac":
        folded.extend(_column([child], room) for child in node)
    elif node.tag in ("mfenced", "msqrt"):
        folded.append(_column(node, room - _BRACKETS_WIDTH))
    elif node.tag in (*SCRIPTED, "mroot"):
        base, *scripts = node
        folded.extend([_column([base], room - (width(node) - width(base))), *scripts])
    else:
        return node
    return folded


def _column(nodes: Iterable[Node], room: float) -> Node:
    broken = lines(arranged(nodes), room)
    if len(broken) == 1:
        row = Node("mrow")
        row.extend(broken[0])
        return row
    column = Node("mtable")
    for line in broken:
        SubElement(SubElement(column, "mtr"), "mtd", columnalign="left").extend(line)
    return column
