"""How the dimension of a result follows from the dimensions of the operands.

A value has a set of possible dimensions, since textbooks write some constants as bare numbers.
"""

from collections.abc import Callable

from generator.base.messages import Message, MessageError
from generator.units.unit import Dimension, parse_unit, si_unit

Possible = frozenset[Dimension] | None
"""None fits anything, as 0 does. After the SI powers, a dimension has the power of a variable that is sought."""

Rule = Callable[[list[Possible]], Possible]


class Mismatch(MessageError):
    """Two dimensions differ where they must be alike."""


class NotPure(Exception):
    """A function that takes a pure number or an angle is given something of this dimension."""


class SoughtIsFound(Exception):
    """Two terms are alike only if the sought variable has this dimension."""


def of_unit(spec: str) -> frozenset[Dimension]:
    return frozenset([(*parse_unit(spec).dimension, 0)])


PURE = of_unit("")


def named(possible: frozenset[Dimension]) -> Message | str:
    """The simplest of the dimensions, as an SI unit."""
    dimension = min(possible, key=lambda each: sum(map(abs, each)))
    return si_unit(dimension[:-1]) or Message("check.pure-number")


def solve_for_sought(left: frozenset[Dimension], right: frozenset[Dimension]) -> None:
    """Raise `SoughtIsFound` if the two hold the sought variable to different powers."""
    solutions = frozenset(
        (*(round((q - p) / (a[-1] - b[-1]), 6) for p, q in zip(a[:-1], b[:-1], strict=True)), 0)
        for a in left
        for b in right
        if a[-1] != b[-1]
    )
    if solutions:
        raise SoughtIsFound(solutions)


def pure(operands: list[Possible]) -> Possible:
    """Pure numbers or angles give a pure number."""
    for operand in operands:
        if operand is not None and not operand & PURE:
            solve_for_sought(operand, PURE)
            raise NotPure(operand)
    return PURE


def ignored(_operands: list[Possible]) -> Possible:
    """Anything gives a pure number. A logarithm, for one, may be taken of a level in any unit."""
    return PURE


def same(operands: list[Possible]) -> Possible:
    """The operands must be alike, and the result is like them."""
    shared: Possible = None
    for operand in filter(None, operands):
        if shared and not shared & operand:
            solve_for_sought(shared, operand)
            raise Mismatch(Message("check.unlike-terms", one=named(shared), other=named(operand)))
        shared = shared & operand if shared else operand
    return shared


def ratio(operands: list[Possible]) -> Possible:
    """The operands must be alike, and the result is a pure number."""
    same(operands)
    return PURE


def first(operands: list[Possible]) -> Possible:
    return operands[0]


def product(operands: list[Possible]) -> Possible:
    left, right = operands
    if left is None or right is None or len(left) * len(right) > 1000:
        return None
    return frozenset(tuple(round(p + q, 6) for p, q in zip(a, b, strict=True)) for a in left for b in right)


def quotient(operands: list[Possible]) -> Possible:
    return product([operands[0], raised(operands[1], -1)])


def root(degree: int) -> Rule:
    return lambda operands: raised(operands[0], 1 / degree)


def raised(base: Possible, exponent: float) -> Possible:
    if base is None:
        return None
    return frozenset(tuple(round(p * exponent, 6) for p in each) for each in base)
