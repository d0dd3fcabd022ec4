"""Writes a quiz's Responses report much as Moodle would, for the benchmark and for the tests that need no Moodle."""

import html
import re
from collections.abc import Sequence
from pathlib import Path

from generator.base.spreadsheet import csv_bytes
from generator.exports.format import Export
from generator.exports.moodle.model import Choice, Cloze, Form, MoodleQuestion
from generator.exports.moodle.quiz import quiz_of
from generator.record import read_issued
from generator.typeset.pages import make_theme

ENGLISH = (
    "Last name",
    "First name",
    "Email address",
    "Status",
    "Started",
    "Completed",
    "Duration",
    "Grade/{:.2f}",
)
ENGLISH_COLUMNS = ("Question {}", "Response {}", "Right answer {}")

Attempt = list[list[str]]
"""The result of `who`, and then the cells of each question."""


def question_texts(out: Path) -> dict[str, str]:
    """By ID number, the text of each question of the exam in that folder, as a report has it."""
    issued = read_issued(out / "instructor" / "issued.json")
    quiz = quiz_of(Export(issued, make_theme(issued.language, None)))
    return {
        each.idnumber: _summary(each) for slot in quiz.slots for own in slot.problems.values() for each in own
    }


def _summary(question: MoodleQuestion) -> str:
    text, form = question.text.text, question.form
    for number, gap in enumerate(form.gaps if isinstance(form, Cloze) else (), 1):
        text = text.replace(
            f"{{#{number}}}", f"{{{_options(gap.input)}}}" if _options(gap.input) else "_____"
        )
    if isinstance(form, Choice):
        text += f": {_options(form)}"
    text = re.sub('<img[^>]* alt="([^"]*)"[^>]*>', r"[\1]", text.replace("\n", " "))
    return html.unescape(re.sub("<[^>]*>", "", re.sub("<div[^>]*>", "\n", text))).strip()


def _options(form: Form) -> str:
    return "; ".join(answer.text for answer in form.answers) if isinstance(form, Choice) else ""


def without_token(text: str) -> str:
    return re.sub(r"\s*#[A-Z2-7]{8}", "", text)


def who(first_name: str, minute: int = 0, grade: str = "0.00", is_finished: bool = True) -> list[str]:
    """The cells before those of the questions."""
    user = ["Lee", first_name, f"{first_name.lower()}@example.com"]
    started = f"2 October 2026  9:{minute:02} AM"
    if not is_finished:
        return [*user, "In progress", started, "-", "-", "-"]
    return [*user, "Finished", started, started.replace("9:", "10:"), "1 hour", grade]


def report_rows(
    attempts: Sequence[Attempt],
    maximum: float,
    titles: Sequence[str] = ENGLISH,
    columns: Sequence[str] = ENGLISH_COLUMNS,
) -> list[list[str]]:
    header = [title.format(maximum) for title in titles]
    header += [title.format(number) for number in range(1, len(attempts[0])) for title in columns]
    return [header, *([cell for cells in attempt for cell in cells] for attempt in attempts)]


def save(path: Path, rows: Sequence[Sequence[str]]) -> Path:
    """As CSV. Like Moodle, it puts an apostrophe before a sign, but not before a lone dash."""
    path.write_bytes(re.sub(rb"(?<=,)'-(?=[,\r])", b"-", csv_bytes(rows)))
    return path
