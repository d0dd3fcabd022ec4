"""Plots of formulas, and readings marked on graphs. Curves are read back through the numbers on their axes."""

import math

import numpy as np
import pytest

from generator import QuizError
from generator.figures.drawing import Label, Line
from generator.record import Figure
from generator.subjects.registry import load_language
from generator.typeset.media import drawing_of
from tests.support import issued, problem


def labels(drawing):
    return [shape.text for shape in drawing.shapes if isinstance(shape, Label)]


def reader(drawing):
    """Turns a point of the drawing into the values that its axes give it."""
    numbered = [shape for shape in drawing.shapes if isinstance(shape, Label) and shape.text[-1:].isdigit()]
    baseline = max(label.y for label in numbered)
    across = [(label.x, label.text) for label in numbered if label.y == baseline]
    up = [(label.y - 3, label.text) for label in numbered if label.anchor == "end"]
    x_of, y_of = (
        np.polynomial.Polynomial.fit(
            [place for place, _ in axis], [float(text.replace("−", "-")) for _, text in axis], 1
        )
        for axis in (across, up)
    )
    return lambda point: (x_of(point[0]), y_of(point[1]))


def strokes(drawing):
    read = reader(drawing)
    curves = [shape for shape in drawing.shapes if isinstance(shape, Line) and shape.width == 1.3]
    return [[read(point) for point in curve.points] for curve in curves]


def dots(drawing):
    read = reader(drawing)
    filled = [shape.points for shape in drawing.shapes if isinstance(shape, Line) and shape.fill == 1]
    return [read((np.min(points, axis=0) + np.max(points, axis=0)) / 2) for points in filled]


@pytest.fixture
def plotted(bank):
    def drawing(call, lang="en"):
        question = (
            issued(bank(problem(given={"x": 3}, solution_figure=call)), lang=lang).variants[0].questions[0]
        )
        return drawing_of(question.solution_figures[0], load_language(lang))

    return drawing


@pytest.mark.parametrize(
    ("call", "function", "ends"),
    [
        ("plot(sin(x * t), t, 0, 10)", lambda t: math.sin(3 * t), (0, 10)),
        ("plot(sqrt(t), t, -1, 4)", lambda t: math.sqrt(abs(t)), (0, 4)),
        ("plot(1 / (1 + 1e4 * (t - 1)^2), t, 0, x)", lambda t: 1 / (1 + 1e4 * (t - 1) ** 2), (0, 3)),
        (
            "plot(x * exp(-t / 0.002), t, 0, 0.01, 't, ms', 'u_C, mV')",
            lambda t: 3000 * math.exp(-t / 2),
            (0, 10),
        ),
    ],
)
def test_a_plot_follows_its_formula(plotted, call, function, ends):
    (points,) = strokes(plotted(call))
    assert (points[0][0], points[-1][0]) == pytest.approx(ends, abs=0.01)
    places = np.linspace(*ends, 3001)
    heights = np.array([function(place) for place in places])
    for x, y in points:
        near = heights[abs(places - x) <= (ends[1] - ends[0]) / 1000]
        assert near.min() - heights.max() / 50 <= y <= near.max() + heights.max() / 50
    assert max(y for _, y in points) == pytest.approx(heights.max(), rel=0.01)


def test_no_line_crosses_a_pole(plotted):
    branches = strokes(plotted("plot(tan(t), t, -pi, pi)"))
    assert [round((branch[0][0] + branch[-1][0]) / 2) for branch in branches] == [-2, 0, 2]


def test_two_curves_titles_in_the_language_and_a_marked_point(plotted):
    call = "plot([x * t^2, t], t, 0, 2, 't, s', 'omega, Hz', mark=1.5)"
    assert {"*t*, с", "*ω*, Гц", "1", "2", "6,8"} <= set(labels(plotted(call, "uk")))
    assert dots(plotted(call)) == [pytest.approx((1.5, 6.75), abs=0.02)]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("plot(sin(t), 0, 1)", r"write plot\(f, x, a, b\)"),
        ("plot(sin(u), t, 0, 1)", 'unknown name "u"'),
        ("plot(t, t, 1, 0)", "must run upwards"),
        ("plot(t, t, 0, 1, mark=2)", "outside its range"),
        ("plot(ln(t), t, -2, -1)", "undefined over all of its range"),
        ("plot(exp(t), t, 0, 800)", "too large for an axis"),
        ("plot(j * t, t, 0, 1)", "not real numbers"),
        ("plot(sin(1e5 * t), t, 0, 1)", "too often"),
    ],
)
def test_a_plot_that_cannot_be_drawn_says_why(plotted, call, words):
    with pytest.raises(QuizError, match=words):
        plotted(call)


def drawn(name, *arguments):
    return drawing_of(Figure(name=name, arguments=arguments), load_language("en"))


def test_the_half_power_level_and_its_crossings_are_in_the_solution_only():
    """A half-wave dipole's beam is 78° wide."""
    solution = drawn("pattern_beamwidth", 0.25, 1.0)
    assert dots(solution) == [pytest.approx((angle, 0.707), abs=0.1) for angle in (51, 129)]
    assert {"51°", "129°", "0.707"} <= set(labels(solution))
    assert "0.707" not in labels(drawn("pattern_graph", 0.25, 1.0))


@pytest.mark.parametrize(
    ("name", "value", "text"), [("resistance_reading", 73.1, "73"), ("directivity_reading", 1.64, "1.6")]
)
def test_a_reading_of_the_half_wave_dipole_is_marked(name, value, text):
    assert dots(drawn(name, 0.25)) == [pytest.approx((0.25, value), rel=0.01)]
    assert text in labels(drawn(name, 0.25))


def test_a_step_varies_with_the_variable_of_a_plot(bank):
    def plotted(curve):
        steps = {"v": "2 * x", "s": "v * x"}
        [question] = (
            issued(bank(problem("s", steps=steps, figure=f"plot({curve}, x, 0, 3)"))).variants[0].questions
        )
        return question.figures[0].arguments

    assert plotted("s") == plotted("2 * x * x") != plotted("2 * x")
