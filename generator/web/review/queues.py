"""What waits on each screen, and in which order."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, get_args

from generator.grading.decisions import AnswerDecision
from generator.grading.papers import Marked, rubric_of
from generator.grading.regrade import PartKey
from generator.workflow.review.answers import Answer
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import State
from generator.workflow.review.submissions import PageNeed, SortedPage

SCREENS = ("pages", "confirm", "glance", "typed", "open")
"""In the order of work: a page's answers can be judged only once it is known whose they are."""

_STEM = 5
"""So many letters of a word are compared, since Ukrainian words change their endings."""


class Task(NamedTuple):
    examined: MarkedSubmission
    answer: Answer

    @property
    def marked(self) -> Marked:
        return self.examined.paper.parts[self.answer.part.label]

    @property
    def ruling(self) -> AnswerDecision | None:
        return self.examined.rulings.get(self.answer.part.label)

    @property
    def text(self) -> str:
        return self.ruling.text if self.ruling else self.answer.text

    @property
    def is_unread(self) -> bool:
        """Whether it has no reading, or only one that a correction replaces. A stray Enter must not settle it."""
        reading = self.answer.reading
        if self.ruling:
            return False
        if not reading:
            is_attached = bool(self.marked.doubt) and not self.text
            return self.answer.is_missing or is_attached
        return "correction" in reading.doubts or (not reading.text and bool(reading.doubts))

    @property
    def asked(self) -> PartKey:
        return self.answer.question.problem, self.answer.part.id


def counts(state: State) -> dict[str, int]:
    """How much waits on each screen."""
    waiting = dict.fromkeys(SCREENS, 0)
    waiting["pages"] = len(page_queue(state))
    for examined in state.examined:
        for need in examined.needs.values():
            waiting[need] += 1
    return waiting


def page_queue(state: State) -> list[SortedPage]:
    """The pages that wait for a decision. Pages that compete are one task."""
    queue: list[SortedPage] = []
    offered: set[str] = set()
    for need in get_args(PageNeed):
        for each in state.pages:
            if each.need == need and each.page.id not in offered:
                queue.append(each)
                if need == "choose":
                    offered.update(rival.id for rival in each.rivals)
    return queue


def cards(state: State, screen: str) -> list[list[Task]]:
    """The answers that wait on a screen, a question at a time. Equal ones share a card, and one decision."""
    by_part: dict[PartKey, list[Task]] = {}
    for examined in state.examined:
        for answer in examined.answers.values():
            task = Task(examined, answer)
            by_part.setdefault(task.asked, []).append(task)
    groups: dict[object, list[Task]] = {}
    for tasks in by_part.values():
        if not any(_is_for(task, screen) for task in tasks):
            continue
        # Those already decided keep their places in the order, so that it does not change as the work goes on.
        for task in _like_together(tasks, screen):
            if _is_for(task, screen):
                groups.setdefault(_sameness(task), []).append(task)
    return list(groups.values())


def _is_for(task: Task, screen: str) -> bool:
    return task.examined.needs.get(task.answer.part.label) == screen


def _like_together(tasks: Sequence[Task], screen: str) -> Sequence[Task]:
    if screen == "open":
        return [tasks[index] for index in chain_by_likeness(tuple(task.answer.text for task in tasks))]
    if screen == "typed":
        return sorted(tasks, key=lambda task: task.answer.text.casefold())
    return tasks


def _sameness(task: Task) -> object:
    """A value that is equal for answers that may share a card. Handwriting, or an attached file, is like no other."""
    answer, part = task.answer, task.answer.part
    if answer.script.pages or task.marked.doubt or not answer.text.strip():
        return answer.key
    options = tuple(option.value for option in part.options)
    given = tuple(answer.question.given.items())
    text = " ".join(task.text.split())
    return task.asked, text, given, part.answer, part.points, options, tuple(rubric_of(part))


@lru_cache(maxsize=32)
def chain_by_likeness(texts: tuple[str, ...]) -> list[int]:
    """Order the texts' indices so that each is followed by the most similar one left. Empty ones come last."""
    stems = [{word[:_STEM] for word in re.findall(r"\w+", text.casefold())} for text in texts]

    def likeness(one: int, other: int) -> float:
        return len(stems[one] & stems[other]) / len(stems[one] | stems[other])

    remaining = [index for index, words in enumerate(stems) if words]
    chain = remaining[:1]
    del remaining[:1]
    while remaining:
        nearest = max(remaining, key=lambda index: likeness(chain[-1], index))
        remaining.remove(nearest)
        chain.append(nearest)
    return chain + [index for index, words in enumerate(stems) if not words]
