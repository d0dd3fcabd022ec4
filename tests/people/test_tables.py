"""Each format gives what was typed, and a file past a limit is refused by its name."""

import struct
import zipfile
from pathlib import Path

import docx
import pytest

from generator import QuizError
from generator.people.roster.reading import read_roster
from generator.people.tables import read_tables
from tests.people.cases import read_responses
from tests.people.workbooks import ods_with, text_row, xlsx_with
from tests.support import write

DATA = Path(__file__).parent / "data"
TYPED = {
    "text": "Мар’яна  Ґалаґан",
    "number": "0.000123456789",  # shown as 0.00
    "id": "00017",  # 17 in the format 00000
    "per cent": "85.5%",  # shown as 86%
    "imaginary": "-j470",  # =-J470
    "complex": "-20+j55",  # =-20+J55
    "sum": "5",  # =2+3
    "copied": "Мар’яна  Ґалаґан",  # =+B1
    "empty": "",  # =IF(B2>0,"","x")
    "error": "#DIV/0!",
}
"""The first two columns of `data/cells.*`, one workbook that LibreOffice saved in three formats."""


def cells_of(path):
    [table], _ = read_tables(path)
    return [row.cells for row in table.rows]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_gives_what_was_typed(suffix):
    (shown, hidden), _ = read_tables(DATA / f"cells.{suffix}")
    found = {row.cell(0): row.cell(1) for row in shown.rows}
    assert {what: found[what] for what in TYPED} == TYPED
    assert found["date"].startswith("2026-05-01")
    assert shown.rows[-1] == (20, ["after a gap", "", "", "7", "7"])
    assert [(each.source.sheet, each.is_hidden) for each in (shown, hidden)] == [
        ("ЕМ-21", False),
        ("old", True),
    ]


def test_formulas_as_excel_stores_them(tmp_path, exam_for):
    cells = '<c><v>1</v></c><c><f>-J470</f><v>0</v></c><c t="str"><f>T(Z1)</f><v></v></c><c><f>2*3</f></c>'
    path = xlsx_with(tmp_path / "a.xlsx", [text_row(1, "variant", "1a", "1b", "2"), f"<row>{cells}</row>"])
    [response], _ = read_responses(path, exam_for(None))
    assert response.answers == {"1a": "-j470", "1b": "", "2": "=2*3"}


def test_a_list_in_a_word_document(tmp_path):
    document = docx.Document()
    document.add_paragraph("Список групи ЕМ-21")
    table = document.add_table(0, 3)
    for texts in [("№", "ПІБ", "Залікова"), ("1", "Лис Ія", "24017"), ("2", "Швець\nЛіна", "24018")]:
        for cell, text in zip(table.add_row().cells, texts, strict=True):
            cell.text = text
    document.save(tmp_path / "r.docx")
    students = read_roster(tmp_path / "r.docx").students
    assert [(each.name, each.id) for each in students] == [("Лис Ія", "24017"), ("Швець Ліна", "24018")]


def test_merged_cells_of_a_web_page_shift_no_column(tmp_path):
    page = """<table>
        <tr><td rowspan=2>Name<td colspan=2>1<td rowspan=2>2<td>3
        <tr><td>a<td>b<td>c
        <tr><td rowspan=9>Ann Lee<td>5<td>6<td>7<td>8
        </table><table><tr><td>Bob Ray<td>9</table>"""
    assert cells_of(write(tmp_path / "a.html", page)) == [
        ["Name", "1", "", "2", "3"],
        ["", "a", "b", "", "c"],
        ["Ann Lee", "5", "6", "7", "8"],
        ["Bob Ray", "9"],
    ]


def test_a_row_in_word_that_starts_further_right(tmp_path):
    row = '<tr><trPr><gridBefore val="2"/></trPr><tc><p><r><t>Ann Lee</t></r></p></tc></tr>'
    with zipfile.ZipFile(tmp_path / "r.docx", "w") as archive:
        archive.writestr("word/document.xml", f"<document><body><tbl>{row}</tbl></body></document>")
    assert cells_of(tmp_path / "r.docx") == [["", "", "Ann Lee"]]


def test_a_zipped_csv_file(tmp_path):
    with zipfile.ZipFile(tmp_path / "form.zip", "w") as archive:
        archive.writestr("Form.csv", "a,b\n1,2")
    assert cells_of(tmp_path / "form.zip") == [["a", "b"], ["1", "2"]]


@pytest.mark.parametrize(
    ("name", "code_page"), [("Zoë Müller", "cp1252"), ("José Peña", "cp1252"), ("Paweł Dąbek", "cp1250")]
)
def test_a_latin_code_page_is_a_guess_that_is_shown(tmp_path, name, code_page):
    (tmp_path / "r.csv").write_bytes(f"name\n{name}".encode(code_page))
    [student], [warning], *_ = read_roster(tmp_path / "r.csv")
    assert student.name == name and name.replace(" ", ", ") in str(warning)


