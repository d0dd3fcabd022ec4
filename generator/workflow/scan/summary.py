"""Says what a run of `scan` brought, and what is left to review in the whole exam."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from generator.base.messages import Message, listed
from generator.scanning.store import Page
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import State


def summary_of(given: Collection[Page], state: State | None) -> Message:
    """Without a state, as when regrade.yaml has a fault, only the pages are counted."""
    reviewed = (
        {each.page.id: "aside" if each.ruling.is_aside else each.page.status for each in state.pages}
        if state
        else {}
    )
    statuses = Counter(reviewed.get(page.id, page.status) for page in given)
    pages = [
        Message("scan.read-pages", count=statuses["read"]),
        *_if_any(
            Message("scan.question-pages", count=statuses["questions"]),
            Message("scan.blank-pages", count=statuses["blank"]),
            Message("scan.unreadable-pages", count=statuses["unreadable"]),
            Message("scan.foreign-pages", count=statuses["foreign"]),
            Message("scan.pages-aside", count=statuses["aside"]),
        ),
    ]
    left = listed(_left_to_review(state), "\n") if state else None
    return Message("scan.summary", pages=listed(pages), left=left)


def _left_to_review(state: State) -> Iterator[Message]:
    """The same counts as on the tabs of the review."""
    counts = Counter(need for each in state.examined if each.script.pages for need in _needs(each))
    answers = [
        Message("scan.accepted", count=counts["accepted"]),
        *_if_any(Message("scan.reviewed", count=counts["reviewed"])),
        Message("scan.to-confirm", count=counts["confirm"]),
        Message("scan.to-glance-at", count=counts["glance"]),
        *_if_any(
            Message("scan.to-mark", count=counts["open"]),
            Message("scan.on-waiting-pages", count=counts["page"]),
        ),
    ]
    yield Message("scan.answers", count=counts.total(), answers=listed(answers))
    yield from _if_any(Message("scan.pages-waiting", count=sum(bool(each.need) for each in state.pages)))


def _needs(examined: MarkedSubmission) -> Iterator[str]:
    waits_as_a_whole = examined.script.is_disputed or "empty" in examined.page_needs.values()
    for label in examined.answers:
        if label in examined.needs:
            yield examined.needs[label]
        elif label in examined.rulings or label in examined.overridden:
            yield "reviewed"
        else:
            yield "page" if waits_as_a_whole else "accepted"


def _if_any(*counts: Message) -> Iterable[Message]:
    return (each for each in counts if each.values["count"])
