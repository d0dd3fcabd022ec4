"""From a table of answers to marks, feedback sheets and a class report."""

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.base.errors import Place
from generator.base.progress import Progress
from generator.base.resources import TEMPLATES
from generator.base.spreadsheet import csv_bytes
from generator.exports.names import personal_name
from generator.grading.analysis import analyse
from generator.grading.gradebook import grades_csv, students_in
from generator.grading.papers import Marked, Paper, Scale, mark_paper
from generator.grading.regrade import read_regrade
from generator.grading.workbook import grades_workbook, review_rows
from generator.people.responses import read_responses
from generator.record import Issued, read_issued
from generator.typeset.pages import Theme, make_theme
from generator.typeset.pdf.choose import EngineName, Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow.artifacts import RECORD
from generator.workflow.folder import publish, removal_warnings, unused_name

_REGRADE = "regrade.yaml"
_EARLIER_FEEDBACK = ("feedback.pdf", "feedback/[0-9]*.html", "feedback/[0-9]*.pdf")


@dataclass(frozen=True)
class Graded:
    results: tuple[Mapping[str, Any], ...]
    """One for each row, as `grade --json` prints it."""
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def run(
    directory: Path,
    responses: Path,
    progress: Progress,
    *,
    scale: str | float | None = None,
    feedback: bool = True,
    templates: Path | None = None,
    pdf_engine: EngineName = "auto",
    workers: int = 1,
) -> Graded:
    record = _find_record(directory)
    folder = record.parent
    chosen_scale = Scale.parse(scale)
    with ExitStack() as stack:
        engines = stack.enter_context(Engines(pdf_engine, workers, progress.tell)) if feedback else None
        issued = read_issued(record)
        theme = make_theme(issued.language, templates)
        rows, warnings = read_responses(responses, issued)
        if not rows:
            raise Place(str(responses)).error("no row can be graded.\n" + "\n".join(warnings))
        regrade, unused = read_regrade(folder / _REGRADE, issued, rows)
        papers = [mark_paper(row, issued, regrade, theme.language) for row in rows]
        review = review_rows(papers, theme.language)
        files = {
            "grades.xlsx": grades_workbook(papers, issued, chosen_scale, theme.language),
            "grades.csv": grades_csv(papers, issued, chosen_scale),
            "review.csv": csv_bytes(review),
            "report.html": theme.html(
                "report.html.j2", {}, exam=issued, report=analyse(papers, issued), review=review
            ),
        }
        warnings += unused
        if len(review) > 1:
            warnings.append(
                f"{len(review) - 1} unreadable answer(s) earn nothing yet. See {folder / 'review.csv'}."
            )
        if engines:
            handed_in = {_file_name(paper): paper for paper in papers if not paper.is_empty}
            for name, paper in handed_in.items():
                files[f"{name}.html"] = theme.html(
                    "feedback.html.j2", issued.images, exam=issued, papers=[paper], scale=chosen_scale
                )
            try:
                files |= _feedback_pdfs(handed_in, issued, chosen_scale, theme, engines, progress)
            except EngineMissing as missing:
                warnings.append(str(missing))
    written, notes = _publish(folder, files, responses)
    return Graded(tuple(map(_result, papers)), tuple(written), (*warnings, *notes))


def _find_record(directory: Path) -> Path:
    """The folder that build wrote will do, and so will its `instructor` folder."""
    for path in (directory / RECORD, directory / "issued.json"):
        if path.is_file():
            return path
    usual = Path("output", directory.stem)
    guess = f", such as {usual}" if (usual / RECORD).is_file() else ""
    raise Place(str(directory)).error(f"there is no {RECORD} here. Give the folder that build wrote{guess}.")


def _publish(folder: Path, files: dict[str, bytes], responses: Path) -> tuple[list[Path], list[str]]:
    """Write the results, and lose neither the table of answers nor the marks from another table."""
    warnings = []
    if not (folder / _REGRADE).exists():
        files[_REGRADE] = (TEMPLATES / "starter" / _REGRADE).read_bytes()
    if any((folder / name).exists() and (folder / name).samefile(responses) for name in files):
        raise Place(str(responses)).error("grading writes a file of this name. Rename your table of answers.")
    earlier = folder / "grades.csv"
    graded_earlier = students_in(earlier.read_bytes()) if earlier.is_file() else set()
    lost = graded_earlier - students_in(files["grades.csv"])
    if lost:
        kept = unused_name(folder, "grades-earlier-{}.csv")
        files[kept] = earlier.read_bytes()
        warnings.append(
            f"{len(lost)} student(s) of the last run are not in this table. Their marks are kept in {folder / kept}. "
            "To grade everybody together, put all the rows into one table."
        )
    stale = [path for pattern in _EARLIER_FEEDBACK for path in folder.glob(pattern)]
    warnings += removal_warnings(folder, files, stale, "they came from an earlier grading")
    return publish(folder, files, stale), warnings


def _file_name(paper: Paper) -> str:
    response = paper.response
    return f"feedback/{personal_name(response.variant.variant, response.student)}-row{response.row}"


def _feedback_pdfs(
    papers: dict[str, Paper], issued: Issued, scale: Scale, theme: Theme, engines: Engines, progress: Progress
) -> dict[str, bytes]:
    """A file for each student, and one of them all to print."""
    from generator.typeset.pdf.book import Booklet
    from generator.typeset.pdf.printer import Printer

    if not papers:
        return {}
    printer = Printer(engines, theme, issued.images, progress)
    sheets = printer.lay_out(
        "Feedback", "feedback.html.j2", "papers", list(papers.values()), exam=issued, scale=scale
    )
    printer.finish()
    booklets = [
        Booklet(theme.language.text("sheet.variant", number=paper.response.variant.variant), leaves)
        for paper, leaves in zip(papers.values(), sheets, strict=True)
    ]
    singles = {
        f"{name}.pdf": printer.bind([booklet], issued.title)
        for name, booklet in zip(papers, booklets, strict=True)
    }
    return singles | {"feedback.pdf": printer.bind(booklets, issued.title, duplex=True)}


def _result(paper: Paper) -> dict[str, Any]:
    student = paper.response.student
    return {
        "variant": paper.response.variant.variant,
        "row": paper.response.row,
        "student": student and {"id": student.id, "name": student.name},
        "score": paper.score,
        "max": paper.maximum,
        "parts": {label: _part_result(marked) for label, marked in paper.parts.items()},
    }


def _part_result(marked: Marked) -> dict[str, Any]:
    result: dict[str, Any] = {"verdict": marked.mark.verdict, "credit": marked.mark.credit}
    if marked.mark.cause:
        result["cause"] = marked.mark.cause
    if marked.void:
        result["void"] = True
    return result
