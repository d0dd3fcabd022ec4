"""The export: a category for each problem, and numbered parts where the whole is too large to upload."""

from collections.abc import Iterator

from lxml import etree

from generator.exports.moodle.questions import QuestionWriter, add_text, as_name
from generator.record import Issued, Question
from generator.typeset.pages import Theme

UPLOAD_LIMIT = 2_000_000
"""Just under PHP's stock 2 MB."""

_HEAD = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
_TAIL = b"</quiz>\n"


def moodle_files(issued: Issued, theme: Theme) -> dict[str, bytes]:
    """`moodle.xml`, and `moodle-part-N.xml` if it is past the upload limit."""
    categories = list(_categories(issued, theme))
    whole = b"".join(
        [_HEAD, *(piece for category, questions in categories for piece in (category, *questions)), _TAIL]
    )
    parts = list(_parts(categories)) if len(whole) > UPLOAD_LIMIT else []
    width = len(str(len(parts)))
    return {"moodle.xml": whole} | {f"moodle-part-{n:0{width}}.xml": part for n, part in enumerate(parts, 1)}


def _categories(issued: Issued, theme: Theme) -> Iterator[tuple[bytes, list[bytes]]]:
    drawn: dict[str, list[tuple[int, Question]]] = {}
    for variant in issued.variants:
        for question in variant.questions:
            drawn.setdefault(question.problem, []).append((variant.variant, question))
    writer = QuestionWriter(issued, theme)
    exam = f"{as_name(issued.title).strip('/ ').replace('/', '//')} ({issued.language})"
    for problem, questions in drawn.items():
        category = etree.Element("question", type="category")
        # Moodle skips a level called "top".
        add_text(category, "category", f"top/{exam}/{problem}{'.' * (problem == 'top')}")
        yield (
            _serialised(category),
            [_serialised(writer.write(question, number)) for number, question in questions],
        )


def _serialised(element: etree._Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", pretty_print=True)


def _parts(categories: list[tuple[bytes, list[bytes]]]) -> Iterator[bytes]:
    """Each part names the category of its first question again, so that it imports alone."""
    part, current = bytearray(_HEAD), b""
    for category, questions in categories:
        for question in questions:
            if current and len(part) + len(category) + len(question) + len(_TAIL) > UPLOAD_LIMIT:
                yield bytes(part) + _TAIL
                part, current = bytearray(_HEAD), b""
            if category != current:
                part += (current := category)
            part += question
    yield bytes(part) + _TAIL
