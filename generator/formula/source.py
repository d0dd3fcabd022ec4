"""A formula's tree as the text that an author would type."""

from generator.formula.conversions import unit_of
from generator.formula.tree import COMPARISONS, Node

_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_TIGHTEST = 9


def source_of(node: Node, least: int = 0) -> str:
    """The text, in brackets if its operator binds less tightly than `least`."""
    op, args, leaf = node
    if unit := unit_of(node):
        return f"{'number' if op == '/' else 'quantity'}({source_of(args[0])}, '{unit.spec}')"
    if not args:
        return {"number": _digits, "word": repr}.get(op, str)(leaf)
    if op in _BINDING:
        return f"({_operation(node)})" if _BINDING[op] < least else _operation(node)
    if op == "linsolve":
        return _system(node)
    if op == "item":
        return f"{source_of(args[0], _TIGHTEST)}[{source_of(args[1])}]"
    inside = ", ".join(map(source_of, args))
    return f"[{inside}]" if op == "list" else f"{op}({inside})"


def _system(call: Node) -> str:
    rows, sides, unknowns = call.args[0].args, call.args[1].args, call.leaf.unknowns
    equations = []
    for row, side in zip(rows, sides, strict=True):
        terms = (source_of(Node("*", pair)) for pair in zip(row.args, unknowns, strict=True))
        equations.append(f"{' + '.join(terms)} == {source_of(side)}")
    return f"linsolve([{', '.join(equations)}], {source_of(Node('list', unknowns))})"


def _digits(value: float) -> str:
    return f"{float(value):.12g}".replace("e-0", "e-")


def _operation(node: Node) -> str:
    op, args, _ = node
    own = _BINDING[op]
    if op == "if":
        return f"{source_of(args[1], 1)} if {source_of(args[0], 1)} else {source_of(args[2])}"
    if op in ("neg", "not"):
        return ("-" if op == "neg" else "not ") + source_of(args[0], own)
    if op == "^":
        return f"{source_of(args[0], _TIGHTEST)}^{source_of(args[1], _TIGHTEST)}"
    return f" {op} ".join([source_of(args[0], own), *(source_of(each, own + 1) for each in args[1:])])
