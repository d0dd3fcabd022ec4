"""The rules of carried answers, and of the bands that they are marked by."""

from generator.grading.marking import mark_question
from generator.subjects.registry import load_language
from tests.support import issued, problem

EN = load_language("en")


def verdicts(parts, *typed):
    return [mark.verdict for mark in mark_question(parts, typed, EN, 0.5)]


def parts_of(bank, *asks, **given):
    ask = [{"prompt": "?", **each} for each in asks]
    return issued(bank(problem(given=given, ask=ask))).variants[0].parts


def test_a_right_answer_may_be_carried_as_written_or_as_in_the_key(bank):
    parts = parts_of(
        bank,
        {"id": "a", "answer": "x", "tolerance": "10%"},
        {"id": "b", "answer": "x / 2"},
        {"id": "d", "answer": "a * b"},
        x=10,
    )
    assert verdicts(parts, "10.9", "7", "76.3") == ["correct", "wrong", "follow-through"]
    assert verdicts(parts, "10.9", "7", "70") == ["correct", "wrong", "follow-through"]
    assert verdicts(parts, "10.9", "7", "54.5") == ["correct", "wrong", "wrong"]


def test_an_answer_that_is_right_anyway_is_not_marked_as_carried(bank):
    parts = parts_of(bank, {"id": "a", "answer": "x"}, {"id": "b", "answer": "100 + a"}, x=1)
    [_, mark] = mark_question(parts, ["2", "102"], EN, 0.5)
    assert (mark.verdict, mark.credit) == ("correct", 1)


def test_a_carried_step_is_rounded_as_the_author_asks(bank):
    whole = {"n": {"formula": "a / 4", "round": 1}}
    parts = parts_of(bank, {"id": "a", "answer": "x"}, {"id": "b", "steps": whole, "answer": "10 * n"}, x=20)
    assert verdicts(parts, "13", "30") == ["wrong", "follow-through"]
    assert verdicts(parts, "13", "32.5") == ["wrong", "wrong"]


def test_a_zero_component_takes_its_tolerance_from_the_modulus(bank):
    parts = parts_of(bank, {"id": "z", "type": "complex", "answer": "x + j * 0"}, x=50)
    assert [verdicts(parts, typed) for typed in ("50 + j1", "50 - j1", "50 + j1.01")] == [
        ["correct"],
        ["correct"],
        ["partial"],
    ]
