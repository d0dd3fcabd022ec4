"""What each kind of part becomes, and what the build says of it."""

import io
import re
import zipfile

import pytest

from tests.moodle.cases import KIND_MARKS, KINDS
from tests.moodle.reading import Exported
from tests.support import issued


@pytest.fixture(scope="module")
def exported():
    return Exported(issued(KINDS))


def test_both_formats_have_these_types(exported):
    assert exported.backup.questions == exported.questions
    assert {key.removesuffix("-v1"): question.type for key, question in exported.questions.items()} == {
        "whole": "numerical",
        "long": "shortanswer",
        "residue": "numerical",
        "phase": "numerical",
        "word": "shortanswer",
        "formula": "multichoice",
        "bare-formula": "essay",
        "essay": "essay",
        "gaps": "cloze",
        "mixed": "essay",
    }


@pytest.mark.parametrize("problem", KIND_MARKS)
def test_marks(exported, problem):
    gaps = exported.questions[f"{problem}-v1"].inputs
    for response, credit in KIND_MARKS[problem]:
        earned = [gap.weight * gap.percent_of(typed) for gap, typed in zip(gaps, response, strict=True)]
        assert sum(earned) / sum(gap.weight for gap in gaps) == pytest.approx(100 * credit), response


def test_a_formula_is_chosen_among_its_mistakes(exported):
    [choice] = exported.questions["formula-v1"].inputs
    assert sorted((percent, feedback) for percent, _, feedback in choice.answers) == [
        (0, "The current falls."),
        (25, "That is for an endless time."),
        (100, ""),
    ]
    assert "Write a formula" not in exported.questions["formula-v1"].text


def test_an_essay_shows_its_key_only_to_the_teacher(exported):
    question = exported.questions["mixed-v1"]
    for words in (
        "200\xa0mA",
        "25 % of the points for 100",
        "Electrons hit",
        "Names the collisions",
        "[3/4]",
    ):
        assert words in question.guide and words not in question.text
    assert "Write a formula in terms of" in exported.questions["bare-formula-v1"].text


def test_the_student_is_told_how_to_answer(exported):
    assert "between −360 and 360" in exported.questions["phase-v1"].text
    assert "all the digits" in exported.questions["whole-v1"].text
    assert "decimal point" not in exported.questions["whole-v1"].text


def test_the_build_names_every_stand_in(exported):
    about = {warning.rpartition(": ")[2]: warning for warning in exported.warnings}
    expected = {
        "long.N, gaps.N.": "exact digits",
        "residue.h, phase.phi, gaps.phi.": "modulo",
        "word.name, gaps.name.": "listed spellings",
        "formula.q.": "chosen",
        "bare-formula, essay.": "essays",
        "mixed.": "every part by hand",
    }
    assert about.keys() == expected.keys()
    assert all(words in about[names] for names, words in expected.items())


def test_a_final_full_stop_is_accepted(exported):
    [word] = exported.questions["word-v1"].inputs
    assert [word.percent_of(text) for text in ("half wave dipole.", "dipole.", "dipole..")] == [100, 50, 0]


def test_a_rubric_is_given_in_points(exported):
    guide = exported.questions["essay-v1"].guide
    assert "Names the collisions [2]" in guide and "%" not in guide


def test_an_exam_can_ask_for_typed_formulas():
    record = issued(KINDS).model_copy(update={"typed_formulas": True})
    exported = Exported(record)
    question = exported.questions["formula-v1"]
    assert question.type == "essay" and "Write a formula in terms of" in question.text
    assert question.guide.count("25") == 1
    formats = re.findall(rb"<responseformat>(\w+)", exported.files["moodle.xml"])
    assert formats == [b"plain", b"plain", b"editor", b"plain"]


def test_a_formula_in_a_mixed_essay_names_its_variables():
    record = issued(KINDS)
    questions = {each.problem: each for each in record.variants[0].questions}
    parts = questions["formula"].parts + questions["essay"].parts
    mixed = questions["formula"].model_copy(update={"parts": parts})
    variant = record.variants[0].model_copy(update={"questions": (mixed,)})
    exported = Exported(record.model_copy(update={"variants": (variant,), "slots": ()}))
    assert "Write a formula in terms of" in exported.questions["formula-v1"].text


def test_the_quiz_has_the_exams_language(exported):
    with zipfile.ZipFile(io.BytesIO(exported.files["moodle-quiz.mbz"])) as backup:
        assert b"<lang>en</lang>" in backup.read("activities/quiz_1/module.xml")
