"""The equivalent circuits of the input impedance, in IEC symbols."""

import math

from generator.base.language import Language
from generator.figures.axes import circle
from generator.figures.drawing import Drawing, Label, Line, Point
from generator.figures.panels import CELL, lettered

_IN_SERIES = {"capacitive": "RC", "inductive": "RL", "series": "RLC"}
_HEIGHT = 64


def _strokes(letter: str, half: float) -> list[list[Point]]:
    """An element that lies along x around the origin, with leads that reach `half` to each side."""
    body = 2 if letter == "C" else 9
    leads: list[list[Point]] = [[(-half, 0), (-body, 0)], [(body, 0), (half, 0)]]
    if letter == "R":
        return [*leads, [(-9, 0), (-9, -3.5), (9, -3.5), (9, 3.5), (-9, 3.5), (-9, 0)]]
    if letter == "C":
        return [*leads, [(-2, -6), (-2, 6)], [(2, -6), (2, 6)]]
    half_turn = [math.pi * n / 6 for n in range(7)]
    coil = [
        (centre - 3 * math.cos(turn), -3.5 * math.sin(turn)) for centre in (-6, 0, 6) for turn in half_turn
    ]
    return [*leads, coil]


def _element(letter: str, x: float, y: float, half: float, upright: bool) -> list[Line | Label]:
    """Centred on (x, y), with its letter."""
    strokes = _strokes(letter, half)
    if upright:
        strokes = [[(dy, dx) for dx, dy in stroke] for stroke in strokes]
        label = Label(x + 7, y - 11, f"*{letter}*")
    else:
        label = Label(x, y - 9, f"*{letter}*")
    lines = [Line(tuple((x + dx, y + dy) for dx, dy in stroke), 0.8) for stroke in strokes]
    return [*lines, label]


def _circuit(kind: str, middle: float) -> list[Line | Label]:
    left, right = middle - 44, middle + 38
    top, bottom = 20.0, 60.0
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
    terminals = [Line(circle(left, y, 2), closed=True, fill=0) for y in (top, bottom)]
    return [*shapes, *terminals]


def single(language: Language, kind: str) -> Drawing:
    return Drawing(CELL, _HEIGHT, tuple(_circuit(kind, CELL / 2)))


def panel(language: Language, *kinds: str) -> Drawing:
    return lettered(kinds, _HEIGHT, _circuit)
