"""Times `dipolequiz build midterm`, each time into an empty folder: python -m benchmarks.build [VARIANTS ...]"""

import re
import sys
import tempfile
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from unittest.mock import patch

import generator
from benchmarks.measure import Cost, dipolequiz, median, python
from generator.typeset.pdf.weasy import WeasyEngine

FLOOR_UP_TO = 30
"""The floor runs in one process, and takes minutes for a large exam."""
REBUILD_FROM = 1000
FORMATS = ("html", "moodle", "mbz", "canvas", "docx", "pdf")


def build(scratch: Path, variants: int, formats: str) -> Cost:
    out = tempfile.mkdtemp(dir=scratch)
    return dipolequiz(
        "build", "midterm", "--variants", variants, "--seed", 1, "--format", formats, "--out", out
    )


def rebuild(scratch: Path, variants: int) -> Cost:
    """The most memory that a build takes: the default formats, in Ukrainian, over an earlier record."""
    arguments = ("build", "midterm", "--lang", "uk", "--seed", 1, "--out", tempfile.mkdtemp(dir=scratch))
    dipolequiz(*arguments, "--variants", variants, "--format", "moodle")
    return dipolequiz(*arguments)


def floor_pages(scratch: Path, variants: int) -> Path:
    """The very pages that a build hands to WeasyPrint, without the boxes that stand for maths and figures."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    submit = WeasyEngine.submit

    def keep(engine: WeasyEngine, page: Path) -> "Future[None]":
        bare = re.sub("<x-stamp[^>]*></x-stamp>", "", page.read_text(encoding="utf-8"))
        (folder / page.name).write_text(bare, encoding="utf-8")
        return submit(engine, page)

    with patch.object(WeasyEngine, "submit", keep):
        generator.build("midterm", variants=variants, seed="1", formats=["pdf"], out=folder / "out")
    return folder


def main(counts: list[int]) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        print(f"{'--help':20}{median(partial(dipolequiz, '--help'), 5)}")
        print(f"{'1 html':20}{median(partial(build, scratch, 1, 'html'), 5)}")
        for count in counts:
            repeats = 3 if count <= 30 else 1
            costs = {each: median(partial(build, scratch, count, each), repeats) for each in FORMATS}
            for each, cost in costs.items():
                print(f"{f'{count} {each}':20}{cost}", flush=True)
            if count >= REBUILD_FROM:
                print(f"{f'{count} rebuild':20}{rebuild(scratch, count)}", flush=True)
            if count > FLOOR_UP_TO:
                continue
            pages = floor_pages(scratch, count)
            floor = median(partial(python, "-m", "benchmarks.floor", pages), repeats)
            ratio = costs["pdf"].cpu / floor.cpu
            size = (pages / "out" / "instructor" / "keys.pdf").stat().st_size / count / 1000
            print(f"{f'{count} floor':20}{floor}; PDF CPU is {ratio:.2f} times it; {size:.0f} kB per key")


if __name__ == "__main__":
    main([int(each) for each in sys.argv[1:]] or [30, 300])
