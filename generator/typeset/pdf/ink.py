"""PDF drawing operators for formulas, figures and footers, all lettered in the maths font."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from pikepdf import Array, Dictionary, Name, Object, Pdf, String

from generator.figures.drawing import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Drawing, Label, Line
from generator.typeset import fonts
from generator.typeset.maths.layout import Glyph, Typeset
from generator.typeset.pdf.engine import Rectangle
from generator.typeset.pdf.placeholders import Stamp, extent

FONT = "/StampFont"


class Ink:
    """Writes operators, and remembers the glyphs that the font must then hold."""

    def __init__(self) -> None:
        self.characters: dict[int, str] = {}
        self._shape = lru_cache(maxsize=2048)(self._shape_operators)
        self._formula = lru_cache(maxsize=2048)(self._formula_operators)

    def stamp(self, stamp: Stamp, box: Rectangle, page_height: float) -> str:
        """Fill a box; what the page made narrower than it asked to be is scaled down."""
        left, top, right, bottom = box
        if isinstance(stamp, Drawing):
            scale = (right - left) / stamp.width
            return _placed(scale, left, page_height - top, self.shapes(stamp.shapes))
        width, height, depth = extent(stamp)
        baseline = page_height - bottom + (bottom - top) * depth / (height + depth)
        body = "".join(f"{self._formula(piece)}1 0 0 1 {piece.width:.3f} 0 cm\n" for piece in stamp)
        return _placed((right - left) / width, left, baseline, body)

    def shapes(self, shapes: Iterable[Line | Label]) -> str:
        """From the origin downwards, as in a drawing."""
        return "1 j\n" + "".join(map(self._shape, shapes))

    def _formula_operators(self, formula: Typeset) -> str:
        rules = "".join(
            f"{x:.3f} {y:.3f} {width:.3f} {height:.3f} re f\n" for x, y, width, height in formula.rules
        )
        return self._text(formula.glyphs) + rules

    def _shape_operators(self, shape: Line | Label) -> str:
        if isinstance(shape, Label):
            return "0 g " + self._text(_glyphs(shape))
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

    def _text(self, glyphs: Iterable[Glyph]) -> str:
        operators = []
        current_size = 0.0
        for index, character, x, y, size in glyphs:
            self.characters[index] = character
            if size != current_size:
                operators.append(f"{FONT} {size:.3f} Tf")
                current_size = size
            operators.append(f"1 0 0 1 {x:.3f} {y:.3f} Tm<{index:04x}>Tj")
        return f"BT {' '.join(operators)} ET\n"

    def font(self, pdf: Pdf) -> Object:
        """The font as real text, which can be searched and copied."""
        indexes = sorted(self.characters)
        source = fonts.load(fonts.maths_font())
        name = Name("/DQSTMP+STIXTwoMath-Regular")
        widths: list[int | list[int]] = []
        for index in indexes:
            widths += [index, [source.get_glyph_h_advance(index)]]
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
            FontFile2=pdf.make_stream(fonts.maths_subset(indexes)),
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


def _painter(line: Line) -> str:
    """The operator that strokes a path, fills it, or does both or neither."""
    if line.fill is None:
        return "S" if line.width else "n"
    return "B" if line.width else "f"


def _as_utf16(character: str) -> str:
    """In hexadecimal. A maths italic letter is searched for and copied as the plain one."""
    return unicodedata.normalize("NFKC", character).encode("utf-16-be").hex()


def _placed(scale: float, x: float, y: float, operators: str) -> str:
    return f"q {scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm\n{operators}Q\n"


@lru_cache(maxsize=1024)
def _measure(character: str, italic: bool) -> tuple[int, float]:
    """A character's glyph, and its width in ems."""
    font = fonts.load(fonts.maths_font())
    index = font.get_nominal_glyph(ord(fonts.italic(character) if italic else character)) or 0
    return index, font.get_glyph_h_advance(index) / font.face.upem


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
