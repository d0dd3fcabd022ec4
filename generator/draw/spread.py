"""`spread: true`: gives each variant the draw, and the letters, that its neighbours' answers fit least.

A problem's fair draws form one sequence for a seed. A variant takes the first of them that suits it, and leaves the
others to later variants. It looks only at the variants before it, so one that is added later changes nobody's.
"""

import itertools
import math
import operator
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from generator.base.language import Language
from generator.base.random_stream import Stream
from generator.draw.follow import follow_through, names_of
from generator.draw.overlap import (
    credit_for_letters,
    points_for_numbers,
    shared_answers,
    shared_letters,
)
from generator.draw.sampler import Sampler
from generator.kinds.kind import DrawnPart
from generator.problem.model import Problem
from generator.problem.solve import Draw
from generator.record import Part, Pick

_REACH = 60
"""How far a variant looks along the sequence, to either side of the furthest draw that is taken."""
_MOST_MARKED = 8
"""Of the draws that share the fewest answers, this many are compared by the credit that they give away."""
_MOST_SHUFFLES = 32
_SHUFFLES_OF_A_FIXED_ORDER = 12
"""Options that keep their order this often are not shuffled at all."""

Neighbours = Sequence[Sequence[Part]]
"""The parts of each question that a student could copy from, the likeliest first."""


@dataclass(eq=False)
class _Candidate:
    position: int
    drawn: list[DrawnPart]
    fields: list[dict[str, Any]]
    parts: list[Part]
    uses: int


_USES = operator.attrgetter("uses")


