"""Times `dipolequiz grade` on 1,000 students of `midterm`: python -m benchmarks.grading"""

import random
import tempfile
from functools import partial
from pathlib import Path

import generator
from benchmarks.measure import dipolequiz, median
from generator.base.spreadsheet import csv_bytes
from generator.record import Part, read_issued

STUDENTS = 1000


def typed(part: Part, chance: random.Random) -> str:
    """Right in most cases; else wrong, blank or garbled."""
    if chance.random() < 0.1:
        return chance.choice(["", "no idea"])
    if part.options:
        return chance.choice(part.options).letter
    scale = chance.choice([1, 1, 1, chance.uniform(0.3, 3)])
    return "+j".join(f"{box.value * scale:.4g}" for box in part.boxes)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        out = generator.build("midterm", variants=STUDENTS, seed="1", formats=["moodle"], out=name).folder
        issued, chance = read_issued(out / "instructor" / "issued.json"), random.Random(1)
        rows = [
            [str(each.variant), *(typed(part, chance) for part in each.parts)] for each in issued.variants
        ]
        table = Path(name, "answers.csv")
        table.write_bytes(csv_bytes([["variant", *issued.labels], *rows]))
        print(f"{STUDENTS} students: {median(partial(dipolequiz, 'grade', out, table, '--no-feedback'), 3)}")


if __name__ == "__main__":
    main()
