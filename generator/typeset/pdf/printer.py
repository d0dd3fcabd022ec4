"""Lays templates out in batches, and hands back the pages of each item."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from pathlib import Path
from typing import Any, NamedTuple

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.record import Image
from generator.typeset.coverage import font_warnings
from generator.typeset.maths.faults import MathsError
from generator.typeset.page_media import BrowserPrintMedia
from generator.typeset.pages import Theme
from generator.typeset.pdf import blocks
from generator.typeset.pdf.book import MARK, Booklet, LaidOutPage, bind
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import PageFacts
from generator.typeset.pdf.page_assembly import PageAssembler
from generator.typeset.pdf.placeholders import PlaceholderMedia, Stamp
from generator.typeset.pdf.stamping import StampedPage, Stamper
from generator.typeset.template_files import restyles

Sheets = list[list[LaidOutPage]]
"""The pages of each sheet, in order."""


class _Order(NamedTuple):
    """What `lay_out` is asked to print."""

    template: str
    key: str
    context: Mapping[str, Any]
    style: str
    batch: int

    def variables(self, items: Sequence[Any]) -> dict[str, Any]:
        return {**self.context, self.key: items}


class _Job(NamedTuple):
    """A batch of whole sheets."""

    done: Future[list[PageFacts]]
    page: Path
    stamps: list[Stamp]
    results: Sheets
    advance: Callable[[], None]


class _CutSheet(NamedTuple):
    items: Sequence[Any]
    rows: list[blocks.Row] | None
    """None if only the engine can draw its maths or figures."""


class _Assembly(NamedTuple):
    """Sheets that are put together from blocks."""

    assembler: PageAssembler
    order: _Order
    sheets: deque[_CutSheet]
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
        self.stamper = Stamper(engines, theme.language, images)
        self.jobs: deque[_Job] = deque()
        self.assemblies: deque[_Assembly] = deque()

    def lay_out(
        self,
        label: Message,
        template: str,
        key: str,
        items: Sequence[Any],
        /,
        batch: int = 0,
        in_blocks: bool = False,
        style: str = "",
        **context: Any,
    ) -> Sheets:
        """Render the template with a batch of `items` at a time under the name `key`.

        The list that comes back is complete after `finish`. `label` names the progress bar. `in_blocks` is several
        times as fast. It says that the bundled template keeps the rules in `blocks.py`, and makes one sheet of each
        item, or of each `batch` if that is given. `style` is CSS that is added to whatever the template has.
        """
        style = f"<style>{style}</style>" if style else ""
        order = _Order(template, key, context, style, batch or self.engine.batch)
        results: Sheets = []
        if in_blocks and not restyles(self.theme.overrides):
            sheets = _batches(items, batch or 1)
            self._cut_into_blocks(order, sheets, results, self.progress.task(label, len(sheets)))
        else:
            batches = _batches(items, order.batch)
            self._lay_out_whole(order, batches, results, self.progress.task(label, len(batches)))
        return results

    def _lay_out_whole(
        self, order: _Order, batches: list[Sequence[Any]], results: Sheets, advance: Callable[[], None]
    ) -> None:
        media: BrowserPrintMedia | PlaceholderMedia
        for items in batches:
            if self.engine.draws_maths:
                media = BrowserPrintMedia(self.theme.language, self.images)
                page, stamps = self.theme.page(order.template, media, **order.variables(items)), []
            else:
                media = PlaceholderMedia(self.theme.language, self.images)
                page = self.engine.prepare(self.theme.render(order.template, media, **order.variables(items)))
                stamps = media.stamps
            self.stamper.warnings += media.warnings
            done, path = self.stamper.submit(_with_anchors(page) + order.style.encode())
            self.jobs.append(_Job(done, path, stamps, results, advance))
            # Keep every worker fed, but not every page in memory.
            self._collect(leave=3 * self.engines.workers)

    def _cut_into_blocks(
        self, order: _Order, sheets: list[Sequence[Any]], results: Sheets, advance: Callable[[], None]
    ) -> None:
        media = PlaceholderMedia(self.theme.language, self.images, even_steps=True)
        cutter = blocks.Cutter(media.stamps)
        cut: deque[_CutSheet] = deque()
        for items in sheets:
            self.progress.stop_if_cancelled()
            page = self._page_with_boxes(order, items, media)
            cut.append(_CutSheet(items, cutter.cut(page) if page else None))
        self.stamper.warnings += media.warnings
        rows = (row for sheet in cut for row in sheet.rows or ())
        assembler = PageAssembler(self.stamper, cutter.head + order.style, rows)
        self.assemblies.append(_Assembly(assembler, order, cut, results, advance))

    def _page_with_boxes(self, order: _Order, items: Sequence[Any], media: PlaceholderMedia) -> str | None:
        """None if the engine can draw something that the stamps cannot. A browser has more fonts and more MathML."""
        first = len(media.stamps)
        try:
            page = self.theme.render(order.template, media, **order.variables(items))
        except MathsError:
            if self.engine.draws_maths:
                return None
            raise
        if self.engine.draws_maths and not all(map(self.stamper.can_letter, media.stamps[first:])):
            return None
        return page

    def finish(self) -> None:
        while self.assemblies:
            self._put_together(self.assemblies.popleft())
        self._collect(leave=0)

    def _put_together(self, assembly: _Assembly) -> None:
        """Make the sheets from their blocks, and have the engine lay out those for which that fails."""
        assembler, order, sheets, results, advance = assembly
        assembler.finish()
        places = []
        left_over: list[Any] = []
        while sheets:
            items, rows = sheets.popleft()
            if rows and assembler.can_print(rows):
                results.append(assembler.pages(rows))
                advance()
            else:
                places.append(len(results))
                results.append([])
                left_over += items
        if left_over:
            whole: Sheets = []
            self._lay_out_whole(order, _batches(left_over, order.batch), whole, lambda: None)
            self._collect(leave=0)
            for place, pages in zip(places, whole, strict=True):
                results[place] = pages
                advance()

    def _collect(self, leave: int) -> None:
        while len(self.jobs) > leave:
            self._take(self.jobs.popleft())

    def _take(self, job: _Job) -> None:
        pdf, pages = self.stamper.collect(job.done, job.page)
        stamps = {f"stamp-{index}": stamp for index, stamp in enumerate(job.stamps)}
        started: set[str] = set()
        for number, (page, facts) in enumerate(zip(pdf.pages, pages, strict=True)):
            starts = {name for name in facts.anchors if name.startswith("start-")} - started
            if starts or number == 0:
                job.results.append([])
            started |= starts
            if "/XObject" in page.obj.Resources:
                page.remove_unreferenced_resources()  # WeasyPrint lists other students' pictures there too.
            drawn = StampedPage(self.stamper, page)
            for name, box in facts.anchors.items():
                if name in stamps:
                    drawn.stamp(stamps[name], box)
            marks = sum(name.startswith("mark-") for name in facts.anchors)
            job.results[-1].append(drawn.finished(pdf, marks))
        job.advance()

    def bind(self, booklets: Sequence[Booklet], title: str, duplex: bool = False) -> bytes:
        self.progress.stop_if_cancelled()
        return bind(booklets, self.stamper.writer, self.theme.language, title, duplex)

    def warnings(self) -> list[Message]:
        """Say where the pages so far do not show all that was written. Of each kind, the first few are enough."""
        found = list(dict.fromkeys(self.stamper.warnings))[:3]
        return [*found, *font_warnings(self.stamper.characters), *self.stamper.writer.warnings()]


def _batches(items: Sequence[Any], size: int) -> list[Sequence[Any]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def _with_anchors(page: bytes) -> bytes:
    """Turn each `MARK` into an element that takes no room. A browser tells its page only if a link points to it."""
    first, *rest = page.split(MARK.encode())
    anchor = b'<span id="mark-%d" style="position: absolute"></span><a href="#mark-%d" hidden></a>'
    return first + b"".join(anchor % (number, number) + piece for number, piece in enumerate(rest))
