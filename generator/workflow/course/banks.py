"""The banks that a folder's exams can take problems from."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from generator.bank.library import Bank, load_bank, yaml_files
from generator.base.file_names import readable
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, QuizError
from generator.problem.model import Problem
from generator.problem.text import Localised
from generator.workflow.course.cache import FileCache
from generator.workflow.course.layout import find_banks, is_bundled

_BANKS: FileCache[Bank] = FileCache()


@dataclass(frozen=True)
class ListedBank:
    key: str
    """A bundled bank's name, or the path from the folder to one of the user's."""
    path: Path

    @property
    def bank(self) -> Bank:
        return bank_at(self.path)

    @property
    def fault(self) -> Message | None:
        try:
            bank_at(self.path)
        except QuizError as error:
            return error.message
        return None

    def named_from(self, folder: Path) -> str:
        """What an exam file in that folder calls it."""
        return self.key if is_bundled(self.path) else Path(os.path.relpath(self.path, folder)).as_posix()


def bank_files(path: Path) -> list[Path]:
    return yaml_files(path) if path.is_dir() else [path]


def bank_at(path: Path) -> Bank:
    """The bank, which is read again only after a change."""
    return _BANKS.get(path.resolve(), bank_files(path), lambda: load_bank(path))


def list_banks(root: Path) -> dict[str, ListedBank]:
    """By key. No bank is read until it is asked for."""
    listed = {}
    for path in find_banks(root):
        key = path.name if is_bundled(path) else "./" + readable(path.relative_to(root).as_posix())
        listed[key] = ListedBank(key, path)
    return listed


def text_in(string: Localised | None, language: str) -> str:
    """A title in the language if it has been written in it, else in any."""
    if not string:
        return ""
    return string.versions.get(language) or next(iter(string.versions.values()))


def problem_title(problem: Problem, language: str) -> str:
    return text_in(problem.title, language) or problem.id


def is_written_in(problem: Problem, language: str) -> bool:
    return not problem.text.versions.keys().isdisjoint((language, ANY_LANGUAGE))


def by_topic(bank: Bank, language: str) -> dict[str, list[Problem]]:
    """A bank's files are its topics. In a user's bank of one file the tags are, as an import makes of categories."""
    has_one_file = len({problem.place.file for problem in bank.problems}) == 1
    topics: dict[str, list[Problem]] = {}
    for problem in bank.problems:
        is_by_tag = has_one_file and problem.tags and not bank.is_bundled
        topic = problem.tags[-1] if is_by_tag else text_in(problem.topic, language)
        topics.setdefault(topic, []).append(problem)
    return topics


def fits(problem: Problem, level: int, words: str) -> bool:
    """Whether the problem is of the level, which may be 0 for any, and its texts hold every word."""
    strings = [problem.title, problem.topic, problem.text, *(part.prompt for part in problem.parts)]
    texts = [problem.id, *problem.tags, *(text for each in strings for text in each.versions.values())]
    searched = _folded(" ".join(texts))
    return level in (0, problem.difficulty) and all(word in searched for word in _folded(words).split())


def _folded(text: str) -> str:
    return re.sub("[’ʼ`]", "'", text.casefold())
