"""Derivatives, integrals, limits, roots and maxima.

sympy proposes a closed form once for a formula. In each draw a numerical method checks it, and stands in where
there is none. So a key is the same, to far more digits than are printed, whether or not sympy succeeds.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from generator.base.messages import Message
from generator.formula import exact_ops, limits, work_limits
from generator.formula.calculator import Calculator, Values, compiled
from generator.formula.errors import TooCostly, Undefined
from generator.formula.lists import item_values, unrolled
from generator.formula.parser import expand
from generator.formula.tree import CALCULUS, COMPARISONS, INFINITY, SEARCHES, Node, number

if TYPE_CHECKING:
    from generator.formula.quadrature import Integral
    from generator.formula.symbolic import Proposal

_SPECIAL_POINTS = dict.fromkeys(("abs", "sqrt", "cbrt", "^", "arg", "atan2"), 0) | {"asin": 1, "acos": 1}
"""The modulus of the argument at which a function may have a corner or a jump."""


class Outcome(NamedTuple):
    value: Any
    formula: Node | None = None
    """Its closed form."""


def _value(node: Node, values: Values, calculator: Calculator) -> Any:
    """The value of one operation, in the calculator's own kind of number."""
    result = _outcome(node, values, calculator).value
    return exact_ops.exactly(result) if calculator.digits else result + 0.0


EXACT = Calculator(_value, exact_ops.DIGITS)
FLOATS = Calculator(_value, None)
_FOR_LIMITS = Calculator(_value, limits.DIGITS)


def closed_form(formula: Node, points: Sequence[Mapping[str, Any]]) -> Node | None:
    """The formula without calculus, if one form holds at all of these sets of values."""
    forms = {carried_out(formula, values) for values in points}
    form = forms.pop() if len(forms) == 1 else formula
    return None if form.uses(*CALCULUS) else form


def carried_out(formula: Node, values: Values) -> Node:
    """The formula with each operation that has a closed form for these values replaced by that form."""
    if not formula.uses(*CALCULUS):
        return formula
    if formula.op not in CALCULUS:
        return formula._replace(args=tuple(carried_out(argument, values) for argument in formula.args))
    try:
        EXACT.evaluate(formula, values)
    except Undefined:  # In a branch that is not taken.
        return formula
    form = _outcome(formula, values, EXACT).formula
    return carried_out(form, values) if form else formula


def _outcome(node: Node, values: Values, calculator: Calculator) -> Outcome:
    keys = dict.fromkeys([*sorted(node.names()), *(each for each in node.walk() if each.op == "bound")])
    inputs = tuple((key, values[key], exact_ops.exactly(values[key])) for key in keys if key in values)
    return _cached_outcome(node, inputs, calculator.constants["c"], calculator.digits is None)


@lru_cache(maxsize=4096)
def _cached_outcome(node: Node, inputs: tuple[Any, ...], light: float, is_estimate: bool) -> Outcome:
    values = {key: given for key, given, _ in inputs}
    plain = unrolled(expand(node), values)
    if light != EXACT.constants["c"]:
        plain = plain.substitute({Node("constant", leaf="c"): number(Fraction(light))})
    with work_limits.shared_budget() as budget:
        return _METHODS[node.op](_Operation(plain, item_values(values), budget, is_estimate))


