"""The columns of each row of the function table agree with each other, and with the practice page's twin."""

import itertools
import re
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy

from generator.base.resources import TEMPLATES
from generator.formula.evaluate import Undefined, estimate, evaluate
from generator.formula.functions import ROWS as ALL_ROWS
from generator.formula.mpmath_ops import with_digits
from generator.formula.tree import Node, name, to_data

ROWS = {op: row for op, row in ALL_ROWS.items() if not row.takes_lists}
NUMBERS = (0.37, 0.5, 0.99, -0.6, 2.5, -1.25, 3.0, 0.0, 1.0, 9.5, 0.5 - 1.5j)


def calls(op):
    """The operation on each combination of the numbers: its tree, and the values."""
    row = ROWS[op]
    takes_two = row.is_aggregate or not op[0].isalpha()
    for count in [2] if takes_two else row.arity or [len(row.parameters)]:
        for numbers in list(itertools.product(NUMBERS, repeat=count))[
            :: 1 if count < 3 else 7 * count**2 // 4
        ]:
            values = {f"x{index}": number for index, number in enumerate(numbers)}
            yield Node(op, tuple(map(name, values))), values


def value(compute, node, values):
    try:
        return compute(node, values)
    except Undefined:
        return None


def close_to(expected):
    return None if expected is None else pytest.approx(expected, rel=1e-11, abs=1e-14)


@pytest.mark.parametrize("op", ROWS)
def test_the_columns_of_a_row_agree(op):
    row, compared = ROWS[op], 0
    for node, values in calls(op):
        in_floats = value(estimate, node, values)
        assert value(evaluate, node, values) == close_to(in_floats), values
        if in_floats is None or any(isinstance(each, complex) for each in values.values()):
            continue
        fractions = [Fraction(str(each)) for each in values.values()]
        if row.mpmath:
            assert complex(with_digits(100).apply(row.mpmath, fractions)) == close_to(in_floats), values
        if row.sympy and min(fractions) > 0:
            assert complex(row.sympy(sympy)(*map(sympy.Rational, fractions))) == close_to(in_floats), values
        compared += 1
    assert compared >= 3


def test_the_practice_page_has_the_same_functions_with_the_same_values(browser):
    def for_the_page(number):
        return {"re": number.real, "im": number.imag} if isinstance(number, complex) else number

    cases = [case for op in ROWS for case in calls(op)]
    files = [
        (TEMPLATES / "practice" / each).read_text("utf-8") for each in ("distributions.js", "formula.js")
    ]
    script = re.sub("(?m)^export |^import .*", "", "".join(files))
    run = f"""(cases) => {{ {script}
        const value = ([tree, values]) => {{
            try {{ return asComplex(evaluate(tree, values)); }}
            catch (error) {{ if (error instanceof Undefined) return null; throw error; }}
        }};
        return [Object.keys({{ ...ON_REALS, ...ON_COMPLEX }}), cases.map(value)]; }}"""
    data = [
        [to_data(node), {key: for_the_page(each) for key, each in values.items()}] for node, values in cases
    ]
    with browser.new_page() as page:
        names, results = page.evaluate(run, data)
    assert set(names) == set(ROWS)
    for (node, values), result in zip(cases, results, strict=True):
        on_the_page = result and complex(result["re"], result["im"])
        assert on_the_page == close_to(value(estimate, node, values)), (node.op, values)


def test_the_table_loads_no_large_library():
    code = "import sys, generator.formula.evaluate; print({'sympy', 'scipy', 'mpmath', 'numpy'} & set(sys.modules))"
    result = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, cwd=TEMPLATES.parent
    )
    assert result.stdout.strip() == "set()"
