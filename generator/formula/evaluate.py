"""The value of a formula: exact for keys, or a quick estimate."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

from generator.base.messages import Message
from generator.formula import careful, exact_ops, float_ops, lists
from generator.formula.errors import Undefined, as_undefined
from generator.formula.functions import AGGREGATES, CONSTANTS
from generator.formula.tree import CALCULUS, Node

__all__ = [
    "EXACT",
    "ROUGH",
    "Calculator",
    "Undefined",
    "Values",
    "approximate",
    "compiled",
    "estimate",
    "evaluate",
]

Value = float | complex | str | bool | tuple[Any, ...]
Values = Mapping[Any, Any]
"""By name. The variable of an operation of calculus is under its `bound` node."""
Compiled = Callable[[Values], Any]


@dataclass(frozen=True, eq=False)
class Calculator:
    digits: int | None
    """Of a number that is not a fraction; None for floating point throughout."""
    constants: Mapping[str, float | complex] = field(default_factory=lambda: CONSTANTS)
    functions: Mapping[str, Callable[..., float]] = field(default_factory=dict)
    """What stands in for some of the functions, such as a reading of their tables."""
    is_careful: bool = False
    """Whether its floating point gives up wherever it might lose digits."""


EXACT = Calculator(exact_ops.DIGITS)
ROUGH = Calculator(None)
_CAREFUL = Calculator(None, is_careful=True)


def evaluate(node: Node, values: Values, calculator: Calculator = EXACT) -> Value:
    """A number comes back as a float or complex that remembers its exact value for the next formula."""
    try:
        result = compiled(node, calculator)(values)
        value: Value = exact_ops.remembered(result) if calculator.digits else result
    except (ArithmeticError, TypeError, ValueError) as error:
        raise as_undefined(error) from error
    return value


def estimate(node: Node, values: Values) -> Value:
    """In floating point: several times as quick, and good unless nearly equal terms cancel."""
    return evaluate(node, values, ROUGH)


def approximate(node: Node, values: Values) -> Value:
    """Always good to far more figures than are printed: in floating point where that is safe, or else exactly."""
    if not node.uses(*careful.ALWAYS_DELICATE, *CALCULUS):
        with suppress(ArithmeticError, TypeError, ValueError):
            result: Value = compiled(node, _CAREFUL)(values)
            if careful.is_plain(result):
                return result
    return evaluate(node, values)


def holds(value: Any) -> bool:
    """Whether the value of a condition is true."""
    if isinstance(value, tuple):
        raise Undefined(Message("formula.value.list-condition"))
    return bool(value)


@lru_cache(maxsize=8192)
def compiled(node: Node, calculator: Calculator) -> Compiled:
    """The formula as a function of the values, which raises Python's own errors where it is undefined."""
    # Whole numbers past the range of floats make sense on the way to a remainder or a ratio of factorials.
    return _Compiler(calculator, is_bounded=not node.uses("mod", "factorial")).compile(node)


@dataclass(frozen=True)
class _Compiler:
    calculator: Calculator
    is_bounded: bool

    def compile(self, node: Node) -> Compiled:
        if not node.args and node.op != "list":
            return self.leaf(node)
        if node.op in CALCULUS:
            return self.calculus(node)
        operands = [self.compile(argument) for argument in node.args]
        if node.op in ("*", "/") and all(each.op in ("number", "constant") for each in node.args):
            with suppress(ArithmeticError):  # 2π is worked out once.
                fixed = self.call(node.op, operands)({})
                return lambda _: fixed
        match node.op:
            case "if":
                condition, if_true, if_false = operands
                return lambda values: if_true(values) if holds(condition(values)) else if_false(values)
            case "and":
                return lambda values: all(holds(operand(values)) for operand in operands)
            case "or":
                return lambda values: any(holds(operand(values)) for operand in operands)
            case "not":
                return lambda values: not holds(operands[0](values))
            case "list":
                return lambda values: tuple(operand(values) for operand in operands)
            case "item":
                return lambda values: lists.item(operands[0](values), operands[1](values))
        return self.call(node.op, operands)

    def leaf(self, node: Node) -> Compiled:
        if node.op == "bound":
            return lambda values: self.taken(_bound_value(node, values))
        if node.op == "name":
            name = node.leaf
            if self.calculator.digits:
                return lambda values: exact_ops.exactly(values[name])
            return lambda values: values[name]
        fixed = self.constant(node.leaf) if node.op == "constant" else self.taken(node.leaf)
        return lambda _: fixed

    def taken(self, value: Any) -> Any:
        if self.calculator.digits:
            return exact_ops.exactly(value)
        return float(value) if isinstance(value, Fraction) else value

    def constant(self, name: str) -> Any:
        if name == "inf":
            raise Undefined(Message("formula.value.infinity"))
        if name == "pi" and self.calculator.digits:
            return exact_ops.digits(self.calculator.digits).pi
        return self.taken(self.calculator.constants[name])

    def calculus(self, node: Node) -> Compiled:
        from generator.formula import calculus  # It evaluates formulas in its turn.

        return lambda values: calculus.value(node, values, self.calculator)

    def call(self, op: str, operands: list[Compiled]) -> Compiled:
        function = self.operation(op)
        if op in AGGREGATES:
            return lambda values: function(*lists.flattened([operand(values) for operand in operands]))
        is_bounded = self.is_bounded and self.calculator.digits is not None

        first, last, count = operands[0], operands[-1], len(operands)

        def value(values: Values) -> Any:
            # Nearly every call has two operands, and is twice as quick without a loop.
            arguments = [first(values), last(values)] if count == 2 else [each(values) for each in operands]
            try:
                result = function(*arguments)
            except TypeError:
                if not any(isinstance(argument, tuple) for argument in arguments):
                    raise
                return lists.each(function, arguments)
            if is_bounded and type(result) is Fraction and exact_ops.is_past_floats(result):
                raise OverflowError
            return result

        return value

    def operation(self, op: str) -> Callable[..., Any]:
        if op in self.calculator.functions:
            stand_in = float_ops.checked(self.calculator.functions[op])
            return lambda *operands: stand_in(*map(exact_ops.remembered, operands))
        if self.calculator.digits:
            return exact_ops.operation(op, self.calculator.digits)
        return careful.operation(op) if self.calculator.is_careful else float_ops.operation(op)


def _bound_value(variable: Node, values: Values) -> Any:
    if variable not in values:
        raise Undefined(Message("formula.value.unbound", name=variable.leaf))
    return values[variable]
