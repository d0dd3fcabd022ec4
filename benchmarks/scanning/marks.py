"""How crosses, ticks, filled and cancelled boxes are judged."""

from collections import Counter, defaultdict
from itertools import cycle
from pathlib import Path

import numpy as np
import yaml

import generator
from benchmarks.scanning.damage import CONDITIONS
from benchmarks.scanning.paper import MARKS, Paper
from generator.base.progress import Progress
from generator.record import read_issued
from generator.scanning.stored_pages import read_stored_pages
from generator.workflow.scan import job as scan

_PLAIN = ("cross", "tick", "empty")


def measure(folder: Path, pages: int, seed: int) -> None:
    """Each row has one mark of one style. Any but a plain mark must raise a doubt."""
    rng = np.random.default_rng(seed)
    choice = {"prompt": "Choose.", "options": {key: key for key in "wxyz"}, "answer": "x"}
    problem = {
        "id": "boxes",
        "text": "Boxes.",
        "ask": [{"id": f"p{number}", **choice} for number in range(16)],
    }
    (folder / "pile").mkdir(parents=True)
    (folder / "boxes.yaml").write_text(yaml.safe_dump({"problems": [problem]}))
    generator.build(folder / "boxes.yaml", seed="1", formats=["pdf"], out=folder, answer_sheets=True)
    issued = read_issued(folder / "instructor/issued.json")
    sheet, styles, truth = issued.answer_sheets[0], cycle([*MARKS, "empty"]), {}
    for number, condition in zip(range(pages), cycle(CONDITIONS)):
        page_seed, path = int(rng.integers(2**32)), folder / "pile" / f"{number}.tif"
        paper = Paper(folder / "students/worksheets.pdf", sheet, lambda sign: [], page_seed)
        for label, style in zip(sheet.labels, styles, strict=False):
            letter = "" if style == "empty" else "ABCD"[rng.integers(4)]
            truth[str(path), label] = style, letter
            if letter:
                paper.mark(label, letter, style)
        CONDITIONS[condition](paper.picture, page_seed).save(path)
    scan.run(folder, [folder / "pile"], Progress())

    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for page in read_stored_pages(folder / "instructor", issued).pages:
        for reading in page.readings:
            style, letter = truth[page.source, reading.label]
            is_right = style in _PLAIN and reading.text == letter
            outcome = "doubted" if reading.doubts else "read" if is_right else "MISJUDGED IN SILENCE"
            tallies[style][outcome] += 1
    for style, tally in tallies.items():
        print(f"{style}: {', '.join(f'{count} {outcome}' for outcome, count in tally.items())}")
