"""PDF drawing operators for formulas, figures and footers, all lettered in the maths font."""

import string
import unicodedata
from collections.abc import Container, Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from pikepdf import Array, Dictionary, Name, Object, Pdf, String

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.figures.drawing import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Label, Line
from generator.typeset import fonts, subsets
from generator.typeset.maths.elements import styled
from generator.typeset.maths.layout import Formula, Glyph, Rule, Shape

FONT = "/StampFont"


Family = dict[str, str]
"""The glyph of each digit in one face, in hexadecimal."""


class DigitOperators(NamedTuple):
    """Operators that can be printed with any digits."""

    text: str
    """With `%s` for the glyph of each digit."""
    families: list[Family]

    def filled(self, digits: str) -> str:
        return self.text % tuple([family[digit] for family, digit in zip(self.families, digits, strict=True)])


@cache
def family_of(glyphs: tuple[int, ...]) -> Family:
    """The family whose glyphs for 0 to 9 are these."""
    return {digit: f"{glyph:04x}" for digit, glyph in zip(string.digits, glyphs, strict=True)}


class OperatorWriter:
    """Writes operators, and remembers the glyphs that the font must then hold."""

    def __init__(self) -> None:
        self.characters: dict[int, str] = {}
        self.missing: set[str] = set()
        self.metrics = fonts.metrics(fonts.maths_font())
        self._shape = lru_cache(maxsize=2048)(self._shape_operators)
        self._formula = lru_cache(maxsize=8192)(self._formula_operators)

    def formulas(self, formulas: Iterable[Formula]) -> str:
        """Draw formulas side by side from the origin, one em high."""
        return "".join([self._formula(shape).filled(digits) for shape, digits in formulas])

    def shapes(self, shapes: Iterable[Line | Label]) -> str:
        """Draw lines and labels from the origin downwards, as in a drawing."""
        return "1 j\n" + "".join(map(self._shape, shapes))

    def unseen(self, lines: Iterable[str], width: float) -> str:
        """Write invisible text, from the origin downwards."""
        labels = [
            Label(0, 2 * number, self.known(line), "start", min(2, width / len(line)))
            for number, line in enumerate(lines, 1)
        ]
        return f"3 Tr {self.shapes(labels)}"

    def known(self, text: str) -> str:
        """The text without the characters that the font lacks."""
        return "".join(filter(self.metrics.glyph_of, text))

    def warnings(self) -> list[Message]:
        missing = shorten("".join(sorted(self.missing)), 20)
        return [Message("pdf.not-in-figure-font", characters=missing)] if missing else []

    def _formula_operators(self, shape: Shape) -> DigitOperators:
        layout = shape.layout
        rules = "".join(map(_rule, layout.rules))
        for _, family in shape.places:
            self.characters.update(zip(family, string.digits, strict=True))
        text = self._text(layout.glyphs, {position for position, _ in shape.places})
        families = [family_of(family) for _, family in shape.places]
        return DigitOperators(f"{text}{rules}1 0 0 1 {layout.width:.3f} 0 cm\n", families)

    def _shape_operators(self, shape: Line | Label) -> str:
        if isinstance(shape, Label):
            glyphs = _glyphs(shape)
            self.missing.update(glyph.character for glyph in glyphs if not glyph.number)
            return "0 g " + self._text(glyphs)
        first, *rest = (f"{x:.2f} {-y:.2f}" for x, y in shape.points)
        dashes = " ".join(map(str, shape.dash))
        operators = [f"{shape.width} w", f"{1 - shape.ink:.2f} G", f"[{dashes}] 0 d"]
        if shape.fill is not None:
            operators.append(f"{1 - shape.fill:.2f} g")
        operators += [f"{first} m", *(f"{point} l" for point in rest)]
        if shape.closed:
            operators.append("h")
        operators.append(_painter(shape))
        return " ".join(operators) + "\n"

    def _text(self, glyphs: Iterable[Glyph], fields: Container[int] = ()) -> str:
        """Draw glyphs, in one run for each size and line. Those at the positions `fields` are left as `%s`."""
        operators = []
        line: tuple[float, float] | None = None
        reached = 0.0
        for position, (index, character, x, y, size) in enumerate(glyphs):
            self.characters[index] = character
            if (y, size) != line:
                ending = ">]TJ " if line else ""
                operators.append(f"{ending}{FONT} {size:.3f} Tf 1 0 0 1 {x:.3f} {y:.3f} Tm[<")
                line, reached = (y, size), x
            if shift := round(1000 * (reached - x) / size):
                operators.append(f">{shift}<")
            operators.append("%s" if position in fields else f"{index:04x}")
            reached += (self.metrics.advances[index] - shift) * size / 1000
        return f"BT {''.join(operators)}>]TJ ET\n" if line else ""

    def font(self, pdf: Pdf) -> Object:
        """Embed the font, so that what was drawn is real text, which can be searched and copied."""
        indexes = sorted(self.characters)
        name = Name("/DQSTMP+STIXTwoMath-Regular")
        widths: list[int | list[int]] = []
        for index in indexes:
            widths += [index, [self.metrics.advances[index]]]
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=4,
            FontBBox=[-1000, -1700, 3300, 2700],
            ItalicAngle=0,
            Ascent=762,
            Descent=-238,
            CapHeight=657,
            StemV=80,
            FontFile2=pdf.make_stream(subsets.subset(fonts.maths_font(), glyphs=indexes)),
        )
        glyphs = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry=String("Adobe"), Ordering=String("Identity"), Supplement=0),
            CIDToGIDMap=Name.Identity,
            FontDescriptor=pdf.make_indirect(descriptor),
            W=Array(widths),
        )
        entries = "".join(
            f"1 beginbfchar <{index:04x}> <{_as_utf16(character)}> endbfchar\n"
            for index, character in sorted(self.characters.items())
        )
        to_unicode = (
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Stamps def /CMapType 2 def\n"
            f"1 begincodespacerange <0000> <ffff> endcodespacerange\n{entries}"
            "endcmap CMapName currentdict /CMap defineresource pop end end"
        )
        return Dictionary(
            Type=Name.Font,
            Subtype=Name.Type0,
            BaseFont=name,
            Encoding=Name("/Identity-H"),
            DescendantFonts=[pdf.make_indirect(glyphs)],
            ToUnicode=pdf.make_stream(to_unicode.encode()),
        )


