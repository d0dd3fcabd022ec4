"""From scans and tables of answers to marks, feedback sheets and a class report."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.base.file_names import readable
from generator.base.messages import LANGUAGES, Message, Place, QuizError, listed, some_of, verbatim
from generator.base.progress import Progress
from generator.base.resources import TEMPLATES
from generator.base.spreadsheet import csv_bytes
from generator.grading.analysis import analyse
from generator.grading.attempts.comparison import Comparison, compare
from generator.grading.moodle_csv import GRADES, UNMATCHED, count_left_out, gradebook
from generator.grading.papers import Marked, Scale
from generator.grading.regrade import REGRADE
from generator.grading.workbook import grades_workbook, review_rows
from generator.record import Issued
from generator.scanning.stored_pages import variant_name
from generator.typeset.pdf.choose import EngineName, Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow.assignment.marks import FEEDBACK_ZIP, WORKSHEET, HandBack
from generator.workflow.assignment.stored import read_assignment
from generator.workflow.folder.opening import OpenExam, open_exam
from generator.workflow.folder.transaction import unused_name
from generator.workflow.grade.feedback import Feedback
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import ReviewSession, State

TO_REVIEW = "review.csv"
"""Its time is that of the last grading, so whatever was saved later is not in the marks."""
PAGES_WAIT = ".pages-wait"
"""An empty file, which is there if the last grading left a whole page for review. `review.csv` lists only answers."""

_EARLIER_RESULTS = (
    UNMATCHED,
    WORKSHEET,
    FEEDBACK_ZIP,
    "feedback.pdf",
    "feedback/[0-9]*.html",
    "feedback/[0-9]*.pdf",
)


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
    warning_messages: tuple[Message, ...] = ()
    advice_message: Message | None = None
    source_messages: tuple[Message, ...] = ()
    """The three fields above, to be worded in any language."""
    worksheet: Path | None = None
    feedback_zip: Path | None = None
    """These two are to be uploaded, if the exam was built for an assignment in Moodle."""


def run(
    directory: Path,
    responses: Sequence[Path],
    progress: Progress,
    *,
    scale: str | float | None = None,
    feedback: bool = True,
    solutions: bool = False,
    templates: Path | None = None,
    pdf_engine: EngineName = "auto",
    workers: int = 1,
) -> Graded:
    """Mark all that was handed in, and write the results. A job that is cancelled writes nothing."""
    chosen_scale = Scale.parse(scale)
    with ExitStack() as stack:
        exam = stack.enter_context(open_exam(directory))
        engines = stack.enter_context(Engines(pdf_engine, workers, progress)) if feedback else None
        advance = progress.task(Message("grading.marking"), 2)
        session = ReviewSession(exam, responses, templates)
        state = session.state()
        if not state.examined:
            raise _nothing_to_grade(state, directory)
        advance()
        papers = [each.paper for each in state.counted]
        book = gradebook(papers, state.issued, chosen_scale, state.theme.language)
        comparisons = compare([each.paper for each in state.examined])
        files = book.files | _for_the_instructor(state, comparisons, chosen_scale)
        warnings = [*state.warnings, *book.warnings, *_about_hand_marks(comparisons)]
        warnings += _left_to_do(state, session.folder, directory)
        advance()
        own_files = {}
        if engines:
            sheets = Feedback(state, session.folder, chosen_scale, solutions)
            files |= sheets.html_files(progress)
            try:
                files |= sheets.pdf_files(engines, progress)
            except EngineMissing as missing:
                warnings.append(missing.message)
            warnings += sheets.warnings
            own_files = sheets.by_response(files)
        advice = book.advice
        # The marks of attempts belong to their quiz, even in a folder that also has an assignment.
        is_quiz = any(paper.response.attempt for paper in papers)
        if not is_quiz and (assignment := read_assignment(session.folder, state.issued)):
            hand_back = HandBack(assignment, state)
            files |= hand_back.files(chosen_scale, own_files)
            warnings += hand_back.warnings(Message("grading.review", folder=directory))
            advice = hand_back.advice(files, session.folder)
        progress.stop_if_cancelled()
        written, notes = _publish(exam, files, state.tables)
        session.remember_tables()
        with suppress(OSError):
            (session.folder / TO_REVIEW).touch()
        with suppress(OSError):
            if any(each.need for each in state.pages):
                (session.folder / PAGES_WAIT).touch()
            else:
                (session.folder / PAGES_WAIT).unlink(missing_ok=True)
    warnings += notes
    sources = _sources(state)
    return Graded(
        results=_results(state, comparisons),
        files=tuple(written),
        warnings=tuple(warning.worded("en", "cli") for warning in warnings),
        advice=str(advice or ""),
        sources=tuple(map(str, sources)),
        warning_messages=tuple(warnings),
        advice_message=advice,
        source_messages=sources,
        worksheet=session.folder / WORKSHEET if WORKSHEET in files else None,
        feedback_zip=session.folder / FEEDBACK_ZIP if FEEDBACK_ZIP in files else None,
    )


def _sources(state: State) -> tuple[Message, ...]:
    pages = sum(len(each.script.pages) for each in state.examined)
    scans = [Message("grading.scanned-pages", count=pages)] if pages else []
    return (*scans, *map(verbatim, state.tables))


def _nothing_to_grade(state: State, directory: Path) -> QuizError:
    place, cause = Place(str(directory)), Message("grading.nothing")
    if state.tables:
        place, cause = Place(", ".join(map(str, state.tables))), Message("grading.no-row")
    elif state.pages:
        cause = Message("grading.no-page", review=Message("grading.review", folder=directory))
    return place.error(verbatim(listed([cause, *state.warnings], "\n")))


def _for_the_instructor(state: State, comparisons: Sequence[Comparison], scale: Scale) -> dict[str, bytes]:
    issued, language = state.issued, state.theme.language
    papers = [each.paper for each in state.counted]
    review = review_rows([each.paper for each in state.examined], language)
    report = analyse(papers, issued)
    return {
        "grades.xlsx": grades_workbook(papers, comparisons, issued, scale, language),
        TO_REVIEW: csv_bytes(review),
        "report.html": state.theme.html(
            "report.html.j2", {}, exam=issued, report=report, review=review, comparisons=comparisons
        ),
    }


def _about_hand_marks(comparisons: Sequence[Comparison]) -> Iterator[Message]:
    if names := list(dict.fromkeys(each.paper.response.who for each in comparisons if each.lacks_hand_marks)):
        yield Message("attempts.hand-marks-unknown", names=some_of(names))


def _left_to_do(state: State, folder: Path, directory: Path) -> Iterator[Message]:
    review = Message("grading.review", folder=directory)
    unreadable = [(each.paper.response.who, each.paper.unreadable) for each in state.examined]
    if whose := [
        Message("grading.whose-parts", who=who, parts=listed(labels)) for who, labels in unreadable if labels
    ]:
        count = sum(len(labels) for _, labels in unreadable)
        yield Message(
            "grading.unreadable",
            count=count,
            whose=listed(whose, "; "),
            file=folder / TO_REVIEW,
            review=review,
        )
    if names := [each.paper.response.who for each in state.counted if not each.paper.is_complete]:
        yield Message("grading.incomplete", count=len(names), names=some_of(names), review=review)
    if pages := [each.page.source for each in state.pages if each.need == "place"]:
        yield Message("grading.unread-pages", count=len(pages), pages=some_of(pages), review=review)
    named = [each for each in state.pages if each.need == "owner" and each.page.named]
    if pages := [each.page.source for each in named if each.other_sender]:
        yield Message("assignment.other-senders", count=len(pages), pages=some_of(pages), review=review)
    if pages := [each.page.source for each in named if not each.other_sender]:
        yield Message("grading.renamed-pages", count=len(pages), pages=some_of(pages), review=review)
    if pages := [each.page.source for each in state.pages if each.need in ("variant", "poor", "ink")]:
        yield Message("grading.unseen-pages", count=len(pages), pages=some_of(pages), review=review)
    if names := [
        state.by_page[each.page.id].paper.response.who for each in state.pages if each.need == "empty"
    ]:
        yield Message("grading.empty-sheets", count=len(names), names=some_of(names), review=review)
    if pages := [each.page.source for each in state.pages if each.need == "owner" and not each.page.named]:
        yield Message("grading.nameless-pages", count=len(pages), pages=some_of(pages), review=review)
    if pages := [each.page.source for each in state.pages if each.need == "choose"]:
        yield Message("grading.repeated-pages", count=len(pages), pages=some_of(pages), review=review)
    if pages := [each.page.source for each in state.pages if each.page.status == "foreign"]:
        yield Message("grading.foreign-pages", count=len(pages), pages=some_of(pages))
    if absent := sorted({sheet.variant for sheet in state.missing}):
        variants = listed((variant_name(state.issued, variant) for variant in absent), "; ", most=60)
        yield Message("grading.absent", count=len(absent), variants=variants)


def regrade_starter(issued: Issued) -> Path:
    return TEMPLATES / "starter" / (issued.language if issued.language in LANGUAGES else "en") / REGRADE


def _publish(
    exam: OpenExam, files: dict[str, bytes], tables: Sequence[Path]
) -> tuple[list[Path], list[Message]]:
    """Write the results, and lose neither a table of answers nor the marks from another table."""
    folder = exam.instructor
    if not (folder / REGRADE).exists():
        files[REGRADE] = regrade_starter(exam.issued).read_bytes()
    existing = [folder / name for name in {*files, UNMATCHED} if (folder / name).exists()]
    for table in tables:
        if any(path.samefile(table) for path in existing):
            raise Place(str(table)).error(Message("grading.name-taken"))
    warnings = _keep_earlier_marks(folder, files)
    stale = [path for pattern in _EARLIER_RESULTS for path in folder.glob(pattern)]
    written, notes = exam.publish(files, stale, Message("grading.from-earlier"))
    return written, warnings + notes


def _keep_earlier_marks(folder: Path, files: dict[str, bytes]) -> list[Message]:
    """Adds to `files` a copy of each earlier table of grades that has a student whom this run has not."""
    graded_now = [files[GRADES], files.get(UNMATCHED, b"")]
    warnings = []
    for path in (folder / GRADES, folder / UNMATCHED):
        earlier = path.read_bytes() if path.is_file() else b""
        if lost := count_left_out(earlier, graded_now):
            kept = unused_name(folder, path.stem + "-earlier-{}.csv")
            files[kept] = earlier
            warnings.append(Message("grading.left-out", count=lost, file=folder / kept))
    return warnings


def _results(state: State, comparisons: Sequence[Comparison]) -> tuple[dict[str, Any], ...]:
    """One for each student. That of an attempt also says how all the student's attempts compare with Moodle."""
    attempts: dict[Hashable, list[dict[str, Any]]] = {}
    for comparison in comparisons:
        attempts.setdefault(comparison.attempt.account, []).append(_attempt_result(comparison))
    results = []
    for each in state.counted:
        results.append(_result(each))
        if attempt := each.paper.response.attempt:
            results[-1]["attempts"] = attempts[attempt.account]
    return tuple(results)


def _attempt_result(comparison: Comparison) -> dict[str, Any]:
    paper = comparison.paper
    return {
        "row": paper.response.row,
        "counts": comparison.counts,
        "score": paper.score,
        "complete": paper.is_complete,
        "moodle": comparison.attempt.grade,
        "differences": [{"part": each.label, "reason": each.reason} for each in comparison.differences],
    }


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
