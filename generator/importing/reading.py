"""Reads the questions of a file, which its content shows to be Moodle XML or GIFT."""

import re
from itertools import islice
from pathlib import Path

from generator.base.encodings import encoding_of
from generator.base.files import decode, read_bytes
from generator.base.messages import Message, Place
from generator.importing.gift import gift_questions
from generator.importing.moodle_xml import xml_questions
from generator.importing.questions import Question

MAX_BYTES = 100_000_000
MAX_QUESTIONS = 5000

_OTHER_FILES = (
    b"PK\x03\x04",
    b"\x1f\x8b",
    b"%PDF",
    b"\xd0\xcf\x11\xe0",
    b"{\\rtf",
    b"\x89PNG",
    b"\xff\xd8\xff",
)
"""How archives, Moodle's backups, documents and pictures begin."""
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)["']""")
_XML_START = re.compile(r"\s*<(\?|!|quiz\b|question\b)")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufeff\ufffe\uffff]")


def read_questions(path: Path) -> list[Question]:
    data, place = read_bytes(path, MAX_BYTES), Place(str(path))
    if data.startswith(_OTHER_FILES):
        raise place.error(Message("importing.other-file"))
    text = _CONTROL.sub("", decode(_in_unicode(data), place.file))
    reader = xml_questions if _XML_START.match(text) else gift_questions
    questions = list(islice(reader(text, place.file), MAX_QUESTIONS + 1))
    if len(questions) > MAX_QUESTIONS:
        raise place.error(Message("importing.too-many-questions", limit=MAX_QUESTIONS))
    if all(question.type in ("description", "") and not question.name for question in questions):
        raise place.error(Message("importing.no-questions"))
    return questions


def _in_unicode(data: bytes) -> bytes:
    """The file as UTF-8, if it is in a code page that its XML declaration names."""
    declared = _DECLARED_ENCODING.match(data)
    if not declared or encoding_of(data).startswith("utf"):
        return data
    try:
        return data.decode(declared[1].decode()).encode()
    except (LookupError, ValueError):
        return data
