"""Times `dipolequiz build midterm`, each time into an empty folder: python -m benchmarks.build [VARIANTS ...]"""

import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.measure import Cost, dipolequiz, median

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


if __name__ == "__main__":
    main([int(each) for each in sys.argv[1:]] or [30, 300])
