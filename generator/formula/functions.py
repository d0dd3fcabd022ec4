"""The table of the formula language: one row for each operator and function.

To add a function, add its row here and its twin to templates/practice/formula.js.
"""

import cmath
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from generator.base.messages import Message
from generator.base.numbers import Grid
from generator.formula import dimension_rules as rules
from generator.formula import float_ops as floats
from generator.formula import fraction_ops as fractions
from generator.formula import list_functions as lists
from generator.formula import statistics_ops as stats
from generator.formula.float_ops import either
from generator.formula.mpmath_ops import MpmathOps as Mp
from generator.formula.mpmath_ops import float_determinant
from generator.formula.tex import (
    Form,
    Level,
    bare,
    between,
    binomial,
    determinant,
    in_brackets,
    indexed,
    sign,
)
from generator.subjects.registry import Gathered
from generator.subjects.subject import Function


@dataclass(frozen=True, kw_only=True)
class Row(Function):
    """A built-in operation. `call` computes it in floating point."""

    exact: Callable[..., Fraction | int | None] | None = None
    """Its exact value for fractions, or None where that is no fraction."""
    mpmath: Callable[..., Any] | None = None
    """Its value with many digits, from an `MpmathOps` and the operands. Without it, a float stands in."""
    sympy: Callable[[Any], Callable[..., Any]] | None = None
    """Picks its counterpart from the module, which loads only for calculus. Without it, calculus is numerical."""
    tex: Form = in_brackets
    dimension: rules.Rule = rules.pure
    is_aggregate: bool = False
    """It takes lists, single values or both, as one row of values."""
    takes_lists: bool = False
    """`call` is one of `list_functions`, which works by the other rows. It needs no other value, and no twin."""
    is_from_tables: bool = False
    """A student looks its value up, so a solution states it on a line of its own."""
    is_trigonometric: bool = False
    """It takes an angle, and its power is written as in sin² x."""
    is_rounding: bool = False
    """Its result is exact even if it comes from a float."""
    allows_huge: bool = False
    """A formula with it may pass through whole numbers beyond the range of floats."""
    is_hidden_from_sympy: bool = False
    """It may come back from sympy, but is never given to it."""


def _trigonometric(call: Callable[..., Any], **columns: Any) -> Row:
    return Row(call, tex=bare, is_trigonometric=True, **columns)


def _logarithm(call: Callable[..., Any], **columns: Any) -> Row:
    return Row(call, tex=bare, dimension=rules.ignored, **columns)


def _tabulated(call: Callable[..., Any], **columns: Any) -> Row:
    return Row(call, table=Grid(Decimal("0.0"), Decimal("0.2"), 80), table_places=4, **columns)


def _aggregate(call: Callable[..., Any], dimension: rules.Rule = rules.same, **columns: Any) -> Row:
    return Row(call, arity=range(1, 101), is_aggregate=True, dimension=dimension, **columns)


def _of_lists(call: Callable[..., Any], *parameters: str, **columns: Any) -> Row:
    return Row(call, parameters=parameters, takes_lists=True, **columns)


def _looked_up(call: Callable[..., Any], *parameters: str, **columns: Any) -> Row:
    return Row(call, parameters=parameters, is_from_tables=True, **columns)


def _sympy_determinant(sympy: Any) -> Callable[..., Any]:
    return lambda *items: sympy.Matrix(math.isqrt(len(items)), math.isqrt(len(items)), items).det()


def _operator(call: Callable[..., Any], plain: Callable[..., Any], mpmath: Any, dimension: rules.Rule) -> Row:
    """Python's `plain` operator serves both fractions and sympy."""
    return Row(call, exact=plain, mpmath=mpmath, sympy=lambda _: plain, dimension=dimension)


RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}

