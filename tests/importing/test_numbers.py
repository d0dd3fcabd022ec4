"""Numerical and calculated questions. The expected numbers are worked out by hand, by PHP's rules."""

import math

import pytest

from generator import build, grade
from generator.importing.questions import Dataset, Question, Unusable
from generator.importing.wildcards import Wildcards
from tests.importing.sources import answer, datasets, imported, leaves, question, quiz, text, units
from tests.support import write


def wildcards():
    columns = {"a": (-3, 2), "b c": (6.5, -7.5), "lambda": (1, 1)}
    own = tuple(Dataset(name, items, False, None, None, 0) for name, items in columns.items())
    return Wildcards([Question("calculated", "", None, datasets=own)], [])


@pytest.mark.parametrize(
    ("php", "expected"),
    [
        ("-{a}**2", [-9, -4]),
        ("pow(-{a}, 2)", [9, 4]),
        ("2**3**2 + 2**-1", [512.5, 512.5]),
        ("pow(pow(2, 3), 2)", [64, 64]),
        ("12/({a}*2) - (1 - {a})", [-6, 4]),
        ("{b c} % {a}", [0, -1]),
        ("fmod({b c}, {a})", [0.5, -1.5]),
        ("1/fmod({b c}, {a})", [2, -2 / 3]),
        ("{a} > 0 ? 1 : ({a} == -3 ? 5 : 6)", [5, 1]),
        ("({a} > 0) * 5 + !{lambda}", [0, 5]),
        ("{a} - 2 ? 7 : 8", [7, 8]),
        ("ROUND({b c})", [7, -8]),
        ("log(8, 2) + log(81, 3) + log(exp(1))", [8, 8]),
        ("90 / deg2rad(90) * pi() + rad2deg(atan(1))", [225, 225]),
        ("2 * expm1(log1p(3))", [6, 6]),
        ("asinh(sinh({a})) + acosh(cosh(1)) + 2 / atanh(tanh(0.5))", [2, 7]),
        ("010 + 1E3 + .5", [1008.5, 1008.5]),
        ("1 / ({a} + 3)", [None, 0.2]),
    ],
)
def test_formulas_keep_their_meaning(php, expected):
    own = wildcards()
    assert own.values(own.formula(php)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("php", "cause"),
    [
        ("{a}^2", "not a power"),
        ("2{a}", "cannot be read"),
        ("1,5 * {a}", "cannot be read"),
        ("pi * 2", "cannot be read"),
        ("({a} + 1", "not finished"),
        ("{z} + 1", "no values for {z}"),
        ("decbin({a})", '"decbin"'),
        ("system(1)", '"system"'),
        ("__import__('os')", "cannot be read"),
        ("(" * 70 + "1" + ")" * 70, "more than 60 levels"),
    ],
)
def test_formulas_that_are_refused(php, cause):
    with pytest.raises(Unusable, match=cause):
        wildcards().formula(php)


def test_rows_stay_paired_and_the_key_keeps_its_unit(tmp_path):
    source = question(
        "calculated",
        r"<p>{v} km/h for {t} s, \(10^{{t}}\).</p>",
        text("generalfeedback", "It is {={v}*{t}/0.036} cm."),
        answer("{v}*{t}/0.036", tolerance=0.05, tolerancetype=1),
        answer("{v}*{t}", 25, "Convert the speed.", tolerance=0.05, tolerancetype=1),
        units(cm=1, m=0.01),
        leaves(defaultgrade="2.0000000"),
        datasets(v=["36.0", "72.0", "90.0"], t=[2, 5]),
    )
    result = imported(tmp_path, quiz(source))
    assert result.outcomes[0].result == "same"
    draws = {each.given["v"]: each for each in result.draws(4)}
    assert {v: (each.given["t"], each.parts[0].answer) for v, each in draws.items()} == {
        36: (2, pytest.approx(2000)),
        72: (5, pytest.approx(10000)),
    }
    [part], [box] = draws[36].parts, draws[36].parts[0].boxes
    assert (part.unit, part.points, box.tolerance) == ("cm", 2, pytest.approx(100))
    assert [(each.value, each.credit, each.feedback) for each in box.mistakes] == [
        (pytest.approx(72), 0.25, "Convert the speed.")
    ]
    assert draws[36].text == "36.0 km/h for 2 s, <tex>10^{{2}}</tex>."
    assert draws[36].solution == "It is 2000 cm."


