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
from generator.workflow.assignment.senders import Senders

PageNeed = Literal[
    "place",  # Which sheet is it?
    "owner",  # Whose is it?
    "choose",  # Which of several counts?
    "variant",  # Which variant did its student solve?
    "poor",  # It is a poor scan.
    "empty",  # It holds no answer.
    "ink",  # It has ink that no reading explains.
]
"""What the instructor is asked about a page, in the order of asking."""


class SortedPage(NamedTuple):
    page: Page
    ruling: PageDecision
    owner: Student | None = None
    need: PageNeed | None = None
    rivals: tuple[Page, ...] = ()
    """The pages that cannot count if this one does."""
    other_sender: str = ""
    """Who sent it through Moodle, if that may not be the student of its variant."""


@dataclass(frozen=True)
class Submission:
    """One student's work as it came in: a row of a table, or scanned pages."""

    response: Response
    sheets: tuple[SortedPage, ...] = ()
    is_disputed: bool = False
    """Its pages compete with each other or with others, so nothing of it is marked yet."""
    seat: int | None = None
    """The variant that the roster gives its student."""
    question_pages: tuple[Page, ...] = ()
    is_variant_shared: bool = False
    """Whether another submission has the same variant, so that the question pages may be that student's."""

    @property
    def pages(self) -> tuple[Page, ...]:
        """Its answer sheets."""
        return tuple(each.page for each in self.sheets)

    @property
    def has_empty_sheets(self) -> bool:
        """Whether it has sheets, and nothing stands in their fields."""
        readings = [reading for page in self.pages for reading in page.readings]
        return bool(readings) and all(not each.text and set(each.doubts) <= {"outside"} for each in readings)

    @property
    def has_work(self) -> bool:
        return bool(self.pages) or not self.response.is_blank

    @property
    def origin(self) -> str | Message:
        if self.pages:
            return self.pages[0].source
        return Message("grading.table-row", table=str(self.response.source), row=self.response.row)


def placement_of(page: Page) -> Placement | None:
    if page.variant is None or page.leaf is None:
        return None
    return Placement(edition=page.edition, variant=page.variant, leaf=page.leaf, corners=page.corners)


def sort_pages(
    pages: Sequence[Page], rulings: Mapping[str, PageDecision], issued: Issued, senders: Senders
) -> tuple[list[Submission], list[SortedPage]]:
    """The submissions by variant, and every page, in the order of scanning, with what it still needs."""
    roster = Directory.of(issued)
    alone = [_alone(page, rulings.get(page.id, PageDecision()), roster, issued) for page in pages]
    alone = [_with_sender(each, senders) for each in alone]
    sorted_pages = {each.page.id: _with_other_leaves(each, alone) for each in alone}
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
        if is_disputed and not owner:
            submissions += [_submission([each], roster, issued, is_disputed) for each in group]
        else:
            submissions.append(_submission(group, roster, issued, is_disputed))
    submissions.sort(key=lambda each: each.response.variant.variant or 0)
    return submissions, list(sorted_pages.values())


def _alone(page: Page, ruling: PageDecision, roster: Directory, issued: Issued) -> SortedPage:
    """What a page needs, whatever the other pages are."""
    if page.status == "read" and page.by_hand and ruling.placement != placement_of(page):
        # The decision that placed it has been taken back.
        page = page.model_copy(update={"status": "unreadable", "readings": ()})
    if page.status in ("unreadable", "blank") and 0 < (ruling.working_for or 0) <= len(issued.variants):
        as_working = {"status": "questions", "variant": ruling.working_for, "leaf": None, "by_hand": True}
        page = page.model_copy(update=as_working)
    if ruling.is_aside or page.status in ("foreign", "blank", "questions"):
        return SortedPage(page, ruling)
    if page.status == "unreadable" or page.variant is None:
        return SortedPage(page, ruling, need="place")
    if ruling.is_owner_given:
        # The roster may have been corrected since the decision.
        entries = roster.entries_of(ruling.owner) if ruling.owner else set()
        return SortedPage(page, ruling, roster.students[min(entries)] if entries else ruling.owner)
    if page.named and not page.is_name_changed:
        return SortedPage(page, ruling, roster.students.get(page.variant))
    return SortedPage(page, ruling, need="owner")


def _with_sender(one: SortedPage, senders: Senders) -> SortedPage:
    """The printed name is not believed if somebody else sent the page."""
    one = one._replace(other_sender=senders.other_sender(one.page))
    if one.other_sender and one.owner and not one.ruling.is_owner_given:
        return one._replace(owner=None, need="owner")
    return one


def _with_other_leaves(one: SortedPage, pages: Sequence[SortedPage]) -> SortedPage:
    """A student who changes the name on one leaf may leave it on the others, so all of them are asked about."""
    if not one.owner or one.ruling.is_owner_given:
        return one
    is_in_doubt = any(
        other.page.is_name_changed and other.owner != one.owner and not other.ruling.is_aside
        for other in pages
        if other.page.variant == one.page.variant and other.page.leaf != one.page.leaf
    )
    return one._replace(owner=None, need="owner") if is_in_doubt else one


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
    sheets: Sequence[SortedPage], roster: Directory, issued: Issued, is_disputed: bool
) -> Submission:
    pages, owner = [each.page for each in sheets], sheets[0].owner
    first = pages[0]
    assert first.variant
    solved = (each.ruling.solved for each in sheets)
    number = next((each for each in solved if each and 0 < each <= len(issued.variants)), first.variant)
    variant = issued.variants[number - 1]
    read = {} if is_disputed else {each.label: each.text for page in pages for each in page.readings}
    answers = {part.label: read.get(part.label, "") for part in variant.parts}
    # Two runs of `scan` may bring files of one name, so the run is part of the source.
    source = Source(first.source, f"scan {first.batch}")
    seat = roster.seat_of(owner, number)
    return Submission(
        Response(first.position, variant, owner, answers, source), tuple(sheets), is_disputed, seat
    )
