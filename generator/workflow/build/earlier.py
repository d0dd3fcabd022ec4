"""What a build finds in its folder."""

from generator.base.messages import Place, QuizError
from generator.base.suggestions import shorten
from generator.record import Issued
from generator.record.storage import read_record
from generator.workflow.folder import artifacts
from generator.workflow.folder.artifacts import RECORD
from generator.workflow.folder.manifest import State
from generator.workflow.folder.opening import inherit_files
from generator.workflow.folder.output import Folder


def earlier_record(folder: Folder, force: bool) -> tuple[Issued | None, list[str]]:
    """The record that the folder holds, if any, and the warnings."""
    path = folder.path / RECORD
    if not path.exists():
        _guard_orphans(folder, force)
        return None, []
    inherit_files(folder, path)
    if folder.ledger.state(RECORD) is State.EDITED:
        folder.ledger.doubt([RECORD])  # It must be replaced, whatever the new one holds.
    try:
        return read_record(path)
    except QuizError:
        if not force:
            raise
        _guard_orphans(folder, force)
        return None, []


def _guard_orphans(folder: Folder, force: bool) -> None:
    """Sheets and keys without a record may be all that is left of a printed exam, or be the user's own."""
    names = [folder.name_of(path) for path in artifacts.exam_files(folder.path)]
    if names and not force:
        raise Place(str(folder.path)).error(
            f"this folder holds files of an exam ({shorten(', '.join(names), 120)}) without its record, {RECORD}. "
            "New numbers would not match sheets that were printed from them. Restore the record, or build into "
            "another folder with --out. To start afresh here, add --force; the old files are then kept aside."
        )
    folder.ledger.doubt(names)
