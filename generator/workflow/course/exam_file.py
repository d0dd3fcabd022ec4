"""Reads an exam file for editing, and saves it only if it still loads and nobody else has changed it."""

import contextlib
from functools import cached_property
from pathlib import Path
from typing import Any

from generator.bank.exam import Exam, Slot, read_exam
from generator.bank.library import find_source, is_exam
from generator.base.digests import short_digest
from generator.base.files import read_text
from generator.base.messages import Message, QuizError, without_place
from generator.base.yaml_editing import YamlText
from generator.base.yaml_writer import to_yaml
from generator.base.yamlfile import MAX_BYTES, parse_yaml
from generator.workflow.course.banks import bank_at, bank_files, list_banks
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.layout import ExamFiles, is_bundled
from generator.workflow.course.names import unused_path


class ExamFile:
    """An exam's file as it is now. An exam with no problems yet has `questions: []`, which a build refuses.

    A bundled exam, or a whole bank that was built as one, gets a file of its own at the first change.
    """

    def __init__(self, files: ExamFiles) -> None:
        if files.source is None:
            raise QuizError(Message("course.no-source"))
        self.files, self.source = files, files.source
        self.path = self.source if files.has_own_file else _own_path(files)
        self.yaml = YamlText(self._text(), str(self.source))
        self.version = short_digest(self.yaml.text)

    def _text(self) -> str:
        if self.source.is_file():
            text = read_text(self.source, MAX_BYTES)
            if self.files.has_own_file or is_exam(parse_yaml(text, str(self.source))):
                return text
        [listed] = [each for each in list_banks(self.files.root).values() if each.path == self.source]
        titles = listed.bank.title.versions
        title = dict(titles) if len(titles) > 1 else next(iter(titles.values()))
        return to_yaml(
            {"title": title, "banks": [listed.named_from(self.path.parent)], "formula_sheet": True}
        )

    @property
    def is_empty(self) -> bool:
        return self.yaml.data.get("questions") == []

    @cached_property
    def exam(self) -> Exam | None:
        """None while it has no problems."""
        return self._load(self.yaml)

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.exam.slots if self.exam else ()

    @property
    def bank_names(self) -> list[str]:
        names = self.yaml.data.get("banks") or []
        return [names] if isinstance(names, str) else list(names)

    def bank_path(self, name: str) -> Path:
        return find_source(name.replace("\\", "/"), self.path.parent)

    def own_files(self) -> list[Path]:
        """The user's files that the exam rests on."""
        paths = [self.source]
        for name in self.bank_names:
            with contextlib.suppress(QuizError):
                paths += bank_files(self.bank_path(str(name)))
        return [path for path in paths if not is_bundled(path)]

    def text_of(self, key: str, language: str) -> str:
        """A key's value. Of a text in several languages, it is that of `language`."""
        value: Any = self.yaml.data.get(key, "")
        if isinstance(value, dict):
            value = value.get(language) or next(iter(value.values()), "")
        return value if isinstance(value, str) else ""

    def expect(self, version: str) -> "ExamFile":
        """Refuse to go on if the file is no longer the one that the user was shown."""
        if version != self.version:
            raise QuizError(Message("course.changed-outside"))
        return self

    def checked(self, changed: YamlText) -> Exam | None:
        """Load a change. Its error has no line of the file, since the user has not written one."""
        try:
            return self._load(changed)
        except QuizError as error:
            raise QuizError(without_place(error.message)) from error

    def save(self, changed: YamlText) -> None:
        self.checked(changed)
        ExamFile(self.files).expect(self.version)
        if changed.text != self.yaml.text:
            changed.save(self.path)

    def _load(self, text: YamlText) -> Exam | None:
        if text.data.get("questions") == []:
            return None
        return read_exam(self.path, text.document, bank_at)


def title_of(files: ExamFiles, language: str = "") -> str:
    """The title in the exam's own language, or failing that in `language`. The name stands in if it cannot be read."""
    with contextlib.suppress(QuizError):
        issued = issued_facts(files)
        if files.source:
            file = ExamFile(files)
            language = file.text_of("language", "") or (issued.language if issued else language)
            return file.text_of("title", language) or files.name
        if issued:
            return issued.title
    return files.name


def _own_path(files: ExamFiles) -> Path:
    """Where the exam's own file is to be. It must have the exam's name, and a bank may have taken that here."""
    path = files.root / f"{files.name}.yaml"
    return path if not path.exists() else unused_path(files.root / "exams", path.name)
