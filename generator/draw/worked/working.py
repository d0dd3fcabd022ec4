"""One pass through a draw, from its givens to its answers."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from generator.base.language import Language
from generator.base.numbers import FIGURES
from generator.draw.worked import systems
from generator.draw.worked.cases import has_cases
from generator.draw.worked.decisions import Decisions
from generator.draw.worked.degrees import with_pi_in_degrees
from generator.draw.worked.equations import Equations
from generator.draw.worked.lines import Equation, Key, Line, Note, Shown, named
from generator.draw.worked.phrases import phrase
from generator.draw.worked.printed_values import PrintedValues, rounds_to
from generator.formula.evaluate import Undefined
from generator.formula.tree import Node
from generator.kinds.kind import DrawnPart
from generator.kinds.simplify import taken_branches
from generator.problem.model import Part, Problem, Variable
from generator.problem.solve import exact_si, is_list, is_number, rounded
from generator.units.quantity import Quantity

_MOST_DIGITS_OF_A_CONSTANT = 12
_NEARLY = 0.002
"""The share of a key that four-figure steps and a table's interpolation commonly lose."""


@lru_cache(maxsize=1024)
def _repeated_steps(problem: Problem) -> dict[str, str]:
    """For each answer that only names a step, that step, whose line then ends with the key."""
    repeated = {}
    for part in problem.parts:
        formula = part.answer.formula
        step = problem.variables[formula.leaf] if formula and formula.op == "name" else None
        if step and step.show and problem.is_worked_out(step.name) and step.unit == part.answer.unit:
            repeated[part.answer.name] = step.name
    return repeated


