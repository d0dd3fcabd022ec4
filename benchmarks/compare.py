"""This checkout beside an earlier commit, on that commit's course: python -m benchmarks.compare COMMIT [VARIANTS]

Both build the same files as a user's own bank and exam, by turns, so that a busy machine slows both alike.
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


def main(commit: str, variants: int) -> None:
    with tempfile.TemporaryDirectory() as name, contextlib.chdir(ROOT):
        scratch = Path(name)
        trees = unpack(commit, scratch / "earlier"), ROOT
        exam, out = own_exam(trees[0], scratch / "own"), scratch / "out"
        build = ["build", exam, "--seed", 1, "--out", out]
        for tree in trees:  # As pip does when it installs.
            compileall.compile_dir(tree / "generator", quiet=1)
        cases: dict[str, tuple[list[object], int]] = {
            "--help": (["--help"], 11),
            "1 html": ([*build, "--variants", 1, "--format", "html"], 7),
            f"{variants} html": ([*build, "--variants", variants, "--format", "html"], 5),
            f"{variants} moodle": ([*build, "--variants", variants, "--format", "moodle"], 5),
            f"{variants} pdf": ([*build, "--variants", variants, "--format", "pdf"], 1),
        }
        for label, (arguments, repeats) in cases.items():
            print(f"{label:12}{compare(trees, arguments, out, repeats)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 300)
