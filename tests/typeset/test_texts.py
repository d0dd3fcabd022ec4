"""What is printed means what the author wrote, or the build says why not."""

import re

import pytest

from generator import QuizError, build
from generator.bank.exam import load_exam
from generator.bank.text_warnings import text_doubts
from generator.typeset.wide_tables import fitted
from tests.support import issued, problem

GIVEN = {"a": 5, "b": -3, "d": 7, "T": {"value": 20, "unit": "ms"}, "tiny": 2e-9}


def as_read(rich):
    """Without the TeX that a reader does not see."""
    text = re.sub(r"</?tex>|\\text|\\,|[{} \xa0]", "", rich)
    return text.replace(r"\cdot", "·").replace("−", "-")


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("$f = 1/{{ T }}$", "f=1/(20ms)"),
        ("$f = 1/${{ T }}", "f=1/(20ms)"),
        ("f = 1/{{ T }}", "f=1/(20ms)"),
        (r"$\frac{1}{ {{ T }} }$", r"\frac120ms"),
        ("$1/{{ tiny }}$", "1/(2.0·10^-9)"),
        ("$1/{{ a }}$", "1/5"),
        ("$2{{ b }}$", "2·(-3)"),
        ("$2{{ a }}$", "2·5"),
        ("${{ a }}{{ d }}$", "5·7"),
        (r"$\pi {{ b }}$", r"\pi·(-3)"),
        ("${{ a }} - {{ b }}$", "5-(-3)"),
        ("${{ a }} + {{ b }}$", "5+(-3)"),
        ("{{ a }} - {{ b }}", "5-(-3)"),
        ("${{ b }} + x = {{ b }}$", "-3+x=-3"),
        ("${{ b }}^2 + e^{ {{ b }} }$", "(-3)^2+e^-3"),
        (r"$\sin {{ b }}$", r"\sin(-3)"),
        ("${{ a }}x$", "5x"),
        ("{{ a }}*{{ d }}*{{ a }}", "5*7*5"),
        ("(a+b)*(c+d)*2", "(a+b)*(c+d)*2"),
        ("2**3 and 4**5", "2**3and4**5"),
        ("*{{ a }}* and **{{ d }}**", "<em>5</em>and<strong>7</strong>"),
        ("> {{ a }}", "&gt;5"),
        (r"costs \${{ a }}-\${{ d }}", "costs$5-$7"),
    ],
)
def test_a_value_keeps_the_meaning_of_what_stands_around_it(bank, text, read):
    question = issued(bank(problem("a", GIVEN, text))).variants[0].questions[0]
    assert as_read(question.text) == read


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("It costs ${{ a }}-${{ d }}.", r"\$"),
        ("It costs $5/${{ a }}.", r"\$"),
        ("From {{ a }}$ to {{ d }}$.", r"\$"),
        ("Take 2{{ a }} of them.", "read as one number"),
        ("| a | b |\n|---|---|\n| {{ a }} | 2 | 3 |", "more cells"),
        ("${{ a }}x$ and $2y$, or $x = ${{ a }}", None),
        ("| $|x|$ | b |\n|---|---|\n| {{ a }} | 2 |", None),
    ],
)
def test_a_doubtful_text_gets_a_warning(bank, text, words):
    exam = load_exam(bank(problem("a", GIVEN, text)))
    doubts = text_doubts(exam.strings, exam.problems)
    assert [words in doubt and "bank.yaml:" in doubt for doubt in map(str, doubts)] == (
        [True] if words else []
    )


def test_the_build_passes_the_warning_on(bank, tmp_path):
    built = build(bank(problem("a", GIVEN, "${{ a }}-${{ d }}")), formats=["html"], out=tmp_path / "out")
    assert any(r"\$" in warning for warning in built.warnings)


@pytest.mark.parametrize("marks", [("$", "$"), ("$$", "$$"), (r"\(", r"\)")])
def test_maths_past_the_limit_is_refused_while_the_bank_is_read(bank, marks):
    with pytest.raises(QuizError, match="limit of 2000 characters"):
        load_exam(bank(problem(text="{{ x }} " + ("x+" * 9000 + "x").join(marks))))


def test_a_wide_table_is_cut_with_its_first_column_repeated():
    def table(*columns):
        head = "".join(f"<th>{name}</th>" for name, _ in columns)
        body = "".join(f"<td>{value}</td>" for _, value in columns)
        return f"<table><thead><tr>{head}</tr></thead><tbody><tr>{body}</tr></tbody></table>"

    first, *rest = ("t", "u"), ("1", "1000"), ("2", "2000"), ("3", "3000")
    assert fitted(table(first, *rest), 9) == table(first, *rest[:2]) + table(first, rest[2])
    assert fitted(table(first, *rest), 40) == table(first, *rest)


def test_a_decimal_subscript_follows_the_language(bank):
    path = bank(problem("x / 7", part={"symbol": r"2\theta_{0.5}"}))
    for language, symbol in (("uk", r"\theta_{0{,}5}"), ("en", r"\theta_{0.5}")):
        assert symbol in issued(path, lang=language).variants[0].parts[0].steps[-1].chain[0]
