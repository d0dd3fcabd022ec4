"""`spread: true`: gives each variant the draw, and the letters, that its neighbours' answers fit least.

A problem's fair draws form one sequence for a seed. A variant takes the first of them that suits it, and leaves the
others to later variants. It looks only at the variants before it, so one that is added later changes nobody's.
"""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from generator.base.language import Language
from generator.base.stream import Stream
from generator.draw.copying import points_for_copying
from generator.draw.follow import follow_through, names_of
from generator.draw.overlap import (
    credit_for_letters,
    points_for_mistaken_numbers,
    shared_answers,
    shared_letters,
)
from generator.draw.sampler import Sampler
from generator.kinds.kind import DrawnPart
from generator.problem.model import Problem
from generator.record import Part, Pick

_REACH = 60
"""How far a variant looks along the sequence, to either side of the furthest draw that is taken."""
_MOST_MARKED = 8
"""Of the draws that share the fewest answers, this many are marked in full."""
_MOST_SHUFFLES = 32
_SHUFFLES_OF_A_FIXED_ORDER = 12
"""Options that keep their order this often are not shuffled at all."""

Neighbours = Sequence[Sequence[Part]]
"""The parts of each question that a student could copy from, the likeliest first."""


class Reshuffled(Stream):
    """A question's stream, in which each part's options get the shuffle of a given number."""

    def __init__(self, stream: Stream, shuffles: Mapping[str, int]) -> None:
        super().__init__(*stream.keys)
        self._shuffles = shuffles

    def branch(self, *keys: str | int) -> Stream:
        """A part's branch ends with its id."""
        return super().branch(*keys, self._shuffles.get(str(keys[-1]), 0))


@dataclass(frozen=True, eq=False)
class _Candidate:
    position: int
    fingerprint: tuple[Any, ...]
    drawn: list[DrawnPart]
    parts: list[Part]


class Spreader:
    def __init__(
        self,
        problem: Problem,
        seed: str,
        language: Language,
        follow_credit: float,
        uses: Counter[tuple[Any, ...]],
    ) -> None:
        """`uses` counts, by fingerprint, the variants that have each draw, whether they were spread or not."""
        self.language, self.follow_credit, self.uses = language, follow_credit, uses
        self._sampler = Sampler(problem)
        self._stream = Stream(seed, "spread", problem.id)
        self._found: set[tuple[Any, ...]] = set()
        self._sequence: list[_Candidate] = []
        self._search = self._sampler.search(self._stream, lambda draw: draw.fingerprint() not in self._found)
        self._furthest = -1

    def choose(self, neighbours: Neighbours, stream: Stream) -> Pick:
        candidate = self._choose_draw(neighbours)
        shuffles = {
            drawn.part.id: self._choose_shuffle(drawn, part, _at(index, neighbours), stream)
            for index, (drawn, part) in enumerate(zip(candidate.drawn, candidate.parts, strict=True))
            if part.options
        }
        return Pick(draw=candidate.position, shuffles=shuffles)

    def has(self, pick: Pick) -> bool:
        """The problem may have changed so that it no longer has that many draws."""
        return self._candidate(pick.draw) is not None

    def take(self, pick: Pick) -> list[DrawnPart]:
        candidate = self._sequence[pick.draw]
        self._furthest = max(self._furthest, candidate.position)
        self.uses[candidate.fingerprint] += 1
        return candidate.drawn

    def _candidate(self, position: int) -> _Candidate | None:
        while len(self._sequence) <= position:
            drawn = next(self._search, None)
            if drawn is None:
                if not self._sequence:
                    raise self._sampler.failure()
                return None
            parts = [self._markable(each) for each in drawn]
            candidate = _Candidate(len(self._sequence), drawn[0].draw.fingerprint(), drawn, parts)
            self._found.add(candidate.fingerprint)
            self._sequence.append(candidate)
        return self._sequence[position]

    def _markable(self, drawn: DrawnPart) -> Part:
        """All of a part that marking needs, which is far less work than all that printing needs."""
        part = drawn.part
        return Part(
            id=part.id,
            label="",
            prompt="",
            kind=part.kind,
            unit=part.answer.unit.spec,
            points=part.points,
            names=names_of(drawn.draw.problem, part),
            follow=follow_through(drawn.draw, part),
            **drawn.fields(self.language, self._stream.branch(part.id)),
        )

    def _candidates(self) -> Iterator[_Candidate]:
        """Draws that nobody has. Only a problem that is running out of them also offers the others."""
        has_offered = False
        for position in itertools.count(max(0, self._furthest - _REACH)):
            if has_offered and position > self._furthest + _REACH:
                return
            candidate = self._candidate(position)
            if candidate is None:
                yield from sorted(self._sequence, key=lambda each: self.uses[each.fingerprint])
                return
            if not self.uses[candidate.fingerprint]:
                has_offered = True
                yield candidate

    def _choose_draw(self, neighbours: Neighbours) -> _Candidate:
        """First the fewest shared answers; among those, the least credit for following through or for a mistake."""
        fewest: list[float] = [math.inf]
        credits: dict[_Candidate, float] = {}
        for candidate in self._candidates():
            shared: list[float] = [sum(map(shared_answers, candidate.parts, parts)) for parts in neighbours]
            if shared < fewest:
                fewest, credits = shared, {}
            if shared == fewest and len(credits) < _MOST_MARKED:
                credits[candidate] = self._credit(candidate.parts, neighbours)
                if not any(shared) and (not credits[candidate] or len(credits) == _MOST_MARKED):
                    break
        # A draw that somebody has is not worth taking for the sake of a little credit.
        return min(credits, key=lambda each: (self.uses[each.fingerprint], credits[each]))

    def _credit(self, parts: Sequence[Part], neighbours: Neighbours) -> float:
        """For copying either way."""
        return sum(self._one_way(parts, other) + self._one_way(other, parts) for other in neighbours)

    def _one_way(self, parts: Sequence[Part], source: Sequence[Part]) -> float:
        """Only follow-through needs the marker, which is slow. Letters are not settled yet, so they are left out."""
        if any(part.follow for part in parts) and not any(part.options for part in (*parts, *source)):
            return points_for_copying(parts, source, self.follow_credit)
        return sum(map(points_for_mistaken_numbers, parts, source))

    def _choose_shuffle(self, drawn: DrawnPart, part: Part, others: Sequence[Part], stream: Stream) -> int:
        costs: dict[int, list[float]] = {}
        orders = set()
        for number in range(_MOST_SHUFFLES):
            branch = Reshuffled(stream, {part.id: number}).branch("options", part.id)
            shuffled = part.model_copy(update=drawn.fields(self.language, branch))
            letters: list[float] = [shared_letters(shuffled, other) for other in others]
            costs[number] = [*letters, sum(credit_for_letters(shuffled, other) for other in others)]
            orders.add(tuple(option.value for option in shuffled.options))
            is_fixed = len(orders) == 1 and number >= _SHUFFLES_OF_A_FIXED_ORDER
            if not any(costs[number]) or is_fixed or len(orders) == math.factorial(len(part.options)):
                break
        return min(costs, key=costs.__getitem__)


def _at(index: int, neighbours: Neighbours) -> list[Part]:
    return [parts[index] for parts in neighbours if index < len(parts)]
