"""The printed sheets, held against what `issued.json` says of them."""

import numpy as np
import pytest
import zxingcpp

import generator
from benchmarks.scanning.paper import PX_PER_MM, printed_page
from generator import QuizError
from generator.base.progress import Progress
from generator.exports.answer_sheets.layout import lay_out
from generator.scanning.stored_pages import known_sheets
from generator.workflow.build.job import run
from generator.workflow.build.request import Request
from tests.scanning.exam import PROBLEMS
from tests.support import issued, pdf_pages, problem, record_in, write


def codes_on(pdf, page):
    return sorted(code.text for code in zxingcpp.read_barcodes(printed_page(pdf, page).reduce(3)))


def assert_printed_as_recorded(pdf, sheet):
    page = np.asarray(printed_page(pdf, sheet["pdf_page"]))
    for field in sheet["fields"]:
        for left, top, width, height in field["cells"]:
            x0, y0, x1, y1 = (round(edge * PX_PER_MM) for edge in (left, top, left + width, top + height))
            assert page[y0 + 4 : y1 - 4, x0 + 4 : x1 - 4].min() == 255
            for y in (y0, y1):
                assert page[y - 1 : y + 2, x0:x1].min(axis=0).max() < 200
            for x in (x0, x1):
                assert page[y0:y1, x - 1 : x + 2].min(axis=1).max() < 200


def test_each_variant_has_a_leaf_of_its_own(exam):
    sheets, pages = record_in(exam.folder)["answer_sheets"], pdf_pages(exam.pdf)
    assert [(sheet["variant"], sheet["pdf_page"]) for sheet in sheets] == [(1, 3), (2, 7), (3, 11)]
    assert "Bob Ray" in pages[6] and "Answer sheet" in pages[6] and pages[7] == ""
    roles = [field["role"] for field in sheets[0]["fields"] if field["label"] in ("1a", "1d", "2a")]
    assert roles == [
        "number",
        "exponent",
        "free",
        "re",
        "re-exponent",
        "im",
        "im-exponent",
        "free",
        "options",
        "free",
    ]
    assert_printed_as_recorded(exam.pdf, sheets[1])


@pytest.mark.parametrize(("engine", "needs"), [("weasyprint", "weasyprint"), ("browser", "browser_path")])
def test_many_parts_run_over_two_leaves_of_letter(tmp_path, request, engine, needs):
    request.getfixturevalue(needs)
    write(tmp_path / "bank.yaml", [*PROBLEMS, problem(), problem("2 * x", id="q")])
    source = write(
        tmp_path / "exam.yaml",
        {
            "title": "T",
            "banks": ["bank.yaml"],
            "paper": "Letter",
            "answer_sheets": True,
            "questions": ["numbers", "choices", "p", "q"],
        },
    )
    run(Request(source, formats=["pdf"], out=tmp_path / "out", pdf_engine=engine), Progress())
    first, second = record_in(tmp_path / "out")["answer_sheets"]
    labels = list(dict.fromkeys(field["label"] for sheet in (first, second) for field in sheet["fields"]))
    assert labels == ["1a", "1b", "1c", "1d", *(f"2{letter}" for letter in "abcdefgh"), "3", "4"]
    assert second["pdf_page"] == first["pdf_page"] + 2
    assert_printed_as_recorded(tmp_path / "out/students/worksheets.pdf", first)
    assert (
        "Answer sheet 2 of 2" in pdf_pages(tmp_path / "out/students/worksheets.pdf")[second["pdf_page"] - 1]
    )


def test_fields_reveal_nothing_of_size_or_sign(bank):
    records = [issued(bank(problem(answer))) for answer in ("x", "-x * 1.234e-9", "x * 1.234e12")]
    first, *others = (lay_out(record, record.variants[0])[0].fields for record in records)
    assert others == [first, first]


def test_combs_do_not_count_the_digits_of_a_whole_number(bank):
    records = [issued(bank(problem(answer, part={"type": "integer"}))) for answer in ("10^8", "-10^11")]
    first, second = (lay_out(record, record.variants[0])[0].fields for record in records)
    assert first == second and len(first[0].cells) == 13


def test_a_reprint_and_a_single_carry_the_same_codes(exam):
    before, codes = record_in(exam.folder), codes_on(exam.pdf, 7)
    exam.build(only=[2], split=True)
    assert len(set(codes)) == 4 and record_in(exam.folder) == before
    assert codes_on(exam.folder / "students/worksheets-only-2.pdf", 3) == codes
    assert codes_on(exam.folder / "students/individual/002-Bob-Ray.pdf", 3) == codes


def test_a_late_student_changes_no_sheet(exam):
    before = record_in(exam.folder)["answer_sheets"]
    exam.build(formats=["html"])
    assert record_in(exam.folder)["answer_sheets"] == before
    exam.build(roster=write(exam.root / "roster.txt", "Al New\nAnn Lee\nBob Ray\nCy Fox\n"))
    after = record_in(exam.folder)["answer_sheets"]
    assert after[:3] == before and after[3]["pdf_page"] == 15


def test_a_sheet_from_before_an_added_part_is_still_read(exam):
    picture = exam.paper().fill({"2h": "C"}).picture.reduce(2)
    numbers, choices = PROBLEMS
    added = {"id": "e", "prompt": "More.", "answer": "3 * a"}
    write(exam.root / "bank.yaml", [numbers | {"ask": [*numbers["ask"], added]}, choices])
    exam.build(formats=["html"])
    readings = exam.read(picture)
    assert readings["2h"].text == "C" and "1e" not in readings


def test_a_sheet_with_another_students_name_is_no_longer_known(exam):
    ann = exam.issued.answer_sheets[0].edition
    exam.build(
        roster=write(exam.root / "roster.txt", "Bob Ray\nAnn Lee\nCy Fox\n"), force=True, formats=["html"]
    )
    assert ann not in {sheet.edition for sheet in known_sheets(exam.issued)}


def test_an_issued_exam_gains_sheets_and_keeps_all_else(bank, tmp_path, any_engine):
    source, out = bank(problem()), tmp_path / "out"
    generator.build(source, formats=["moodle"], out=out)
    before = record_in(out)
    with pytest.raises(QuizError, match="no answer sheets to reprint"):
        generator.build(source, out=out, only=[1], answer_sheets=True)
    built = generator.build(source, formats=["pdf"], out=out, answer_sheets=True)
    after = record_in(out)
    assert after.pop("answer_sheets")[0]["pdf_page"] == 3
    assert after | {"seal": ""} == before | {"seal": ""}
    assert (out / "instructor/moodle.xml").exists() and not built.warnings
