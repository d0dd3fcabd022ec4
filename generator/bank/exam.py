"""Loads an exam: which problems each variant gets, and how the sheet looks."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Literal

from generator.bank.library import Bank, find_source, index_by_id, is_exam, read_bank, read_documents
from generator.bank.spec import MAX_QUESTIONS, ExamSpec, QuestionSpec
from generator.base.errors import Place, QuizError, unknown_name
from generator.base.resources import BANKS
from generator.base.validation import validate
from generator.base.yamlfile import Document
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised, Text


@dataclass(frozen=True, eq=False)
class Slot:
    """One fixed problem, or `count` problems from a pool."""

    problems: tuple[Problem, ...]
    place: Place
    count: int = 1
    points: float | None = None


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
        return self.language or (written[0] if written and "en" not in written else "en")


def source_name(source: str | PathLike[str]) -> str:
    """The name of a source's output folder."""
    path = Path(source).resolve()
    return path.stem if path.suffix.lower() in (".yaml", ".yml") else path.name


def load_exam(source: str | PathLike[str]) -> Exam:
    """An exam file, or a bank as the exam of all its problems in order."""
    path = find_source(source)
    documents = read_documents(path)
    if len(documents) == 1 and is_exam(documents[0]):
        return _read_exam(path, documents[0])
    bank = read_bank(path, documents)
    return Exam(source_name(path), bank.title, (bank,), _every_problem(bank.problems))


def _every_problem(problems: tuple[Problem, ...]) -> tuple[Slot, ...]:
    return tuple(Slot((problem,), problem.place) for problem in problems)


def _read_exam(path: Path, document: Document) -> Exam:
    spec, reader = validate(document, ExamSpec), Reader(document)
    paths = {}
    for index, name in enumerate(spec.banks):
        try:
            found = find_source(name.replace("\\", "/"), path.parent)
        except QuizError as error:
            raise reader.at("banks", index).place.error(str(error)) from error
        paths[found.resolve()] = found
    banks = tuple(read_bank(found, read_documents(found)) for found in paths.values())
    # A user's problem wins over a bundled one, so a release that adds an id breaks nobody's exam.
    problems: dict[str, Problem] = {}
    for bundled in (True, False):
        group = [
            bank for file, bank in zip(paths, banks, strict=True) if file.is_relative_to(BANKS) == bundled
        ]
        problems |= index_by_id(problem for bank in group for problem in bank.problems)
    slots = tuple(
        _slot(each, reader.at("questions", i), problems) for i, each in enumerate(spec.questions or ())
    )
    if sum(slot.count for slot in slots) > MAX_QUESTIONS:
        raise reader.at("questions").place.error(f"it is past the limit of {MAX_QUESTIONS} questions.")
    fixed = [slot.problems[0] for slot in slots if len(slot.problems) == 1]
    for slot in reversed(slots):
        if len(slot.problems) == 1 and fixed.count(slot.problems[0]) > 1:
            raise slot.place.error(
                f'"{slot.problems[0].id}" is asked twice. Remove one, or copy it under a new id.'
            )
    templates = path.parent / spec.templates if spec.templates else None
    if templates and not templates.is_dir():
        raise reader.at("templates").place.error(f'there is no folder "{templates}".')
    return Exam(
        name=source_name(path),
        title=reader.at("title").localised(spec.title, path.stem),
        banks=banks,
        slots=slots or _every_problem(tuple(problems.values())),
        course=reader.at("course").localised(spec.course),
        instructions=reader.at("instructions").optional_text(spec.instructions),
        language=spec.language,
        variants=spec.variants,
        shuffle=spec.shuffle,
        formula_sheet=spec.formula_sheet,
        paper=spec.paper,
        follow_through=spec.follow_through,
        templates=templates,
    )


def _slot(spec: QuestionSpec, reader: Reader, problems: dict[str, Problem]) -> Slot:
    is_pool = bool(spec.pick or spec.among or spec.tags or spec.difficulty)
    if is_pool == (spec.id is not None):
        raise reader.place.error(
            'a question is either a problem\'s id or a pool such as "{pick: 2, tags: [x]}".'
        )
    ids = [spec.id] if spec.id else spec.among or list(problems)
    tags = sorted({tag for problem in problems.values() for tag in problem.tags})
    for kind, wanted, known in (("problem", ids, list(problems)), ("tag", spec.tags, tags)):
        for name in wanted:
            if name not in known:
                raise reader.place.error(unknown_name(kind, name, known))
    pool = tuple(
        problem
        for problem in map(problems.__getitem__, dict.fromkeys(ids))
        if set(spec.tags) <= set(problem.tags) and problem.difficulty in (spec.difficulty or (1, 2, 3))
    )
    count = spec.pick or 1
    if len(pool) < count:
        raise reader.place.error(
            f"it picks {count} problem(s) from a pool of {len(pool)}. Pick fewer, or widen it."
        )
    return Slot(pool, reader.place, count, float(spec.points) if spec.points else None)
