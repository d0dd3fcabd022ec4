"""Angles that are added in degrees: π − 2θ is written 180° − 2θ."""

from decimal import Decimal

from generator.base.language import Language
from generator.draw.worked.lines import labelled, named
from generator.draw.worked.printed_values import PrintedValues, share_of_pi
from generator.formula.functions import GIVE_ANGLES
from generator.formula.tree import PI, Node
from generator.problem.solve import exact_si
from generator.units.quantity import Quantity
from generator.units.unit import parse_unit

_SUMS = ("+", "-", "neg")


def with_pi_in_degrees(formula: Node, printed: PrintedValues, language: Language) -> Node:
    """A sum with each share of π in degrees, if a reader takes all its other terms in degrees too."""
    terms = _terms(formula)
    shares = {term: share_of_pi(printed.value(term)) for term in terms if _is_multiple_of_pi(term)}
    others = [term for term in terms if not shares.get(term)]
    if not others or not all(_is_in_degrees(term, printed) for term in others):
        return formula

    def converted(node: Node) -> Node:
        if node.op in _SUMS:
            return node._replace(args=tuple(map(converted, node.args)))
        if not (share := shares.get(node)):
            return node
        degrees = Quantity((Decimal(int(180 * share)),), parse_unit("deg"))
        key, value = labelled(degrees.tex(language), node), exact_si(degrees)
        printed.enter(key, value, [printed.printed_as(key, value, degrees)])
        return named(key)

    return converted(formula)


def _terms(formula: Node) -> list[Node]:
    return [term for each in formula.args for term in _terms(each)] if formula.op in _SUMS else [formula]


def _is_multiple_of_pi(term: Node) -> bool:
    return PI in term.walk() and all(each == PI or each.op in ("number", "*", "/") for each in term.walk())


def _is_in_degrees(term: Node, printed: PrintedValues) -> bool:
    if term.op == "name":
        return printed.draw.unit(term.leaf).is_just("deg")
    if term.op == "*" and term.args[0].op == "number":
        return _is_in_degrees(term.args[1], printed)
    if term.op in ("*", "/") and term.args[1].op == "number":
        return _is_in_degrees(term.args[0], printed)
    return term.op in GIVE_ANGLES and PI not in term.walk()
