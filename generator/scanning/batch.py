"""Reads many pages on several cores. One bad page never stops the others."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass

from generator.base.signals import uninterrupted
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import locating, pictures, reader, store
from generator.scanning.pictures import Refused, Source
from generator.scanning.reader import Scanned
from generator.scanning.store import Page

_PAGES_WORTH_A_WORKER = 3


@dataclass(frozen=True)
class Batch:
    number: int
    sheets: Mapping[tuple[str, int, int], AnswerSheet]
    """By edition, variant and leaf."""
    decimal: str
    settled: frozenset[str]
    """The ids of the pages that are not to be read again."""

    def read(self, source: Source, position: int) -> Scanned | Refused:
        """A settled page comes back with no pictures, and only its id and source mean anything."""
        try:
            return self._read(source, position)
        except Refused as refusal:
            return Refused(str(refusal))  # Without the traceback, which holds the picture.

    def _read(self, source: Source, position: int) -> Scanned:
        picture = pictures.load(source)
        page_id = reader.picture_id(picture)
        page = Page(id=page_id, source=source.name, batch=self.number, position=position, status="foreign")
        if page_id in self.settled:
            return Scanned(page, {})
        found = locating.find_codes(picture)
        identity = reader.identify(found)
        if not identity:
            scanned = reader.unidentified(picture, page)
        elif identity in self.sheets:
            scanned = reader.read_sheet(picture, page, self.sheets[identity], found, self.decimal)
        else:
            scanned = Scanned(page, {})
        return Scanned(scanned.page, scanned.pictures | {store.PICTURE: reader.jpeg(picture, quality=70)})


def read_all(batch: Batch, sources: Sequence[Source], workers: int) -> Iterator[Scanned | Refused]:
    """A result for each source, in order. One worker means this process."""
    jobs = deque((source, position) for position, source in enumerate(sources, 1))
    workers = min(workers, len(jobs) // _PAGES_WORTH_A_WORKER)
    if workers <= 1:
        yield from (batch.read(*job) for job in jobs)
        return
    while jobs:
        try:
            yield from _in_workers(batch, jobs, workers)
        except BrokenProcessPool:
            # A decoder has crashed, perhaps on another page than the first that waits. Try that one alone.
            try:
                yield from _in_workers(batch, deque([jobs.popleft()]), 1)
            except BrokenProcessPool:
                yield Refused("it is damaged, or too large for this computer. Scan it again")


def _in_workers(batch: Batch, jobs: deque[tuple[Source, int]], workers: int) -> Iterator[Scanned | Refused]:
    """Takes each job off `jobs` once it is done. Only a few results are in memory at a time."""
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, (batch,))
    running: deque[Future[Scanned | Refused]] = deque()
    try:
        while jobs:
            while len(running) < min(3 * workers, len(jobs)):
                with uninterrupted():  # A worker that starts now inherits this, and ignores Ctrl-C.
                    running.append(pool.submit(_read_in_worker, *jobs[len(running)]))
            result = running.popleft().result()
            jobs.popleft()
            yield result
    finally:
        pool.shutdown(cancel_futures=True)


_worker_batch: Batch | None = None


def _start_worker(batch: Batch) -> None:
    global _worker_batch
    _worker_batch = batch
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(0)


def _read_in_worker(source: Source, position: int) -> Scanned | Refused:
    assert _worker_batch
    return _worker_batch.read(source, position)
