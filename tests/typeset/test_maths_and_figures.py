import math
import re
from itertools import pairwise

import numpy as np
import pytest
from fontTools.ttLib import TTFont
from lxml import etree

from generator.figures.drawing import Line
from generator.figures.svg import to_svg
from generator.problem.text import formulas
from generator.record import Figure
from generator.subjects.registry import FIGURES, load_language
from generator.typeset.fonts import maths_font
from generator.typeset.maths.faults import MathsError
from generator.typeset.maths.layout import typeset
from generator.typeset.maths.mathml import to_mathml
from generator.typeset.media import alt_text, drawing_of
from tests.support import issued, problem


def test_the_digits_drawn_are_the_records(course):
    """The font itself says which digit each glyph is."""
    font = TTFont(maths_font())
    names = {font.getBestCmap()[ord(digit)]: digit for digit in "0123456789"}
    order = font.getGlyphOrder()
    for question in (question for variant in course.variants[:1] for question in variant.questions):
        steps = [*question.steps, *(step for part in question.parts for step in part.steps)]
        for tex in [*formulas(question.text), *(term for step in steps for term in step.chain)]:
            expected = "".join(re.findall("[0-9]", tex))
            assert (
                "".join(names.get(order[g.number].split(".")[0], "") for g in typeset(tex, True).glyphs)
                == expected
            )
            assert re.sub(r"<[^>]*>|\D", "", to_mathml(tex)) == expected


def test_digits_that_change_places_are_not_swapped():
    low, high = sorted(
        (glyph for glyph in typeset("x^{2}_{7}").glyphs if glyph.character.isdigit()), key=lambda g: g.y
    )
    assert (low.character, high.character) == ("7", "2")
    assert "<mn>7</mn><mn>2</mn>" in to_mathml("x^{2}_{7}")


@pytest.mark.parametrize(
    "tex",
    [
        r"\frac{1}",
        r"\foo",
        "x^",
        "{x",
        r"\left( x",
        r"\href{javascript:x}{y}",
        "5%",
        "{" * 70 + "}" * 70,
        r"\left(" * 30 + r"\right)" * 30,
    ],
)
def test_bad_maths_is_refused(tex):
    with pytest.raises(MathsError):
        to_mathml(tex)


def test_markup_in_maths_stays_text():
    assert "&lt;script&gt;" in to_mathml(r"\text{<script>}")


@pytest.mark.parametrize("name", [name for name in FIGURES if name != "plot"])
@pytest.mark.parametrize("size", [0.01, 0.625, 5])
def test_every_figure_stays_inside_its_frame(name, size):
    kind = FIGURES[name]
    numbers = (
        (size, 1.0) if kind.ratio else (size * 1000 if "impedance" in name else size,) * len(kind.parameters)
    )
    arguments = kind.words[: len(kind.parameters)] or numbers
    figure = Figure(name=name, arguments=arguments, labels=("<1>",) * len(arguments) * kind.labelled)
    language = load_language("uk")
    drawing = drawing_of(figure, language)
    points = [
        point
        for shape in drawing.shapes
        for point in (shape.points if isinstance(shape, Line) else [(shape.x, shape.y)])
    ]
    assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in points)
    assert etree.fromstring(to_svg(drawing, alt_text(figure, language))).get("aria-label")


def test_the_polar_plot_is_the_half_wave_pattern():
    drawing = drawing_of(Figure(name="pattern", arguments=(0.25, 1.0)), load_language("en"))
    curve = next(shape for shape in drawing.shapes if isinstance(shape, Line) and shape.width == 1.2)
    (x0, y0), radius = curve.points[0], max(x for x, _ in curve.points) - curve.points[0][0]
    for x, y in curve.points[1:-1]:
        theta = math.atan2(x - x0, y0 - y)
        assert math.hypot(x - x0, y - y0) / radius == pytest.approx(
            math.cos(math.pi / 2 * math.cos(theta)) / math.sin(theta), abs=0.01
        )


def test_aligned_equations_and_upright_letters():
    glyphs = typeset(r"\begin{aligned} a &= 1 \\ bb &= 2 \end{aligned}", True).glyphs
    first, second = (glyph for glyph in glyphs if glyph.character == "=")
    assert first.x == pytest.approx(second.x) and first.y > second.y
    assert "&" not in [glyph.character for glyph in glyphs]
    assert [glyph.character for glyph in typeset(r"\mathrm{V}").glyphs] == ["V"]


@pytest.mark.parametrize(
    ("text", "rich"),
    [
        (r"\(x_1\) and \[y\]", "<tex>x_1</tex> and <tex display>y</tex>"),
        ("It costs $0.15 a day and $2 a month.", "It costs $0.15 a day and $2 a month."),
        ("2*l*f is *not* $a*b$ or `a*b`", "2*l*f is <em>not</em> <tex>a*b</tex> or <code>a*b</code>"),
        ("${{ x }}^2 + {{ v }}^2 + {{ v | number }}^2$", r"<tex>{1}^2 + (-2\,\text{m})^2 + (-2)^2</tex>"),
        ("$2x$ or $3y$", "<tex>2x</tex> or <tex>3y</tex>"),
    ],
)
def test_what_counts_as_maths(bank, text, rich):
    given = {"x": 1, "v": {"value": -2, "unit": "m"}}
    assert issued(bank(problem(given=given, text=text))).variants[0].questions[0].text == rich


def test_a_capital_in_a_subscript_stands_clear_of_the_bowl_of_p():
    font = TTFont(maths_font())

    def outline(glyph):
        """Points close together, in ems."""
        corners = font["glyf"][font.getGlyphName(glyph.number)].getCoordinates(font["glyf"])[0]
        points = np.concatenate([np.linspace(*ends, 20) for ends in pairwise(corners)])
        return points * glyph.size / 1000 + (glyph.x, glyph.y)

    letter, subscript = map(outline, typeset(r"P_\Sigma").glyphs)
    gap = np.linalg.norm(letter[:, None] - subscript, axis=2).min()
    assert gap > 0.05


def test_a_functions_name_with_a_digit_stays_one_upright_word():
    assert '<mi mathvariant="normal">atan2</mi>' in to_mathml(r"\operatorname{atan2}(y, x)")
