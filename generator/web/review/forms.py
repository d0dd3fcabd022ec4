"""Turns what a screen posts into a decision, or says why it cannot be one."""

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import fsum, isclose

from generator.base.numbers import concise
from generator.grading.decisions import AnswerDecision
from generator.grading.marking import mark_question
from generator.grading.papers import is_open, rubric_of
from generator.grading.regrade import share_of_points
from generator.web.review.queues import Task
from generator.workflow.review.session import State

_QUICK_CREDITS = {"right": 1.0, "wrong": 0.0}


@dataclass(frozen=True)
class Fields:
    """Those of a query, or of a form that was posted. Templates know its methods."""

    values: Mapping[str, list[str]]

    def get(self, name: str) -> str:
        return self.values.get(name, [""])[0]

    def all(self, name: str) -> list[str]:
        return self.values.get(name, [])


class Outdated(Exception):
    """What the form is about has changed since its screen was shown. Nothing of it is saved or shown again."""


class Rejected(Exception):
    """The form is shown again as it was filled in, with this string of `review.yaml`."""

    def __init__(self, string: str, key: str = "", **fields: object) -> None:
        self.string, self.fields = string, fields
        self.key = key
        """The answer at fault, where a screen has several."""


def clean(text: str) -> str:
    return unicodedata.normalize("NFC", text).strip()


def posted_tasks(fields: Fields, state: State) -> list[Task]:
    """The answers that the form is about. An unknown or earlier key means that its answer has changed."""
    keys = fields.all("key")
    if not keys or any(key not in state.answers or state.answers[key][1].key != key for key in keys):
        raise Outdated
    return [Task(*state.answers[key]) for key in keys]


def card_decisions(fields: Fields, state: State) -> dict[str, AnswerDecision | None]:
    """One decision for all the answers on a card."""
    tasks = posted_tasks(fields, state)
    if fields.get("action") == "reopen":
        return {task.answer.key: None for task in tasks}
    return {task.answer.key: _decision(fields, task, state) for task in tasks}


def glance_decisions(fields: Fields, state: State) -> dict[str, AnswerDecision | None]:
    entered = _with_texts(fields, state)
    for task, text in entered:
        _check_readable(text, task, state)
    return {task.answer.key: AnswerDecision(text=text) for task, text in entered}


def sheet_decisions(fields: Fields, state: State) -> dict[str, AnswerDecision | None]:
    """The answers that were typed beside a whole sheet. On an empty sheet, a field that is left empty is one too."""
    entered = _with_texts(fields, state)
    is_empty = entered[0][0].examined.waits_as_empty
    if fields.get("action") == "zero" and is_empty:
        if any(text != task.text for task, text in entered):
            raise Rejected("typed_and_empty")
        return {task.answer.key: AnswerDecision(text="") for task, _ in entered if not task.ruling}
    typed = [(task, text) for task, text in entered if not is_open(task.answer.part)]
    if is_empty and typed and not any(text for _, text in typed):
        raise Rejected("nothing_typed")
    decisions: dict[str, AnswerDecision | None] = {}
    for task, text in typed:
        if text != task.text or (is_empty and not task.ruling):
            _check_readable(text, task, state)
            note = task.ruling.note if task.ruling else ""
            decisions[task.answer.key] = AnswerDecision(text=text, note=note)
    return decisions


def _with_texts(fields: Fields, state: State) -> list[tuple[Task, str]]:
    """The answers of a form that has a field for each, with what stands in it."""
    tasks, texts = posted_tasks(fields, state), fields.all("text")
    if len(texts) != len(tasks):
        raise Outdated
    return list(zip(tasks, map(clean, texts), strict=True))


def _decision(fields: Fields, task: Task, state: State) -> AnswerDecision:
    action, note = fields.get("action"), clean(fields.get("note"))
    text = clean(fields.get("text")) if fields.all("text") else task.text
    if action == "blank":
        return AnswerDecision(text="", note=note)
    if action in _QUICK_CREDITS:
        return AnswerDecision(text=text, credit=_QUICK_CREDITS[action], note=note)
    met = _met_lines(fields.all("rubric"), task)
    if points := clean(fields.get("points")):
        return AnswerDecision(text=text, credit=_credit_of_points(points, task), rubric=met, note=note)
    if met:
        return AnswerDecision(text=text, credit=_credit_of_lines(met, task), rubric=met, note=note)
    if is_open(task.answer.part):
        raise Rejected("no_points")
    if not text and task.is_unread:
        raise Rejected("no_text")
    _check_readable(text, task, state)
    return AnswerDecision(text=text, note=note)


def _met_lines(ticked: Sequence[str], task: Task) -> tuple[int, ...]:
    return tuple(index for index in range(len(rubric_of(task.answer.part))) if str(index) in ticked)


def _credit_of_lines(met: Sequence[int], task: Task) -> float:
    part = task.answer.part
    share = fsum(points for index, (_, points) in enumerate(rubric_of(part)) if index in met) / part.points
    return 1.0 if share > 1 or isclose(share, 1, rel_tol=1e-6) else share


def _credit_of_points(points: str, task: Task) -> float:
    share = share_of_points(points, task.answer.part)
    if share is None:
        raise Rejected("bad_points", most=concise(task.answer.part.points, 3))
    return share


def _check_readable(text: str, task: Task, state: State) -> None:
    parts, label = task.answer.question.parts, task.answer.part.label
    typed = [text if part.label == label else "" for part in parts]
    language, statement = state.theme.language, task.answer.question.text
    for mark in mark_question(parts, typed, language, state.issued.follow_through, statement=statement):
        if mark.verdict == "unreadable":
            raise Rejected("still_unreadable", task.answer.key, text=text, cause=mark.cause)
