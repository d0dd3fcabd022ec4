"""The stored pages, seen against the record as it is now: which count, which are missing and which came twice."""

import re
from dataclasses import dataclass
from pathlib import Path

from generator.base.messages import Message, verbatim
from generator.record import Issued
from generator.record.answer_sheets import AnswerSheet
from generator.scanning.store import Page, stored_pages


@dataclass(frozen=True)
class StoredPages:
    pages: tuple[Page, ...]
    """In the order of scanning."""
    missing: tuple[AnswerSheet, ...]
    """The leaves that hold a part which no page shows."""
    repeated: tuple[tuple[Page, ...], ...]
    """Different pictures of one variant's leaf: a page that was scanned again, or students who share a variant."""


def source_name(source: str) -> Message:
    """Word a page's stored `source`, which is a file with or without the number of a page in it."""
    numbered = re.fullmatch(r"(.*), page ([0-9]+)", source)
    return Message("scan.page-of-file", file=numbered[1], page=numbered[2]) if numbered else verbatim(source)


def variant_name(issued: Issued, variant: int) -> str:
    """A variant's number, with its student if it has one."""
    student = issued.variants[variant - 1].student
    return f"{variant} ({student.name})" if student else str(variant)


def known_sheets(issued: Issued) -> tuple[AnswerSheet, ...]:
    """Every sheet that a student may hold."""
    return (*issued.answer_sheets, *issued.earlier_answer_sheets)


def read_stored_pages(folder: Path, issued: Issued) -> StoredPages:
    """Load the pages beside `issued.json`. One that was read before the exam was replaced comes back as foreign."""
    editions = {sheet.edition for sheet in known_sheets(issued)}
    pages = [
        _as_foreign(page) if page.variant and page.edition not in editions else page
        for page in stored_pages(folder)
    ]
    by_leaf: dict[tuple[int | None, int | None], list[Page]] = {}
    shown = set()
    for page in pages:
        if page.status == "read":
            by_leaf.setdefault((page.variant, page.leaf), []).append(page)
            shown |= {(page.variant, reading.label) for reading in page.readings}
    missing = [
        sheet
        for sheet in issued.answer_sheets
        if any((sheet.variant, label) not in shown for label in sheet.labels)
    ]
    repeated = [tuple(group) for group in by_leaf.values() if len(group) > 1]
    return StoredPages(tuple(pages), tuple(missing), tuple(repeated))


def _as_foreign(page: Page) -> Page:
    return page.model_copy(update={"status": "foreign", "variant": None, "leaf": None, "readings": ()})
