"""Where the course allows more than one method, each earns full marks in every draw.

The formulas here are the textbook's, on the values as printed. Van der Pol's is replaced by its integral.
"""

from math import cos, pi, sin, sqrt, tan

import pytest
from scipy.integrate import quad

from tests.support import issued, write


def antinode_resistance(kl):
    return 60 * quad(lambda theta: (cos(kl * cos(theta)) - cos(kl)) ** 2 / sin(theta), 0, pi)[0]


def feed_resistances(arm, megahertz):
    """With the arm for the effective height, with the true effective height, and exactly."""
    kl = 2 * pi * arm * megahertz / 300
    return 20 * kl**2, 80 * tan(kl / 2) ** 2, antinode_resistance(kl) / sin(kl) ** 2


def short_dipole_resistance(l, f):
    return [[each] for each in feed_resistances(l, f)]


def short_dipole_field(l, f, I_A, theta, r):
    kl, theta = 2 * pi * l * f / 300, theta * pi / 180
    return [[60 * I_A / sin(kl) * (cos(kl * cos(theta)) - cos(kl)) / sin(theta) / r]]


def short_dipole_height(L, f, E):
    height = 300 / f / pi * tan(pi * L / 2 * f / 300)
    return [[height, E * height]]


def mast_chain(l, f, loss, P, r):
    resistances = [each / 2 for each in feed_resistances(l, f / 1000)]
    return [[R, power := P * R / (R + loss), sqrt(180_000 * power) / r] for R in resistances]


def link_chain(f, P, r):
    """Through the current, and by Friis's equation."""
    field, wavelength = 60 * sqrt(2 * P / 73.1) / r, 300 / f
    return [[field, field * wavelength / pi, 1000 * P * (1.64 * wavelength / (4 * pi * r)) ** 2]]


def best_length(f):
    return [[ratio * 300 / f] for ratio in (0.625, 0.635, 0.64)]


def highest_frequency(L):
    return [[ratio * 300 / (L / 2)] for ratio in (0.7, 0.72)]


def height_from_distribution(l, m):
    return [[2 * l * (1 - m / 3)]]


@pytest.mark.parametrize(
    "methods",
    [
        short_dipole_resistance,
        short_dipole_field,
        short_dipole_height,
        mast_chain,
        link_chain,
        best_length,
        highest_frequency,
        height_from_distribution,
    ],
)
def test_each_method_earns_full_marks(tmp_path, methods):
    exam = write(tmp_path / "e.yaml", {"banks": "dipole", "questions": [methods.__name__.replace("_", "-")]})
    for variant in issued(exam, 60).variants:
        [question] = variant.questions
        for answers in methods(**question.given):
            for part, answer in zip(question.parts, answers, strict=True):
                assert abs(answer - part.answer) <= part.boxes[0].tolerance, (question.given, part.label)
