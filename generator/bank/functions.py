"""The functions that a formula may call: all that the engine knows about antennas."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from importlib import import_module
from typing import Any

from generator.base.numbers import to_step

NOISE = 1e-12
"""Two numbers closer than this share of their size differ only by binary rounding."""


@dataclass(frozen=True)
class Grid:
    """Evenly spaced decimal values."""

    start: Decimal
    step: Decimal
    count: int

    def at(self, index: int) -> Decimal:
        return self.start + index * self.step


@dataclass(frozen=True)
class Function:
    call: Callable[..., Any]
    parameters: tuple[str, ...] = ("x",)
    arity: range | None = None
    """If it is not simply one argument for each parameter."""
    unit: str = ""
    """Of the result; "same" is the unit of the arguments."""
    symbol: str = ""
    """TeX; a function of `l` and `lam` is written with the one argument l/λ."""
    definition: str = ""
    """The formula that a worked solution shows, and a hand calculation uses, in its place."""
    table: Grid | None = None
    """The arguments (l/λ for the dipole) at which the formula sheet tabulates it."""
    conventions: str = ""
    """The set of conventions that a sheet which uses it must print."""
    cost: int = 5
    """Roughly its time in additions, so that a hopeless search for a draw ends in seconds."""


def _quarter_turns(x: float) -> int | None:
    """How many right angles `x` is, if it is a whole number of them."""
    if abs(x) > 1e9:
        raise ValueError("the angle is too large")
    turns = round(x / (math.pi / 2))
    return turns if abs(x - turns * math.pi / 2) <= NOISE * abs(x) else None


def _sin(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.sin(x)
    turns = _quarter_turns(x)
    return math.sin(x) if turns is None else (0.0, 1.0, 0.0, -1.0)[turns % 4]


def _cos(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.cos(x)
    turns = _quarter_turns(x)
    return math.cos(x) if turns is None else (1.0, 0.0, -1.0, 0.0)[turns % 4]


def _exp(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return math.exp(x.real) * complex(_cos(x.imag), _sin(x.imag))
    return math.exp(x)


def _real_or_complex(name: str) -> Callable[[Any], Any]:
    real, general = getattr(math, name), getattr(cmath, name)
    return lambda x: general(x) if isinstance(x, complex) else real(x)


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if abs(abs(x) - 1) <= NOISE else x)


def _round(x: float, places: float = 0) -> float:
    if places != int(places) or abs(places) > 300:
        raise ValueError("the number of places must be a small whole number")
    return float(to_step(x, Decimal(1).scaleb(-int(places))))


def _physics(name: str) -> Callable[..., Any]:
    """numpy and scipy load only when a formula first needs them."""
    return lambda *arguments: getattr(import_module("generator.physics"), name)(*arguments)


_INTEGRALS = Grid(Decimal("0.0"), Decimal("0.2"), 80)
_ELEMENTARY = {
    "sqrt": Function(_real_or_complex("sqrt")),
    "abs": Function(abs, unit="same"),
    "sin": Function(_sin),
    "cos": Function(_cos),
    "tan": Function(lambda x: _sin(x) / _cos(x)),
    "cot": Function(lambda x: _cos(x) / _sin(x)),
    "asin": Function(_within_one(math.asin)),
    "acos": Function(_within_one(math.acos)),
    "atan": Function(math.atan),
    "exp": Function(_exp),
    "ln": Function(_real_or_complex("log")),
    "log10": Function(_real_or_complex("log10")),
    "Si": Function(_physics("Si"), symbol=r"\operatorname{Si}", table=_INTEGRALS),
    "Ci": Function(_physics("Ci"), symbol=r"\operatorname{Ci}", table=_INTEGRALS),
    "re": Function(lambda z: z.real, unit="same", symbol=r"\operatorname{Re}"),
    "im": Function(lambda z: z.imag, unit="same", symbol=r"\operatorname{Im}"),
    "arg": Function(lambda z: cmath.phase(z + 0j)),
    "min": Function(min, arity=range(2, 50), unit="same"),
    "max": Function(max, arity=range(2, 50), unit="same"),
    "round": Function(_round, arity=range(1, 3), unit="same"),
}

_KL = "(2 * pi * l / lam)"
_R = "radiation_resistance(l, lam)"
_W = "wave_impedance(l, a)"
_DIPOLE: dict[str, dict[str, Any]] = {
    "current(l, lam, z)": {"definition": "sin(2 * pi * (l - abs(z)) / lam)"},
    "charge(l, lam, z)": {"symbol": "q"},
    "pattern(l, lam, theta)": {
        "definition": f"0 if sin(theta) == 0 else (cos({_KL} * cos(theta)) - cos{_KL}) / sin(theta)"
    },
    "pattern_max(l, lam)": {"symbol": r"f_{\max}", "cost": 1000},
    "pattern_normalised(l, lam, theta)": {"definition": "abs(pattern(l, lam, theta)) / pattern_max(l, lam)"},
    "main_lobe_angle(l, lam)": {"symbol": r"\theta_{\max}", "cost": 1000},
    "beamwidth(l, lam)": {"symbol": r"\Delta\theta", "cost": 1000},
    "side_lobe_level(l, lam)": {"symbol": r"\mathrm{SLL}", "cost": 1000},
    "lobe_count(l, lam)": {"symbol": "N"},
    "effective_height(l, lam)": {"unit": "m", "definition": "lam / pi * tan(pi * l / lam)"},
    "effective_height_antinode(l, lam)": {"unit": "m", "definition": "2 * lam / pi * sin(pi * l / lam)^2"},
    "radiation_resistance(l, lam)": {
        "unit": "ohm",
        "symbol": r"R_{\Sigma\Pi}",
        "table": Grid(Decimal("0.10"), Decimal("0.01"), 120),
    },
    "directivity_broadside(l, lam)": {"definition": f"120 * (1 - cos{_KL})^2 / {_R}"},
    "directivity_max(l, lam)": {"definition": f"120 * pattern_max(l, lam)^2 / {_R}"},
    "wave_impedance(l, a)": {"unit": "ohm", "definition": "276 * log10(l / a) - 120"},
    "input_impedance(l, lam, a)": {
        "unit": "ohm",
        "definition": f"({_R} - j * ({_W} / 2) * (1 - ({_R} / {_W})^2) * sin(4 * pi * l / lam))"
        f" / (sin{_KL}^2 + ({_R} / {_W})^2 * cos{_KL}^2)",
    },
    "input_impedance_simple(l, lam, a)": {
        "unit": "ohm",
        "definition": f"(80 * pi^2 * (effective_height(l, lam) / lam)^2 if l <= lam / 4 else {_R} / sin{_KL}^2)"
        f" - j * {_W} * cot{_KL}",
    },
    "input_impedance_emf(l, lam, a)": {"unit": "ohm", "symbol": r"Z_{\mathrm{EMF}}"},
    "resonance_type(l, lam)": {},
    "thickness_class(lam, a)": {},
}


def _dipole_function(signature: str, details: dict[str, Any]) -> tuple[str, Function]:
    name, *parameters = signature.rstrip(")").replace("(", ", ").split(", ")
    return name, Function(_physics(name), tuple(parameters), conventions="dipole", **details)


FUNCTIONS = _ELEMENTARY | dict(_dipole_function(*entry) for entry in _DIPOLE.items())
CONSTANTS: dict[str, float | complex] = {"pi": math.pi, "c": 3e8, "j": 1j}
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
LENGTH_PARAMETERS = ("l", "lam", "a", "z")
