"""Turns one formula into lines. What must be read, solved or averaged first gets a line of its own."""

import cmath
from functools import lru_cache
from typing import Any

from generator import record
from generator.base.language import Language
from generator.draw.worked import expansions, readings, series, systems
from generator.draw.worked.exact import exact_form, times_pi
from generator.draw.worked.lines import Display, Equation, Key, Line, Shown, named
from generator.draw.worked.phrases import phrase
from generator.draw.worked.printed_values import PrintedValues, share_of_pi
from generator.draw.worked.symbols import symbols_of
from generator.draw.worked.trials import two_trials
from generator.formula.calculus import carried_out
from generator.formula.conversions import unit_of
from generator.formula.functions import AGGREGATES, FROM_TABLES, FUNCTIONS, OF_LISTS
from generator.formula.lists import item_values, unrolled
from generator.formula.parser import definition_of
from generator.formula.tree import CALCULUS, PI, SEARCHES, Node
from generator.kinds.simplify import taken_branches
from generator.problem.solve import exact_si
from generator.subjects.subject import GraphReading
from generator.units.unit import NO_UNIT, Unit, parse_unit

_WIDEST_TERM, _LONGEST_FORM = 13, 60
"""In numbers and symbols side by side. With its values put in, a wider term would have to be printed small."""