class _Operation:
    """One operation in one draw. It has a method for each of `CALCULUS`."""

    def __init__(self, node: Node, values: Values, budget: work_limits.WorkBudget, is_estimate: bool) -> None:
        self.node, self.values, self.budget, self.is_estimate = node, values, budget, is_estimate
        self.calculator = FLOATS if is_estimate else EXACT
        self.body, self.variable, *self.places = node.args
        if node.op == "solve":
            self.body = Node("-", self.body.args)

    def diff(self) -> Outcome:
        # The logarithm of −1 has no derivative, though 1/x has a value.
        self.body_at(self.value_of(self.places[0]))
        sides = []
        if self.may_have_a_corner():  # sympy takes the slope of |x| at 0 for 0.
            found = limits.approaches(self.difference_quotient(), self.values, self.ends()[0], _FOR_LIMITS)
            sides = [side for side in found.values() if side]
        for proposal, result in self.proposals():
            if all(side.leads_to(result) for side in sides):
                return Outcome(result, proposal.formula)
        if sides:
            return Outcome(limits.common_end(sides, Message("formula.value.no-derivative")))
        from generator.formula.roots_and_maxima import slope

        return Outcome(slope(self.curve(), self.ends()[0]))

    def antiderivative(self) -> Outcome:
        """Its value means nothing by itself. It serves a key that is compared up to a constant."""
        from generator.formula.roots_and_maxima import slope

        x = self.ends()[0]
        height = self.body_at(x)
        for proposal, result in self.proposals():
            curve = self.curve(proposal.formula.substitute({self.places[0]: self.variable}))
            is_alike = isinstance(height, complex) or not isinstance(result, complex)
            allowed = 1e-5 * abs(height) + 1e-9 * abs(result / (x or 1))
            if is_alike and abs(slope(curve, x) - height) <= allowed:
                return Outcome(result, proposal.formula)
        raise Undefined(Message("formula.value.no-antiderivative"))

    def may_have_a_corner(self) -> bool:
        """Whether a function that is not smooth everywhere is at its special point."""
        at_point = {**self.values, self.variable: self.value_of(self.places[0])}
        for node in self.body.walk():
            is_whole_power = node.op == "^" and node.args[1].op == "number" and node.args[1].leaf % 1 == 0
            if node.op in _SPECIAL_POINTS and not is_whole_power and self.variable in node.args[0].walk():
                argument = _if_defined(lambda each: self.calculator.evaluate(each, at_point), node.args[0])
                if argument is not None and abs(argument) == _SPECIAL_POINTS[node.op]:
                    return True
        return False

    def difference_quotient(self) -> Node:
        point = self.places[0]
        rise = Node("-", (self.body, self.body.substitute({self.variable: point})))
        return Node("limit", (Node("/", (rise, Node("-", (self.variable, point)))), self.variable, point))

    def integrate(self) -> Outcome:
        from generator.formula.quadrature import NotConverged, integral

        a, b = self.ends()
        try:
            endless = self.endless_waves(a, b)
            coarse = endless or integral(self.curve(), a, b, self.breakpoints())
        except NotConverged:
            for proposal, result in self.proposals():
                if proposal.is_unconditional:
                    return Outcome(result, proposal.formula)
            raise
        if self.is_estimate:
            return Outcome(coarse.value)
        for proposal, result in self.proposals():
            if coarse.agrees_with(result):
                return Outcome(result, proposal.formula)
        fine = endless or integral(self.curve(), a, b, self.breakpoints(), panels=13)
        if not fine.agrees_with(coarse.value):
            raise Undefined(Message("formula.value.integrals-disagree"))
        return Outcome(fine.value)

    def endless_waves(self, a: float, b: float) -> "Integral | None":
        """The integral, if it oscillates all the way to infinity."""
        from generator.formula.oscillating import oscillating_integral
        from generator.formula.quadrature import NotConverged

        varying = [node for node in self.body.walk() if node.args and self.variable in node.args[0].walk()]
        angles = [node.args[0] for node in varying if node.op in ("sin", "cos")]
        angles += [Node("im", node.args) for node in varying if node.op == "exp"]
        if not angles or math.isfinite(b - a):
            return None
        phases = [self.curve(angle) for angle in dict.fromkeys(angles)]
        try:
            return oscillating_integral(self.curve(), phases, a, b, self.breakpoints())
        except (NotConverged, OverflowError, ZeroDivisionError, ValueError):
            return None

    def solve(self) -> Outcome:
        from generator.formula.roots_and_maxima import only_root

        a, b = self.ends()
        root = only_root(self.curve(), a, b, self.breakpoints())
        if self.is_estimate:
            return Outcome(root)
        allowed = 1e-6 * abs(root) + 1e-14 * (b - a)
        for proposal, result in self.proposals():
            if isinstance(result, float) and abs(result - root) <= allowed:
                return Outcome(result, proposal.formula)
        for guess in _round_numbers(root, b - a):
            if abs(guess - root) <= allowed and _if_defined(self.body_at, guess) == 0:
                return Outcome(guess)
        return Outcome(root)

    def extreme(self) -> Outcome:
        position, formula = self.peak(must_be_single=False)
        return Outcome(self.body_at(position), formula)

    def place_of_extreme(self) -> Outcome:
        return Outcome(*self.peak(must_be_single=True))

    def peak(self, must_be_single: bool) -> tuple[Any, Node | None]:
        """Where the maximum or minimum is, and the closed form of the operation's result."""
        from generator.formula.roots_and_maxima import highest

        a, b = self.ends()
        curve, sign = self.curve(), -1 if self.node.op in ("minimum", "argmin") else 1
        best, is_single = highest(lambda x: sign * curve(x), a, b, self.breakpoints())
        if must_be_single and not is_single:
            raise Undefined(Message("formula.value.several-maxima"))
        if self.is_estimate:
            return best.x, None
        for position, formula in self.likely_peaks(best.x, b - a):
            if isinstance(position, float) and a <= position <= b:
                height = _if_defined(self.body_at, position)
                if height is not None and sign * height >= best.y - 1e-14 * abs(best.y):
                    return position, formula
        return best.x, None

    def likely_peaks(self, near: float, width: float) -> Iterator[tuple[Any, Node | None]]:
        for proposal, _ in self.proposals():
            assert proposal.position
            yield _if_defined(self.value_of, proposal.position), proposal.formula
        for end in self.places:
            form = end if self.node.op in SEARCHES else self.body.substitute({self.variable: end})
            yield self.value_of(end), form
        for guess in _round_numbers(near, width):
            yield guess, None

    def limit(self) -> Outcome:
        found = limits.approaches(self.node, self.values, self.ends()[0], _FOR_LIMITS)
        sides = [approach or self.proposed_approach(side) for side, approach in found.items()]
        for proposal, result in self.proposals():
            if sides and all(side.leads_to(result) for side in sides):
                return Outcome(result, proposal.formula)
        return Outcome(limits.common_end(sides))

    def proposed_approach(self, side: str) -> limits.Approach:
        """sympy's limit from a side on which the values cannot be computed. Its own is from the right."""
        node, point = self.node, self.places[0]
        if side == "left":
            mirrored = Node("-", (Node("*", (number(2), point)), self.variable))
            node = Node("limit", (self.body.substitute({self.variable: mirrored}), self.variable, point))
        for _, result in self.proposals(node):
            return limits.Approach(result, result)
        raise Undefined(limits.NO_LIMIT)

    def proposals(self, node: Node | None = None) -> Iterator[tuple["Proposal", Any]]:
        """Each of sympy's closed forms that has a value in this draw, with that value."""
        from generator.formula.symbolic import proposals

        node = node or self.node
        # One antiderivative must serve all the values of its variable.
        free = node.args[2].leaf if node.op == "antiderivative" else None
        numbers = [
            each for key, each in self.values.items() if isinstance(each, float | complex) and key != free
        ]
        if any(isinstance(each, complex) for each in numbers):
            found = proposals(node, "complex")
        else:
            found = proposals(node, "positive" if all(each.real > 0 for each in numbers) else "real")
        for proposal in found:
            result = _if_defined(self.value_of, proposal.formula)
            if result is not None:
                yield proposal, result

    def value_of(self, formula: Node) -> Any:
        return self.calculator.evaluate(formula, self.values)

    def body_at(self, x: Any) -> Any:
        return self.calculator.evaluate(self.body, {**self.values, self.variable: x})

    def curve(self, formula: Node | None = None) -> Callable[[float], Any]:
        """The body, or another formula, as a function of the variable."""
        formula = formula or self.body
        body, values, price = compiled(formula, FLOATS), dict(self.values), work_limits.own_cost(formula)

        def at(x: float) -> Any:
            self.budget.spend(price)
            values[self.variable] = x
            return body(values) + 0.0

        return at

    def ends(self) -> list[float]:
        infinities = {INFINITY: math.inf, Node("neg", (INFINITY,)): -math.inf}
        return [infinities.get(place) or float(self.value_of(place)) for place in self.places]

    def breakpoints(self) -> list[float]:
        """The values that the variable is compared with or measured from, as in `x < a` and `x - a`."""
        marks = []
        for node in self.body.walk():
            if node.op in ("+", "-", *COMPARISONS) and self.variable in node.args:
                other = node.args[1] if node.args[0] == self.variable else node.args[0]
                mark = None if other.uses("bound") else _if_defined(self.value_of, other)
                if isinstance(mark, float):
                    marks.append(-mark if node.op == "+" else mark)
        return marks


_METHODS = {
    "diff": _Operation.diff,
    "integrate": _Operation.integrate,
    "limit": _Operation.limit,
    "solve": _Operation.solve,
    "maximum": _Operation.extreme,
    "minimum": _Operation.extreme,
    "argmax": _Operation.place_of_extreme,
    "argmin": _Operation.place_of_extreme,
    "antiderivative": _Operation.antiderivative,
}


def _if_defined(function: Callable[[Any], Any], argument: Any) -> Any:
    try:
        return function(argument)
    except TooCostly:
        raise
    except Undefined:
        return None


def _round_numbers(near: float, width: float) -> list[float]:
    """What a number that was found numerically may be exactly."""
    zero = [0.0] if abs(near) < 1e-3 * width else []
    return [*zero, float(f"{near:.6g}"), float(f"{near:.12g}")]
