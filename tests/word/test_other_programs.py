"""The files as other programs see them: LibreOffice, if it is installed, and the standard's schemas, if
OOXML_SCHEMAS names a folder with those of ECMA-376 (transitional)."""

import io
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from docx.oxml.ns import nsmap
from lxml import etree

from generator.base.xmltext import element
from generator.exports.word import equations
from generator.exports.word.markup import xml_file
from tests.canvas.cases import exam, free_answers, parts
from tests.support import ROOT, pdf_pages, write
from tests.word.reading import Files

SCHEMAS = os.environ.get("OOXML_SCHEMAS")
SHAPES = r"""{{ x }} **a *b*** `c` [d](https://example.org) $\vec E$, $\sqrt[3]{x}$.

$$\int_0^l z\,dz = \left. z \right|_0^l \approx \lim_{x \to 0} \sum_i \overline{U} \underbrace{a}_{2} \boxed{b}$$

$$\begin{cases} 1 & x > 0 \\ 0 \end{cases} \binom{n}{k} \mathbf{E} \phantom{a} =$$

1. first
   - inner

| a | b |
|---|--:|
| $x^2$ | 12 |
"""


@pytest.fixture(scope="module")
def varied(tmp_path_factory):
    problems = [parts({"answer": "x"}, id="shapes", text=SHAPES, figure="pattern(0.5, 1)"), free_answers()]
    return Files(exam(tmp_path_factory.mktemp("word"), problems, 2, space="9 cm"))


@pytest.fixture(scope="module")
def schema(tmp_path_factory):
    """The standard imports the attribute xml:space without saying from where."""
    if not SCHEMAS:
        pytest.skip("OOXML_SCHEMAS is not set")
    folder, start = tmp_path_factory.mktemp("schemas"), '<schema xmlns="http://www.w3.org/2001/XMLSchema"'
    space = write(
        folder / "xml.xsd", f'{start} targetNamespace="{nsmap["xml"]}"><attribute name="space"/></schema>'
    )
    files = {"xml": space, "w": Path(SCHEMAS, "wml.xsd"), "pic": Path(SCHEMAS, "dml-picture.xsd")}
    imports = "".join(
        f'<import namespace="{nsmap[prefix]}" schemaLocation="{path.resolve().as_uri()}"/>'
        for prefix, path in files.items()
    )
    return etree.XMLSchema(etree.fromstring(f"{start}>{imports}</schema>"))


def check_validity(files, schema):
    for file in (files.worksheets, files.keys):
        with zipfile.ZipFile(io.BytesIO(file.bytes)) as archive:
            names = [name for name in archive.namelist() if re.fullmatch(r"word/.*\.xml", name)]
            assert "word/document.xml" in names
            for name in names:
                schema.assertValid(etree.fromstring(archive.read(name)))


def test_every_shape_of_text_is_valid(schema, varied):
    check_validity(varied, schema)


def test_every_construct_of_maths_is_valid(schema):
    for tex in (ROOT / "tests" / "typeset" / "constructs.txt").read_text(encoding="utf-8").splitlines():
        body = element("w:body", element("w:p", *equations.inline(tex)))
        schema.assertValid(etree.fromstring(xml_file("w:document", body)))


def test_the_whole_course_is_valid(schema, course):
    check_validity(Files(course), schema)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_numbers_questions_and_pages_in_each_variant(varied, tmp_path):
    (tmp_path / "sheets.docx").write_bytes(varied.worksheets.bytes)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "sheets.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    pages = pdf_pages(tmp_path / "sheets.pdf")
    footers = [re.search(r"Variant (\d) Page (\d) of (\d)", page).groups() for page in pages]
    assert footers == [(variant, page, "2") for variant in "12" for page in "12"]
    assert re.findall(r"\b\d[a-d](?= Find)", " ".join(pages)) == ["2a", "2b", "2c", "2d"] * 2
    assert "¿" not in "".join(pages)  # Its sign for an equation that it cannot read.
