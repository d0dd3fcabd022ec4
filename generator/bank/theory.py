"""A text that teaches the topic of one file of a bank. It is read when it is first needed."""

from dataclasses import dataclass, replace
from functools import cached_property

from generator.bank.entry import Entry
from generator.bank.read_figure import read_figures
from generator.bank.spec import BankSpec
from generator.base.messages import Message
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised


@dataclass(frozen=True, eq=False)
class Theory:
    title: Localised
    entries: tuple[Entry, ...]
    """The problems of its file."""
    spec: BankSpec
    reader: Reader

    @cached_property
    def content(self) -> Problem:
        """Its title, text and figures, as a problem that gives nothing and asks nothing, so that they print alike."""
        reader = replace(self.reader, strings=[])  # Apart from the bank's, since no worksheet prints them.
        if not self.spec.theory:
            raise reader.at("theory_figure").place.error(Message("value.missing-key", key="theory"))
        return Problem(
            id="theory",
            title=self.title,
            topic=self.title,
            tags=(),
            difficulty=1,
            place=reader.at("theory").place,
            givens=(),
            steps=(),
            conditions=(),
            text=reader.at("theory").text(self.spec.theory),
            figures=read_figures(self.spec.theory_figure, reader.at("theory_figure"), ()),
            parts=(),
            hints=(),
            solution=None,
            solution_figures=(),
            strings=tuple(reader.strings),
        )
