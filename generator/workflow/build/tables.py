"""The table of keys and the blank table of answers, which every build writes."""

from generator.base.messages import Message
from generator.exports.answers import answers_csv
from generator.exports.responses import responses_workbook
from generator.record import Issued
from generator.workflow.folder.artifacts import ANSWERS, RESPONSES
from generator.workflow.folder.output import Folder
from generator.workflow.folder.transaction import unused_name


def tables(issued: Issued, folder: Folder, record_changed: bool) -> tuple[dict[str, bytes], list[Message]]:
    """The files, and the warnings. A workbook that somebody has typed into is never replaced."""
    files, warnings = {ANSWERS: answers_csv(issued)}, []
    if folder.is_replaceable(RESPONSES):
        files[RESPONSES] = responses_workbook(issued)
    elif record_changed:
        blank = unused_name(folder.path, "instructor/responses-blank-{}.xlsx")
        files[blank] = responses_workbook(issued)
        warnings.append(Message("build.responses-kept", file=folder.path / RESPONSES, blank=blank))
    return files, warnings
