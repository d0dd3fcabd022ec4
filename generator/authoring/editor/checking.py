"""Checks a draft as `check` does, and finds out what saving it would do."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from generator.authoring.check import check_problem, languages_to_check
from generator.authoring.editor.bank_file import Stored, bank_with
from generator.authoring.editor.draft import Draft, read_alone
from generator.authoring.editor.exams import rebuild_warnings
from generator.authoring.editor.notes import Note, note_of, note_of_reading
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.problem.model import Problem

DRAWS = 60

_SECOND_ITEM = re.compile(r"(?m)(?:^|\s)\(?[bб2]\)|^2\. ")


class Checked(NamedTuple):
    notes: list[Note]
    summary: Message | None = None
    """None if the problem cannot be read."""
    answers: Message | None = None


class Saving(NamedTuple):
    text: str
    """Of the whole file; empty if the problem cannot be read."""
    checked: Checked
    warnings: list[Message]
    """About issued exams."""


def check_draft(draft: Draft, language: str) -> Checked:
    """`language` is for a problem that names none."""
    document = draft.document()
    try:
        problem = read_alone(document)
    except QuizError as error:
        return Checked([note_of_reading(error.message, document.data)])
    codes = {code for string in problem.strings for code in string.versions} - {ANY_LANGUAGE}
    # The draws depend on the id, which changes when a new problem is saved.
    report = check_problem(
        replace(problem, id="draft"), languages_to_check(codes or {language}), DRAWS, Progress()
    )
    notes = [*map(note_of, report.failures), *(note_of(each, "warning") for each in report.warnings)]
    notes += [*_fixed_mistakes(problem), *_parts_never_asked(problem)]
    summary = Message("editor.draws-pass", share=report.accepted, total=report.combinations)
    has_range = report.accepted and report.combinations > 1
    return Checked(notes, summary, report.answers if has_range else None)


def _fixed_mistakes(problem: Problem) -> Iterator[Note]:
    """A wrong answer that was typed as a number, where the right one varies, is probably that of a single draw."""
    varying = {given.name for given in problem.drawn if given.size > 1}
    for part in problem.parts:
        if part.is_quantity and varying & problem.closure([part.answer.name], lambda _: True):
            for mistake in part.mistakes:
                if not mistake.formula.names():
                    yield Note((*mistake.place.path, "answer"), Message("editor.fixed-mistake"), "warning")


def _parts_never_asked(problem: Problem) -> Iterator[Note]:
    """A part after the first needs a question of its own, unless the text lists the questions as "a) …, b) …"."""
    if not any(map(_SECOND_ITEM.search, problem.text.versions.values())):
        for part in problem.parts[1:]:
            if not any(part.prompt.versions.values()):
                yield Note(part.prompt.place.path, Message("editor.no-question"), "warning")


def prepare_saving(root: Path, stored: Stored, draft: Draft, old_id: str, language: str) -> Saving:
    """Make the file's new text, and read it back as a build would. Nothing is written."""
    checked = check_draft(draft, language)
    if checked.summary is None:
        return Saving("", checked, [])
    changed = stored.with_draft(draft, Message("editor.my-problems").worded(language))
    try:
        bank_with(stored.bank, changed)
    except QuizError as error:
        # A bank with several faulty problems is mended one problem at a time.
        place = error.message.place
        is_own_fault = place and place.file == changed.name and place.path[:2] == ("problems", stored.index)
        if is_own_fault or error.message.code == "bank.repeated-id":
            raise
    ids = {old_id, changed.data["problems"][stored.index]["id"]}
    return Saving(
        changed.text, checked, [] if changed.text == stored.text else rebuild_warnings(root, changed, ids)
    )
