"""A question's figures as Word's pictures."""

from collections.abc import Sequence
from functools import cache

from docx.oxml.ns import nsmap
from docx.shared import Pt

from generator.base.language import Language
from generator.base.xmltext import Element, element
from generator.exports.word.blocks import INDENT, TEXT_WIDTH, Block, Cell, Paragraph, Row, Table
from generator.exports.word.package import WordFile
from generator.exports.word.text import Placement, blocks_of
from generator.record import Figure, Issued
from generator.typeset.bitmaps import bitmap_of
from generator.typeset.media import WebMedia, alt_text
from generator.typeset.pictures import Bitmap

_DPI = 300
_SOLUTION_DPI = 200
"""Nothing is read off these, and each variant may have its own."""
_ROOM = TEXT_WIDTH - INDENT
_GAP = 8.0


class Pictures:
    """The exam's figures as bitmaps, each made once for both files."""

    def __init__(self, issued: Issued, language: Language) -> None:
        self.media = WebMedia(language, issued.images)
        self._asked = {
            figure for variant in issued.variants for each in variant.questions for figure in each.figures
        }
        self.bitmap = cache(self._draw)

    def _draw(self, figure: Figure) -> Bitmap:
        dpi = _DPI if figure in self._asked else _SOLUTION_DPI
        return bitmap_of(figure, self.media.images, self.media.language, dpi)


class Figures:
    def __init__(self, pictures: Pictures, file: WordFile, scale: float = 1.0) -> None:
        self.pictures, self.file, self.scale = pictures, file, scale

    def below(self, figures: Sequence[Figure]) -> list[Block]:
        """Side by side, as many as fit a line."""
        lines: list[list[Figure]] = []
        for figure in figures:
            if lines and sum(self._size(each)[0] + _GAP for each in (*lines[-1], figure)) <= _ROOM:
                lines[-1].append(figure)
            else:
                lines.append([figure])
        return [block for line in lines for block in self._line(line)]

    def beside(self, figure: Figure) -> tuple[Cell, float]:
        """A cell for the right of a statement, and its width."""
        return Cell([Paragraph("SideFigure", [self._run(figure)])]), self._size(figure)[0] + _GAP

    def _line(self, figures: list[Figure]) -> list[Block]:
        if len(figures) == 1:
            return self._captioned(figures[0], INDENT, TEXT_WIDTH)
        spare = (_ROOM - sum(self._size(figure)[0] for figure in figures)) / len(figures)
        widths = [self._size(figure)[0] + spare for figure in figures]
        cells = [
            Cell(self._captioned(figure, 0, width)) for figure, width in zip(figures, widths, strict=True)
        ]
        return [Table("Layout", widths, [Row(cells)], INDENT)]

    def _captioned(self, figure: Figure, indent: float, width: float) -> list[Block]:
        caption = blocks_of(figure.caption, self.file, Placement("Caption", indent, width))
        blocks = [Paragraph("Figure", [self._run(figure)], keep_with_next=bool(caption)), *caption]
        for block in blocks:
            if isinstance(block, Paragraph) and block.indent is None:
                block.indent = indent
        return blocks

    def _size(self, figure: Figure) -> tuple[float, float]:
        picture = self.pictures.bitmap(figure)
        scale = min(1.0 if figure.image else self.scale, _ROOM / picture.width)
        return picture.width * scale, picture.height * scale

    def _run(self, figure: Figure) -> Element:
        picture, number = self.pictures.bitmap(figure), self.file.new_id()
        width, height = map(Pt, self._size(figure))
        name, description = f"Figure {number}", alt_text(figure, self.file.theme.language)
        frame = element("a:xfrm", element("a:off", x=0, y=0), element("a:ext", cx=width, cy=height))
        content = element(
            "pic:pic",
            element("pic:nvPicPr", element("pic:cNvPr", id=0, name=name), element("pic:cNvPicPr")),
            element(
                "pic:blipFill",
                element("a:blip", r_embed=self.file.picture(picture.data, picture.suffix)),
                element("a:stretch", element("a:fillRect")),
            ),
            element("pic:spPr", frame, element("a:prstGeom", element("a:avLst"), prst="rect")),
        )
        inline = element(
            "wp:inline",
            element("wp:extent", cx=width, cy=height),
            element("wp:docPr", id=number, name=name, descr=description),
            element("wp:cNvGraphicFramePr", element("a:graphicFrameLocks", noChangeAspect=1)),
            element("a:graphic", element("a:graphicData", content, uri=nsmap["pic"])),
            distT=0,
            distB=0,
            distL=0,
            distR=0,
        )
        return element("w:r", element("w:drawing", inline))
