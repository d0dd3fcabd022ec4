"""Measures `scan` on mock sheets. docs/scanning.md gives the figures.

python -m benchmarks.scanning accuracy SETS [--mnist FILE] [--pages 165]
python -m benchmarks.scanning marks [--pages 40]
python -m benchmarks.scanning speed [--pages 300]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.scanning import accuracy, marks, speed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", choices=["accuracy", "marks", "speed"])
    parser.add_argument("sets", type=Path, nargs="?", help="the folder of the handwriting sets")
    parser.add_argument("--mnist", type=Path, help="mnist.pkl.gz, to add its held-out writers")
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
        elif arguments.sets:
            accuracy.measure(folder, arguments.sets, arguments.mnist, arguments.pages or 165, arguments.seed)
        else:
            parser.error("accuracy needs the folder of the handwriting sets; see training/README.md")


if __name__ == "__main__":
    main()
