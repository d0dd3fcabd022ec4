"""From scans and tables of answers to marks, feedback sheets and a class report."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.base.file_names import readable
from generator.base.messages import Place, QuizError
from generator.base.progress import Progress
from generator.base.resources import TEMPLATES
from generator.base.spreadsheet import csv_bytes
from generator.base.suggestions import shorten
from generator.grading.analysis import analyse
from generator.grading.moodle_csv import GRADES, UNMATCHED, gradebook, students_in
from generator.grading.papers import Marked, Paper, Scale
from generator.grading.regrade import REGRADE
from generator.grading.workbook import grades_workbook, review_rows
from generator.typeset.pdf.choose import EngineName, Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow.folder.opening import OpenExam, open_exam
from generator.workflow.folder.transaction import unused_name
from generator.workflow.grade.feedback import Feedback
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import ReviewSession, State

_EARLIER_RESULTS = (UNMATCHED, "feedback.pdf", "feedback/[0-9]*.html", "feedback/[0-9]*.pdf")


@dataclass(frozen=True)
class Graded:
    results: tuple[Mapping[str, Any], ...]
    """One for each paper, as `grade --json` prints it."""
    files: tuple[Path, ...]
    warnings: tuple[str, ...]
    advice: str = ""
    """How to import the marks into Moodle."""
    sources: tuple[str, ...] = ()
    """What was graded: the scans, and each table."""


def run(
    directory: Path,
    responses: Sequence[Path],
    progress: Progress,
    *,
    scale: str | float | None = None,
    feedback: bool = True,
    templates: Path | None = None,
    pdf_engine: EngineName = "auto",
    workers: int = 1,
) -> Graded:
    chosen_scale = Scale.parse(scale)
    with ExitStack() as stack:
        exam = stack.enter_context(open_exam(directory))
        engines = stack.enter_context(Engines(pdf_engine, workers, progress)) if feedback else None
        session = ReviewSession(exam, responses, templates)
        state = session.state()
        if not state.examined:
            raise _nothing_to_grade(state, directory)
        complete = [each.paper for each in state.examined if each.paper.is_complete]
        book = gradebook(complete, state.issued, chosen_scale)
        files = book.files | _for_the_instructor(state, chosen_scale)
        warnings = [*state.warnings, *book.warnings, *_left_to_do(state, session.folder, directory)]
        if engines:
            sheets = Feedback(state, session.folder, chosen_scale)
            files |= sheets.html_files()
            try:
                files |= sheets.pdf_files(engines, progress)
            except EngineMissing as missing:
                warnings.append(str(missing))
            warnings += sheets.warnings
        written, notes = _publish(exam, files, state.tables)
        session.remember_tables()
    results = tuple(map(_result, state.examined))
    return Graded(results, tuple(written), (*warnings, *notes), book.advice, _sources(state))


def _sources(state: State) -> tuple[str, ...]:
    pages = sum(len(each.script.pages) for each in state.examined)
    scans = [f"{pages} scanned page(s)"] if pages else []
    return (*scans, *(readable(str(table)) for table in state.tables))


def _nothing_to_grade(state: State, directory: Path) -> QuizError:
    if state.tables:
        place, cause = Place(", ".join(map(str, state.tables))), "no row can be graded."
    elif state.pages:
        place, cause = (
            Place(str(directory)),
            f'no scanned page can be graded. Run: dipolequiz review "{directory}"',
        )
    else:
        place = Place(str(directory))
        cause = "there is nothing to grade. Name a table of answers after the folder, or run dipolequiz scan first."
    return place.error("\n".join([cause, *state.warnings]))


def _for_the_instructor(state: State, scale: Scale) -> dict[str, bytes]:
    issued, language = state.issued, state.theme.language
    papers = [each.paper for each in state.examined]
    review = review_rows(papers, language)
    report = analyse(papers, issued)
    return {
        "grades.xlsx": grades_workbook(papers, issued, scale, language),
        "review.csv": csv_bytes(review),
        "report.html": state.theme.html("report.html.j2", {}, exam=issued, report=report, review=review),
    }


def _left_to_do(state: State, folder: Path, directory: Path) -> list[str]:
    papers = [each.paper for each in state.examined]
    parts = [marked for paper in papers for marked in paper.parts.values() if not marked.void]
    review = f'dipolequiz review "{directory}"'
    warnings = []
    if unreadable := [marked for marked in parts if marked.mark.verdict == "unreadable"]:
        warnings.append(
            f"{len(unreadable)} unreadable answer(s) earn nothing yet. See {folder / 'review.csv'}, or run: {review}"
        )
    if incomplete := [_name(paper) for paper in papers if not paper.is_complete]:
        warnings.append(
            f"{len(incomplete)} paper(s) are incomplete, and have no row in {GRADES}: {_listed(incomplete)}. "
            f"Run: {review}"
        )
    troubles = {
        "place": "could not be read, and are not graded",
        "owner": "bear no printed name, and are credited to nobody yet",
        "choose": "repeat one another, and are not marked yet",
    }
    for need, trouble in troubles.items():
        if pages := [each.page.source for each in state.pages if each.need == need]:
            warnings.append(f"{len(pages)} page(s) {trouble}: {_listed(pages)}. Run: {review}")
    if foreign := [each.page.source for each in state.pages if each.page.status == "foreign"]:
        warnings.append(
            f"{len(foreign)} page(s) are of another exam, or of this one before it was replaced: {_listed(foreign)}."
        )
    if absent := sorted({sheet.variant for sheet in state.missing}):
        warnings.append(f"no answers have come in for variant(s) {_listed(list(map(str, absent)))}.")
    return warnings


def _name(paper: Paper) -> str:
    student = paper.response.student
    return student.name if student and student.name else f"variant {paper.response.variant.variant}"


def _listed(names: Sequence[str]) -> str:
    return shorten("; ".join(names), 300)


def _publish(exam: OpenExam, files: dict[str, bytes], tables: Sequence[Path]) -> tuple[list[Path], list[str]]:
    """Write the results, and lose neither a table of answers nor the marks from another table."""
    folder = exam.instructor
    if not (folder / REGRADE).exists():
        files[REGRADE] = (TEMPLATES / "starter" / REGRADE).read_bytes()
    existing = [folder / name for name in {*files, UNMATCHED} if (folder / name).exists()]
    for table in tables:
        if any(path.samefile(table) for path in existing):
            raise Place(str(table)).error("grading writes a file of this name. Rename your table of answers.")
    warnings = _keep_earlier_marks(folder, files)
    stale = [path for pattern in _EARLIER_RESULTS for path in folder.glob(pattern)]
    written, notes = exam.publish(files, stale, "they came from an earlier grading")
    return written, warnings + notes


def _keep_earlier_marks(folder: Path, files: dict[str, bytes]) -> list[str]:
    """Adds to `files` a copy of each earlier table of grades that has a student whom this run has not."""
    graded_now = students_in(files[GRADES]) | students_in(files.get(UNMATCHED, b""))
    warnings = []
    for path in (folder / GRADES, folder / UNMATCHED):
        earlier = path.read_bytes() if path.is_file() else b""
        if lost := students_in(earlier) - graded_now:
            kept = unused_name(folder, path.stem + "-earlier-{}.csv")
            files[kept] = earlier
            warnings.append(
                f"{len(lost)} student(s) of the last run have no grade in this one. Their marks are kept in "
                f"{folder / kept}. To grade everybody together, name all the tables in one command."
            )
    return warnings


def _result(examined: MarkedSubmission) -> dict[str, Any]:
    paper, pages = examined.paper, examined.script.pages
    response, student = paper.response, paper.response.student
    return {
        "variant": response.variant.variant,
        "row": response.row,
        "source": pages[0].source if pages else readable(str(response.source)),
        "student": student and {"id": student.id, "name": student.name},
        "score": paper.score,
        "max": paper.maximum,
        "complete": paper.is_complete,
        "parts": {label: _part_result(marked) for label, marked in paper.parts.items()},
    }


def _part_result(marked: Marked) -> dict[str, Any]:
    result: dict[str, Any] = {"verdict": marked.mark.verdict, "credit": marked.mark.credit}
    if marked.mark.cause:
        result["cause"] = marked.mark.cause
    if marked.void:
        result["void"] = True
    return result
