"""The bundled derivations and the near field, against numerical work that starts from their statements."""

import cmath
import re
from math import cos, pi, sin

import pytest
from scipy.integrate import quad

from tests.solutions.test_lines import plain
from tests.support import issued, write

MU_0, LIGHT = 4e-7 * pi, 3e8


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    ids = ["derive-pattern", "derive-van-der-pol", "derive-best-length", "derive-element-field"]
    ids += ["element-potential", "dipole-potential", "near-zone-edge", "near-field-strength"]
    exam = write(tmp_path_factory.mktemp("course") / "e.yaml", {"banks": "dipole", "questions": ids})
    return {question.problem: question for question in issued(exam).variants[0].questions}


def formula_of(part):
    """The printed key as a function of its letters."""
    source = part.answer.translate(str.maketrans({"·": "*", "−": "-", "^": "**", "π": "pi", "θ": "theta"}))
    return lambda **values: eval(source, vars(cmath), values).real


def resistance(kl):
    return 60 * quad(lambda theta: (cos(kl * cos(theta)) - cos(kl)) ** 2 / sin(theta), 0, pi)[0]


def potential(moment, k, r):
    return MU_0 * moment * cmath.exp(-1j * k * r) / (4 * pi * r)


def slope(function, x):
    return (function(x * 1.0001) - function(x * 0.9999)) / (0.0002 * x)


def magnetic_field(moment, k, r):
    """Broadside, as the curl of the potential."""
    return -slope(lambda x: potential(moment, k, x), r) / MU_0


def electric_field(moment, k, r):
    """Broadside, as the curl of the magnetic field."""
    return 120 * pi * abs(slope(lambda x: x * magnetic_field(moment, k, x), r)) / (k * r)


def test_the_pattern_is_the_sum_of_the_elements_fields(course):
    k, l, theta = 3.1, 0.8, 1.0
    currents = (lambda z: 1, lambda z: sin(k * (l - abs(z))))
    for part, current in zip(course["derive-pattern"].parts, currents, strict=True):
        total = quad(lambda z, current=current: current(z) * cos(k * z * cos(theta)), -l, l, points=[0])[0]
        assert formula_of(part)(k=k, l=l, theta=theta) == pytest.approx(k * sin(theta) * total / 2)


def test_both_substitutions_keep_van_der_pols_integral(course):
    g, _, p = course["derive-van-der-pol"].parts
    assert 120 * quad(lambda u: formula_of(g)(k=2, l=1.3, u=u), 0, 1)[0] == pytest.approx(resistance(2.6))
    assert 60 * quad(lambda t: formula_of(p)(k=2, l=1.3, t=t), 0, 5.2)[0] == pytest.approx(resistance(2.6))


def test_the_table_of_the_best_length(course):
    rows = re.findall(r"(?s)<tr>(.*?)</tr>", plain(course["derive-best-length"].solution))
    columns = list(zip(*(map(float, re.findall(r">([\d.]+)</t", row)) for row in rows), strict=True))
    assert len(columns) == 7
    for ratio, *printed in columns:
        ohms, square = resistance(2 * pi * ratio), (1 - cos(2 * pi * ratio)) ** 2
        assert printed[:2] == pytest.approx([ohms, square], rel=5e-4)
        assert printed[2] == round(120 * square / ohms, 2)


def test_the_elements_fields_follow_from_its_potential(course):
    H, E = map(formula_of, course["derive-element-field"].parts)
    element = {"I": 2, "d": 0.03, "k": 1.5, "theta": pi / 6}
    assert H(r=0.7, **element) == pytest.approx(abs(magnetic_field(0.06, 1.5, 0.7)) / 2, rel=1e-5)
    assert E(r=40, **element) == pytest.approx(electric_field(0.06, 1.5, 40) / 2, rel=1e-3)


def test_the_numbers_on_the_potential_and_the_near_field(course):
    def check(name, expected):
        given = course[name].given
        values = expected(2e6 * pi * given["f"] / LIGHT, **given)
        answers = [part.answer for part in course[name].parts if part.boxes]
        assert answers == pytest.approx(values, rel=1e-3), name

    def element(k, I, d, r, theta, **_):
        field = 30 * I * d / 100 * k * sin(theta * pi / 180) / r
        return [1e12 * abs(potential(I * d / 100, k, r)), 1e3 * field]

    def dipole(k, Ip, l, r, **_):
        moment = 2 * quad(lambda z: Ip * sin(k * (l - z)), 0, l)[0]
        return [1e12 * abs(potential(moment, k, r)), 6e4 * Ip * (1 - cos(k * l)) / r]

    check("element-potential", element)
    check("dipole-potential", dipole)
    check("near-field-strength", lambda k, I, d, r, **_: [k * r, 1e3 * electric_field(I * d / 100, k, r)])
    edge = course["near-zone-edge"]
    k, r = 2e6 * pi * edge.given["f"] / LIGHT, edge.parts[0].answer
    field = magnetic_field(1, k, r) * cmath.exp(1j * k * r)
    assert 100 * field.real / field.imag == pytest.approx(edge.given["p"], rel=1e-3)
