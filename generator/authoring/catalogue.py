"""`list`: what a bank or exam holds."""

from typing import NamedTuple

from generator.bank.exam import load_exam


class Entry(NamedTuple):
    id: str
    title: str
    topic: str
    tags: tuple[str, ...]
    difficulty: int


def catalogue(source: str, lang: str | None) -> list[Entry]:
    exam = load_exam(source)
    code = lang or exam.default_language
    return [
        Entry(each.id, each.title.get(code) or each.id, each.topic.get(code), each.tags, each.difficulty)
        for each in exam.problems
    ]
