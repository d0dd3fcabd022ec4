"""What a bank says about an expression: its variables, its key and its mistakes."""

import keyword
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from pydantic import Field

from generator.base.fields import Amount, Number, Positive, Scalar, Tolerance, Versions
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.base.validation import Spec
from generator.formula.symbols import default_symbol
from generator.formula.tree import Node, name
from generator.kinds.keys import MistakeSpec, PartSpec
from generator.kinds.kind import Asked, Scope, placeholder, read_mistakes
from generator.problem.reader import Reader
from generator.problem.text import Localised

POINTS = 16
_ROUNDS = 3
"""Of `POINTS` each; the later ones stand in for points at which the key has no value."""
_MOST_NODES = 2000


class VariableSpec(Spec):
    start: Number = Field(alias="from")
    to: Number
    step: Positive | None = None
    """Only its multiples from the start: 1 for a whole number."""
    unit: str = ""
    """Of the range. The formulas see SI values."""
    symbol: Versions | None = None
    """TeX. Students may type it, or the name."""


class ExpressionSpec(PartSpec):
    type: Literal["expression"]
    variables: dict[str, VariableSpec] = Field(min_length=1, max_length=12)
    """What the student's formula may name, and the ranges over which it must agree with the key."""
    answer: Scalar
    """A formula over the variables and the problem's values."""
    tolerance: Tolerance = Amount(0.01, True)
    """For formulas with rounded numbers in them, such as 0.318 for 1/π. 1% by default."""
    symbol: Versions | None = None
    """TeX of the left-hand side."""
    mistakes: list[MistakeSpec] = Field([], max_length=20)


@dataclass(frozen=True, eq=False)
class Settings:
    formula: Node
    symbols: dict[str, Localised]
    """Of the variables."""
    points: tuple[dict[str, float], ...]
    inputs: tuple[str, ...]
    """The problem's own names that the key uses."""
    tolerance: float


def read_expression(spec: ExpressionSpec, scope: Scope, reader: Reader) -> Asked:
    if not spec.tolerance.percent and spec.tolerance.size:
        raise reader.at("tolerance").place.error(Message("kinds.formula-tolerance"))
    if spec.tolerance.size >= 1:
        raise reader.at("tolerance").place.error(Message("kinds.tolerance-too-wide"))
    symbols = {
        key: _symbol(key, variable, scope, reader.at("variables", key))
        for key, variable in spec.variables.items()
    }

    def parse(source: str, at: Reader) -> Node:
        formula = scope.through_steps(at.formula(source, [*scope.known, *symbols]), at)
        return _in_terms_of_variables(formula, set(symbols), scope, at)

    formula = parse(spec.answer, reader.at("answer"))
    inputs = tuple(sorted(formula.names() - set(symbols)))
    settings = Settings(formula, symbols, _points(spec, reader), inputs, spec.tolerance.size)
    return Asked(
        placeholder("formula", inputs),
        symbol=spec.symbol,
        mistakes=read_mistakes(spec.mistakes, parse, scope, reader),
        settings=settings,
        is_quantity=False,
    )


def _symbol(key: str, spec: VariableSpec, scope: Scope, reader: Reader) -> Localised:
    if not key.isidentifier() or keyword.iskeyword(key):
        raise reader.place.error(Message("kinds.bad-variable", name=key))
    if spec.to <= spec.start:
        raise reader.place.error(Message("kinds.empty-range"))
    if spec.step and spec.step > spec.to - spec.start:
        raise reader.at("step").place.error(Message("kinds.step-too-long"))
    if spec.symbol is None and key in scope.known:
        return scope.known[key].symbol
    return reader.at("symbol").localised(spec.symbol, default_symbol(key))


def _in_terms_of_variables(formula: Node, variables: set[str], scope: Scope, reader: Reader) -> Node:
    """Writes out each step that depends on a variable, which may have the name of one of the problem's values."""
    written_steps: dict[Node, Node] = {}
    for key, known in scope.known.items():
        if key not in variables and known.formula and not known.round:
            written_out = known.formula.substitute(written_steps)
            if written_out.names() & variables and _is_small(written_out):
                written_steps[name(key)] = written_out
    formula = formula.substitute(written_steps)
    if not _is_small(formula):
        raise reader.place.error(Message("kinds.formula-too-long"))
    dependent = set(variables)
    for key, known in scope.known.items():
        if known.inputs & dependent:
            dependent.add(key)
    for key in sorted(formula.names() & (dependent - variables)):
        raise reader.place.error(Message("kinds.step-not-written-out", name=key))
    return formula


def _is_small(formula: Node) -> bool:
    return all(count < _MOST_NODES for count, _ in enumerate(formula.walk()))


def _points(spec: ExpressionSpec, reader: Reader) -> tuple[dict[str, float], ...]:
    """The points at which formulas are compared. Each round has one in every sixteenth of each range."""
    columns = {}
    for key, variable in spec.variables.items():
        stream = Stream("expression", key)
        factor = reader.at("variables", key, "unit").unit(variable.unit).factor
        strips = [strip for _ in range(_ROUNDS) for strip in stream.permutation(POINTS)]
        shares = [(strip + stream.between(0.1, 0.9)) / POINTS for strip in strips]
        columns[key] = [float(_at(variable, share)) * factor for share in shares]
    return tuple(dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


def _at(variable: VariableSpec, share: float) -> Decimal:
    width = variable.to - variable.start
    if variable.step:
        count = int(width / variable.step) + 1
        return variable.start + int(share * count) * variable.step
    return variable.start + width * Decimal(f"{share:.5f}")
