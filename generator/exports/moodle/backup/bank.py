"""`questions.xml` and `files.xml`: the quiz's own question bank.

A restore stores these values as they are. So whatever Moodle's XML importer would work out, such as the
questions inside a cloze, is worked out here.
"""

import hashlib
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import PurePosixPath
from typing import IO

from generator.base.xmltext import Element, Value, element, leaves
from generator.exports.moodle.backup.ids import MODULE, NULL, QUIZ_CONTEXT
from generator.exports.moodle.cloze import gap_source
from generator.exports.moodle.model import (
    PENALTY,
    QUESTION_TYPES,
    Answer,
    Choice,
    Cloze,
    Description,
    Essay,
    Form,
    Html,
    MoodleQuestion,
    Numerical,
    ShortAnswer,
)
from generator.exports.moodle.numbers import mark

_MEDIA_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg"}
_UNKNOWN_OF_A_FILE = ("userid", "source", "author", "license", "repositorytype", "repositoryid", "reference")
_AUTO_FORMAT, _HTML, _PLAIN = 0, 1, 2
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
        self.files: list[Element] = []
        self.blobs: dict[str, bytes] = {}
        """Each file's content, by its SHA-1."""
        self._ids = count(1)

    def category(self, name: str, parent: int, questions: Iterable[MoodleQuestion] = ()) -> int:
        """Writes it, and returns its id."""
        number = next(self._ids)
        self.categories.append(number)
        about = leaves(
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
        entries: list[Element] = []
        for question in questions:
            self.entries[question.idnumber] = next(self._ids)
            entries += self._entries(question, self.entries[question.idnumber])
        written = element(
            "question_category", about, *_unless_empty("question_bank_entries", entries), id=number
        )
        self.output.write(written.encode())
        return number

    def _stamp(self, number: int) -> str:
        return f"dipolequiz+{self.fingerprint}+{number}"

    def _record(self, tag: str, /, **values: Value) -> Element:
        """An element with a new id, and a child for each value."""
        return element(tag, leaves(**values), id=next(self._ids))

    def _entries(self, question: MoodleQuestion, number: int, parent: int = 0) -> list[Element]:
        """The question's entry, then those of its gaps. An entry and its version have the question's id."""
        form, question_type = question.form, QUESTION_TYPES[type(question.form)]
        about = leaves(
            parent=parent,
            name=question.name,
            questiontext=question.text.text,
            questiontextformat=_HTML,
            generalfeedback=question.solution.text,
            generalfeedbackformat=_HTML,
            defaultmark=mark(question.points),
            penalty=PENALTY,
            qtype=question_type,
            length=0 if isinstance(form, Description) else 1,
            stamp=self._stamp(number),
            createdby=NULL,
            modifiedby=NULL,
        )
        self._attach(question.text, "questiontext", number)
        self._attach(question.solution, "generalfeedback", number)
        settings, gap_entries = list(self._settings(form)), []
        if isinstance(form, Cloze):
            gaps = [next(self._ids) for _ in form.gaps]
            sequence = ",".join(map(str, gaps))
            settings.append(element("multianswer", leaves(question=number, sequence=sequence), id=number))
            for gap, own in zip(form.gaps, gaps, strict=True):
                # Only the editing form reads a gap's text.
                inner = MoodleQuestion(question.name, "", Html(gap_source(gap)), gap.input, gap.weight)
                gap_entries += self._entries(inner, own, parent=number)
        plugin = _unless_empty(f"plugin_qtype_{question_type}_question", settings)
        content = element("question", about, *plugin, *self._hints_and_tags(question), id=number)
        return [_entry(content, number, question.idnumber), *gap_entries]

    def _hints_and_tags(self, question: MoodleQuestion) -> list[Element]:
        hints = [self._record("question_hint", hint=hint, hintformat=_HTML) for hint in question.hints]
        tags = [
            self._record("tag", contextid=QUIZ_CONTEXT, name=tag.lower(), rawname=tag)
            for tag in question.tags
        ]
        return _unless_empty("question_hints", hints) + _unless_empty("tags", tags)

    def _settings(self, form: Form) -> Iterator[Element]:
        match form:
            case Numerical():
                yield from self._numerical(form)
            case Choice():
                yield from self._choice(form)
            case ShortAnswer():
                yield _answers(self._numbered(form.answers), _AUTO_FORMAT)
                yield self._record("shortanswer", usecase=int(form.case_sensitive))
            case Essay():
                yield self._record(
                    "essay",
                    **form.options,
                    graderinfo=form.guide,
                    graderinfoformat=_HTML,
                    responsetemplate=form.start,
                    responsetemplateformat=_PLAIN if form.is_plain else _HTML,
                )

    def _numbered(self, answers: Iterable[Answer]) -> dict[int, Answer]:
        return {next(self._ids): answer for answer in answers}

    def _numerical(self, form: Numerical) -> Iterator[Element]:
        answers = self._numbered(form.answers)
        yield _answers(answers, _AUTO_FORMAT)
        units = self._record(
            "numerical_option", showunits=_NO_UNITS, unitsleft=0, unitgradingtype=0, unitpenalty=0
        )
        yield element("numerical_options", units)
        tolerances = (
            element("numerical_record", leaves(answer=number, tolerance=answer.tolerance), id=number)
            for number, answer in answers.items()
        )
        yield element("numerical_records", *tolerances)

    def _choice(self, form: Choice) -> Iterator[Element]:
        yield _answers(self._numbered(form.answers), _HTML)
        no_feedback: dict[str, Value] = {}
        for name in ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback"):
            no_feedback |= {name: "", f"{name}format": _HTML}
        yield self._record(
            "multichoice",
            layout=_RADIO_BUTTONS,
            single=0 if form.several else 1,
            shuffleanswers=0,
            answernumbering=form.numbering,
            shownumcorrect=0,
            showstandardinstruction=0,
            **no_feedback,
        )

    def _attach(self, html: Html, area: str, question: int) -> None:
        for name, content in html.files.items():
            digest = hashlib.sha1(content, usedforsecurity=False).hexdigest()
            self.blobs[digest] = content
            file = self._record(
                "file",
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
            self.files.append(file)


def _unless_empty(tag: str, children: list[Element]) -> list[Element]:
    """A container for the children, if there are any. An empty one can stop a restore."""
    return [element(tag, *children)] if children else []


def _entry(question: Element, number: int, idnumber: str) -> Element:
    state = leaves(version=1, status="ready")
    version = element("question_versions", state, element("questions", question), id=number)
    about = leaves(idnumber=idnumber or NULL, ownerid=NULL)
    return element("question_bank_entry", about, element("question_version", version), id=number)


def _answers(answers: dict[int, Answer], text_format: int) -> Element:
    written = []
    for number, answer in answers.items():
        text = leaves(answertext=answer.text, answerformat=text_format, fraction=mark(answer.credit))
        feedback = leaves(feedback=answer.feedback, feedbackformat=_HTML)
        written.append(element("answer", text, feedback, id=number))
    return element("answers", *written)
