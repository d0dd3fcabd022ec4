"""What a solution says, line by line. The expected lines are worked by hand."""

import html
import re

import pytest

from tests.support import issued, problem

METRES = {"unit": "m"}


def plain(tex):
    tex = re.sub(
        r"\\(?:text|operatorname)\{([^{}]*)\}|</?tex>", lambda match: match[1] or "", html.unescape(tex)
    )
    for command, sign in {r"\,": " ", "\xa0": " ", r" \cdot ": "·", r"^{\circ}": "°", "{,}": ","}.items():
        tex = tex.replace(command, sign)
    return tex


@pytest.fixture
def solve(bank):
    """The lines of the solution, and the question."""

    def solved(*arguments, lang="en", **keys):
        question = issued(bank(problem(*arguments, **keys)), lang=lang).variants[0].questions[0]
        steps = [*question.steps, *question.parts[0].steps]
        return [plain(f"{step.note} {' = '.join(step.chain)}".strip()) for step in steps], question

    return solved


def test_the_conversion_of_a_result_is_shown(solve):
    lines, _ = solve(
        "d / 2", {"d": {"value": "0.020", **METRES}}, "$d$ = {{ d }}, $y$?", {"unit": "mm"}, lang="uk"
    )
    assert lines[1:] == [r"y = \frac{d}{2} = \frac{0,020}{2} = 0,01 м = 10 мм"]


def test_every_symbol_is_defined(solve):
    given = {"v": {"value": 72, "unit": "km/h"}, "t": {"value": 3, "unit": "s"}}
    lines, _ = solve(
        "v * t * k", given, "{{ v }} for $t$ = {{ t }}", METRES, steps={"k": {"value": 2, "show": False}}
    )
    assert lines == [
        "Given: v = 72 km/h = 20 m/s; t = 3 s.",
        "v t·2 = 20·3·2 = 120 m",
    ]


def test_an_answer_has_a_symbol_only_if_a_text_or_a_later_line_does(solve, bank):
    assert solve("2 * x", {"x": 3}, "$x$ = {{ x }}")[0][-1] == "2 x = 2·3 = 6"
    assert solve("2 * x", {"x": 3}, "$x$ = {{ x }}, $y$?")[0][-1] == "y = 2 x = 2·3 = 6"
    two_parts = problem("2 * x", {"x": 3})
    two_parts["ask"].append({"id": "z", "prompt": "And then?", "answer": "y + 1"})
    parts = issued(bank(two_parts)).variants[0].questions[0].parts
    assert [part.steps[0].chain[0] for part in parts] == ["y", "y + 1"]


def test_an_answer_that_equals_a_step_says_so(solve):
    lines, _ = solve("l", {"L": 3}, part={"symbol": "h"}, steps={"l": "L / 2"})
    assert lines[-1] == "h = l = 1.5"


def test_a_line_that_misses_only_the_last_digit_of_its_key_is_approximate(solve):
    # 1.414² is 1.9994.
    lines, _ = solve("s^2", {"x": 2}, "$x$ = {{ x }}, $y$?", steps={"s": "sqrt(x)"})
    assert lines[1:] == [r"s = \sqrt{x} = \sqrt{2} = 1.414", r"y = s^{2} = 1.414^{2} \approx 2"]


def test_a_step_gets_a_fifth_figure_where_four_would_miss_the_key_by_more(solve):
    # 1.414² − 1.9 is 0.0994, and 1.4142² − 1.9 is 0.09996.
    lines, question = solve("s^2 - 1.9", {"x": 2}, steps={"s": "sqrt(x)"}, solution="{{ s }}")
    assert lines[1:] == [r"s = \sqrt{x} = \sqrt{2} = 1.4142", r"s^{2} - 1.9 = 1.4142^{2} - 1.9 \approx 0.1"]
    assert question.solution == "1.4142"


def test_an_angle_is_no_share_of_pi_by_the_chance_of_rounding(solve):
    # 0.49/1.176 is 5/12, but the wavelength is 1.17647.
    steps = {"lam": "300 / f", "kl": "2 * pi * l / lam"}
    assert solve("sin(kl)", {"f": 255, "l": 0.49}, steps=steps)[0][2].endswith("{1.176} = 2.618")


