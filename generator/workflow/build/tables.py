"""The record and the two tables, which every build writes."""

from generator.exports.answers import answers_csv
from generator.exports.responses import responses_workbook
from generator.record import Issued
from generator.record.storage import sealed
from generator.workflow.folder.artifacts import ANSWERS, RECORD, RESPONSES
from generator.workflow.folder.output import Folder
from generator.workflow.folder.transaction import unused_name


def tables(issued: Issued, folder: Folder, record_changed: bool) -> tuple[dict[str, bytes], list[str]]:
    """The files, and the warnings. A workbook that somebody has typed into is never replaced."""
    files, warnings = {ANSWERS: answers_csv(issued)}, []
    if not issued.answer_sheets:  # Else it waits for their places in the PDF.
        files[RECORD] = sealed(issued)
    if folder.is_replaceable(RESPONSES):
        files[RESPONSES] = responses_workbook(issued)
    elif record_changed:
        blank = unused_name(folder.path, "instructor/responses-blank-{}.xlsx")
        files[blank] = responses_workbook(issued)
        warnings.append(
            f"{folder.path / RESPONSES} may hold answers and is kept. The new blank one is {blank}."
        )
    return files, warnings
