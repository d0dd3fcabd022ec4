"""Tries an imported problem as a build would: reads its YAML, typesets its texts, and draws every row."""

from pathlib import Path

from generator.bank.library import read_bank
from generator.bank.text_warnings import text_doubts
from generator.base.language import Language
from generator.base.messages import Message, QuizError, without_place
from generator.base.random_stream import Stream
from generator.base.yamlfile import parse_yaml
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.importing.questions import Unusable
from generator.importing.wildcards import MAX_ROWS
from generator.problem.model import Problem
from generator.workflow.build.texts import maths_warnings, text_faults

_DRAWS_FROM_RANGES = 20


def try_problem(entry: str, bank: Path, language: Language) -> list[Message]:
    """Notes on an entry of `problems` in a bank at that path, or `Unusable` if it does not build."""
    try:
        [problem] = read_bank(bank, [parse_yaml(f"problems:\n{entry}", str(bank))]).problems
        if fault := next(iter(text_faults(problem.strings, [problem], language.code, in_print=True)), None):
            raise fault
        doubts = text_doubts(problem.strings, [problem])
        doubts += maths_warnings(problem.strings, [problem], language.code, ["pdf"])
        notes = [Message("importing.doubt", doubt=without_place(doubt)) for doubt in doubts]
        return notes + _draw(problem, language)
    except QuizError as error:
        raise Unusable(Message("importing.refused", cause=without_place(error.message))) from error


def _draw(problem: Problem, language: Language) -> list[Message]:
    """A note for each cause by which rows are never issued."""
    sampler = Sampler(problem)
    has_rows = sampler.total <= MAX_ROWS
    draws = sampler.sample(Stream("import"), sampler.total if has_rows else _DRAWS_FROM_RANGES)
    if not draws:
        raise sampler.failure()
    write_question(draws[0], 1, language, Stream("import"))
    return [
        Message(
            "importing.rows-left-out",
            some=count,
            count=sampler.tried,
            cause=rejection.cause,
            givens=rejection.draw.describe(),
        )
        for rejection, count in sampler.counts.items()
    ]
