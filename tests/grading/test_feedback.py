import shutil
import unicodedata

import pytest

from generator import build, grade
from generator.exports.names import distinct
from tests.grading.exams import FIXED_OHM, METAL, text_of
from tests.support import ROOT, pdf_pages, write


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


def test_a_sheet_opens_with_the_score_and_what_to_revise(results):
    opening, _, rest = text_of(results / "feedback" / "001-Ann-Lee-row2.html").partition("Which conducts")
    order = [
        "1.5 / 4",
        "What to revise",
        "Question 2",
        "No half for direct current.",
        "Question 1. Conductors",
    ]
    assert sorted(order, key=opening.index) == order
    assert "Your answer: c — cast lead" in rest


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
