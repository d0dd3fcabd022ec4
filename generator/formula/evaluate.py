"""The value of a formula: exact for keys, or a quick estimate."""

from generator.formula.calculator import Calculator, Value, Values
from generator.formula.calculus import EXACT, FLOATS
from generator.formula.errors import Undefined
from generator.formula.tree import Node

__all__ = ["EXACT", "FLOATS", "Calculator", "Undefined", "estimate", "evaluate"]


def evaluate(node: Node, values: Values, calculator: Calculator = EXACT) -> Value:
    """Compute the formula. A number comes back as a float or complex that keeps its exact value for the next one."""
    return calculator.evaluate(node, values)


def estimate(node: Node, values: Values) -> Value:
    """Compute it in floating point: several times as quick, and good unless nearly equal terms cancel."""
    return FLOATS.evaluate(node, values)
