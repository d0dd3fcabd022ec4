"""Finds the exams and banks of a folder, and says where each exam's files are.

NAME.yaml, SUBFOLDER/NAME.yaml     exam files and banks
banks/                             imported banks
output/NAME/                       what `build` writes, with `class/` and `answers/` for what was uploaded
removed/                           exams that were taken off the list
"""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from generator.bank.exam import source_name
from generator.bank.library import yaml_files
from generator.base.file_names import readable
from generator.base.files import read_text
from generator.base.messages import QuizError
from generator.base.resources import BANKS, EXAMS
from generator.base.yamlfile import MAX_BYTES
from generator.workflow.course.cache import FileCache
from generator.workflow.folder.artifacts import RECORD

OUTPUT, OWN_BANKS, REMOVED = "output", "banks", "removed"

_TOP_KEY = re.compile(r"""(?m)^["']?(problems|questions|banks)["']?\s*:""")
_KEYS: FileCache[set[str]] = FileCache()


@dataclass(frozen=True)
class ExamFiles:
    root: Path
    name: str
    source: Path | None
    """Its exam file, or the bank that it was built from. None if only its output is left."""
    output: Path

    @property
    def instructor(self) -> Path:
        return self.record.parent

    @property
    def record(self) -> Path:
        return self.output / RECORD

    @property
    def has_own_file(self) -> bool:
        """Whether its source is an exam file of the user's, rather than a bundled one or a whole bank."""
        return self.source is not None and not is_bundled(self.source) and _is_exam(self.source)


def is_bundled(path: Path) -> bool:
    return path.resolve().is_relative_to(BANKS)


def is_inside(path: Path, root: Path) -> bool:
    """Whether the path stays in the folder, wherever its links lead."""
    return path.resolve().is_relative_to(root.resolve())


def find_exams(root: Path) -> dict[str, ExamFiles]:
    """By name: every exam file, and every folder that a build wrote."""
    sources: dict[str, Path | None] = {}
    for folder in (root, *_subfolders(root)):
        for path in filter(_is_exam, _yaml_inside(folder, root)):
            sources.setdefault(source_name(path), path)
    outputs = {
        readable(folder.name): folder
        for folder in (*_subfolders(root), *_subfolders(root / OUTPUT))
        if (folder / RECORD).is_file()
    }
    if outputs.keys() - sources.keys():
        others = {source_name(path): path for path in (*ready_exams(), *reversed(find_banks(root)))}
        sources = {name: others.get(name) for name in outputs} | sources
    exams = [
        ExamFiles(root, name, source, outputs.get(name, root / OUTPUT / name))
        for name, source in sources.items()
    ]
    return {exam.name: exam for exam in exams if is_inside(exam.output, root)}


def ready_exams() -> list[Path]:
    return yaml_files(EXAMS)


def find_banks(root: Path) -> list[Path]:
    """The user's banks, and then the bundled ones."""
    bundled = [path for path in BANKS.iterdir() if path.is_dir() and path != EXAMS]
    own = [*_banks_in(root, root), *_banks_in(root / OWN_BANKS, root)]
    return own + sorted(bundled, key=lambda path: -len(yaml_files(path)))


def _banks_in(folder: Path, root: Path) -> Iterator[Path]:
    """Each file with problems is a bank. So is each subfolder with such files."""
    yield from filter(_is_bank, _yaml_inside(folder, root))
    for subfolder in _subfolders(folder):
        files = [path for path in _yaml_inside(subfolder, root) if not _is_exam(path)]
        if subfolder != root / OWN_BANKS and any(map(_is_bank, files)):
            yield subfolder if len(files) > 1 else files[0]


def _subfolders(folder: Path) -> list[Path]:
    with contextlib.suppress(OSError):
        inner = [path for path in folder.iterdir() if path.is_dir() and is_inside(path, folder)]
        return sorted(path for path in inner if path.name not in (OUTPUT, REMOVED) and path.name[0] != ".")
    return []


def _yaml_inside(folder: Path, root: Path) -> list[Path]:
    return [path for path in yaml_files(folder) if is_inside(path, root) and not is_bundled(path)]


def _is_bank(path: Path) -> bool:
    return "problems" in _top_keys(path)


def _is_exam(path: Path) -> bool:
    return bool(_top_keys(path)) and not _is_bank(path)


def _top_keys(path: Path) -> set[str]:
    """The keys that tell a bank from an exam. The file is not parsed, so one with a fault is still listed."""

    def read() -> set[str]:
        with contextlib.suppress(QuizError):
            return set(_TOP_KEY.findall(read_text(path, MAX_BYTES)))
        return set()

    return _KEYS.get(path, [path], read)