@pytest.mark.parametrize("unit", ["мА", "°C", "%", "°", "dBm", "km/h", "м²", "rpm", "Ω", "грн"])
def test_the_key_is_moodles_number_in_any_unit(tmp_path, unit):
    source = question(
        "calculated", "{a}?", answer("{a} + 1", tolerance=0.1), units(**{unit: 1}), datasets(a=[6])
    )
    [part] = imported(tmp_path, quiz(source)).questions()[0].parts
    assert part.answer == pytest.approx(7) and part.unit.strip("[]") == unit


def test_synchronised_questions_share_a_row(tmp_path):
    shared = [leaves(synchronize=1), datasets("shared", a=[2, 3, 4], b=[20, 50, 70])]
    sources = [
        question(
            "calculated",
            "A field is {a} by {b} metres. Find its area.",
            answer("{a}*{b}"),
            *shared,
            name="area",
        ),
        question("calculated", "Broken.", answer("{a}^{b}"), *shared, name="broken"),
        question("calculated", "Find the length of its fence.", answer("2*({a}+{b})"), *shared, name="fence"),
        question("calculated", "Double {a}.", answer("2*{a}"), shared[1], name="alone"),
    ]
    result = imported(tmp_path, quiz(*sources))
    assert [each.id for each in result.outcomes] == ["area", None, "area", "alone"]
    draws = result.draws(3)
    assert {tuple(float(part.answer) for part in each.parts) for each in draws} == {
        (40, 44),
        (150, 106),
        (280, 148),
    }
    assert draws[0].parts[0].prompt == "Find its area."


def test_computed_options_are_rounded_as_moodle_shows_them(tmp_path):
    options = [
        answer("{={p}/3} V", correctanswerformat=1, correctanswerlength=1),
        answer("{={p}/7} V", 0, correctanswerformat=2, correctanswerlength=2),
    ]
    result = imported(tmp_path, quiz(question("calculatedmulti", "{p}?", *options, datasets(p=[2, 200]))))
    texts = {tuple(option.text for option in each.parts[0].options) for each in result.draws(2)}
    assert texts == {("0.7 V", "0.29 V"), ("66.7 V", "29 V")}


@pytest.mark.parametrize(
    ("kind", "children", "codes"),
    [
        ("calculated", [answer("{x}", tolerance=0.5, tolerancetype=3), datasets(x=[4])], ["geometric"]),
        ("calculated", [answer("{x}", tolerance=2, tolerancetype=1), datasets(x=[4])], ["wide-tolerance"]),
        ("calculated", [answer("6/{x}", tolerance=0.01), datasets(x=[0, 4])], ["rows-left-out"]),
        ("calculatedsimple", [answer("{x}", tolerance=0.01), datasets(x=[])], ["no-rows"]),
        ("numerical", [answer(5), answer(5, 50, tolerance=2)], ["near-key"]),
        ("numerical", [answer(5), answer(5, tolerance=2)], []),
        ("numerical", [answer(5), answer(9, 50, tolerance=2)], ["one-tolerance"]),
        (
            "numerical",
            [answer(5), answer("*", 10, "Use the other law.")],
            ["catch-all-feedback", "catch-all-credit"],
        ),
        ("numerical", [answer(5), units(m=1, cm=10)], ["other-units"]),
        ("numerical", [answer(5), units(яблук=1), leaves(unitgradingtype=1, showunits=0)], ["unit-penalty"]),
        ("numerical", [answer("five")], ["not-a-number"]),
        ("numerical", [answer(5, 0)], ["no-right-answer"]),
    ],
)
def test_each_difference_is_reported(tmp_path, kind, children, codes):
    assert imported(tmp_path, quiz(question(kind, "Take {x}.", *children))).codes() == codes


def test_a_tolerance_that_would_give_the_key_away_is_a_percentage(tmp_path):
    result = imported(tmp_path, "How much? {#38.7:3.87}")
    [part] = result.questions()[0].parts
    assert part.tolerance.relative and math.isclose(part.boxes[0].tolerance, 3.87)


def test_answers_are_marked_in_either_unit(tmp_path):
    source = question(
        "numerical", "How long?", answer(30, tolerance=1), answer(15, 50, tolerance=1), units(см=1, м=0.01)
    )
    out = build(
        imported(tmp_path, quiz(source)).bank, variants=5, formats=["html"], out=tmp_path / "out"
    ).folder
    table = write(tmp_path / "a.csv", "variant,1\n1,31\n2,0.3 m\n3,15\n4,31.1\n5,0.3")
    assert [row["parts"]["1"]["credit"] for row in grade(out, table, feedback=False).results] == [
        1,
        1,
        0.5,
        0,
        0,
    ]
