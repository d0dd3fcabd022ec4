"""The quiz's questions as Moodle XML, with numbered parts where the whole is too large to upload."""

import base64
import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lxml import etree

from generator.exports.moodle.cloze import with_sources
from generator.exports.moodle.elements import DECLARATION, Element, fill, mark
from generator.exports.moodle.model import (
    ESSAY_OPTIONS,
    PENALTY,
    UPLOAD_LIMIT,
    Answer,
    Choice,
    Cloze,
    Description,
    Essay,
    Html,
    MoodleQuestion,
    Numerical,
    Quiz,
    ShortAnswer,
    listed_grade,
)

_TYPES = {
    Numerical: "numerical",
    Choice: "multichoice",
    ShortAnswer: "shortanswer",
    Cloze: "cloze",
    Essay: "essay",
    Description: "description",
}
_HEAD, _TAIL = DECLARATION + b"<quiz>\n", b"</quiz>\n"


class _Written(NamedTuple):
    """A question, by its place in the whole file."""

    category: bytes
    start: int
    end: int


def xml_files(quiz: Quiz) -> dict[str, bytes]:
    """`moodle.xml`, and `moodle-part-N.xml` if it is past the upload limit."""
    output, written = io.BytesIO(), []
    output.write(_HEAD)
    for category, questions in _categories(quiz):
        output.write(category)
        for question in questions:
            start = output.tell()
            output.write(_question(question))
            written.append(_Written(category, start, output.tell()))
    output.write(_TAIL)
    whole = output.getvalue()
    parts = list(_parts(whole, written)) if len(whole) > UPLOAD_LIMIT else []
    width = len(str(len(parts)))
    return {"moodle.xml": whole} | {f"moodle-part-{n:0{width}}.xml": part for n, part in enumerate(parts, 1)}


def _categories(quiz: Quiz) -> Iterator[tuple[bytes, Sequence[MoodleQuestion]]]:
    """The entry that names each, and its questions."""
    if quiz.sheet:
        yield _category(quiz.category), [quiz.sheet]
    for slot in quiz.slots:
        for problem, questions in slot.problems.items():
            yield _category(quiz.category, slot.name, problem), questions


def _category(*levels: str) -> bytes:
    element = etree.Element("question", type="category")
    _add_text(element, "category", "/".join(["top", *map(_level, levels)]))
    return _serialised(element)


def _level(name: str) -> str:
    """Moodle skips a level called "top", and takes a doubled slash for a slash, except at either end."""
    return "top." if name == "top" else name.strip("/ ").replace("/", "//")


def _parts(whole: bytes, questions: Sequence[_Written]) -> Iterator[bytes]:
    """Each part names the category of its first question again, so that it imports alone."""
    first = last = questions[0]
    for question in questions[1:]:
        if len(_HEAD + first.category + _TAIL) + question.end - first.start > UPLOAD_LIMIT:
            yield _HEAD + first.category + whole[first.start : last.end] + _TAIL
            first = question
        last = question
    yield _HEAD + first.category + whole[first.start : last.end] + _TAIL


def _question(question: MoodleQuestion) -> bytes:
    form, text = question.form, question.text
    if isinstance(form, Cloze):
        text = text._replace(text=with_sources(text.text, form))
    element = etree.Element("question", type=_TYPES[type(form)])
    _add_text(element, "name", question.name)
    _add_html(element, "questiontext", text)
    _add_html(element, "generalfeedback", question.solution)
    fill(element, defaultgrade=mark(question.points), penalty=PENALTY, hidden=0, idnumber=question.idnumber)
    match form:
        case Numerical():
            for answer in form.answers:
                fill(_add_answer(element, answer, "moodle_auto_format"), tolerance=answer.tolerance)
            fill(element, unitgradingtype=0, unitpenalty=0, showunits=3, unitsleft=0)
        case Choice():
            single = "false" if form.several else "true"
            fill(element, single=single, shuffleanswers="false", answernumbering=form.numbering)
            fill(element, showstandardinstruction=0)
            for answer in form.answers:
                _add_answer(element, answer, "html")
        case ShortAnswer():
            fill(element, usecase=0)
            for answer in form.answers:
                _add_answer(element, answer, "moodle_auto_format")
        case Essay():
            fill(element, **ESSAY_OPTIONS)
            _add_text(element, "graderinfo", form.guide, format="html")
            _add_text(element, "responsetemplate", form.start, format="html")
    for hint in question.hints:
        _add_text(element, "hint", hint, format="html")
    tags = etree.SubElement(element, "tags")
    for tag in question.tags:
        _add_text(tags, "tag", tag)
    return _serialised(element)


def _add_answer(parent: Element, answer: Answer, text_format: str) -> Element:
    grade = listed_grade(answer.credit)
    assert grade is not None, "a question with any other credit is a cloze"
    element = _add_text(parent, "answer", answer.text, fraction=grade, format=text_format)
    _add_text(element, "feedback", answer.feedback, format="html")
    return element


def _add_html(parent: Element, tag: str, html: Html) -> None:
    element = _add_text(parent, tag, html.text, format="html")
    for name, content in html.files.items():
        file = etree.SubElement(element, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(content).decode()


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    """Always CDATA: Moodle's parser loses spaces in any other text."""
    element = etree.SubElement(parent, tag, attributes)
    etree.SubElement(element, "text").text = etree.CDATA(text.replace("]]>", "]]&gt;"))
    return element


def _serialised(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", pretty_print=True)
