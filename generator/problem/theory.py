"""A text that teaches the topic of one file of a bank."""

from dataclasses import dataclass

from generator.problem.model import Problem


@dataclass(frozen=True, eq=False)
class Theory:
    content: Problem
    """Its title, text and figures, as a problem that gives nothing and asks nothing, so that they print alike."""
    problems: tuple[Problem, ...]
    """Those of its file."""
