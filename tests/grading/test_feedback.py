import shutil
import unicodedata

import pytest

from generator import build, grade
from generator.base.file_names import distinct
from generator.record import read_issued
from tests.grading.exams import FIXED_OHM, METAL, text_of
from tests.support import ROOT, cli_here, pdf_pages, write


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("feedback")
    out = build(write(root / "bank.yaml", [METAL, FIXED_OHM]), formats=["moodle"], out=root / "out").folder
    tables = [
        write(
            root / "a.csv", "id,name,1,2a,2b\n1001,Ann Lee,c,200,4.4\n1003,Cy,B,200," + "8" * 300 + " or so?"
        ),
        write(root / "b.csv", "id,name,1,2a,2b\n1002,ANN LEE,B,200,8.8"),
    ]
    grade(out, tables)
    return out / "instructor"


def test_a_sheet_has_a_line_for_each_part_and_no_solutions(results):
    text = text_of(results / "feedback" / "001-Ann-Lee-row2.html")
    assert "What to revise: Question 2 (points lost: 1.5) ; Question 1. Conductors" in text
    assert "1 Conductors Choose. c — cast lead B — pure silver 0 / 1" in text
    assert "2a Current? 200 200 mA 1 / 1" in text
    assert "2b Power? 4.4 8.8 W 0.5 / 2 A known mistake. No half for direct current." in text
    assert "Solution" not in text


def test_a_paper_full_of_mistakes_still_fits_one_page(tmp_path, any_engine):
    out = build("final", variants=1, seed="s", lang="uk", formats=["html"], out=tmp_path / "out").folder
    parts = read_issued(out / "instructor" / "issued.json").variants[0].parts
    answers = [f"{part.boxes[0].value * 10:.4g}" if part.boxes else "A" for part in parts]
    grade(out, write(tmp_path / "a.csv", f"{','.join(part.label for part in parts)}\n{','.join(answers)}"))
    [page] = pdf_pages(out / "instructor" / "feedback.pdf")
    assert page.count("порядок числа") >= 8


def test_a_feedback_template_of_an_earlier_release_still_works(exam, tmp_path):
    template = (
        '{% import "macros.html.j2" as m with context %}<body>{% for paper in papers %}'
        '{{ m.start(paper.response.row, "key") }}{{ scale.grade(paper) }} {{ paper.to_revise[0].lost }}'
        "{% call(part) m.solution(paper.response.variant.questions[0], 1) %}{{ paper.crops.get(part.label, '') }}"
        "{{ t('grading.yours') }} {{ paper.parts[part.label].typed }}{% endcall %}</section>{% endfor %}"
    )
    write(tmp_path / "house" / "feedback.html.j2", template)
    exam("variant,1a,1b\n1,200,4.4", templates=tmp_path / "house", feedback=True)
    text = text_of(exam.folder / "feedback" / "001-row2.html")
    assert text.startswith("1.50 1.5") and text.endswith("Your answer: 4.4") and "Solution" in text


def test_a_sheet_with_solutions_opens_with_the_score_and_what_to_revise(results, tmp_path):
    out = shutil.copytree(results.parent, tmp_path / "out")
    table = write(tmp_path / "a.csv", "id,name,1,2a,2b\n1001,Ann Lee,c,200,4.4")
    assert cli_here("grade", out, table, "--solutions", "--workers", 1).exit_code == 0
    sheet = text_of(out / "instructor" / "feedback" / "001-Ann-Lee-row2.html")
    opening, _, rest = sheet.partition("Which conducts")
    order = [
        "1.5 / 4",
        "What to revise",
        "Question 2",
        "No half for direct current.",
        "Question 1. Conductors",
    ]
    assert sorted(order, key=opening.index) == order
    assert "Your answer: c — cast lead" in rest and "Solution" in rest


def test_names_that_differ_in_case_get_their_own_sheets(results, any_engine):
    assert "4 / 4" in pdf_pages(results / "feedback" / "001-ANN-LEE-row2-2.pdf")[0]
    assert "1.5 / 4" in pdf_pages(results / "feedback" / "001-Ann-Lee-row2.pdf")[0]


@pytest.mark.parametrize(
    "twins", [("Йосип", unicodedata.normalize("NFD", "Йосип")), ("Strauß", "STRAUSS"), ("Işık", "IŞIK")]
)
def test_names_that_a_file_system_folds_together_are_numbered(twins):
    first, second = twins
    assert distinct([first, second, "Other"]) == [first, f"{second}-2", "Other"]


@pytest.mark.parametrize("width", [360, 1280])
def test_the_report_and_a_sheet_fit_the_screen(results, browser, width):
    page = browser.new_page(viewport={"width": width, "height": 700})
    for name in ("report.html", "feedback/001-Cy-row3.html"):
        page.goto((results / name).as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.locator(".total").bounding_box()["y"] < 100
    page.close()


def test_an_exam_in_the_users_own_language_is_graded_from_the_record_alone(tmp_path, bank):
    strings = tmp_path / "house" / "strings" / "pl"
    shutil.copytree(ROOT / "templates" / "strings" / "en", strings)
    grading = (strings / "grading.yaml").read_text(encoding="utf-8")
    write(strings / "grading.yaml", grading.replace("mean: Mean", "mean: Średnia"))
    out = build(
        bank(FIXED_OHM), lang="pl", templates=tmp_path / "house", formats=["html"], out=tmp_path / "o"
    ).folder
    shutil.rmtree(tmp_path / "house")
    grade(out, write(tmp_path / "a.csv", "1a,1b\n200,8.8"), feedback=False)
    assert "Średnia: 100 %" in text_of(out / "instructor" / "report.html")


def test_templates_written_for_the_first_release_still_work(exam, tmp_path):
    report = (
        "<body>{{ report.expected | round(1) | number }} {{ t('grading.coincidences') }}"
        "{% for paper, label, variants, chance in report.coincidences[:200] %}{{ label }}{% endfor %}"
        " {% for row in review %}{{ row | length }}{% endfor %}"
    )
    write(tmp_path / "house" / "report.html.j2", report)
    exam("variant,1a,1b\n1,200,x", templates=tmp_path / "house")
    assert text_of(exam.folder / "report.html").endswith("fit another variant 88")
