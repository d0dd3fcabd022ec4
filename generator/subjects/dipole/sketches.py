"""Antennas with their dimensions. Nothing is to scale."""

import math

from generator.figures.axes import circle
from generator.figures.drawing import Drawing, Label, Line, Point


def _rod(left: float, top: float, right: float, bottom: float) -> Line:
    return Line(((left, top), (right, top), (right, bottom), (left, bottom)), closed=True, fill=0.35)


def _head(start: Point, tip: Point) -> Line:
    angle = math.atan2(tip[1] - start[1], tip[0] - start[0])
    barbs = [
        (tip[0] - 6 * math.cos(angle + turn), tip[1] - 6 * math.sin(angle + turn)) for turn in (-0.27, 0.27)
    ]
    return Line((tip, *barbs), 0, closed=True, fill=1.0)


def _dimension(start: Point, end: Point) -> tuple[Line, ...]:
    return Line((start, end), 0.4), _head(start, end), _head(end, start)


def _horizontal(from_x: float, text: str, note: str = "") -> Drawing:
    """The dimension runs from `from_x` to the end of the right arm."""
    shapes: list[Line | Label] = [_rod(4, 24, 86, 28), _rod(94, 24, 176, 28)]
    for x in (86, 94):
        shapes += [Line(((x, 28), (x, 42))), Line(circle(x, 44, 2), closed=True, fill=0)]
    shapes += [Line(((x, 22), (x, 11)), 0.4) for x in (from_x, 176)]
    shapes += [*_dimension((from_x, 14), (176, 14)), Label((from_x + 176) / 2, 10, text, size=10)]
    if note:
        shapes += [Line(((30, 28), (36, 36)), 0.4), Label(42, 46, note, size=10)]
    return Drawing(180, 50, tuple(shapes))


def dipole(arm: str, radius: str = "") -> Drawing:
    return _horizontal(94, f"*l* = {arm}", f"*a* = {radius}" if radius else "")


def dipole_total(length: str) -> Drawing:
    return _horizontal(4, f"2*l* = {length}")


def monopole(height: str) -> Drawing:
    shapes: tuple[Line | Label, ...] = (
        _rod(38, 3, 42, 44),
        *(Line(((40, start), (40, end))) for start, end in ((44, 47), (55, 59))),
        *(Line(circle(40, y, 1.6), closed=True, fill=0) for y in (48.5, 54.5)),
        Line(((4, 59), (126, 59)), 1.0),
        *(Line(((x, 59), (x - 5, 65)), 0.4) for x in range(10, 127, 6)),
        Line(((44, 3), (58, 3)), 0.4),
        *_dimension((54, 3), (54, 59)),
        Label(59, 34, f"*l* = {height}", "start", 10),
    )
    return Drawing(130, 68, shapes)


def direction(theta: float, angle: str, distance: str = "") -> Drawing:
    """The ray is drawn at its true angle from the axis."""

    def at(radius: float, turn: float) -> Point:
        return 14 + radius * abs(math.sin(turn)), 50 - radius * math.cos(turn)

    theta = math.acos(math.cos(theta))  # Folded into 0 to π.
    longest_in_frame = 46 / max(abs(math.cos(theta)), 0.1)
    tip = at(min(62, longest_in_frame), theta)
    letter_x, letter_y = at(36, theta / 2)
    shapes = (
        Line(((14, 3), (14, 97)), 0.4, dash=(6, 2, 1, 2)),
        _rod(12.5, 26, 15.5, 48),
        _rod(12.5, 52, 15.5, 74),
        Line((at(0, 0), tip)),
        _head(at(0, 0), tip),
        Line(circle(*tip, 1.6), 0, closed=True, fill=1.0),
        Line(tuple(at(28, theta * n / 12) for n in range(13)), 0.4),
        Label(letter_x + 1, letter_y + 3, "*θ*", size=10),
        Label(84, 46, f"*θ* = {angle}", "start", 10),
        Label(84, 60, f"*r* = {distance}" if distance else "", "start", 10),
    )
    return Drawing(146, 100, shapes)
