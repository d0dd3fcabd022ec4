"""A feedback sheet for each student, and one file of them all to print."""

import base64
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.exports.names import distinct, personal_name
from generator.grading.papers import Paper, Scale
from generator.scanning.store import page_folder
from generator.typeset.pdf.choose import Engines
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import State

_TEMPLATE = "feedback.html.j2"


class Topic(NamedTuple):
    """A question on which points were lost."""

    number: int
    title: str
    lost: float
    advice: list[str]
    """Rich text about each mistake that was recognised."""
    causes: list[str]
    """Keys of reading.yaml: slips that need no authoring."""


@dataclass(frozen=True)
class FeedbackPaper(Paper):
    crops: dict[str, str] = field(default_factory=dict)
    """The handwriting as data URLs, by label."""

    @property
    def to_revise(self) -> list[Topic]:
        """The questions on which points were lost, the costliest first."""
        topics = []
        for number, question in enumerate(self.response.variant.questions, 1):
            parts = [self.parts[part.label] for part in question.parts]
            settled = [each for each in parts if not each.void and not each.is_pending]
            lost = round(sum(each.worth - each.earned for each in settled), 9)
            short = [each.mark for each in settled if each.mark.credit < 1]
            advice = dict.fromkeys(text for mark in short for text in mark.feedback if text)
            causes = dict.fromkeys(
                mark.cause for mark in short if mark.cause and mark.verdict != "unreadable"
            )
            if lost:
                topics.append(Topic(number, question.title, lost, list(advice), list(causes)))
        return sorted(topics, key=lambda topic: -topic.lost)


class Feedback:
    def __init__(self, state: State, folder: Path, scale: Scale) -> None:
        self.issued, self.theme, self.scale = state.issued, state.theme, scale
        self.warnings: list[Message] = []
        handed_in = [
            each for each in state.counted if not each.paper.is_empty and not each.script.is_disputed
        ]
        names = distinct(_file_name(each) for each in handed_in)
        self.papers = {name: _with_crops(each, folder) for name, each in zip(names, handed_in, strict=True)}

    def html_files(self, progress: Progress) -> dict[str, bytes]:
        advance = progress.task(Message("grading.writing-feedback"), len(self.papers))
        files = {}
        for name, paper in self.papers.items():
            files[f"{name}.html"] = self.theme.html(
                _TEMPLATE, self.issued.images, exam=self.issued, papers=[paper], scale=self.scale
            )
            advance()
        return files

    def pdf_files(self, engines: Engines, progress: Progress) -> dict[str, bytes]:
        from generator.typeset.pdf.book import Booklet
        from generator.typeset.pdf.printer import Printer

        if not self.papers:
            return {}
        papers = _with_distinct_rows(list(self.papers.values()))
        printer = Printer(engines, self.theme, self.issued.images, progress)
        sheets = printer.lay_out(
            Message("pdf.feedback"),
            _TEMPLATE,
            "papers",
            papers,
            in_blocks=True,
            exam=self.issued,
            scale=self.scale,
        )
        printer.finish()
        booklets = [
            Booklet(paper.response.caption(self.theme.language.text), leaves)
            for paper, leaves in zip(papers, sheets, strict=True)
        ]
        files = {
            f"{name}.pdf": printer.bind([booklet], self.issued.title)
            for name, booklet in zip(self.papers, booklets, strict=True)
        }
        files["feedback.pdf"] = printer.bind(booklets, self.issued.title, duplex=True)
        self.warnings += printer.warnings()
        return files


def _file_name(examined: MarkedSubmission) -> str:
    response = examined.paper.response
    name = f"feedback/{personal_name(response.variant.variant or 0, response.student)}"
    return name if examined.script.pages or response.attempt else f"{name}-row{response.row}"


def _with_crops(examined: MarkedSubmission, folder: Path) -> FeedbackPaper:
    crops = {}
    for label, answer in examined.answers.items():
        if answer.page and answer.reading:
            path = page_folder(folder, answer.page.id) / answer.reading.crop
            if path.is_file():
                crops[label] = "data:image/jpeg;base64," + base64.b64encode(path.read_bytes()).decode()
    paper = examined.paper
    return FeedbackPaper(paper.response, paper.parts, crops, is_held=paper.is_held)


def _with_distinct_rows(papers: list[FeedbackPaper]) -> list[FeedbackPaper]:
    """The papers, renumbered if two share a row's number, by which a template marks the start of a sheet."""
    if len({paper.response.row for paper in papers}) == len(papers):
        return papers
    return [replace(paper, response=replace(paper.response, row=row)) for row, paper in enumerate(papers, 1)]
