"""Reads many pages on several cores. One bad page never stops the others."""

from collections import deque
from collections.abc import Generator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.base.workers import Workers, WorkerStopped
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import locating, pictures, question_pages, reader, store
from generator.scanning.pictures import Refused, Source
from generator.scanning.reader import Scanned
from generator.scanning.store import Page

_PAGES_WORTH_A_WORKER = 3


@dataclass(frozen=True)
class Batch:
    number: int
    sheets: Mapping[tuple[str, int, int], AnswerSheet]
    """By edition, variant and leaf."""
    printed: Mapping[tuple[str, int, int], Source]
    """Each sheet as it was handed out, where that is known."""
    decimal: str
    settled: frozenset[str]
    """The ids of the pages that are not to be read again."""

    def read(self, source: Source, position: int) -> Scanned | Refused:
        """Read one page. A settled one comes back with no pictures, and only its id and source mean anything."""
        try:
            return self._read(source, position)
        except Refused as refusal:
            return Refused(refusal.message)  # Without the traceback, which holds the picture.

    def _read(self, source: Source, position: int) -> Scanned:
        picture = pictures.load(source)
        page_id = reader.picture_id(picture)
        page = Page(id=page_id, source=source.name, batch=self.number, position=position, status="foreign")
        if page_id in self.settled:
            return Scanned(page, {})
        codes = locating.find_all_codes(picture)
        identity = reader.identify(codes.corners)
        if not identity and not codes.of_pages:
            scanned = reader.unidentified(picture, page, codes.show_through)
        elif identity and identity in self.sheets:
            printed = pictures.load(self.printed[identity]) if identity in self.printed else None
            scanned = reader.read_sheet(
                picture, page, self.sheets[identity], codes.corners, self.decimal, printed
            )
        else:
            scanned = Scanned(page, {})
        if question_pages.is_question_page(codes, scanned.page):
            return question_pages.keep(
                picture, page, codes, {sheet.edition for sheet in self.sheets.values()}
            )
        return Scanned(scanned.page, scanned.pictures | {store.PICTURE: reader.jpeg(picture, quality=70)})


def read_all(
    batch: Batch, sources: Sequence[Source], workers: int, progress: Progress
) -> Generator[Scanned | Refused, None, None]:
    """Give a result for each source, in order. One worker means this process."""
    workers = min(workers, len(sources) // _PAGES_WORTH_A_WORKER)
    if workers <= 1:
        yield from (batch.read(source, position) for position, source in enumerate(sources, 1))
        return
    with closing(Workers(workers, progress)) as pool:
        running: deque[Future[Scanned | Refused]] = deque()
        for position, source in enumerate(sources, 1):
            running.append(pool.submit(batch.read, source, position))
            if len(running) == 3 * workers:  # Only a few results are in memory at a time.
                yield _result(pool, running.popleft())
        while running:
            yield _result(pool, running.popleft())


def _result(pool: Workers, task: Future[Scanned | Refused]) -> Scanned | Refused:
    try:
        return pool.result(task)
    except WorkerStopped:  # A decoder has crashed.
        return Refused(Message("scan.crashed"))
