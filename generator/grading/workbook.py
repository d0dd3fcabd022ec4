"""The marks as the instructor reads them: a workbook, and the list of answers to review."""

from collections.abc import Sequence

from generator.base.language import Language
from generator.base.spreadsheet import Cell, Sheet, workbook_bytes
from generator.grading.attempts.comparison import Comparison, comparison_rows
from generator.grading.attendance import RegisterLine, register
from generator.grading.papers import Marked, Paper, Scale, is_open
from generator.record import Issued
from generator.record.issued import sorted_labels
from generator.typeset.answers import key_text

_WHO = ("variant", "id", "name")
"""The columns that every table starts with."""


def review_rows(papers: Sequence[Paper], language: Language) -> list[list[Cell]]:
    """The answers that are unreadable or wait for the instructor, under a header."""
    rows = [_header(language, "row", "part", "typed", "cause", "key")]
    for paper in papers:
        for label, marked in paper.parts.items():
            if marked.mark.verdict in ("unreadable", "pending") and not marked.void:
                cause, key = _cause(marked, language), key_text(marked.part, language)
                rows.append([*_who(paper), paper.response.row, label, marked.typed, cause, key])
    return rows


def _cause(marked: Marked, language: Language) -> str:
    if marked.mark.verdict == "unreadable":
        return marked.mark.explanation(language)
    if marked.doubt:
        return language.text(f"attempts.doubt_{marked.doubt}")
    return language.text("grading.to_mark" if is_open(marked.part) else "grading.to_see")


def grades_workbook(
    papers: Sequence[Paper],
    comparisons: Sequence[Comparison],
    issued: Issued,
    scale: Scale,
    language: Language,
) -> bytes:
    """`papers` has one for each student, and `comparisons` one for each attempt in Moodle."""
    labels = sorted_labels(label for paper in papers for label in paper.parts)
    if not all(paper.response.attempt for paper in papers):
        labels = sorted_labels([*labels, *issued.labels])
    outdone = [each.paper for each in comparisons if not each.counts]
    lines = register(papers, issued)
    tables = {
        "marks": _with_groups(_marks(lines, labels, scale, language), lines, language),
        "verdicts": _with_groups(_verdicts(lines, labels, language), lines, language),
        "review": review_rows([*papers, *outdone], language),
    }
    sheets = {
        language.text(f"grading.{name}"): Sheet(rows, frozen_columns=len(_WHO))
        for name, rows in tables.items()
    }
    if comparisons:
        sheets["Moodle"] = Sheet(comparison_rows(comparisons, language))
    return workbook_bytes(sheets)


def _with_groups(
    rows: list[list[Cell]], lines: Sequence[RegisterLine], language: Language
) -> list[list[Cell]]:
    """The table with a column of groups after the names, if any student has a group."""
    groups = [line.student.group for line in lines]
    if any(groups):
        for row, cell in zip(rows, [language.text("sheet.group"), *groups], strict=True):
            row.insert(len(_WHO), cell)
    return rows


def _marks(
    lines: Sequence[RegisterLine], labels: list[str], scale: Scale, language: Language
) -> list[list[Cell]]:
    totals = ["score", "max", "percent"]
    if scale.top is not None:
        totals.append("grade")
    if scale.ects:
        totals.append("letter")
    rows = [[*_header(language, *totals), *labels]]
    for line in lines:
        cells: list[Cell] = [None] * (len(totals) + len(labels))
        if line.paper and not line.paper.is_empty:
            figures = _totals(line.paper, scale, language)
            cells = [figures.get(name) for name in totals]
            cells += [_points(line.paper.parts.get(label)) for label in labels]
        elif line.is_absent:
            cells[0] = language.text("grading.absent")
        rows.append([line.variant, line.student.id, line.student.name, *cells])
    return rows


def _totals(paper: Paper, scale: Scale, language: Language) -> dict[str, Cell]:
    """The totals by name. An incomplete paper has none that could be taken for its mark."""
    if not paper.is_complete:
        return {"score": language.text("grading.incomplete"), "max": round(paper.maximum, 4)}
    return {
        "score": round(paper.score, 4),
        "max": round(paper.maximum, 4),
        "percent": round(100 * paper.share, 1),
        "grade": scale.grade(paper),
        "letter": scale.letter(paper),
    }


def _points(marked: Marked | None) -> Cell:
    """The points of one part. `marked` is None for a label that this variant does not have."""
    if marked is None or marked.void or marked.is_pending:
        return None
    return round(marked.earned, 4)


def _verdicts(lines: Sequence[RegisterLine], labels: list[str], language: Language) -> list[list[Cell]]:
    rows = [[*_header(language), *labels]]
    for line in lines:
        parts = line.paper.parts if line.paper else {}
        verdicts = [_verdict(parts.get(label), language) for label in labels]
        rows.append([line.variant, line.student.id, line.student.name, *verdicts])
    return rows


def _verdict(marked: Marked | None, language: Language) -> Cell:
    if marked is None:
        return None
    word = "void" if marked.void else marked.mark.verdict
    return language.text(f"grading.{word}")


def _who(paper: Paper) -> list[Cell]:
    return [paper.response.variant.variant, paper.student.id, paper.student.name]


def _header(language: Language, *keys: str) -> list[Cell]:
    return [language.text(f"grading.{key}") for key in (*_WHO, *keys)]