class Working:
    def __init__(
        self, parts: list[DrawnPart], language: Language, extra: Mapping[Key, int], reads_graphs: bool
    ) -> None:
        """`extra` says which values get more than four figures, and how many more."""
        draw = parts[0].draw
        self.draw, self.language, problem = draw, language, draw.problem
        self.printed = PrintedValues(draw, extra)
        self.equations = Equations(self.printed, language, reads_graphs)
        self.symbols, self.marked = self.equations.symbols, self.equations.marked
        self.too_rounded: set[Key] = set()
        """The values whose rounding makes a line miss its key."""
        self.near_misses: list[frozenset[Key]] = []
        """For each line that rests on a reading and misses its key, the rounded values that may be the cause."""
        self.repeated = _repeated_steps(problem)
        self.keys = {self.repeated.get(name, name): key for name, key in draw.keys.items()}
        answers = {drawn.part.answer.name: drawn for drawn in parts}
        self.parts = {self.repeated.get(name, name): drawn for name, drawn in answers.items()}
        """Like `keys`, by the name whose line ends with the key."""
        self.missed: set[str] = set()
        """The names whose lines miss their keys."""
        self.decisions = Decisions(self.equations, self.too_rounded)
        derived_givens = [given for given in problem.givens if given in problem.worked_out]
        for variable in (*derived_givens, *problem.steps):
            self._step(variable)
        self.common = self._taken_lines()
        self.of_parts = {part.id: self._part(part) for part in problem.parts}

    def earns_full_marks(self, drawn: DrawnPart) -> bool:
        name = drawn.part.answer.name
        return name not in self.printed.read or drawn.accepts(self.printed.values[name])

    def _taken_lines(self) -> list[Line]:
        lines, self.equations.lines = self.equations.lines, []
        return lines

    def _add(self, line: Line) -> None:
        self.equations.lines.append(line)

    def _part(self, part: Part) -> list[Line]:
        for step in part.steps:
            self._step(step)
        answer = part.answer
        same = self.repeated.get(answer.name)
        if same and same in self.printed.shown:
            self._restate(answer, same)
        elif part.kind == "expression":
            self.printed.take(answer.inputs)  # Its own derivation names them.
            self._step(answer, needs_names=True)
        elif not part.is_quantity:
            self._step(answer, needs_names=True)
        else:
            self._step(answer, has_symbol=self.symbols.names_answer(part))
        return self._taken_lines()

    def _restate(self, answer: Variable, step: str) -> None:
        """Enters an answer that is only a step's name. If it has a symbol of its own, it gets the line h = l."""
        shown = self.printed.shown[step]
        self.printed.enter(answer.name, self.printed.values[step], [shown], [step])
        if self.symbols.of(answer.name) != self.symbols.of(step) and step not in self.missed:
            self._add(Equation(answer.name, (named(step),), None, (shown,)))

    def _step(self, variable: Variable, has_symbol: bool = True, needs_names: bool = False) -> None:
        name, formula, value = variable.name, variable.formula, self.draw.values[variable.name]
        assert formula
        if variable.show and variable.note:
            self._add(
                Note(variable.note, leads_on=is_number(value) and name not in self.draw.problem.printed)
            )
        if name in self.draw.problem.printed:
            return
        if variable.show and has_cases(formula):
            self.decisions.explain(formula)
        if not (is_number(value) or is_list(value)) or (needs_names and isinstance(value, tuple)):
            return
        formula = taken_branches(formula, self.draw.values)
        if variable.constant and formula.op == "number":
            self._constant(variable, formula)
        elif (needs_names and not formula.names()) or not (
            variable.show or self.equations.is_read_from_a_graph(formula)
        ):
            self._enter_hidden(variable)
        elif formula.op == "linsolve" and not variable.round:
            self._system(variable, formula)
        else:
            self._equation(variable, formula, name if has_symbol else None)

    def _system(self, variable: Variable, formula: Node) -> None:
        try:
            keys = systems.solved(formula, variable.unit, self.equations)
        except Undefined:  # Rounding has made it singular.
            self.too_rounded |= self.printed.take(variable.inputs)
            self._enter_hidden(variable)
            return
        shown = [self.printed.shown[key] for key in keys]
        self.printed.enter(variable.name, tuple(each.value for each in shown), shown, keys)

    def _constant(self, variable: Variable, formula: Node) -> None:
        value = self.draw.values[variable.name]
        digits = Quantity.in_digits(value, variable.unit, _MOST_DIGITS_OF_A_CONSTANT)
        shown = self.printed.printed_as(variable.name, value, digits)
        self.printed.enter(variable.name, value, [shown])
        if variable.show:
            self._add(Equation(variable.name, (formula,), None, (shown,)))

    def _enter_hidden(self, variable: Variable) -> None:
        name, value = variable.name, self.draw.values[variable.name]
        items = value if isinstance(value, tuple) else (value,)
        self.printed.enter(name, value, [self.printed.rounded(name, item, variable.unit) for item in items])

    def _equation(self, variable: Variable, formula: Node, subject: Key | None) -> None:
        name, printed = variable.name, self.printed
        try:
            written = formula
            if variable.unit.is_just("deg"):
                written = with_pi_in_degrees(formula, printed, self.language)
            equation, source = self.equations.unfinished(subject, written, variable.unit)
            inputs = source.names()
            is_exact = not printed.take(inputs) and printed.read.isdisjoint(inputs) and not variable.round
            value = self.draw.values[name] if is_exact else printed.value(source)
        except Undefined:  # Rounding has pushed a value over the edge of a function's domain.
            self.too_rounded |= printed.take(variable.inputs)
            equation, source, inputs = Equation(subject, (), None, ()), formula, frozenset()
            value = self.draw.values[name]
        if variable.round and is_list(value):
            value = tuple(exact_si(rounded(item, variable)) for item in value)
        results = self.equations.results(name, value, variable.unit, source)
        key = self._key(variable)
        if variable.round and is_number(value):
            final = printed.printed_as(name, rounded(value, variable).si, rounded(value, variable))
            equation = equation._replace(
                results=(self._before_rounding(variable, value),), rounded=final.quantity
            )
            is_reached = final.quantity == key
            printed.enter(name, exact_si(final.quantity), [final], inputs)
        else:
            is_reached, is_approximate = key is None or rounds_to(value, key), False
            if key and is_reached:
                results, equation = self._ending_with(key, name, value, results[0], equation)
            elif key and self._nearly_reaches(key, name, value, equation):
                is_reached = is_approximate = True
                value = self.draw.values[name]
                results = [printed.printed_as(name, value, key)]
            equation = equation._replace(results=tuple(results), is_approximate=is_approximate)
            printed.enter(name, value, results, inputs)
        if subject and not variable.round:
            self.equations.done.setdefault(formula, name)
        self._add(equation)
        if key and not is_reached:
            self.missed.add(name)
            self._add(
                Note(phrase(self.language, "steps.exactly", value=key.tex(self.language)), leads_on=False)
            )
            if name in printed.read:
                self.near_misses.append(printed.take(inputs))
            else:
                self.too_rounded |= printed.take(inputs)

    def _nearly_reaches(self, key: Quantity, name: str, value: Any, equation: Equation) -> bool:
        """Whether the line's arithmetic misses the key only in its last digits, and earns full marks."""
        is_arithmetic = equation.worked is not None and bool(equation.worked.args)
        rests_on_graph = bool(self.marked)
        if not is_arithmetic or rests_on_graph or name in self.printed.extra or not is_number(value):
            return False
        pairs = ((value.real, key.si.real), (value.imag, key.si.imag))
        is_near = all(abs(own - exact) <= _NEARLY * abs(exact) for own, exact in pairs)
        return is_near and self.parts[name].accepts(value)

    def _before_rounding(self, variable: Variable, value: float | complex) -> Shown:
        """The value with enough figures to show which way it is rounded."""
        final = rounded(value, variable)
        least = max(FIGURES, *(len(component.as_tuple().digits) + 1 for component in final.components))
        for figures in range(least, least + _MOST_DIGITS_OF_A_CONSTANT):
            digits = Quantity.in_digits(value, variable.unit, figures)
            if rounded(exact_si(digits), variable) == final:
                break
        return self.printed.printed_as(variable.name, value, digits)

    def _key(self, variable: Variable) -> Quantity | None:
        """What the line must end with, if anything."""
        if variable.round:
            return self.draw.fixed.get(variable.name)
        if variable.name not in self.keys:
            return None
        return self.draw.in_full(self.draw.values[variable.name], variable.unit) or self.keys[variable.name]

    def _ending_with(
        self, key: Quantity, name: str, value: Any, shown: Shown, equation: Equation
    ) -> tuple[list[Shown], Equation]:
        """Ends a line with the key, after its longer form if later lines need more figures."""
        is_longer = len(shown.quantity.components[0].as_tuple().digits) > len(
            key.components[0].as_tuple().digits
        )
        if name in self.printed.extra and shown.quantity != key and (is_longer or len(key.components) == 2):
            if not rounds_to(shown.quantity.si, key):
                self.too_rounded.add(name)
            return [shown], equation._replace(rounded=key)
        as_key = self.printed.printed_as(name, value, key)
        return [as_key._replace(value=value, form=shown.form) if shown.form else as_key], equation
