"""Loads an exam: which problems each variant gets, and how the sheet looks."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from os import PathLike
from pathlib import Path
from typing import Literal

from generator.bank.entry import Entry, ProblemsById, index_by_id
from generator.bank.exam_spec import MAX_QUESTIONS, ExamSpec, QuestionSpec
from generator.bank.library import Bank, find_source, is_exam, load_bank, read_bank, read_documents
from generator.base.file_names import readable
from generator.base.messages import Message, Place, QuizError
from generator.base.resources import BANKS
from generator.base.suggestions import unknown_name
from generator.base.validation import validate
from generator.base.yamlfile import Document
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised, Text

SUPPLEMENT = "supplement"
"""The tag of a problem that was added to a bundled bank after users could write pools over it."""


@dataclass(frozen=True, eq=False)
class Slot:
    """One fixed problem, or `count` problems from a pool."""

    problems: tuple[Problem, ...]
    place: Place
    count: int = 1
    points: float | None = None
    space: float | None = None
    """Millimetres for working, if not the exam's."""


@dataclass(frozen=True, eq=False)
class Exam:
    name: str
    title: Localised
    banks: tuple[Bank, ...]
    slots: tuple[Slot, ...]
    course: Localised | None = None
    instructions: Text | None = None
    language: str | None = None
    variants: int | None = None
    shuffle: bool = False
    formula_sheet: bool = True
    paper: Literal["A4", "Letter"] = "A4"
    follow_through: float = 1.0
    templates: Path | None = None
    time_limit: float | None = None
    attempts: int | None = None
    typed_formulas: bool = False
    space: float = 0.0
    answer_sheets: bool = False
    spread: bool = False
    asks_everything: bool = False
    """It lists no questions, so it grows with its banks."""
    is_exam_file: bool = False
    """Otherwise it stands for a whole bank."""
    is_bundled: bool = False

    @cached_property
    def bundled(self) -> Mapping[str, Problem]:
        """By id: the problems of its banks that come with dipolequiz."""
        return ProblemsById(
            index_by_id(entry for bank in self.banks if bank.is_bundled for entry in bank.entries)
        )

    def is_from_bundled_bank(self, problem: Problem) -> bool:
        return self.bundled.get(problem.id) is problem

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Every problem that some variant may get."""
        return tuple(dict.fromkeys(problem for slot in self.slots for problem in slot.problems))

    @property
    def strings(self) -> list[Localised]:
        """Every title and text that a build may print."""
        outside = [
            self.title,
            self.course,
            self.instructions,
            *(s for bank in self.banks for s in bank.strings),
        ]
        inside = [string for problem in self.problems for string in problem.strings]
        return list(dict.fromkeys(string for string in outside + inside if string is not None))

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(sorted({code for bank in self.banks for code in bank.languages}))

    @property
    def default_language(self) -> str:
        written = self.languages
        if self.language:
            return self.language
        return "en" if "en" in written or not written else written[0]


def source_name(source: str | PathLike[str]) -> str:
    """The name of a source's output folder."""
    path = Path(source).resolve()
    return readable(path.stem if path.suffix.lower() in (".yaml", ".yml") else path.name)


def load_exam(source: str | PathLike[str]) -> Exam:
    """An exam file, or a bank as the exam of all its problems in order."""
    path = find_source(source)
    documents = read_documents(path)
    if len(documents) == 1 and is_exam(documents[0]):
        return read_exam(path, documents[0], partial(load_bank, lazily=True))
    bank = read_bank(path, documents)
    slots = _every_problem(bank.entries)
    return Exam(
        source_name(path), bank.title, (bank,), slots, asks_everything=True, is_bundled=bank.is_bundled
    )


def _every_problem(entries: Collection[Entry]) -> tuple[Slot, ...]:
    return tuple(Slot((entry.problem,), entry.problem.place) for entry in entries)


