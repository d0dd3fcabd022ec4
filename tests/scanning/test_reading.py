"""From a filled and damaged page to its readings."""

import numpy as np
import pytest
from PIL import ImageDraw, ImageOps

from benchmarks.scanning import damage
from benchmarks.scanning.paper import PX_PER_MM


@pytest.mark.parametrize(
    ("seed", "spoil"), [(1, damage.upside_down), (2, damage.black_and_white), (3, damage.photo)]
)
def test_a_damaged_page_is_read_as_it_was_written(exam, seed, spoil):
    written = {"1a": "73.1", "1b": "9064", "1c": "-5.85e-5", "1d": "73-j42", "2a": exam.right_letter("2a")}
    paper = exam.paper(seed=seed).fill(written | {"1c": "-5,85e-5"})
    paper.mark("2b", "C", "tick")
    unclear = {"2c": "filled", "2d": "cancelled", "2e": "circled", "2f": "slash"}
    for label, style in unclear.items():
        paper.mark(label, "B", style)
    paper.mark("2d", "D")
    paper.fill({"2g": "AB"})

    report = exam.scan(exam.save("page.tif", spoil(paper.picture, seed)))

    texts = {answer["label"]: answer["text"] for answer in report.answers}
    routes = {answer["label"]: answer["route"] for answer in report.answers}
    assert texts == written | {"2b": "C", "2c": "B", "2d": "D", "2e": "B", "2f": "B", "2g": "AB", "2h": ""}
    assert {routes[label] for label in ("1c", "1d", "2a")} == {"accept"}
    assert {routes[label] for label in (*unclear, "2g")} == {"confirm"}
    assert routes["1b"] == routes["2h"] == "glance"
    assert {reading.label for reading in exam.pile.pages[0].readings if reading.doubts} == set(unclear)


@pytest.mark.parametrize("spoil", [damage.black_and_white, damage.photo])
def test_an_empty_sheet_reads_as_blank(exam, spoil):
    readings = exam.read(spoil(exam.paper().picture, 5))
    assert [reading.is_blank for reading in readings.values()] == [True] * 12


def test_signs_that_meet_the_lines_are_read_even_in_a_mirror_image(exam):
    paper = exam.paper().fill({"1c": "6"})
    for label in ("1a", "1b"):
        paper.write(label, "number", "73 1")
    gap, second = paper.cells("1a", "number")[2], paper.cells("1c", "number")[1]
    paper.draw([np.array([(gap.left + 4, gap.bottom - 0.3), (gap.left + 4.2, gap.bottom - 0.1)])])
    # A pale 0 whose right edge lies in the next cell.
    paper.grey, paper.pen_width, turn = 130, 0.3, np.linspace(0, 2 * np.pi, 40)
    paper.draw(
        [np.column_stack([second.right - 1.3 + 2 * np.cos(turn), second.top + 5.5 + 4 * np.sin(turn)])]
    )

    readings = exam.read(ImageOps.mirror(paper.picture))

    assert [(readings[label].text, readings[label].doubts) for label in ("1a", "1b", "1c")] == [
        ("73.1", ()),
        ("73.1", ("malformed",)),
        ("60", ()),
    ]


def test_whatever_may_change_an_answer_raises_a_doubt(exam):
    paper = exam.paper().fill({"1a": "73.1", "1b": "146", "1c": "5.85", "2a": "A", "2b": "B", "2c": "C"})
    paper.strike("1a")
    paper.scrawl("1b", "150")
    first = paper.cells("1c", "number")[0]
    paper.draw([np.array([(first.left - 3.5, first.top + 5), (first.left - 0.7, first.top + 5)])])
    paper.write("1d", "re", "73 1")
    paper.scrawl("2a", "B")
    paper.grey = 200
    paper.mark("2b", "D")
    torn = paper.cells("2c", "options")[0].grown(1, 1)
    ImageDraw.Draw(paper.picture).rectangle(
        [edge * PX_PER_MM for edge in (torn.left, torn.top, torn.right, torn.bottom)], fill=255
    )

    readings = exam.read(paper.picture)

    expected = {"1a": "scribble", "1b": "correction", "1c": "outside", "1d": "malformed"}
    for label, doubt in (expected | {"2a": "correction", "2b": "faint", "2c": "frame"}).items():
        assert doubt in readings[label].doubts, label
    left, _, width, _ = readings["1b"].box
    assert (left + width) * 210 > paper.cells("1b", "free")[0].right, "the crop shows the correction"
