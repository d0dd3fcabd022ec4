"""The quiz's questions as Moodle XML, with numbered parts where the whole is too large to upload."""

import base64
import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from generator.base.xmltext import DECLARATION, Element, cdata, element, leaf, leaves
from generator.exports.moodle.cloze import with_sources
from generator.exports.moodle.model import (
    PENALTY,
    QUESTION_TYPES,
    UPLOAD_LIMIT,
    Answer,
    Choice,
    Cloze,
    Essay,
    Form,
    Html,
    MoodleQuestion,
    Numerical,
    Quiz,
    ShortAnswer,
    listed_grade,
)
from generator.exports.moodle.numbers import mark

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
    path = "/".join(["top", *map(_level, levels)])
    return element("question", _text("category", path), type="category").encode() + b"\n"


def _level(name: str) -> str:
    """The name as one level of a path. Moodle skips "top", and reads an inner doubled slash as a slash."""
    return "top." if name == "top" else name.strip("/ ").replace("/", "//")


def _parts(whole: bytes, questions: Sequence[_Written]) -> Iterator[bytes]:
    """Cuts the file into parts. Each names its first question's category again, so that it imports alone."""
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
    written = element(
        "question",
        _text("name", question.name),
        _html("questiontext", text),
        _html("generalfeedback", question.solution),
        leaves(defaultgrade=mark(question.points), penalty=PENALTY, hidden=0, idnumber=question.idnumber),
        *_form(form),
        *(_text("hint", hint, format="html") for hint in question.hints),
        element("tags", *(_text("tag", tag) for tag in question.tags)),
        type="cloze" if isinstance(form, Cloze) else QUESTION_TYPES[type(form)],
    )
    return written.encode() + b"\n"


def _form(form: Form) -> Iterator[Element]:
    match form:
        case Numerical():
            for answer in form.answers:
                yield _answer(answer, "moodle_auto_format", leaf("tolerance", answer.tolerance))
            yield leaves(unitgradingtype=0, unitpenalty=0, showunits=3, unitsleft=0)
        case Choice():
            single = "false" if form.several else "true"
            yield leaves(single=single, shuffleanswers="false", answernumbering=form.numbering)
            yield leaf("showstandardinstruction", 0)
            yield from (_answer(answer, "html") for answer in form.answers)
        case ShortAnswer():
            yield leaf("usecase", int(form.case_sensitive))
            yield from (_answer(answer, "moodle_auto_format") for answer in form.answers)
        case Essay():
            yield leaves(**form.options)
            yield _text("graderinfo", form.guide, format="html")
            yield _text("responsetemplate", form.start, format="plain_text" if form.is_plain else "html")


def _answer(answer: Answer, text_format: str, *more: Element) -> Element:
    grade = listed_grade(answer.credit)
    assert grade is not None, "a question with any other credit is a cloze"
    feedback = _text("feedback", answer.feedback, format="html")
    return _text("answer", answer.text, feedback, *more, fraction=grade, format=text_format)


def _html(tag: str, html: Html) -> Element:
    files = (  # Base64 needs no escaping.
        element("file", Element(base64.b64encode(content).decode()), name=name, path="/", encoding="base64")
        for name, content in html.files.items()
    )
    return _text(tag, html.text, *files, format="html")


def _text(tag: str, text: str, *more: Element, **attributes: str) -> Element:
    """An element that starts with a text. That is always CDATA: Moodle's parser loses spaces in any other."""
    return element(tag, element("text", cdata(text)), *more, **attributes)
