"""Finds fair draws of a problem, each different from those before it."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from generator.base.messages import Message, Place, QuizError
from generator.base.random_stream import Stream
from generator.draw.by_hand import verify
from generator.formula.work_limits import cost
from generator.kinds.kind import DrawnPart
from generator.problem.model import Problem
from generator.problem.solve import Draw, Rejected, combinations, solve

MAX_ATTEMPTS = 20_000
_LEAST_ATTEMPTS = 50
_WORK = 2_000_000
"""The additions' worth of computing that the search for one draw may take."""
_VERIFYING = 8
"""Verifying a draw counts as this many attempts."""


def _cost(problem: Problem) -> int:
    """The cost of one attempt, in additions."""
    formulas = [variable.formula for variable in problem.variables.values() if variable.formula]
    formulas += [condition.formula for condition in problem.conditions]
    return sum(map(cost, formulas))


class Sampler:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.total = combinations(problem)
        self.attempts = min(MAX_ATTEMPTS, max(_LEAST_ATTEMPTS, _WORK // _cost(problem)))
        self.tried = 0
        self._first_rejections: dict[tuple[str, Place], Rejected] = {}
        self.counts: Counter[Rejected] = Counter()
        """The first rejection of each cause, and how often that cause occurred."""
        self.issued: dict[tuple[Any, ...], list[DrawnPart]] = {}
        self.exhausted = False
        self._spent: set[int] = set()
        self._again: list[list[DrawnPart]] = []

    def next(self, stream: Stream) -> list[DrawnPart]:
        """A draw that prints unlike all before it; when none is left, the earlier ones in equal shares."""
        if not self.exhausted:
            for parts in self.search(stream, lambda draw: draw.fingerprint() not in self.issued):
                self.issued[parts[0].draw.fingerprint()] = parts
                return parts
            if not self.issued:
                raise self.failure()
            self.exhausted = True
        self._again = self._again or list(self.issued.values())
        return self._again.pop(stream.below(len(self._again)))

    def search(
        self, stream: Stream, wanted: Callable[[Draw], bool] = lambda _: True
    ) -> Iterator[list[DrawnPart]]:
        """Fair draws in the stream's order, until none is found within the allowed attempts."""
        budget = self.attempts
        for combination in stream.permutation(self.total):
            if combination in self._spent:
                continue
            if budget <= 0:
                return
            self._spent.add(combination)
            self.tried += 1
            budget -= 1
            try:
                draw = solve(self.problem, combination)
                if wanted(draw):
                    budget -= _VERIFYING
                    yield verify(draw)
                    budget = self.attempts
            except Rejected as rejection:
                # Its traceback would lead back here, and keep every draw in memory.
                rejection.__traceback__ = rejection.__cause__ = rejection.__context__ = None
                first = self._first_rejections.setdefault((rejection.reason, rejection.place), rejection)
                self.counts[first] += 1

    def sample(self, stream: Stream, count: int) -> list[list[DrawnPart]]:
        return list(islice(self.search(stream), count))

    def failure(self) -> QuizError:
        """Why no draw succeeded: the cause that ruled out the most."""
        rejection, count = self.counts.most_common(1)[0]
        givens = rejection.draw.describe()
        cause = (
            Message("draw.for-example", cause=rejection.cause, givens=givens) if givens else rejection.cause
        )
        return rejection.place.error(
            Message("draw.no-draw", failed=count, count=self.tried, cause=cause, cure=rejection.cure)
        )
