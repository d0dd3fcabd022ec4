"""The built-in figures, as drawings.

They are drawn here rather than by a plotting library, which takes about 110 ms and 36 kB for a polar plot:
an exam has a figure per variant, and the practice page holds twenty of each within 5 MB.
"""

from collections.abc import Callable
from functools import lru_cache

from generator.base.errors import QuizError
from generator.base.language import Language
from generator.draw.record import Figure
from generator.outputs.drawing import Drawing
from generator.outputs.figures import circuits, curves, patterns, sketches, standing_waves

_LABELLED: dict[str, Callable[..., Drawing]] = {
    "dipole": sketches.dipole,
    "dipole_total": sketches.dipole_total,
    "monopole": sketches.monopole,
}
_PLOTTED: dict[str, Callable[..., Drawing]] = {
    "current": standing_waves.current,
    "charge": standing_waves.charge,
    "current_and_charge": standing_waves.current_and_charge,
    "current_panel": standing_waves.panel,
    "pattern": patterns.polar,
    "pattern_cartesian": patterns.cartesian,
    "pattern_panel": patterns.panel,
    "resistance_curve": curves.resistance,
    "directivity_curve": curves.directivity,
    "impedance_curve": curves.impedance,
    "circuit": circuits.single,
    "circuit_panel": circuits.panel,
}


@lru_cache(maxsize=1024)
def draw_figure(figure: Figure, language: Language) -> Drawing:
    if figure.name == "direction":
        return sketches.direction(float(figure.arguments[0]), *figure.labels)
    if figure.name in _LABELLED:
        return _LABELLED[figure.name](*figure.labels)
    if figure.name not in _PLOTTED:
        raise QuizError(
            f'the record has a figure "{figure.name}" that this dipolequiz does not know. Upgrade it.'
        )
    return _PLOTTED[figure.name](language, *figure.arguments)


def describe_figure(figure: Figure, language: Language) -> str:
    """Alternative text: what kind of picture it is and what is written on it, never what is to be read off it."""
    return "; ".join((language.text(f"figures.{figure.name}"), *figure.labels))
