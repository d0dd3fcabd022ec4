"""The time and memory of the whole command, on a copier's PDF and on photos."""

import subprocess
import sys
from contextlib import suppress
from itertools import cycle
from pathlib import Path

import numpy as np
import psutil

import generator
from benchmarks.scanning import damage
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from benchmarks.scanning.students import answer
from generator.record import read_issued

_VARIANTS = 10


def measure(folder: Path, pages: int) -> None:
    rng = np.random.default_rng(0)
    generator.build("midterm", variants=_VARIANTS, seed="1", formats=["pdf"], out=folder, answer_sheets=True)
    issued = read_issued(folder / "instructor/issued.json")
    filled = []
    for number, sheet in enumerate(sheet for sheet in issued.answer_sheets if sheet.leaf == 1):
        written = {part.label: answer(part, ".", rng) for part in issued.variants[sheet.variant - 1].parts}
        filled.append(
            Paper(folder / "students/worksheets.pdf", sheet, writer(number), number).fill(written).picture
        )

    scans = [damage.skewed(picture, number) for number, picture in enumerate(filled)]
    # A shift makes each page a picture of its own, so that none is skipped as a repeat.
    first, *rest = (
        scan.rotate(0, translate=divmod(n, 20), fillcolor=255) for n, scan in zip(range(pages), cycle(scans))
    )
    first.save(folder / "pile.pdf", save_all=True, append_images=rest, resolution=300)
    del first, rest
    print(f"{pages} pages of a PDF at 300 dpi: {_cost(folder, folder / 'pile.pdf', pages)}")

    for path in (folder / "instructor/scans").iterdir():
        (path / "page.json").unlink()
    (folder / "photos").mkdir()
    for number, picture in enumerate(filled):
        damage.photo(picture, number, 4032).convert("RGB").save(
            folder / "photos" / f"{number}.jpg", quality=90
        )
    print(f"{len(filled)} photos of 12 MP: {_cost(folder, folder / 'photos', len(filled))}")


def _cost(folder: Path, pile: Path, pages: int) -> str:
    """CPU time and resident memory of the command and its workers together. Unix only."""
    command = [sys.executable, "-m", "generator", "scan", str(folder), str(pile)]
    before, peak = psutil.Process().cpu_times(), 0
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children())))
            process.wait(0.05)
    assert not process.wait(), "scan failed"
    after = psutil.Process().cpu_times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return f"{cpu / pages:.2f} CPU s a page, {peak / 1e6:.0f} MB"
