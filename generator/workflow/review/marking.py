"""Marks a submission, and says what each of its answers still needs from the instructor."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from generator.base.language import Language
from generator.grading.decisions import AnswerDecision
from generator.grading.papers import Marked, Paper, is_open, mark_paper, undecided_paper
from generator.grading.regrade import Regrade
from generator.record import Issued, Question
from generator.scanning.routing import Route, route_question
from generator.scanning.store import Reading
from generator.workflow.review.answers import Answer
from generator.workflow.review.page_checks import page_needs
from generator.workflow.review.submissions import PageNeed, Submission

Need = Literal["confirm", "glance", "typed", "open"]
"""Each is also the name of the screen that meets it."""


@dataclass(frozen=True)
class MarkedSubmission:
    """A submission with its marks. Templates know the names of these fields."""

    script: Submission
    paper: Paper
    answers: Mapping[str, Answer]
    rulings: Mapping[str, AnswerDecision]
    needs: Mapping[str, Need]
    """All three go by label."""
    overridden: Collection[str] = ()
    """The labels that regrade.yaml decides."""
    page_needs: Mapping[str, PageNeed] = field(default_factory=dict)
    """By the page's id."""

    @property
    def id(self) -> str:
        return next(iter(self.answers.values())).key

    @property
    def waits_as_empty(self) -> bool:
        """Whether its sheets hold no answer, and the instructor has yet to say why."""
        return "empty" in self.page_needs.values()


class SubmissionMarker:
    """Marks the submissions of one record, and remembers the readings' routes, which are costly."""

    def __init__(self, issued: Issued, language: Language) -> None:
        self.issued, self.language = issued, language
        self._routes: dict[object, dict[str, Route]] = {}

    def mark(
        self,
        submission: Submission,
        answers: Mapping[str, Answer],
        decisions: Mapping[str, AnswerDecision],
        regrade: Regrade,
    ) -> MarkedSubmission:
        response = submission.response
        if submission.is_disputed:
            return MarkedSubmission(submission, undecided_paper(response, regrade), answers, {}, {})
        seen = {label: decision.text for label, decision in decisions.items()} | regrade.answers_for(response)
        routes: dict[str, Route] = {}
        if submission.pages:
            for question in response.variant.questions:
                routes |= self._route(question, answers, seen, regrade)
        unseen = {label for label, route in routes.items() if route != "accept"}
        of_pages = page_needs(submission, seen, self.issued, self.language)
        is_seen = any(each.ruling.is_seen for each in submission.sheets)
        paper = mark_paper(response, self.issued, regrade, self.language, decisions, unseen, is_seen)
        paper = replace(paper, is_held=bool(of_pages))
        if is_seen and submission.has_empty_sheets:
            # What is left to decide stands on the question pages, which a glance does not show.
            routes = dict.fromkeys(routes, "confirm")
        needs = {
            label: need
            for label, marked in paper.parts.items()
            if (need := _need(marked, answers[label], routes.get(label)))
        }
        if "empty" in of_pages.values():
            needs = {}
        overridden = regrade.overrides.get(response.key, {}).keys()
        return MarkedSubmission(submission, paper, answers, decisions, needs, overridden, of_pages)

    def _route(
        self, question: Question, answers: Mapping[str, Answer], seen: Mapping[str, str], regrade: Regrade
    ) -> dict[str, Route]:
        own = [answers[part.label] for part in question.parts]
        parts = regrade.widened_question(question).parts
        state = tuple(
            (answer.key, answer.text, seen.get(part.label), part.tolerance, _is_page_seen(answer))
            for answer, part in zip(own, parts, strict=True)
        )
        if state not in self._routes:
            readings = {answer.part.label: reading for answer in own if (reading := _reading(answer))}
            routes = route_question(
                parts, readings, seen, self.language, self.issued.follow_through, question.text
            )
            for answer in own:
                if answer.is_missing and answer.part.label not in seen:
                    routes[answer.part.label] = "confirm"
            self._routes[state] = routes
        return self._routes[state]


def _is_page_seen(answer: Answer) -> bool:
    return any(each.ruling.is_seen for each in answer.script.sheets if each.page is answer.page)


def _reading(answer: Answer) -> Reading | None:
    """Once the instructor has seen a page's stray ink, that casts no doubt on the answers elsewhere on the page."""
    if answer.reading and _is_page_seen(answer):
        return answer.reading.model_copy(update={"has_stray_ink_on_page": False})
    return answer.reading


def _need(marked: Marked, answer: Answer, route: Route | None) -> Need | None:
    if marked.is_unseen and route == "glance":
        return "glance"
    if is_open(marked.part) and marked.is_pending:
        return "open"
    if marked.is_unseen:
        return "confirm"
    if marked.doubt and marked.is_pending:
        return "typed"
    if marked.mark.verdict == "unreadable" and not marked.void:
        return "confirm" if answer.script.pages else "typed"
    return None
