"""How an equation with no closed solution is solved by hand: two trials, with the root between them."""

from decimal import ROUND_FLOOR, Decimal
from fractions import Fraction

from generator.base.language import Language
from generator.base.numbers import concise, to_step
from generator.draw.worked.phrases import phrase
from generator.draw.worked.printed_values import PrintedValues
from generator.formula.evaluate import Undefined
from generator.formula.tree import Node, number
from generator.units.quantity import Quantity
from generator.units.unit import NO_UNIT, Unit


def two_trials(search: Node, unit: Unit, symbol: str, printed: PrintedValues, language: Language) -> str:
    """The sentence on the trials of a `solve`; empty if round values on both sides of its root show nothing."""
    equation, variable, *ends = search.args
    left, right = equation.args
    is_right_fixed = variable not in right.walk()
    tried = left if is_right_fixed else Node("-", (left, right))
    try:
        trials = _round_values_around(printed.value(search), unit)
        values = [
            printed.value(tried.substitute({variable: number(Fraction(each.si.real))})) for each in trials
        ]
        goal = printed.value(right) if is_right_fixed else 0.0
        start, end = sorted(map(printed.value, ends))
    except Undefined:
        return ""
    is_real = all(isinstance(each, float) for each in (*values, goal))
    is_in_range = all(start <= each.si.real <= end for each in trials)
    if not (is_real and is_in_range and min(values) < goal < max(values)):
        return ""
    first, second = (each.tex(language) for each in trials)
    at_first, at_second = (Quantity.of(each, NO_UNIT).tex(language) for each in values)
    string = "steps.trials" if is_right_fixed else "steps.trials_of_difference"
    return phrase(language, string, x=symbol, first=first, second=second, a=at_first, b=at_second)


def _round_values_around(root: float, unit: Unit) -> list[Quantity]:
    """With two figures each."""
    own = root / unit.factor
    step = Decimal(1).scaleb(concise(own).adjusted() - 1)
    below = to_step(own, step, ROUND_FLOOR)
    return [Quantity((each,), unit) for each in (below, below + step)]
