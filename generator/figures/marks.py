"""What a worked solution marks on a graph: a reading, with the lines that lead to it."""

from generator.figures.axes import Axes, circle
from generator.figures.drawing import Label, Line

_GUIDE = (2.0, 2.0)
_LETTER_WIDTH = 4.8


def dot(axes: Axes, x: float, y: float) -> Line:
    return Line(circle(axes.x(x), axes.y(y), 2.5), 0, fill=1.0)


def guides(axes: Axes, x: float, y: float) -> Line:
    """From the point to both axes."""
    corner = (axes.x(x), axes.y(y))
    return Line(
        ((corner[0], axes.y(axes.up.low)), corner, (axes.x(axes.across.low), corner[1])), 0.8, dash=_GUIDE
    )


def drop(axes: Axes, x: float, y: float) -> Line:
    """From the point down to the horizontal axis."""
    return Line(((axes.x(x), axes.y(axes.up.low)), (axes.x(x), axes.y(y))), 0.8, dash=_GUIDE)


def tag(axes: Axes, x: float, y: float, text: str) -> tuple[Line, Label]:
    """A text centred on a point of the page, on white so that the grid does not cross it, and inside the frame."""
    half = _LETTER_WIDTH * len(text) / 2 + 2
    x = min(max(x, axes.left + half + 1), axes.left + axes.width - half - 1)
    y = min(max(y, axes.top + 7), axes.top + axes.height - 7)
    corners = ((x - half, y - 6), (x + half, y - 6), (x + half, y + 6), (x - half, y + 6))
    return Line(corners, 0.4, closed=True, fill=0), Label(x, y + 3, text)


def reading(axes: Axes, x: float, y: float, text: str) -> tuple[Line | Label, ...]:
    """A point, with its height written on the line that leads to the vertical axis."""
    beside_axis = axes.left + 24
    is_crowded = axes.x(x) < beside_axis + 24
    place = axes.x(x) + 26 if is_crowded else beside_axis
    return guides(axes, x, y), *tag(axes, place, axes.y(y), text), dot(axes, x, y)
