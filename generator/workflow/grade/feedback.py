"""A feedback sheet for each student, and one file of them all to print."""

import base64
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from generator.base.file_names import distinct
from generator.base.messages import Message
from generator.base.progress import Progress
from generator.exports.names import personal_name
from generator.grading.papers import Paper, Scale
from generator.record import Issued
from generator.scanning.store import page_folder
from generator.typeset.pdf.choose import Engines
from generator.workflow.review.marking import MarkedSubmission
from generator.workflow.review.session import State

if TYPE_CHECKING:
    from generator.typeset.pdf.printer import Printer, Sheets

_TEMPLATE = "feedback.html.j2"
_DENSITIES = ("", "tight", "tightest")
"""Classes of feedback.css, from the roomiest."""


class Topic(NamedTuple):
    """A question on which points were lost."""

    number: int
    title: str
    lost: float
    advice: list[str]
    """Rich text about each mistake that was recognised."""
    causes: list[str]
    """Keys of reading.yaml: slips that need no authoring."""
    problem: str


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
                topics.append(
                    Topic(number, question.title, lost, list(advice), list(causes), question.problem)
                )
        return sorted(topics, key=lambda topic: -topic.lost)

    def theory_titles(self, issued: Issued) -> list[str]:
        """The theories of the questions on which points were lost, in the same order."""
        titles = (issued.theory.get(topic.problem, "") for topic in self.to_revise)
        return list(dict.fromkeys(filter(None, titles)))


class Feedback:
    """Without `solutions`, a sheet has a line for each part, and is meant to fit one page."""

    def __init__(self, state: State, folder: Path, scale: Scale, solutions: bool = False) -> None:
        self.issued, self.theme, self.solutions = state.issued, state.theme, solutions
        self._context = {"exam": self.issued, "scale": scale, "solutions": solutions}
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
                _TEMPLATE, self.issued.images, papers=[paper], density=_DENSITIES[0], **self._context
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
        booklets = [
            Booklet(paper.response.caption(self.theme.language.text), leaves)
            for paper, leaves in zip(papers, self._on_fewest_pages(papers, printer), strict=True)
        ]
        files = {
            f"{name}.pdf": printer.bind([booklet], self.issued.title)
            for name, booklet in zip(self.papers, booklets, strict=True)
        }
        # Single pages need no blank backs: they are printed on one side.
        is_duplex = any(len(booklet.pages) > 1 for booklet in booklets)
        files["feedback.pdf"] = printer.bind(booklets, self.issued.title, duplex=is_duplex)
        self.warnings += printer.warnings()
        return files

    def by_response(self, files: Mapping[str, bytes]) -> dict[Hashable, tuple[str, bytes]]:
        """The name and content of each paper's file among `files`: its PDF, or else its web page."""
        names = {
            paper.response.key: f"{name}.pdf" if f"{name}.pdf" in files else f"{name}.html"
            for name, paper in self.papers.items()
        }
        return {key: (name, files[name]) for key, name in names.items()}

    def _on_fewest_pages(self, papers: list[FeedbackPaper], printer: "Printer") -> "Sheets":
        """Lay out the papers, and those that run over one page again more densely."""
        roomiest, *denser = _DENSITIES
        sheets = self._lay_out(papers, printer, roomiest)
        if self.solutions or "density" not in self.theme.source(_TEMPLATE):
            return sheets
        for density in denser:
            too_long = [index for index, pages in enumerate(sheets) if len(pages) > 1]
            if not too_long:
                break
            again = self._lay_out([papers[index] for index in too_long], printer, density)
            for index, pages in zip(too_long, again, strict=True):
                sheets[index] = min(sheets[index], pages, key=len)
        return sheets

    def _lay_out(self, papers: list[FeedbackPaper], printer: "Printer", density: str) -> "Sheets":
        context: dict[str, Any] = {**self._context, "density": density}
        sheets = printer.lay_out(
            Message("pdf.feedback"), _TEMPLATE, "papers", papers, in_blocks=True, **context
        )
        printer.finish()
        return sheets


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
    return FeedbackPaper(**{each.name: getattr(paper, each.name) for each in fields(paper)}, crops=crops)


def _with_distinct_rows(papers: list[FeedbackPaper]) -> list[FeedbackPaper]:
    """The papers, renumbered if two share a row's number, by which a template marks the start of a sheet."""
    if len({paper.response.row for paper in papers}) == len(papers):
        return papers
    return [replace(paper, response=replace(paper.response, row=row)) for row, paper in enumerate(papers, 1)]
