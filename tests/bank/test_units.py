"""Units beyond plain SI, constants, and the warnings for formulas that forget the SI."""

import pint
import pytest

from generator import QuizError
from generator.authoring.check import check_source
from generator.base.progress import Progress
from generator.exports.answers import answers_csv
from generator.formula.evaluate import evaluate
from generator.formula.tree import from_data
from generator.subjects.registry import load_language
from generator.units.unit import PLAIN, PREFIXABLE, parse_unit
from tests.support import issued, problem

IN_PINT = {"var": "VA", "dpt": "1/m", "rev": "count", "rpm": "1/min", "degC": "delta_degC"}


def test_the_table_of_units_agrees_with_pint():
    registry = pint.UnitRegistry()
    for spec in [*PREFIXABLE, *PLAIN, "mV/m", "uW/m^2", "MHz", "kohm", "1/cm", "J/(kg*K)", "mile/h"]:
        base, unit = registry.Quantity(1.0, IN_PINT.get(spec, spec)).to_base_units(), parse_unit(spec)
        axes = ("length", "mass", "time", "current", "temperature", "substance")
        assert unit.factor == pytest.approx(base.magnitude, rel=1e-9, abs=0), spec
        assert unit.dimension == tuple(base.dimensionality[f"[{axis}]"] for axis in axes), spec


@pytest.mark.parametrize(
    ("spec", "english", "ukrainian"),
    [
        ("uW/m^2", "μW/m²", "мкВт/м²"),
        ("kohm", "kΩ", "кОм"),
        ("кОм", "kΩ", "кОм"),
        ("мВ/м", "mV/m", "мВ/м"),
        ("dBi", "dBi", "дБі"),
        ("dBμV", "dBμV", "дБмкВ"),
        ("°", "°", "°"),
        ("kNm", "kN·m", "кН·м"),
        ("J/(kg*°C)", "J/(kg·°C)", "Дж/(кг·°C)"),
        ("[UAH]/kWh", "UAH/kWh", "UAH/кВт·год"),
        ("[h]", "h", "h"),
        ("rev/min", "rev/min", "об/хв"),
    ],
)
def test_names(spec, english, ukrainian):
    assert [parse_unit(spec).name(load_language(code)) for code in ("en", "uk")] == [english, ukrainian]


@pytest.mark.parametrize(
    ("unit", "words"), [("rps", "rev, rpm or rad"), ("°F", "offset"), ("UAH", "mere label")]
)
def test_units_that_are_refused(bank, unit, words):
    with pytest.raises(QuizError, match=words):
        issued(bank(problem(part={"unit": unit})))


def given(value, unit=""):
    return {"x": {"value": value, "unit": unit}}


@pytest.mark.parametrize(
    ("item", "key"),
    [
        (problem("2 * pi * x", given(3000, "rpm"), part={"unit": "rad/s"}), 314.159),
        (problem("x", given(50, "Hz"), part={"unit": "rpm"}), 3000),
        (problem("x + 273.15", given(20, "degC"), part={"unit": "K"}), 293.15),
        (problem("W / x^2", given(2), part={"unit": "eV"}, steps={"W": {"value": 13.6, "unit": "eV"}}), 3.4),
        (problem("x * sin(a)", given(8), steps={"a": {"value": 30, "unit": "deg"}}), 4),
        (problem("pi / 2 - x", given(10, "deg"), part={"unit": "deg"}, require=["x < 1.5"]), 80),
    ],
)
def test_keys(bank, item, key):
    assert issued(bank(item)).variants[0].parts[0].answer == pytest.approx(key, rel=1e-5)
    report = check_source(str(bank(item)), 5, Progress())
    assert report.failures + report.warnings == ()


def test_the_solution_shows_how_joules_become_kilowatt_hours(bank):
    item = problem("x * 1", given(7.2, "MJ"), part={"unit": "kWh"})
    *_, joules, result = issued(bank(item)).variants[0].parts[0].steps[-1].chain
    assert (joules, result) == (r"7.2 \cdot 10^{6}\,\text{J}", r"2\,\text{kWh}")


@pytest.mark.parametrize(
    ("formula", "value", "unit", "key", "line"),
    [
        ("-log10(number(x, 'mol/L'))", (5, "mmol/L"), "", 2.30103, r"_{10} 0.005"),
        ("quantity(300 / number(x, 'MHz'), 'm')", (1.5, "GHz"), "cm", 20, r"\frac{300}{1500}\,\text{m}"),
        ("number(x, 'km/h')", (25, "m/s"), "", 90, r"25 \cdot 3.6"),
        ("quantity(x, 'dBm')", (27, "dBm"), "W", 0.501187, r"10^{27/10}\,\text{mW}"),
        ("quantity(x, 'dBV')", (-20, "dBV"), "mV", 100, r"\text{V}"),
        ("number(x, 'dBW')", (2, "kW"), "dBW", 33.0103, r"_{10} 2000"),
        ("number(x, 'dBuV')", (2, "mV"), "dBuV", 66.0206, r"20 \cdot"),
        ("number(x, 'dBm') + 3", (7, "dBm"), "dBm", 10, "7 + 3"),
        ("quantity(x, 'degC')", (37, "degC"), "K", 310.15, "37 + 273.15"),
        ("number(x, 'degC')", (77, "K"), "degC", -196.15, "77 - 273.15"),
        ("quantity(2 * number(x, 'degC'), 'degC')", (15, "degC"), "degC", 30, r"2 \cdot 15"),
    ],
)
def test_number_and_quantity(bank, formula, value, unit, key, line):
    path = bank(problem(formula, given(*value), part={"unit": unit, "tolerance": 0.01}))
    part = issued(path).variants[0].parts[0]
    assert part.answer == pytest.approx(key, rel=1e-5)
    assert line in " = ".join(part.steps[-1].chain)
    report = check_source(str(path), 2, Progress())
    assert report.failures + report.warnings == ()


@pytest.mark.parametrize(
    ("formula", "words"),
    [("number(x)", "a unit in quotes"), ("number(x, MHz)", "in quotes"), ("number(x, 'Mhz')", "MHz")],
)
def test_a_conversion_without_a_unit_is_refused(bank, formula, words):
    with pytest.raises(QuizError, match=words):
        issued(bank(problem(formula)))


def test_a_conversion_to_another_dimension_fails_the_check(bank):
    [failure] = check_source(str(bank(problem("number(x, 'MHz')", given(2, "m")))), 2, Progress()).failures
    assert "must be alike" in str(failure)


def test_own_names_win_over_the_conversions(bank):
    item = problem("number * quantity", {"number": 3, "quantity": 4})
    assert issued(bank(item)).variants[0].parts[0].answer == 12


def test_follow_through_passes_through_a_conversion(bank):
    item = problem("2 * x", given(50, "mW"), part={"unit": "mW"})
    item["ask"].append({"id": "L", "prompt": "As a level?", "answer": "number(y, 'dBm')", "unit": "dBm"})
    follow = issued(bank(item)).variants[0].parts[1].follow
    assert follow.uses == ("y",)
    assert evaluate(from_data(follow.answer), {"y": 1.0}) == pytest.approx(30)


def test_a_long_integer_key_has_its_digits_in_the_table_of_answers(bank):
    table = answers_csv(issued(bank(problem("3^x - 2", given(41), part={"type": "integer"}))))
    assert table.decode().count(str(3**41 - 2)) == 3
