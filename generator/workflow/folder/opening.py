"""Opens the folder of an issued exam."""

import contextlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from generator.record import Issued
from generator.record.storage import read_record
from generator.typeset.pages import Theme
from generator.workflow.build.languages import theme_of_record
from generator.workflow.folder.artifacts import find_record
from generator.workflow.folder.output import Folder, Published, open_folder


@dataclass(frozen=True)
class OpenExam:
    folder: Folder
    instructor: Path
    """The folder that holds the record."""
    issued: Issued
    warnings: list[str]

    def theme(self, templates: Path | None = None) -> Theme:
        return theme_of_record(self.issued, templates)

    def publish(self, files: Mapping[str, bytes], remove: Iterable[Path] = (), reason: str = "") -> Published:
        """As `Folder.publish`, with paths that start from `instructor`."""
        named = {self.folder.name_of(self.instructor / name): content for name, content in files.items()}
        return self.folder.publish(named, remove, reason)


@contextlib.contextmanager
def open_exam(directory: Path) -> Iterator[OpenExam]:
    """`directory` is the folder that build wrote, or any folder with a record in it. It is locked meanwhile."""
    instructor = find_record(directory).parent
    if not instructor.name:
        instructor = instructor.resolve()
    root = instructor.parent if instructor.name == "instructor" else instructor
    with open_folder(root) as folder:
        record = find_record(instructor)  # Recovery may have taken a first build back.
        issued, doubts = read_record(record)
        inherit_files(folder, record)
        yield OpenExam(folder, instructor, issued, folder.warnings + doubts)


def inherit_files(folder: Folder, record: Path) -> None:
    """An exam from a release without a ledger, or copied without it, still owns the files beside its record."""
    if folder.ledger.written(folder.name_of(record)) is not None:
        return
    if record.parent == folder.path:
        paths = [*folder.path.glob("*"), *folder.path.glob("feedback/*"), *folder.path.glob("scans/**/*")]
    else:
        paths = [*record.parent.rglob("*"), *(folder.path / "students").rglob("*")]
    folder.ledger.inherit(folder.name_of(path) for path in paths if path.is_file())
