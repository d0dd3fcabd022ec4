"""What the marks say about the class and about the problems."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from generator.grading.papers import Paper
from generator.grading.regrade import PartKey
from generator.record import Issued, Question

_SLIPS = (0.6, 0.7, 0.8, 0.9, 1.1, 1.25, 1.4, 1.6)
"""A key times these stands for an honest wrong answer."""
_PROBED_VARIANTS = 100
_SHOWN_MISTAKES = 10


class Item(NamedTuple):
    name: str
    """For regrade.yaml: its number if that is the same on every paper, else its id."""
    title: str
    students: int
    facility: float
    """The mean share of its points that was earned."""
    discrimination: float | None
    """The correlation of that share with the share earned on the rest of the paper."""


class CommonMistake(NamedTuple):
    title: str
    feedback: str
    students: int


class Coincidence(NamedTuple):
    paper: Paper
    label: str
    variants: list[int]
    chance: float


@dataclass(frozen=True)
class Analysis:
    students: int
    mean: float
    median: float
    histogram: list[int]
    """Students in each tenth of the scale; full marks count in the last."""
    items: list[Item]
    mistakes: list[CommonMistake]
    coincidences: list[Coincidence]
    expected: float
    """How many coincidences chance alone would give."""


def analyse(papers: Sequence[Paper], issued: Issued) -> Analysis:
    papers = [paper for paper in papers if not paper.is_empty]
    shares = [paper.share for paper in papers]
    tenths = Counter(min(9, int(round(10 * share, 9))) for share in shares)
    return Analysis(
        len(papers),
        statistics.fmean(shares or [0]),
        statistics.median(shares or [0]),
        [tenths[tenth] for tenth in range(10)],
        _items(papers),
        _mistakes(papers),
        *_coincidences(papers, issued),
    )


class _Result(NamedTuple):
    """How one student did, as shares of the points."""

    on_problem: float
    on_the_rest: float


def _items(papers: Sequence[Paper]) -> list[Item]:
    results: dict[tuple[str, str], list[_Result]] = defaultdict(list)
    numbers: dict[str, set[int]] = defaultdict(set)
    for paper in papers:
        for number, question in enumerate(paper.response.variant.questions, 1):
            numbers[question.problem].add(number)
            if result := _result(paper, question):
                results[question.problem, question.title].append(result)
    items = []
    for (problem, title), own in results.items():
        has_one_number = len(numbers[problem]) == 1 and len(own) == len(papers)
        name = str(min(numbers[problem])) if has_one_number else problem
        facility = statistics.fmean(result.on_problem for result in own)
        items.append(Item(name, title or problem, len(own), facility, _discrimination(own)))
    return items


def _result(paper: Paper, question: Question) -> _Result | None:
    """None if the question is not counted. Rounding keeps equal shares equal."""
    parts = [paper.parts[part.label] for part in question.parts]
    earned = sum(each.earned for each in parts)
    worth = sum(each.worth for each in parts)
    if not worth:
        return None
    other_points = paper.maximum - worth
    on_the_rest = (paper.score - earned) / other_points if other_points > 1e-6 else 0.0
    return _Result(round(earned / worth, 9), round(on_the_rest, 6))


def _discrimination(results: Sequence[_Result]) -> float | None:
    on_problem = [result.on_problem for result in results]
    on_the_rest = [result.on_the_rest for result in results]
    both_vary = len(set(on_problem)) > 1 and len(set(on_the_rest)) > 1
    if len(results) < 3 or not both_vary:
        return None
    return statistics.correlation(on_problem, on_the_rest)


def _mistakes(papers: Sequence[Paper]) -> list[CommonMistake]:
    """Feedback may quote a student's own numbers, so digits do not tell two mistakes apart."""
    first_seen: dict[tuple[str, str, str], CommonMistake] = {}
    counts: Counter[tuple[str, str, str]] = Counter()
    for paper in papers:
        for marked in paper.parts.values():
            question = marked.question
            for text in filter(None, marked.mark.feedback):
                wording = "".join(character for character in text if not character.isdigit())
                key = (question.problem, marked.part.id, wording)
                first_seen.setdefault(key, CommonMistake(question.title or question.problem, text, 0))
                counts[key] += 1
    return [first_seen[key]._replace(students=count) for key, count in counts.most_common(_SHOWN_MISTAKES)]


def _coincidences(papers: Sequence[Paper], issued: Issued) -> tuple[list[Coincidence], float]:
    """Unexplained wrong numbers that are the key of another variant, the least likely by chance first."""
    rows: dict[PartKey, list[tuple[float, float, int]]] = defaultdict(list)
    for variant in issued.variants:
        for question in variant.questions:
            for part in question.parts:
                if len(part.boxes) == 1:
                    rows[question.problem, part.id].append(
                        (part.boxes[0].value, part.boxes[0].tolerance, variant.variant)
                    )
    keys = {key: np.array(bands).T for key, bands in rows.items()}
    chances = {}
    for key, (values, tolerances, _) in keys.items():
        probes = np.outer(values[:_PROBED_VARIANTS], _SLIPS)
        is_wrong = abs(probes - values[:_PROBED_VARIANTS, None]) > tolerances[:_PROBED_VARIANTS, None]
        hits = (abs(probes[is_wrong][:, None] - values) <= tolerances).any(axis=1)
        chances[key] = float(hits.mean()) if hits.size else 1.0
    found, expected = [], 0.0
    for paper in papers:
        for label, each in paper.parts.items():
            key = each.question.problem, each.part.id
            if each.mark.verdict == "wrong" and key in keys and isinstance(each.mark.value, float):
                values, tolerances, numbers = keys[key]
                expected += chances[key]
                if others := numbers[abs(each.mark.value - values) <= tolerances].astype(int).tolist():
                    found.append(Coincidence(paper, label, others, chances[key]))
    return sorted(found, key=lambda each: each.chance), expected
