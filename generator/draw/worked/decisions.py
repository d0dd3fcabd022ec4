"""Says why a draw takes the branch, or the option, that it does."""

from contextlib import suppress

from generator.draw.worked.cases import MIRRORED, facts
from generator.draw.worked.equations import Equations
from generator.draw.worked.lines import Equation, Key, Note, Relation, named
from generator.draw.worked.phrases import phrase, sentence
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.tree import COMPARISONS, Node
from generator.subjects.registry import FIGURES
from generator.units.unit import NO_UNIT, Unit


class Decisions:
    def __init__(self, equations: Equations, too_rounded: set[Key]) -> None:
        """`too_rounded` gathers the values whose rounding would make a comparison look false."""
        self.equations, self.too_rounded = equations, too_rounded
        self.printed, self.draw = equations.printed, equations.draw
        self.language, self.symbols = equations.language, equations.symbols
        self.explained: set[Node | str] = set()

    def explain(self, formula: Node) -> None:
        relations: list[Relation] = []
        for fact in facts(formula, self.draw.values):
            if fact not in self.explained:
                self.explained.add(fact)
                with suppress(Undefined):
                    relations += self._fact(fact)
        if relations:
            self.equations.lines.append(Note(phrase(self.language, "steps.case")))
            self.equations.lines += _with_bounds_joined(relations)

    def _fact(self, fact: Node) -> list[Relation]:
        """The relations that state a fact. One that is put in words is added at once."""
        values = self.draw.values
        if fact.op not in COMPARISONS:
            case = FUNCTIONS[fact.op].case
            assert case
            self._add_note(
                sentence(self.language, case(*(evaluate(argument, values) for argument in fact.args)))
            )
        elif self._legends(fact):
            self.printed.take(name for name in fact.names() & self.draw.problem.printed)
        elif all(isinstance(evaluate(side, values), float) for side in fact.args):
            return self._relation(fact)
        elif wording := self.draw.wording.get(fact.args[0].leaf):
            self._add_note(
                f"{phrase(self.language, 'steps.case')} {self.draw.render(wording, self.language)}."
            )
        return []

    def _add_note(self, rich: str) -> None:
        if rich not in self.explained:
            self.explained.add(rich)
            self.equations.lines.append(Note(rich, leads_on=False))

    def _legends(self, fact: Node) -> bool:
        """Says what each figure shows whose unprinted values the comparison is about."""
        unprinted, has_legend = fact.names() - self.draw.problem.printed, False
        for figure in self.draw.problem.figures:
            legend = FIGURES[figure.name].legend if figure.name else None
            if legend and figure.inputs & unprinted:
                entries = legend([evaluate(argument, self.draw.values) for argument in figure.arguments])
                listed = "; ".join(sentence(self.language, entry) for entry in entries)
                self._add_note(f"{phrase(self.language, 'steps.legend')} {listed}.")
                has_legend = True
        return has_legend

    def _relation(self, fact: Node) -> list[Relation]:
        """A comparison with both sides in one unit: that of a name in it, or SI if two names differ in kind."""
        units = [self.draw.unit(side.leaf) for side in fact.args if side.op == "name"]
        unit = units[0] if len({each.dimension for each in units}) == 1 else NO_UNIT
        (left, left_key), (right, right_key) = (self._side(side, unit) for side in fact.args)
        if self.printed.value(Node(fact.op, (named(left_key), named(right_key)))):
            return [Relation(left, fact.op, right)]
        self.too_rounded |= self.printed.take([left_key, right_key])
        return []

    def _side(self, side: Node, unit: Unit) -> tuple[Equation, Key]:
        if side.op != "name" or self.draw.unit(side.leaf) != unit:
            return self.equations.finished(side, side, unit)._replace(subject=None), side
        self.printed.take([side.leaf])
        subject = None if side.leaf in self.symbols.unexplained else side.leaf
        return Equation(subject, (), None, (self.printed.shown[side.leaf],)), side.leaf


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
