"""The standing wave on the wire, and the effective height that it gives."""

from typing import Any

import numpy as np

from generator.base.messages import Message
from generator.physics.arrays import Real, cos_pi, quantity, sin_pi, unless

_OFF_THE_WIRE = Message("physics.off-the-wire")


@quantity(_OFF_THE_WIRE)
def current(l: Real, lam: Real, z: Real) -> Any:
    """I(z)/I_p = sin k(l − |z|), where I_p is the antinode current."""
    return unless(np.abs(z) > l * (1 + 1e-12), sin_pi(2 * np.maximum(l - np.abs(z), 0) / lam))


@quantity(_OFF_THE_WIRE)
def charge(l: Real, lam: Real, z: Real) -> Any:
    """The charge per length over its amplitude I_p/c: sign(z) cos k(l − |z|), in quadrature with the current."""
    return unless(np.abs(z) > l * (1 + 1e-12), np.sign(z) * cos_pi(2 * (l - np.abs(z)) / lam))


@quantity(Message("physics.at-a-node"))
def effective_height(l: Real, lam: Real) -> Any:
    """Effective height in metres, referred to the feed current: (λ/π) tan(kl/2), signed."""
    return unless(sin_pi(2 * l / lam) == 0, lam / np.pi * sin_pi(l / lam) / cos_pi(l / lam))


@quantity()
def effective_height_antinode(l: Real, lam: Real) -> Any:
    """Effective height in metres, referred to the antinode current: (2λ/π) sin²(kl/2)."""
    return 2 * lam / np.pi * sin_pi(l / lam) ** 2


@quantity()
def thickness_class(lam: Real, a: Real) -> Any:
    """`thin` for ka < 0.1, `medium` up to 0.5, else `thick`."""
    ka = np.round(2 * np.pi * a / lam, 12)
    return np.select([ka < 0.1, ka <= 0.5, ka > 0.5], ["thin", "medium", "thick"], "")
