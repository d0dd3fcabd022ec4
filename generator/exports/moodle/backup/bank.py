"""`questions.xml` and `files.xml`: the quiz's own question bank.

A restore stores these values as they are. So whatever Moodle's XML importer would work out, such as the
questions inside a cloze, is worked out here.
"""

import hashlib
from collections.abc import Iterable
from itertools import count
from pathlib import PurePosixPath
from typing import IO

from lxml import etree

from generator.exports.moodle.backup.ids import MODULE, NULL, QUIZ_CONTEXT
from generator.exports.moodle.cloze import gap_source
from generator.exports.moodle.elements import Element, add, fill, mark
from generator.exports.moodle.model import (
    ESSAY_OPTIONS,
    PENALTY,
    Answer,
    Choice,
    Cloze,
    Description,
    Essay,
    Html,
    MoodleQuestion,
    Numerical,
    ShortAnswer,
)

_TYPES = {
    Numerical: "numerical",
    Choice: "multichoice",
    ShortAnswer: "shortanswer",
    Cloze: "multianswer",
    Essay: "essay",
    Description: "description",
}
_MEDIA_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg"}
_UNKNOWN_OF_A_FILE = ("userid", "source", "author", "license", "repositorytype", "repositoryid", "reference")
_AUTO_FORMAT, _HTML = 0, 1
_ACTIVITY_LEVEL = 70
"""Categories at the course's level would be merged with those of an earlier restore."""
_NO_UNITS = 3
_RADIO_BUTTONS = 1
"""As a gap; 0 is a drop-down, in which maths does not show."""