class Spreader:
    def __init__(self, problem: Problem, seed: str, language: Language, follow_credit: float) -> None:
        self.language, self.follow_credit = language, follow_credit
        self.uses = Counter[tuple[Any, ...]]()
        """By fingerprint: how many variants have each draw, whether they were spread or not."""
        self._sampler = Sampler(problem)
        self._stream = Stream(seed, "spread", problem.id)
        found: dict[tuple[Any, ...], _Candidate] = {}
        self._found = found
        self._sequence: list[_Candidate] = []
        # The search must not refer back to this object, or all the draws would outlive it.
        self._search = self._sampler.search(self._stream, lambda draw: draw.fingerprint() not in found)
        self._furthest = -1
        self._tried_orders: dict[tuple[DrawnPart, int], dict[str, Any]] = {}
        """The fields of each part and shuffle that the last `choose` has tried, for `take`."""

    def choose(self, neighbours: Neighbours, stream: Stream) -> Pick:
        candidate = self._choose_draw(neighbours)
        self._tried_orders.clear()
        lists: dict[str, list[int]] = {}
        for index, (drawn, part) in enumerate(zip(candidate.drawn, candidate.parts, strict=True)):
            if part.options:
                lists.setdefault(drawn.part.shuffle_id, []).append(index)
        shuffles = {
            shuffle_id: self._choose_shuffle(candidate, indices, neighbours, stream)
            for shuffle_id, indices in lists.items()
        }
        return Pick(draw=candidate.position, shuffles=shuffles)

    def count_use(self, draw: Draw) -> None:
        fingerprint = draw.fingerprint()
        self.uses[fingerprint] += 1
        if fingerprint in self._found:
            self._found[fingerprint].uses += 1

    def has(self, pick: Pick) -> bool:
        """Whether the draw exists. The problem may have changed so that it has fewer."""
        return self._candidate(pick.draw) is not None

    def take(self, pick: Pick, stream: Stream) -> tuple[list[DrawnPart], list[dict[str, Any]]]:
        """The parts, and their fields in the record."""
        candidate = self._sequence[pick.draw]
        self._furthest = max(self._furthest, candidate.position)
        fields = list(candidate.fields)
        for index, drawn in enumerate(candidate.drawn):
            if candidate.parts[index].options:
                number = pick.shuffles.get(drawn.part.shuffle_id, 0)
                fields[index] = self._tried_orders.get((drawn, number)) or self._shuffled(
                    drawn, stream, number
                )
        self._tried_orders.clear()
        return candidate.drawn, fields

    def _shuffled(self, drawn: DrawnPart, stream: Stream, number: int) -> dict[str, Any]:
        return drawn.fields(self.language, stream.branch("options", drawn.part.shuffle_id, number))

    def _candidate(self, position: int) -> _Candidate | None:
        while len(self._sequence) <= position:
            drawn = next(self._search, None)
            if drawn is None:
                if not self._sequence:
                    raise self._sampler.failure()
                return None
            fields = [each.fields(self.language, self._stream.branch(each.part.id)) for each in drawn]
            parts = list(map(_markable, drawn, fields))
            fingerprint = drawn[0].draw.fingerprint()
            candidate = _Candidate(len(self._sequence), drawn, fields, parts, self.uses[fingerprint])
            self._found[fingerprint] = candidate
            self._sequence.append(candidate)
        return self._sequence[position]

    def _candidates(self) -> Iterator[_Candidate]:
        """Draws that nobody has. Only a problem that is running out of them also offers the others."""
        start = max(0, self._furthest - _REACH)
        free = [each for each in self._sequence[start : self._furthest + 1] if not each.uses]
        yield from free
        has_offered = bool(free)
        for position in itertools.count(self._furthest + 1):
            if has_offered and position > self._furthest + _REACH:
                return
            candidate = self._candidate(position)
            if candidate is None:
                yield from sorted(self._sequence, key=_USES)
                return
            if not candidate.uses:
                has_offered = True
                yield candidate

    def _choose_draw(self, neighbours: Neighbours) -> _Candidate:
        """Choose by the fewest shared answers, then by the least credit for following through or for a mistake."""
        fewest: list[float] = [math.inf]
        credits: dict[_Candidate, float] = {}
        for candidate in self._candidates():
            shared: list[float] = [sum(map(shared_answers, candidate.parts, parts)) for parts in neighbours]
            if shared < fewest:
                fewest, credits = shared, {}
            if shared == fewest and len(credits) < _MOST_MARKED:
                credits[candidate] = sum(
                    points_for_numbers(candidate.parts, parts, self.follow_credit) for parts in neighbours
                )
                if not any(shared) and (not credits[candidate] or len(credits) == _MOST_MARKED):
                    break
        # A draw that somebody has is not worth taking for the sake of a little credit.
        return min(credits, key=lambda each: (each.uses, credits[each]))

    def _choose_shuffle(
        self, candidate: _Candidate, indices: list[int], neighbours: Neighbours, stream: Stream
    ) -> int:
        """Choose one order for the parts at `indices`, which share their options."""
        costs: dict[int, list[float]] = {}
        orders = set()
        for number in range(_MOST_SHUFFLES):
            of_parts = []
            for index in indices:
                drawn = candidate.drawn[index]
                fields = self._tried_orders[drawn, number] = self._shuffled(drawn, stream, number)
                shuffled = candidate.parts[index].model_copy(update=fields)
                of_parts.append(_copying_costs(shuffled, _at(index, neighbours)))
            costs[number] = [sum(each) for each in itertools.zip_longest(*of_parts, fillvalue=0.0)]
            orders.add(tuple(option.value for option in shuffled.options))
            is_fixed = len(orders) == 1 and number >= _SHUFFLES_OF_A_FIXED_ORDER
            if not any(costs[number]) or is_fixed or len(orders) == math.factorial(len(shuffled.options)):
                break
        return min(costs, key=costs.__getitem__)


def _copying_costs(part: Part, others: Sequence[Part]) -> list[float]:
    """The right letters that it shares with each neighbour, and then the credit that all their letters earn."""
    letters: list[float] = [shared_letters(part, other) for other in others]
    return [*letters, sum(credit_for_letters(part, other) for other in others)]


def _at(index: int, neighbours: Neighbours) -> list[Part]:
    return [parts[index] for parts in neighbours if index < len(parts)]


def _markable(drawn: DrawnPart, fields: dict[str, Any]) -> Part:
    """All of a part that comparing answers needs, which is far less work than all that printing needs."""
    part = drawn.part
    return Part(
        id=part.id,
        label="",
        prompt="",
        unit=part.answer.unit.spec,
        points=part.points,
        names=names_of(drawn.draw.problem, part),
        follow=follow_through(drawn.draw, part),
        **fields,
    )
