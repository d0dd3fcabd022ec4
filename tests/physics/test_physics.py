import csv
import math
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy
from scipy.integrate import quad

from generator import physics as p
from generator.formula.evaluate import evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.parser import expand, parse


def rows(name):
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8") as file:
        return [
            {key: float(value) if value else None for key, value in row.items()}
            for row in csv.DictReader(file)
        ]


@pytest.mark.parametrize("row", rows("dipole.csv"), ids=lambda row: str(row["arm_over_wavelength"]))
def test_agrees_with_the_defining_integrals(row):
    lam = 1.7
    l, a = row["arm_over_wavelength"] * lam, row["radius_over_wavelength"] * lam
    for name, scale in [
        ("radiation_resistance", 1),
        ("effective_height", lam),
        ("effective_height_antinode", lam),
        ("directivity_broadside", 1),
        ("directivity_max", 1),
        ("lobe_count", 1),
    ]:
        if row[name] is None:
            with pytest.raises(p.UndefinedError, match="current node"):
                getattr(p, name)(l, lam)
        else:
            assert getattr(p, name)(l, lam) == pytest.approx(row[name] * scale, rel=1e-7, abs=0), name
    for name in ("main_lobe_angle", "beamwidth"):
        assert math.degrees(getattr(p, name)(l, lam)) == pytest.approx(row[name], abs=0.002)
    if row["side_lobe_level"] is None:
        with pytest.raises(p.UndefinedError, match="no side lobe"):
            p.side_lobe_level(l, lam)
    else:
        assert p.side_lobe_level(l, lam) == pytest.approx(row["side_lobe_level"], abs=0.002)
    if row["wave_impedance"]:
        assert p.wave_impedance(l, a) == pytest.approx(row["wave_impedance"], rel=1e-7)
        z = p.input_impedance(l, lam, a)
        assert (z.real, z.imag) == pytest.approx(
            (row["input_resistance"], row["input_reactance"]), rel=1e-7, abs=0
        )


def test_directivity_agrees_with_the_method_of_moments():
    for row in rows("nec2.csv"):
        dbi = 10 * math.log10(p.directivity_max(row["arm_over_wavelength"], 1))
        assert dbi == pytest.approx(row["directivity_max_dbi"], abs=0.2)


def test_pattern_and_heights_follow_from_the_current():
    k, l, z, u = sympy.symbols("k l z u", positive=True)
    current = sympy.sin(k * (l - z))
    area = 2 * sympy.integrate(current, (z, 0, l))
    # The arms' phase factors add to 2 cos(kzu), where u = cos θ; the product is written as a sum of sines.
    halves = [sympy.sin(k * (l - z) + sign * k * z * u) for sign in (1, -1)]
    moment = sum(sympy.integrate(half, (z, 0, l), conds="none") for half in halves)
    for arm, theta in [(0.07, 0.4), (0.31, 1.1), (0.83, 0.6), (2.2, 1.3)]:
        at = {k: 2 * sympy.pi, l: arm, u: math.cos(theta)}
        assert p.pattern(arm, 1, theta) == pytest.approx(float((k / 2 * moment).subs(at)) * math.sin(theta))
        assert p.effective_height_antinode(arm, 1) == pytest.approx(float(area.subs(at)))
        assert p.effective_height(arm, 1) == pytest.approx(float((area / current.subs(z, 0)).subs(at)))
        assert p.current(arm, 1, -arm / 3) == pytest.approx(float(current.subs(at).subs(z, arm / 3)))
        continuity = float((-current.diff(z) / k).subs(at).subs(z, arm / 3))
        assert (p.charge(arm, 1, arm / 3), p.charge(arm, 1, -arm / 3)) == pytest.approx(
            (continuity, -continuity)
        )


@pytest.mark.parametrize("arm", [1e-5, 1e-3, 0.0159, 0.016, 0.25, 0.69, 1.4, 5])
def test_resistance_is_the_integral_of_the_pattern(arm):
    integral = (
        60 * quad(lambda t: p.pattern(arm, 1, t) ** 2 * math.sin(t), 0, math.pi, epsabs=0, limit=200)[0]
    )
    assert p.radiation_resistance(arm, 1) == pytest.approx(integral, rel=1e-8, abs=0)


def test_the_shortest_dipole_keeps_its_digits():
    with mpmath.workdps(50):
        kl = 2 * mpmath.pi / 10**5
        expected = (mpmath.cos(kl * mpmath.cos(1)) - mpmath.cos(kl)) / mpmath.sin(1)
    assert p.pattern(1e-5, 1, 1) == pytest.approx(float(expected), rel=1e-12, abs=0)
    assert p.directivity_max(1e-5, 1) == pytest.approx(1.5)


def test_textbook_impedances():
    assert p.input_impedance_emf(0.25, 1, 1e-4) == pytest.approx(73.13 + 42.54j, abs=0.01)
    lam = 299_792_458 / 2.45e9
    assert p.input_impedance_emf(0.05 * lam, lam, 0.5e-3) == pytest.approx(2.0 - 551j, abs=0.5)
    assert p.input_impedance_simple(0.25, 1, 1e-3) == pytest.approx(80)


@pytest.mark.parametrize(
    ("arm", "kind"),
    [(1e-3, "capacitive"), (0.247, "capacitive"), (0.2475, "series"), (0.2525, "series"), (0.253, "inductive"),
     (0.5, "parallel"), (0.6, "capacitive"), (0.75, "series"), (0.9, "inductive"), (1, "parallel")],
)  # fmt: skip
def test_resonance_type(arm, kind):
    assert p.resonance_type(arm * 3, 3) == kind


def test_thickness_class():
    assert [p.thickness_class(2 * math.pi, a) for a in (0.09, 0.1, 0.5, 0.51)] == [
        "thin",
        "medium",
        "medium",
        "thick",
    ]


def test_the_main_lobe_leaves_broadside_at_0_7203():
    assert p.main_lobe_angle(0.7202, 1) == math.pi / 2 > 1 > p.main_lobe_angle(0.7204, 1)


def test_undefined_values_raise_or_are_nan():
    for call in (
        lambda: p.input_impedance_simple(0.5, 1, 1e-3),
        lambda: p.wave_impedance(1, 1),
        lambda: p.pattern(-1, 1, 1),
    ):
        with pytest.raises(p.UndefinedError):
            call()
    heights = p.effective_height(np.array([0.25, 0.5, -1]), 1)
    assert heights[0] == pytest.approx(1 / math.pi) and np.isnan(heights[1:]).all()
    assert p.pattern(0.7, 1, np.array([0, math.pi])).tolist() == [0, 0]
    assert p.lobe_count(np.array([[0.25], [1]]), lam=1).tolist() == [[1], [2]]


@pytest.mark.parametrize("name", [name for name, function in FUNCTIONS.items() if function.definition])
@pytest.mark.parametrize("arm", [0.13, 0.25, 0.41, 0.88])
def test_the_formula_shown_in_solutions_is_the_function(name, arm):
    values = {"l": arm, "lam": 1.0, "a": 0.001, "z": -0.1, "theta": 0.9}
    call = parse(f"{name}({', '.join(FUNCTIONS[name].parameters)})", values)
    assert evaluate(expand(call), values) == pytest.approx(evaluate(call, values), rel=1e-10)
