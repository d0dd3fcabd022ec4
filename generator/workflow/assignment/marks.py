"""What grading adds for an assignment: the filled worksheet, and the ZIP of feedback."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path, PurePosixPath

from generator.base.messages import Message, Value, listed, verbatim
from generator.base.spreadsheet import Cell, csv_bytes
from generator.grading.papers import Paper, Scale
from generator.people.roster.participants import Titles
from generator.workflow.assignment.folders import zip_for_moodle
from generator.workflow.assignment.senders import Senders
from generator.workflow.assignment.stored import Assignment
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import State

WORKSHEET = "assignment-grades.csv"
FEEDBACK_ZIP = "assignment-feedback.zip"


class HandBack:
    """Sorts the papers by participant. Only a settled paper goes back to Moodle."""

    def __init__(self, assignment: Assignment, state: State) -> None:
        self.assignment = assignment
        self._strangers: list[Paper] = []
        handed_in: dict[int, list[MarkedSubmission]] = defaultdict(list)
        for each in state.counted:
            if each.paper.is_empty:
                continue
            if (seat := each.script.seat) and seat in assignment.participants:
                handed_in[seat].append(each)
            elif each.paper.response.student:
                self._strangers.append(each.paper)
        waiting = _with_waiting_pages(state, Senders(assignment, state.issued))
        waiting |= {seat for seat, own in handed_in.items() if len(own) > 1 or not _is_settled(own[0])}
        self._unsettled = sorted(waiting & assignment.participants.keys())
        self._settled = {seat: handed_in[seat][0].paper for seat in sorted(handed_in.keys() - waiting)}

    def files(self, scale: Scale, feedback: Mapping[Hashable, tuple[str, bytes]]) -> dict[str, bytes]:
        """`feedback` has the name and content of each paper's feedback, by the key of its response."""
        files = {}
        if self.assignment.titles and (rows := self._rows(self.assignment.titles, scale))[1:]:
            files[WORKSHEET] = csv_bytes(rows)
        members = []
        for seat, paper in self._settled.items():
            if paper.response.key in feedback:
                name, content = feedback[paper.response.key]
                own_name = f"feedback{PurePosixPath(name).suffix}"
                members.append((seat, self.assignment.participants[seat], own_name, content))
        if members:
            files[FEEDBACK_ZIP] = zip_for_moodle(members)
        return files

    def _rows(self, titles: Titles, scale: Scale) -> list[list[Cell]]:
        """Only the columns that Moodle needs, since one of comments would overwrite those written since.

        Moodle reads a decimal point in every language.
        """
        rows: list[list[Cell]] = [[titles.identifier, titles.name or "-", titles.grade, titles.modified]]
        for seat, paper in self._settled.items():
            participant = self.assignment.participants[seat]
            if participant.maximum:
                identifier = f"{self.assignment.prefix}{participant.number}"
                grade = _grade(paper, participant.maximum, scale)
                rows.append([identifier, participant.student.name, grade, participant.modified])
        return rows

    def warnings(self, review: Message) -> Iterator[Message]:
        """Name everybody who is left out. `review` says how to finish the review."""
        participants = self.assignment.participants
        if self._unsettled:
            names = self._names(self._unsettled)
            yield Message("assignment.unsettled", count=len(self._unsettled), names=names, review=review)
        if absent := sorted(participants.keys() - self._settled.keys() - set(self._unsettled)):
            yield Message("assignment.no-work", count=len(absent), names=self._names(absent))
        if self._strangers:
            names = listed((paper.response.who for paper in self._strangers), "; ")
            yield Message("assignment.not-participants", names=names)
        if self._settled and not (self.assignment.titles and len(self._maxima()) == len(self._settled)):
            yield Message("assignment.no-points")

    def advice(self, files: Mapping[str, bytes], folder: Path) -> Message | None:
        sentences = []
        if WORKSHEET in files:
            maximum = listed(sorted(set(self._maxima())), " / ")
            sentences.append(Message("assignment.upload-grades", file=folder / WORKSHEET, maximum=maximum))
        if FEEDBACK_ZIP in files:
            sentences.append(Message("assignment.upload-feedback", file=folder / FEEDBACK_ZIP))
        return verbatim(listed(sentences, " ")) if sentences else None

    def _maxima(self) -> list[float]:
        return [top for seat in self._settled if (top := self.assignment.participants[seat].maximum)]

    def _names(self, seats: list[int]) -> Value:
        return listed((self.assignment.participants[seat].student.name for seat in seats), "; ")


def _is_settled(submission: MarkedSubmission) -> bool:
    return submission.paper.is_complete and not submission.needs and not submission.script.is_disputed


def _with_waiting_pages(state: State, senders: Senders) -> set[int]:
    """The variants of the students who sent a page that waits for review, or whose name such a page bears."""
    waiting = [each.page for each in state.pages if each.need]
    sent = {senders.variant_of(page) for page in waiting}
    borne = {each.page.variant for each in state.pages if each.need and not each.owner}
    return {variant for variant in sent | borne if variant}


def _grade(paper: Paper, maximum: float, asked: Scale) -> Decimal:
    """Out of the assignment's maximum. If the instructor asked for that scale, it is rounded as on the feedback."""
    scale = asked if asked.top == maximum else Scale(maximum)
    return scale.grade_for_moodle(paper)
