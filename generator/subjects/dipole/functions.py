"""The functions of `generator.physics` as formulas, worked solutions and tables see them."""

import inspect
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from generator import physics
from generator.base.numbers import Grid
from generator.subjects.dipole import explanations
from generator.subjects.dipole.curves import LONG
from generator.subjects.subject import Function

_LENGTHS = ("l", "lam", "a", "z")
_SEARCH = 1000
"""The cost of a function that searches the pattern's lobes."""

_KL = "(2 * pi * l / lam)"
_R = "radiation_resistance(l, lam)"
_W = "wave_impedance(l, a)"
_LOSSY_LINE = (
    f"({_R} - j * ({_W} / 2) * (1 - ({_R} / {_W})^2) * sin(4 * pi * l / lam))"
    f" / (sin{_KL}^2 + ({_R} / {_W})^2 * cos{_KL}^2)"
)
_SIMPLE_IMPEDANCE = (
    f"(80 * pi^2 * (effective_height(l, lam) / lam)^2 if l <= lam / 4 else {_R} / sin{_KL}^2)"
    f" - j * {_W} * cot{_KL}"
)
_PATTERN = f"0 if sin(theta) == 0 else (cos({_KL} * cos(theta)) - cos{_KL}) / sin(theta)"

FUNCTIONS: dict[str, Function] = {}


def _define(call: Callable[..., Any], **details: Any) -> None:
    """Offer a function to formulas under its own name, with its own parameters."""
    parameters = tuple(inspect.signature(call).parameters)
    FUNCTIONS[call.__name__] = Function(
        call,
        parameters,
        lengths=tuple(parameter for parameter in parameters if parameter in _LENGTHS),
        ratio=r"l/\lambda" if parameters[:2] == ("l", "lam") else "",
        **details,
    )


_define(physics.current, definition="sin(2 * pi * (l - abs(z)) / lam)")
_define(physics.charge, symbol="q")
_define(physics.pattern, definition=_PATTERN)
_define(physics.pattern_max, symbol=r"f_{\max}", cost=_SEARCH)
_define(
    physics.pattern_normalised,
    definition="abs(pattern(l, lam, theta)) / pattern_max(l, lam)",
    graphs=explanations.DIRECTION,
)
_define(physics.main_lobe_angle, symbol=r"\theta_{\max}", cost=_SEARCH)
_define(physics.beamwidth, symbol=r"\Delta\theta", cost=_SEARCH, graphs=explanations.BEAMWIDTH)
_define(physics.side_lobe_level, symbol=r"\mathrm{SLL}", cost=_SEARCH, graphs=explanations.SIDE_LOBE_LEVEL)
_define(explanations.side_lobe_height, symbol="F_1", cost=_SEARCH, graphs=explanations.SIDE_LOBE_HEIGHT)
_define(physics.lobe_count, symbol="N")
_define(physics.effective_height, unit="m", definition="lam / pi * tan(pi * l / lam)")
_define(physics.effective_height_antinode, unit="m", definition="2 * lam / pi * sin(pi * l / lam)^2")
_define(
    physics.radiation_resistance,
    unit="ohm",
    symbol=r"R_{\Sigma\Pi}",
    table=Grid(Decimal("0.10"), Decimal("0.01"), 120),
    graphs=explanations.on_curve(
        "resistance_curve", "resistance_reading", physics.radiation_resistance, "1", "ohm"
    )
    | explanations.on_curve(
        "resistance_curve_long", "resistance_curve_long", physics.radiation_resistance, "1", "ohm", LONG
    ),
)
_define(
    physics.directivity_broadside,
    definition=f"120 * (1 - cos{_KL})^2 / {_R}",
    graphs=explanations.on_curve(
        "directivity_curve", "broadside_reading", physics.directivity_broadside, "0.1"
    ),
)
_define(
    physics.directivity_max,
    definition=f"120 * pattern_max(l, lam)^2 / {_R}",
    graphs=explanations.on_curve("directivity_curve", "directivity_reading", physics.directivity_max, "0.1"),
)
_define(physics.wave_impedance, unit="ohm", symbol="W_A", definition="276 * log10(l / a) - 120")
_define(physics.input_impedance, unit="ohm", definition=_LOSSY_LINE)
_define(physics.input_impedance_simple, unit="ohm", definition=_SIMPLE_IMPEDANCE)
_define(physics.input_impedance_emf, unit="ohm", symbol=r"Z_{\mathrm{EMF}}")
_define(physics.resonance_type, case=explanations.resonance_case)
_define(physics.thickness_class, case=explanations.thickness_case)
