"""TeX becomes Word's own structures, with its own digits."""

import re

import pytest
from lxml import etree

from generator.exports.word import equations
from generator.exports.word.markup import xml_file
from tests.word.reading import find, text_of


def parsed(*elements):
    return etree.fromstring(xml_file("w:body", *elements))


def linear(*elements):
    return text_of(parsed(*elements)).replace(" ", "")


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\frac{2\pi}{\lambda}", "(2π)/(λ)"),
        (r"3 \cdot 10^{8}", "3·10^(8)"),
        (r"4 \cdot 27^{5}", "4·27^(5)"),
        (r"0{,}25\,\text{м}", "0,25м"),
        (r"50\,\% < x", "50%<x"),
        (r"R_A^2", "R_(A)^(2)"),
        (r"\sqrt{x}", "√(x)"),
        (r"\sqrt[3]{27}", "√([3]27)"),
        (r"\sqrt[5]{32}", "√([5]32)"),
        (r"\sin^2 kl + 1", "sin^(2):kl+1"),
        (r"\operatorname{tg} \frac{a}{2}", "tg:(a)/(2)"),
        (r"\int_0^l z\,dz = 1", "∫_(0)^(l)zdz=1"),
        (r"\lim_{x \to 0} x", "lim@(x→0):x"),
        (r"\max_{\theta} f", "max@(θ):f"),
        (r"\left. x \right|_0^1", "x|_(0)^(1)"),
        (r"\overline{U} + f'", "bar(U)+f′"),
        (r"\lfloor x \rfloor + [0, 1)", "⌊x⌋+[0,1)"),
        (r"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}", "([12][34])"),
        (r"a \hspace{2em} 7", "a7"),
    ],
)
def test_structure_and_digits(tex, expected):
    assert linear(*equations.inline(tex)) == f"${expected}$"


@pytest.mark.parametrize("tex", [r"653{,}2^\circ", "653{,}2^2", r"653{,}2\,x"])
def test_a_number_with_a_decimal_comma_stays_in_one_piece(tex):
    assert find(parsed(*equations.inline(tex)), ".//m:t")[0].text == "653,2"


def test_a_power_stands_on_its_whole_bracket():
    [base] = find(parsed(*equations.inline("(a + b)^2")), ".//m:sSup/m:e")
    assert text_of(base) == "(a+b)"


def test_a_long_chain_breaks_before_an_equals_sign_and_loses_nothing():
    terms = ["x", *(f"{{}} = {number}111 + {number}222" for number in range(1, 6))]
    lines = [linear(line).strip("$") for line in equations.displayed(terms, 20, "left")]
    assert len(lines) == 3 and all(line.startswith("=") for line in lines[1:])
    assert "".join(lines) == re.sub("[{} ]", "", "".join(terms))


def test_a_wide_sum_under_a_root_in_a_fraction_is_folded_and_loses_nothing():
    terms = [f"({number}11-5)^2" for number in range(1, 9)]
    [equation] = equations.inline(rf"\frac{{\sqrt{{{'+'.join(terms)}}}}}{{6}}", 24)
    lines = [text_of(cell) for cell in find(parsed(equation), ".//m:num/m:rad//m:mr/m:e")]
    assert all(line.count("^") <= 3 for line in lines)
    assert "".join(lines) == "+".join(terms).replace("-", "−").replace("^2", "^(2)")


def test_a_long_list_breaks_after_a_separator():
    lines = [linear(line) for line in equations.inline("; ".join(["1234"] * 6), 9)]
    assert lines == ["$1234;1234;1234;$", "$1234;1234;1234$"]


def test_no_operator_lacks_an_operand():
    """LibreOffice would print a red question mark for it."""
    texts = [each.text for each in find(parsed(*equations.inline("= a +")), ".//m:t")]
    assert texts == ["\u200b", "=", "a", "+", "\u200b"]
