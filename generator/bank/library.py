"""Loads a bank from a file, a folder of files or a bundled name."""

import re
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path

from generator.bank.entry import Entry, index_by_id
from generator.bank.spec import BankSpec
from generator.bank.theory import Theory
from generator.base.file_names import readable
from generator.base.files import system_cause
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, Place, QuizError, listed
from generator.base.resources import BANKS, EXAMS
from generator.base.suggestions import did_you_mean, unknown_name
from generator.base.validation import validate
from generator.base.yamlfile import Document, read_yaml
from generator.formula.functions import FUNCTIONS
from generator.problem.model import Problem
from generator.problem.reader import Reader
from generator.problem.text import Localised, Text
from generator.subjects.registry import subjects

MAX_FILES = 500


@dataclass(frozen=True, eq=False)
class Bank:
    title: Localised
    entries: tuple[Entry, ...]
    languages: tuple[str, ...]
    """The languages that its texts are written in; empty if they do not say."""
    conventions: tuple[Text, ...]
    formula_sheet: tuple[Text, ...]
    tables: tuple[str, ...]
    explore: str | None
    strings: tuple[Localised, ...]
    """Its titles and texts outside the problems."""
    is_bundled: bool
    theories: tuple[Theory, ...]

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(entry.problem for entry in self.entries)


def find_source(source: str | PathLike[str], folder: Path = Path()) -> Path:
    """A file or folder of the user's if there is one, else the bundled bank or exam of that name."""
    bundled = {path.stem: path for path in (*yaml_files(EXAMS), *BANKS.iterdir()) if path != EXAMS}
    path = folder / source
    try:
        # A folder that only shares a bundled name, such as an exam's output, does not hide it.
        is_own_folder = path.is_dir() and (str(source) not in bundled or yaml_files(path))
        if path.is_file() or is_own_folder:
            return path
        if str(source) in bundled:
            return bundled[str(source)]
        near = [*bundled, *(file.name for file in yaml_files(path.parent))]
    except (OSError, ValueError) as error:
        raise QuizError(Message("bank.cannot-open", source=str(source), cause=system_cause(error))) from error
    cure = did_you_mean(path.name, near) or Message("bank.bundled-ones", names=listed(sorted(bundled)))
    raise QuizError(Message("bank.no-such-source", source=str(source), cure=cure))


def yaml_files(folder: Path) -> list[Path]:
    """In the order of their names, with 2 before 10."""
    files = [
        path
        for path in folder.glob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith((".", "~"))
    ]
    return sorted(files, key=lambda path: re.sub(r"\d+", lambda n: n[0].zfill(9), path.name.casefold()))


def is_exam(document: Document) -> bool:
    data = document.data
    return isinstance(data, dict) and "problems" not in data and ("questions" in data or "banks" in data)


def read_documents(path: Path) -> list[Document]:
    """The file, or the files of a folder without the exams among them."""
    if not path.is_dir():
        return [read_yaml(path)]
    files = yaml_files(path)
    if len(files) > MAX_FILES:
        raise Place(str(path)).error(Message("bank.too-many-files", limit=MAX_FILES))
    for file in files:
        if file.resolve().parent != path.resolve():
            raise Place(str(file)).error(Message("bank.link-outside"))
    return [document for document in map(read_yaml, files) if not is_exam(document)]


def load_bank(path: Path, lazily: bool = False) -> Bank:
    return read_bank(path, read_documents(path), lazily)


def read_bank(path: Path, documents: list[Document], lazily: bool = False) -> Bank:
    """With `lazily`, a bundled bank reads its problems only when they are needed, which no two threads may do at once.

    A user's bank is always read whole, to find its faults and its languages.
    """
    is_bundled = path.resolve().is_relative_to(BANKS)
    title = Localised({ANY_LANGUAGE: readable(path.resolve().stem)}, Place(str(path)))
    entries: list[Entry] = []
    conventions: list[Text] = []
    sheets: list[Text] = []
    tables: list[str] = []
    strings: list[Localised] = []
    declared_languages: list[str] = []
    theories: list[Theory] = []
    explore = None
    for document in documents:
        spec, reader = _bank_spec(document), Reader(document)
        topic = reader.at("title").localised(spec.title, readable(Path(document.name).stem))
        names_the_bank = len(documents) == 1 or not spec.problems
        if spec.title and names_the_bank:
            title = topic
        own = tuple(Entry(each, reader.at("problems", i), topic) for i, each in enumerate(spec.problems))
        entries += own
        if spec.theory or spec.theory_figure:
            theories.append(Theory(topic, own, spec, reader))
        if spec.conventions:
            conventions.append(reader.at("conventions").text(spec.conventions))
        if spec.formula_sheet:
            sheets.append(reader.at("formula_sheet").text(spec.formula_sheet))
        if spec.language:
            declared_languages.append(spec.language)
        tables += _tables(spec.tables, reader.at("tables"))
        explore = explore or _explorer(spec.explore, reader.at("explore"))
        strings += reader.strings
    if not entries:
        raise Place(str(path)).error(Message("bank.no-problems"))
    in_problems = [] if lazily and is_bundled else _read_whole(entries, theories)
    index_by_id(entries)
    return Bank(
        title,
        tuple(entries),
        _languages(strings + in_problems, declared_languages),
        tuple(conventions),
        tuple(sheets),
        tuple(tables),
        explore,
        tuple(strings),
        is_bundled,
        tuple(theories),
    )


def _read_whole(entries: list[Entry], theories: list[Theory]) -> list[Localised]:
    """Read every theory and problem. Returns the strings of the problems."""
    for theory in theories:
        _ = theory.content
    return [string for entry in entries for string in entry.problem.strings]


def _bank_spec(document: Document) -> BankSpec:
    if is_exam(document):
        raise document.place().error(Message("bank.exam-for-bank"))
    if not isinstance(document.data, dict):
        raise document.place().error(Message("bank.not-a-bank"))
    return validate(document, BankSpec)


def _tables(names: list[str], reader: Reader) -> list[str]:
    tabulated = [name for name, function in FUNCTIONS.items() if function.table]
    for name in names:
        if name not in tabulated:
            raise reader.place.error(unknown_name("table", name, tabulated))
    return names


def _explorer(name: str | None, reader: Reader) -> str | None:
    known = [subject.name for subject in subjects() if subject.explorer]
    if name is not None and name not in known:
        raise reader.place.error(unknown_name("explorer", name, known))
    return name


def _languages(strings: list[Localised], declared: list[str]) -> tuple[str, ...]:
    codes = {*declared, *(code for string in strings for code in string.versions)} - {ANY_LANGUAGE}
    if codes:
        return tuple(sorted(codes))
    prose = " ".join(string.versions[ANY_LANGUAGE] for string in strings if isinstance(string, Text))
    ukrainian_words = len(re.findall("[а-яіїєґ]{3,}", prose))
    latin_words = len(re.findall(r" [a-z]{3,} ", prose))
    return ("uk",) if ukrainian_words > latin_words else ()
