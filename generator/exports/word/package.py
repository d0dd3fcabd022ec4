"""A .docx file: its sections, and the styles, lists, footers, pictures and links that they refer to."""

import io
import re
from collections.abc import Iterable
from functools import cache, partial

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.coreprops import CT_CoreProperties
from docx.oxml.ns import qn
from lxml import etree

from generator.base.archive import without_dates
from generator.base.messages import Message, Place
from generator.base.xmltext import Element, element, storable
from generator.exports.word.blocks import TEXT_WIDTH, Paragraph
from generator.exports.word.markup import field, run, tab, twips, xml_file
from generator.typeset.pages import Theme

_PAPERS = {"A4": (595.3, 841.9), "Letter": (612.0, 792.0)}
_TOP, _BOTTOM, _FOOTER = 42.5, 51.0, 25.0
_BINDING = 8.5
"""How much wider the left margin is than the right. All are in points."""

_BULLETS, _NUMBERS = 2, 3
"""Abstract lists in templates/word/numbering.xml."""


class _Document(Part):
    """The main part, which grows section by section."""

    def __init__(self, package: OpcPackage) -> None:
        super().__init__(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self.body: list[Element] = []
        package.relate_to(self, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)

    @property
    def blob(self) -> bytes:
        return xml_file("w:document", element("w:body", *self.body))


class WordFile:
    def __init__(self, theme: Theme, title: str, paper: str, duplex: bool = False) -> None:
        """With `duplex`, each section starts on a new sheet of paper."""
        self.theme, self.title, self.paper, self.duplex = theme, title, paper, duplex
        self._package = OpcPackage()
        self._document = _Document(self._package)
        self._numbering = self._template("numbering.xml")
        self._settings = self._template("settings.xml")
        self._fonts = self._template("fontTable.xml")
        self._pictures: dict[bytes, str] = {}
        self.link = cache(partial(self._relate, RELATIONSHIP_TYPE.HYPERLINK))
        """Gives the id by which the document refers to an address."""
        self._last_id = 0
        self._sections = 0
        self._lists = len(self._numbering.findall(qn("w:num")))
        self._last_section: tuple[Paragraph, Element] | None = None
        """Its closing paragraph and its properties, which are written in one way if another section follows."""

    def new_id(self) -> int:
        """For a drawing or a bookmark."""
        self._last_id += 1
        return self._last_id

    def add_section(self, name: str, body: Iterable[Element]) -> None:
        """Pages that are numbered from 1, and have that name in their footer."""
        if self._last_section:
            end, properties = self._last_section
            end.section = properties
            self._document.body.append(end.xml())
        self._document.body += body
        self._sections += 1
        bookmark, number = f"_End{self._sections}", self.new_id()
        marks = [element("w:bookmarkStart", id=number, name=bookmark), element("w:bookmarkEnd", id=number)]
        self._last_section = Paragraph("Gap", marks), self._section(self._footer(name, bookmark))

    def picture(self, content: bytes, suffix: str) -> str:
        """The id by which the document refers to a PNG or JPEG file."""
        if content not in self._pictures:
            name = f"media/figure{len(self._pictures) + 1}.{suffix}"
            kind = CONTENT_TYPE.PNG if suffix == "png" else CONTENT_TYPE.JPEG
            self._pictures[content] = self._attach(name, kind, RELATIONSHIP_TYPE.IMAGE, content)
        return self._pictures[content]

    def new_list(self, depth: int, start: int | None) -> int:
        """The id of a list that counts from `start`, or has bullets."""
        self._lists += 1
        content = [element("w:abstractNumId", val=_BULLETS if start is None else _NUMBERS)]
        if start is not None:
            content.append(element("w:lvlOverride", element("w:startOverride", val=start), ilvl=depth))
        addition = xml_file("w:numbering", element("w:num", *content, numId=self._lists))
        self._numbering.extend(etree.fromstring(addition))
        return self._lists

    def finish(self) -> bytes:
        assert self._last_section
        end, properties = self._last_section
        # The last section's properties stand in the body itself.
        self._document.body += [end.xml(), properties]
        parts = (
            ("styles.xml", CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES, self._styles()),
            ("numbering.xml", CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING, self._numbering),
            ("settings.xml", CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS, self._settings),
            ("fontTable.xml", CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE, self._fonts),
        )
        for name, kind, relation, root in parts:
            self._attach(name, kind, relation, serialize_part_xml(root))
        colours = docx.Document().part.part_related_by(RELATIONSHIP_TYPE.THEME).blob
        self._attach("theme/theme1.xml", CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME, colours)
        self._package.relate_to(self._core_properties(), RELATIONSHIP_TYPE.CORE_PROPERTIES)
        output = io.BytesIO()
        self._package.save(output)
        return without_dates(output)

    def _attach(self, name: str, kind: str, relation: str, content: bytes) -> str:
        return self._relate(relation, Part(PackURI(f"/word/{name}"), kind, content))

    def _relate(self, relation: str, target: Part | str) -> str:
        """Adds a relation, and gives its id. `Part.relate_to` would search all the earlier relations each time."""
        identifier = f"rId{len(self._document.rels) + 1}"
        self._document.load_rel(relation, target, identifier, is_external=isinstance(target, str))
        return identifier

    def _template(self, name: str) -> etree._Element:
        parser = etree.XMLParser(resolve_entities=False, remove_blank_text=True, remove_comments=True)
        try:
            return etree.fromstring(self.theme.source(f"word/{name}").encode(), parser)
        except etree.XMLSyntaxError as error:
            place = Place(f"{self.theme.overrides}/word/{name}", error.lineno)
            raise place.error(Message("exports.bad-xml", detail=error.msg)) from error

    def _locale(self) -> str:
        """Which spelling Word checks. A language with no strings for Word would inherit the English one."""
        language = self.theme.language
        locale = language.text("word.locale")
        return locale if locale.startswith(language.code) else language.code

    def _styles(self) -> etree._Element:
        styles = self._template("styles.xml")
        for language in styles.iter(qn("w:lang")):
            language.set(qn("w:val"), self._locale())
        return styles

    def _core_properties(self) -> Part:
        properties = CT_CoreProperties.new()
        properties.title_text = storable(self.title)[:255]
        properties.language_text = self._locale()
        name = PackURI("/docProps/core.xml")
        return Part(name, CONTENT_TYPE.OPC_CORE_PROPERTIES, serialize_part_xml(properties))

    def _footer(self, name: str, bookmark: str) -> str:
        # Word counts a section's pages. LibreOffice cannot, and shows what stands inside: the page of its end.
        count = field("SECTIONPAGES", *field(f"PAGEREF {bookmark}", run("1")))
        fields = {"{page}": field("PAGE", run("1")), "{pages}": count}
        content = [run(name), tab()]
        for piece in filter(None, re.split(r"(\{pages?\})", self.theme.language.text("sheet.page"))):
            content += fields.get(piece) or [run(piece)]
        footer = xml_file("w:ftr", Paragraph("Footer", content).xml())
        return self._attach(
            f"footer{self._sections}.xml", CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER, footer
        )

    def _section(self, footer: str) -> Element:
        width, height = _PAPERS[self.paper]
        right = (width - TEXT_WIDTH - _BINDING) / 2
        margins = {"top": _TOP, "right": right, "bottom": _BOTTOM, "left": right + _BINDING}
        margins |= {"header": _FOOTER, "footer": _FOOTER, "gutter": 0}
        return element(
            "w:sectPr",
            element("w:footerReference", type="default", r_id=footer),
            element("w:type", val="oddPage" if self.duplex else "nextPage"),
            element("w:pgSz", w=twips(width), h=twips(height)),
            element("w:pgMar", **{side: twips(size) for side, size in margins.items()}),
            element("w:pgNumType", start=1),
        )
