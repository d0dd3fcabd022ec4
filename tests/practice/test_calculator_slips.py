"""Both markers name a calculator's slips, and the right component of a complex number."""

from math import asin, cos, degrees, log, log10, pi, radians, sin

import pytest

from generator.grading.marking import mark_question
from generator.record import Issued
from generator.subjects.registry import load_language
from generator.workflow.build.changes import first_change, prints_the_same
from tests.practice.markers import FOLLOW_CREDIT, marks_in_browser
from tests.support import issued, problem, write

KL = 2 * pi * 0.3
GIVEN = {"x": 0.3, "theta": {"value": 50, "unit": "deg"}, "n": 400}
# The part, what the student types, and the cause. Each number is worked out here as a calculator would.
CASES = [
    ({"answer": "2 / sin(kl)"}, 2 / sin(radians(KL)), "degree_mode"),
    ({"answer": "2 / sin(kl)"}, 2 / sin(degrees(KL)), "radian_mode"),
    ({"answer": "2 / sin(kl)"}, 77, ""),
    ({"answer": "cos(kl * cos(theta))"}, cos(radians(KL * cos(radians(50)))), "degree_mode"),
    ({"answer": "cos(kl * cos(theta))"}, cos(KL * cos(50)), "radian_mode"),
    ({"answer": "x * asin(x)"}, 0.3 * degrees(asin(0.3)), "degree_mode"),
    ({"answer": "asin(x)", "unit": "deg"}, asin(0.3), "radians"),
    ({"answer": "wave_impedance(n, 1)", "unit": "ohm"}, 276 * log(400) - 120, "ln_for_lg"),
    ({"answer": "3 * ln(n)"}, 3 * log10(400), "lg_for_ln"),
]


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    parts = [part for part, _, _ in CASES] + [{"type": "complex", "answer": "n + j * log10(n)"}]
    problems = [
        problem(given=GIVEN, part=part, steps={"kl": "2 * pi * x"}, id=f"p{index}")
        for index, part in enumerate(parts)
    ]
    return issued(write(tmp_path_factory.mktemp("slips") / "bank.yaml", problems))


def test_both_markers_name_the_slip_and_give_nothing_for_it(browser, record):
    *real, complex_one = record.variants[0].questions
    tries = [(question, f"{typed:.4e}") for question, (_, typed, _) in zip(real, CASES, strict=True)]
    expected = [("wrong", 0, cause, "") for _, _, cause in CASES]
    tries += [(complex_one, "400+j5.991"), (complex_one, "77+j2.602")]
    expected += [("partial", 0.5, "ln_for_lg", "real"), ("partial", 0.5, "", "imaginary")]
    english = load_language("en")
    on_paper = [
        mark_question(each.parts, [typed], english, FOLLOW_CREDIT)[0]._asdict() for each, typed in tries
    ]
    on_page = [
        marks[0] for marks in marks_in_browser(browser, english, [(q, [[typed]]) for q, typed in tries])
    ]
    for marks in (on_paper, on_page):
        assert [(m["verdict"], m["credit"], m["cause"], m["component"]) for m in marks] == expected


def test_a_record_without_slips_is_continued_and_its_files_stay_right(record):
    data = record.model_dump()
    removed = [each["parts"][0]["boxes"][0].pop("slips", None) for each in data["variants"][0]["questions"]]
    older = Issued.model_validate(data)
    assert any(removed) and first_change(older, record) is None and prints_the_same(older, record)
    data["variants"][0]["questions"][0]["text"] = "Other words."
    assert not prints_the_same(Issued.model_validate(data), record)
