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
_Batches = deque[tuple[Mapping[str, Any], list[list[blocks.Row]]]]
"""The template's variables, and the sheets that they gave."""


class _Job(NamedTuple):
    """A batch of whole sheets."""

    done: Future[list[PageFacts]]
    page: Path
    stamps: list[Stamp]
    results: Sheets
    advance: Callable[[], None]


class _Assembly(NamedTuple):
    """Sheets that are put together from blocks."""

    assembler: PageAssembler
    template: str
    style: str
    batches: _Batches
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
        times as fast, and says that the bundled template keeps the rules in `blocks.py`. `style` is CSS that is added
        to whatever the template has.
        """
        in_blocks = in_blocks and not self.engine.draws_maths and not restyles(self.theme.overrides)
        size = batch or (1 if in_blocks else self.engine.batch)
        contexts = [{**context, key: items[start : start + size]} for start in range(0, len(items), size)]
        advance = self.progress.task(label, len(contexts))
        results: Sheets = []
        style = f"<style>{style}</style>" if style else ""
        if in_blocks:
            self._cut_into_blocks(template, style, contexts, results, advance)
            return results
        for each in contexts:
            self.jobs.append(self._submit(template, style, each, results, advance))
            # Keep every worker fed, but not every page in memory.
            self._collect(leave=3 * self.engines.workers)
        return results

    def _submit(
        self,
        template: str,
        style: str,
        context: Mapping[str, Any],
        results: Sheets,
        advance: Callable[[], None],
    ) -> _Job:
        media: BrowserPrintMedia | PlaceholderMedia
        if self.engine.draws_maths:
            media = BrowserPrintMedia(self.theme.language, self.images)
            page, stamps = self.theme.page(template, media, **context), []
        else:
            media = PlaceholderMedia(self.theme.language, self.images)
            page, stamps = self.theme.render(template, media, **context).encode(), media.stamps
        self.stamper.warnings += media.warnings
        return _Job(*self.stamper.submit(_with_anchors(page) + style.encode()), stamps, results, advance)

    def _cut_into_blocks(
        self,
        template: str,
        style: str,
        contexts: Sequence[Mapping[str, Any]],
        results: Sheets,
        advance: Callable[[], None],
    ) -> None:
        media = PlaceholderMedia(self.theme.language, self.images, even_steps=True)
        cutter = blocks.Cutter(media.stamps)
        batches: _Batches = deque()
        for context in contexts:
            self.progress.stop_if_cancelled()
            batches.append((context, cutter.cut(self.theme.render(template, media, **context))))
        self.stamper.warnings += media.warnings
        rows = (row for _, sheets in batches for sheet in sheets for row in sheet)
        assembler = PageAssembler(self.stamper, cutter.head + style, rows)
        self.assemblies.append(_Assembly(assembler, template, style, batches, results, advance))

    def finish(self) -> None:
        while self.assemblies:
            self._put_together(self.assemblies.popleft())
        self._collect(leave=0)

    def _put_together(self, assembly: _Assembly) -> None:
        assembler, template, style, batches, results, advance = assembly
        assembler.finish()
        while batches:
            context, sheets = batches.popleft()
            if all(map(assembler.can_print, sheets)):
                results += map(assembler.pages, sheets)
                advance()
            else:
                self._take(self._submit(template, style, context, results, advance))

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


def _with_anchors(page: bytes) -> bytes:
    """Turn each `MARK` into an element that takes no room. A browser tells its page only if a link points to it."""
    first, *rest = page.split(MARK.encode())
    anchor = b'<span id="mark-%d" style="position: absolute"></span><a href="#mark-%d" hidden></a>'
    return first + b"".join(anchor % (number, number) + piece for number, piece in enumerate(rest))
