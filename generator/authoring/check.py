"""`check`: draws each problem many times and looks for whatever would be unfair to a student."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.authoring.dimensions import dimension_faults
from generator.authoring.visibility import hidden_values
from generator.bank.exam import Exam, load_exam
from generator.bank.text_warnings import text_doubts
from generator.bank.unit_warnings import unit_slips
from generator.base.language import Language, bundled_language
from generator.base.messages import QuizError
from generator.base.progress import Progress
from generator.base.random_stream import Stream
from generator.draw.copying import copying_in
from generator.draw.issue import issue
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.kinds.kind import DrawnPart
from generator.kinds.registry import part_warnings
from generator.problem.model import Problem
from generator.problem.solve import Draw
from generator.subjects.registry import load_language
from generator.typeset.maths.layout import typeset
from generator.workflow.build.texts import text_faults

_UNFAIR = ("key", "solution", "hand", "options", "zero")
_NEARLY_ALWAYS = 0.9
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
    answers: str
    failures: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def verdict(self) -> str:
        return "FAILED" if self.failures else "warning" if self.warnings else "ok"


@dataclass(frozen=True)
class Report:
    problems: tuple[ProblemReport, ...]
    failures: tuple[str, ...]
    warnings: tuple[str, ...]
    copying: str = ""
    """For an exam: what copying from a neighbour would earn."""


def check_source(source: str, draws: int, progress: Progress) -> Report:
    exam = load_exam(source)
    codes = sorted({*exam.languages, exam.default_language})
    english = load_language("en")
    # A bank may be written in a language whose interface strings are in somebody else's folder.
    languages = [load_language(code) if code == "uk" else Language(code, english.strings) for code in codes]
    inside = {string for problem in exam.problems for string in problem.strings}
    outside = [string for string in exam.strings if string not in inside]
    failures = [str(fault) for code in codes for fault in text_faults(outside, (), code, in_print=True)]
    advance = progress.task("Checking", len(exam.problems))
    reports = []
    for problem in exam.problems:
        reports.append(_check_problem(problem, languages, draws))
        advance()
    failures += [failure for report in reports for failure in report.failures]
    warnings = [warning for report in reports for warning in report.warnings]
    copying = "" if failures else _deal(exam, languages[0])
    return Report(tuple(reports), tuple(failures), tuple(warnings), copying)


def _deal(exam: Exam, language: Language) -> str:
    """Prove that the pools can be filled. Of an exam, say what a copier would earn."""
    issued, _ = issue(exam, "check", language, [None] * (_CLASS if exam.is_exam_file else 1))
    copying = copying_in(issued)
    if copying is None:
        return ""
    text = (
        f"{exam.name}: copying from a variant up to two away earns {copying.mean:.1%} of the points on average, "
        f"and at most {copying.most:.0%}, over {_CLASS} variants."
    )
    if copying.mean < _NOTABLE:
        return text
    worst = max(copying.by_problem, key=copying.by_problem.__getitem__)
    cure = "Widen its ranges." if exam.spread else 'Add "spread: true" to the exam.'
    return f'{text} "{worst}" gives away the most. {cure}'


def _check_problem(problem: Problem, languages: list[Language], count: int) -> ProblemReport:
    sampler = Sampler(problem)
    draws = sampler.sample(Stream("check", problem.id), count)
    texts = [
        fault
        for language in languages
        for fault in text_faults(problem.strings, [problem], language.code, in_print=True)
    ]
    example = _example(draws[0][0].draw) if draws else ""
    failures = [f"{fault}{example}" for fault in (*texts, *dimension_faults(problem))]
    warnings = [*unit_slips(problem), *part_warnings(problem), *text_doubts(problem.strings, [problem])]
    if draws:
        failures += _unfair_draws(sampler)
        failures += _hidden(problem, languages, draws)
        failures += _useless_mistakes(draws)
        if not texts:
            failures += _unprintable(problem, languages, draws)
        warnings += _monotony(problem, draws)
    else:
        failures.append(str(sampler.failure()))
    answers = "; ".join(parts[0].summary(parts) for parts in _by_part(draws))
    accepted = len(draws) / sampler.tried
    return ProblemReport(
        problem.id, sampler.total, accepted, answers, tuple(dict.fromkeys(failures)), tuple(warnings)
    )


def _by_part(draws: list[list[DrawnPart]]) -> Iterator[tuple[DrawnPart, ...]]:
    """For each part of the problem, that part in every draw."""
    return zip(*draws, strict=True)


def _unfair_draws(sampler: Sampler) -> Iterator[str]:
    for cause, rejection in sampler.rejections.items():
        if rejection.reason in _UNFAIR:
            share = f"in {sampler.counts[cause]} of {sampler.tried} draws"
            yield f"{rejection.place}: {share} {rejection.cause}. {rejection.cure}{_example(rejection.draw)}"


def _example(draw: Draw) -> str:
    return f" A draw that shows it: {shown}." if (shown := draw.describe()) else ""


def _hidden(problem: Problem, languages: list[Language], draws: list[list[DrawnPart]]) -> Iterator[str]:
    for language in languages:
        for drawn, name in hidden_values(problem, language.code, draws):
            yield (
                f'{drawn.part.answer.place}: it depends on "{name}", which neither the text nor a figure shows in '
                f'"{language.code}". Print it with {{{{ {name} }}}}, or compute the answer from what is printed. '
                "A constant that students know belongs in steps, as {value: …, unit: …}."
                f"{_example(drawn.draw)}"
            )


def _useless_mistakes(draws: list[list[DrawnPart]]) -> Iterator[str]:
    for parts in _by_part(draws):
        never = list(parts[0].part.mistakes)
        for drawn in parts:
            if not never:
                break
            told = [mistake for mistake, _ in drawn.mistakes()]
            never = [mistake for mistake in never if mistake not in told]
        for mistake in never:
            yield (
                f"{mistake.place}: this mistake can never be told from the key: in every draw it is undefined or too "
                f"close. Remove it, or change the ranges.{_example(parts[0].draw)}"
            )


def _unprintable(problem: Problem, languages: list[Language], draws: list[list[DrawnPart]]) -> Iterator[str]:
    """The derived steps, and the texts with real values in them."""
    for language in languages:
        for parts in draws[:2]:
            try:
                question = write_question(parts, 1, language, Stream("check"))
                own_steps = [step for part in question.parts for step in part.steps]
                for step in (*question.steps, *own_steps):
                    for term in step.chain:
                        typeset(term, True)
            except QuizError as error:
                yield f"{problem.place}: {error}{_example(parts[0].draw)}"
                return


def _monotony(problem: Problem, draws: list[list[DrawnPart]]) -> Iterator[str]:
    varying = {given.name for given in problem.drawn if given.size > 1}
    for parts in _by_part(draws):
        key = parts[0].part.answer
        sources = problem.closure([key.name], lambda _: True)
        if len(parts) < 2 or not varying & sources:
            continue
        best, wins = _best_guess(parts)
        is_nearly_always = len(parts) >= _ENOUGH and wins >= _NEARLY_ALWAYS * len(parts)
        if wins == len(parts) or is_nearly_always:
            answer = best.draw.plain(key.name, bundled_language("en")).replace("\xa0", " ")
            how_often = f"in {wins} of {len(parts)} draws"
            yield f'{key.place}: {best.monotony}: "{answer}" earns full marks {how_often}. Widen the ranges.'


def _best_guess(parts: tuple[DrawnPart, ...]) -> tuple[DrawnPart, int]:
    """Of some twenty draws, the one whose answer is right in the most draws, and in how many."""
    guesses = parts[:: max(1, len(parts) // 20)]
    wins = [(guess, sum(drawn.accepts(guess.value) for drawn in parts)) for guess in reversed(guesses)]
    return max(wins, key=lambda pair: pair[1])
