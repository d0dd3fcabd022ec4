"""The figure `plot`, drawn from the curves that the record holds."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from generator.base.language import Language, superscript
from generator.base.numbers import concise, to_step
from generator.figures import curve, marks
from generator.figures.axes import DASHED, Axes, LogScale, Scale, frame, legend
from generator.figures.drawing import Drawing, Label, Line

_DASHES = ((), DASHED, (1.0, 2.0), (6.0, 2.0, 1.0, 2.0))
_DIGIT_WIDTH = 4.6
_WIDTH, _HEIGHT = 290, 120


def draw(language: Language, arguments: Sequence[Any], titles: Sequence[str]) -> Drawing:
    """Draw it. The arguments are the ends of both axes, each curve as text, and both coordinates of each mark.

    After the two titles may come "log" or "" for each axis.
    """
    start, end, low, high, *rest = arguments
    curves = [each for each in rest if isinstance(each, str)]
    marked = rest[len(curves) :]
    across_scale, up_scale = (_log_scale if each == "log" else _scale for each in titles[2:] or ("", ""))
    across = across_scale(start, end, 8, titles[0])
    up = up_scale(low, high, 7, titles[1])
    if _longest_number(across, language) > 7:
        across = across_scale(start, end, 4, titles[0])
    overhang = _DIGIT_WIDTH * _longest_number(across, language) / 2
    left = 8 + max(_DIGIT_WIDTH * _longest_number(up, language), overhang)
    axes = Axes(left, 16, _WIDTH, _HEIGHT, across, up)
    shapes: list[Line | Label] = list(frame(axes, language))
    if up.low < 0 < up.high and not isinstance(up, LogScale):
        shapes.append(Line(((left, axes.y(0)), (left + _WIDTH, axes.y(0)))))
    if across.low < 0 < across.high and not isinstance(across, LogScale):
        shapes.append(Line(((axes.x(0), axes.top), (axes.x(0), axes.top + _HEIGHT))))
    for index, (text, dash) in enumerate(zip(curves, _DASHES, strict=False)):
        for stroke in curve.from_text(text):
            points = tuple((left + _WIDTH * x, axes.top + _HEIGHT * (1 - y)) for x, y in stroke)
            shapes.append(Line(points, 1.3, dash=dash))
        if len(curves) > 1:
            shapes += legend(left + _WIDTH - 36 * (len(curves) - index), 10, str(index + 1), dash)
    for x, y in zip(marked[::2], marked[1::2], strict=True):
        x, y = _on(across, x, start, end), _on(up, y, low, high)
        height = concise(10**y, 2) if isinstance(up, LogScale) else to_step(y, _reading_step(up))
        shapes += marks.reading(axes, x, y, language.number(height))
    return Drawing(left + _WIDTH + 4 + overhang, axes.top + _HEIGHT + 27, tuple(shapes))


def _on(scale: Scale, value: float, low: float, high: float) -> float:
    """The value in the scale's own numbers, which may lack a power of ten."""
    return scale.low + (value - low) / (high - low) * (scale.high - scale.low)


def _reading_step(scale: Scale) -> Decimal:
    """The last digit that the eye can tell: about a tenth of a numbered division."""
    return Decimal(1).scaleb(math.floor(math.log10(scale.labelled) + 1e-9) - 1)


def _scale(low: float, high: float, most: int, title: str) -> Scale:
    """An axis. The power of ten of very large or small numbers goes into its title."""
    power = 3 * math.floor(math.log10(max(abs(low), abs(high))) / 3 + 1e-9)
    if power < -3 or power > 3 or max(abs(low), abs(high)) < 0.01:
        low, high = low / 10.0**power, high / 10.0**power
        symbol, _, unit = title.partition(", ")
        title = f"{symbol}, 10{superscript(power)} {unit}" if symbol else f"×10{superscript(power)}"
    step = curve.round_step(high - low, most)
    leading_digit = Decimal(f"{step:.0e}").as_tuple().digits[0]
    fine = step / (4 if leading_digit == 2 else 5)
    return Scale(low, high, step, fine, title.strip(), figures=12)


def _log_scale(low: float, high: float, most: int, title: str) -> Scale:
    decades = high - low
    step = math.ceil(decades / most) if decades > 2 else 1 / 3 if decades > 0.9 else 0.1
    return LogScale(low, high, step, 0.1 if decades <= most else max(1, step // 5), title.strip())


def _longest_number(scale: Scale, language: Language) -> int:
    return max((len(scale.number(mark, language)) for mark in scale.marks(scale.labelled)), default=1)
