"""Fills in a printed answer sheet as a student would. Lengths are millimetres."""

import re
from collections.abc import Callable, Mapping
from contextlib import closing
from functools import lru_cache
from pathlib import Path

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from generator.base.letters import LETTERS
from generator.record.answer_sheets import AnswerSheet, Cell, bounds

PX_PER_MM = 300 / 25.4

Strokes = list[NDArray[np.float64]]
Hand = Callable[[str], Strokes | NDArray[np.uint8]]
"""How somebody writes a digit: as strokes with y running down, or as a picture with bright ink. Any scale will do."""

_TERM = r"([0-9.,]+)(?:e(-?[0-9]+))?"
_NUMBER = re.compile(rf"(?:(-?){_TERM})?(?:\+?(-?)j{_TERM})?")

POINT = np.array([(-0.15, -0.5), (0.15, -0.4), (0, -0.25)])
COMMA = np.array([(0.1, -0.4), (0.15, 0), (0, 0.3), (-0.25, 0.6)])
"""From a place on the line of writing. A comma is drawn about twice as large."""

_CROSS = [[(0.1, 0.1), (0.5, 0.5), (0.9, 0.9)], [(0.9, 0.1), (0.5, 0.5), (0.1, 0.9)]]
_HATCHING = [[(0.05 + 0.9 * (turn % 2), turn / 8) for turn in range(9)]]
_RING = [(np.cos(angle), np.sin(angle)) for angle in np.linspace(0, 6.5, 16)]
MARKS: dict[str, list[list[tuple[float, float]]]] = {
    "cross": _CROSS,
    "tick": [[(0.1, 0.5), (0.4, 0.9), (0.7, 0.45), (1.05, 0.0)]],
    "filled": [[(0.05 + 0.9 * (turn % 2), turn / 30) for turn in range(31)]],
    "cancelled": _CROSS + _HATCHING,
    "struck": [*_CROSS, [(-0.3, 0.4), (1.3, 0.4)], [(-0.3, 0.65), (1.3, 0.65)]],
    "circled": [*_CROSS, [(0.5 + 0.6 * x, 0.5 + 0.6 * y) for x, y in _RING]],
    "widely circled": [*_CROSS, [(0.5 + 0.85 * x, 0.5 + 0.85 * y) for x, y in _RING]],
    "slash": [[(0.9, 0.1), (0.1, 0.9)]],
    "dot": [[(0.4, 0.45), (0.6, 0.45), (0.4, 0.55), (0.6, 0.6)]],
}
"""The ways to mark a box, as lines in the unit square."""


def printed_page(pdf: Path, number: int) -> Image.Image:
    """At 300 dpi. Pages count from 1."""
    return _rendered(pdf.read_bytes(), number).copy()


@lru_cache(maxsize=12)
def _rendered(pdf: bytes, number: int) -> Image.Image:
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        page: Image.Image = document[number - 1].render(scale=300 / 72, grayscale=True).to_pil().convert("L")
        return page


