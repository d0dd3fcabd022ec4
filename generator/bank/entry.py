"""A problem as its bank lists it. Its formulas and texts are read when it is first needed."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from generator.bank.read_problem import read_problem
from generator.bank.spec import ProblemSpec
from generator.base.messages import Message
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised


@dataclass(frozen=True, eq=False)
class Entry:
    spec: ProblemSpec
    reader: Reader
    topic: Localised

    @cached_property
    def problem(self) -> Problem:
        return read_problem(self.spec, self.reader, self.topic)


class ProblemsById(Mapping[str, Problem]):
    """Reads only the problems that are looked up."""

    def __init__(self, entries: Mapping[str, Entry]) -> None:
        self._entries = entries

    def __getitem__(self, problem_id: str) -> Problem:
        return self._entries[problem_id].problem

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


def index_by_id(entries: Iterable[Entry]) -> dict[str, Entry]:
    index: dict[str, Entry] = {}
    for entry in entries:
        first = index.setdefault(entry.spec.id, entry)
        if first is not entry:
            raise entry.reader.place.error(Message("bank.repeated-id", first=first.reader.place.about(None)))
    return index


def listed_in(entries: Iterable[Entry], problems: Collection[Problem]) -> list[Problem]:
    """Those of the problems that the entries list, in the order of the entries."""
    ids = {problem.id for problem in problems}
    return [entry.problem for entry in entries if entry.spec.id in ids and entry.problem in problems]
