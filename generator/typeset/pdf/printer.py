"""Lays templates out in batches, and hands back the pages of each item."""

import io
import zlib
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from pathlib import Path
from typing import Any, NamedTuple

from pikepdf import Pdf

from generator.base.progress import Progress
from generator.record import Image
from generator.typeset.pages import Theme
from generator.typeset.pdf.book import Booklet, Leaf, bind
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import read_anchors
from generator.typeset.pdf.ink import Ink
from generator.typeset.pdf.placeholders import PlaceholderMedia, Stamp

Sheets = list[list[Leaf]]
"""The pages of each sheet, in order."""


class _Job(NamedTuple):
    done: "Future[None]"
    page: Path
    stamps: dict[str, Stamp]
    results: Sheets
    advance: Callable[[], None]


class Printer:
    """Queue work with `lay_out`, wait for it with `finish`, then `bind` the pages.

    A template marks the start of each sheet with the macro `start`.
    """

    def __init__(
        self, engines: Engines, theme: Theme, images: Mapping[str, Image], progress: Progress
    ) -> None:
        self.engines = engines
        self.engine = engines.get()
        self.theme = theme
        self.images = images
        self.progress = progress
        self.ink = Ink()
        self.jobs: deque[_Job] = deque()

    def lay_out(
        self, label: str, template: str, key: str, items: Sequence[Any], /, batch: int = 0, **context: Any
    ) -> Sheets:
        """Render the template with a batch of `items` at a time under the name `key`.

        The list that comes back is complete after `finish`. `label` names the progress bar.
        """
        size = batch or self.engine.batch
        starts = range(0, len(items), size)
        advance = self.progress.task(label, len(starts))
        results: Sheets = []
        for start in starts:
            html, stamps = self._render(template, {**context, key: items[start : start + size]})
            page = self.engines.scratch_file()
            page.write_bytes(html)
            self.jobs.append(_Job(self.engine.submit(page), page, stamps, results, advance))
            # Keep every worker fed, but not every page in memory.
            self.finish(leave=3 * self.engines.workers)
        return results

    def _render(self, template: str, context: Mapping[str, Any]) -> tuple[bytes, dict[str, Stamp]]:
        if self.engine.draws_maths:
            return self.theme.html(template, self.images, **context), {}
        media = PlaceholderMedia(self.theme.language, self.images)
        return self.theme.render(template, media, **context).encode(), media.stamps

    def finish(self, leave: int = 0) -> None:
        while len(self.jobs) > leave:
            self._collect(self.jobs.popleft())

    def _collect(self, job: _Job) -> None:
        job.done.result()
        pdf = Pdf.open(io.BytesIO(job.page.with_suffix(".pdf").read_bytes()))
        started: set[str] = set()
        for number, (page, anchors) in enumerate(zip(pdf.pages, read_anchors(job.page), strict=True)):
            starts = {name for name in anchors if name.startswith("start-")} - started
            if starts or number == 0:
                job.results.append([])
            started |= starts
            height = float(page.mediabox[3])
            drawn = [
                self.ink.stamp(job.stamps[name], box, height)
                for name, box in anchors.items()
                if name in job.stamps
            ]
            job.results[-1].append(Leaf(pdf, page, zlib.compress("".join(drawn).encode())))
        for suffix in (".html", ".pdf", ".json"):
            job.page.with_suffix(suffix).unlink()
        job.advance()

    def bind(self, booklets: Sequence[Booklet], title: str, duplex: bool = False) -> bytes:
        return bind(booklets, self.ink, self.theme.language, title, duplex)
