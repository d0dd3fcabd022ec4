"""Writes a function that students type in terms of those that formulas have."""

from generator.formula.tree import ONE, PI, Node

_TWO = Node("number", leaf=2.0)
_RECIPROCALS = {"sec": "cos", "csc": "sin", "coth": "tanh", "sech": "cosh", "csch": "sinh"}


def applied(function: str, argument: Node) -> Node:
    if function in _RECIPROCALS:
        return Node("/", (ONE, Node(_RECIPROCALS[function], (argument,))))
    if function == "acot":
        return Node("-", (Node("/", (PI, _TWO)), Node("atan", (argument,))))
    if function in ("asinh", "acosh"):
        root = Node("sqrt", (Node("+" if function == "asinh" else "-", (Node("^", (argument, _TWO)), ONE)),))
        return Node("ln", (Node("+", (argument, root)),))
    if function == "atanh":
        ratio = Node("/", (Node("+", (ONE, argument)), Node("-", (ONE, argument))))
        return Node("/", (Node("ln", (ratio,)), _TWO))
    return Node(function, (argument,))
