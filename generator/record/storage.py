"""Reads a stored record, and finds out whether it is still as it was written."""

import hashlib
import math
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from generator.base.files import read_text
from generator.base.messages import Message, Place
from generator.base.stored_json import MAX_BYTES, parse_stored
from generator.record.issued import Issued
from generator.record.parts import Complex, Part

_SEAL = re.compile(r',\s*"seal"\s*:\s*"([^"]*)"\s*\}\s*$')
_LABEL = re.compile("[0-9]{1,4}[a-z]?")


def sealed(issued: Issued) -> bytes:
    """The record's file. Its last key is a digest of all before it: against accidents, not against forgers."""
    body = issued.to_json()
    seal = _digest(body)
    return b"".join([memoryview(body)[: body.rindex(b"\n}")], f',\n "seal": "{seal}"\n}}\n'.encode()])


def _digest(text: bytes) -> str:
    digest = hashlib.sha256()
    start = 0
    while start < len(text):  # Whole lines, a megabyte at a time.
        end = text.find(b"\n", start + 1_000_000) + 1 or len(text)
        digest.update(unicodedata.normalize("NFC", text[start:end].decode()).encode())
        start = end
    return digest.hexdigest()


def read_issued(path: Path) -> Issued:
    return read_record(path)[0]


def read_record(path: Path) -> tuple[Issued, list[Message]]:
    """The record, and a warning if it was edited or damaged but can still be used."""
    place = Place(str(path))
    text = read_text(path, MAX_BYTES)
    issued = parse_stored(text, place, Issued, Message("record.restore"))
    for fault in _faults(issued):
        raise place.error(Message("record.damaged", fault=fault))
    doubt = next(_contradictions(issued), None)
    if not doubt and not _matches_seal(text, issued):
        doubt = Message("record.seal")
    if not doubt:
        return issued, []
    return issued, [Message("record.edited", doubt=doubt).at(place)]


def _matches_seal(text: str, issued: Issued) -> bool:
    """A record from before seals has none. One that an editor has only laid out anew still matches."""
    if found := _SEAL.search(text, max(0, len(text) - 200)):
        if _digest(text[: found.start()].encode() + b"\n}\n") == found[1]:
            return True
    else:
        found = re.search(r'"seal"\s*:\s*"([0-9a-f]{64})"', text)
    return not found or _digest(issued.to_json()) == found[1]


def _faults(issued: Issued) -> Iterator[Message]:
    """What would make grading give one paper's key to another, or fail."""
    if not issued.variants:
        yield Message("record.no-variants")
    for number, variant in enumerate(issued.variants, 1):
        if variant.variant != number:
            yield Message("record.misplaced-variant", found=variant.variant, expected=number)
        labels = [part.label for part in variant.parts]
        if not labels or len(set(labels)) < len(labels) or not all(map(_LABEL.fullmatch, labels)):
            yield Message("record.bad-labels", variant=number)
        for question in variant.questions:
            earlier: set[str] = set()
            for part in question.parts:
                if not (part.boxes or part.options or part.space):
                    yield Message("record.no-key", label=part.label, variant=number)
                if part.follow and not earlier.issuperset(part.follow.uses):
                    yield Message("record.no-earlier-part", label=part.label, variant=number)
                earlier.add(part.id)
            for figure in (*question.figures, *question.solution_figures):
                if figure.image and figure.image not in issued.images:
                    yield Message("record.no-picture", variant=number)


def _contradictions(issued: Issued) -> Iterator[Message]:
    """The record says each key more than once, so even one without a seal shows most edits of a key."""
    for variant in issued.variants:
        for part in variant.parts:
            if not _agrees_with_itself(part):
                yield Message("record.contradiction", label=part.label, variant=variant.variant)


def _agrees_with_itself(part: Part) -> bool:
    if part.options:
        stated = part.answer if isinstance(part.answer, tuple) else (part.answer,)
        return set(stated) == {option.letter for option in part.options if option.right}
    if part.boxes and isinstance(part.answer, float | Complex):
        numbers = (part.answer.re, part.answer.im) if isinstance(part.answer, Complex) else (part.answer,)
        return all(
            math.isclose(box.value, number) and box.holds(float(box.printed))
            for box, number in zip(part.boxes, numbers, strict=False)
        )
    return True
