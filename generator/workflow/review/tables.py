"""Which tables of answers were last given, so that `review` and `grade` need not be told again."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from generator.base.digests import short_digest
from generator.base.files import read_text
from generator.base.messages import Message, Place, QuizError, listed
from generator.base.stored_json import MAX_BYTES
from generator.record import Issued, Record
from generator.workflow.review.facts import ExamFacts, facts_of

TABLES = "review/tables.json"


class _Tables(Record):
    format: Literal[1]
    paths: tuple[str, ...]
    """One inside the exam's folder is relative to the record, so that the folder can be moved."""
    variants: int
    questions: str
    """A digest of that many variants. A late student leaves it as it is; a new draw does not."""


def tables_json(paths: Sequence[Path], folder: Path, issued: Issued) -> bytes:
    count = len(issued.variants)
    tables = {
        "format": 1,
        "paths": [_stored(path.resolve(), folder.resolve()) for path in paths],
        "variants": count,
        "questions": _digest(issued.seed, facts_of(issued), count),
    }
    return json.dumps(tables, indent=1).encode() + b"\n"


def last_tables(
    folder: Path, issued: Issued, earlier: Sequence[ExamFacts]
) -> tuple[list[Path], list[Message]]:
    """The tables last given that are still there and still belong to this exam, and a warning about any other."""
    path = folder / TABLES
    if not path.is_file():
        return [], []
    try:
        # Pydantic's own parser refuses the escapes that stand for a file name which is not UTF-8.
        tables = _Tables.model_validate(json.loads(read_text(path, MAX_BYTES)))
    except (ValueError, QuizError):
        cure = Message("grading.name-tables-again")
        return [], [Message("base.damaged", where=None, cure=cure).at(Place(str(path)))]
    paths = [folder / name for name in tables.paths]
    now = facts_of(issued)
    versions = [facts for facts in (now, *earlier) if facts.is_continued_by(now)]
    if tables.questions not in [_digest(issued.seed, facts, tables.variants) for facts in versions]:
        names = listed(each.name for each in paths)
        return [], [Message("grading.exam-changed", tables=names, count=len(paths))]
    warnings = [Message("grading.table-gone").at(Place(str(each))) for each in paths if not each.is_file()]
    return [each for each in paths if each.is_file()], warnings


def _stored(path: Path, folder: Path) -> str:
    if path.is_relative_to(folder):
        return path.relative_to(folder).as_posix()
    if path.is_relative_to(folder.parent):
        return "../" + path.relative_to(folder.parent).as_posix()
    return str(path)


def _digest(seed: str, facts: ExamFacts, count: int) -> str:
    drawn = [seed, *(variant.drawn_values for variant in facts.variants[:count])]
    return short_digest(json.dumps(drawn, sort_keys=True))
