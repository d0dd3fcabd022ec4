"""Turns the signs in a part's combs into the text that a student would have typed, and its other readings."""

import heapq
import re
from collections.abc import Iterator, Mapping, Sequence

from generator.scanning.store import Comb

Signs = Mapping[str, tuple[str, ...]]
"""By the comb's role, the sign in each cell. An empty cell holds an empty string."""

_NUMBER = re.compile(r"[-+]?(?:[0-9]+,?[0-9]*|,[0-9]+)")
_IMAGINARY_UNIT = re.compile(r"^([-+]?)j(?=.)|(?<=[0-9])j$")
_EXPONENT = re.compile(r"[-+]?[0-9]+")
_FIGURES = re.compile(r"[1-9](?:,?[0-9]){2,}")
_EXPONENTS = {"number": "exponent", "re": "re-exponent", "im": "im-exponent"}
_MOST_READINGS = 40
_LEAST_CHANCE = 1e-5


def likeliest(combs: Sequence[Comb]) -> Signs:
    return {comb.role: comb.signs for comb in combs}


def spell(signs: Signs, decimal: str) -> str:
    terms = {}
    for role, exponent_role in _EXPONENTS.items():
        digits, exponent = (_without_j("".join(signs.get(each, ()))) for each in (role, exponent_role))
        terms[role] = digits.removeprefix("+").replace(",", decimal) + (f"e{exponent}" if exponent else "")
    text = terms["number"] + terms["re"]
    if imaginary := terms["im"]:
        text += f"-j{imaginary[1:]}" if imaginary.startswith("-") else f"+j{imaginary}"
    return text.removeprefix("+")


def is_well_formed(signs: Signs) -> bool:
    """Whether every comb is empty or holds a number with no gap in it, and no exponent stands alone."""
    for role, exponent_role in _EXPONENTS.items():
        digits, exponent = (_with_gaps(signs.get(each, ())) for each in (role, exponent_role))
        if (digits or exponent) and not _NUMBER.fullmatch(digits):
            return False
        if exponent and not _EXPONENT.fullmatch(exponent):
            return False
    return True


def _with_gaps(signs: Sequence[str]) -> str:
    return _without_j("".join(sign or " " for sign in signs).strip())


def _without_j(text: str) -> str:
    """The cells of an imaginary part need no j, but may have one before or after the number."""
    return _IMAGINARY_UNIT.sub(r"\1", text, count=1)


def differs_in_first_figure(signs: Signs, other: Signs) -> bool:
    """Whether two readings have different digits for the first of three or more significant figures."""
    for role in signs.keys() & _EXPONENTS.keys():
        figures, others = (_FIGURES.search("".join(each[role])) for each in (signs, other))
        if figures and others and figures.span() == others.span() and figures[0][0] != others[0][0]:
            return is_well_formed(other)
    return False


def ranked(combs: Sequence[Comb]) -> list[tuple[Signs, float]]:
    """The likeliest readings of all the cells together, each with its chance."""
    beam: list[tuple[float, tuple[str, ...]]] = [(1.0, ())]
    for comb in combs:
        for cell in comb.cells:
            longer = [
                (chance * share, (*signs, sign))
                for chance, signs in beam
                for sign, share in (cell or {"": 1.0}).items()
            ]
            best, *others = heapq.nlargest(_MOST_READINGS, longer)
            beam = [best, *(each for each in others if each[0] >= _LEAST_CHANCE)]
    return [(_by_role(combs, signs), chance) for chance, signs in beam]


def _by_role(combs: Sequence[Comb], signs: Sequence[str]) -> Signs:
    rest = iter(signs)
    return {comb.role: tuple(next(rest) for _ in comb.cells) for comb in combs}


def one_cell_changes(signs: Signs) -> Iterator[Signs]:
    """Every number that differs in one written cell, or by a sign that was overlooked next to one."""
    for role, cells in signs.items():
        written = tuple(filter(None, cells))
        changed = [("-", *written)] if written else []
        for index in range(len(written)):
            before, after = written[:index], written[index + 1 :]
            changed += [(*before, sign, *after) for sign in "0123456789-,"]
            changed += [(*before, *after), (*before, ",", *written[index:])]
        for each in changed:
            if each != written and is_well_formed(other := {**signs, role: each}):
                yield other