# fmt: off
_OPERATORS = {
    "+": _operator(floats.add, operator.add, Mp.add, rules.same),
    "-": _operator(lambda a, b: floats.add(a, -b), operator.sub, lambda m, a, b: m.add(a, -b), rules.same),
    "*": _operator(operator.mul, operator.mul, lambda _, a, b: a * b, rules.product),
    "/": _operator(operator.truediv, operator.truediv, lambda _, a, b: a / b, rules.quotient),
    "neg": _operator(operator.neg, operator.neg, lambda _, x: -x, rules.same),
    # Its dimension, and what sympy may do with it, depend on the value of the exponent.
    "^": Row(floats.power, exact=fractions.power, mpmath=Mp.power),
    # What the functions of lists come down to.
    "det of items": Row(float_determinant, mpmath=Mp.determinant, sympy=_sympy_determinant, arity=range(4, 5),
                        tex=determinant),
    "quantile of items": Row(stats.quantile, exact=stats.quantile, arity=range(3, 4),
                             mpmath=lambda m, *xs: stats.quantile(*map(m.real, xs))),
}

# Columns stand in this order: float, exact, mpmath, sympy, TeX, dimension, and the rest.
BUILT_IN = {
    "sqrt": Row(either(math.sqrt, cmath.sqrt), mpmath=Mp.sqrt, sympy=lambda s: s.sqrt,
                tex=sign(r"\sqrt{%s}", Level.POWER), dimension=rules.root(2)),
    "cbrt": Row(math.cbrt, mpmath=Mp.cbrt, sympy=lambda s: s.cbrt,
                tex=sign(r"\sqrt[3]{%s}", Level.POWER), dimension=rules.root(3)),
    "exp": Row(floats.exp, mpmath=Mp.exp, sympy=lambda s: s.exp),
    "ln": _logarithm(either(math.log, cmath.log), mpmath=Mp.ln, sympy=lambda s: s.log),
    "log10": _logarithm(either(math.log10, cmath.log10), mpmath=lambda m, x: m.ln(x) / m.mp.ln10,
                        sympy=lambda s: lambda x: s.log(x, 10)),
    "log2": _logarithm(either(math.log2, lambda z: cmath.log(z, 2)), mpmath=lambda m, x: m.ln(x) / m.mp.ln2,
                       sympy=lambda s: lambda x: s.log(x, 2)),

    "sin": _trigonometric(floats.sin, mpmath=Mp.sin, sympy=lambda s: s.sin),
    "cos": _trigonometric(floats.cos, mpmath=Mp.cos, sympy=lambda s: s.cos),
    "tan": _trigonometric(lambda x: floats.sin(x) / floats.cos(x), mpmath=lambda m, x: m.sin(x) / m.cos(x),
                          sympy=lambda s: s.tan),
    "cot": _trigonometric(lambda x: floats.cos(x) / floats.sin(x), mpmath=lambda m, x: m.cos(x) / m.sin(x),
                          sympy=lambda s: s.cot),
    "sec": _trigonometric(lambda x: 1 / floats.cos(x), mpmath=lambda m, x: 1 / m.cos(x), sympy=lambda s: s.sec),
    "csc": _trigonometric(lambda x: 1 / floats.sin(x), mpmath=lambda m, x: 1 / m.sin(x), sympy=lambda s: s.csc),
    "asin": Row(lambda x: math.asin(floats.within_one(x)), mpmath=lambda m, x: m.mp.asin(m.within_one(x)),
                sympy=lambda s: s.asin, tex=bare),
    "acos": Row(lambda x: math.acos(floats.within_one(x)), mpmath=lambda m, x: m.mp.acos(m.within_one(x)),
                sympy=lambda s: s.acos, tex=bare),
    "atan": Row(math.atan, mpmath=lambda m, x: m.mp.atan(m.real(x)), sympy=lambda s: s.atan, tex=bare),
    "atan2": Row(math.atan2, mpmath=lambda m, y, x: m.mp.atan2(m.real(y), m.real(x)), sympy=lambda s: s.atan2,
                 dimension=rules.ratio, parameters=("y", "x")),
    "sinh": Row(either(math.sinh, cmath.sinh), mpmath=lambda m, x: m.mp.sinh(x), sympy=lambda s: s.sinh,
                tex=bare),
    "cosh": Row(either(math.cosh, cmath.cosh), mpmath=lambda m, x: m.mp.cosh(x), sympy=lambda s: s.cosh,
                tex=bare),
    "tanh": Row(either(math.tanh, cmath.tanh), mpmath=lambda m, x: m.mp.tanh(x), sympy=lambda s: s.tanh,
                tex=bare),
    "asinh": Row(math.asinh, mpmath=lambda m, x: m.mp.asinh(m.real(x)), sympy=lambda s: s.asinh, tex=bare),
    "acosh": Row(lambda x: math.acosh(floats.within_one(x)), mpmath=Mp.acosh, sympy=lambda s: s.acosh, tex=bare),
    "atanh": Row(math.atanh, mpmath=Mp.atanh, sympy=lambda s: s.atanh, tex=bare),
    "Si": _tabulated(floats.sine_integral, mpmath=lambda m, x: m.mp.si(m.real(x)), sympy=lambda s: s.Si,
                     symbol=r"\operatorname{Si}"),
    "Ci": _tabulated(floats.cosine_integral, mpmath=lambda m, x: m.mp.ci(m.positive(m.real(x))),
                     sympy=lambda s: s.Ci, symbol=r"\operatorname{Ci}"),

    "abs": Row(abs, exact=abs, mpmath=lambda _, z: abs(z), sympy=lambda s: s.Abs,
               tex=between("|", "|"), dimension=rules.same),
    "re": Row(lambda z: z.real, exact=lambda x: x, mpmath=lambda _, z: z.real, sympy=lambda s: s.re,
              symbol=r"\operatorname{Re}", dimension=rules.same),
    "im": Row(lambda z: z.imag, exact=lambda _: 0, mpmath=lambda _, z: z.imag, sympy=lambda s: s.im,
              symbol=r"\operatorname{Im}", dimension=rules.same),
    "arg": Row(lambda z: cmath.phase(z + 0j), mpmath=lambda m, z: m.mp.arg(z), sympy=lambda s: s.arg,
               tex=bare, dimension=rules.ignored),
    "conj": Row(lambda z: z.conjugate(), exact=lambda x: x, mpmath=lambda m, z: m.mp.conj(z),
                sympy=lambda s: s.conjugate, tex=sign("%s^{*}", Level.POWER, Level.ATOM), dimension=rules.same),

    "round": Row(floats.rounded, exact=fractions.rounded, mpmath=Mp.rounded,
                 dimension=rules.first, arity=range(1, 3), is_rounding=True),
    "floor": Row(floats.floor, exact=math.floor, mpmath=Mp.floor,
                 tex=between(r"\lfloor ", r"\rfloor "), dimension=rules.same, is_rounding=True),
    "ceil": Row(lambda x: -floats.floor(-x), exact=math.ceil, mpmath=lambda m, x: -m.floor(-x),
                tex=between(r"\lceil ", r"\rceil "), dimension=rules.same, is_rounding=True),
    "sign": Row(floats.sign, exact=fractions.sign, mpmath=Mp.sign, dimension=rules.ignored, is_rounding=True),
    "mod": Row(lambda a, b: floats.add(a, -b * floats.floor(a / b)), exact=operator.mod, mpmath=Mp.mod,
               tex=sign(r"%s \bmod %s", Level.SUM, Level.POWER), dimension=rules.same,
               parameters=("a", "b"), allows_huge=True),
    "factorial": Row(floats.factorial, exact=fractions.factorial, mpmath=Mp.factorial,
                     sympy=lambda s: s.factorial, tex=sign("%s!", Level.POWER, Level.ATOM),
                     parameters=("n",), allows_huge=True, is_hidden_from_sympy=True),

    "min": _aggregate(lambda *xs: min(xs), exact=lambda *xs: min(xs), mpmath=lambda _, *xs: min(xs)),
    "max": _aggregate(lambda *xs: max(xs), exact=lambda *xs: max(xs), mpmath=lambda _, *xs: max(xs)),
    "sum": _aggregate(floats.total, exact=lambda *xs: sum(xs), mpmath=Mp.total, sympy=lambda s: s.Add,
                      tex=sign(r"\sum %s", Level.SLASH, Level.PRODUCT)),
    "mean": _aggregate(floats.mean, exact=lambda *xs: sum(xs) / len(xs), mpmath=Mp.mean,
                       sympy=lambda s: lambda *xs: s.Add(*xs) / len(xs), tex=sign(r"\overline{%s}", Level.ATOM)),
    "stdev": _aggregate(floats.stdev, mpmath=Mp.stdev),
    "len": _aggregate(lambda *xs: len(xs), exact=lambda *xs: len(xs), mpmath=lambda _, *xs: Fraction(len(xs)),
                      dimension=rules.ignored),
    "median": _of_lists(lists.median, "x", arity=range(1, 101), dimension=rules.same),
    "sort": _of_lists(lists.sort, "x", arity=range(1, 101), dimension=rules.same),
    "quantile": _of_lists(lists.quantile, "U", "p", dimension=rules.first, symbol="Q", tex=indexed(1)),

    "dot": _of_lists(lists.dot, "u", "v", tex=sign(r"%s \cdot %s", Level.SLASH, Level.POWER),
                     dimension=rules.product),
    "cross": _of_lists(lists.cross, "u", "v", tex=sign(r"%s \times %s", Level.SLASH, Level.POWER),
                       dimension=rules.product),
    "norm": _of_lists(lists.norm, "u", tex=between("|", "|"), dimension=rules.same),
    # The dimensions of these two depend on the place of each item.
    "det": _of_lists(lists.det, "A", cost=300),
    "linsolve": _of_lists(lists.linsolve, "equations", "unknowns", cost=1000),

    "binomial": Row(stats.binomial, exact=stats.binomial, tex=binomial, parameters=("n", "k"),
                    is_rounding=True, allows_huge=True),
    "erf": _looked_up(math.erf, "x", mpmath=lambda m, x: m.mp.erf(m.real(x)), sympy=lambda s: s.erf),
    "erfc": _looked_up(math.erfc, "x", mpmath=lambda m, x: m.mp.erfc(m.real(x)), sympy=lambda s: s.erfc),
    "normal_cdf": _looked_up(stats.normal_cdf, "z", mpmath=lambda m, z: m.mp.ncdf(m.real(z)), symbol=r"\Phi"),
    "normal_quantile": _looked_up(stats.normal_quantile, "p", symbol="z", tex=indexed(0)),
    "t_cdf": _looked_up(stats.t_cdf, "t", "df", symbol="F", tex=indexed(1)),
    "t_quantile": _looked_up(stats.t_quantile, "p", "df", symbol="t", tex=indexed(0)),
}
# fmt: on

ROWS = _OPERATORS | BUILT_IN
FUNCTIONS = Gathered[Function](Message("subject.a-function"), BUILT_IN, lambda subject: subject.functions)
"""All that a formula may call: the built-in functions, and those of the subjects."""
CONSTANTS: dict[str, float | complex] = {"pi": math.pi, "c": 3e8, "j": 1j}
AGGREGATES = tuple(name for name, row in BUILT_IN.items() if row.is_aggregate)
OF_LISTS = tuple(name for name, row in BUILT_IN.items() if row.takes_lists)
FROM_TABLES = tuple(name for name, row in BUILT_IN.items() if row.is_from_tables)
TRIGONOMETRIC = tuple(name for name, row in BUILT_IN.items() if row.is_trigonometric)
GIVE_ANGLES = ("asin", "acos", "atan", "atan2", "arg")