@pytest.mark.parametrize(
    ("answer", "ending"),
    [
        ("pi - 2 * t", "180° - 2 t = 180° - 2·35° = 110°"),
        ("t + pi / 2", "t + 90° = 35° + 90° = 125°"),
    ],
)
def test_angles_in_degrees_are_added_in_degrees(solve, answer, ending):
    def last_line(unit):
        return solve(answer, {"t": {"value": 35, "unit": unit}}, part={"unit": "deg"})[0][-1]

    assert last_line("deg") == ending and r"\pi" in last_line("rad")


def test_an_exponential_is_a_power_of_e(solve):
    lines, _ = solve("exp(-t / (R * C))", {"t": 6, "R": 2, "C": 3})
    assert lines[-1] == "e^{-t/(R C)} = e^{-6/(2·3)} = 0.3679"


def test_an_integral_inside_a_formula_has_its_value_stated(solve):
    lines, _ = solve("x / integrate(t^2, t, 0, 2)", {"x": 5})
    assert lines[-1].startswith(r"Here \int_{0}^{2} t^{2} dt = \frac{8}{3}.")


@pytest.mark.parametrize(
    ("equation", "shown", "trials"),
    [
        # 1.2 + sin 1.2 is 2.132, and 1.1 + sin 1.1 is 1.991.
        ("u + sin(u) == x", "u + sin u = 2", "The left side is 1.991 at u = 1.1, and 2.132 at u = 1.2."),
        ("x * cos(u) == u", "2·cos u = u", "the right is 0.08060 at u = 1.0, and -0.1928 at u = 1.1."),
    ],
)
def test_a_numerical_root_shows_its_equation_and_two_trials(solve, equation, shown, trials):
    lines, _ = solve(f"solve({equation}, u, 0, 1.5)", {"x": 2})
    assert lines[-2] == f"Solve this equation by trial: {shown}" and trials in lines[-1]


@pytest.mark.parametrize(
    ("answer", "given", "line"),
    [
        ("L / 2", {"L": {"value": 3, "symbol": "2y"}}, r"y = \frac{3}{2} = 1.5"),
        ("x * 1 / 1", {"x": "1.60"}, r"y = \frac{x}{1} = \frac{1.60}{1} = 1.6"),
        ("x", {"x": "1.60"}, "x = 1.6"),
        ("I * d / 2 / pi / r / r", {"I": 4, "d": 3, "r": 2}, r"y = \frac{I d}{2 \pi r^{2}}"),
        ("x / 3", {"x": 4800100}, r"y = \frac{x}{3} = \frac{4.8001·10^{6}}{3} = 1.600·10^{6}"),
    ],
)
def test_no_empty_step_one_fraction_and_the_final_zero(solve, answer, given, line):
    assert line in solve(answer, given, solution="$y$")[0][-1]


def test_a_table_reading_shows_its_interpolation(solve):
    given = {"l": {"value": 0.77, **METRES}, "lam": {"value": 2, **METRES}}
    lines, _ = solve("100 / radiation_resistance(l, lam)", given, part={"unit": "S"}, lang="uk")
    assert lines[1].endswith(r"l/\lambda = \frac{0,77}{2} = 0,385")
    assert lines[2] == r"За таблицею, між 0,38 і 0,39: R_{\Sigma\Pi} = 189,2 + 0,5·(195,4 - 189,2) = 192,3 Ом"
    assert r"\frac{100}{192,3} \approx 0,5198 См" in lines[3]


def test_a_graph_reading_is_marked_on_the_graph(solve):
    part = {"unit": "deg", "tolerance": 4}
    lines, question = solve("beamwidth(x, 1)", {"x": 0.25}, part=part, figure="pattern_graph(x, 1)")
    assert lines[-2].endswith("From the graph: 129° - 51° = 78°")
    assert lines[-1] == "An exact calculation gives 78.08°."
    assert [(each.name, each.arguments) for each in question.solution_figures] == [
        ("pattern_beamwidth", (0.25, 1))
    ]


def test_a_graph_is_not_read_where_the_reading_would_lose_marks(solve):
    lines, question = solve("directivity_broadside(x, 1)", {"x": 0.8}, figure="directivity_curve")
    assert "graph" not in " ".join(lines)
    assert question.solution_figures == ()


