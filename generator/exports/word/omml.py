"""MathML as the markup of Word's own equations (OMML).

LibreOffice reads an equation's runs as commands of its formula language, unless they are marked as normal text.
So only letters, numbers and the operators that it knows stay unmarked, and every operator gets its operands.
"""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from xml.etree.ElementTree import Element as Node

from generator.base.xmltext import Element, element
from generator.exports.word.markup import NOTHING, text_element
from generator.exports.word.rows import argument, arranged, first_term, operator, space_width
from generator.typeset.maths.arrays import Edge, Grid
from generator.typeset.maths.breaks import OPERATORS, PUNCTUATION, SIGNS
from generator.typeset.maths.elements import (
    PRIMES,
    SCRIPTED,
    STACKED,
    WIDE_ACCENTS,
    group,
    is_function,
    space,
)

_FONT = "Cambria Math"
_BINARY = OPERATORS | frozenset("÷∩∪∧∨∘⊕⊗∥⊥")
_INTEGRALS = frozenset("∫∬∭∮∯")
_BIG_OPERATORS = _INTEGRALS | frozenset("∑∏∐⋃⋂")
_WITH_LIMIT_BELOW = ("lim", "lim\u2006sup", "lim\u2006inf", "max", "min", "sup", "inf")
_KNOWN_FUNCTIONS = re.compile("(arc)?(sin|cos|tan|cot)|(sin|cos|tan|cot)h|ln|log|exp")
"""Those that LibreOffice sets upright by itself."""
_ROUNDING = frozenset("⌊⌈")
"""As brackets, LibreOffice would slant them past recognition."""
_LINES = frozenset("―_‾")
_BRACES = frozenset("⏞⏟⎴⎵⏜⏝")
_BARS = ("", "|", "‖")
_ACCENTS = {
    "^": "\u0302",
    "~": "\u0303",
    "¯": "\u0305",
    "˘": "\u0306",
    "˙": "\u0307",
    "¨": "\u0308",
    "˚": "\u030a",
    "ˇ": "\u030c",
    "`": "\u0300",
    "´": "\u0301",
    "←": "\u20d6",
    "→": "\u20d7",
    "↔": "\u20e1",
    **{mark: mark for mark in (*WIDE_ACCENTS.values(), "\u20db", "\u20dc")},
}
"""Word wants the combining form."""


def _properties(tag: str, **values: str | int) -> Element:
    """In the order given, which must be the schema's."""
    return element(tag, *(element(f"m:{name}", val=value) for name, value in values.items()))


def container(tag: str, nodes: Iterable[Node]) -> Element:
    """An equation, or one argument of a fraction, power and the like. An empty one would show as a dotted box."""
    return element(tag, *(_row(arranged(nodes)) or [_text(NOTHING)]))


def _row(row: list[Node]) -> list[Element]:
    if len(row) == 1 and operator(row[0]) in _BINARY:
        return [_text(operator(row[0]))]
    written: list[Element] = []
    has_operand = False
    position = 0
    while position < len(row):
        node, rest = row[position], row[position + 1 :]
        symbol, operand = operator(node), []
        if symbol in _BINARY and symbol not in SIGNS and not has_operand:
            written.append(_text(NOTHING))
        if _big_operator(node):
            operand = first_term(rest)
            written.append(_n_ary(node, operand))
        elif is_function(node) and (operand := argument(rest)):
            written.append(
                element("m:func", element("m:fName", *_converted(node)), container("m:e", operand))
            )
        else:
            written += _converted(node)
        has_operand = symbol not in _BINARY
        position += 1 + len(operand)
    if written and not has_operand:
        written.append(_text(NOTHING))
    return written


def _converted(node: Node) -> list[Element]:
    return _CONVERTERS[node.tag](node) if node.tag in _CONVERTERS else _row(arranged(node))


def _symbol(text: str, style: str = "") -> Element:
    """A run that Word spaces and slants by its own rules."""
    properties = [_properties("m:rPr", sty=style)] if style else []
    return element("m:r", *properties, text_element("m:t", text))


def _text(text: str, variant: str = "") -> Element:
    """A run that stays as it is written."""
    look = [element("w:rFonts", ascii=_FONT, hAnsi=_FONT)]
    if "bold" in variant:
        look.append(element("w:b"))
    if "italic" in variant:
        look.append(element("w:i"))
    return element(
        "m:r", element("m:rPr", element("m:nor")), element("w:rPr", *look), text_element("m:t", text)
    )


