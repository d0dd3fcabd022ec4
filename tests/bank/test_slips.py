"""Formulas that forget the SI get a warning with the formula to write, and right ones get none."""

from pathlib import Path

import pytest

from generator import build
from generator.authoring.check import check_source
from generator.bank.exam import load_exam
from generator.bank.text_warnings import text_doubts
from generator.bank.unit_warnings import dimension_failures, unit_slips
from generator.base.progress import Progress
from generator.kinds.registry import part_warnings
from generator.problem.solve import solve
from tests.support import problem


def rows(name):
    lines = (Path(__file__).parent / name).read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split("|")] for line in lines if not line.startswith("#")]


def source(givens, unit, formula, **keys):
    given = {}
    for each in givens.split(","):
        name, _, quantity = each.strip().partition("=")
        value, _, own_unit = quantity.partition(" ")
        given[name] = {"value": value, "unit": own_unit}
    return problem(formula, given, part={"unit": unit}, **keys)


def loaded(bank, item):
    return load_exam(bank(item)).problems[0]


def key_of(item):
    return solve(item, 0).values["y"] / item.parts[0].answer.unit.factor


@pytest.mark.parametrize(("givens", "unit", "formula", "meant"), rows("handbook_slips.txt"))
def test_a_slip_is_told_the_formula_that_gives_the_right_key(bank, givens, unit, formula, meant):
    naive = loaded(bank, source(givens, unit, formula))
    assert key_of(naive) != pytest.approx(float(meant), rel=0.006)
    [warning] = unit_slips(naive)
    mended = loaded(bank, source(givens, unit, str(warning).partition("write: ")[2]))
    assert key_of(mended) == pytest.approx(float(meant), rel=0.006)
    assert [*unit_slips(mended), *dimension_failures(mended)] == []


@pytest.mark.parametrize(("givens", "unit", "formula", "key"), rows("handbook_right.txt"))
def test_a_right_formula_gets_no_warning(bank, givens, unit, formula, key):
    item = loaded(bank, source(givens, unit, formula))
    assert key_of(item) == pytest.approx(float(key), rel=1e-4)
    assert [*unit_slips(item), *dimension_failures(item)] == []


@pytest.mark.parametrize(
    ("givens", "unit", "formula"),
    [
        ("f=2 MHz", "m", "quantity(300 / number(f, 'km'), 'm')"),
        ("U=5 V, R=2 ohm", "A", "U * R"),
        ("U=5 V, R=2 ohm", "A", "(U - 0.7) * R"),
        ("U=5 V, C=2 F", "J", "0.5 * C * U"),
        ("I=2 A, r=500 m", "V/m", "60 * I * r"),
        ("f=50 Hz, B=1 T", "V", "4.44 * f * B"),
        ("m=2 kg", "J", "9.81 * m"),
        ("T=300 K, V=2 m^3", "Pa", "8.314 * T / V"),
        ("F=2 kN, L=3 m, E=200 GPa, I=800 cm^4", "mm", "F * L^2 / (48 * E * I)"),
        ("x=2 m, t=3 s", "m", "0.37 * (x + t)"),
        ("U=5 V, R=2 ohm", "A", "2 * U * R"),
        ("U=5 V, R=2 ohm", "A", "number(U, 'V') * R"),
    ],
)
def test_a_wrong_dimension_is_not_excused_as_a_handbook_formula(bank, givens, unit, formula):
    item = loaded(bank, source(givens, unit, formula))
    assert len(dimension_failures(item)) == len(list(unit_slips(item))) == 1


@pytest.mark.parametrize(("term", "count"), [("U[3]", 0), ("U[4]", 1), ("sum(U * x * [1, 2])", 1)])
def test_a_list_that_does_not_suit_its_use_in_an_integral(bank, term, count):
    item = problem(f"integrate({term} * x, x, 0, 1)", {"U": {"list": 3, "from": 1, "to": 9}})
    assert len(list(unit_slips(loaded(bank, item)))) == count


@pytest.mark.parametrize(("formula", "count"), [("v / R", 0), ("v * R", 1)])
def test_a_step_with_a_bare_constant_is_judged_where_it_is_used(bank, formula, count):
    item = loaded(bank, source("U=5 V, R=2 ohm", "A", formula, steps={"v": "U - 0.7"}))
    assert len(dimension_failures(item)) == len(list(unit_slips(item))) == count


