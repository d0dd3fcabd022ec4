"""Reads one problem, in order, so that each formula sees only the names defined before it."""

import keyword
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import replace

from generator.bank.read_figure import read_figures
from generator.bank.read_given import read_domain
from generator.bank.spec import GivenSpec, PartSpec, ProblemSpec, StepSpec
from generator.base.errors import unknown_name
from generator.formula.functions import CONSTANTS
from generator.formula.tree import Node, name, word
from generator.problem.model import Condition, Mistake, Option, Part, Problem, Variable
from generator.problem.reader import Reader
from generator.problem.symbols import default_symbol
from generator.problem.text import Localised

MAX_NAMES = 200


def read_problem(spec: ProblemSpec, reader: Reader, topic: Localised) -> Problem:
    return _ProblemReader(spec, replace(reader, strings=[])).problem(topic)


class _ProblemReader:
    def __init__(self, spec: ProblemSpec, reader: Reader) -> None:
        self.spec, self.reader = spec, reader
        self.known: dict[str, Variable] = {}
        self.ambiguous: set[str] = set()
        self.values = [*spec.given, *spec.steps, *(step for part in spec.ask for step in part.steps)]
        """The names of the givens and steps."""
        self.answers = [part.id for part in spec.ask if part.id not in CONSTANTS]
        self.everything = [*self.values, *(part.id for part in spec.ask)]

    def problem(self, topic: Localised) -> Problem:
        spec, reader = self.spec, self.reader
        if len(self.everything) + len(spec.require) > MAX_NAMES:
            raise reader.place.error(f"it is past the limit of {MAX_NAMES} values and conditions. Split it.")
        givens = tuple(self.given(key, given, reader.at("given", key)) for key, given in spec.given.items())
        steps = self.steps(spec.steps, reader)
        statement = list(self.known)
        parts = tuple(self.part(index, part, statement) for index, part in enumerate(spec.ask))
        scope = [*self.values, *self.answers]
        conditions = tuple(
            Condition(reader.at("require", i).formula(source, scope), source, reader.at("require", i).place)
            for i, source in enumerate(spec.require)
        )
        return Problem(
            id=spec.id,
            title=reader.at("title").localised(spec.title),
            topic=topic,
            tags=tuple(spec.tags),
            difficulty=spec.difficulty,
            place=reader.place,
            givens=givens,
            steps=steps,
            conditions=conditions,
            text=reader.at("text").text(spec.text, statement),
            figures=read_figures(spec.figure, reader.at("figure"), statement),
            parts=parts,
            hints=tuple(
                reader.at("hints", i).text(hint, self.everything) for i, hint in enumerate(spec.hints)
            ),
            solution=reader.at("solution").optional_text(spec.solution, self.everything),
            solution_figures=read_figures(
                spec.solution_figure, reader.at("solution_figure"), self.everything
            ),
            strings=tuple(reader.strings),
        )

    def formula(self, source: str, reader: Reader, words: Collection[str] = ()) -> Node:
        formula = reader.formula(source, self.known, [*self.values, *self.answers], words)
        if clash := formula.names() & self.ambiguous:
            raise reader.place.error(
                f'"{min(clash)}" is both a value and the id of an earlier part. Rename one.'
            )
        return formula

    def define(self, key: str, spec: GivenSpec | StepSpec, reader: Reader) -> Variable:
        if keyword.iskeyword(key):
            raise reader.place.error(
                f'"{key}" is a reserved word. Choose another name, such as "{key[:3]}_0".'
            )
        if not key.isidentifier() or unicodedata.normalize("NFKC", key) != key:
            raise reader.place.error(
                f'"{key}" cannot be a name. Use letters, digits and _, starting with a letter.'
            )
        if key in self.known:
            raise reader.place.error(
                f'"{key}" is already defined on line {self.known[key].place.line}. Rename one.'
            )
        return Variable(
            key,
            reader.at("unit").unit(spec.unit),
            reader.at("symbol").localised(spec.symbol, default_symbol(key)),
            reader.place,
            formula=None if spec.formula is None else self.formula(spec.formula, reader.at("formula")),
            round=spec.round,
        )

    def given(self, key: str, spec: GivenSpec, reader: Reader) -> Variable:
        self.known[key] = replace(self.define(key, spec, reader), domain=read_domain(spec, reader))
        return self.known[key]

    def steps(self, specs: Mapping[str, StepSpec], parent: Reader) -> tuple[Variable, ...]:
        for key, spec in specs.items():
            reader = parent.at("steps", key)
            note = reader.at("note").optional_text(spec.note, self.everything)
            if (spec.formula is None) == (spec.value is None):
                raise reader.place.error('give either "formula" or "value".')
            step = self.define(key, spec, reader)
            formula = step.formula or Node("number", leaf=float(spec.value or 0) * step.unit.factor)
            self.known[key] = replace(
                step, formula=formula, constant=not step.formula, note=note, show=spec.show
            )
        return tuple(self.known[key] for key in specs)

    def part(self, index: int, spec: PartSpec, statement: list[str]) -> Part:
        reader = self.reader.at("ask", index)
        if any(spec.id == earlier.id for earlier in self.spec.ask[:index]):
            raise reader.at("id").place.error(f'another part already has the id "{spec.id}". Rename one.')
        if (spec.options is not None) + (spec.choices is not None) + (spec.type == "complex") > 1:
            raise reader.place.error('a part has only one of "options", "choices" and "type: complex".')
        if spec.tolerance.percent and spec.tolerance.size >= 1:
            raise reader.at("tolerance").place.error(
                "a tolerance of 100% or more accepts 0. Use a smaller one."
            )
        steps = self.steps(spec.steps, reader)
        options = tuple(
            Option(key, reader.at("options", key).text(option.text, statement, inline=True), option.last)
            for key, option in (spec.options or {}).items()
        )
        mistakes = tuple(
            Mistake(
                self.answer(mistake.answer, spec, reader.at("mistakes", i, "answer")),
                reader.at("mistakes", i, "feedback").optional_text(mistake.feedback, self.everything),
                mistake.credit,
                reader.at("mistakes", i).place,
            )
            for i, mistake in enumerate(spec.mistakes)
        )
        return Part(
            id=spec.id,
            kind="options" if options else "choices" if spec.choices else spec.type,
            prompt=reader.at("prompt").text(spec.prompt, statement),
            steps=steps,
            answer=self.answer_variable(spec, reader),
            tolerance=spec.tolerance,
            points=float(spec.points),
            mistakes=mistakes,
            options=options,
            shuffle=spec.shuffle,
            choices=spec.choices or 0,
        )

    def answer_variable(self, spec: PartSpec, reader: Reader) -> Variable:
        formula = self.answer(spec.answer, spec, reader.at("answer"))
        key = spec.id
        if key in self.values:
            if key in self.known and formula not in (name(key), self.known[key].formula):
                self.ambiguous.add(key)
            key = f"part {key}"
        symbol = reader.at("symbol").localised(spec.symbol, default_symbol(spec.id))
        if spec.symbol is None and formula.op == "name":
            symbol = self.known[formula.leaf].symbol
        unit = reader.at("unit").unit(spec.unit)
        self.known[key] = Variable(key, unit, symbol, reader.at("answer").place, formula=formula)
        return self.known[key]

    def answer(self, source: str | list[str], spec: PartSpec, reader: Reader) -> Node:
        keys = list(spec.options or ())
        if isinstance(source, list):
            if not keys:
                raise reader.place.error('a list of answers needs "options". A number has a single formula.')
            return Node("list", tuple(self.answer(item, spec, reader) for item in source))
        if source in keys:
            return word(source)
        formula = self.formula(source, reader, keys)
        for outcome in _outcomes(formula):
            if keys and outcome not in (*keys, ""):
                raise reader.place.error(unknown_name("option", outcome, keys))
        return formula


def _outcomes(formula: Node) -> list[str]:
    """The words that a formula may give as its result."""
    branches = {"if": formula.args[1:], "list": formula.args}.get(formula.op, ())
    return [formula.leaf] if formula.op == "word" else [each for arm in branches for each in _outcomes(arm)]
