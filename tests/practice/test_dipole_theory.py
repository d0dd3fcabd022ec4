"""The dipole's theory: every topic has one, and its formulas and numbers hold.

The formulas are written here as the texts print them, and compared with plain sums over the wire and the sphere.
"""

import re

import numpy as np
import pytest
from numpy import cos, pi, sin, tan

from generator import physics
from generator.bank.exam import load_exam
from generator.draw.theory import write_theory
from generator.subjects.registry import load_language

K = 2 * pi  # Lengths are in wavelengths, and the antinode current is 1.
THETA = (np.arange(1801) + 0.5) * pi / 1801
ARMS = (0.1, 0.25, 0.4, 0.625, 0.9)


def along_the_wire(arm):
    """The places of the elements, and the current times the length of each."""
    places = ((np.arange(1000) + 0.5) / 500 - 1) * arm
    return places, sin(K * (arm - abs(places))) * arm / 500


def summed_pattern(arm):
    places, moments = along_the_wire(arm)
    return pi * sin(THETA) * (cos(K * np.outer(cos(THETA), places)) @ moments)


def summed_resistance(arm):
    return 60 * pi * np.mean(summed_pattern(arm) ** 2 * sin(THETA))


def summed_directivity(arm):
    power = summed_pattern(arm) ** 2
    return power.max() / (pi / 2 * np.mean(power * sin(THETA)))


def test_every_topic_has_a_theory_with_a_figure_a_trap_and_the_same_formulas_in_both_languages():
    [bank] = load_exam("dipole").banks
    assert {entry for theory in bank.theories for entry in theory.entries} == set(bank.entries)
    english_words = {"tg": "tan", "ctg": "cot", "lg": "log10", "rot": "curl"}

    def displayed(source):
        bare = re.sub(
            r"\\text\{[^}]*\}|\\operatorname|[\\{}_]", "", " ".join(re.findall(r"\$\$(.*?)\$\$", source))
        )
        return re.sub("ctg|tg|lg|rot", lambda word: english_words[word[0]], bare)

    for theory in bank.theories:
        sources = theory.content.text.versions
        assert displayed(sources["uk"]) == displayed(sources["en"]) != ""
        text = write_theory(theory, load_language("uk"))
        assert text.figures and "Типова помилка" in text.rest


@pytest.mark.parametrize("arm", ARMS)
def test_the_closed_forms_equal_the_sums(arm):
    kl, (places, moments) = K * arm, along_the_wire(arm)
    f = (cos(kl * cos(THETA)) - cos(kl)) / sin(THETA)
    assert f == pytest.approx(summed_pattern(arm), abs=1e-4)
    one_arm = K * sin(THETA) * (cos(K * np.outer(cos(THETA), places[500:])) @ moments[500:])
    assert f == pytest.approx(one_arm, abs=1e-4)
    assert moments.sum() == pytest.approx(2 / pi * sin(kl / 2) ** 2, abs=1e-4)
    assert moments.sum() / sin(kl) == pytest.approx(tan(kl / 2) / pi, abs=1e-4)
    u = (np.arange(2000) + 0.5) / 1000 - 1
    by_substitution = 120 * np.mean((cos(kl * u) - cos(kl)) ** 2 / (1 - u**2))
    resistance = summed_resistance(arm)
    assert [by_substitution, physics.radiation_resistance(arm, 1)] == pytest.approx(
        [resistance] * 2, rel=1e-3
    )
    assert 120 * (f**2).max() / resistance == pytest.approx(summed_directivity(arm), rel=1e-3)


def test_the_field_of_an_element_follows_from_the_vector_potential():
    """For a unit moment: A = μ exp(−jkr)/4πr along the axis, H = curl A/μ, and E = curl H/jωε."""
    r, step = 0.3, 1e-4

    def slope(function, at):
        return (function(at + step) - function(at - step)) / (2 * step)

    def magnetic(distance):
        return -slope(lambda each: np.exp(-1j * K * each) / (4 * pi * each), distance)

    assert magnetic(r) == pytest.approx((1j * K / r + 1 / r**2) * np.exp(-1j * K * r) / (4 * pi), rel=1e-5)
    field = -slope(lambda each: each * magnetic(each), r) / r * 120 * pi / (1j * K)
    assert field == pytest.approx(
        30 * (1j * K / r + 1 / r**2 - 1j / (K * r**3)) * np.exp(-1j * K * r), rel=1e-5
    )


def test_the_numbers_that_the_texts_quote():
    assert [summed_resistance(arm) for arm in (0.25, 0.5, 0.625)] == pytest.approx(
        [73.1, 199, 106.5], abs=0.1
    )
    quoted = {0.001: 1.5, 0.25: 1.64, 0.5: 2.41, 0.625: 3.3}
    assert {arm: summed_directivity(arm) for arm in quoted} == pytest.approx(quoted, abs=0.02)
    for arm, width in {0.001: 90, 0.25: 78, 0.5: 48}.items():
        pattern = summed_pattern(arm)
        assert 180 * np.mean(pattern >= 0.707 * pattern.max()) == pytest.approx(width, abs=0.5)
    assert [abs(summed_pattern(arm)).argmax() == 900 for arm in (0.715, 0.725)] == [True, False]
    for waves in range(1, 6):
        level = abs(summed_pattern(waves / 2))
        peaks = (level[1:-1] > level[:-2]) & (level[1:-1] > level[2:]) & (level[1:-1] > 0.01)
        assert (peaks.sum(), level[900] < 1e-3) == (waves, waves % 2 == 0)
    assert summed_pattern(0.01) == pytest.approx(0.5 * (K * 0.01) ** 2 * sin(THETA), rel=1e-3)


def test_the_received_power_is_what_the_emf_drives_into_a_matched_load():
    field, resistance, height = 3.0, summed_resistance(0.25), along_the_wire(0.25)[1].sum()
    area = summed_directivity(0.25) / (4 * pi)
    assert field**2 * area / (240 * pi) == pytest.approx((field * height) ** 2 / (8 * resistance), rel=1e-3)
