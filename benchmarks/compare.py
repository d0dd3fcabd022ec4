"""This checkout beside an earlier commit: python -m benchmarks.compare COMMIT [CASE ...]

The two run by turns, so that a busy machine slows both alike. They get that commit's course as a user's own bank and
exam. Only in the cases named `bundled-…` does each work on its own course.
"""

import compileall
import contextlib
import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from benchmarks.measure import Cost, python

ROOT = Path(__file__).resolve().parent.parent
_RUN = "import sys; sys.path.insert(0, sys.argv.pop(1)); from generator.cli import main; main()"


def unpack(commit: str, folder: Path) -> Path:
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
    return folder


def own_exam(tree: Path, folder: Path) -> Path:
    shutil.copytree(tree / "question_banks" / "dipole", folder / "dipole")
    return Path(shutil.copy(tree / "question_banks" / "exams" / "midterm.yaml", folder))


def run(tree: Path, arguments: list[object], out: Path) -> Cost:
    shutil.rmtree(out, ignore_errors=True)
    return python("-c", _RUN, tree, *arguments)


def compare(trees: tuple[Path, Path], arguments: list[object], out: Path, repeats: int) -> str:
    rounds = [[run(tree, arguments, out) for tree in trees] for _ in range(repeats)]
    before, now = (sorted(costs)[repeats // 2] for costs in zip(*rounds, strict=True))
    return f"{before} | {now} | {before.wall / now.wall:.2f} times as fast, {before.cpu / now.cpu:.2f} by CPU"


def cases(exam: Path, out: Path) -> dict[str, tuple[list[object], int]]:
    """The arguments of each case, and how often it is run."""
    bank, into = exam.with_name("dipole"), ["--seed", 1, "--out", out]
    large = ["build", exam, *into, "--variants", 300, "--format"]
    return {
        "help": (["--help"], 11),
        "1-html": (["build", exam, *into, "--variants", 1, "--format", "html"], 5),
        "300-html": ([*large, "html"], 5),
        "300-moodle": ([*large, "moodle"], 5),
        "300-pdf": ([*large, "pdf"], 1),
        "300-pdf-browser": ([*large, "pdf", "--pdf-engine", "browser"], 1),
        "default": (["build", exam, *into], 5),
        "practice": (["practice", bank, "--out", out / "page.html"], 3),
        "check": (["check", bank], 3),
        "bundled-default": (["build", "midterm", *into], 3),
        "bundled-practice": (["practice", "dipole", "--out", out / "page.html"], 3),
        "bundled-check": (["check", "dipole"], 3),
    }


def main(commit: str, chosen: list[str]) -> None:
    with tempfile.TemporaryDirectory() as name, contextlib.chdir(ROOT):
        scratch = Path(name)
        trees, out = (unpack(commit, scratch / "earlier"), ROOT), scratch / "out"
        every = cases(own_exam(trees[0], scratch / "own"), out)
        for tree in trees:  # As pip does when it installs.
            compileall.compile_dir(tree / "generator", quiet=1)
        for label in chosen or every:
            arguments, repeats = every[label]
            print(f"{label:17}{compare(trees, arguments, out, repeats)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
