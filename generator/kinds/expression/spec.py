"""What a bank says about an expression: its variables, its key and its mistakes."""

import keyword
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import Field, StrictBool

from generator.base.fields import Amount, Number, Positive, Scalar, Tolerance, Versions, shorthand
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.base.suggestions import unknown_name
from generator.base.validation import Spec
from generator.formula.symbols import default_symbol
from generator.formula.tree import Node, name
from generator.kinds.expression.forms import Form
from generator.kinds.expression.rounding import USUAL_TOLERANCE
from generator.kinds.keys import MistakeSpec, PartSpec
from generator.kinds.kind import Asked, Scope, placeholder, read_mistakes
from generator.kinds.typed.formulas import value_at
from generator.problem.reader import Reader
from generator.problem.text import Localised

POINTS = 16
_ROUNDS = 3
"""Of `POINTS` each; the later ones stand in for points at which the key has no value."""
_MOST_NODES = 2000
_SAME_PARAMETERS = 4
_USUAL_VARIABLES = ("x", "t", "z", "theta")
"""Of integration."""


def _switch_or_name(value: Any) -> Any:
    """Pydantic itself would take the variables t and y for true."""
    return {"true": True, "yes": True, "false": False, "no": False}.get(str(value).lower(), value)


class VariableSpec(Spec):
    start: Number | None = Field(None, alias="from")
    to: Number | None = None
    formula: Scalar | None = None
    """Instead of a range: its value from the other variables, as 2 * pi / k for λ."""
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
    tolerance: Tolerance = Amount(USUAL_TOLERANCE, True)
    """1% by default. Another lets a typed decimal be off by that share, and not just by its rounding."""
    up_to_constant: Annotated[StrictBool | str, shorthand(_switch_or_name, bool | str)] = False
    """Whether the answer may differ from the key by a constant. It may name the variable of integration."""
    form: Form | None = None
    """An equal formula in another form earns nothing."""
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
    derived: tuple[str, ...]
    """The variables that follow from the others."""
    constant_over: tuple[str, ...] | None
    """If the answer may differ from the key by a constant, the variables on which that may depend."""
    form: Form | None


def read_expression(spec: ExpressionSpec, scope: Scope, reader: Reader) -> Asked:
    if not spec.tolerance.percent and spec.tolerance.size:
        raise reader.at("tolerance").place.error(Message("kinds.formula-tolerance"))
    if spec.tolerance.size >= 1:
        raise reader.at("tolerance").place.error(Message("kinds.tolerance-too-wide"))
    symbols = {
        key: _symbol(key, variable, scope, reader.at("variables", key))
        for key, variable in spec.variables.items()
    }

    ranged = [key for key, variable in spec.variables.items() if variable.formula is None]
    derived = {
        key: reader.at("variables", key, "formula").formula(variable.formula, ranged)
        for key, variable in spec.variables.items()
        if variable.formula is not None
    }

    def parse(source: str, at: Reader) -> Node:
        formula = scope.through_steps(at.formula(source, [*scope.known, *symbols]), at)
        return _in_terms_of_variables(formula, set(symbols), scope, at)

    formula = parse(spec.answer, reader.at("answer"))
    if not ranged:
        raise reader.at("variables").place.error(Message("kinds.range-or-formula"))
    inputs = tuple(sorted(formula.names() - set(symbols)))
    integral = next((node for node in formula.walk() if node.op == "antiderivative"), None)
    if integral and "up_to_constant" not in spec.model_fields_set:
        spec = spec.model_copy(update={"up_to_constant": integral.args[1].leaf})
    parameters = _parameters(spec, ranged, reader.at("up_to_constant")) if spec.up_to_constant else None
    points = _with_derived(_points(spec, parameters or (), reader), derived, reader)
    settings = Settings(
        formula, symbols, points, inputs, spec.tolerance.size, tuple(derived), parameters, spec.form
    )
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
    if spec.formula is not None and spec.model_fields_set & {"start", "to", "step"}:
        raise reader.place.error(Message("kinds.range-or-formula"))
    if spec.formula is None:
        if spec.start is None or spec.to is None:
            raise reader.place.error(Message("kinds.range-or-formula"))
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
    if left := formula.names() & (dependent - variables):
        raise reader.place.error(Message("kinds.step-not-written-out", name=min(left)))
    return formula


def _is_small(formula: Node) -> bool:
    return all(count < _MOST_NODES for count, _ in enumerate(formula.walk()))


def _parameters(spec: ExpressionSpec, variables: list[str], reader: Reader) -> tuple[str, ...]:
    """The variables other than that of integration: the one that is named, or else the only likely one."""
    if isinstance(spec.up_to_constant, str):
        if spec.up_to_constant not in variables:
            raise reader.place.error(unknown_name("name", spec.up_to_constant, variables))
        return tuple(key for key in variables if key != spec.up_to_constant)
    prompt = " ".join(spec.prompt.values())
    differentials = [key for key in variables if re.search(rf"(?<![A-Za-z])d[ }}]*\\?{key}\b", prompt)]
    usual = [key for key in variables if key in _USUAL_VARIABLES]
    for likely in (variables, differentials, usual):
        if len(likely) == 1:
            return tuple(key for key in variables if key not in likely)
    return ()


def _with_derived(
    points: tuple[dict[str, float], ...], derived: dict[str, Node], reader: Reader
) -> tuple[dict[str, float], ...]:
    for key, formula in derived.items():
        for point in points:
            value = value_at(formula, point)
            if not isinstance(value, float):
                raise reader.at("variables", key).place.error(Message("kinds.derived-undefined"))
            point[key] = value
    return points


def _points(
    spec: ExpressionSpec, parameters: tuple[str, ...], reader: Reader
) -> tuple[dict[str, float], ...]:
    """The points at which formulas are compared. Each round has one in every sixteenth of each range.

    A parameter keeps its value over several points, so that a constant that depends on it shows as one.
    """
    columns = {}
    for key, variable in spec.variables.items():
        if variable.formula is not None:
            continue
        stream = Stream("expression", key)
        factor = reader.at("variables", key, "unit").unit(variable.unit).factor
        strips = [strip for _ in range(_ROUNDS) for strip in stream.permutation(POINTS)]
        shares = [(strip + stream.between(0.1, 0.9)) / POINTS for strip in strips]
        if key in parameters:
            shares = [shares[index - index % _SAME_PARAMETERS] for index in range(len(shares))]
        columns[key] = [float(_at(variable, share)) * factor for share in shares]
    return tuple(dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


def _at(variable: VariableSpec, share: float) -> Decimal:
    assert variable.start is not None and variable.to is not None
    width = variable.to - variable.start
    if variable.step:
        count = int(width / variable.step) + 1
        return variable.start + int(share * count) * variable.step
    return variable.start + width * Decimal(f"{share:.5f}")
