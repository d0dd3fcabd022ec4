"""Reads one problem, in order, so that each formula sees only the names defined before it."""

import keyword
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from generator.bank.given_rows import columns_of, read_rows
from generator.bank.part_keys import validate_part
from generator.bank.read_figure import read_figures
from generator.bank.read_given import read_constant, read_values
from generator.bank.spec import GivenSpec, ProblemSpec
from generator.base.letters import LETTERS
from generator.base.messages import Message
from generator.formula.conversions import for_inputs, for_result
from generator.formula.errors import FormulaError
from generator.formula.functions import CONSTANTS
from generator.formula.symbols import default_symbol
from generator.formula.tree import CALCULUS, Node, name
from generator.kinds.keys import PartSpec, StepSpec
from generator.kinds.kind import Asked, Kind
from generator.problem.dependence import with_steps_written_out
from generator.problem.model import Condition, Part, Problem, Variable
from generator.problem.reader import Reader
from generator.problem.text import Localised

MAX_NAMES = 200


def read_problem(spec: ProblemSpec, reader: Reader, topic: Localised) -> Problem:
    return _ProblemReader(spec, replace(reader, strings=[])).problem(topic)


def _asked(spec: ProblemSpec, problem: Reader) -> Iterator[tuple[Kind[Any], PartSpec, Reader]]:
    """Each part, with its kind and its place in the file."""
    for index, data in enumerate(spec.ask):
        reader = problem.at("ask", index)
        kind, keys = validate_part(data, reader)
        if len(spec.ask) > 1 and "prompt" not in keys.model_fields_set:
            raise reader.place.error(Message("value.missing-key", key="prompt"))
        yield from ((kind, part, reader) for part in keys.parts())