def _token(node: Node) -> list[Element]:
    text, variant = node.text or "", node.get("mathvariant", "")
    if not text:
        return []
    is_variable = node.tag == "mi" and len(text) == 1 and text.isalpha() and variant in ("", "italic")
    is_number = node.tag == "mn" and text[0].isdigit() and text[-1].isdigit() and not variant
    if is_variable or is_number or operator(node) in _BINARY | PUNCTUATION:
        return [_symbol(text)]
    if node.tag == "mi" and _KNOWN_FUNCTIONS.fullmatch(text):
        return [_symbol(text, "p")]
    return [_text(text, variant)]


def _space(node: Node) -> list[Element]:
    ems = 1.0 if node.get("linebreak") else space_width(node)
    whole, rest = divmod(ems, 1)
    spaces = "\u2003" * int(whole) + "\u2009" * round(rest * 5)  # An em space, and a fifth of one.
    return [_text(spaces)] if spaces else []


def _fraction(node: Node) -> list[Element]:
    bare = [_properties("m:fPr", type="noBar")] if node.get("linethickness") == "0" else []
    return [element("m:f", *bare, container("m:num", node[:1]), container("m:den", node[1:]))]


def _root(node: Node) -> list[Element]:
    if node.tag == "msqrt":
        return [element("m:rad", _properties("m:radPr", degHide=1), element("m:deg"), container("m:e", node))]
    return [element("m:rad", container("m:deg", node[1:]), container("m:e", node[:1]))]


def _brackets(node: Node) -> list[Element]:
    if node.get("open") in _ROUNDING:
        return [_text(node.get("open", "")), *_row(arranged(node)), _text(node.get("close", ""))]
    ends = _properties("m:dPr", begChr=node.get("open", "")[:1], endChr=node.get("close", "")[:1])
    return [element("m:d", ends, container("m:e", node))]


def _scripts(node: Node) -> list[Element]:
    if node.tag == "msub" and (node[0].text in _WITH_LIMIT_BELOW or node[0].get("limits") == "display"):
        return _below(node)
    if node.tag == "msup" and node[1].text in PRIMES:
        return _row(arranged(node))
    base = container("m:e", node[:1])
    if node.tag == "msub":
        return [element("m:sSub", base, container("m:sub", node[1:]))]
    if node.tag == "msup":
        return [element("m:sSup", base, container("m:sup", node[1:]))]
    return [element("m:sSubSup", base, container("m:sub", node[1:2]), container("m:sup", node[2:]))]


def _above(node: Node) -> list[Element]:
    mark = operator(node[1])
    if mark in _ACCENTS:
        return [element("m:acc", _properties("m:accPr", chr=_ACCENTS[mark]), container("m:e", node[:1]))]
    return [_marked(node, "top", "m:limUpp")]


def _below(node: Node) -> list[Element]:
    return [_marked(node, "bot", "m:limLow")]


def _marked(node: Node, side: str, limit_tag: str) -> Element:
    """With a line, a brace or a formula on that side of it."""
    mark, base = operator(node[1]), container("m:e", node[:1])
    if mark in _LINES:
        return element("m:bar", _properties("m:barPr", pos=side), base)
    if mark in _BRACES:
        baseline = "bot" if side == "top" else "top"
        return element("m:groupChr", _properties("m:groupChrPr", chr=mark, pos=side, vertJc=baseline), base)
    return element(limit_tag, base, container("m:lim", node[1:2]))


def _below_and_above(node: Node) -> list[Element]:
    return [element("m:limUpp", element("m:e", *_below(node)), container("m:lim", node[2:]))]


def _big_operator(node: Node) -> str:
    has_limits = node.tag in (*SCRIPTED, *STACKED)
    symbol = (node[0] if has_limits else node).text or ""
    return symbol if symbol in _BIG_OPERATORS else ""


def _n_ary(node: Node, operand: list[Node]) -> Element:
    symbol = _big_operator(node)
    lower = node[1:2] if node.tag in ("msub", "msubsup", "munder", "munderover") else []
    upper = node[-1:] if node.tag in ("msup", "msubsup", "mover", "munderover") else []
    properties = _properties(
        "m:naryPr",
        chr=symbol,
        limLoc="subSup" if symbol in _INTEGRALS and node.tag not in STACKED else "undOvr",
        subHide=int(not lower),
        supHide=int(not upper),
    )
    return element(
        "m:nary",
        properties,
        element("m:sub", *_row(arranged(lower))),
        element("m:sup", *_row(arranged(upper))),
        container("m:e", operand),
    )


