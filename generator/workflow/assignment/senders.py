"""Checks who sent a scanned page against the student whose sheet it is."""

from generator.people.identity.directory import Directory
from generator.record import Issued
from generator.scanning.store import Page
from generator.workflow.assignment.folders import sender_of
from generator.workflow.assignment.stored import Assignment


class Senders:
    """A page's sender is read from its `source`, so it is also known if the ZIP was unpacked before the scan."""

    def __init__(self, assignment: Assignment | None, issued: Issued) -> None:
        participants = assignment.participants if assignment else {}
        self._variants = {participant.number: variant for variant, participant in participants.items()}
        self._roster = Directory.of(issued)

    def variant_of(self, page: Page) -> int | None:
        """The variant of the student who sent the page; None if nobody is known to have sent it."""
        sender = sender_of(page.source)
        if not sender:
            return None
        if sender.number in self._variants:
            return self._variants[sender.number]
        # The photos came through another assignment, or the class list was no worksheet.
        named = self._roster.with_name(sender.name)
        return min(named) if len(named) == 1 else None

    def other_sender(self, page: Page) -> str:
        """The name of who sent the page; empty if it has no sender, or that is surely the student of its variant."""
        sender, variant = sender_of(page.source), self.variant_of(page)
        if not sender or (variant and variant == page.variant):
            return ""
        return self._roster.students[variant].name if variant else f"{sender.name} ({sender.number})"