class _ProblemReader:
    def __init__(self, spec: ProblemSpec, reader: Reader) -> None:
        self.spec, self.reader = spec, reader
        self.known: dict[str, Variable] = {}
        self.ambiguous: set[str] = set()
        self.matrices: dict[Node, Node] = {}
        """The steps that are lists of lists. They are written out where they are used, as a textbook prints them."""
        self.asked = list(_asked(spec, reader))
        parts = [part for _, part, _ in self.asked]
        self.givens = [name for key, given in spec.given.items() for name in (key, *columns_of(given))]
        self.values = [*self.givens, *spec.steps, *(step for part in parts for step in part.steps)]
        """The names of the givens and steps."""
        self.answers = [part.id for part in parts if part.id not in CONSTANTS]
        self.statement = [*self.givens, *spec.steps]
        self.everything = [*self.values, *(part.id for part in parts)]

    def problem(self, topic: Localised) -> Problem:
        spec, reader = self.spec, self.reader
        if len(self.everything) + len(spec.require) > MAX_NAMES:
            raise reader.place.error(Message("bank.too-many-names", limit=MAX_NAMES))
        if len(self.asked) > len(LETTERS):
            raise reader.at("ask").place.error(Message("matching.too-many-parts", most=len(LETTERS)))
        for key, given in spec.given.items():
            self.given(key, given, reader.at("given", key))
        givens = tuple(self.known.values())
        steps = self.steps(spec.steps, reader)
        parts = tuple(self.part(index) for index in range(len(self.asked)))
        conditions = tuple(
            self.condition(source, reader.at("require", i)) for i, source in enumerate(spec.require)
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
            text=reader.at("text").text(spec.text, self.statement),
            figures=read_figures(spec.figure, reader.at("figure"), self.statement),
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
        formula = self.through_steps(formula, reader)
        if clash := formula.names() & self.ambiguous:
            raise reader.place.error(Message("bank.ambiguous-name", name=min(clash)))
        return formula

    def condition(self, source: str, reader: Reader) -> Condition:
        formula = reader.formula(source, [*self.values, *self.answers])
        return Condition(self.through_steps(formula, reader), source, reader.place)

    def through_steps(self, formula: Node, reader: Reader) -> Node:
        formula = for_inputs(formula, {key: each.unit for key, each in self.known.items()})
        formula = formula.substitute(self.matrices)
        if not formula.uses(*CALCULUS):
            return formula
        try:
            return with_steps_written_out(formula, self.known, self.givens)
        except FormulaError as error:
            raise reader.place.error(error.message) from error

    def check_name(self, key: str, reader: Reader) -> None:
        if keyword.iskeyword(key):
            raise reader.place.error(Message("bank.reserved-word", name=key, start=key[:3]))
        if not key.isidentifier() or unicodedata.normalize("NFKC", key) != key:
            raise reader.place.error(Message("bank.not-a-name", name=key))
        if key in self.known:
            raise reader.place.error(Message("bank.repeated-name", name=key, line=self.known[key].place.line))

    def define(self, key: str, spec: GivenSpec | StepSpec, reader: Reader) -> Variable:
        self.check_name(key, reader)
        unit = reader.at("unit").unit(spec.unit)
        formula = None if spec.formula is None else self.formula(spec.formula, reader.at("formula"))
        return Variable(
            key,
            unit,
            reader.at("symbol").localised(spec.symbol, default_symbol(key)),
            reader.place,
            formula=for_result(formula, unit) if formula else None,
            round=spec.round,
        )

    def given(self, key: str, spec: GivenSpec, reader: Reader) -> None:
        given = self.define(key, spec, reader)
        if spec.rows is None:
            self.known[key] = read_values(given, spec, reader, self.formula, list(self.known.values()))
            return
        for each in read_rows(given, spec, reader, self.check_name):
            self.known[each.name] = each

    def steps(self, specs: Mapping[str, StepSpec], parent: Reader) -> tuple[Variable, ...]:
        for key, spec in specs.items():
            reader = parent.at("steps", key)
            note = reader.at("note").optional_text(spec.note, self.everything)
            if (spec.formula is None) == (spec.value is None):
                raise reader.place.error(Message("bank.formula-or-value"))
            step = self.define(key, spec, reader)
            formula = step.formula or read_constant(spec.value or Decimal(0), step.unit, reader.at("value"))
            self.known[key] = replace(
                step, formula=formula, constant=not step.formula, note=note, show=spec.show
            )
            if formula.op == "list" and all(row.op == "list" for row in formula.args):
                self.matrices[name(key)] = formula
        return tuple(self.known[key] for key in specs)

    def part(self, index: int) -> Part:
        kind, spec, reader = self.asked[index]
        if any(spec.id == earlier.id for _, earlier, _ in self.asked[:index]):
            raise reader.at("id").place.error(Message("bank.repeated-part-id", id=spec.id))
        steps = self.steps(spec.steps, reader)
        asked = kind.read(spec, self, reader)
        unit = reader.at("unit").unit(asked.unit)
        return Part(
            id=spec.id,
            kind=kind.name,
            prompt=reader.at("prompt").text(spec.prompt, self.statement),
            steps=steps,
            answer=self.answer_variable(spec.id, asked, reader),
            points=float(spec.points),
            mistakes=tuple(replace(each, formula=for_result(each.formula, unit)) for each in asked.mistakes),
            settings=asked.settings,
            texts=asked.texts,
            is_quantity=asked.is_quantity,
            shuffle_id=spec.shuffle_id,
        )

    def answer_variable(self, part_id: str, asked: Asked, reader: Reader) -> Variable:
        formula, key = asked.answer, part_id
        if asked.is_quantity and formula.uses("antiderivative"):
            raise reader.at("answer").place.error(Message("formula.antiderivative-as-number"))
        if part_id in self.values:
            # A part may share its id with a value. Later formulas may use that name only if the two are the same.
            if part_id in self.known and formula not in (name(part_id), self.known[part_id].formula):
                self.ambiguous.add(part_id)
            key = f"part {part_id}"
        symbol = reader.at("symbol").localised(asked.symbol, default_symbol(part_id))
        if asked.symbol is None and formula.op == "name":
            symbol = self.known[formula.leaf].symbol
        unit = reader.at("unit").unit(asked.unit)
        formula = for_result(formula, unit)
        self.known[key] = Variable(key, unit, symbol, reader.at("answer").place, formula=formula)
        return self.known[key]
