"""The equivalent circuits of the input impedance, in IEC symbols."""

import math

from generator.base.language import Language
from generator.figures.axes import circle
from generator.figures.drawing import Drawing, Label, Line
from generator.figures.panels import CELL, lettered

_IN_SERIES = {"capacitive": "RC", "inductive": "RL", "series": "RLC"}
_HEIGHT = 64


def _element(letter: str, x: float, y: float, half: float, upright: bool) -> list[Line | Label]:
    """Centred on (x, y), with leads that reach `half` to each side."""
    body = {"R": 9, "L": 9, "C": 2}[letter]
    strokes: list[list[tuple[float, float]]] = [[(-half, 0), (-body, 0)], [(body, 0), (half, 0)]]
    if letter == "R":
        strokes.append([(-9, 0), (-9, -3.5), (9, -3.5), (9, 3.5), (-9, 3.5), (-9, 0)])
    elif letter == "C":
        strokes += [[(side, -6), (side, 6)] for side in (-2, 2)]
    else:
        turns = [math.pi * n / 6 for n in range(7)]
        strokes.append(
            [(at - 3 * math.cos(turn), -3.5 * math.sin(turn)) for at in (-6, 0, 6) for turn in turns]
        )
    lines = [
        Line(tuple((x + v, y + u) if upright else (x + u, y + v) for u, v in each), 0.8) for each in strokes
    ]
    return [*lines, Label(x + 7, y - 11, f"*{letter}*") if upright else Label(x, y - 9, f"*{letter}*")]


def _circuit(kind: str, middle: float) -> list[Line | Label]:
    left, right, top, bottom = middle - 44, middle + 38, 20.0, 60.0
    shapes: list[Line | Label] = [Line(((left, bottom), (right, bottom)), 0.8)]
    if kind in _IN_SERIES:
        half = (right - left) / len(_IN_SERIES[kind]) / 2
        shapes.append(Line(((right, top), (right, bottom)), 0.8))
        for index, letter in enumerate(_IN_SERIES[kind]):
            shapes += _element(letter, left + half * (2 * index + 1), top, half, upright=False)
    else:
        shapes.append(Line(((left, top), (right, top)), 0.8))
        for index, letter in enumerate("RLC"):
            shapes += _element(letter, right - 26 * (2 - index), 40, 20, upright=True)
    return [*shapes, *(Line(circle(left, y, 2), closed=True, fill=0) for y in (top, bottom))]


def single(language: Language, kind: str) -> Drawing:
    return Drawing(CELL, _HEIGHT, tuple(_circuit(kind, CELL / 2)))


def panel(language: Language, *kinds: str) -> Drawing:
    return lettered(kinds, _HEIGHT, _circuit)
