"""What the instructor must see or decide on a submission's whole pages, before its paper is complete."""

from collections.abc import Collection, Mapping
from math import fsum

from generator.base.language import Language
from generator.grading.marking import mark_answers
from generator.record import Issued, Variant
from generator.scanning.store import Page
from generator.workflow.review.submissions import PageNeed, SortedPage, Submission


def page_needs(
    submission: Submission, settled: Mapping[str, str], issued: Issued, language: Language
) -> dict[str, PageNeed]:
    """By the page's id. `settled` holds the texts that the instructor has decided, by label."""
    needs = {each.page.id: need for each in submission.sheets if (need := _need(each, issued))}
    if _is_empty_and_unseen(submission, settled.keys()):
        return {submission.pages[0].id: "empty"}
    if _fits_own_variant_better(submission, settled, issued, language):
        return needs | {submission.pages[0].id: "variant"}
    return needs


def scores_by_variant(
    submission: Submission, settled: Mapping[str, str], issued: Issued, language: Language
) -> dict[int, float]:
    """The points that the answers earn in the variant that marks them, and in the one given to their student."""
    numbers = filter(None, (submission.response.variant.variant, submission.seat))
    read = {reading.label: reading.text for page in submission.pages for reading in page.readings}
    return {
        number: _score(issued.variants[number - 1], read | dict(settled), issued, language)
        for number in numbers
    }


def _need(each: SortedPage, issued: Issued) -> PageNeed | None:
    if each.need == "owner" and each.page.named:
        return "owner"
    if each.ruling.is_seen:
        return None
    if each.page.poor:
        return "poor"
    return "ink" if _has_ink_below_the_name(each.page, issued) else None


def _has_ink_below_the_name(page: Page, issued: Issued) -> bool:
    """Ink in the heading is seen when the instructor says whose the sheet is."""
    sheet = issued.answer_sheets[0]
    heading = sheet.heading.bottom / sheet.size[1] if page.is_name_changed else 0
    return any(top + height / 2 >= heading for _, top, _, height in page.stray_ink)


def _is_empty_and_unseen(submission: Submission, settled: Collection[str]) -> bool:
    """A poor scan may only look empty, and is reported as what it is."""
    if not submission.has_empty_sheets or any(each.page.poor for each in submission.sheets):
        return False
    is_settled = all(reading.label in settled for page in submission.pages for reading in page.readings)
    return not is_settled and not all(each.ruling.is_seen for each in submission.sheets)


def _fits_own_variant_better(
    submission: Submission, settled: Mapping[str, str], issued: Issued, language: Language
) -> bool:
    """Whether a student seems to have answered their own questions on somebody else's sheet."""
    is_decided = any(each.ruling.solved for each in submission.sheets)
    if is_decided or not submission.pages or submission.seat in (None, submission.response.variant.variant):
        return False
    printed, own = scores_by_variant(submission, settled, issued, language).values()
    return own > printed


def _score(variant: Variant, texts: Mapping[str, str], issued: Issued, language: Language) -> float:
    typed = {part.label: texts.get(part.label, "") for part in variant.parts}
    marks = mark_answers(variant.questions, typed, language, issued.follow_through)
    return fsum(part.points * marks[part.label].credit for part in variant.parts)
