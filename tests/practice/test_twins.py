"""The page's marker and the grader's give the same marks."""

import random

import pytest

from generator.grading.marking import mark_question
from generator.subjects.registry import load_language
from tests.kinds.cases import CASES, questions, rules, students
from tests.practice.markers import FOLLOW_CREDIT, marks_in_browser
from tests.support import issued, problem


def differences(browser, language, jobs):
    """Also gives the verdicts, so that a test can show that it met them all."""
    tries = [(question, typed) for question, each in jobs for typed in each]
    found, verdicts = [], set()
    for (question, typed), on_page in zip(tries, marks_in_browser(browser, language, jobs), strict=True):
        marks = mark_question(question.parts, typed, language, FOLLOW_CREDIT, statement=question.text)
        for part, mark, twin in zip(question.parts, marks, on_page, strict=True):
            fields = ["verdict", "credit", "cause", "symbol", "component", *(["read"] if part.space else [])]
            verdicts.add(mark.verdict)
            if any(getattr(mark, field) != twin[field] for field in fields):
                found.append((question.problem, typed, mark, twin))
    return found, verdicts


def damaged(text, chance):
    cut = chance.randrange(len(text) + 1)
    extra = chance.choice([*" ,.-/()j²½'=^e0kxмπ|!", "", "", "sin", "10^"])
    return text[:cut] + extra + text[cut + chance.randrange(2) :]


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_they_agree_on_the_tables_whole_and_damaged(browser, lang):
    """The grader's marks are compared with the tables in tests/kinds, so the page's marker passes them too."""
    chance = random.Random(2)
    jobs = [
        (case.question, [[case.typed], [damaged(case.typed, chance)], [damaged(case.typed, chance)]])
        for case in CASES
    ]
    jobs = [job for job, case in zip(jobs, CASES, strict=True) if case.language == lang]
    found, verdicts = differences(browser, load_language(lang), jobs)
    assert found == [] and {"correct", "wrong", "mistake", "unreadable"} <= verdicts


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_they_agree_on_students_answers(browser, lang):
    chance = random.Random(3)
    jobs = [
        (question, [[typed], [damaged(typed, chance)]])
        for own, question, typed, _ in students()
        if own == lang
    ]
    jobs += [
        (question, [[typed], [damaged(typed, chance)]]) for question, typed, *_ in rules() if lang == "en"
    ]
    found, verdicts = differences(browser, load_language(lang), jobs)
    assert found == [] and {"correct", "wrong", "unreadable"} <= verdicts


def test_they_agree_on_hostile_formulas(browser):
    texts = [
        "9^" * 99 + "9",
        "(" * 99 + "x" + ")" * 99,
        "x+" * 5000,
        "x" + "!" * 199,
        "1/2x" * 50,
        "sin" * 60 + "x",
    ]
    found, verdicts = differences(
        browser, load_language("en"), [(questions("en")["slope"], [[each] for each in texts])]
    )
    assert (found, verdicts) == ([], {"unreadable"})


def typed_answer(part, scale, chance):
    if part.options:
        letters = [option.letter for option in part.options]
        return "".join(chance.sample(letters, chance.choice([1, 2]) if part.several else 1))
    if part.space:
        return chance.choice([part.answer, f"2({part.answer})", damaged(part.answer, chance)])
    values = [chance.choice([box, box, box, *box.mistakes]).value * scale for box in part.boxes]
    style = chance.choice([".4g", ".3e", ",.2f"])
    text = "+j".join(format(value, style) for value in values).replace("+j-", " − j")
    text = text.replace(".", chance.choice(".,")).replace("e", chance.choice(["e", "·10^", "х10^"]))
    lead = chance.choice(["", "", "x = ", "≈"])
    text = lead + text + chance.choice(["", "", f" {part.unit}", " кОм", "mv", " дБ", "°", "см", "%"])
    return damaged(text, chance) if chance.random() < 0.2 else text


@pytest.mark.slow
def test_they_agree_on_the_course(browser, course):
    chance = random.Random(1)
    jobs = [
        (
            question,
            [[typed_answer(part, scale, chance) for part in question.parts] for scale in (1, 1.021, 1.5)],
        )
        for variant in course.variants[:3]
        for question in variant.questions
    ]
    found, verdicts = differences(browser, load_language(course.language), jobs)
    assert found == []
    assert verdicts >= {"correct", "partial", "follow-through", "mistake", "wrong", "unreadable"}


def test_they_carry_an_answer_through_every_function(browser, bank):
    calls = (
        "floor(a) ceil(a) mod(a,2) cbrt(a) log2(a) sinh(a) cosh(a) tanh(a/4) atan2(a,2) factorial(round(a))"
    )
    calls += (
        " sum(a,1) mean(a,1) stdev(a,1,2) Si(a) Ci(4*a) sign(a-3) im(conj(sin(a+j))) re((a+j)^j) abs(ln(a+j))"
    )
    ask = [
        {"id": "a", "answer": "x"},
        *({"id": f"p{n}", "answer": call} for n, call in enumerate(calls.split())),
    ]
    ask = [{"prompt": "?", "tolerance": "0.2%", **each} for each in ask]
    key, carried = (
        issued(bank(problem(given={"x": x}, ask=ask))).variants[0].questions[0] for x in (2.25, 3.75)
    )
    [marks] = marks_in_browser(
        browser, load_language("en"), [(key, [[str(part.answer) for part in carried.parts]])]
    )
    assert [mark["verdict"] for mark in marks] == ["wrong"] + ["follow-through"] * len(calls.split())