def read_exam(path: Path, document: Document, bank_at: Callable[[Path], Bank]) -> Exam:
    """The exam of a document that stands, or is to stand, at `path`. `bank_at` may give banks that it has kept."""
    spec, reader = validate(document, ExamSpec), Reader(document)
    banks = tuple(map(bank_at, _bank_paths(spec.banks, path.parent, reader.at("banks"))))
    # A user's problem wins over a bundled one, so a release that adds an id breaks nobody's exam.
    bundled = index_by_id(entry for bank in banks if bank.is_bundled for entry in bank.entries)
    own = index_by_id(entry for bank in banks if not bank.is_bundled for entry in bank.entries)
    entries = bundled | own
    slots = tuple(
        _slot(each, reader.at("questions", i), entries, own) for i, each in enumerate(spec.questions or ())
    )
    if sum(slot.count for slot in slots) > MAX_QUESTIONS:
        raise reader.at("questions").place.error(Message("bank.too-many-questions", limit=MAX_QUESTIONS))
    _refuse_repeats(slots)
    templates = path.parent / spec.templates if spec.templates else None
    if templates and not templates.is_dir():
        raise reader.at("templates").place.error(Message("bank.no-template-folder", folder=templates))
    return Exam(
        name=source_name(path),
        title=reader.at("title").localised(spec.title, readable(path.stem)),
        banks=banks,
        slots=slots or _every_problem(entries.values()),
        course=reader.at("course").localised(spec.course),
        instructions=reader.at("instructions").optional_text(spec.instructions),
        language=spec.language,
        variants=spec.variants,
        shuffle=spec.shuffle,
        formula_sheet=spec.formula_sheet,
        paper=spec.paper,
        follow_through=spec.follow_through,
        templates=templates,
        time_limit=spec.time_limit,
        attempts=spec.attempts,
        typed_formulas=spec.typed_formulas,
        space=spec.space,
        answer_sheets=spec.answer_sheets,
        spread=spec.spread,
        asks_everything=not slots,
        is_exam_file=True,
        is_bundled=path.resolve().is_relative_to(BANKS),
    )


def _bank_paths(names: list[str], folder: Path, reader: Reader) -> list[Path]:
    """A bank that is named twice is read once."""
    paths = {}
    for index, name in enumerate(names):
        try:
            path = find_source(name.replace("\\", "/"), folder)
        except QuizError as error:
            raise reader.at(index).place.error(error.message) from error
        paths[path.resolve()] = path
    return list(paths.values())


def _refuse_repeats(slots: tuple[Slot, ...]) -> None:
    asked = set()
    for slot in slots:
        if len(slot.problems) == 1:
            [problem] = slot.problems
            if problem in asked:
                raise slot.place.error(Message("bank.asked-twice", id=problem.id))
            asked.add(problem)


def _slot(spec: QuestionSpec, reader: Reader, entries: dict[str, Entry], own: Collection[str]) -> Slot:
    """`own` has the ids of the user's own problems."""
    is_pool = bool(spec.pick or spec.among or spec.tags or spec.difficulty)
    if is_pool == (spec.id is not None):
        raise reader.place.error(Message("bank.id-or-pool"))
    ids = [spec.id] if spec.id else spec.among or list(entries)
    tags = sorted({tag for entry in entries.values() for tag in entry.spec.tags})
    for name in ids:
        if name not in entries:
            raise reader.place.error(unknown_name("problem", name, entries))
    for name in spec.tags:
        if name not in tags:
            raise reader.place.error(unknown_name("tag", name, tags))
    levels = spec.difficulty or (1, 2, 3)
    named = [entries[each].spec for each in dict.fromkeys(ids)]
    fitting = [each.id for each in named if set(spec.tags) <= set(each.tags) and each.difficulty in levels]
    pool = tuple(entries[each].problem for each in fitting)
    count = spec.pick or 1
    if not spec.among:
        pool = _without_supplements(pool, count, own)
    if len(pool) < count:
        raise reader.place.error(Message("bank.pool-too-small", count=count, size=len(pool)))
    points = float(spec.points) if spec.points else None
    return Slot(pool, reader.place, count, points, spec.space)


def _without_supplements(pool: tuple[Problem, ...], count: int, own: Collection[str]) -> tuple[Problem, ...]:
    """The pool as it was before the bundled banks grew, if that is enough. So an exam keeps its questions."""
    earlier = tuple(each for each in pool if each.id in own or SUPPLEMENT not in each.tags)
    return earlier if len(earlier) >= count else pool
