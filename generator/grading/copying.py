"""Finds papers whose wrong answers match a classmate's answers, or another variant's key, well beyond chance.

A question counts once, since one slip carries into its later parts. Each match weighs by how unlikely it is. The
chance of matches that weigh as much is then multiplied by the number of comparisons in the class.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from generator.grading.papers import Paper
from generator.grading.similarity import (
    Answer,
    Chances,
    Column,
    Flags,
    answers_in,
    odds_of_error,
    right_answer,
)
from generator.people.responses.attempt import MixedVariant
from generator.record import Issued, Part, Question, Variant

ALARM = 0.05
"""At most in this share of honest classes may chance alone name somebody."""
_NEIGHBOURS = 2
"""Variants are dealt out in order, so those up to this far apart sit side by side."""
_LEAST_WRONG_QUESTIONS = 2
_WEIGHT_STEPS = 4
"""Weights are whole numbers: so many to each factor of e."""


class Suspicion(NamedTuple):
    paper: Paper
    source: Paper | None
    """None where the match is with the variant's key."""
    variant: int | None
    labels: list[str]
    """The wrong answers that match."""
    chance: float
    """That some pair of papers in an honest class like this one would match as well."""


class _Source(NamedTuple):
    """What may be copied from: a classmate's paper or a variant's key."""

    variant: Variant | MixedVariant
    paper: Paper | None
    answers: dict[str, Answer]


def find_copying(papers: Sequence[Paper], issued: Issued) -> list[Suspicion]:
    """The suspicions, the least likely by chance first. Of two papers that match each other, one is named."""
    classmates = [_Source(paper.response.variant, paper, answers_in(paper)) for paper in papers]
    keys = [
        _Source(variant, None, {part.label: right_answer(part) for part in variant.parts})
        for variant in issued.variants
    ]
    # Where variants order their questions differently, a copier may go by the label or by the problem.
    layouts = {tuple(question.problem for question in variant.questions) for variant in issued.variants}
    ways = (False, True) if len(layouts) > 1 else (False,)
    groups = [
        _Sources(sources, by_label) for sources in (keys, classmates) if sources[1:] for by_label in ways
    ]
    searches = len(papers) * len(groups)
    found = []
    for paper, own in zip(papers, classmates, strict=True):
        # An attempt's labels are not those that its student saw.
        searched = [group for group in groups if not (group.by_label and paper.response.attempt)]
        matches = [match for group in searched if (match := group.best_match(paper, own.answers, searches))]
        if matches:
            # A classmate who was merely right is not named where the key explains as much.
            found.append(min(matches, key=lambda each: (-len(each.labels), bool(each.source), each.chance)))
    return _once_for_each_pair(sorted(found, key=lambda each: each.chance))


def _seat(variant: Variant | MixedVariant) -> float:
    """The variant's number. A mixed one is at no known distance from any other."""
    return variant.variant or np.nan


def _once_for_each_pair(found: Sequence[Suspicion]) -> list[Suspicion]:
    kept: list[Suspicion] = []
    for each in found:
        if not any(earlier.paper is each.source and earlier.source is each.paper for earlier in kept):
            kept.append(each)
    return kept


class _Sources:
    def __init__(self, sources: Sequence[_Source], by_label: bool) -> None:
        self.sources, self.by_label = sources, by_label
        self.identities = np.array([id(source.paper) for source in sources])
        self.variants = np.array([_seat(source.variant) for source in sources])
        places: dict[Hashable, list[Answer]] = {}
        for index, source in enumerate(sources):
            for question in source.variant.questions:
                for part in question.parts:
                    place = self._place(question, part)
                    if place not in places:
                        places[place] = [Answer()] * len(sources)
                    places[place][index] = source.answers[part.label]
        overall = odds_of_error([each for source in sources for each in source.answers.values()])
        odds = np.array([odds_of_error(list(source.answers.values())) / overall for source in sources])
        self.columns = {place: Column(answers, odds) for place, answers in places.items()}

    def _place(self, question: Question, part: Part) -> Hashable:
        return part.label if self.by_label else (question.problem, part.id)

    def best_match(self, paper: Paper, answers: dict[str, Answer], searches: int) -> Suspicion | None:
        distances = abs(self.variants - _seat(paper.response.variant))
        others = self.identities != id(paper) if self.sources[0].paper else distances != 0
        questions = [
            question
            for question in paper.response.variant.questions
            if any(answers[part.label].is_given for part in question.parts)
        ]
        if not questions:
            return None
        compared = [self._compare(question, paper, answers, others) for question in questions]
        agrees, chances = np.array([each for each, _ in compared]), np.array([each for _, each in compared])
        shares = _prior_shares(others, others & (distances <= _NEIGHBOURS))
        best = int((np.where(agrees, chances, 1).prod(axis=0) / shares).argmin())
        chance = searches * _chance_of_as_much(chances[:, best], agrees[:, best]) / float(shares[best])
        if chance > ALARM:
            return None
        matched = [
            self._wrong_and_given(question, answers, best)
            for question, does_agree in zip(questions, agrees[:, best], strict=True)
            if does_agree
        ]
        if sum(map(bool, matched)) < _LEAST_WRONG_QUESTIONS:
            return None
        source, labels = self.sources[best], [label for own in matched for label in own]
        return Suspicion(paper, source.paper, source.variant.variant, labels, chance)

    def _compare(
        self, question: Question, paper: Paper, answers: dict[str, Answer], others: Flags
    ) -> tuple[Flags, Chances]:
        """Which sources agree in all its parts, and the chance of that: at most that of the least likely part."""
        compared = [
            self.columns[self._place(question, part)].compare(own, paper.parts[part.label], others)
            for part in question.parts
            if (own := answers[part.label]).is_given
        ]
        return np.all([each for each, _ in compared], axis=0), np.min([each for _, each in compared], axis=0)

    def _wrong_and_given(self, question: Question, answers: dict[str, Answer], source: int) -> list[str]:
        return [
            part.label
            for part in question.parts
            if answers[part.label].is_wrong and self.columns[self._place(question, part)].is_given[source]
        ]


def _prior_shares(others: Flags, neighbours: Flags) -> Chances:
    """How likely each source is beforehand: half goes to the neighbours, and half to everybody alike."""
    shares: Chances = 0.5 / others.sum() + 0.5 * neighbours / max(1, neighbours.sum())
    return shares


def _chance_of_as_much(chances: Chances, came_true: Flags) -> float:
    """The chance that those of these independent events which come true weigh at least as much as here."""
    weights = np.rint(-_WEIGHT_STEPS * np.log(chances)).astype(int)
    by_total = np.zeros(weights.sum() + 1)
    by_total[0] = 1
    for chance, weight in zip(chances, weights, strict=True):
        by_total = (1 - chance) * by_total + chance * np.roll(by_total, weight)
    return float(by_total[weights[came_true].sum() :].sum())
