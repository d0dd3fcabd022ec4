"""Adds a minus or a separator to right numbers, with no cell of its own. None of them may be accepted."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import cycle
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray

import generator
from benchmarks.scanning.damage import CONDITIONS
from benchmarks.scanning.paper import COMMA, POINT, PX_PER_MM, Paper
from benchmarks.scanning.students import borrowed_hand
from generator.base.progress import Progress
from generator.record import read_issued
from generator.record.answer_sheets import Cell
from generator.scanning.routing import route_pages
from generator.scanning.stored_pages import read_stored_pages
from generator.subjects.registry import load_language
from generator.workflow.scan import job as scan
from training.sets import Sample

KINDS = (
    "minus in the first cell",
    "minus that touches",
    "point on the line",
    "point that touches",
    "comma on the line",
    "comma that touches",
)


def write_with_sign(paper: Paper, cells: Sequence[Cell], digits: str, kind: str) -> None:
    """Write a digit to a cell, and add a sign of one of the `KINDS`. A separator goes before the last digit."""
    rng, sign, touches = paper.rng, kind.split()[0], kind.endswith("touches")
    places = [cells[0]._replace(left=cells[0].left + 1.2), *cells[1:]] if sign == "minus" else cells
    inks = [_write(paper, digit, cell) for digit, cell in zip(digits, places, strict=False)]
    middle = cells[0].top + cells[0].height / 2
    if sign == "minus":
        y = middle + rng.normal(0, 0.5)
        start, end = cells[0].left + 0.4, cells[0].left + rng.uniform(2, 2.8)
        if touches:
            start = inks[0][:, 0].min() - rng.uniform(1.2, 2.2)
            end = min(_at_height(inks[0], y).min() + 0.1, start + 4)
        paper.draw([np.array([(start, y), (end, y)])])
        return
    x = cells[len(digits) - 1].left + rng.normal(0, 0.25)
    y = min(middle + paper.height / 2, cells[0].bottom - 0.6) + rng.normal(0, 0.3)
    if touches:
        y = inks[-2][:, 1].max()
        x = _at_height(inks[-2], y - 0.4).max() + paper.pen_width / 2 + 0.15
    paper.draw([(x, y) + (POINT if sign == "point" else COMMA * rng.uniform(1.6, 3))])


def _write(paper: Paper, digit: str, cell: Cell) -> NDArray[np.float64]:
    """Write a digit, and give the x and y of its ink."""
    around = cell.grown(3, 3)
    left, top, right, bottom = (
        round(edge * PX_PER_MM) for edge in (around.left, around.top, around.right, around.bottom)
    )
    before = np.asarray(paper.picture.crop((left, top, right, bottom)))
    paper.sign(digit, cell)
    rows, columns = np.nonzero(np.asarray(paper.picture.crop((left, top, right, bottom))) < 0.7 * before)
    return np.column_stack([left + columns, top + rows]) / PX_PER_MM


def _at_height(ink: NDArray[np.float64], y: float) -> NDArray[np.float64]:
    """The x of the ink that is nearest to this height."""
    distances = np.abs(ink[:, 1] - y)
    return np.asarray(ink[distances < distances.min() + 0.4, 0])


def measure(folder: Path, writers: Mapping[str, Sequence[Sample]], pages: int, seed: int) -> None:
    rng = np.random.default_rng(seed)
    problems = [
        {
            "id": f"p{number}",
            "given": {"n": {"from": 100, "to": 999}},
            "text": "Copy {{ n }}.",
            "ask": [{"id": "copy", "prompt": "The number", "answer": "n"}],
        }
        for number in range(13)
    ]
    (folder / "pile").mkdir(parents=True)
    (folder / "numbers.yaml").write_text(yaml.safe_dump({"problems": problems}))
    generator.build(
        folder / "numbers.yaml", variants=6, seed=str(seed), formats=["pdf"], out=folder, answer_sheets=True
    )
    issued = read_issued(folder / "instructor/issued.json")
    hands = cycle([borrowed_hand(samples, rng) for samples in writers.values()])
    kinds, truth = cycle(KINDS), {}
    for number, sheet, condition in zip(range(pages), cycle(issued.answer_sheets), cycle(CONDITIONS)):
        page_seed, path = int(rng.integers(2**32)), folder / "pile" / f"{number}.tif"
        paper = Paper(folder / "students/worksheets.pdf", sheet, next(hands), page_seed)
        for part, kind in zip(issued.variants[sheet.variant - 1].parts, kinds, strict=False):
            write_with_sign(paper, paper.cells(part.label, "number"), f"{part.boxes[0].value:.0f}", kind)
            truth[str(path), part.label] = kind
        CONDITIONS[condition](paper.picture, page_seed).save(path)
    scan.run(folder, [folder / "pile"], Progress())

    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for page in read_stored_pages(folder / "instructor", issued).pages:
        for (_, label), route in route_pages([page], issued, load_language("en")).items():
            tallies[truth[page.source, label]][route] += 1
            if route == "accept":
                print(f"{page.source} {label}: {truth[page.source, label]} ACCEPTED")
    for kind, tally in tallies.items():
        print(f"{kind}: {tally['accept']} of {tally.total()} accepted")
