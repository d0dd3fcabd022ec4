"""Writes the lines of a solution in TeX."""

import html
from fractions import Fraction
from functools import lru_cache

from generator.base.language import Language
from generator.base.shapes import once_per_shape_of_numbers
from generator.draw.worked.lines import Display, Equation, Key, Line, Note, Relation, Shown
from generator.draw.worked.phrases import phrase
from generator.draw.worked.printed_values import PrintedValues
from generator.draw.worked.symbols import Symbols, symbols_of
from generator.formula.conversions import unit_of
from generator.formula.functions import OF_LISTS, TRIGONOMETRIC
from generator.formula.lists import item_name
from generator.formula.notation import SIGNS, Notation, number
from generator.formula.tex import Level, Tex
from generator.formula.tree import PI, Node
from generator.formula.tree import number as literal
from generator.problem.solve import Draw, is_list, is_number
from generator.problem.text import maths
from generator.record import Step
from generator.units.coherent import coherent, is_converted_at_sight
from generator.units.quantity import Quantity

_MOST_ITEMS = 10


class Writer:
    def __init__(self, printed: PrintedValues, draw: Draw, language: Language) -> None:
        self.printed, self.draw, self.language = printed, draw, language
        self.symbols = symbols_of(draw.problem, language)
        self._written: dict[Key, Tex] = {}
        self._degrees = {
            key for key, shown in printed.shown.items() if shown.si and shown.quantity.unit.is_just("deg")
        }

    @property
    def numbers(self) -> Notation:
        # If it were kept, it would refer back to this object, and the whole solution would outlive its use.
        return Notation(self.language, self._number, numeric=True, bound=self.symbols.of_variable)

    def givens(self) -> list[Step]:
        """Each value that the solution starts from, with its symbol."""
        problem = self.draw.problem
        in_figures = {name for figure in problem.figures for name in figure.inputs} - problem.printed
        listed: dict[str, list[str]] = {"steps.given": [], "steps.figure": []}
        for key in problem.variables:
            if key in self.printed.givens and (entry := self._given(key)):
                listed["steps.figure" if key in in_figures else "steps.given"].append(entry)
        return [
            Step(note=f"{phrase(self.language, title)} {'; '.join(entries)}.", chain=())
            for title, entries in listed.items()
            if entries
        ]

    def _given(self, key: str) -> str:
        value, unit = self.draw.values[key], self.draw.unit(key)
        if not (is_number(value) or is_list(value)):
            return ""
        terms = [self.draw.plain(key, self.language)]
        if is_number(value) and not is_converted_at_sight(unit):
            si = self.printed.shown[key].si or Quantity.in_digits(value, coherent(unit), 12)
            terms.append(si.text(self.language))
        symbol = self.symbols.of(item_name(key, "i") if is_list(value) else key)
        return "\xa0=\xa0".join([maths(symbol.text), *map(html.escape, terms)])

    def steps(self, lines: list[Line]) -> tuple[Step, ...]:
        steps, waiting = [], ""
        for line in lines:
            if isinstance(line, Note):
                own = line.text if isinstance(line.text, str) else self.draw.render(line.text, self.language)
                chain: list[str] = []
            elif isinstance(line, Display):
                own, chain = line.note, [self._displayed(line)]
            else:
                own = line.note if isinstance(line, Equation) else ""
                chain = self._chain(line) if isinstance(line, Equation) else self._relation(line)
            if waiting.endswith(">") and own:  # It is a paragraph or a display of its own.
                steps.append(Step(note=waiting, chain=()))
                waiting = ""
            note = " ".join(filter(None, (waiting, own)))
            waiting = note if isinstance(line, Note) and line.leads_on else ""
            if not waiting:
                steps.append(Step(note=note, chain=tuple(chain)))
        return (*steps, Step(note=waiting, chain=())) if waiting else tuple(steps)

    def _displayed(self, line: Display) -> str:
        if line.is_numeric:
            return self._with_numbers(self._in_radians(line.formula, None))
        return self.symbols.general(line.formula)

    def _relation(self, relation: Relation) -> list[str]:
        terms, right = self._chain(relation.middle), self._chain(relation.right)
        if relation.lower:
            bound, op = relation.lower
            terms[0] = f"{' = '.join(self._chain(bound))} {SIGNS.get(op, op)} {terms[0]}"
        if relation.op == "==":
            return [*terms, *(term for term in reversed(right) if term not in terms)]
        return [*terms[:-1], f"{terms[-1]} {SIGNS.get(relation.op, relation.op)} {right[0]}", *right[1:]]

    def _chain(self, equation: Equation) -> list[str]:
        """The terms of an equation. None repeats another, or the result."""
        subject, results = equation.subject, equation.results
        is_vector = any(each.uses("list", *OF_LISTS) for each in equation.general)
        if subject is not None and isinstance(self.printed.values[subject], tuple) and not is_vector:
            subject = item_name(str(subject), "i")
        terms = [] if subject is None else [self.symbols.of(subject).text]
        terms += [self._general(each) for each in equation.general if self._is_informative(subject, each)]
        worked = equation.worked
        if worked and worked.op == "*" and (unit := unit_of(worked)):
            count = self._in_radians(worked.args[0], None)
            terms.append(self.numbers.with_unit(worked._replace(args=(count, worked.args[1])), unit).text)
        elif worked and worked.args and not (worked.op == "neg" and not worked.args[0].args):
            terms.append(self._with_numbers(self._in_radians(worked, results[0])))
        if equation.further:
            terms.append(self._with_numbers(equation.further))
        if results[0].form:
            terms.append(self.symbols.general(results[0].form))
        ending = self._ending(equation)
        distinct = {_bare(results[0].quantity.tex(self.language, with_unit=False)): ""}
        for term in terms:
            distinct.setdefault(_bare(term), term)
        terms = [term for term in distinct.values() if term and term not in ending]
        if equation.is_approximate and terms:
            return [*terms[:-1], rf"{terms[-1]} \approx {ending[0]}", *ending[1:]]
        return [*terms, *ending]

    def _is_informative(self, subject: Key | None, formula: Node) -> bool:
        return formula.op != "number" and not self.symbols.is_circular(subject, formula)

    def _general(self, formula: Node) -> str:
        hidden = self.symbols.unexplained
        if not hidden or hidden.isdisjoint(formula.names()):
            return self.symbols.general(formula)

        def write(key: Key) -> Tex:
            is_nameless = key in hidden and key in self.printed.shown and key not in self.printed.read
            return self._number(key) if is_nameless else self.symbols.of(key)

        return (
            Notation(self.language, write, numeric=False, bound=self.symbols.of_variable).write(formula).text
        )

    def _ending(self, equation: Equation) -> list[str]:
        """The last terms: the SI value that the arithmetic gives, and then its conversion."""
        if len(equation.results) > 1:
            return [self._list(equation.results)]
        shown = equation.results[0]
        quantity, unit = shown.quantity, shown.quantity.unit
        result = quantity.tex(self.language)
        if equation.rounded and equation.rounded != quantity:
            result += rf" \approx {equation.rounded.tex(self.language)}"
        if unit.factor == 1 or not any(quantity.components):
            return [result]
        si = shown.si.tex(self.language) if shown.si else quantity.tex_in_si(self.language, coherent(unit))
        worked = equation.worked
        if worked is None:
            is_constant = bool(equation.general) and equation.general[0].op == "number"
            return [result, si] if is_constant and not is_converted_at_sight(unit) else [result]
        if worked.op == "name" and self.printed.shown[worked.leaf].quantity.unit == unit:
            return [result]
        if worked.op == "*" and unit_of(worked):  # Its numbers are followed by their unit.
            return [result]
        if equation.subject is None and worked.op == "number":
            return [result]
        is_in_degrees = unit.is_just("deg") and PI not in worked.walk() and self._has_an_angle(worked)
        return [result] if is_in_degrees else [si, result]

    def _has_an_angle(self, formula: Node) -> bool:
        """Whether a reader takes its value in degrees: it adds degrees, or is an inverse function."""
        if formula.op == "name":
            return formula.leaf in self._degrees
        if formula.op in ("+", "-", "*", "/", "neg", "abs", "min", "max"):
            return any(map(self._has_an_angle, formula.args))
        return bool(formula.args) and formula.op not in ("^", "sqrt", *TRIGONOMETRIC)

    def _list(self, items: tuple[Shown, ...]) -> str:
        numbers = [item.quantity.tex(self.language, with_unit=False) for item in items]
        if len(numbers) > _MOST_ITEMS:
            numbers[_MOST_ITEMS - 2 : -1] = [r"\ldots"]
        row = r";\ ".join(f"{{{each}}}" for each in numbers)
        return f"({row}){items[0].quantity.unit.tex(self.language)}"

    def _with_numbers(self, formula: Node) -> str:
        """The formula with its values put in."""
        numbers = {key: self._number(key) for key in formula.names()}
        levels = tuple([(key, each.level) for key, each in numbers.items()])
        return _put_in([each.text for each in numbers.values()], (formula, levels, self.symbols))

    def _number(self, key: Key) -> Tex:
        if key not in self._written:
            self._written[key] = self._write_number(key)
        return self._written[key]

    def _write_number(self, key: Key) -> Tex:
        shown = self.printed.shown.get(key)
        if shown is None:
            return self.symbols.of(key)
        if shown.form:
            return self.numbers.write(shown.form, small=True)
        if shown.si and not shown.quantity.unit.is_just("deg"):
            return number(shown.si.tex(self.language, with_unit=False))
        return number(shown.quantity.tex_in_si(self.language))

    def _in_radians(self, formula: Node, result: Shown | None) -> Node:
        """Writes 35° as 35π/180 outside a sine, unless the result is an angle too."""
        if self._degrees.isdisjoint(formula.names()) or (result and result.quantity.unit.is_just("deg")):
            return formula

        def converted(node: Node) -> Node:
            if node.op == "name" and node.leaf in self._degrees:
                degrees = literal(Fraction(self.printed.shown[node.leaf].quantity.components[0]))
                return Node("/", (Node("*", (degrees, PI)), literal(180)))
            return node if node.op in TRIGONOMETRIC else node._replace(args=tuple(map(converted, node.args)))

        return converted(formula)


@once_per_shape_of_numbers
def _put_in(numbers: tuple[str, ...], line: tuple[Node, tuple[tuple[Key, Level], ...], Symbols]) -> str:
    formula, levels, symbols = line
    written = {key: Tex(text, level) for text, (key, level) in zip(numbers, levels, strict=True)}
    notation = Notation(symbols.language, written.__getitem__, numeric=True, bound=symbols.of_variable)
    return notation.write(formula).text


@lru_cache(maxsize=1024)
def _bare(tex: str) -> str:
    """TeX to compare by. It is the same for `l/\\lambda` and `\\frac{l}{\\lambda}`."""
    bare = tex.replace("}{", "/")
    for mark in (r"\frac", r"\cdot", r"\left", r"\right", " ", "{", "}"):
        bare = bare.replace(mark, "")
    return bare
