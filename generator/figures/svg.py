"""A drawing as compact SVG, which takes its colours from the page around it."""

from functools import lru_cache
from html import escape
from itertools import groupby, pairwise
from operator import itemgetter

from generator.figures.drawing import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Drawing, Label, Line

_SCALE = 10
"""Coordinates are whole tenths of a point."""


def to_svg(drawing: Drawing, description: str) -> str:
    body = []
    for style, written in groupby(map(_written, drawing.shapes), itemgetter(0)):
        data = "".join([markup for _, markup in written])
        body.append(f'<path {style} d="{data}"/>' if style else data)
    width, height = drawing.width, drawing.height
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}pt" height="{height:g}pt" '
        f'viewBox="0 0 {_units(width)} {_units(height)}" role="img" aria-label="{escape(description)}" '
        f'font-family="\'STIX Two Text\',Times,serif" font-size="90" text-anchor="middle" fill="currentColor" '
        f'stroke-linejoin="round">{"".join(body)}</svg>'
    )


def _units(points: float) -> int:
    return round(points * _SCALE)


@lru_cache(maxsize=1024)
def _written(shape: Line | Label) -> tuple[str, str]:
    """A line's style and path data, or no style and a label's element. Most shapes belong to a grid that recurs."""
    return ("", _text(shape)) if isinstance(shape, Label) else (_style(shape), _path(shape))


def _style(shape: Line) -> str:
    """The attributes of a line's path; neighbours with the same ones share a path."""
    if shape.fill is None:
        style = 'fill="none"'
    elif shape.fill == 0:
        style = 'style="fill:var(--paper,#fff)"'
    else:
        style = f'fill-opacity="{shape.fill}"'
    if shape.width:
        style += f' stroke="currentColor" stroke-width="{_units(shape.width)}"'
    if shape.ink < 1:
        style += f' stroke-opacity="{shape.ink}"'
    if shape.dash:
        dashes = " ".join(str(_units(length)) for length in shape.dash)
        style += f' stroke-dasharray="{dashes}"'
    return style


def _path(shape: Line) -> str:
    points = [(round(x * _SCALE), round(y * _SCALE)) for x, y in shape.points]
    start_x, start_y = points[0]
    steps = " ".join([f"{x - last_x} {y - last_y}" for (last_x, last_y), (x, y) in pairwise(points)])
    steps = steps.replace(" -", "-")  # A minus sign separates numbers too.
    ending = "z" if shape.closed else ""
    return f"M{start_x} {start_y}l{steps}{ending}"


def _text(label: Label) -> str:
    attributes = f'x="{_units(label.x)}" y="{_units(label.y)}"'
    if label.anchor != "middle":
        attributes += f' text-anchor="{label.anchor}"'
    if label.size != 9:
        attributes += f' font-size="{_units(label.size)}"'
    return f"<text {attributes}>{_spans(label)}</text>"


def _spans(label: Label) -> str:
    drop = _units(label.size * SUBSCRIPT_DROP)
    spans = []
    is_low = False
    for run in label.runs():
        attributes = ""
        if run.italic:
            attributes += ' font-style="italic"'
        if run.subscript:
            attributes += f' font-size="{SUBSCRIPT_SIZE:.0%}"'
        if run.subscript != is_low:
            attributes += f' dy="{drop if run.subscript else -drop}"'
        is_low = run.subscript
        text = escape(run.text)
        spans.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
    return "".join(spans)
