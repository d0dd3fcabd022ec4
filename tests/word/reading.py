"""Reads the Word files of a record."""

import io
import re

import docx
from docx.oxml.ns import nsmap, qn
from lxml import etree

from generator.exports.format import Export
from generator.exports.word import DOCX
from generator.typeset.pages import make_theme

_AROUND = {"num": "({})/", "den": "({})", "sub": "_({})", "sup": "^({})", "deg": "[{}]", "lim": "@({})"}
_AROUND |= {"rad": "√({})", "fName": "{}:", "mr": "[{}]", "bar": "bar({})", "oMath": "${}$", "p": "{}\n"}


def find(element, path):
    return etree.XPath(path, namespaces=nsmap)(element)


def text_of(element):
    """With equations in a linear notation that shows their structure."""
    name = etree.QName(element).localname
    if name == "t":
        return re.sub(r"\s", " ", re.sub("[\u200b\u200d]", "", element.text or ""))
    if name == "tab" and not element.attrib:
        return " "
    if name in ("chr", "begChr"):
        return element.get(qn("m:val"))
    inside = "".join(map(text_of, element))
    if name == "d":
        return inside + find(element, "string(m:dPr/m:endChr/@m:val)")
    return _AROUND.get(name, "{}").format(inside) if inside or name == "p" else ""


class File:
    def __init__(self, content):
        self.bytes = content
        self.document = docx.Document(io.BytesIO(content))
        self.body = self.document.element.body
        self.sections = [[]]
        for block in self.body[:-1]:
            self.sections[-1].append(block)
            if find(block, "w:pPr/w:sectPr"):
                self.sections.append([])

    def lines(self, section=0):
        text = "".join(map(text_of, self.sections[section]))
        return [" ".join(line.split()) for line in text.splitlines() if line.strip()]

    def styled(self, style):
        return find(self.body, f".//w:p[w:pPr/w:pStyle/@w:val = '{style}']")

    def footers(self):
        return [section.footer.paragraphs[0].text.split("\t")[0] for section in self.document.sections]


class Files:
    def __init__(self, record, templates=None):
        export = Export(record, make_theme(record.language, templates))
        files = DOCX.write(export)
        self.record, self.warnings = record, list(map(str, export.warnings))
        self.worksheets = File(files["students/worksheets.docx"])
        self.keys = File(files["instructor/keys.docx"])
