"""What a build adds for an assignment: the ZIP that gives each student their own sheet."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import Message, QuizError, listed
from generator.exports.sheets import individual_pdf
from generator.people.roster.participants import Worksheet
from generator.record import Issued
from generator.workflow.assignment.folders import zip_for_moodle
from generator.workflow.assignment.stored import ASSIGNMENT, Assignment, assignment_of, read_assignment

SHEETS = "instructor/assignment-sheets.zip"
_STORED = f"instructor/{ASSIGNMENT}"


class SheetsOut(NamedTuple):
    files: dict[str, bytes]
    obsolete: list[Path]
    warnings: list[Message]
    advice: Message | None = None


def assignment_for(worksheet: Worksheet | None, folder: Path, issued: Issued) -> Assignment | None:
    """The assignment that a build into `folder` serves. Without a new worksheet, the earlier one holds."""
    try:
        earlier = read_assignment((folder / _STORED).parent, issued)
    except QuizError:
        if not worksheet:
            raise
        earlier = None  # The worksheet replaces the damaged file.
    return assignment_of(worksheet, earlier, issued) if worksheet else earlier


def sheets_out(
    assignment: Assignment | None,
    issued: Issued,
    made: Mapping[str, bytes],
    folder: Path,
    record_changed: bool,
) -> SheetsOut:
    """`made` holds the build's other files. The ZIP takes the students' own PDFs from it, and so can hold no key."""
    if not assignment:
        return SheetsOut({}, [folder / SHEETS, folder / _STORED], [])
    files = {_STORED: assignment.to_json()}
    pdfs = {variant.variant: individual_pdf(variant) for variant in issued.variants}
    if pdfs[1] not in made:
        stored = folder / _STORED
        is_current = not record_changed and stored.is_file() and stored.read_bytes() == files[_STORED]
        if is_current and (folder / SHEETS).is_file():
            return SheetsOut(files, [], [])
        return SheetsOut(files, [folder / SHEETS], [Message("assignment.needs-pdf")])
    files[SHEETS] = zip_for_moodle(
        (variant, participant, "sheet.pdf", made[pdfs[variant]])
        for variant, participant in assignment.participants.items()
    )
    warnings = [] if issued.answer_sheets else [Message("assignment.no-answer-sheets")]
    others = [
        variant.student.name
        for variant in issued.variants
        if variant.student and variant.variant not in assignment.participants
    ]
    if others:
        warnings.append(Message("assignment.no-sheet", names=listed(others, "; ", most=40)))
    return SheetsOut(files, [], warnings, Message("assignment.upload-sheets", file=folder / SHEETS))