class Paper:
    """One student's copy of a sheet. The seed sets the pen, and the size and slant of the writing."""

    def __init__(self, pdf: Path, sheet: AnswerSheet, hand: Hand, seed: int = 0) -> None:
        assert sheet.pdf_page
        self.picture, self.sheet, self.hand = printed_page(pdf, sheet.pdf_page), sheet, hand
        self.rng = np.random.default_rng(seed)
        self.height, self.slant = self.rng.uniform(5.5, 8.5), self.rng.normal(0.03, 0.07)
        self.pen_width, self.grey = self.rng.uniform(0.33, 0.6), int(self.rng.uniform(15, 90))

    def fill(self, answers: Mapping[str, str]) -> "Paper":
        """Answers go by label, as they would be typed: `-73,1`, `7.96e-5`, `73-j42`, `AC`, or anything for a space.

        Those that belong on another leaf are passed over.
        """
        for label, text in answers.items():
            roles = {field.role for field in self.sheet.fields if field.label == label}
            if not text or not roles:
                continue
            if "options" in roles:
                for letter in text:
                    self.mark(label, letter)
            elif roles == {"free"}:
                self.scrawl(label, text)
            else:
                self._write_number(label, text, is_complex="re" in roles)
        return self

    def _write_number(self, label: str, text: str, is_complex: bool) -> None:
        match = _NUMBER.fullmatch(text)
        assert match, f"{text} does not fit into combs"
        sign, digits, power, im_sign, im_digits, im_power = match.groups("")
        combs = {"number": sign + digits, "exponent": power}
        if is_complex:
            combs = {
                "re": sign + digits,
                "re-exponent": power,
                "im": im_sign + im_digits,
                "im-exponent": im_power,
            }
        for role, signs in combs.items():
            self.write(label, role, signs)

    def cells(self, label: str, role: str) -> tuple[Cell, ...]:
        return next(field.cells for field in self.sheet.fields if (field.label, field.role) == (label, role))

    def write(self, label: str, role: str, signs: str) -> None:
        """A sign to a cell; a space leaves one empty."""
        cells = self.cells(label, role)
        assert len(signs) <= len(cells)
        for sign, cell in zip(signs, cells, strict=False):
            self.sign(sign, cell)

    def mark(self, label: str, letter: str, style: str = "cross") -> None:
        box = self.cells(label, "options")[LETTERS.index(letter)]
        size = box.width * self.rng.uniform(0.8, 1.1)
        middle = np.array([box.left + box.width / 2, box.top + box.height / 2]) + self.rng.normal(0, 0.25, 2)
        strokes = [np.array(line) + self.rng.normal(0, 0.025, (len(line), 2)) for line in MARKS[style]]
        self.draw([middle + (stroke - 0.5) * size for stroke in strokes])

    def strike(self, label: str, role: str = "number") -> None:
        """One line through the first five cells of a comb."""
        comb = bounds(self.cells(label, role)[:5])
        left, right = comb.top + comb.height / 2 + self.rng.normal(0, 1, 2)
        self.draw([np.array([(comb.left + 1, left), (comb.right - 1, right)])])

    def scrawl(self, label: str, text: str) -> None:
        """Into the part's free space, which beside a comb or boxes is for corrections. Letters become digits."""
        space = self.cells(label, "free")[0]
        for index, sign in enumerate(text[: int(space.width // 6) - 1]):
            cell = Cell(space.left + 2 + 6 * index, space.top + min(space.height - 11, 2) / 2, 6, 11)
            self.sign(sign if sign in "0123456789-., " else str(ord(sign) % 10), cell)

    def sign(self, sign: str, cell: Cell) -> None:
        rng = self.rng
        middle = np.array([cell.left + cell.width / 2, cell.top + cell.height / 2]) + rng.normal(0, 0.55, 2)
        baseline = middle + np.array([0, self.height / 2])
        if sign == "-":
            half = np.array([rng.uniform(1.3, 2.7), rng.normal(0, 0.2)])
            self.draw([np.array([middle - half, middle + half])])
        elif sign == ".":
            self.draw([baseline + rng.normal(0, 0.1, (3, 2)) + POINT])
        elif sign == ",":
            tail = COMMA + rng.normal(0, 0.04, (4, 2))
            self.draw([baseline + tail * rng.uniform(1.6, 3.2)])
        elif sign != " ":
            self._digit(self.hand(sign), middle, self.height * rng.uniform(0.9, 1.1))

    def _digit(self, shape: Strokes | NDArray[np.uint8], middle: NDArray[np.float64], height: float) -> None:
        if isinstance(shape, list):
            points = np.vstack(shape)
            centre, extent = (points.min(axis=0) + points.max(axis=0)) / 2, np.ptp(points, axis=0)
            scale = min(height / extent[1], 7 / max(extent[0], 1e-9))
            slanting = np.array([[1, 0], [-self.slant, 1]])
            self.draw([middle + (stroke - centre) @ slanting * scale for stroke in shape])
            return
        ink = Image.fromarray(shape)
        ink = ink.crop(ink.getbbox())
        scale = min(height / ink.height, 7 / ink.width) * PX_PER_MM
        ink = ink.resize((round(ink.width * scale), round(ink.height * scale)), Image.Resampling.BICUBIC)
        left, top = (middle * PX_PER_MM - np.array(ink.size) / 2).round().astype(int).tolist()
        self.picture.paste(self.grey, (left, top), ink.point(lambda level: min(255, max(0, 3 * level - 270))))

    def draw(self, strokes: Strokes) -> None:
        pen, width = ImageDraw.Draw(self.picture), round(self.pen_width * PX_PER_MM)
        for stroke in strokes:
            points = [(x, y) for x, y in (stroke * PX_PER_MM).tolist()]
            pen.line(points, fill=self.grey, width=width, joint="curve")
            for end in (points[0], points[-1]):
                pen.circle(end, width / 2 - 0.5, fill=self.grey)
