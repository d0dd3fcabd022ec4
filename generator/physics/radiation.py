"""Radiation resistance and directivity."""

from typing import Any

import numpy as np

from generator.base.messages import Message
from generator.physics.arrays import Real, quantity, sin_pi, unless
from generator.physics.field import pattern_max

_SERIES = (20, -4, 22 / 63, -10 / 567, 274 / 467775)
"""R_ΣП/(kl)⁴ in powers of (kl)²."""
_SHORT = 0.1
"""Below this kl, the terms of Van der Pol's formula cancel too far, and the series is exact to 10⁻¹⁴."""


def sine_and_cosine_integrals(x: Any) -> Any:
    from scipy.special import sici

    return sici(x)


@quantity(lengths=0)
def Si(x: Real) -> Any:
    """The sine integral."""
    return sine_and_cosine_integrals(x)[0]


@quantity(Message("physics.ci"), lengths=0)
def Ci(x: Real) -> Any:
    """The cosine integral."""
    return unless(x <= 0, sine_and_cosine_integrals(x)[1])


@quantity()
def radiation_resistance(l: Real, lam: Real) -> Any:
    """R_ΣП in ohms, referred to the antinode current: Van der Pol's formula, which is 60 ∫ f² sin θ dθ."""
    kl = 2 * np.pi * l / lam
    (si2, ci2), (si4, ci4) = sine_and_cosine_integrals(2 * kl), sine_and_cosine_integrals(4 * kl)
    closed_form = 30 * (
        (si4 - 2 * si2) * np.sin(2 * kl)
        + (np.euler_gamma + np.log(kl) + ci4 - 2 * ci2) * np.cos(2 * kl)
        + 2 * (np.euler_gamma + np.log(2 * kl) - ci2)
    )
    if not np.any(kl < _SHORT):
        return closed_form
    return np.where(kl < _SHORT, kl**4 * np.polyval(_SERIES[::-1], kl**2), closed_form)


@quantity()
def directivity_broadside(l: Real, lam: Real) -> Any:
    """Directivity at θ = 90°: 120 (1 − cos kl)²/R_ΣП. It is D_max up to l/λ = 0.7203."""
    return 480 * sin_pi(l / lam) ** 4 / radiation_resistance(l, lam)


@quantity()
def directivity_max(l: Real, lam: Real) -> Any:
    """D_max = 120 f_max²/R_ΣП."""
    return 120 * pattern_max(l, lam) ** 2 / radiation_resistance(l, lam)
