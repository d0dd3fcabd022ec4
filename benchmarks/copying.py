"""How often the report names an honest student, and how often it finds a copier: python -m benchmarks.copying [CLASSES]

The students are simulated. They share slips, bad habits, favourite wrong options and round guesses.
"""

import math
import random
import sys
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from generator.bank.exam import load_exam
from generator.draw.issue import issue
from generator.formula.evaluate import Undefined
from generator.grading.copying import find_copying
from generator.grading.marking import followed_through
from generator.grading.papers import Paper, mark_paper
from generator.grading.regrade import Regrade
from generator.people.responses.rows import Response
from generator.people.tables import Source
from generator.record import Issued, Part, Question
from generator.subjects.registry import load_language
from generator.units.unit import parse_unit

Item = TypeVar("Item")

_SLIPS = (2, 0.5, 10, 0.1, 1000, 0.001, 2**0.5, math.pi, 4, -1)
_GUESSES = (0, 1, 2, 0.5, 10, 50, 73, 100, 1.64, 120, 377)


class Setting(NamedTuple):
    exam: str
    variants: int
    students: int


SETTINGS = (
    Setting("midterm", 30, 30),
    Setting("midterm", 4, 30),
    Setting("midterm", 1, 30),
    Setting("midterm", 30, 60),
    Setting("quiz", 30, 30),
)


def exam_for(setting: Setting, seed: int) -> Issued:
    return issue(load_exam(setting.exam), str(seed), load_language("en"), [None] * setting.variants)[0]


class Class:
    """Each class has its own level, hard problems and favourite errors."""

    def __init__(self, issued: Issued, students: int, seed: int) -> None:
        self.issued, self.seed, self.chance = issued, seed, random.Random(seed)
        self.language = load_language(issued.language)
        level = self.chance.uniform(-0.5, 1.5)
        self.responses = []
        for row in range(students):
            variant, ability = issued.variants[row % len(issued.variants)], self.chance.gauss(level, 1.2)
            self.habit = self.chance.randrange(3) if self.chance.random() < 0.3 else None
            answers: dict[str, str] = {}
            for question in variant.questions:
                answers |= self._answers(question, ability)
            self.responses.append(Response(row, variant, None, answers, Source("")))
        self.papers = [self._marked(response) for response in self.responses]

    def with_copier(self) -> tuple[list[Paper], Paper, Paper]:
        """All the papers, then one that repeats the next student's whole paper, and that student's."""
        row = self.chance.randrange(len(self.papers) - 1)
        own, source = self.responses[row : row + 2]
        answers = {label: source.answers.get(label, "") for label in own.answers}
        copy = self._marked(replace(own, answers=answers))
        return [*self.papers[:row], copy, *self.papers[row + 1 :]], copy, self.papers[row + 1]

    def _marked(self, response: Response) -> Paper:
        return mark_paper(response, self.issued, Regrade(), self.language, {}, ())

    def _answers(self, question: Question, ability: float) -> dict[str, str]:
        answers: dict[str, str] = {}
        carried: dict[str, complex] = {}
        for part in question.parts:
            shared = random.Random(f"{self.seed} {question.problem} {part.id}")
            is_right = self.chance.random() < 1 / (1 + math.exp(shared.gauss(0, 1) - ability))
            if part.space or (not is_right and self.chance.random() < 0.15):
                answers[part.label] = ""
            elif part.options:
                answers[part.label] = self._letters(part, is_right, shared)
            else:
                value = _worked_out(part, carried)
                value = value if is_right else self._spoilt(part, value, shared)
                carried |= dict.fromkeys(part.names, value * parse_unit(part.unit).factor)
                figures = self.chance.choice((3, 3, 4))
                real, imaginary = f"{value.real:.{figures}g}", f"{value.imag:+.{figures}g}j"
                answers[part.label] = real + imaginary if len(part.boxes) == 2 else real
        return answers

    def _letters(self, part: Part, is_right: bool, shared: random.Random) -> str:
        if is_right:
            return "".join(option.letter for option in part.options if option.right)
        wrong = sorted(
            (option for option in part.options if not option.right), key=lambda each: str(each.value)
        )
        return self._favouring(wrong or part.options, shared).letter

    def _spoilt(self, part: Part, value: complex, shared: random.Random) -> complex:
        luck, mistakes = self.chance.random(), part.boxes[0].mistakes
        if luck < 0.35 and mistakes:
            return complex(self._favouring(mistakes, shared).value, value.imag)
        if luck < 0.6:
            return value * self._favouring(_SLIPS, shared)
        if luck < 0.7:
            return self._favouring(_GUESSES, shared)
        if luck < 0.85:
            return value * (1 + self.chance.choice((-1, 1)) * self.chance.uniform(0.03, 0.15))
        return value * math.exp(self.chance.gauss(0, 1))

    def _favouring(self, items: Sequence[Item], shared: random.Random) -> Item:
        """Half of the class takes the same one, and some students keep to a habit in every question."""
        favourite = shared.choice(items)
        if self.habit is not None:
            return items[self.habit % len(items)]
        return favourite if self.chance.random() < 0.5 else self.chance.choice(items)


def _worked_out(part: Part, carried: dict[str, complex]) -> complex:
    """From the student's own earlier results, in the part's unit."""
    key = complex(*(box.value for box in part.boxes))
    if not part.follow:
        return key
    stated = {name: each if each.imag else each.real for name, each in carried.items()}
    try:
        result = followed_through(part.follow, stated)
    except Undefined:
        return key
    return result / parse_unit(part.unit).factor if isinstance(result, float | complex) else key


def trial(issued: Issued, students: int, seed: int) -> tuple[bool, bool]:
    """Whether an honest class has somebody named, and whether a copier in it would be."""
    group = Class(issued, students, seed)
    papers, copy, source = group.with_copier()
    pairs = [(each.paper, each.source) for each in find_copying(papers, issued)]
    is_found = any(named is copy or (named is source and other is copy) for named, other in pairs)
    return bool(find_copying(group.papers, issued)), is_found


def main(classes: int) -> None:
    print(f"{'exam':8}{'variants':>9}{'students':>9}{'honest classes accused':>24}{'copiers found':>15}")
    for setting in SETTINGS:
        exams = [exam_for(setting, seed) for seed in range(5)]
        trials = [trial(exams[seed % len(exams)], setting.students, seed) for seed in range(classes)]
        accused, found = (f"{sum(column)} of {classes}" for column in zip(*trials, strict=True))
        print(f"{setting.exam:8}{setting.variants:9}{setting.students:9}{accused:>24}{found:>15}", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
