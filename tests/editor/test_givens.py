from decimal import Decimal

import pytest

from generator.authoring.editor.givens import propose_givens


@pytest.mark.parametrize(
    ("language", "text", "name", "value", "unit", "after"),
    [
        ("en", "at 100 MHz.", "f", "100", "MHz", "at {{ f }}."),
        ("en", "a 1,500 kg car", "m", "1500", "kg", "a {{ m }} car"),
        ("en", "a 12-V battery", "U", "12", "V", "a {{ U }} battery"),
        ("en", "of 2.2 µF", "C", "2.2", "uF", "of {{ C }}"),
        ("en", "at 2 × 10^8 m s^-1 in", "v", "2e8", "m*s^-1", "at {{ v }} in"),
        ("en", "$f = 50$ kHz", "f", "50", "kHz", "$f = {{ f }}$"),
        ("en", r"$R_1 = 4.7\,\text{k}\Omega$", "R1", "4.7", "kohm", "$R_1 = {{ R1 }}$"),
        ("en", r"$\lambda$ = 3 metres", "lam", "3", "m", r"$\lambda$ = {{ lam }}"),
        ("en", "with 4 in series", "n", "4", None, "with {{ n }} in series"),
        ("uk", "опором 4,7 кОм.", "R", "4.7", "кОм", "опором {{ R }}."),
        ("uk", "масою 1,500 кг", "m", "1.5", "кг", "масою {{ m }}"),
        ("uk", "1 500 об/хв", "n", "1500", "об/хв", "{{ n }}"),
        ("uk", "q₁ = 2·10⁻⁶ Кл", "q1", "2e-6", "Кл", "q₁ = {{ q1 }}"),
        ("uk", "заряд 4,8·10-19 Кл", "q", "4.8e-19", "Кл", "заряд {{ q }}"),
        ("uk", "С = 10 мкФ", "C", "10", "мкФ", "С = {{ C }}"),
        ("uk", "до −20 °C", "T", "-20", "°C", "до {{ T }}"),
        ("uk", "під кутом 80°", "alpha", "80", "°", "під кутом {{ alpha }}"),
        ("uk", "c = 42 Н/(м·с)", "c2", "42", "Н/(м·с)", "c = {{ c2 }}"),
        ("uk", "діаметром 18 мм", "d", "18", "мм", "діаметром {{ d }}"),
        ("uk", "напруження 200 МПа", "sigma", "200", "МПа", "напруження {{ sigma }}"),
        ("uk", "є 5 в колі", "n", "5", None, "є {{ n }} в колі"),
    ],
)
def test_a_number_becomes_a_given_around_it(language, text, name, value, unit, after):
    [found] = propose_givens(text, [], language)
    assert (found.name, Decimal(found.value), found.given.get("unit")) == (name, Decimal(value), unit)
    assert text[: found.start] + found.replacement + text[found.end :] == after
    low, high, step = (Decimal(found.given[key]) for key in ("from", "to", "step"))
    assert low <= Decimal(value) <= high and low * high > 0 and 3 <= (high - low) / step <= 50
    assert unit != "°" or high < 90


def test_digits_that_are_no_values_are_left_alone():
    text = r"12. See Fig. 3: $U_2$, $x^{2}$, $\frac{1}{2}$, 1/3, H2O, the 3rd, {{ R1 }}, {% if R1 > 5 %}"
    assert propose_givens(text, ["R1"], "en") == []


def test_a_new_name_gets_its_usual_unit_or_the_one_after_it():
    found = propose_givens("{{ f }}, {{ d }} km, {{ R }}, 5 Hz, {{ l | number }} m", ["R", "l"], "en")
    assert [(each.name, each.given["unit"]) for each in found] == [("f", "MHz"), ("d", "km"), ("f2", "Hz")]


@pytest.mark.parametrize(
    ("text", "given"),
    [
        ("9,81 м/с²", {"value": "9.81", "unit": "м/с²"}),
        ("g = 10 м/с²", {"value": "10", "unit": "м/с²"}),
        ("300 000 км/с", {"value": "3e5", "unit": "км/с"}),
        ("1,6·10⁻¹⁹ Кл", {"value": "1.6e-19", "unit": "Кл"}),
        ("200 ГПа", {"value": "200", "unit": "ГПа"}),
        ("π = 3,14", {"value": "3.14"}),
        ("4200 Дж/(кг·К)", {"value": "4200", "unit": "Дж/(кг·К)"}),
        ("0,0175 Ом·мм²/м", {"value": "0.0175", "unit": "Ом·мм²/м"}),
        ("a = 10 м/с²", {"from": "7", "to": "13", "step": "0.5", "unit": "м/с²"}),
    ],
)
def test_constants_of_nature_and_of_materials_do_not_vary(text, given):
    assert propose_givens(text, [], "uk")[0].given == given
