"""An expression in one draw: the points at which it is compared, and its key as a formula."""

import html
import re
from collections.abc import Iterator, Sequence
from typing import Any, Self

from generator import record
from generator.base.language import Language
from generator.base.letters import LETTERS
from generator.base.messages import Message, verbatim
from generator.base.numbers import concise
from generator.base.random_stream import Stream
from generator.formula.notation import Notation, symbol
from generator.formula.parser import expand
from generator.formula.symbols import default_symbol
from generator.formula.tree import Node, to_data
from generator.kinds.expression.closed_form import DrawnFormula, Fixed, drawn_formula, usable_points
from generator.kinds.expression.curves import Curve, anchors_of, numbers_in
from generator.kinds.expression.question import read_key, request_in
from generator.kinds.expression.rewriting import in_form, without_each_term
from generator.kinds.expression.rounding import Ranges, can_agree, family_of, fixed_family, rounding_range
from generator.kinds.expression.spec import POINTS, Settings
from generator.kinds.kind import DrawnPart, with_english_strings
from generator.kinds.option_marking import grading_of
from generator.kinds.typed.formulas import value_at, written
from generator.kinds.typed.symbols import plain_symbol, spellings_of
from generator.problem.model import Mistake, Part
from generator.problem.solve import Draw

_LEAST_WRONG_OPTIONS = 2
"""With fewer, a guess would earn too much, and a person had better mark the formula."""
_HEIGHT = 14.0
"""In millimetres: room for a fraction."""


