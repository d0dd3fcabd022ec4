"""Turns the tree of a formula into a Python function that computes it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any

from generator.base.messages import Message
from generator.formula import exact_ops, float_ops, lists
from generator.formula.errors import Undefined, as_undefined
from generator.formula.functions import AGGREGATES, CONSTANTS, OF_LISTS, ROWS
from generator.formula.list_functions import flattened
from generator.formula.mpmath_ops import with_digits
from generator.formula.tree import CALCULUS, Node
from generator.units.unit import parse_unit

Value = float | complex | str | bool | tuple[Any, ...]
Values = Mapping[Any, Any]
"""By name. The variable of an operation of calculus is under its `bound` node."""
Compiled = Callable[[Values], Any]


@dataclass(frozen=True, eq=False)
class Calculator:
    """A way to compute formulas. `calculus.py` has the usual ones."""

    calculus: Callable[[Node, Values, "Calculator"], Any]
    """Carries out one operation of calculus, which computes formulas in its turn."""
    digits: int | None
    """Of a number that is not a fraction; None for floating point throughout."""
    constants: Mapping[str, float | complex] = field(default_factory=lambda: CONSTANTS)
    functions: Mapping[str, Callable[..., float]] = field(default_factory=dict)
    """What stands in for some of the functions, such as a reading of their tables."""
    float_operation: Callable[[str], Callable[..., Any]] = exact_ops.float_operation

    def evaluate(self, node: Node, values: Values) -> Value:
        try:
            result = compiled(node, self)(values)
            value: Value = exact_ops.remembered(result) if self.digits else result
        except (ArithmeticError, TypeError, ValueError) as error:
            raise as_undefined(error) from error
        return value


def _holds(value: Any) -> bool:
    """Whether the value of a condition is true."""
    if isinstance(value, tuple):
        raise Undefined(Message("formula.value.list-condition"))
    return bool(value)


@lru_cache(maxsize=8192)
def compiled(node: Node, calculator: Calculator) -> Compiled:
    """The formula as a function of the values, which raises Python's own errors where it is undefined."""
    allows_huge = any(op in ROWS and ROWS[op].allows_huge for op in node.ops())
    return _Compiler(calculator, is_bounded=not allows_huge).compile(node)


@dataclass(frozen=True)
class _Compiler:
    calculator: Calculator
    is_bounded: bool

    def compile(self, node: Node) -> Compiled:
        if not node.args and node.op != "list":
            return self.leaf(node)
        if node.op in CALCULUS:
            return lambda values: self.calculator.calculus(node, values, self.calculator)
        whole = self.branch(node)
        return whole if node.uses("name", "bound") else _computed_once(whole)

    def branch(self, node: Node) -> Compiled:
        operands = [self.compile(argument) for argument in node.args]
        match node.op:
            case "if":
                condition, if_true, if_false = operands
                return lambda values: if_true(values) if _holds(condition(values)) else if_false(values)
            case "and":
                return lambda values: all(_holds(operand(values)) for operand in operands)
            case "or":
                return lambda values: any(_holds(operand(values)) for operand in operands)
            case "not":
                return lambda values: not _holds(operands[0](values))
            case "list":
                return lambda values: tuple(operand(values) for operand in operands)
            case "item":
                return lambda values: lists.item(operands[0](values), operands[1](values))
        return self.call(node.op, operands)

    def leaf(self, node: Node) -> Compiled:
        if node.op == "bound":
            return lambda values: self.converted(_bound_value(node, values))
        if node.op == "name":
            name, exactly = node.leaf, exact_ops.exactly
            return (lambda values: exactly(values[name])) if self.calculator.digits else itemgetter(name)
        if node.op == "unit":
            size = self.converted(exact_ops.remembered(exact_ops.size_of(parse_unit(node.leaf))))
            return lambda _: size
        fixed = self.constant(node.leaf) if node.op == "constant" else self.converted(node.leaf)
        return lambda _: fixed

    def converted(self, value: Any) -> Any:
        """The value in the calculator's own kind of number."""
        if self.calculator.digits:
            return exact_ops.exactly(value)
        return float(value) if type(value) is Fraction else value

    def constant(self, name: str) -> Any:
        if name == "inf":
            raise Undefined(Message("formula.value.infinity"))
        if name == "pi" and self.calculator.digits:
            return with_digits(self.calculator.digits).pi
        return self.converted(self.calculator.constants[name])

    def call(self, op: str, operands: list[Compiled]) -> Compiled:
        if op in OF_LISTS:
            return lambda values: ROWS[op].call(self.applied, *[operand(values) for operand in operands])
        function = self.operation(op)
        if op in AGGREGATES:
            return lambda values: function(*flattened([operand(values) for operand in operands]))

        first, last, count = operands[0], operands[-1], len(operands)

        def value(values: Values) -> Any:
            # A loop over one or two operands would cost more than the arithmetic.
            if count == 2:
                arguments = [first(values), last(values)]
            else:
                arguments = [first(values)] if count == 1 else [operand(values) for operand in operands]
            try:
                result = function(*arguments)
            except TypeError:
                if not any(isinstance(argument, tuple) for argument in arguments):
                    raise
                return lists.each(function, arguments)
            if type(result) is Fraction and self.is_bounded and exact_ops.is_past_floats(result):
                raise OverflowError
            return result

        return value

    def applied(self, op: str, *operands: Any) -> Any:
        return self.converted(Fraction(operands[0])) if op == "number" else self.operation(op)(*operands)

    def operation(self, op: str) -> Callable[..., Any]:
        if op in self.calculator.functions:
            stand_in = float_ops.checked(self.calculator.functions[op])
            return lambda *operands: stand_in(*map(exact_ops.remembered, operands))
        if self.calculator.digits:
            return exact_ops.operation(op, self.calculator.digits)
        return self.calculator.float_operation(op)


def _computed_once(constant: Compiled) -> Compiled:
    result = cache(lambda: constant({}))
    return lambda _: result()


def _bound_value(variable: Node, values: Values) -> Any:
    if variable not in values:
        raise Undefined(Message("formula.value.unbound", name=variable.leaf))
    return values[variable]
