"""An item earns its points for whatever the paper accepts."""

import re
from decimal import Decimal

import pytest

from tests.canvas.cases import AWKWARD, exam, free_answers, parts
from tests.canvas.reading import Package, words
from tests.support import problem


def package(folder, *ask, **keys):
    return Package(exam(folder, [parts(*ask, **keys)]))


def test_every_key_of_the_course_is_the_papers(course):
    course = course.model_copy(update={"variants": course.variants[:3]})
    groups = iter(Package(course).groups)
    for questions in zip(*(variant.questions for variant in course.variants), strict=True):
        for same_part in zip(*(question.parts for question in questions), strict=True):
            for component in range(len(same_part[0].boxes) or 1):
                for part, item in zip(same_part, next(groups).items, strict=True):
                    if part.boxes:
                        check_band(part.boxes[component], item)
                    elif part.options:
                        assert item.right == [n for n, option in enumerate(part.options) if option.right]
                        for option, text in zip(part.options, item.choices, strict=True):
                            assert option.letter in (words(text)[0], words(text)[-1])
    assert next(groups, None) is None


def check_band(box, item):
    low, high = map(float, item.ranges[0])
    power = re.search("<b>(Give the answer in|Multiply|Увага|Помножте)", item.text)
    if not power:
        assert box.value - box.tolerance - 1e-4 <= low <= box.value - box.tolerance + 1e-11
        assert box.value + box.tolerance - 1e-11 <= high <= box.value + box.tolerance + 1e-4
        assert item.accepts(box.printed)
    assert all(end == round(end, 4) for ends in item.ranges for end in ends)


@pytest.mark.parametrize(
    ("part", "says", "right", "wrong"),
    [
        ({"answer": "x", "unit": "m"}, "Unit: m.", ["2.94", "3.06"], ["2.9399", "3.0601"]),
        ({"answer": "-x"}, "Tolerance: ±2 %.", ["-2.94", "-3.06"], ["3"]),
        ({"answer": "x * 1e-7", "unit": "F"}, "in µF, not in F", ["0.294", "0.306"], ["0", "0.31"]),
        ({"answer": "x * 1e-7", "unit": "mV/m"}, "in µV/m, not in mV/m", ["0.3"], ["0.0003"]),
        ({"answer": "x * 1e-7"}, "Multiply your answer by 10⁶", ["0.294", "0.306"], ["0", "0.31"]),
        ({"answer": "x * 1e-7", "unit": "m^2"}, "Multiply your answer by 10⁶", ["0.3"], ["0"]),
        ({"answer": "x * 1e20"}, "Multiply your answer by 10⁻¹⁸", ["294", "306"], ["307"]),
        ({"answer": "x / 10", "tolerance": 0}, "must be exact", ["0.3"], ["0.3001", "0.2999"]),
        ({"answer": "x^20", "type": "integer"}, "whole number", ["3486784401"], ["3486784400"]),
        ({"answer": "-x^40", "type": "integer"}, "whole number", [str(-(3**40))], [str(1 - 3**40)]),
        ({"answer": "x^2", "type": "integer", "modulo": 7}, "between −7 and 7", ["2", "-5", "9"], ["3"]),
        (
            {"answer": "x * 250 * pi / 180", "unit": "deg", "modulo": 360, "tolerance": 1},
            "between −360 and 360",
            ["29", "31", "-330", "750"],
            ["32", "210"],
        ),
    ],
)
def test_a_number_survives_four_decimals_and_a_float(tmp_path, part, says, right, wrong):
    [item] = package(tmp_path, part).items
    assert says.replace("µ", "μ") in item.words.replace("µ", "μ")
    assert [typed for typed in right + wrong if item.accepts(typed)] == right
    assert all(Decimal(repr(float(end))) == end == round(end, 4) for ends in item.ranges for end in ends)


def test_another_unit_and_a_period_are_said_at_build_time(tmp_path):
    made = package(tmp_path, {"answer": "x"}, {"answer": "x * 1e-7"}, {"answer": "x", "modulo": 10})
    assert made.warning("four decimals").endswith(": p.y2.")
    assert made.warning("one period").endswith(": p.y3.")


