"""Measures `scan` on mock sheets. docs/scanning.md gives the figures.

python -m benchmarks.scanning accuracy SETS [--mnist FILE] [--handling] [--pages 60]
python -m benchmarks.scanning accuracy --writers FILE... [--pages 60]
python -m benchmarks.scanning joins SETS [--mnist FILE] [--pages 30]
python -m benchmarks.scanning strokes [--pages 50]
python -m benchmarks.scanning marks [--pages 40]
python -m benchmarks.scanning speed [--pages 300]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.scanning import accuracy, damage, joins, marks, speed, strokes
from training import sets


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", choices=["accuracy", "joins", "marks", "speed", "strokes"])
    parser.add_argument("sets", type=Path, nargs="?", help="the folder of the handwriting sets")
    parser.add_argument("--mnist", type=Path, help="mnist.pkl.gz, to add its held-out writers")
    parser.add_argument("--writers", type=Path, nargs="+", default=[], help=".npz files of other digits")
    parser.add_argument("--handling", action="store_true", help="with dust, folds, staples and shadows")
    parser.add_argument("--pages", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the exam and its scans")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.keep or Path(temporary)
        if arguments.what == "marks":
            marks.measure(folder, arguments.pages or 40, arguments.seed)
        elif arguments.what == "speed":
            speed.measure(folder, arguments.pages or 300)
        elif arguments.what == "strokes":
            strokes.measure(folder, arguments.pages or 50, arguments.seed)
        elif not (writers := _writers(arguments)):
            parser.error(f"{arguments.what} needs the folder of the handwriting sets; see training/README.md")
        elif arguments.what == "joins":
            joins.measure(folder, writers, arguments.pages or 30, arguments.seed)
        else:
            conditions = damage.HANDLING if arguments.handling else damage.CONDITIONS
            accuracy.measure(folder, writers, conditions, arguments.pages or 60, arguments.seed)


def _writers(arguments: argparse.Namespace) -> dict[str, list[sets.Sample]]:
    writers = {path.stem: sets.pictures(path) for path in arguments.writers}
    if arguments.sets:
        writers["Pendigits"] = sets.pendigits(arguments.sets, held_out=True)
    if arguments.mnist:
        writers["MNIST"] = sets.mnist(arguments.mnist, held_out=True)
    return writers


if __name__ == "__main__":
    main()
