"""Which problem stands in each place of each paper."""

from typing import NamedTuple

from generator.bank.exam import Exam
from generator.draw.continuing import is_same_bundled_exam
from generator.draw.pools import choose_problems
from generator.problem.model import Problem
from generator.record import Issued


class QuestionPosition(NamedTuple):
    """The place of one question. Both numbers count from 1."""

    variant: int
    position: int
    problem: Problem
    points: float | None
    """If the exam gives it points of its own."""


def question_positions(exam: Exam, seed: str, count: int, old: Issued | None) -> list[QuestionPosition]:
    has_fixed_papers = old is not None and is_same_bundled_exam(exam, old)
    positions = []
    for variant in range(1, count + 1):
        before = old.variants[variant - 1].questions if old and variant <= len(old.variants) else ()
        paper: list[tuple[Problem, float | None]]
        if before and has_fixed_papers:
            paper = [(exam.bundled[question.problem], round(question.points, 9)) for question in before]
        else:
            # A bundled pool may have grown since the paper was issued.
            asked = {question.problem for question in before}
            unasked = {
                problem
                for problem in exam.problems
                if asked and problem.id not in asked and exam.is_from_bundled_bank(problem)
            }
            paper = [
                (problem, slot.points) for problem, slot in choose_problems(exam, seed, variant, unasked)
            ]
        positions += [
            QuestionPosition(variant, position, *question) for position, question in enumerate(paper, 1)
        ]
    return positions