def test_only_a_mistake_with_full_credit_is_a_right_answer(tmp_path):
    mistakes = [
        {"answer": "-x", "credit": "50%", "feedback": "The sign."},
        {"answer": "2*x", "credit": "100%"},
    ]
    made = package(tmp_path, {"answer": "x", "mistakes": mistakes})
    [item] = made.items
    assert [item.accepts(typed) for typed in (3, 6, -3)] == [True, True, False]
    assert words(item.feedback["general_incorrect_fb"]).startswith(
        "If you got about −3: The sign. This answer earns 50 %"
    )
    assert made.warning("partial credit").endswith(": p.y1.")


def test_a_complex_number_is_two_items(tmp_path):
    real, imaginary = package(tmp_path, {"answer": "x - 4j", "type": "complex", "points": 3}).groups
    assert (real.points, imaginary.points) == (Decimal("1.5"), Decimal("1.5"))
    assert "real part" in real.items[0].words and real.items[0].accepts(3)
    assert "imaginary part" in imaginary.items[0].words and imaginary.items[0].accepts(-4)


def test_a_later_part_states_only_the_results_that_it_needs(tmp_path):
    made = package(tmp_path, {"answer": "x * 11"}, {"answer": "x * 13"}, {"answer": "y1 + 1"})
    first, second, third = (item.words for item in made.items)
    assert all(text.startswith("Given 3.") for text in (first, second, third))
    assert "33" not in first + second
    assert "a) Find 1. Answer: 33 b) Find 2. c) Find 3." in third
    assert made.warning("the same in every variant").endswith(": p.y1.")
    assert "time limit" in made.warning("one input")


def test_choices_keep_their_letters_and_feedback(tmp_path):
    options = {"options": {key: f"Text {key * 2}" for key in "abc"}, "shuffle": False}
    mistakes = [{"answer": "c", "feedback": "Nearly.", "credit": "25%"}]
    one, several = package(
        tmp_path, options | {"answer": "b", "mistakes": mistakes}, options | {"answer": ["a", "c"]}
    ).items
    assert (one.kind, one.right) == ("multiple_choice_question", [1])
    assert (several.kind, several.right) == ("multiple_answers_question", [0, 2])
    assert list(map(words, one.choices)) == ["A Text aa", "B Text bb", "C Text cc"]
    assert words(one.feedback["3_fb"]).startswith("Nearly. This answer earns 25 %")


def test_free_answers_get_their_stand_ins(tmp_path):
    made = Package(exam(tmp_path, [free_answers()]))
    choice, formula, word, essay = made.items
    assert [item.kind.removesuffix("_question") for item in made.items] == [
        "multiple_choice", "essay", "short_answer", "essay",
    ]  # fmt: skip
    [right] = choice.right
    assert re.search(r"frac\{3.*sin", choice.choices[right]) and len(choice.choices) == 4
    assert "Write a formula" in formula.words and "Write a formula" not in choice.words
    assert [word.accepts(typed) for typed in ("ohm’s law", "Loop", "belly", "node")] == [
        True,
        True,
        True,
        False,
    ]
    assert words(word.feedback["general_incorrect_fb"]).startswith(
        "If you wrote “node”: This answer earns 25 %"
    )
    assert made.warning("partial credit").endswith(": p.y1, p.y3.")
    assert re.search("A model answer.*The idea.*The formula", words(essay.feedback["general_fb"]))
    assert "model answer" not in essay.words
    assert made.warning("a choice between").endswith(": p.y1.")
    assert made.warning("essays").endswith(": p.y2, p.y4.")
    assert made.warning("spellings").endswith(": p.y3.")


def test_an_authors_text_stays_text(tmp_path):
    [item] = Package(exam(tmp_path, [problem(text="{{ x }} " + AWKWARD, title="<b> &")])).items
    assert "a < b & c ]]> <img src=x>" in item.words and "<img" not in item.text
    assert re.findall(r"\\\(.*?\\\)|\$\$", item.words) == [r"\(a < b\)"]


def test_a_text_that_canvas_would_drop_is_named(tmp_path):
    made = Package(exam(tmp_path, [problem(text="{{ x }} " + "& " * 3000)]))
    assert made.warning("drop the text").endswith(": p.y.")