class Equations:
    def __init__(self, printed: PrintedValues, language: Language, reads_graphs: bool) -> None:
        self.printed, self.draw, self.language = printed, printed.draw, language
        self.symbols = symbols_of(self.draw.problem, language)
        self.reads_graphs = reads_graphs
        self.lines: list[Line] = []
        self.marked: list[record.Figure] = []
        self.done: dict[Node, Key] = {}
        """The formulas that have a line."""

    def unfinished(self, key: Key | None, formula: Node, unit: Unit) -> tuple[Equation, Node]:
        """The formula's own line without its result, and what gives that result."""
        if read := self._reading(key, formula):
            return read
        values, note = self.printed.values, ""
        is_root = formula.op in SEARCHES
        written = self.prepared(formula, is_whole=True)
        self.printed.take(written.names())
        general = [written]
        if written.uses(*CALCULUS):
            closed = carried_out(written, values)
            if _is_readable(closed) or (not is_root and _width(closed) <= _width(written)):
                written = closed
            general.append(written)
            if is_root:
                search = general.pop(0)
                note = self._by_trial(search, unit) if written.op == "solve" else ""
                note = note or self._search(search, is_numerical=written.op in SEARCHES)
            elif written.uses(*CALCULUS):
                note = phrase(self.language, "steps.numerically")
            else:
                note = self._inner_values(general[0])
        elif exact := exact_form(written, self.draw):
            written = exact
            general.append(exact)
        if written.op in SEARCHES:
            return Equation(key, (), None, (), note=note), written
        if written.op in FROM_TABLES and not series.items_of(written, values):
            return self._looked_up(key, tuple(general), written)
        if written.uses(*OF_LISTS) and not written.uses(*CALCULUS):
            return self._by_items(key, tuple(general), written)
        if not self.draw.problem.has_lists:
            further = expansions.expanded(written, self.printed) if written.uses("binomial") else None
            return Equation(key, tuple(general), written, (), note=note, further=further), written
        indexed = tuple(series.with_any_item(each, values) for each in general)
        if series.items_of(written, values):
            return Equation(key, indexed, None, (), note=note), written
        written = self._with_sums_done(written)
        return Equation(key, indexed, written, (), note=note), written

    def _looked_up(self, key: Key | None, general: tuple[Node, ...], call: Node) -> tuple[Equation, Node]:
        """The line of a distribution: its arguments are worked out, and then its table gives the value."""
        call = self._with_sums_done(call)
        rounded = {}
        for argument in filter(lambda each: each.args, call.args):
            value = self.printed.value(argument)
            shown = self.printed.rounded(argument, value, NO_UNIT)
            self.printed.enter(argument, value, [shown], argument.names())
            if not cmath.isclose(
                shown.value, value, rel_tol=1e-12
            ):  # With its digits, the call has another value.
                self.lines.append(Equation(None, (argument,), argument, (shown,)))
                rounded[argument] = named(argument)
        worked = call._replace(args=tuple(rounded.get(each, each) for each in call.args))
        further = call._replace(args=tuple(named(each) if each.args else each for each in call.args))
        note = phrase(self.language, f"steps.table_{call.op.partition('_')[0]}")
        return Equation(
            key, () if key in general else general, worked, (), note=note, further=further
        ), further

    def _by_items(self, key: Key | None, general: tuple[Node, ...], written: Node) -> tuple[Equation, Node]:
        """The line of a formula with vectors, determinants or quantiles."""
        plain = expansions.without_real_moduli(unrolled(written, self.printed.values), self.printed)
        plain = expansions.with_items_ranked(plain, self.printed, self.language, self.lines)
        if plain.op == "list" and (not any(item.args for item in plain.args) or not _is_readable(plain)):
            return Equation(key, general, None, ()), plain
        further = expansions.expanded(plain, self.printed)
        return Equation(key, general, plain, (), further=further if _is_readable(further) else None), plain

    def results(self, key: Key, value: Any, unit: Unit, formula: Node) -> list[Shown]:
        if isinstance(value, tuple):
            return [self.printed.rounded(key, item, unit) for item in value]
        shown = self.printed.rounded(key, value, unit)
        exact = self.draw.values.get(key, value) if isinstance(key, str) else value
        share = share_of_pi(value) if unit.factor == 1 else None
        # Rounded inputs may give 5π/6 by chance.
        if share and PI in formula.walk() and share == share_of_pi(exact):
            return [shown._replace(value=value, form=times_pi(share))]
        return [shown]

    def finished(self, key: Key, formula: Node, unit: Unit) -> Equation:
        """The formula's whole line. Its value is entered under `key`."""
        equation, source = self.unfinished(key, formula, unit)
        value = self.printed.value(source)
        results = self.results(key, value, unit, source)
        self.printed.enter(key, value, results, source.names())
        return equation._replace(results=tuple(results))

    def _own_line(self, formula: Node, unit: Unit) -> Node:
        """The name of the line that works the formula out, which is added if there is none yet."""
        if formula.op != "name" and formula not in self.done:
            self.lines.append(self.finished(formula, formula, unit))
            self.done[formula] = formula
        return formula if formula.op == "name" else named(self.done[formula])

    def prepared(self, node: Node, is_whole: bool = False) -> Node:
        """The formula in elementary terms, with a name in place of whatever has a line of its own."""
        if _is_elementary(node):
            return node
        if read_off := self._read_off(node):
            return read_off
        is_fixed = not node.has_free_variable()
        if is_fixed and not is_whole and (unit := self._unit_of_own_line(node)):
            if node.op in FROM_TABLES:  # Its symbol shows its arguments.
                node = node._replace(args=tuple(map(self.prepared, node.args)))
            return self._own_line(node, unit)
        if node.op == "linsolve" and is_fixed:
            return Node("list", tuple(map(named, systems.solved(node, NO_UNIT, self))))
        if node.op in AGGREGATES and (spelled := series.spelled_out(node, self.printed.values)) != node:
            return self.prepared(spelled)
        if node.op == "item" and is_fixed:
            node = (
                node._replace(args=(self.prepared(node.args[0]), node.args[1]))
                if node.uses("linsolve")
                else node
            )
            if node.uses(*OF_LISTS):
                return node
            self.printed.take(node.args[1].names())
            return self.prepared(
                taken_branches(unrolled(node, self.draw.values), item_values(self.draw.values))
            )
        if node.op in FUNCTIONS and FUNCTIONS[node.op].definition:
            return self.prepared(taken_branches(definition_of(node), self.draw.values))
        return node._replace(args=tuple(map(self.prepared, node.args)))

    def _read_off(self, node: Node) -> Node | None:
        """A name for `number` of a printed value, if that only moves the decimal point: f/MHz is 900."""
        unit = unit_of(node)
        if unit is None or node.op != "/" or node.args[0].op != "name":
            return None
        self.printed.take(node.names())
        shown = self.printed.shown.get(node.args[0].leaf)
        digits = shown.quantity.number_of(unit) if shown else None
        if digits is None:
            return None
        self.printed.enter(node, exact_si(digits), [Shown(exact_si(digits), digits)], node.names())
        return named(node)

    def _unit_of_own_line(self, node: Node) -> Unit | None:
        if node.op in SEARCHES:
            ends = [self.draw.unit(end.leaf) for end in node.args[2:] if end.op == "name"]
            return ends[0] if ends else NO_UNIT
        if node.op in FROM_TABLES and not series.items_of(node, self.printed.values):
            return NO_UNIT
        if node.op in ("mean", "median") and all(argument.op == "name" for argument in node.args):
            return self.draw.unit(node.args[0].leaf)
        function = FUNCTIONS.get(node.op)
        if function and (
            _is_looked_up(node) or (function.symbol and function.definition) or self._graph(node)
        ):
            return parse_unit(function.unit)
        return None

    def _with_sums_done(self, node: Node) -> Node:
        values = self.printed.values
        node = node._replace(args=tuple(map(self._with_sums_done, node.args)))
        if node.op not in AGGREGATES or not series.items_of(node.args[0], values) or node.has_free_variable():
            return node
        if short := series.term_by_term(node, values):
            return short
        value = self.printed.value(node)
        self.printed.enter(node, value, [self.printed.rounded(node, value, NO_UNIT)], node.names())
        return named(node)

    def _inner_values(self, formula: Node) -> str:
        """Says what each integral, limit or derivative inside a larger formula is, if it is a fixed number."""
        inner = (node for each in formula.args for node in each.walk() if node.op in CALCULUS)
        fixed = dict.fromkeys(node for node in inner if not (node.names() or node.has_free_variable()))
        if formula.op in CALCULUS or not fixed:
            return ""
        pairs = (Node("==", (node, carried_out(node, self.printed.values))) for node in fixed)
        return " ".join(
            phrase(self.language, "steps.here", formula=self.symbols.general(each)) for each in pairs
        )

    def _by_trial(self, search: Node, unit: Unit) -> str:
        """Adds the equation with its numbers, and gives the sentence that leads from it to the root."""
        symbol = self.symbols.general(search.args[1])
        trials = two_trials(search, unit, symbol, self.printed, self.language)
        if trials:
            self.lines.append(Display(phrase(self.language, "steps.by_trial"), search.args[0]))
        return trials

    def _search(self, operation: Node, is_numerical: bool) -> str:
        """Says in words what `solve` or `argmax` looks for."""
        body, variable, start, end = (self.symbols.general(each) for each in operation.args)
        key = f"steps.{operation.op}_numerically" if is_numerical else f"steps.{operation.op}"
        return phrase(self.language, key, formula=body, x=variable, start=start, end=end)

    def _graph(self, call: Node) -> GraphReading | None:
        can_be_read = self.reads_graphs and call.op in FUNCTIONS and FUNCTIONS[call.op].graphs
        return readings.on_graph(call, self.draw) if can_be_read else None

    def is_read_from_a_graph(self, formula: Node) -> bool:
        return not _is_elementary(formula) and any(self._graph(node) for node in formula.walk())

    def _reading(self, key: Key | None, call: Node) -> tuple[Equation, Node] | None:
        if call.op not in FUNCTIONS:
            return None
        if reading := self._graph(call):
            if reading.needs_ratio:
                self._argument(call)
            formula, figure = readings.from_graph(reading, self.printed)
            self.marked.append(figure)
            return Equation(key, (), formula, (), note=phrase(self.language, "steps.graph")), formula
        if not _is_looked_up(call) or series.items_of(call.args[0], self.printed.values):
            return None
        argument = self._argument(call)
        value = self.printed.value(argument)
        found = readings.from_table(call.op, value, self.printed) if isinstance(value, float) else None
        if not found:
            return None
        first, last = (self.language.tex(found.arguments[index]) for index in (0, -1))
        string = "steps.table_entry" if len(found.arguments) == 1 else "steps.table"
        x = FUNCTIONS[call.op].ratio or self.symbols.general(call.args[0])
        note = phrase(self.language, string, x=x, first=first, last=last)
        is_named = not FUNCTIONS[call.op].ratio and self.symbols.unexplained.isdisjoint(call.names())
        general = (call,) if is_named else ()
        return Equation(key, general, found.formula, (), note=note), found.formula

    def _argument(self, call: Node) -> Node:
        argument = readings.table_argument(call)
        return argument if argument.op == "number" else self._own_line(argument, NO_UNIT)