class DrawnExpression(DrawnPart):
    monotony = Message("kinds.formula-hardly-varies")

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.settings: Settings = part.settings
        self.usable = usable_points(self.settings, self._fixed(self.settings.formula))
        if not self.usable and self.settings.formula.uses("antiderivative"):
            raise self.reject(
                "type", Message("formula.value.no-antiderivative"), Message("kinds.write-elementary")
            )
        if len(self.usable) < POINTS:
            raise self.reject(
                "undefined", Message("kinds.mostly-undefined"), Message("kinds.narrow-variables")
            )
        self.key = self._drawn(self.settings.formula)
        if self.key.formula is None:
            raise self.reject("type", Message("kinds.no-closed-form"), Message("kinds.write-elementary"))
        self.key_formula = self._in_form(self.key.formula)
        self.points = [self.settings.points[index] for index in self.usable]
        parameters = self.settings.constant_over
        self.anchors = (
            [] if parameters is None else anchors_of(self.key.curve.values, self.points, parameters)
        )
        self._check_key()

    def _in_form(self, formula: Node) -> Node:
        form = self.settings.form
        rewritten = in_form(formula, form) if form else formula
        if rewritten is None:
            raise self.reject("type", Message("kinds.not-in-form", form=form), Message("kinds.write-in-form"))
        return rewritten

    def _fixed(self, formula: Node) -> Fixed:
        return tuple(
            (key, self.draw.values[key]) for key in sorted(formula.names() - set(self.settings.symbols))
        )

    def _drawn(self, formula: Node) -> DrawnFormula:
        fixed = self._fixed(formula)
        constants = frozenset(key for key, _ in fixed if self.draw.problem.variables[key].constant)
        return drawn_formula(formula, self.settings, self.usable, fixed, constants)

    def _check_key(self) -> None:
        """Rejects the draw unless the key, typed as it is printed, earns full marks."""
        for code in self._language_codes():
            language = with_english_strings(code)
            details = self._details(language, [])
            text = written(self.key_formula, details["symbols"], ".")
            if not read_key(text, details, comma_is_decimal=False):
                raise self.reject("key", Message("kinds.key-fails", key=text), Message("kinds.shorten-key"))

    def _language_codes(self) -> set[str]:
        codes = {code for each in self.settings.symbols.values() for code in each.versions}
        return codes - {""} or {"en"}

    def accepts(self, value: Any) -> bool:
        if value == self.value:
            return True
        inputs = dict(zip(self.settings.inputs, value[1:], strict=True))
        points = [inputs | point for point in self.points]
        curve = Curve([value_at(self.settings.formula, point) for point in points], is_rounded=True)
        return curve.agrees_with(self.key.curve, self.settings.tolerance, self.anchors)

    def tells_apart(self, value: DrawnFormula) -> bool:
        """Whether a mistake has values, and misses the key by more than rounding may."""
        curve = value.curve._replace(is_rounded=True)
        has_values = curve.agrees_with(curve, 0)
        return has_values and any(curve.misses(self.key.curve, 2 * self.settings.tolerance, self.anchors))

    def mistakes(self) -> Iterator[tuple[Mistake, DrawnFormula]]:
        for mistake in self.part.mistakes:
            drawn = self._drawn(mistake.formula)
            if self.tells_apart(drawn):
                yield mistake, drawn

    def _tex_symbols(self, language: Language) -> dict[str, str]:
        """The symbols that a student may use: of the variables, the constants and the printed values."""
        problem = self.draw.problem
        used = set(self.settings.inputs).union(*(mistake.formula.names() for mistake in self.part.mistakes))
        named = {
            key: variable.symbol
            for key, variable in problem.variables.items()
            if key in used
            and isinstance(self.draw.values[key], float)
            and (variable.constant or key in problem.printed)
        }
        return {key: each.get(language.code) for key, each in (named | self.settings.symbols).items()}

    def _details(self, language: Language, mistakes: list[tuple[Mistake, DrawnFormula]]) -> dict[str, Any]:
        settings = self.settings
        symbols = {key: plain_symbol(tex, key) for key, tex in self._tex_symbols(language).items()}
        leaves = {node.leaf for node in self.key_formula.walk() if node.op == "constant"}
        has_e = self.key_formula.uses("exp", "ln")
        return {
            "symbols": symbols,
            "spellings": spellings_of(symbols),
            "constants": sorted(leaves | ({"e"} if has_e else set())),
            "points": {key: [point[key] for point in self.points] for key in settings.symbols},
            "fixed": {key: float(self.draw.values[key]) for key in symbols if key not in settings.symbols},
            "tolerance": settings.tolerance,
            "key": self.key.curve.to_data(),
            "mistakes": [
                drawn.curve.to_data()
                | {"feedback": self.draw.render(mistake.feedback, language), "credit": mistake.credit}
                for mistake, drawn in mistakes
            ],
        }

    def _tex(self, formula: Node, language: Language) -> str:
        symbols = {
            key: each.symbol for key, each in self.draw.problem.variables.items()
        } | self.settings.symbols
        return (
            Notation(language, lambda key: symbol(symbols[key].get(language.code)), False).write(formula).text
        )

    def _left_side(self, language: Language) -> list[str]:
        """The answer's symbol; none where the part's id is a label, such as `answer` or `1`."""
        tex = self.part.answer.symbol.get(language.code)
        is_label = tex == default_symbol(self.part.id) and re.match(r"\\text|\d", tex)
        return [] if is_label else [tex]

    def derivation(self, language: Language) -> tuple[record.Step, ...]:
        terms = [self._tex(each, language) for each in (expand(self.settings.formula), self.key_formula)]
        if terms[0] == terms[1]:
            return ()
        if self.settings.formula.uses("antiderivative"):
            terms[1] += self._plus_constant(language)
        return (record.Step(chain=(*self._left_side(language), *terms)),)

    def _plus_constant(self, language: Language) -> str:
        return r" + \mathrm{const}" if "C" in self._details(language, [])["spellings"] else " + C"

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        mistakes = list(self.mistakes())
        details = self._details(language, mistakes)
        if self.settings.constant_over is not None:
            details["constant_over"] = list(self.settings.constant_over)
        if self.settings.form:
            details["form"] = self.settings.form
        if self.settings.inputs:  # For follow-through.
            details |= {"inputs": list(self.settings.inputs), "formula": to_data(self.key.general)}
        key = self._tex(self.key_formula, language)
        if self.settings.constant_over is not None:
            key += self._plus_constant(language)
        space = record.Space(
            key=_maths(" = ".join([*self._left_side(language), key])),
            height=_HEIGHT,
            note=self._note(language),
            guide=self._guide(mistakes, language),
            stand_in=self._stand_in(mistakes, language, stream),
        )
        answer = written(self.key_formula, details["symbols"], language.decimal_sign)
        return {"answer": answer, "space": space, "details": details}

    def _note(self, language: Language) -> str:
        """The line under the prompt. It names the variables, and says if a value must be converted to SI."""
        own = [each for key, each in self.settings.symbols.items() if key not in self.settings.derived]
        symbols = ", ".join(_maths(each.get(language.code)) for each in own)
        inputs = [self.draw.problem.variables[key] for key in self.settings.inputs]
        has_units = any(any(each.unit.dimension) and not each.constant for each in inputs)
        note = language.text("kinds.formula_in_si" if has_units else "kinds.formula")
        if self.settings.form:
            note += " " + language.text(f"kinds.{self.settings.form}")
        return html.escape(note).replace("{variables}", symbols)

    def _guide(self, mistakes: list[tuple[Mistake, DrawnFormula]], language: Language) -> str:
        """The mistakes that earn points, for a person who marks on paper."""
        lines = []
        for mistake, drawn in mistakes:
            if mistake.credit:
                percent = language.number(concise(100 * mistake.credit))
                line = html.escape(language.text("sheet.credit", percent=percent))
                formula = _maths(self._tex(drawn.formula or drawn.general, language))
                lines.append(
                    f"{line.replace('{answer}', formula)} {self.draw.render(mistake.feedback, language)}"
                )
        return "<br>".join(lines)

    def _stand_in(
        self, mistakes: list[tuple[Mistake, DrawnFormula]], language: Language, stream: Stream
    ) -> tuple[record.Option, ...]:
        offered: list[tuple[Mistake | None, Node, Curve]] = [(None, self.key_formula, self.key.curve)]
        for mistake, (formula, curve, _) in mistakes:
            if formula and not any(
                curve.agrees_with(other, self.settings.tolerance, self.anchors) for *_, other in offered
            ):
                offered.append((mistake, formula, curve))
        if len(offered) <= _LEAST_WRONG_OPTIONS:
            return ()
        return tuple(
            record.Option(
                letter=letter,
                text=_maths(self._tex(formula, language)),
                value=letter,
                **grading_of(mistake is None, mistake, self.draw, language),
            )
            for letter, (mistake, formula, _) in zip(LETTERS, stream.shuffled(offered), strict=False)
        )

    def warnings(self) -> Iterator[Message]:
        names = {key: key for key in self.key_formula.names()}
        for term, rest in without_each_term(self.key_formula):
            if self._passes_for_key(rest) and not self._is_free_constant(term):
                yield Message("kinds.term-unnoticed", term=written(term, names, "."))
        request = next(filter(None, map(request_in, self.part.prompt.versions.values())), "")
        if request in ("factored", "expanded") and not self.settings.form:
            yield Message("kinds.add-form", form=request)
        if self.settings.constant_over == () and len(self.settings.symbols) - len(self.settings.derived) > 1:
            yield Message("kinds.name-the-variable", name=next(iter(self.settings.symbols)))

    def _passes_for_key(self, formula: Node) -> bool:
        """Whether the formula would be marked as correct with its decimals rounded to three figures."""
        points = [self.draw.values | point for point in self.points]
        ranges: Ranges = {
            number: rounding_range(f"{number:.2e}", self.settings.tolerance)
            for number in numbers_in(formula)
            if number != float(f"{number:.2e}")
        }
        return can_agree(
            family_of(formula, points, ranges), fixed_family(self.key.curve.values), self.anchors
        )

    def _is_free_constant(self, term: Node) -> bool:
        """Whether `up_to_constant` is meant to let a student leave this term out."""
        over = self.settings.constant_over
        return over is not None and term.names() & set(self.settings.symbols) <= set(over)

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        formulas = {each.key_formula for each in draws}
        if len(formulas) > 1:
            return Message("kinds.formulas", count=len(formulas))
        [formula] = formulas
        return verbatim(written(formula, {key: key for key in formula.names()}, "."))


def _maths(tex: str) -> str:
    """Rich text. Quotes are escaped too, as in the records that were issued."""
    return f"<tex>{html.escape(tex)}</tex>"
