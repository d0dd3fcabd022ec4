"""Puts pen strokes anywhere on right sheets, and checks that none passes unseen unless it lies within a digit."""

from collections import Counter
from collections.abc import Mapping
from itertools import cycle
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

import generator
from benchmarks.scanning.damage import CONDITIONS
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from benchmarks.scanning.students import answer
from generator.base.progress import Progress
from generator.record import read_issued
from generator.record.answer_sheets import Cell
from generator.scanning.fields import area_of
from generator.scanning.locating import in_picture
from generator.scanning.routing import route_pages
from generator.scanning.store import Page
from generator.scanning.stored_pages import read_stored_pages
from generator.subjects.registry import load_language
from generator.workflow.scan import job as scan

Stroke = NDArray[np.float64]
Outcome = Literal["shown", "within a digit", "cut off by the scan", "UNSEEN"]

STROKES_ON_A_PAGE = 5
"""Each has a band of the page to itself, and must be shown by itself."""
_LEAST_IN_VIEW = 2.0
"""If fewer millimetres of a stroke are in the picture, the reader is not to blame for missing it."""


def random_stroke(area: Cell, rng: np.random.Generator, longest: float = 20) -> Stroke:
    """Straight or bent, at any angle and place in the area. It has 3 mm or more, and is mostly short."""
    length, angle = 3 * (longest / 3) ** (rng.random() ** 2), rng.uniform(0, np.pi)
    headings = angle + rng.normal(0, 0.7) * np.linspace(-1, 1, 12)
    steps = length / 12 * np.column_stack([np.cos(headings), np.sin(headings)])
    stroke = np.vstack([(0, 0), steps.cumsum(axis=0)])
    room = np.array([area.width, area.height]) - np.ptp(stroke, axis=0)
    return np.asarray(stroke - stroke.min(axis=0) + rng.random(2) * room + (area.left, area.top))


def add_strokes(paper: Paper, rng: np.random.Generator) -> list[Stroke]:
    width, height = paper.sheet.size[0], paper.sheet.size[1] / STROKES_ON_A_PAGE
    strokes = [random_stroke(Cell(0, band * height, width, height), rng) for band in range(STROKES_ON_A_PAGE)]
    paper.draw(strokes)
    return strokes


def outcome(
    stroke: Stroke, paper: Paper, written: Mapping[str, str], page: Page, routes: Mapping[str, str]
) -> Outcome:
    """`written` and `routes` go by label. A digit is taken to fill its cell."""
    sheet = paper.sheet
    crops = [reading.box for reading in page.readings if routes[reading.label] != "accept"]
    shown = [area_of(region, sheet) for region in (*page.stray_ink, *crops)]
    if page.status != "read" or any(holds(area, stroke).any() for area in shown):
        return "shown"
    for reading in page.readings:
        for comb in reading.combs:
            cells = paper.cells(reading.label, comb.role)
            digits = [cell for cell, sign in zip(cells, comb.signs, strict=True) if sign.isdigit()]
            if reading.text == written[reading.label] and any(holds(cell, stroke).all() for cell in digits):
                return "within a digit"
    length = np.linalg.norm(np.diff(stroke, axis=0), axis=1).sum()
    in_view = length * in_picture(stroke, sheet, page.corners).mean()
    return "cut off by the scan" if in_view < _LEAST_IN_VIEW else "UNSEEN"


def holds(area: Cell, stroke: Stroke) -> NDArray[np.bool_]:
    x, y = stroke.T
    return np.asarray((area.left <= x) & (x <= area.right) & (area.top <= y) & (y <= area.bottom))


def measure(folder: Path, pages: int, seed: int) -> None:
    rng = np.random.default_rng(seed)
    (folder / "pile").mkdir(parents=True)
    (folder / "roster.txt").write_text("Коваль Ігор\nШевченко Олена\nБондаренко Тарас\n", encoding="utf-8")
    generator.build(
        "midterm",
        roster=folder / "roster.txt",
        seed=str(seed),
        lang="uk",
        formats=["pdf"],
        out=folder,
        answer_sheets=True,
    )
    issued = read_issued(folder / "instructor/issued.json")
    first_leaves = [sheet for sheet in issued.answer_sheets if sheet.leaf == 1]
    truth = {}
    for number, sheet, condition in zip(range(pages), cycle(first_leaves), cycle(CONDITIONS)):
        parts = issued.variants[sheet.variant - 1].parts
        written = {part.label: answer(part, ",", rng, is_right=True) for part in parts}
        paper = Paper(folder / "students/worksheets.pdf", sheet, writer(number), number).fill(written)
        strokes, path = add_strokes(paper, rng), folder / "pile" / f"{number}.tif"
        CONDITIONS[condition](paper.picture, number).save(path)
        truth[str(path)] = paper, written, strokes, condition
    scan.run(folder, [folder / "pile"], Progress())

    tally: Counter[str] = Counter()
    for page in read_stored_pages(folder / "instructor", issued).pages:
        paper, written, strokes, condition = truth[page.source]
        routes = {
            label: route for (_, label), route in route_pages([page], issued, load_language("uk")).items()
        }
        for stroke in strokes:
            found = outcome(stroke, paper, written, page, routes)
            tally[found] += 1
            if found == "UNSEEN":
                print(f"{page.source}, {condition}: from {stroke[0].round(1)} to {stroke[-1].round(1)} mm")
    print(", ".join(f"{count} {found}" for found, count in tally.items()))
