"""A drawing as compact SVG, which takes its colours from the page around it."""

from functools import lru_cache
from html import escape
from itertools import groupby, pairwise

from generator.figures.drawing import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Drawing, Label, Line

_SCALE = 10
"""Coordinates are whole tenths of a point."""


def to_svg(drawing: Drawing, description: str) -> str:
    body = []
    for style, shapes in groupby(drawing.shapes, _style):
        data = "".join(map(_markup, shapes))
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


def _style(shape: Line | Label) -> str:
    if isinstance(shape, Label):
        return ""
    fills: dict[float | None, str] = {None: 'fill="none"', 0: 'style="fill:var(--paper,#fff)"'}
    style = fills.get(shape.fill, f'fill-opacity="{shape.fill}"')
    if shape.width:
        style += f' stroke="currentColor" stroke-width="{_units(shape.width)}"'
    if shape.ink < 1:
        style += f' stroke-opacity="{shape.ink}"'
    return style + (
        f' stroke-dasharray="{" ".join(str(_units(d)) for d in shape.dash)}"' if shape.dash else ""
    )


@lru_cache(maxsize=4096)
def _markup(shape: Line | Label) -> str:
    if isinstance(shape, Label):
        return _text(shape)
    points = [(_units(x), _units(y)) for x, y in shape.points]
    steps = " ".join(f"{x - last_x} {y - last_y}" for (last_x, last_y), (x, y) in pairwise(points))
    return f"M{points[0][0]} {points[0][1]}l{steps.replace(' -', '-')}{'z' * shape.closed}"


def _text(label: Label) -> str:
    spans, is_low = [], False
    for run in label.runs():
        attributes = (
            ' font-style="italic"' * run.italic + f' font-size="{SUBSCRIPT_SIZE:.0%}"' * run.subscript
        )
        if run.subscript != is_low:
            attributes += f' dy="{_units(label.size * SUBSCRIPT_DROP) * (1 if run.subscript else -1)}"'
        is_low = run.subscript
        spans.append(f"<tspan{attributes}>{escape(run.text)}</tspan>" if attributes else escape(run.text))
    own = f' text-anchor="{label.anchor}"' * (label.anchor != "middle")
    own += f' font-size="{_units(label.size)}"' * (label.size != 9)
    return f'<text x="{_units(label.x)}" y="{_units(label.y)}"{own}>{"".join(spans)}</text>'
