"""Draws the record that a build is to print, and holds it against the one that the folder has."""

import secrets
from dataclasses import dataclass

from generator.bank.exam import Exam, load_exam
from generator.bank.slips import unit_slips
from generator.base.errors import Place, QuizError
from generator.base.progress import Progress
from generator.draw.issue import issue
from generator.exports.answers import answers_csv
from generator.exports.responses import is_untouched, responses_workbook
from generator.record import Issued, read_issued
from generator.typeset.pages import Theme
from generator.workflow.artifacts import ANSWERS, RECORD, RESPONSES
from generator.workflow.changes import first_change, is_reseated
from generator.workflow.folder import unused_name
from generator.workflow.request import Request
from generator.workflow.seats import choose_seats
from generator.workflow.spool import Spool
from generator.workflow.texts import checked_theme


@dataclass(frozen=True)
class Issuing:
    """It does not hold the earlier record, which is thus out of memory while the pages are made."""

    issued: Issued
    theme: Theme
    record_changed: bool
    warnings: list[str]


def issue_exam(request: Request, progress: Progress, files: Spool) -> Issuing:
    """The record, and the files that every build writes, are added to `files`."""
    folder = request.folder
    exam, old = load_exam(request.source), _earlier_record(request)
    theme = checked_theme(exam, request.lang or _kept_language(exam, old), request.templates)
    seats, warnings = choose_seats(request, exam, old)
    advance = progress.task("Drawing", len(seats))
    issued, repeats = issue(exam, _seed(request, old), theme.language, seats, advance)
    warnings += [slip for problem in exam.problems for slip in unit_slips(problem)] + repeats
    change = first_change(old, issued) if old else None
    if change and not request.force:
        raise Place(str(folder)).error(
            f"this folder holds an issued exam, and {change}. If nobody has the old sheets, add --force; "
            "otherwise build into another folder with --out."
        )
    files.add({RECORD: issued.to_json(), ANSWERS: answers_csv(issued)})
    is_replaced = not old or change or (request.force and is_reseated(old, issued))
    if is_replaced and (folder / RECORD).is_file():
        files.add({unused_name(folder, "instructor/issued-replaced-{}.json"): (folder / RECORD).read_bytes()})
    # A workbook that somebody has typed into is never replaced.
    if not (folder / RESPONSES).exists() or is_untouched(folder / RESPONSES, old):
        files.add({RESPONSES: responses_workbook(issued)})
    elif issued != old:
        blank = unused_name(folder, "instructor/responses-blank-{}.xlsx")
        files.add({blank: responses_workbook(issued)})
        warnings.append(f"{folder / RESPONSES} may hold answers and is kept. The new blank one is {blank}.")
    return Issuing(issued, theme, issued != old, warnings)


def _earlier_record(request: Request) -> Issued | None:
    path = request.folder / RECORD
    try:
        return read_issued(path) if path.exists() else None
    except QuizError:
        if request.force:
            return None
        raise


def _seed(request: Request, old: Issued | None) -> str:
    if request.seed is not None:
        return str(request.seed)
    return old.seed if old else secrets.token_hex(8)


def _kept_language(exam: Exam, old: Issued | None) -> str | None:
    """The folder's language, unless the exam names one or cannot be printed in it."""
    if not old or exam.language:
        return None
    return old.language if old.language in (exam.languages or ("en", "uk")) else None
