"""A pile is scanned as it was handed in: with its question pages, formula sheets and blank backs."""

import re
import tarfile
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

from benchmarks.scanning import damage
from benchmarks.scanning.paper import printed_page
from generator import build
from generator.base.progress import Progress
from generator.record.page_codes import PageCode
from generator.scanning import locating, store
from generator.scanning.blank_pages import is_blank
from generator.workflow.build.job import run
from generator.workflow.build.request import Request
from tests.grading.exams import WHY
from tests.review.office import Office
from tests.scanning.exam import PROBLEMS, Exam
from tests.support import pdf_pages, problem, write

OWN_TEMPLATE = """{% import "macros.html.j2" as m with context %}<style>@page { margin: 3mm }</style>
{% for variant in variants %}{{ m.start(variant.variant) }}{{ t("sheet.units") }}
{% for question in variant.questions %}<div style="height: 140mm; background: black; color: white; break-inside: avoid">
{{ media.rich(question.text) }}</div>{% endfor %}</section>{% endfor %}"""


def code_on(pdf, page):
    (code, _), (other, _) = locating.find_all_codes(printed_page(pdf, page).reduce(3)).of_pages
    assert code == other
    return code


def test_the_text_of_a_code_never_changes():
    assert PageCode.parse("DPABCDEFG2012C030B02") == PageCode("ABCDEFG2", 300, 3, 11, 2)


@pytest.mark.parametrize(
    ("engine", "template"),
    [
        ("weasyprint", None),
        ("weasyprint", OWN_TEMPLATE),
        ("browser", None),
        pytest.param("browser", OWN_TEMPLATE, marks=pytest.mark.slow),
    ],
)
def test_each_code_names_the_questions_that_begin_on_its_page(tmp_path, request, engine, template):
    request.getfixturevalue("browser_path" if engine == "browser" else engine)
    problems = [problem(id=f"p{n}", text=f"Topic{n} has {{{{ x }}}}." + "\n\nMore." * 14) for n in (1, 2, 3)]
    source, out = write(tmp_path / "bank.yaml", problems), tmp_path / "out"
    own = write(tmp_path / "own/worksheets.html.j2", template).parent if template else None
    run(
        Request(source, formats=["pdf"], out=out, pdf_engine=engine, answer_sheets=True, templates=own),
        Progress(),
    )
    pdf = out / "students/worksheets.pdf"
    texts = pdf_pages(pdf)[:-2]
    assert "in its box" not in texts[0] and "Topic3" not in texts[0]
    for number, text in enumerate(texts, 1):
        code = code_on(pdf, number)
        named = [code.questions_before + 1 + index for index in range(code.questions_here)]
        assert (code.number, named) == (number, list(map(int, re.findall(r"Topic(\d)", text))))


def test_with_answer_sheets_a_worksheet_has_no_other_place_for_answers(tmp_path):
    write(tmp_path / "bank.yaml", [*PROBLEMS, WHY])
    places = ('class="box', 'class="area', "in its box", "Write a complex number")
    for has_sheets in (False, True):
        exam = {
            "title": "T",
            "banks": ["bank.yaml"],
            "questions": ["numbers", "why"],
            "answer_sheets": has_sheets,
        }
        build(write(tmp_path / "exam.yaml", exam), formats=["html"], out=tmp_path / "out")
        page = (tmp_path / "out/students/worksheets.html").read_text(encoding="utf-8")
        assert {place in page for place in places} == {not has_sheets}
        assert page.count("Write every answer on the answer sheet") == has_sheets


def test_a_pile_is_kept_upright_however_it_was_pictured(exam):
    front, back = (printed_page(exam.pdf, number) for number in (5, 6))
    scribbled = front.copy()
    ImageDraw.Draw(scribbled).rectangle((0, 3100, 600, 3508), fill=40)
    pictures = [
        damage.photo(front, 1),
        damage.black_and_white(scribbled).rotate(90, expand=True),
        damage.showing_through(back, front, 0.3).reduce(2).rotate(180),
        damage.showing_through(printed_page(exam.pdf, 8), printed_page(exam.pdf, 7), 0.3).reduce(2),
    ]
    report = exam.scan(*(exam.save(f"{index}.png", each) for index, each in enumerate(pictures)))
    assert str(report.summary).startswith("0 pages read, 3 question pages kept, 1 blank.")
    assert [warning.code for warning in report.warnings] == ["scan.missing"]
    pages = exam.pile.pages[:3]
    assert [(page.variant, page.number, page.questions) for page in pages] == [(2, 1, (1, 2))] * 2 + [
        (2, 2, ())
    ]
    for page in pages:
        with Image.open(store.page_folder(exam.instructor, page.id) / store.PICTURE) as kept:
            _, outline = locating.find_all_codes(kept).of_pages[0]
            assert outline[0][1] > 0.75 * kept.height and outline[0][0] < outline[1][0]


def test_a_back_is_blank_whatever_its_handling_until_it_has_one_stroke():
    back = Image.new("L", (2480, 3508), 255)
    handled = damage.shadowed(damage.stapled(damage.folded(damage.dusty(back)))).reduce(3)
    assert is_blank(handled, 0)
    ImageDraw.Draw(handled).line([(200, 300), (208, 300), (202, 314)], fill=60)
    assert not is_blank(handled, 0)


def test_a_reprint_a_single_and_a_later_build_carry_the_same_code(exam):
    code = code_on(exam.pdf, 5)
    exam.build(roster=write(exam.root / "roster.txt", "Al New\nAnn Lee\nBob Ray\nCy Fox\n"), formats=["html"])
    exam.build(only=[2, 4], split=True)
    assert code_on(exam.folder / "students/individual/002-Bob-Ray.pdf", 1) == code
    late = printed_page(exam.folder / "students/worksheets-only-2-4.pdf", 5).reduce(3)
    exam.scan(exam.save("late.png", late))
    assert [(page.status, page.variant) for page in exam.pile.pages] == [("questions", 4)]
    exam.build(seed="2", force=True, formats=["html"])
    assert [page.status for page in exam.pile.pages] == ["foreign"]


def test_a_folder_of_the_release_6182211_is_reprinted_with_codes(tmp_path, any_engine):
    with tarfile.open(Path(__file__).parents[1] / "review/reviewed-by-6182211.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    exam = Exam(tmp_path)
    exam.build(only=[2])
    code = code_on(exam.folder / "students/worksheets-only-2.pdf", 1)
    assert code == PageCode(exam.issued.answer_sheets[1].edition, 2, 1, 0, 3)


def test_a_second_scan_counts_only_what_is_left(exam):
    paper = exam.paper().fill({"2a": exam.right_letter("2a")})
    for label in ("2b", "2c", "2d"):
        paper.mark(label, "A", "filled")
    pile = [
        exam.save("ann.png", paper.picture.reduce(2)),
        exam.save("bob.png", exam.paper(2).picture.reduce(2)),
    ]
    first = exam.scan(*pile)
    assert "1 accepted, 3 to confirm, 8 to glance at, 12 on empty" in str(first.summary)
    assert "scan.empty-sheet" in [warning.code for warning in first.warnings]
    Office(exam.root).review().post(action="absent").post(text="A").post(text="A").go("/glance").post()
    assert str(exam.scan(*pile).summary).splitlines() == [
        "1 page read, 1 set aside.",
        "12 answers: 1 accepted, 10 reviewed, 1 to confirm, 0 to glance at.",
    ]
