"""The practice page's explorer: a frame for each position of the slider, computed by `generator.physics`."""

from decimal import Decimal

from generator import physics
from generator.base.language import Language
from generator.base.numbers import to_figures
from generator.draw.record import Figure
from generator.outputs.media import svg_of

_STEP = Decimal("0.0125")


def explorer_frames(language: Language) -> list[dict[str, str]]:
    """For l/λ from 0.05 to 1.25."""
    return [_frame(_STEP * position, language) for position in range(4, 101)]


def _frame(ratio: Decimal, language: Language) -> dict[str, str]:
    arguments = (float(ratio), 1.0)
    resistance = language.number(to_figures(physics.radiation_resistance(*arguments)))
    return {
        "ratio": language.number(ratio.normalize()),
        "current": svg_of(Figure(name="current", arguments=arguments), language),
        "pattern": svg_of(Figure(name="pattern", arguments=arguments), language),
        "resistance": f"{resistance}\xa0{language.text('units.ohm')}",
        "directivity": language.number(to_figures(physics.directivity_max(*arguments), 3)),
        "resonance": language.text(f"practice.{physics.resonance_type(*arguments)}"),
    }
