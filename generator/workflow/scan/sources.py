"""Finds the pages to scan in files, folders and ZIPs."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.scanning import archives, pictures, store
from generator.scanning.archives import Skipped
from generator.scanning.pictures import Refused, Source
from generator.scanning.stored_pages import source_name


@contextmanager
def open_sources(
    paths: Sequence[Path], folder: Path, progress: Progress
) -> Iterator[tuple[list[Source], list[Message]]]:
    """The pages, and a warning for each file that is left out. What was unpacked is removed at the end."""
    with tempfile.TemporaryDirectory(prefix="dipolequiz-", ignore_cleanup_errors=True) as unpacked:
        found: list[Source | Skipped] = []
        for path in pictures.files_in(paths, skip=folder / store.FOLDER):
            progress.stop_if_cancelled()
            try:
                is_zip = archives.is_zip(path)
                found += (
                    archives.pages_in_zip(path, Path(unpacked), progress)
                    if is_zip
                    else pictures.pages_in(path)
                )
            except Refused as refusal:
                found.append(Skipped(Source(path, 0, 1).name, refusal.message))
        warnings = [unreadable(each.name, each.cause) for each in found if isinstance(each, Skipped)]
        yield [each for each in found if isinstance(each, Source)], warnings


def unreadable(source: str, cause: Message) -> Message:
    return Message("scan.unreadable", source=source_name(source), cause=cause)
