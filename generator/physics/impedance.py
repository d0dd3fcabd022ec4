"""Wave impedance, input impedance by three models, and the type of resonance."""

from typing import Any

import numpy as np

from generator.base.messages import Message
from generator.physics.arrays import Real, cos_pi, quantity, sin_pi, unless
from generator.physics.radiation import radiation_resistance, sine_and_cosine_integrals

RESONANCE_WIDTH = 0.0025
"""How far l/λ may be from a multiple of 0.25 and still count as resonant."""
_TOO_THICK = Message("physics.too-thick")
_AT_A_NODE_OR_TOO_THICK = Message("physics.at-a-node-or-too-thick")


def _wave_impedance(l: Any, a: Any) -> Any:
    w = 276 * np.log10(l / a) - 120
    return unless(w <= 0, w)


@quantity(_TOO_THICK)
def wave_impedance(l: Real, a: Real) -> Any:
    """W = 276 lg(l/a) − 120 ohms, with l the arm and a the radius."""
    return _wave_impedance(l, a)


@quantity(_TOO_THICK, lengths=3)
def input_impedance(l: Real, lam: Real, a: Real) -> Any:
    """The lossy-line model: (R − j(W/2)(1 − (R/W)²) sin 2kl)/(sin² kl + (R/W)² cos² kl), R = R_ΣП."""
    r, w = radiation_resistance(l, lam), _wave_impedance(l, a)
    sine, cosine = sin_pi(2 * l / lam), cos_pi(2 * l / lam)
    return (r - 1j * w * (1 - (r / w) ** 2) * sine * cosine) / (sine**2 + (r / w * cosine) ** 2)


@quantity(_AT_A_NODE_OR_TOO_THICK, lengths=3)
def input_impedance_simple(l: Real, lam: Real, a: Real) -> Any:
    """The rough model: 80π²(h/λ)² for l ≤ λ/4, else R_ΣП/sin² kl; the reactance is −W cot kl."""
    ratio = l / lam
    sine = sin_pi(2 * ratio)
    short = 80 * np.tan(np.pi * ratio) ** 2
    resistance = np.where(ratio <= 0.25 + 1e-12, short, radiation_resistance(l, lam) / sine**2)
    return unless(sine == 0, resistance - 1j * _wave_impedance(l, a) * cos_pi(2 * ratio) / sine)


@quantity(_AT_A_NODE_OR_TOO_THICK, lengths=3)
def input_impedance_emf(l: Real, lam: Real, a: Real) -> Any:
    """The induced-EMF method: 73.13 + j42.54 ohms at l = λ/4."""
    ratio, k = l / lam, 2 * np.pi / lam
    (si2, ci2), (si4, ci4) = sine_and_cosine_integrals(2 * k * l), sine_and_cosine_integrals(4 * k * l)
    ci_wire = sine_and_cosine_integrals(k * a**2 / l)[1]
    reactance = 30 * (
        2 * si2 + cos_pi(4 * ratio) * (2 * si2 - si4) - sin_pi(4 * ratio) * (2 * ci2 - ci4 - ci_wire)
    )
    sine = sin_pi(2 * ratio)
    return unless((sine == 0) | (a >= l), (radiation_resistance(l, lam) + 1j * reactance) / sine**2)


@quantity()
def resonance_type(l: Real, lam: Real) -> Any:
    """`series` at l/λ = 0.25, 0.75, …; `parallel` at 0.5, 1, …; between them `capacitive` or `inductive`."""
    ratio = l / lam
    quarters = np.rint(4 * ratio)
    is_resonant = (quarters > 0) & (abs(ratio - quarters / 4) <= RESONANCE_WIDTH + 1e-12)
    sine = sin_pi(4 * ratio)
    return np.select(
        [is_resonant & (quarters % 2 == 1), is_resonant, sine > 0, sine < 0],
        ["series", "parallel", "capacitive", "inductive"],
        "",
    )
