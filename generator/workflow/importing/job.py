"""Imports Moodle XML and GIFT files into a new bank, and says what became of each question."""

import os
import shutil
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

from generator.bank.library import read_bank, read_documents
from generator.base.atomic import with_retries, write_atomically
from generator.base.file_names import is_device, unused_stem
from generator.base.files import write_error
from generator.base.language import Language
from generator.base.messages import Message, Place, QuizError, listed
from generator.base.progress import Progress
from generator.base.yaml_writer import to_yaml
from generator.base.yamlfile import MAX_BYTES, MAX_VALUES
from generator.importing.names import id_of, language_of, name_of, unused
from generator.importing.problems import convert, synchronised_groups
from generator.importing.questions import Question, Unusable
from generator.importing.reading import read_questions
from generator.subjects.registry import load_language
from generator.workflow.importing.trial import try_problem

_ROOM_TO_EDIT = 0.95
"""The share of a bank's limits that an import may use."""


@dataclass(frozen=True)
class Outcome:
    """What became of one question."""

    name: str
    place: Place
    id: str | None
    """Of its problem, if it has one."""
    notes: tuple[Message, ...]
    """How it was changed, or why it was skipped."""

    @property
    def result(self) -> Literal["same", "changed", "skipped"]:
        if self.id is None:
            return "skipped"
        return "changed" if self.notes else "same"


@dataclass(frozen=True)
class Imported:
    bank: Path | None
    """None if no question could be imported, in which case nothing is written."""
    pictures: tuple[Path, ...]
    outcomes: tuple[Outcome, ...]
    """In the order of the files."""
    warnings: tuple[Message, ...]


class _Entry(NamedTuple):
    """A problem that has passed its trial."""

    id: str
    yaml: str
    values: int
    pictures: set[str]
    notes: list[Message]


def run(sources: Sequence[Path], out: Path, progress: Progress) -> Imported:
    """Write the questions of the files as the bank `out`, which must not exist, with its pictures in a new folder."""
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise Place(str(out)).error(Message("importing.not-yaml"))
    if os.path.lexists(out):
        raise Place(str(out)).error(Message("importing.exists"))
    questions, warnings = _read(sources, progress)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        draft = _Draft(
            Path(folder) / "bank.yaml", _picture_folder(out), load_language(language_of(questions))
        )
        outcomes = draft.add_all(questions, progress)
        if not draft.entries:
            return Imported(None, (), outcomes, tuple(warnings))
        draft.write()
        progress.stop_if_cancelled()
        pictures = _publish(draft, out)
    return Imported(out, pictures, outcomes, tuple(warnings))


def _read(sources: Sequence[Path], progress: Progress) -> tuple[list[Question], list[Message]]:
    """The questions, and a warning for each file that cannot be read. If none can, that is an error."""
    questions: list[Question] = []
    faults: list[Message] = []
    advance = progress.task(Message("importing.reading"), len(sources))
    for source in dict.fromkeys(sources):
        try:
            questions += read_questions(source)
        except QuizError as error:
            faults.append(error.message)
        advance()
    if not questions:
        raise QuizError(
            faults[0] if len(faults) == 1 else Message("importing.no-file-read", faults=listed(faults, "\n"))
        )
    return questions, [Message("importing.file-left-out", fault=fault) for fault in faults]


def _picture_folder(out: Path) -> str:
    """A name beside the bank that nothing has, in any case of its letters."""
    return unused_stem(f"{out.stem}-pictures", (path.name for path in out.parent.glob("*")))


