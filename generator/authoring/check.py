"""`check`: draws each problem many times and looks for whatever would be unfair to a student."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import islice

from generator.authoring.visibility import hidden_values
from generator.bank.exam import Exam, load_exam
from generator.bank.text_warnings import text_doubts
from generator.bank.unit_warnings import dimension_failures, unit_slips
from generator.base.language import Language
from generator.base.messages import Message, QuizError, listed, verbatim, without_place
from generator.base.progress import Progress
from generator.base.random_stream import Stream
from generator.base.shared_jobs import SharedJobs
from generator.draw.copying import copying_in
from generator.draw.issue import issue
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.draw.theory import theories_of, write_theory
from generator.kinds.kind import DrawnPart
from generator.kinds.registry import part_warnings
from generator.problem.model import Problem
from generator.problem.solve import Draw
from generator.subjects.registry import load_language
from generator.typeset.maths.layout import typeset
from generator.workflow.build.texts import maths_warnings, text_faults

_UNFAIR = ("key", "solution", "hand", "options", "zero")
_NEARLY_ALWAYS = 0.9
_FORMATS = ("html", "pdf")
"""Those in which the maths is tried."""
_NUMBER = re.compile(r"\d+((\.|\{,\})\d+)?")
_CLASS = 30
_NOTABLE = 0.01
"""A share of the points that is worth advice."""
_ENOUGH = 5
"""Fewer draws than this say nothing about how answers are spread."""


@dataclass(frozen=True)
class ProblemReport:
    id: str
    combinations: int
    accepted: float
    answers: Message
    failures: tuple[Message, ...]
    warnings: tuple[Message, ...]

    @property
    def verdict(self) -> Message:
        if self.failures:
            return Message("check.failed")
        return Message("check.warning") if self.warnings else Message("check.ok")


@dataclass(frozen=True)
class Report:
    problems: tuple[ProblemReport, ...]
    failures: tuple[Message, ...]
    warnings: tuple[Message, ...]
    copying: Message | None = None
    """For an exam: what copying from a neighbour would earn."""


def check_source(source: str, draws: int, progress: Progress, workers: int = 1) -> Report:
    exam = load_exam(source)
    languages = _languages_of(exam)
    prepare = partial(_checking_in_worker, source, draws)
    with closing(SharedJobs(prepare, len(exam.problems), workers, progress)) as jobs:
        inside = {string for problem in exam.problems for string in problem.strings}
        outside = [string for string in exam.strings if string not in inside]
        outside += [string for theory in theories_of(exam) for string in theory.content.strings]
        failures, warnings_outside = [], []
        for language in languages:
            failures += [fault.message for fault in text_faults(outside, (), language.code, in_print=True)]
            warnings_outside += maths_warnings(outside, (), language.code, _FORMATS)
        advance = progress.task(Message("check.checking"), len(exam.problems))
        reports = jobs.results(_checking(exam, draws, progress), advance)
    failures += [failure for report in reports for failure in report.failures]
    warnings = [*(warning for report in reports for warning in report.warnings), *warnings_outside]
    copying = None if failures else _trial_issue(exam, languages[0])
    return Report(tuple(reports), tuple(failures), tuple(dict.fromkeys(warnings)), copying)


def _checking(exam: Exam, draws: int, progress: Progress) -> Callable[[int], ProblemReport]:
    languages = _languages_of(exam)
    return lambda index: check_problem(exam.problems[index], languages, draws, progress)


def _checking_in_worker(source: str, draws: int) -> Callable[[int], ProblemReport]:
    return _checking(load_exam(source), draws, Progress())


def _languages_of(exam: Exam) -> list[Language]:
    return languages_to_check({*exam.languages, exam.default_language})


def languages_to_check(codes: Iterable[str]) -> list[Language]:
    english = load_language("en")
    # A bank may be written in a language whose interface strings are in somebody else's folder.
    return [
        load_language(code) if code == "uk" else Language(code, english.strings) for code in sorted(codes)
    ]


def _trial_issue(exam: Exam, language: Language) -> Message | None:
    """Draw variants, to prove that the pools can be filled. Of an exam, say what a copier would earn."""
    for theory in theories_of(exam):
        write_theory(theory, language)  # It raises the fault of a figure.
    issued, _ = issue(exam, "check", language, [None] * (_CLASS if exam.is_exam_file else 1))
    copying = copying_in(issued)
    if copying is None:
        return None
    earnings = Message("check.copying", exam=exam.name, mean=copying.mean, most=copying.most, count=_CLASS)
    if copying.mean < _NOTABLE:
        return earnings
    worst = max(copying.by_problem, key=copying.by_problem.__getitem__)
    cure = Message("check.widen-ranges") if exam.spread else Message("check.add-spread")
    return Message("check.copying-pays", earnings=earnings, problem=worst, cure=cure)


def check_problem(
    problem: Problem, languages: list[Language], count: int, progress: Progress
) -> ProblemReport:
    sampler = Sampler(problem)
    draws = []
    for parts in islice(sampler.search(Stream("check", problem.id)), count):
        progress.stop_if_cancelled()
        draws.append(parts)
    texts = [
        fault.message
        for language in languages
        for fault in text_faults(problem.strings, [problem], language.code, in_print=True)
    ]
    failures = [*texts, *dimension_failures(problem)]
    warnings = [slip for slip in unit_slips(problem) if slip not in failures]
    warnings += [
        *part_warnings(problem),
        *text_doubts(problem.strings, [problem]),
    ]
    for language in languages:
        warnings += maths_warnings(problem.strings, [problem], language.code, _FORMATS)
    if draws:
        failures = [_with_example(failure, draws[0][0].draw) for failure in failures]
        failures += _unfair_draws(sampler)
        failures += _hidden(problem, languages, draws)
        failures += _useless_mistakes(draws)
        if not texts:
            failures += _unprintable(problem, languages, draws)
        warnings += _monotony(problem, draws)
        warnings += _marking_doubts(draws)
    else:
        failures.append(sampler.failure().message)
    answers = verbatim(listed((parts[0].summary(parts) for parts in _by_part(draws)), "; "))
    accepted = len(draws) / sampler.tried
    return ProblemReport(
        problem.id,
        sampler.total,
        accepted,
        answers,
        tuple(dict.fromkeys(failures)),
        tuple(dict.fromkeys(warnings)),
    )


def _by_part(draws: list[list[DrawnPart]]) -> Iterator[tuple[DrawnPart, ...]]:
    """For each part of the problem, that part in every draw."""
    return zip(*draws, strict=True)


def _unfair_draws(sampler: Sampler) -> Iterator[Message]:
    for rejection, count in sampler.counts.items():
        if rejection.reason in _UNFAIR:
            share = Message("check.share-of-draws", some=count, count=sampler.tried)
            failure = Message("check.unfair", share=share, cause=rejection.cause, cure=rejection.cure)
            yield _with_example(failure.at(rejection.place), rejection.draw)


def _with_example(failure: Message, draw: Draw) -> Message:
    """The failure, followed by the givens of a draw that shows it. Its place stays the place of the whole."""
    givens = draw.describe()
    if givens is None:
        return failure
    whole = Message("check.with-example", failure=without_place(failure), givens=givens)
    return whole.at(failure.place) if failure.place else whole


def _hidden(problem: Problem, languages: list[Language], draws: list[list[DrawnPart]]) -> Iterator[Message]:
    for language in languages:
        for drawn, name in hidden_values(problem, language.code, draws):
            failure = Message("check.hidden-value", name=name, language=language.code)
            yield _with_example(failure.at(drawn.part.answer.place), drawn.draw)


def _useless_mistakes(draws: list[list[DrawnPart]]) -> Iterator[Message]:
    for parts in _by_part(draws):
        never = list(parts[0].part.mistakes)
        for drawn in parts:
            if not never:
                break
            told = [mistake for mistake, _ in drawn.mistakes()]
            never = [mistake for mistake in never if mistake not in told]
        for mistake in never:
            yield _with_example(Message("check.useless-mistake").at(mistake.place), parts[0].draw)


def _unprintable(
    problem: Problem, languages: list[Language], draws: list[list[DrawnPart]]
) -> Iterator[Message]:
    """What does not typeset in the derived steps, or in the texts with real values in them."""
    for language in languages:
        for parts in draws[:2]:
            try:
                question = write_question(parts, 1, language, Stream("check"))
                own_steps = [step for part in question.parts for step in part.steps]
                for step in (*question.steps, *own_steps):
                    for term in step.chain:
                        _try_to_print(term)
            except QuizError as error:
                yield _with_example(error.message.at(problem.place), parts[0].draw)
                return


def _try_to_print(term: str) -> None:
    """Lays the term out with 1 for each number, so that one layout serves all draws and languages."""
    try:
        typeset(_NUMBER.sub("1", term), True)
    except QuizError:
        typeset(term, True)  # Its error quotes the real numbers.


def _marking_doubts(draws: list[list[DrawnPart]]) -> Iterator[Message]:
    """For each part, the warnings of the first of a few draws that has any."""
    for parts in _by_part(draws[:_ENOUGH]):
        found = next(filter(None, (dict.fromkeys(drawn.warnings()) for drawn in parts)), ())
        yield from (warning.at(parts[0].part.answer.place) for warning in found)


def _monotony(problem: Problem, draws: list[list[DrawnPart]]) -> Iterator[Message]:
    varying = {given.name for given in problem.drawn if given.size > 1}
    for parts in _by_part(draws):
        key = parts[0].part.answer
        sources = problem.closure([key.name], lambda _: True)
        if len(parts) < 2 or not varying & sources:
            continue
        best, wins = _best_guess(parts)
        is_nearly_always = len(parts) >= _ENOUGH and wins >= _NEARLY_ALWAYS * len(parts)
        if wins == len(parts) or is_nearly_always:
            answer = best.draw.for_message(key.name)
            share = Message("check.share-of-draws", some=wins, count=len(parts))
            yield Message("check.monotony", cause=best.monotony, answer=answer, share=share).at(key.place)


def _best_guess(parts: tuple[DrawnPart, ...]) -> tuple[DrawnPart, int]:
    """Of some twenty draws, the one whose answer is right in the most draws, and in how many."""
    guesses = parts[:: max(1, len(parts) // 20)]
    wins = [(guess, _wins(guess, parts)) for guess in reversed(guesses)]
    return max(wins, key=lambda pair: pair[1])


def _wins(guess: DrawnPart, parts: tuple[DrawnPart, ...]) -> int:
    """In how many draws its answer is right; 0 as soon as that cannot be nearly all of them."""
    misses = 0
    for drawn in parts:
        misses += not drawn.accepts(guess.value)
        if len(parts) - misses < _NEARLY_ALWAYS * len(parts):
            return 0
    return len(parts) - misses