@pytest.mark.parametrize("text", ["Лис Ія", "5 кОм", "3 мА ± 1 °С", "б", "ПIБ, Rвх, МГц", "20 °C"])
def test_a_few_letters_in_windows_1251_need_no_warning(tmp_path, text):
    (tmp_path / "a.csv").write_bytes(f"answer;other\n{text};1".encode("cp1251"))
    [table], warnings = read_tables(tmp_path / "a.csv")
    assert (table.rows[1].cell(0), warnings) == (text, [])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Мельник Оксана\nТкачук Назар".encode("koi8-u"), "Save it as UTF-8"),
        ("Мельник Оксана\nТкачук Назар".encode("cp866"), "Save it as UTF-8"),
        ("王小明\n欧阳娜娜".encode("gbk"), "Save it as UTF-8"),
        (b"%PDF-1.7", "not a table"),
        (b"name\x01\x02\x03", "not a table"),
        ((DATA / "cells.xlsx").read_bytes()[:3000], "damaged"),
        ((DATA / "cells.xls").read_bytes()[:3000], "damaged|not a workbook"),
    ],
    ids=["KOI8", "DOS", "GBK", "PDF", "binary", "half an xlsx", "half an xls"],
)
def test_a_file_that_cannot_be_read(tmp_path, content, words):
    (tmp_path / "r.csv").write_bytes(content)
    with pytest.raises(QuizError, match=words):
        read_tables(tmp_path / "r.csv")


@pytest.mark.parametrize("content", [bytes(range(255, -1, -1)) * 8, b"\x98\xff\xfe junk", b"\x01\x02\x03"])
def test_junk_with_the_name_of_a_workbook_is_called_damaged(tmp_path, content):
    (tmp_path / "r.xlsx").write_bytes(content)
    with pytest.raises(QuizError, match="workbook is damaged"):
        read_tables(tmp_path / "r.xlsx")


def test_empty_formatted_rows_do_not_count(tmp_path):
    empty = (f'<row r="{n}" s="1"><c r="A{n}" s="1"/></row>' for n in range(2, 100_000))
    path = xlsx_with(tmp_path / "a.xlsx", [text_row(1, "first"), "".join(empty), text_row(100_000, "last")])
    assert cells_of(path) == [["first"], ["last"]]


def test_only_filled_columns_count(tmp_path):
    assert cells_of(write(tmp_path / "a.csv", "a,b" + "," * 16_000))[0][:3] == ["a", "b", ""]
    with pytest.raises(QuizError, match="limit of 2000 columns"):
        read_tables(write(tmp_path / "a.csv", "a,b" + "," * 16_000 + "c"))


def test_a_workbook_that_unpacks_to_gigabytes(tmp_path):
    data = bytearray(xlsx_with(tmp_path / "a.xlsx", []).read_bytes())
    size_of_the_first_file = data.index(b"PK\x01\x02") + 24
    struct.pack_into("<I", data, size_of_the_first_file, 3_000_000_000)
    (tmp_path / "a.xlsx").write_bytes(data)
    with pytest.raises(QuizError, match="limit of 500 MB when unpacked"):
        read_tables(tmp_path / "a.xlsx")


def test_a_row_that_never_ends(tmp_path):
    with pytest.raises(QuizError, match="limit of 8 MB in one row"):
        read_tables(xlsx_with(tmp_path / "a.xlsx", [text_row(1, "x" * 9_000_000)]))


@pytest.mark.parametrize("length", [40_000, 200_000])
def test_a_cell_that_is_too_long(tmp_path, length):
    text = "9" * length
    workbook = xlsx_with(tmp_path / "a.xlsx", [text_row(1, "name"), text_row(2, text)])
    for path in (workbook, write(tmp_path / "a.csv", f"name\n{text}")):
        with pytest.raises(QuizError, match=r":2: a cell .* limit of 32767 characters"):
            read_tables(path)


@pytest.mark.parametrize(
    ("rows", "columns", "limit"),
    [(10**9, 1, "50000 rows"), (1, 10**9, "2000 columns"), (10**9, 2000, "1000000 cells")],
)
def test_a_cell_that_is_repeated_without_end(tmp_path, rows, columns, limit):
    cell = f'<table-cell number-columns-repeated="{columns}"><p>x</p></table-cell>'
    path = ods_with(tmp_path / "a.ods", f'<table-row number-rows-repeated="{rows}">{cell}</table-row>')
    with pytest.raises(QuizError, match=f"limit of {limit}"):
        read_tables(path)
