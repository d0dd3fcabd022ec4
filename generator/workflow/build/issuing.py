"""Draws the record that a build is to print, and compares it with the one that the folder has."""

import secrets
from dataclasses import dataclass

from generator.bank.exam import Exam, load_exam
from generator.bank.text_warnings import text_doubts
from generator.bank.unit_warnings import unit_slips
from generator.base.messages import Message, Place
from generator.base.progress import Progress
from generator.draw.issue import issue
from generator.exports.answer_sheets.editions import with_answer_sheets
from generator.kinds.registry import part_warnings
from generator.record import Issued
from generator.typeset.pages import Theme
from generator.workflow.assignment.sheets import assignment_for
from generator.workflow.assignment.stored import Assignment
from generator.workflow.build.changes import first_change, is_reseated, prints_the_same
from generator.workflow.build.earlier import earlier_record
from generator.workflow.build.languages import own_strings
from generator.workflow.build.request import Request
from generator.workflow.build.seats import choose_seats
from generator.workflow.build.texts import checked_theme, maths_warnings
from generator.workflow.folder.artifacts import RECORD
from generator.workflow.folder.output import Folder
from generator.workflow.folder.spool import Spool
from generator.workflow.folder.transaction import unused_name


@dataclass(frozen=True)
class Issuing:
    """The record to be printed. The earlier one is left out, so that it takes no memory while the pages are made."""

    exam: Exam
    issued: Issued
    theme: Theme
    record_changed: bool
    warnings: list[Message]
    assignment: Assignment | None


def issue_exam(request: Request, folder: Folder, progress: Progress, files: Spool) -> Issuing:
    """Draw the exam, unless that would change what was issued. A replaced record is added to `files` under a new name."""
    exam = load_exam(request.source)
    old, warnings = earlier_record(folder, request.force)
    theme = checked_theme(exam, request.lang or _kept_language(exam, old), request.templates)
    seats, seating_warnings, worksheet = choose_seats(request, exam, old, progress)
    warnings += seating_warnings
    for problem in exam.problems:
        warnings += [*unit_slips(problem), *part_warnings(problem)]
    warnings += text_doubts(exam.strings, exam.problems, theme.language.code)
    formats = [each.name for each in request.chosen_formats]
    warnings += maths_warnings(exam.strings, exam.problems, theme.language.code, formats)
    seed = _seed(request, old)
    continued = old if old and old.seed == seed and not request.force else None
    issued, repeats = issue(exam, seed, theme.language, seats, progress, continued)
    issued = issued.model_copy(update={"strings": own_strings(theme.language)})
    warnings += repeats
    change = first_change(old, issued) if old else None
    has_other_students = old is not None and request.force and is_reseated(old, issued)
    is_replaced = old is None or change is not None or has_other_students
    record_changed = not old or not prints_the_same(old, issued)
    if request.answer_sheets or exam.answer_sheets or (old and old.answer_sheets):
        issued = with_answer_sheets(issued, None if is_replaced else old, keeps_pdf=not record_changed)
    lapsing = _carry_decisions(folder, old, issued, files) if old and record_changed else 0
    if old and change and not request.force:
        decisions = Message("review.would-lapse", count=lapsing) if lapsing else None
        refusal = Message(
            "build.would-change-issued", count=len(old.variants), change=change, decisions=decisions
        )
        raise Place(str(folder.path)).error(refusal)
    if lapsing:
        warnings.append(Message("review.lapsed", count=lapsing))
    if is_replaced and (folder.path / RECORD).is_file():
        kept = unused_name(folder.path, "instructor/issued-replaced-{}.json")
        files.add({kept: (folder.path / RECORD).read_bytes()})
    assignment = assignment_for(worksheet, folder.path, issued)
    return Issuing(exam, issued, theme, record_changed, warnings, assignment)


def _carry_decisions(folder: Folder, old: Issued, new: Issued, files: Spool) -> int:
    """Add to `files` what the review's decisions need under the new record. Returns how many lapse all the same."""
    instructor = (folder.path / RECORD).parent
    if not (instructor / "review").is_dir():
        return 0
    from generator.workflow.review.rebuilding import count_lapsing_decisions, facts_to_keep

    files.add(
        {folder.name_of(path): content for path, content in facts_to_keep(instructor, old, new).items()}
    )
    return count_lapsing_decisions(instructor, old, new)


def new_seed() -> str:
    return secrets.token_hex(8)


def _seed(request: Request, old: Issued | None) -> str:
    if request.seed is not None:
        return str(request.seed)
    return old.seed if old else new_seed()


def _kept_language(exam: Exam, old: Issued | None) -> str | None:
    """The folder's language, unless the exam names one or cannot be printed in it."""
    if not old or exam.language:
        return None
    return old.language if old.language in (exam.languages or ("en", "uk")) else None
