"""Reads the theory of a bank's file."""

from dataclasses import replace

from generator.bank.read_figure import read_figures
from generator.bank.spec import BankSpec
from generator.base.messages import Message
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised
from generator.problem.theory import Theory


def read_theory(spec: BankSpec, file: Reader, topic: Localised, problems: list[Problem]) -> Theory | None:
    """Its strings are kept apart from the bank's, since no worksheet prints them."""
    reader = replace(file, strings=[])
    if not spec.theory:
        if spec.theory_figure:
            raise reader.at("theory_figure").place.error(Message("value.missing-key", key="theory"))
        return None
    content = Problem(
        id="theory",
        title=topic,
        topic=topic,
        tags=(),
        difficulty=1,
        place=reader.at("theory").place,
        givens=(),
        steps=(),
        conditions=(),
        text=reader.at("theory").text(spec.theory),
        figures=read_figures(spec.theory_figure, reader.at("theory_figure"), ()),
        parts=(),
        hints=(),
        solution=None,
        solution_figures=(),
        strings=tuple(reader.strings),
    )
    return Theory(content, tuple(problems))