class BankWriter:
    """Writes a category at a time, as a whole bank can hold a million elements."""

    def __init__(self, output: IO[bytes], fingerprint: str) -> None:
        self.output, self.fingerprint = output, fingerprint
        self.categories: list[int] = []
        self.entries: dict[str, int] = {}
        """The id of each question's entry in the bank, by its ID number."""
        self.files = etree.Element("files")
        self.blobs: dict[str, bytes] = {}
        """Each file's content, by its SHA-1."""
        self._ids = count(1)

    def category(self, name: str, parent: int, questions: Iterable[MoodleQuestion] = ()) -> int:
        """Writes it, and returns its id."""
        number = next(self._ids)
        self.categories.append(number)
        element = fill(
            etree.Element("question_category", id=str(number)),
            name=name,
            contextid=QUIZ_CONTEXT,
            contextlevel=_ACTIVITY_LEVEL,
            contextinstanceid=MODULE,
            info="",
            infoformat=_HTML,
            stamp=self._stamp(number),
            parent=parent,
            sortorder=len(self.categories),
        )
        entries = etree.Element("question_bank_entries")
        for question in questions:
            self.entries[question.idnumber] = next(self._ids)
            self._question(entries, question, self.entries[question.idnumber])
        if len(entries):
            element.append(entries)
        self.output.write(etree.tostring(element, encoding="utf-8"))
        return number

    def _stamp(self, number: int) -> str:
        return f"dipolequiz+{self.fingerprint}+{number}"

    def _question(self, entries: Element, question: MoodleQuestion, number: int, parent: int = 0) -> None:
        """Its entry and its version have the same id as the question."""
        form = question.form
        entry = add(entries, "question_bank_entry", number, idnumber=question.idnumber or NULL, ownerid=NULL)
        version = add(add(entry, "question_version"), "question_versions", number, version=1, status="ready")
        element = add(
            add(version, "questions"),
            "question",
            number,
            parent=parent,
            name=question.name,
            questiontext=question.text.text,
            questiontextformat=_HTML,
            generalfeedback=question.solution.text,
            generalfeedbackformat=_HTML,
            defaultmark=mark(question.points),
            penalty=PENALTY,
            qtype=_TYPES[type(form)],
            length=0 if isinstance(form, Description) else 1,
            stamp=self._stamp(number),
            createdby=NULL,
            modifiedby=NULL,
        )
        self._attach(question.text, "questiontext", number)
        self._attach(question.solution, "generalfeedback", number)
        if isinstance(form, Description):
            return
        plugin = add(element, f"plugin_qtype_{_TYPES[type(form)]}_question")
        match form:
            case Numerical():
                self._numerical(plugin, form)
            case Choice():
                self._choice(plugin, form)
            case ShortAnswer():
                self._answers(plugin, form.answers, _AUTO_FORMAT)
                add(plugin, "shortanswer", next(self._ids), usecase=0)
            case Essay():
                self._essay(plugin, form)
            case Cloze():
                gaps = [next(self._ids) for _ in form.gaps]
                add(plugin, "multianswer", number, question=number, sequence=",".join(map(str, gaps)))
                for gap, own in zip(form.gaps, gaps, strict=True):
                    # Only the editing form reads a gap's text.
                    inner = MoodleQuestion(question.name, "", Html(gap_source(gap)), gap.input, gap.weight)
                    self._question(entries, inner, own, parent=number)
        # An empty container can stop a restore.
        if question.hints:
            hints = add(element, "question_hints")
            for hint in question.hints:
                add(hints, "question_hint", next(self._ids), hint=hint, hintformat=_HTML)
        if question.tags:
            tags = add(element, "tags")
            for tag in question.tags:
                add(tags, "tag", next(self._ids), contextid=QUIZ_CONTEXT, name=tag.lower(), rawname=tag)

    def _answers(self, plugin: Element, answers: tuple[Answer, ...], text_format: int) -> list[int]:
        container = add(plugin, "answers")
        numbers = [next(self._ids) for _ in answers]
        for answer, number in zip(answers, numbers, strict=True):
            add(
                container,
                "answer",
                number,
                answertext=answer.text,
                answerformat=text_format,
                fraction=mark(answer.credit),
                feedback=answer.feedback,
                feedbackformat=_HTML,
            )
        return numbers

    def _numerical(self, plugin: Element, form: Numerical) -> None:
        numbers = self._answers(plugin, form.answers, _AUTO_FORMAT)
        add(
            add(plugin, "numerical_options"),
            "numerical_option",
            next(self._ids),
            showunits=_NO_UNITS,
            unitsleft=0,
            unitgradingtype=0,
            unitpenalty=0,
        )
        records = add(plugin, "numerical_records")
        for answer, number in zip(form.answers, numbers, strict=True):
            add(records, "numerical_record", number, answer=number, tolerance=answer.tolerance)

    def _choice(self, plugin: Element, form: Choice) -> None:
        self._answers(plugin, form.answers, _HTML)
        options = add(
            plugin,
            "multichoice",
            next(self._ids),
            layout=_RADIO_BUTTONS,
            single=0 if form.several else 1,
            shuffleanswers=0,
            answernumbering=form.numbering,
            shownumcorrect=0,
            showstandardinstruction=0,
        )
        for name in ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback"):
            fill(options, **{name: "", f"{name}format": str(_HTML)})

    def _essay(self, plugin: Element, form: Essay) -> None:
        add(
            plugin,
            "essay",
            next(self._ids),
            **ESSAY_OPTIONS,
            graderinfo=form.guide,
            graderinfoformat=_HTML,
            responsetemplate=form.start,
            responsetemplateformat=_HTML,
        )

    def _attach(self, html: Html, area: str, question: int) -> None:
        for name, content in html.files.items():
            digest = hashlib.sha1(content, usedforsecurity=False).hexdigest()
            self.blobs[digest] = content
            add(
                self.files,
                "file",
                next(self._ids),
                contenthash=digest,
                contextid=QUIZ_CONTEXT,
                component="question",
                filearea=area,
                itemid=question,
                filepath="/",
                filename=name,
                filesize=len(content),
                mimetype=_MEDIA_TYPES[PurePosixPath(name).suffix],
                status=0,
                timecreated=0,
                timemodified=0,
                sortorder=0,
                **dict.fromkeys(_UNKNOWN_OF_A_FILE, NULL),
            )
