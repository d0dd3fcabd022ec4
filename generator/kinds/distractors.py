"""The wrong numbers of a multiple choice, made so that neither size nor look gives the right one away."""

from collections.abc import Sequence
from decimal import Decimal

from generator.base.numbers import concise, to_figures
from generator.base.random_stream import Stream
from generator.record import Band

_MOST_FIGURES = 12


def offered_numbers(
    key: Band, mistakes: Sequence[float], count: int, stream: Stream
) -> list[tuple[Decimal, int | None]]:
    """`count` printed numbers: the key first, then wrong ones, each with the index of its mistake if it is one.

    Mistakes come first. The key's rank by size is drawn evenly among the ranks that they leave open.
    """
    figures = _figures_needed(key)
    is_round = all(map(_has_two_figures, (key.value, *mistakes)))
    is_whole = all(map(_is_whole, (key.value, *mistakes)))

    def printed(value: float) -> Decimal:
        if is_round and is_whole:
            return Decimal(round(to_figures(value, 2)))
        if is_round:
            return to_figures(value, 2).normalize()
        if is_whole and abs(key.value) < 1e6:
            return Decimal(round(value))
        return to_figures(value, figures)

    offered: list[tuple[Decimal, int | None]] = [(printed(key.value), None)]

    def add(value: float, mistake: int | None) -> bool:
        number = printed(value)
        is_new = all(abs(float(number - other)) > 2 * key.tolerance for other, _ in offered)
        if is_new:
            offered.append((number, mistake))
        return is_new

    for index, value in enumerate(mistakes):
        if len(offered) < count:
            add(value, index)
    missing = count - len(offered)
    least = max(2.1 * key.tolerance, 1.0 if is_whole else 0.0)
    if not least and not key.value:  # No share of 0 leads away from it.
        least = min(abs(value) for value in mistakes if value) / 2
    smaller = stream.below(missing + 1)
    for direction, wanted in ((-1, smaller), (1, missing - smaller)):
        value = key.value
        for _ in range(wanted):
            value = _next_value(value, direction, least, stream)
            while not add(value, None):
                value = _next_value(value, direction, least, stream)
    return offered


def _figures_needed(key: Band) -> int:
    """Three figures, or as many more as keep the printed key well inside its band."""
    for figures in range(3, _MOST_FIGURES):
        if abs(float(to_figures(key.value, figures)) - key.value) <= key.tolerance / 2:
            return figures
    return _MOST_FIGURES


def _has_two_figures(value: float) -> bool:
    return len(concise(value, _MOST_FIGURES).as_tuple().digits) <= 2


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) <= 1e-9 * abs(value)


def _next_value(value: float, direction: int, least: float, stream: Stream) -> float:
    """Takes a step of random length towards or away from zero. It crosses zero only if there is no room."""
    ratio = stream.between(1.15, 1.6)
    is_outwards = direction * value > 0
    share = ratio - 1 if is_outwards else 1 - 1 / ratio
    return value + direction * max(abs(value) * share, least)
