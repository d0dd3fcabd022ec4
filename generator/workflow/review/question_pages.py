"""Gives each submission the scanned question pages of the variant that it answers. No mark depends on them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from generator.base.messages import Message, listed
from generator.record import Issued
from generator.scanning.store import Page
from generator.scanning.stored_pages import variant_name
from generator.workflow.review.submissions import SortedPage, Submission


def with_question_pages(submissions: Sequence[Submission], pages: Sequence[SortedPage]) -> list[Submission]:
    """Where students share a variant, each gets the pages that lay beside their sheet, and those beside none."""
    counted = [each.page for each in pages if not each.ruling.is_aside]
    runs = list(_runs([page for page in counted if page.status in ("read", "questions")]))
    takers = Counter(each.response.variant.variant for each in submissions)
    result = []
    for submission in submissions:
        variant = submission.response.variant.variant
        is_shared = takers[variant] > 1
        own_runs = [
            run
            for run in runs
            if run[0].variant == variant and not (is_shared and _is_anothers(run, submission))
        ]
        found = [page for run in own_runs for page in run if page.status == "questions"]
        found.sort(key=lambda page: (page.number is None, page.number or 0, -page.batch))
        result.append(replace(submission, question_pages=tuple(found), is_variant_shared=is_shared))
    return result


def pages_without_a_sheet(
    submissions: Sequence[Submission], pages: Sequence[SortedPage], issued: Issued
) -> list[Message]:
    """A warning about students who may have answered on their question pages and kept the answer sheet."""
    asked = {
        each.page.variant for each in pages if each.page.status == "questions" and not each.ruling.is_aside
    }
    answered = {each.page.variant for each in pages if each.page.status != "questions"}
    answered |= {each.response.variant.variant for each in submissions if each.has_work}
    names = [variant_name(issued, variant) for variant in sorted(filter(None, asked - answered))]
    return [Message("review.no-answer-sheet", variants=listed(names, "; "))] if names else []


def _runs(pages: Sequence[Page]) -> Iterator[list[Page]]:
    """Cut a pile into what single students handed in: pages of one variant in a row, with none of them twice."""
    run: list[Page] = []
    for page in pages:
        if run and not all(_may_lie_together(page, other) for other in run):
            yield run
            run = []
        run.append(page)
    if run:
        yield run


def _may_lie_together(one: Page, other: Page) -> bool:
    is_same_page = (one.leaf, one.number) == (other.leaf, other.number) != (None, None)
    return (one.batch, one.variant) == (other.batch, other.variant) and not is_same_page


def _is_anothers(run: Sequence[Page], submission: Submission) -> bool:
    sheets = {page.id for page in run if page.status == "read"}
    return bool(sheets) and sheets.isdisjoint(page.id for page in submission.pages)
