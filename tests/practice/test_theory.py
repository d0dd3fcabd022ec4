"""A bank's theory in the handout and in feedback."""

import pytest

from generator import build, grade
from generator.record import read_issued
from tests.grading.exams import text_of
from tests.support import cli_here, pdf_pages, problem, write


@pytest.fixture
def taught(tmp_path):
    waves = {"title": "Waves", "theory": "First this.\n\n### Then\n$v = f \\lambda$", "problems": [problem()]}
    write(
        tmp_path / "bank" / "1.yaml",
        waves | {"theory_figure": {"draw": "current(1, 4)", "caption": "A wire"}},
    )
    write(
        tmp_path / "bank" / "2.yaml", {"title": "Heat", "theory": "It flows.", "problems": [problem(id="q")]}
    )
    return tmp_path / "bank"


def test_a_handout_has_every_topic_with_its_figure_after_the_opening(taught, tmp_path, any_engine):
    assert cli_here("theory", taught, "--out", tmp_path / "a.pdf").exit_code == 0
    [page] = pdf_pages(tmp_path / "a.pdf")
    places = [page.index(words) for words in ("Waves", "First this.", "A wire", "Then", "Heat", "It flows.")]
    assert places == sorted(places)


def test_the_handout_of_an_exam_has_only_its_topics(taught, tmp_path):
    exam = write(tmp_path / "exam.yaml", {"banks": ["bank"], "questions": ["q"]})
    cli_here("theory", exam, "--out", tmp_path / "a.html")
    text = text_of(tmp_path / "a.html")
    assert "It flows." in text and "Waves" not in text


def test_feedback_names_the_theory_of_the_questions_that_lost_points(taught, tmp_path):
    out = build(taught, variants=1, formats=["html"], out=tmp_path / "out")
    key = out.folder / "instructor"
    right = read_issued(key / "issued.json").variants[0].parts[0].answer
    grade(out.folder, write(tmp_path / "a.csv", f"variant,1,2\n1,{right},-1"))
    [sheet] = (key / "feedback").glob("*.html")
    assert "Read the theory: Heat." in text_of(sheet)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({}, "have no theory"),
        ({"theory_figure": "resistance_curve"}, '"theory"'),
        ({"theory": "Take {{ x }}."}, 'unknown name "x"'),
        ({"theory": "$\\frac{1}$ and $\\nosuch$"}, "bank.yaml:"),
        ({"theory": "See.", "theory_figure": "current(-1, 1)"}, "figure cannot be shown"),
        ({"theory": "See.", "theory_figure": "current(1 / 0, 1)"}, "figure cannot be shown"),
    ],
)
def test_a_faulty_theory_is_reported(tmp_path, keys, said):
    bank = write(tmp_path / "bank.yaml", keys | {"problems": [problem()]})
    result = cli_here("theory", bank, "--out", tmp_path / "a.html")
    assert result.exit_code == 1 and said in result.stderr
    assert cli_here("check", bank, "--draws", 1).exit_code == bool(keys)