def _is_readable(closed_form: Node) -> bool:
    """Whether it can be printed at about the size of the text. A line may break between the terms of a sum."""
    terms = [closed_form]
    while any(term.op in ("+", "-") for term in terms):
        terms = [each for term in terms for each in (term.args if term.op in ("+", "-") else [term])]
    return max(map(_width, terms)) <= _WIDEST_TERM and _width(closed_form) <= _LONGEST_FORM


def _width(formula: Node) -> int:
    """How many numbers and symbols stand side by side in it."""
    widths = [_width(argument) for argument in formula.args] or [1]
    if formula.op == "^":
        return widths[0]
    return max(widths) if formula.op == "/" else sum(widths)


def _is_looked_up(call: Node) -> bool:
    """Whether the call is read from a table. Si(2) is not: no interpolation would equal that number."""
    function = FUNCTIONS[call.op]
    return bool(function.table and (function.ratio or call.names()))


@lru_cache(maxsize=4096)
def _is_elementary(formula: Node) -> bool:
    """Whether it can be printed just as it is."""
    for node in formula.walk():
        function = FUNCTIONS.get(node.op)
        if function and (function.table or function.definition or function.graphs):
            return False
    return not formula.uses("item", "unit", "linsolve", *FROM_TABLES, *AGGREGATES, *SEARCHES)