@pytest.mark.parametrize(
    ("answer", "x", "case"),
    [
        ("a if x < 0.1 else b if x <= 0.5 else z", 0.23, r"In this variant: 0.1 \le x = 0.23 \le 0.5"),
        ("a if x < 0.1 else b if x <= 0.5 else z", 0.7, "In this variant: x = 0.7 > 0.5"),
        ("a if 1 > 2 * x or x > 5 else b", 0.23, "In this variant: 2 x = 2·0.23 = 0.46 < 1"),
        (
            "a if x / 3 < 0.1 else b",
            0.299999,
            r"In this variant: \frac{x}{3} = \frac{0.299999}{3} = 0.0999997 < 0.1",
        ),
        (
            "resonance_type(x, 1)",
            0.9,
            r"Here l/\lambda = 0.9 lies between 0.75 and 1, so the impedance is inductive.",
        ),
    ],
)
def test_a_choice_shows_this_variants_case(solve, answer, x, case):
    assert solve(answer, {"x": x}, part={"options": ["a", "b", "z", "inductive"]})[0][-1] == case


def test_two_sides_of_a_comparison_are_in_one_unit(solve):
    given = {"l": {"value": 35, "unit": "cm"}, "d": {"value": 0.3, **METRES}}
    lines, _ = solve("a if l > d else b", given, part={"options": ["a", "b"]})
    assert lines[-1] == "In this variant: l = 35 cm > d = 0.3 m = 30 cm"


def test_a_rounded_step_shows_what_it_is_rounded_from(solve):
    lines, _ = solve("n + 1", {"x": 2.49996}, steps={"n": {"formula": "x / 1", "round": 1}})
    assert lines[1].endswith(r"2.49996 \approx 2")


@pytest.mark.parametrize(
    ("answer", "ending"),
    [
        ("a * cos(t) - b", "a cos t - b = -b = -5"),
        ("b - a * cos(2 * t)", "= b + a = 5 + 3 = 8"),
        ("a * sin(t) + b", "= a + b = 3 + 5 = 8"),
    ],
)
def test_a_familiar_angle_leaves_the_right_signs(solve, answer, ending):
    lines, _ = solve(answer, {"a": 3, "b": 5, "t": {"value": 90, "unit": "deg"}})
    assert lines[-1].endswith(ending)


def test_calculus_shows_its_closed_form(solve):
    lines, _ = solve("integrate(3 * t^2, t, 0, x)", {"x": 2}, "$x$ = {{ x }}, $y$?")
    assert lines[1:] == [r"y = \int_{0}^{x} 3 t^{2} dt = x^{3} = 2^{3} = 8"]


def test_whole_numbers_are_printed_in_full_on_the_way_to_an_integer(solve):
    lines, _ = solve("n + 1", {"a": 70}, "$a$ = {{ a }}, $y$?", {"type": "integer"}, steps={"n": "2^a"})
    assert lines[1:] == [f"n = 2^{{a}} = 2^{{70}} = {2**70}", f"y = n + 1 = {2**70} + 1 = {2**70 + 1}"]


def test_a_key_that_no_rounding_reaches_is_stated(solve):
    lines, _ = solve("s^2 - x", {"x": 2}, part={"tolerance": 0.01}, steps={"s": "sqrt(x)"})
    assert lines[-2].endswith("1.414^{2} - 2 = -6.04·10^{-4}")
    assert lines[-1] == "An exact calculation gives 0."


def test_a_solution_of_an_expression_defines_the_symbols_that_it_uses(solve):
    part = {"type": "expression", "variables": {"t": {"from": 1, "to": 2}}}
    lines, _ = solve("diff(p * s^3 + q * s, s, t)", {"p": 4, "q": 7, "unused": 1}, part=part)
    assert lines[0] == "Given: p = 4; q = 7."


def test_a_root_whose_closed_form_would_be_unreadable_is_found_numerically(solve):
    given = {"R": 120, "X": 35, "Z": 50, "r": 4}
    conductance = "(R + r) * (1 + tan(u)^2) / ((R + r)^2 + (X + Z * tan(u))^2)"
    lines, _ = solve(f"solve({conductance} == 1 / Z, u, 0.1, 1.5)", given)
    assert "Narrowing down" in lines[-1] and "sqrt" not in lines[-1]
    assert "trial" not in " ".join(solve("solve(u^2 == R, u, 0, 20)", given)[0])
