"""One pass through a draw, from its givens to its answers."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

from generator.base.language import Language
from generator.draw.worked.cases import MIRRORED, facts, live
from generator.draw.worked.equations import Equations
from generator.draw.worked.ledger import Ledger, rounds_to
from generator.draw.worked.lines import Equation, Key, Line, Note, Relation, Shown, named
from generator.draw.worked.phrases import phrase, sentence
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.symbols import default_symbol
from generator.formula.tree import COMPARISONS, Node
from generator.kinds.kind import DrawnPart
from generator.problem.model import Part, Problem, Variable
from generator.problem.solve import Draw, exact_si, is_list, is_number, rounded
from generator.subjects.registry import FIGURES
from generator.units.quantity import Quantity
from generator.units.unit import Unit, parse_unit

_MOST_DIGITS_OF_A_CONSTANT = 12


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
    def __init__(self, draw: Draw, language: Language, extra: Mapping[Key, int], reads_graphs: bool) -> None:
        """`extra` says which values get more than four figures, and how many more."""
        self.draw, self.language, problem = draw, language, draw.problem
        self.ledger = Ledger(draw, extra)
        self.equations = Equations(self.ledger, language, reads_graphs)
        self.symbols, self.marked = self.equations.symbols, self.equations.marked
        self.too_rough: set[Key] = set()
        """The values whose rounding makes a line miss its key."""
        self.near_misses: list[frozenset[Key]] = []
        """For each line that rests on a reading and misses its key, the rounded values that may share the blame."""
        self.repeated = _repeated_steps(problem)
        self.keys = {self.repeated.get(name, name): key for name, key in draw.keys.items()}
        self.explained: set[Any] = set()
        for variable in (*(given for given in problem.givens if given in problem.worked_out), *problem.steps):
            self._step(variable)
        self.common = self._taken_lines()
        self.of_parts = {part.id: self._part(part) for part in problem.parts}

    def earns_full_marks(self, drawn: DrawnPart) -> bool:
        name = drawn.part.answer.name
        return name not in self.ledger.read or drawn.accepts(self.ledger.values[name])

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
        if same in self.ledger.shown:
            self.ledger.enter(answer.name, self.ledger.values[same], [self.ledger.shown[same]], [same])
        elif not part.is_quantity:
            self._step(answer, needs_names=True)
        elif self.symbols.is_label(part):
            self._step(answer, has_symbol=False)
        else:
            symbol = self.symbols.of(answer.name).text
            is_new = symbol == default_symbol(part.id) and answer.name not in self.symbols.introduced
            if is_new and answer.formula and answer.formula.op != "name":
                self._add(Note(phrase(self.language, "steps.required", symbol=symbol)))
            self._step(answer)
        return self._taken_lines()

    def _step(self, variable: Variable, has_symbol: bool = True, needs_names: bool = False) -> None:
        name, formula, value = variable.name, variable.formula, self.draw.values[variable.name]
        assert formula
        if variable.show and variable.note:
            self._add(
                Note(variable.note, leads_on=is_number(value) and name not in self.draw.problem.printed)
            )
        if name in self.draw.problem.printed:
            return
        if variable.show:
            self._cases(formula)
        if not (is_number(value) or is_list(value)) or (needs_names and isinstance(value, tuple)):
            return
        formula = live(formula, self.draw.values)
        if variable.constant and formula.op == "number":
            self._constant(variable)
        elif (needs_names and not formula.names()) or not (
            variable.show or self.equations.is_read_from_a_graph(formula)
        ):
            self._enter_unseen(variable)
        else:
            self._equation(variable, formula, name if has_symbol else None)

    def _constant(self, variable: Variable) -> None:
        value = self.draw.values[variable.name]
        digits = Quantity.in_digits(value, variable.unit, _MOST_DIGITS_OF_A_CONSTANT)
        shown = self.ledger.printed_as(variable.name, value, digits)
        self.ledger.enter(variable.name, value, [shown])
        if variable.show:
            self._add(Equation(variable.name, (), None, (shown,)))

    def _enter_unseen(self, variable: Variable) -> None:
        name, value = variable.name, self.draw.values[variable.name]
        items = value if isinstance(value, tuple) else (value,)
        self.ledger.enter(name, value, [self.ledger.rounded(name, item, variable.unit) for item in items])

    def _equation(self, variable: Variable, formula: Node, subject: Key | None) -> None:
        name, ledger = variable.name, self.ledger
        try:
            equation, source = self.equations.unfinished(subject, formula)
            inputs = source.names()
            is_exact = not ledger.take(inputs) and ledger.read.isdisjoint(inputs) and not variable.round
            value = self.draw.values[name] if is_exact else ledger.value(source)
        except Undefined:  # Rounding has pushed a value over the edge of a function's domain.
            self.too_rough |= ledger.take(variable.inputs)
            equation, source, inputs = Equation(subject, (), None, ()), formula, set()
            value = self.draw.values[name]
        if variable.round and is_list(value):
            value = tuple(exact_si(rounded(item, variable)) for item in value)
        results = self.equations.results(name, value, variable.unit, source)
        key = self._key(variable)
        if variable.round and is_number(value):
            final = ledger.printed_as(name, rounded(value, variable).si, rounded(value, variable))
            equation = equation._replace(results=tuple(results), rounded=final.quantity)
            is_reached = final.quantity == key
            ledger.enter(name, final.value, [final], inputs)
        else:
            is_reached = key is None or rounds_to(value, key)
            if key and is_reached:
                results, equation = self._ending_with(key, name, value, results[0], equation)
            equation = equation._replace(results=tuple(results))
            ledger.enter(name, value, results, inputs)
        if subject and not variable.round:
            self.equations.done.setdefault(formula, name)
        self._add(equation)
        if key and not is_reached:
            self._add(
                Note(phrase(self.language, "steps.exactly", value=key.tex(self.language)), leads_on=False)
            )
            if name in ledger.read:
                self.near_misses.append(ledger.take(inputs))
            else:
                self.too_rough |= ledger.take(inputs)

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
        """A key that later lines need with more figures is printed both ways."""
        is_longer = len(shown.quantity.components[0].as_tuple().digits) > len(
            key.components[0].as_tuple().digits
        )
        if name in self.ledger.extra and shown.quantity != key and (is_longer or len(key.components) == 2):
            if not rounds_to(shown.quantity.si, key):
                self.too_rough.add(name)
            return [shown], equation._replace(rounded=key)
        as_key = self.ledger.printed_as(name, value, key)
        return [as_key._replace(value=value, form=shown.form) if shown.form else as_key], equation

    def _cases(self, formula: Node) -> None:
        """Why this draw takes the branch, or the option, that it does."""
        relations: list[Relation] = []
        for fact in facts(formula, self.draw.values):
            if fact not in self.explained:
                self.explained.add(fact)
                with suppress(Undefined):
                    relations += self._fact(fact)
        if relations:
            self._add(Note(phrase(self.language, "steps.case")))
            self.equations.lines += _with_bounds_joined(relations)

    def _fact(self, fact: Node) -> list[Relation]:
        """What is said in words is added at once."""
        values = self.draw.values
        if fact.op not in COMPARISONS:
            case = FUNCTIONS[fact.op].case
            assert case
            self._say(sentence(self.language, case(*(evaluate(argument, values) for argument in fact.args))))
        elif self._legends(fact):
            self.ledger.take(name for name in fact.names() & self.draw.problem.printed)
        elif all(isinstance(evaluate(side, values), float) for side in fact.args):
            return self._relation(fact)
        elif wording := self.draw.wording.get(fact.args[0].leaf):
            self._say(f"{phrase(self.language, 'steps.case')} {self.draw.render(wording, self.language)}.")
        return []

    def _say(self, rich: str) -> None:
        if rich not in self.explained:
            self.explained.add(rich)
            self._add(Note(rich, leads_on=False))

    def _legends(self, fact: Node) -> bool:
        """Says what each figure shows whose unprinted values the comparison is about."""
        unprinted, is_said = fact.names() - self.draw.problem.printed, False
        for figure in self.draw.problem.figures:
            legend = FIGURES[figure.name].legend if figure.name else None
            if legend and figure.inputs & unprinted:
                entries = legend([evaluate(argument, self.draw.values) for argument in figure.arguments])
                listed = "; ".join(sentence(self.language, entry) for entry in entries)
                self._say(f"{phrase(self.language, 'steps.legend')} {listed}.")
                is_said = True
        return is_said

    def _relation(self, fact: Node) -> list[Relation]:
        names = [side.leaf for side in fact.args if side.op == "name"]
        unit = self.draw.unit(names[0]) if names else parse_unit("")
        left, right = (self._side(side, unit) for side in fact.args)
        keys = [side.leaf if side.op == "name" else side for side in fact.args]
        if self.ledger.value(Node(fact.op, tuple(map(named, keys)))):
            return [Relation(left, fact.op, right)]
        self.too_rough |= self.ledger.take(keys)
        return []

    def _side(self, side: Node, unit: Unit) -> Equation:
        if side.op != "name":
            return self.equations.finished(side, side, unit)._replace(subject=None)
        self.ledger.take([side.leaf])
        subject = None if side.leaf in self.symbols.unexplained else side.leaf
        return Equation(subject, (), None, (self.ledger.shown[side.leaf],))


def _with_bounds_joined(relations: list[Relation]) -> list[Relation]:
    """`x > 1` and `x < 2` become `1 < x < 2`."""
    joined = list(relations)
    for lower in (each for each in relations if each.op in (">", ">=")):
        for index, upper in enumerate(joined):
            if upper.op in ("<", "<=") and upper.middle == lower.middle and not upper.lower:
                joined[index] = upper._replace(lower=(lower.right, MIRRORED[lower.op]))
                joined.remove(lower)
                break
    return joined
