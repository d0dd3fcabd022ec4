"""TeX as placed glyphs and rules, read from ziamath's layout tree."""

from functools import cache, lru_cache
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import ziamath.styles
from ziamath import drawable, operators
from ziamath.mathtable import AssembledGlyph
from ziamath.nodes.mrow import Mrow
from ziamath.nodes.nodetools import subglyph
from ziamath.zmath import Math, loadedfonts

from generator.typeset.maths.mathml import MathsError, to_element
from generator.typeset.maths.shapes import DIGIT, shape_of

_SIZE = 24.0


class Glyph(NamedTuple):
    """Lengths are in ems, from the left end of the baseline, with y upwards."""

    number: int
    """In the maths font."""
    character: str
    x: float
    y: float
    size: float


class Rule(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Typeset(NamedTuple):
    width: float
    height: float
    depth: float
    glyphs: tuple[Glyph, ...]
    rules: tuple[Rule, ...]


class _Row(Mrow, tag="mrow"):
    """ziamath lays every row out twice to size its brackets, which doubles the work at each level of nesting."""

    def _get_height_nostretch(self, line: list[Element], **kwargs: Any) -> tuple[float, float]:
        if any(_stretches(element) for element in line):
            return super()._get_height_nostretch(line, **kwargs)
        return 0.0, 0.0


def _stretches(element: Element) -> bool:
    if element.tag != "mo":
        return element.tag.startswith("msu") and _stretches(element[0])
    defaults = operators.get_params(element.text or "", element.get("form", "infix"))
    return element.get("stretchy", defaults.get("stretchy", "false")) != "false"


# ziamath deep-copies the parent's style for every node, and only reads the copy.
vars(ziamath.styles)["asdict"] = vars


@lru_cache(maxsize=20_000)
def typeset(tex: str, display: bool = False) -> Typeset:
    """The font's digits are all equally wide, so the layout of the formula's shape serves, with its own digits."""
    shape, digits = shape_of(tex)
    shared = _shared(shape, display)
    if not shared:
        return _lay_out(tex, display)
    layout, slots = shared
    glyphs = list(layout.glyphs)
    for (position, family), digit in zip(slots, digits, strict=True):
        glyphs[position] = Glyph(family[int(digit)], digit, *glyphs[position][2:])
    return layout._replace(glyphs=tuple(glyphs))


@lru_cache(maxsize=20_000)
def _shared(shape: str, display: bool) -> tuple[Typeset, list[tuple[int, tuple[int, ...]]]] | None:
    """The layout, and where each digit is with the ten glyphs it may become; None if digits get lost or moved."""
    try:
        layout = _lay_out(shape, display)
    except MathsError:
        return None
    slots = [
        (position, family)
        for position, glyph in enumerate(layout.glyphs)
        for family in _digit_families()
        if glyph.number in family
    ]
    is_faithful = [layout.glyphs[position].character for position, _ in slots] == DIGIT.findall(shape)
    return (layout, slots) if is_faithful else None


@cache
def _digit_families() -> set[tuple[int, ...]]:
    """The glyphs of 0 to 9 at full size, and in scripts."""
    font = loadedfonts["default"]
    digits = [font.glyph(digit) for digit in "0123456789"]
    return {tuple(glyph.index for glyph in digits), tuple(subglyph(glyph, font).index for glyph in digits)}


def _lay_out(tex: str, display: bool) -> Typeset:
    element = to_element(tex, display)
    element.set("display", "block" if display else "inline")
    for each in element.iter():
        # ziamath pads names and slants numbers by rules of its own.
        if each.tag == "mn" or (each.tag == "mi" and len(each.text or "") > 1):
            each.tag = "mtext" if each.tag == "mi" else "mn"
            each.attrib.setdefault("mathvariant", "normal")
    glyphs: list[Glyph] = []
    rules: list[Rule] = []
    try:
        root = Math(element, size=_SIZE).node
        _collect(root, 0.0, 0.0, glyphs, rules)
    except Exception as error:  # ziamath fails in many ways on markup that it does not expect
        raise MathsError(
            tex, "it uses a construction that cannot be printed. Write it more simply"
        ) from error
    if missing := [glyph.character for glyph in glyphs if glyph.number == 0]:
        raise MathsError(tex, f'the maths font has no "{missing[0]}"')
    box = root.bbox
    width, height, depth = max(box.xmax, root.xadvance(), 1), max(box.ymax, 0), max(-box.ymin, 0)
    return Typeset(width / _SIZE, height / _SIZE, depth / _SIZE, tuple(glyphs), tuple(rules))


def _collect(node: Any, x: float, y: float, glyphs: list[Glyph], rules: list[Rule]) -> None:
    """ziamath's y runs downwards."""

    def rule(left: float, bottom: float, width: float, height: float) -> None:
        rules.append(Rule(left / _SIZE, -bottom / _SIZE, width / _SIZE, height / _SIZE))

    if getattr(node, "phantom", False):
        return
    if isinstance(node, drawable.Glyph):
        whole: Any = node.glyph
        size = node.size / _SIZE
        is_assembled = isinstance(whole, AssembledGlyph)
        for piece, offset in zip(whole.glyphs, whole.offsets, strict=True) if is_assembled else [(whole, 0)]:
            shift = node.funit_to_points(offset)
            dx, dy = (0, shift) if is_assembled and whole.vert else (shift, 0)
            glyphs.append(Glyph(piece.index, node.char, (x + dx) / _SIZE, (dy - y) / _SIZE, size))
    elif isinstance(node, drawable.HLine):
        rule(x, y + node.lw, node.length, node.lw)
    elif isinstance(node, drawable.VLine):
        rule(x - node.lw / 2, y + node.height, node.lw, node.height)
    elif isinstance(node, drawable.Box):
        for offset in (0, 1):
            rule(x, y - offset * node.height, node.width + node.lw, node.lw)
            rule(x + offset * node.width, y, node.lw, node.height)
    else:
        for (dx, dy), child in zip(node.nodexy, node.nodes, strict=False):
            _collect(child, x + dx, y + dy, glyphs, rules)
