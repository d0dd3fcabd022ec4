"""How a textbook carries out a determinant, a binomial coefficient, a norm and a quantile."""

import math
from fractions import Fraction

from generator.base.language import Language
from generator.draw.worked.lines import Display, Equation, Line, labelled, named
from generator.draw.worked.phrases import phrase
from generator.draw.worked.printed_values import PrintedValues
from generator.formula.parser import parse
from generator.formula.tree import Node, name, number
from generator.units.unit import NO_UNIT

_LETTERS = "abcdefghi"
_EXPANSIONS = {
    ("det of items", 4): "a * d - b * c",
    ("det of items", 9): "a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)",
    ("binomial", 2): "factorial(a) / (factorial(b) * factorial(a - b))",
}
_HALF = number(Fraction(1, 2))


def expanded(formula: Node, printed: PrintedValues) -> Node:
    """With each small determinant and each binomial coefficient written out."""

    def written_out(call: Node) -> Node:
        source = _EXPANSIONS.get((call.op, len(call.args)))
        if source is None or call.has_free_variable() or (call.op == "binomial" and not printed.value(call)):
            return call
        return parse(source, set(_LETTERS)).substitute(
            dict(zip(map(name, _LETTERS), call.args, strict=False))
        )

    return formula.rewrite(written_out)


def without_real_moduli(formula: Node, printed: PrintedValues) -> Node:
    """|x|² is x² for a real x."""

    def plain(node: Node) -> Node:
        if (
            node.op != "^"
            or node.args[0].op != "abs"
            or node.args[1] != number(2)
            or node.has_free_variable()
        ):
            return node
        inner = node.args[0].args[0]
        return Node("^", (inner, node.args[1])) if isinstance(printed.value(inner), float) else node

    return formula.rewrite(plain)


def with_items_ranked(formula: Node, printed: PrintedValues, language: Language, lines: list[Line]) -> Node:
    """With each quantile in terms of the items that decide it. The lines that show which they are get added."""

    def ranked(call: Node) -> Node:
        if call.op != "quantile of items" or call.has_free_variable():
            return call
        share, *items = call.args
        items.sort(key=printed.value)
        in_order = Display(phrase(language, "steps.sorted"), Node("list", tuple(items)))
        if in_order not in lines:
            lines.append(in_order)
        position = round(printed.value(share) * (len(items) - 1), 9)
        below, above = items[math.floor(position)], items[math.ceil(position)]
        is_rank = share.op == "/" and share.args[1] == number(len(items) - 1) and position % 1 == 0
        if share == _HALF or is_rank:
            return Node("/", (Node("+", (below, above)), number(2))) if position % 1 else below
        place = _position(call, printed, language, lines)
        way = Node("-", (place, number(math.floor(position) + 1)))
        return Node("+", (below, Node("*", (way, Node("-", (above, below)))))) if position % 1 else below

    return formula.rewrite(ranked)


def _position(call: Node, printed: PrintedValues, language: Language, lines: list[Line]) -> Node:
    """Adds the line for the place of a quantile in the ordered list, and gives its name."""
    share, *items = call.args
    key = labelled("h", call)
    worked = Node("+", (number(1), Node("*", (share, Node("-", (number(len(items)), number(1)))))))
    value = printed.value(worked)
    results = [printed.rounded(key, value, NO_UNIT)]
    printed.enter(key, value, results, worked.names())
    lines.append(Equation(None, (), worked, tuple(results), note=phrase(language, "steps.position")))
    return named(key)
