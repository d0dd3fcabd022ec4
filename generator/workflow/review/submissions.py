"""Sorts scanned pages into submissions: one for each student, as a table has a row for each."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from generator.base.messages import Message
from generator.grading.decisions import PageDecision, Placement
from generator.people.identity.directory import Directory
from generator.people.identity.owners import Owners
from generator.people.responses.rows import Response
from generator.people.tables import Source
from generator.record import Issued, Student
from generator.scanning.store import Page

PageNeed = Literal["place", "owner", "choose"]
"""The instructor is to say which sheet a page is, whose it is, or which of several counts."""


@dataclass(frozen=True)
class Submission:
    """One student's work as it came in: a row of a table, or scanned pages."""

    response: Response
    pages: tuple[Page, ...] = ()
    is_disputed: bool = False
    """Its pages compete with each other or with others, so nothing of it is marked yet."""

    @property
    def has_work(self) -> bool:
        return bool(self.pages) or not self.response.is_blank

    @property
    def origin(self) -> str | Message:
        if self.pages:
            return self.pages[0].source
        return Message("grading.table-row", table=str(self.response.source), row=self.response.row)


class SortedPage(NamedTuple):
    page: Page
    ruling: PageDecision
    owner: Student | None = None
    need: PageNeed | None = None
    rivals: tuple[Page, ...] = ()
    """The pages that cannot count if this one does."""


def placement_of(page: Page) -> Placement | None:
    if page.variant is None or page.leaf is None:
        return None
    return Placement(edition=page.edition, variant=page.variant, leaf=page.leaf, corners=page.corners)


def sort_pages(
    pages: Sequence[Page], rulings: Mapping[str, PageDecision], issued: Issued
) -> tuple[list[Submission], list[SortedPage]]:
    """The submissions by variant, and every page, in the order of scanning, with what it still needs."""
    roster = Directory.of(issued)
    sorted_pages = {page.id: _alone(page, rulings.get(page.id, PageDecision()), roster) for page in pages}
    owners = Owners(roster)
    groups: dict[Hashable, list[SortedPage]] = {}
    for each in sorted_pages.values():
        if each.page.status == "read" and not each.ruling.is_aside:
            variant = each.page.variant or 0
            groups.setdefault(owners.key(each.owner, variant) if each.owner else variant, []).append(each)
    submissions = []
    for group in groups.values():
        compared = [_among(each, group) for each in group]
        sorted_pages |= {each.page.id: each for each in compared}
        owner, is_disputed = group[0].owner, any(each.rivals for each in compared)
        own_pages = [each.page for each in group]
        if is_disputed and not owner:
            submissions += [_submission([page], None, issued, is_disputed) for page in own_pages]
        else:
            submissions.append(_submission(own_pages, owner, issued, is_disputed))
    submissions.sort(key=lambda each: each.response.variant.variant or 0)
    return submissions, list(sorted_pages.values())


def _alone(page: Page, ruling: PageDecision, roster: Directory) -> SortedPage:
    """What a page needs, whatever the other pages are."""
    if page.status == "read" and page.by_hand and ruling.placement != placement_of(page):
        # The decision that placed it has been taken back.
        page = page.model_copy(update={"status": "unreadable", "readings": ()})
    if ruling.is_aside or page.status in ("foreign", "blank"):
        return SortedPage(page, ruling)
    if page.status == "unreadable" or page.variant is None:
        return SortedPage(page, ruling, need="place")
    if ruling.is_owner_given:
        # The roster may have been corrected since the decision.
        entries = roster.entries_of(ruling.owner) if ruling.owner else set()
        return SortedPage(page, ruling, roster.students[min(entries)] if entries else ruling.owner)
    if page.named:
        return SortedPage(page, ruling, roster.students.get(page.variant))
    return SortedPage(page, ruling, need="owner")


def _among(one: SortedPage, group: Sequence[SortedPage]) -> SortedPage:
    """The page with its rivals in the group: a student has one variant, and one of each of its pages."""
    page = one.page
    others = [other for other in group if other is not one]
    rivals = [other for other in others if other.page.variant != page.variant or other.page.leaf == page.leaf]
    # A sheet that nobody has named yet may well be somebody else's, so names come first.
    is_choice = any(rival.need != "owner" for rival in rivals)
    need = one.need or ("choose" if is_choice else None)
    return one._replace(need=need, rivals=tuple(rival.page for rival in rivals))


def _submission(
    pages: Sequence[Page], owner: Student | None, issued: Issued, is_disputed: bool
) -> Submission:
    first = pages[0]
    assert first.variant
    variant = issued.variants[first.variant - 1]
    read = {} if is_disputed else {each.label: each.text for page in pages for each in page.readings}
    answers = {part.label: read.get(part.label, "") for part in variant.parts}
    # Two runs of `scan` may bring files of one name, so the run is part of the source.
    source = Source(first.source, f"scan {first.batch}")
    return Submission(Response(first.position, variant, owner, answers, source), tuple(pages), is_disputed)