class _Draft:
    """The bank in a temporary folder, while it grows."""

    def __init__(self, path: Path, picture_folder: str, language: Language) -> None:
        self.path, self.picture_folder, self.language = path, picture_folder, language
        self.entries: dict[int, _Entry] = {}
        """By the position of each one's first question."""
        self._ids: set[str] = set()
        self._pictures: dict[bytes, str] = {}
        self._bytes = self._values = 0

    def add_all(self, questions: list[Question], progress: Progress) -> tuple[Outcome, ...]:
        advance = progress.task(Message("importing.converting"), len(questions))
        outcomes = []
        for position, question in enumerate(questions):
            outcomes.append(self._add(position, question))
            advance()
        usable = [
            each if outcome.id else replace(each, datasets=())
            for each, outcome in zip(questions, outcomes, strict=True)
        ]
        for group in synchronised_groups(usable):
            for position, outcome in zip(group, self._join(group, questions, outcomes), strict=True):
                outcomes[position] = outcome
            progress.stop_if_cancelled()
        return tuple(outcomes)

    def _add(self, position: int, question: Question) -> Outcome:
        try:
            entry = self._entry([question], unused(id_of(question), self._ids))
            size = len(entry.yaml.encode()) + 1
            is_too_long = self._bytes + size > _ROOM_TO_EDIT * MAX_BYTES
            if is_too_long or self._values + entry.values > _ROOM_TO_EDIT * MAX_VALUES:
                raise Unusable(Message("importing.bank-full"))
        except Unusable as error:
            return Outcome(name_of(question), question.place, None, (error.message,))
        self.entries[position] = entry
        self._ids.add(entry.id)
        self._bytes += size
        self._values += entry.values
        return Outcome(name_of(question), question.place, entry.id, tuple(entry.notes))

    def _join(self, group: list[int], questions: list[Question], outcomes: list[Outcome]) -> list[Outcome]:
        """Make one problem of questions that share a row. If that fails, they stay apart."""
        own = [outcomes[position] for position in group]
        try:
            entry = self._entry([questions[position] for position in group], self.entries[group[0]].id)
        except Unusable:
            return [replace(each, notes=(*each.notes, Message("importing.not-synchronised"))) for each in own]
        for position in group:
            del self.entries[position]
        self.entries[group[0]] = entry
        joined = Message("importing.joined", names=listed((each.name for each in own), most=8), id=entry.id)
        new = [note for note in entry.notes if all(note not in each.notes for each in own)]
        return [replace(each, id=entry.id, notes=(joined, *each.notes, *new)) for each in own]

    def _entry(self, questions: list[Question], problem_id: str) -> _Entry:
        pictures: set[str] = set()
        converted = convert(questions, problem_id, self.language, partial(self._store, problem_id, pictures))
        yaml = to_yaml([converted.problem])
        notes = converted.notes + try_problem(yaml, self.path, self.language)
        return _Entry(problem_id, yaml, _count_values(converted.problem), pictures, notes)

    def _store(self, problem_id: str, used: set[str], picture: bytes, suffix: str) -> str:
        """Keep a picture once, under the name of the first problem that shows it."""
        if picture not in self._pictures:
            stems = {Path(name).stem for name in self._pictures.values()}
            name = self._pictures[picture] = (
                f"{self.picture_folder}/{unused_stem(_file_stem(problem_id), stems)}.{suffix}"
            )
            (self.path.parent / self.picture_folder).mkdir(exist_ok=True)
            (self.path.parent / name).write_bytes(picture)
        used.add(self._pictures[picture])
        return self._pictures[picture]

    def write(self) -> None:
        """Write the whole bank, and read it back."""
        language = to_yaml({"language": self.language.code}) if self.language.code != "en" else ""
        problems = "\n".join(self.entries[position].yaml for position in sorted(self.entries))
        self.path.write_bytes(f"{language}problems:\n{problems}".encode())
        read_bank(self.path, read_documents(self.path))


def _file_stem(problem_id: str) -> str:
    stem = problem_id.lower().replace(".", "-")
    return f"{stem}-picture" if is_device(stem) else stem


def _count_values(data: Any) -> int:
    """As the reader of YAML counts them against its limit."""
    if isinstance(data, dict):
        return 1 + len(data) + sum(map(_count_values, data.values()))
    return 1 + (sum(map(_count_values, data)) if isinstance(data, list) else len(str(data)) // 100)


def _publish(draft: _Draft, out: Path) -> tuple[Path, ...]:
    """Copy the pictures and then the bank. Both names are claimed first, so nothing of anyone's is replaced."""
    names = sorted({name for entry in draft.entries.values() for name in entry.pictures})
    folder = out.parent / draft.picture_folder
    try:
        with ExitStack() as undo:
            out.parent.mkdir(parents=True, exist_ok=True)
            out.touch(exist_ok=False)
            undo.callback(with_retries, out.unlink)
            if names:
                folder.mkdir()
                undo.callback(shutil.rmtree, folder, ignore_errors=True)
            for name in names:
                shutil.copyfile(draft.path.parent / name, out.parent / name)
            write_atomically(out, draft.path.read_bytes())
            undo.pop_all()
    except OSError as error:
        raise write_error(error, Path(error.filename or out)) from error
    return tuple(out.parent / name for name in names)
