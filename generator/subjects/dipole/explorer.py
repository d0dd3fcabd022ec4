"""The practice page's explorer: a frame for each position of the slider, computed by `generator.physics`."""

from decimal import Decimal

from generator import physics
from generator.base.language import Language
from generator.base.numbers import to_figures
from generator.figures.svg import to_svg
from generator.subjects.dipole import patterns, standing_waves

_STEP = Decimal("0.0125")


def explorer_frames(language: Language) -> list[dict[str, str]]:
    """For l/λ from 0.05 to 1.25."""
    return [_frame(_STEP * position, language) for position in range(4, 101)]


def _frame(ratio: Decimal, language: Language) -> dict[str, str]:
    arguments = (float(ratio), 1.0)
    resistance = language.number(to_figures(physics.radiation_resistance(*arguments)))
    return {
        "ratio": language.number(ratio.normalize()),
        "current": to_svg(standing_waves.current(language, *arguments), language.text("figures.current")),
        "pattern": to_svg(patterns.polar(language, *arguments), language.text("figures.pattern")),
        "resistance": f"{resistance}\xa0{language.text('units.ohm')}",
        "directivity": language.number(to_figures(physics.directivity_max(*arguments), 3)),
        "resonance": language.text(f"practice.{physics.resonance_type(*arguments)}"),
    }