def _rule(rule: Rule) -> str:
    x, y, width, height, rise = rule
    if rise:
        return f"q 1 {rise / width:.3f} 0 1 {x:.3f} {y:.3f} cm 0 0 {width:.3f} {height:.3f} re f Q\n"
    return f"{x:.3f} {y:.3f} {width:.3f} {height:.3f} re f\n"


def _painter(line: Line) -> str:
    """The operator that strokes a path, fills it, or does both or neither."""
    if line.fill is None:
        return "S" if line.width else "n"
    return "B" if line.width else "f"


def _as_utf16(character: str) -> str:
    """The character in hexadecimal. A maths italic letter is searched for and copied as the plain one."""
    return unicodedata.normalize("NFKC", character).encode("utf-16-be").hex()


def placed(scale: float, x: float, y: float, operators: str) -> str:
    return f"q {scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm\n{operators}Q\n"


@lru_cache(maxsize=1024)
def _measure(character: str, italic: bool) -> tuple[int, float]:
    """A character's glyph, and its width in ems."""
    font = fonts.metrics(fonts.maths_font())
    index = font.glyph_of(styled(character, "italic") if italic else character)
    return index, font.advances[index] / 1000


def _glyphs(label: Label) -> list[Glyph]:
    glyphs = []
    x = 0.0
    for run in label.runs():
        size = label.size
        y = -label.y
        if run.subscript:
            size *= SUBSCRIPT_SIZE
            y -= label.size * SUBSCRIPT_DROP
        for character in run.text:
            index, width = _measure(character, run.italic)
            glyphs.append(Glyph(index, character, x, y, size))
            x += width * size
    start = label.x - x * label.share_before_anchor
    return [glyph._replace(x=start + glyph.x) for glyph in glyphs]
