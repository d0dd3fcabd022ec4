"""A few draws of a problem, for the warnings that need numbers. They have no effect on what is issued."""

from functools import lru_cache
from typing import NamedTuple

from generator.base.messages import QuizError
from generator.base.random_stream import Stream
from generator.problem.model import Problem
from generator.problem.solve import Draw, Rejected, combinations, solve

_DRAWS, _TRIES = 3, 12


class Samples(NamedTuple):
    whole: list[Draw]
    ruled_out: list[Draw]
    """They have only the values that came before the cause."""


@lru_cache(maxsize=8)
def some_draws(problem: Problem) -> Samples:
    """The last values of the ranges, the first, and others."""
    total, stream = combinations(problem), Stream("samples")
    whole: list[Draw] = []
    ruled_out: list[Draw] = []
    for combination in dict.fromkeys([total - 1, 0, *(stream.below(total) for _ in range(_TRIES))]):
        try:
            whole.append(solve(problem, combination))
        except Rejected as rejection:
            ruled_out.append(rejection.draw)
        except QuizError:  # Drawing will report it.
            break
        if len(whole) == _DRAWS:
            break
    return Samples(whole, ruled_out[:_DRAWS])
