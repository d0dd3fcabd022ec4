"""What the marks say about the class and about the problems."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from generator.grading.papers import Paper
from generator.grading.regrade import PartKey
from generator.record import Issued

_SLIPS = (0.6, 0.7, 0.8, 0.9, 1.1, 1.25, 1.4, 1.6)
"""A key times these stands for an honest wrong answer."""
_PROBED_VARIANTS = 100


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


def _items(papers: Sequence[Paper]) -> list[Item]:
    results, numbers = defaultdict(list), defaultdict(set)
    for paper in papers:
        for number, question in enumerate(paper.response.variant.questions, 1):
            numbers[question.problem].add(number)
            parts = [paper.parts[part.label] for part in question.parts]
            earned, worth = sum(each.earned for each in parts), sum(each.worth for each in parts)
            if worth:
                rest = (
                    (paper.score - earned) / (paper.maximum - worth) if paper.maximum - worth > 1e-6 else 0.0
                )
                results[question.problem, question.title].append((round(earned / worth, 9), round(rest, 6)))
    items = []
    for (problem, title), pairs in results.items():
        own, rest_of_paper = zip(*pairs, strict=True)
        varies = len(pairs) > 2 and len(set(own)) > 1 and len(set(rest_of_paper)) > 1
        correlation = statistics.correlation(own, rest_of_paper) if varies else None
        is_fixed = len(numbers[problem]) == 1 and len(pairs) == len(papers)
        items.append(
            Item(
                str(*numbers[problem]) if is_fixed else problem,
                title or problem,
                len(pairs),
                statistics.fmean(own),
                correlation,
            )
        )
    return items


def _mistakes(papers: Sequence[Paper]) -> list[CommonMistake]:
    """Feedback may quote a student's own numbers, so digits do not tell two mistakes apart."""
    found = defaultdict(list)
    for paper in papers:
        for each in paper.parts.values():
            for text in filter(None, each.mark.feedback):
                wording = "".join(character for character in text if not character.isdigit())
                found[each.question.problem, each.part.id, wording].append(
                    (each.question.title or each.question.problem, text)
                )
    return [
        CommonMistake(*cases[0], len(cases)) for cases in sorted(found.values(), key=len, reverse=True)[:10]
    ]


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
