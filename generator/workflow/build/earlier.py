"""What a build finds in its folder."""

from generator.base.messages import Message, Place, QuizError, listed
from generator.record import Issued
from generator.record.storage import read_record
from generator.workflow.folder import artifacts
from generator.workflow.folder.artifacts import RECORD
from generator.workflow.folder.manifest import FileState
from generator.workflow.folder.opening import inherit_files
from generator.workflow.folder.output import Folder


def earlier_record(folder: Folder, force: bool) -> tuple[Issued | None, list[Message]]:
    """The record that the folder holds, if any, and the warnings."""
    path = folder.path / RECORD
    if not path.exists():
        _check_files_without_record(folder, force)
        return None, []
    inherit_files(folder, path)
    if folder.manifest.state(RECORD) is FileState.EDITED:
        folder.manifest.add_unknown([RECORD])  # It must be replaced, whatever the new one holds.
    try:
        return read_record(path)
    except QuizError:
        if not force:
            raise
        _check_files_without_record(folder, force)
        return None, []


def _check_files_without_record(folder: Folder, force: bool) -> None:
    """Refuse to build over sheets and keys that have no record. They may be all that is left of a printed exam."""
    names = [folder.name_of(path) for path in artifacts.exam_files(folder.path)]
    if names and not force:
        refusal = Message("build.files-without-record", names=listed(names, most=4), record=RECORD)
        raise Place(str(folder.path)).error(refusal)
    folder.manifest.add_unknown(names)
