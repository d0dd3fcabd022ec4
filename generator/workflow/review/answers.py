"""Gives each answer of a submission the key under which a decision about it is stored.

A key is a digest of the answer and of what it answers. Another picture, an edited cell or other numbers give
another key, so a decision can never pass to an answer that the instructor did not see.
Keys are stored, so the way in which they are made must never change.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from generator.base.digests import short_digest
from generator.grading.decisions import AnswerDecision, Decisions
from generator.people.identity.directory import Directory
from generator.people.responses.attempt import MixedVariant
from generator.record import Part, Question, Student
from generator.scanning.store import Page, Reading
from generator.workflow.build.changes import is_same_value
from generator.workflow.review.facts import PartFacts, VariantFacts, mixed_history
from generator.workflow.review.submissions import Submission


@dataclass(frozen=True)
class Answer:
    keys: Mapping[str, PartFacts]
    """Its key and then those that it had before a rebuild, each with the facts of that time."""
    script: Submission
    question: Question
    part: Part
    page: Page | None
    reading: Reading | None

    @property
    def key(self) -> str:
        return next(iter(self.keys))

    @property
    def text(self) -> str:
        """The answer as it was typed or read."""
        return self.script.response.answers[self.part.label]

    @property
    def is_missing(self) -> bool:
        """Whether it belongs on a sheet that has not been scanned."""
        return bool(self.script.pages) and not self.reading

    def decision_in(self, decisions: Decisions) -> AnswerDecision | None:
        """The latest decision, if it still holds. Credit needs the same right answer, and ticks the same rubric."""
        key = decisions.latest_key(self.keys)
        decision, then, now = decisions.answers.get(key), self.keys[key], self.keys[self.key]
        if not decision or decision.credit is None:
            return decision
        if decision.rubric and not is_same_value(then.rubric_shares, now.rubric_shares):
            return None
        return decision if is_same_value(then.answer, now.answer) else None


def answers_of(
    submissions: Sequence[Submission], seed: str, history: Sequence[Sequence[VariantFacts]]
) -> list[dict[str, Answer]]:
    """For each submission, its answers by label. `history` comes from `facts.history_of`."""
    alike: Counter[tuple[int, str]] = Counter()
    result = []
    for submission in submissions:
        variant = submission.response.variant
        if isinstance(variant, MixedVariant):
            versions: Sequence[VariantFacts] = mixed_history(variant, history)
        else:
            versions = history[variant.variant - 1]
        now = {label: part for question in versions[0].questions for label, part in question.parts.items()}
        keys: dict[str, dict[str, PartFacts]] = {label: {} for label in now}
        for index, facts in enumerate(versions):
            if attempt := submission.response.attempt:
                # Without the other questions, of which another download may let more be recognised.
                whose = _digest(seed, attempt.fingerprint)
            else:
                whose = _digest(seed, facts.drawn_values, _whose(submission, facts, versions[0]))
            alike[index, whose] += 1
            for label, key, part in _keys(submission, facts, f"{whose} {alike[index, whose]}"):
                if label in now and part.asks_the_same(now[label]):
                    keys[label][key] = part
        read = _readings(submission)
        answers = [
            Answer(keys[part.label], submission, question, part, *read.get(part.label, (None, None)))
            for question in variant.questions
            for part in question.parts
        ]
        result.append({answer.part.label: answer for answer in answers})
    return result


def _keys(submission: Submission, facts: VariantFacts, whose: str) -> Iterator[tuple[str, str, PartFacts]]:
    """The label, the key and the facts of each part."""
    read = _readings(submission)
    for question in facts.questions:
        for label, part in question.parts.items():
            stated = part.model_dump(mode="json", include={"id", "answer", "unit", "points"})
            asked = [question.drawn_values, stated, part.options, part.rubric]
            if label in read:
                page, _ = read[label]
                yield label, _digest(asked, page.id, page.edition, page.corners, label), part
            elif submission.response.attempt:
                # Moodle's formats differ in their spaces and line breaks.
                words = submission.response.answers[label].split()
                yield label, _digest(asked, whose, words, label), part
            else:
                # An empty cell stands for an answer on paper, and another table may be of another sitting.
                cell = submission.response.answers.get(label, "").strip() or [_table_name(submission)]
                yield label, _digest(asked, whose, cell), part


def _readings(submission: Submission) -> dict[str, tuple[Page, Reading]]:
    pages = () if submission.is_disputed else submission.pages
    return {reading.label: (page, reading) for page in pages for reading in page.readings}


def _whose(submission: Submission, facts: VariantFacts, now: VariantFacts) -> str:
    """Identifies a submission. Rows may be sorted or moved, so one without a name is known by all that it holds."""
    response = submission.response
    if submission.pages:
        return submission.pages[0].id
    if student := response.student:
        if student == now.student and facts.student and Directory([student]).entries_of(facts.student):
            student = facts.student  # The roster may have been corrected since.
        return _digest(response.variant.variant, _stored_name(student))
    cells = {label: response.answers.get(label) for question in facts.questions for label in question.parts}
    return _digest(response.variant.variant, _table_name(submission), cells)


def _stored_name(student: Student) -> str:
    """The student as a key spells them. It is part of the stored format, and no rule for matching students."""
    name = re.sub("[’ʼ`]", "'", " ".join(student.name.casefold().split()))
    return student.id or student.email.casefold() or f"{name}, {student.group}"


def _table_name(submission: Submission) -> str:
    return "" if submission.pages else PurePath(submission.response.source.file).name


def _digest(*facts: object) -> str:
    return short_digest(json.dumps(facts, sort_keys=True), 24)