def test_a_tiny_angle_typesets(bank, tmp_path):
    build(bank(source("x=5e-10", "deg", "2 * x")), formats=["html"], out=tmp_path / "out")
    assert "°" in (tmp_path / "out/instructor/keys.html").read_text(encoding="utf-8")


def test_the_bundled_banks_get_no_warning():
    for name in ("dipole", "circuits"):
        exam = load_exam(name)
        found = [each for item in exam.problems for each in (*unit_slips(item), *part_warnings(item))]
        assert [*found, *text_doubts(exam.strings, exam.problems)] == []


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (source("f=60 Hz, p=3", "rpm", "60 * f / p"), "gives 72000 rpm. If you mean 1200 rpm, write: f / p"),
        (source("x=2", "m", "x * d", steps={"d": {"formula": 5, "unit": "cm"}}), "write: quantity(5, 'cm')"),
        (source("x=30 cm", "cm", "x", require=["x < 45"]), "write: x < quantity(45, 'cm')"),
        (source("C=0.01 mol/L", "", "-log10(h)", steps={"h": "C / 100"}), "gives 1. If you mean 4,"),
        (
            source("t=20 degC", "", "T / T0", steps={"T": "2 * t", "T0": {"value": 300, "unit": "K"}}),
            "kelvins",
        ),
        (source("U=5 V, R=2 ohm", "A", "U * R"), "has the dimension of"),
    ],
)
def test_build_and_check_give_the_same_warning(bank, tmp_path, item, words):
    [warning] = build(bank(item), formats=["moodle"], out=tmp_path / "out").warnings
    assert words in warning and 'problem "p"' in warning
    report = check_source(str(bank(item)), 3, Progress())
    assert sum(str(each).startswith(warning) for each in report.warnings + report.failures) == 1


@pytest.mark.parametrize(
    ("start", "unit", "tolerance", "words"),
    [
        (-90, "dBm", "2%", "±1.8 dB, which is 51% more power"),
        (-90, "dBm", "0.2", ""),
        (2, "dB", "2%", ""),
        (8, "m", "4", "50% of the key 8 m"),
        (8, "m", "4%", ""),
        (800, "m", "4", ""),
        (-5, "m", "1", ""),
    ],
)
def test_a_tolerance_that_accepts_too_much(bank, start, unit, tolerance, words):
    given = {"x": {"from": start, "to": start + 12, "unit": unit}}
    found = list(
        part_warnings(loaded(bank, problem("x", given, part={"unit": unit, "tolerance": tolerance})))
    )
    assert len(found) == bool(words) and all(words in str(each) for each in found)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("A rod of {{ v }} lies on track #3 today.", '"#3 today." is not printed'),
        ("A rod of {{ v }} has the # of turns shown.", "is not printed"),
        ("A rod of {{ v }} lies there.  # from the 2019 exam", ""),
        ("'A rod of {{ v }} lies on track #3.'", ""),
        ("A rod of {{ v }} has the mass $m.", "has no partner"),
        ("A rod of {{ v }} has $m = 2 and $k$.", "has no partner"),
        ("A rod of {{ v }} obeys $2x + 1 = 5.", "has no partner"),
        ("A rod of {{ v }} costs $5 today.", ""),
        ("A rod of {{ v }} costs 5 $.", ""),
        ("A rod of {{ v }} is priced in $.", ""),
        ("A rod of {{ v }} cm.", '"cm" after it'),
        ("A rod of {{ v }} metres.", '"metres" after it'),
        ("Стрижень {{ v }} см.", '"см" after it'),
        (r"A rod of $l = {{ v }}\,\text{cm}$.", '"cm" after it'),
        ("A rod of $l = {{ v }}$ cm.", '"cm" after it'),
        ("A rod of {{ v }} at {{ a }}°.", '"°" after it'),
        (r"A rod of {{ v }} at ${{ a }}^\circ$.", '"°" after it'),
        ("A rod of {{ v }} in length, and $x = {{ v }} m$.", ""),
    ],
)
def test_a_text_that_prints_otherwise_than_it_is_meant(bank, text, words):
    exam = load_exam(
        bank(
            "problems:\n  - id: p\n    given: {v: {value: 2, unit: cm}, a: {value: 9, unit: deg}}\n"
            f"    text: {text}\n    ask: [{{id: y, prompt: Find it., answer: v, unit: m}}]\n"
        )
    )
    found = " ".join(map(str, text_doubts(exam.strings, exam.problems)))
    assert words in found and bool(found) == bool(words)
