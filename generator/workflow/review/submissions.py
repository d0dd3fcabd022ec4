"""Sorts scanned pages into scripts: one for each student, as a table has a row for each."""

from collections import Counter
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from generator.grading.decisions import PageDecision, Placement
from generator.people.responses.reading import Response, Source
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


def identity(student: Student) -> str:
    """The same for one student wherever they are listed with the same details."""
    return student.id or student.email.casefold() or f"{student.name_key}, {student.group}"


def sort_pages(
    pages: Sequence[Page], rulings: Mapping[str, PageDecision], issued: Issued
) -> tuple[list[Submission], list[SortedPage]]:
    """The scripts by variant, and every page, in the order of scanning, with what it still needs."""
    sorted_pages = {page.id: _alone(page, rulings.get(page.id, PageDecision()), issued) for page in pages}
    listed = Counter(identity(variant.student) for variant in issued.variants if variant.student)
    namesakes = {name for name, count in listed.items() if count > 1}
    groups: dict[Hashable, list[SortedPage]] = {}
    for each in sorted_pages.values():
        if each.page.status == "read" and not each.ruling.is_aside:
            groups.setdefault(_whose(each, namesakes), []).append(each)
    scripts = []
    for group in groups.values():
        judged = [_among(each, group) for each in group]
        sorted_pages |= {each.page.id: each for each in judged}
        scripts += _scripts(judged, issued)
    scripts.sort(key=lambda script: script.response.variant.variant)
    return scripts, list(sorted_pages.values())


def _whose(each: SortedPage, namesakes: Collection[str]) -> Hashable:
    """The variant tells apart those whom nothing else does."""
    name = identity(each.owner) if each.owner else ""
    if name and name not in namesakes:
        return name
    return name, each.page.variant


def _alone(page: Page, ruling: PageDecision, issued: Issued) -> SortedPage:
    if page.status == "read" and page.by_hand and ruling.placement != placement_of(page):
        # The decision that placed it has been taken back.
        page = page.model_copy(update={"status": "unreadable", "readings": ()})
    if ruling.is_aside or page.status in ("foreign", "blank"):
        return SortedPage(page, ruling)
    if page.status == "unreadable" or page.variant is None:
        return SortedPage(page, ruling, need="place")
    if ruling.is_owner_given:
        return SortedPage(page, ruling, _as_listed(ruling.owner, issued))
    if page.named:
        return SortedPage(page, ruling, issued.variants[page.variant - 1].student)
    return SortedPage(page, ruling, need="owner")


def _as_listed(owner: Student | None, issued: Issued) -> Student | None:
    """The roster may have been corrected since the decision."""
    for variant in issued.variants:
        if owner and variant.student and identity(variant.student) == identity(owner):
            return variant.student
    return owner


def _among(one: SortedPage, group: Sequence[SortedPage]) -> SortedPage:
    """A student has one variant, and one of each of its leaves."""
    page = one.page
    others = [other for other in group if other is not one]
    rivals = [other for other in others if other.page.variant != page.variant or other.page.leaf == page.leaf]
    # A sheet that nobody has named yet may well be somebody else's, so names come first.
    is_choice = any(rival.need != "owner" for rival in rivals)
    need = one.need or ("choose" if is_choice else None)
    return one._replace(need=need, rivals=tuple(rival.page for rival in rivals))


def _scripts(group: Sequence[SortedPage], issued: Issued) -> list[Submission]:
    is_disputed = any(each.rivals for each in group)
    owner = group[0].owner
    if is_disputed and not owner:
        return [_script([each.page], None, issued, is_disputed) for each in group]
    return [_script([each.page for each in group], owner, issued, is_disputed)]


def _script(pages: Sequence[Page], owner: Student | None, issued: Issued, is_disputed: bool) -> Submission:
    first = pages[0]
    assert first.variant
    variant = issued.variants[first.variant - 1]
    read = {} if is_disputed else {each.label: each.text for page in pages for each in page.readings}
    answers = {part.label: read.get(part.label, "") for part in variant.parts}
    # Two runs of `scan` may bring files of one name, so the run is part of the source.
    source = Source(first.source, f"scan {first.batch}")
    return Submission(Response(first.position, variant, owner, answers, source), tuple(pages), is_disputed)
