"""Units beyond plain SI, constants, and the warnings for formulas that forget the SI."""

import pint
import pytest

from generator import QuizError, build
from generator.authoring.check import check_source
from generator.base.progress import Progress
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
    ("item", "words"),
    [
        (problem("x * d", given(2), steps={"d": {"formula": 5, "unit": "cm"}}), "5 here is 500 cm"),
        (problem("asin(x) * 180 / pi", given(0.5), part={"unit": "deg"}), "must give radians"),
        (problem("sin(x * pi / 180)", given(30, "deg")), "in radians already"),
        (problem("100 * x / 7", given(2), part={"unit": "%"}), "must give a fraction"),
        (problem("90 - x", given(30, "deg"), part={"unit": "deg"}), "For 90 deg, write 1.5708"),
        (problem("x", given(30, "cm"), require=["x < 45"]), "For 45 cm, write 0.45"),
        (problem("sin(x)", given(30)), "takes it as radians"),
        (problem("2 * x", given(20, "degC"), part={"unit": "K"}), "Add 273.15"),
    ],
)
def test_build_and_check_warn_of_a_formula_that_forgets_the_si(bank, tmp_path, item, words):
    [warning] = build(bank(item), formats=["moodle"], out=tmp_path / "out").warnings
    assert words in warning and 'problem "p"' in warning
    assert warning in map(str, check_source(str(bank(item)), 5, Progress()).warnings)
