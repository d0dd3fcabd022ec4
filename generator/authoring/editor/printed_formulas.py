"""Rewrites a formula that was typed as a textbook prints it, such as `4F/(πd²)`, in the form that a bank needs."""

from collections.abc import Collection

from generator.base.messages import MessageError
from generator.formula.parser import parse
from generator.formula.source import source_of
from generator.formula.symbols import default_symbol
from generator.kinds.typed.formulas import read_formula, sides_of
from generator.kinds.typed.symbols import plain_symbol, spellings_of
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.tokens import Symbols


def as_in_bank(typed: str, names: Collection[str]) -> str | None:
    """None if it needs no change, or if it cannot be read in one plain way. It is read as a student's formula is."""
    if _is_valid(typed, names):
        return None
    spellings = spellings_of({name: plain_symbol(default_symbol(name), name) for name in names})
    try:
        usual, *_ = read_formula(sides_of(typed)[-1], Symbols(spellings, ("e", "j")), comma_is_decimal=True)
    except Unreadable:
        return None
    formula = source_of(usual.tree)
    return formula if usual.is_plain and _is_valid(formula, names) else None


def _is_valid(formula: str, names: Collection[str]) -> bool:
    try:
        parse(formula, names)
    except MessageError:
        return False
    return True