def _matrix(node: Node) -> list[Element]:
    """Word's matrix has no rules. So an array is cut at its upright ones, and brackets with bars hold the pieces."""
    count = max([1, *map(len, node)])
    rows = [[*row, *[Node("mtd")] * (count - len(row))] for row in node] or [[Node("mtd")]]
    grid = (
        Grid.of(node) if "grid" in node.attrib else Grid([Edge()] * (count + 1), [Edge()] * (len(rows) + 1))
    )
    cuts = [0, *(column for column in range(1, count) if grid.columns[column].rules), count]
    pieces = [_columns(rows, range(start, end), grid) for start, end in pairwise(cuts)]
    if not any(edge.rules for edge in grid.columns):
        return pieces
    left, right = (_BARS[min(edge.rules, 2)] for edge in (grid.columns[0], grid.columns[-1]))
    bars = _properties("m:dPr", begChr=left, sepChr="|", endChr=right)
    return [element("m:d", bars, *(element("m:e", piece) for piece in pieces))]


def _columns(rows: list[list[Node]], columns: range, grid: Grid) -> Element:
    """Some columns as a matrix. Unless their gaps are Word's usual em, the cells hold those as spaces."""
    gaps = [grid.columns[column].before + grid.columns[column].after for column in columns[1:]]
    has_own_gaps = any(gap != 1 for gap in gaps)
    lines = []
    for number, row in enumerate(rows):
        # Unseen, the tall cells of the other pieces keep this row level with theirs.
        tall = [cell for column, cell in enumerate(row) if column not in columns and any(map(len, cell))]
        cells = [
            [group("mphantom", *tall, width="0")] if tall else [],
            *([space(gap if has_own_gaps else 0.0)] for gap in gaps),
        ]
        top = grid.rows[0].rules if number == 0 else 0
        bottom = grid.rows[number + 1].rules
        written = (
            _cell([*lead, *row[column]], top, bottom) for lead, column in zip(cells, columns, strict=True)
        )
        lines.append(element("m:mr", *written))
    alignments = (
        _properties("m:mcPr", count=1, mcJc=rows[0][column].get("columnalign", "center"))
        for column in columns
    )
    no_gaps = [element("m:cGpRule", val=3), element("m:cGp", val=0)] if has_own_gaps else []
    properties = element("m:mPr", *no_gaps, element("m:mcs", *(element("m:mc", each) for each in alignments)))
    return element("m:m", properties, *lines)


def _cell(nodes: list[Node], top_rules: int, bottom_rules: int) -> Element:
    content = container("m:e", nodes)
    if not (top_rules or bottom_rules):
        return content
    sides = _properties(
        "m:borderBoxPr", hideTop=int(not top_rules), hideBot=int(not bottom_rules), hideLeft=1, hideRight=1
    )
    return element("m:e", element("m:borderBox", sides, content))


def _enclosed(node: Node) -> list[Element]:
    notation = node.get("notation", "")
    is_struck = "strike" in notation
    sides = dict.fromkeys(("hideTop", "hideBot", "hideLeft", "hideRight"), int(is_struck))
    strokes = {"strikeH": 1} if "horizontal" in notation else {}
    strokes |= {"strikeBLTR": int("updiagonal" in notation), "strikeTLBR": int("downdiagonal" in notation)}
    return [element("m:borderBox", _properties("m:borderBoxPr", **sides, **strokes), container("m:e", node))]


def _phantom(node: Node) -> list[Element]:
    sizes = {"zeroWid": "width", "zeroAsc": "height", "zeroDesc": "depth"}
    flattened = {name: 1 for name, size in sizes.items() if size in node.attrib}
    return [element("m:phant", _properties("m:phantPr", show=0, **flattened), container("m:e", node))]


_CONVERTERS: dict[str, Callable[[Node], list[Element]]] = {
    **dict.fromkeys(("mi", "mn", "mo", "mtext"), _token),
    **dict.fromkeys(SCRIPTED, _scripts),
    "mspace": _space,
    "mfrac": _fraction,
    "msqrt": _root,
    "mroot": _root,
    "mfenced": _brackets,
    "mover": _above,
    "munder": _below,
    "munderover": _below_and_above,
    "mtable": _matrix,
    "menclose": _enclosed,
    "mphantom": _phantom,
}
