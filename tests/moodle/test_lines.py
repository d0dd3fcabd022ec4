"""Long TeX is cut only where each piece is still a formula."""

import pytest

from generator.exports.moodle.tex_width import width
from generator.typeset.maths.breaks import Break, pieces, side_by_side


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        ("a = b + c", ["a ", "{} = b ", "{} + c"]),
        (r"{} = -a \cdot 10^ -3", [r"{} = -a ", r"{} \cdot 10^ -3"]),
        (r"\frac{a + b}{c} - \left( d - e \right)", [r"\frac{a + b}{c} ", r"{} - \left( d - e \right)"]),
        (r"\begin{cases} a + b \end{cases}", None),
        (r"a + b \over c", None),
        (r"a = b \\ c = d", None),
        (r"\color{red} a + b", None),
        (r"a \overset{?}= b", None),
        (r"( - a)", None),
    ],
)
def test_pieces(tex, expected):
    assert pieces(tex, set(Break)) == (expected or [tex])


def test_formulas_side_by_side():
    assert side_by_side(r"a, \qquad \text{if \quad} b \quad c", True) == ["a, ", r" \text{if \quad} b ", " c"]
    assert side_by_side(r"a \qquad x < 1: \quad b", True) == ["a ", r" x < 1: \quad b"]


def test_a_fraction_is_as_wide_as_its_wider_line():
    assert width("123456") < width(r"\frac{123456}{7890}") < width("1234567")
