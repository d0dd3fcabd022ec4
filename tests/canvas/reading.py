"""Reads a package, and marks an answer by Canvas's rules."""

import io
import zipfile
from dataclasses import dataclass
from decimal import Decimal

from lxml import etree, html

from generator.exports.canvas import CANVAS
from generator.exports.format import Export
from generator.typeset.pages import make_theme


@dataclass
class Item:
    identifier: str
    kind: str
    text: str
    ranges: list
    spellings: list
    choices: list
    right: list
    """The positions of the right choices."""
    feedback: dict

    @property
    def words(self):
        return words(self.text)

    def accepts(self, typed):
        if self.kind == "numerical_question":
            return any(low <= Decimal(str(typed)) <= high for low, high in self.ranges)
        return typed.strip().lower() in [spelling.lower() for spelling in self.spellings]


@dataclass
class Group:
    picks: int
    points: Decimal
    items: list


def words(markup):
    return " ".join(html.fromstring(markup).text_content().split())


def parsed(content):
    root = etree.fromstring(content)
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
    return root


def _item(element):
    scoring = element.xpath(".//respcondition[setvar = '100']/conditionvar")
    labels = element.findall(".//render_choice/response_label")
    named = [test.text for tests in scoring for test in tests.xpath("varequal | and/varequal")]
    return Item(
        identifier=element.get("ident"),
        kind=element.xpath("string(.//qtimetadatafield[fieldlabel = 'question_type']/fieldentry)"),
        text=element.findtext("presentation/material/mattext"),
        ranges=[
            (Decimal(tests.findtext("vargte")), Decimal(tests.findtext("varlte")))
            for tests in scoring
            if tests.find("vargte") is not None
        ],
        spellings=[] if labels else named,
        choices=[label.findtext(".//mattext") for label in labels],
        right=[position for position, label in enumerate(labels) if label.get("ident") in named],
        feedback={each.get("ident"): each.findtext(".//mattext") for each in element.iter("itemfeedback")},
    )


class Package:
    def __init__(self, record, templates=None):
        export = Export(record, make_theme(record.language, templates))
        self.bytes = CANVAS.write(export)["instructor/canvas.zip"]
        self.warnings = list(map(str, export.warnings))
        with zipfile.ZipFile(io.BytesIO(self.bytes)) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        self.manifest = parsed(self.files["imsmanifest.xml"])
        [path] = self.manifest.xpath("//resource[@type = 'imsqti_xmlv1p2']/file/@href")
        self.assessment = parsed(self.files[path]).find("assessment")
        settings = parsed(self.files[f"{self.assessment.get('ident')}/assessment_meta.xml"])
        self.settings = {element.tag: element.text for element in settings}
        self.groups = [
            Group(
                int(section.findtext(".//selection_number")),
                Decimal(section.findtext(".//points_per_item")),
                [_item(item) for item in section.findall("item")],
            )
            for section in self.assessment.findall("section/section")
        ]
        self.items = [item for group in self.groups for item in group.items]

    def warning(self, phrase):
        [found] = [warning for warning in self.warnings if phrase in warning]
        return found
