"""Opens the folder of an issued exam."""

import contextlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from generator.base.messages import Message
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
    warnings: list[Message]

    def theme(self, templates: Path | None = None) -> Theme:
        return theme_of_record(self.issued, templates)

    def publish(
        self, files: Mapping[str, bytes], remove: Iterable[Path] = (), reason: Message | None = None
    ) -> Published:
        """As `Folder.publish`, with paths that start from `instructor`."""
        named = {self.folder.name_of(self.instructor / name): content for name, content in files.items()}
        return self.folder.publish(named, remove, reason)


@contextlib.contextmanager
def open_exam(directory: Path) -> Iterator[OpenExam]:
    """Lock an exam's folder and read its record. `directory` may be any folder with a record in it."""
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
    """List the files beside a record as the exam's own, if the manifest does not know that record.

    Such an exam comes from a release without a manifest, or was copied without it.
    """
    if folder.manifest.written(folder.name_of(record)) is not None:
        return
    if record.parent == folder.path:
        paths = [*folder.path.glob("*"), *folder.path.glob("feedback/*"), *folder.path.glob("scans/**/*")]
    else:
        paths = [*record.parent.rglob("*"), *(folder.path / "students").rglob("*")]
    folder.manifest.inherit(folder.name_of(path) for path in paths if path.is_file())
