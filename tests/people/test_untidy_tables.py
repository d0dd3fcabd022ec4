"""Files that a spreadsheet or Word opens without a complaint are read too."""

import io
import struct
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from generator import QuizError
from generator.people.tables import read_tables
from tests.people.workbooks import xlsx_with
from tests.support import write


def cells(path):
    return [row.cells for table in read_tables(path)[0] for row in table.rows]


@pytest.mark.parametrize(
    "delimiter, answer", [(",", "ln|x|"), (";", "|a|+|b|"), (",", "a;b;c"), ("\t", "1;2|3")]
)
def test_the_header_decides_the_delimiter(tmp_path, delimiter, answer):
    rows = [["variant", "1"], *([str(number), answer] for number in (1, 2, 3))]
    assert cells(write(tmp_path / "a.csv", "\n".join(map(delimiter.join, rows)))) == rows


def test_a_control_character_in_one_answer_loses_no_row(tmp_path):
    assert cells(write(tmp_path / "a.csv", "variant,1\n1,co\x02efficient\n2,5\n"))[2] == ["2", "5"]


def test_a_binary_file_is_still_no_table(tmp_path):
    with pytest.raises(QuizError, match="not a table"):
        read_tables(write(tmp_path / "a.csv", "ab\x01\x02,\x03" * 40))


def test_a_name_in_a_text_box_is_read_once(tmp_path):
    box = "<txbxContent><p><r><t>Ann Lee</t></r></p></txbxContent>"
    twice = f"<AlternateContent><Choice>{box}</Choice><Fallback>{box}</Fallback></AlternateContent>"
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as file:
        body = f"<p><r><t>Tom Hale</t></r><r>{twice}</r></p>"
        file.writestr("word/document.xml", f"<document><body>{body}</body></document>")
    assert cells(tmp_path / "a.docx") == [["Tom Hale"], ["Ann Lee"]]


def test_an_empty_attribute_is_as_good_as_none(tmp_path):
    row = '<row r=""><c r="A1" s="" t=""><v>12</v></c></row>'
    assert cells(xlsx_with(tmp_path / "a.xlsx", [row])) == [["12"]]


@pytest.mark.parametrize("spelt", [str.upper, lambda name: name.replace("/", "\\")])
def test_the_names_inside_a_workbook_may_be_spelt_otherwise(tmp_path, spelt):
    workbook, saved = Workbook(), io.BytesIO()
    workbook.active.append(["Ann Lee"])
    workbook.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as target:
        for name in source.namelist():
            target.writestr(spelt(name), source.read(name))
    assert cells(tmp_path / "a.xlsx") == [["Ann Lee"]]


@pytest.mark.parametrize("error", [-3, 1, 500])
def test_a_wrong_count_of_texts_in_an_old_workbook(tmp_path, error):
    sound = Path(__file__).parent / "data" / "cells.xls"
    data = bytearray(sound.read_bytes())
    position = data.index(b"\x09\x08\x10\x00\x00\x06\x05\x00")  # The workbook's first record.
    while (record := struct.unpack_from("<HH", data, position))[0] != 0xFC:  # The table of texts.
        position += 4 + record[1]
    struct.pack_into("<i", data, position + 8, struct.unpack_from("<i", data, position + 8)[0] + error)
    (tmp_path / "a.xls").write_bytes(data)
    assert cells(tmp_path / "a.xls") == cells(sound)
