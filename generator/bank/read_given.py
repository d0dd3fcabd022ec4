"""Reads the values that a given can take."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from generator.bank.spec import GivenSpec
from generator.base.fields import as_number
from generator.base.messages import Message
from generator.base.numbers import Grid
from generator.base.suggestions import shorten
from generator.formula import exact_ops
from generator.formula.errors import FormulaError
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.parser import parse
from generator.formula.tree import Node, number
from generator.problem.domains import MAX_RANGE, Choice, Domain, Span
from generator.problem.model import Variable
from generator.problem.reader import Reader
from generator.problem.solve import widest
from generator.units.unit import Unit

Parse = Callable[[str, Reader], Node]


def read_values(
    given: Variable, spec: GivenSpec, reader: Reader, formula: Parse, earlier: Sequence[Variable]
) -> Variable:
    """The given, with what it is drawn from or computed by."""
    check_keys(spec, reader)
    if spec.formula is not None:
        return given
    if spec.value is not None and as_number(spec.value) is None and (constant := _constant(spec.value)):
        return replace(given, formula=in_si(constant, given.unit), constant=True)
    domain: Domain
    if spec.value is not None:
        domain = (Choice(read_value(spec.value, reader.at("value"))),)
    elif spec.choose is not None:
        domain = _choices(spec, reader)
    else:
        domain = _range(spec, reader, given.unit, formula)
    if isinstance(domain, Span):
        domain = replace(domain, count=widest(domain, earlier))
    return replace(given, domain=domain, length=spec.length or 0)


def check_keys(spec: GivenSpec, reader: Reader) -> None:
    is_range = any(key is not None for key in (spec.start, spec.to, spec.step))
    others = [key is not None for key in (spec.choose, spec.value, spec.formula, spec.rows)]
    if [is_range, *others].count(True) != 1:
        raise reader.place.error(Message("bank.one-source-of-values"))
    if spec.round is not None and spec.formula is None:
        raise reader.at("round").place.error(Message("bank.round-without-formula"))
    if spec.length and not (is_range or spec.choose):
        raise reader.at("list").place.error(Message("bank.list-without-range"))
    if spec.rows is None and (spec.units or spec.symbols):
        raise reader.place.error(Message("bank.units-without-rows"))
    if spec.rows is not None and spec.unit:
        raise reader.at("unit").place.error(Message("bank.unit-with-rows"))


def _choices(spec: GivenSpec, reader: Reader) -> tuple[Choice, ...]:
    choices = []
    for index, choice in enumerate(spec.choose or ()):
        item = reader.at("choose", index)
        text = item.at("text").text(choice.text, inline=True) if choice.text else None
        value = read_value(choice.value, item)
        if spec.length and (text or isinstance(value, str)):
            raise item.place.error(Message("bank.words-in-list"))
        choices.append(Choice(value, text))
    return tuple(choices)


def _range(spec: GivenSpec, reader: Reader, unit: Unit, formula: Parse) -> Grid | Span:
    if spec.start is None or spec.to is None:
        raise reader.place.error(Message("bank.half-a-range"))
    start = formula(spec.start, reader.at("from")) if isinstance(spec.start, str) else spec.start
    end = formula(spec.to, reader.at("to")) if isinstance(spec.to, str) else spec.to
    last_places = [int(each.as_tuple().exponent) for each in (start, end) if isinstance(each, Decimal)]
    if not spec.step and not last_places:
        raise reader.place.error(Message("bank.range-needs-step"))
    step = spec.step or Decimal(1).scaleb(min(last_places))
    if isinstance(start, Node) or isinstance(end, Node):
        return Span(start, end, step, unit)
    if end < start:
        raise reader.place.error(Message("bank.reversed-range", end=str(end), start=str(start)))
    steps = (end - start) / step
    if steps > MAX_RANGE or max(abs(start), abs(end)) / step > 10 * MAX_RANGE:
        raise reader.place.error(Message("bank.range-too-fine", limit=MAX_RANGE))
    return Grid(start, step, int(steps) + 1)


def read_value(text: str, reader: Reader) -> Decimal | str:
    """A number or a word."""
    if (digits := as_number(text)) is not None:
        return digits
    if not text.strip() or re.match(r"\s*[-+−.]?\d", text):
        raise _not_a_number(text, reader)
    return text


def read_constant(value: Decimal | str, unit: Unit, reader: Reader) -> Node:
    """A step's `value` as a formula in SI."""
    constant = number(Fraction(value)) if isinstance(value, Decimal) else _constant(value)
    if constant is None:
        raise _not_a_number(str(value), reader)
    return in_si(constant, unit)


def _not_a_number(text: str, reader: Reader) -> Exception:
    return reader.place.error(Message("bank.not-a-number", text=shorten(text)))


def _constant(text: str) -> Node | None:
    """The text as a formula of numbers alone, such as `4 * pi * 1e-7`, if it is one. `c` and `j` are words."""
    try:
        formula = parse(text, ())
        is_number = isinstance(evaluate(formula, {}), float | complex)
    except (FormulaError, Undefined):
        return None
    return formula if is_number and text.strip() not in ("c", "j") else None


def in_si(constant: Node, unit: Unit) -> Node:
    size = exact_ops.size_of(unit)
    if size == 1:
        return constant
    if constant.op == "number":
        return _as_node(exact_ops.operation("*")(exact_ops.exactly(constant.leaf), size))
    return Node("*", (constant, _as_node(size)))


def _as_node(exact: object) -> Node:
    return number(exact) if isinstance(exact, Fraction) else Node("number", leaf=exact_ops.remembered(exact))
