"""Each answer of a script under the key that ties a decision to it.

A key is a digest of the answer and of what it answers. Another picture, an edited cell or other numbers give
another key, so a decision can never pass to an answer that the instructor did not see.
"""

import hashlib
import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath

from generator.grading.papers import rubric_of
from generator.record import Part, Question, Variant
from generator.scanning.store import Page, Reading
from generator.workflow.review.submissions import Submission, identity


@dataclass(frozen=True)
class Answer:
    key: str
    script: Submission
    question: Question
    part: Part
    page: Page | None = None
    reading: Reading | None = None

    @property
    def text(self) -> str:
        """As it was typed or read."""
        return self.script.response.answers[self.part.label]

    @property
    def is_missing(self) -> bool:
        """It belongs on a leaf that has not been scanned."""
        return bool(self.script.pages) and not self.reading


def answers_of(scripts: Sequence[Submission], seed: str) -> list[dict[str, Answer]]:
    """For each script, its answers by label."""
    alike: Counter[str] = Counter()
    result = []
    for script in scripts:
        whose = _digest(seed, drawn_values(script.response.variant), _whose(script))
        alike[whose] += 1
        result.append(_answers(script, f"{whose} {alike[whose]}"))
    return result


def _whose(script: Submission) -> str:
    """Rows may be sorted or moved, so one without a name is known by all that it holds, and not by its number."""
    response = script.response
    if script.pages:
        return script.pages[0].id
    if response.student:
        return _digest(response.variant.variant, identity(response.student))
    return _digest(response.variant.variant, _table_name(script), response.answers)


def _table_name(script: Submission) -> str:
    return "" if script.pages else PurePath(script.response.source.file).name


def drawn_values(variant: Variant) -> list[object]:
    return [question.model_dump(mode="json", include={"problem", "given"}) for question in variant.questions]


def _answers(script: Submission, whose: str) -> dict[str, Answer]:
    pages = () if script.is_disputed else script.pages
    found = {reading.label: (page, reading) for page in pages for reading in page.readings}
    answers = {}
    for question in script.response.variant.questions:
        for part in question.parts:
            asked = _asked(question, part)
            if part.label in found:
                page, reading = found[part.label]
                key = _digest(asked, page.id, page.edition, page.corners, part.label)
                answers[part.label] = Answer(key, script, question, part, page, reading)
            else:
                # An empty cell stands for an answer on paper, and another table may be of another sitting.
                cell = script.response.answers[part.label].strip() or [_table_name(script)]
                key = _digest(asked, whose, cell)
                answers[part.label] = Answer(key, script, question, part)
    return answers


def _asked(question: Question, part: Part) -> object:
    """All that a decision rests on. Wording is left out, so that mending a misprint loses no decision."""
    return [
        question.model_dump(mode="json", include={"problem", "given"}),
        part.model_dump(mode="json", include={"id", "answer", "unit", "points"}),
        [option.value for option in part.options],
        [points for _, points in rubric_of(part)],
    ]


def _digest(*facts: object) -> str:
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:24]
