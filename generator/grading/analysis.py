"""What the marks say about the class and about the problems."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from generator.grading.copying import ALARM, Suspicion, find_copying
from generator.grading.papers import Paper
from generator.record import Issued, Question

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
    suspicions: list[Suspicion]
    incomplete: int
    """The papers that are left out of the figures, since some of their parts are pending."""
    expected: float = ALARM
    """At most how many suspicions chance alone would give."""

    @property
    def coincidences(self) -> list[Coincidence]:
        """The suspicions an answer at a time, as a user's own template may list them."""
        return [
            Coincidence(each.paper, label, [each.variant] if each.variant else [], each.chance)
            for each in self.suspicions
            for label in each.labels
        ]


def analyse(papers: Sequence[Paper], issued: Issued) -> Analysis:
    handed_in = [paper for paper in papers if not paper.is_empty]
    complete = [paper for paper in handed_in if paper.is_complete]
    shares = [paper.share for paper in complete]
    tenths = Counter(min(9, int(round(10 * share, 9))) for share in shares)
    return Analysis(
        students=len(complete),
        mean=statistics.fmean(shares or [0]),
        median=statistics.median(shares or [0]),
        histogram=[tenths[tenth] for tenth in range(10)],
        items=_items(complete),
        mistakes=_mistakes(handed_in),
        suspicions=find_copying(handed_in, issued),
        incomplete=len(handed_in) - len(complete),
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
            if question.problem and (result := _result(paper, question)):
                results[question.problem, question.title].append(result)
    items = []
    for (problem, title), own in results.items():
        has_one_number = len(numbers[problem]) == 1 and len(own) == len(papers)
        name = str(min(numbers[problem])) if has_one_number else problem
        facility = statistics.fmean(result.on_problem for result in own)
        items.append(Item(name, title or problem, len(own), facility, _discrimination(own)))
    return items


def _result(paper: Paper, question: Question) -> _Result | None:
    """How a student did on a question; None if it is not counted. Rounding keeps equal shares equal."""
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
    """The commonest mistakes. Digits do not tell two apart, since feedback may quote a student's numbers."""
    first_seen: dict[tuple[str, str], CommonMistake] = {}
    counts: Counter[tuple[str, str]] = Counter()
    for paper in papers:
        made = {}
        for marked in paper.parts.values():
            question = marked.question
            for text in filter(None, marked.mark.feedback):
                wording = "".join(character for character in text if not character.isdigit())
                made[question.problem, wording] = CommonMistake(question.title or question.problem, text, 0)
        first_seen = made | first_seen
        counts.update(made.keys())
    return [first_seen[key]._replace(students=count) for key, count in counts.most_common(_SHOWN_MISTAKES)]
