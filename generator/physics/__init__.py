"""The thin, lossless, centre-fed dipole with a sinusoidal current.

`l` is one arm, `lam` the wavelength, `a` the radius, and θ is measured from the wire's axis. Values are SI.
Every function takes numbers or numpy arrays. Where a quantity is undefined, a call with numbers raises
`UndefinedError`, and an array holds nan (or an empty string).
"""

from generator.physics.arrays import UndefinedError
from generator.physics.field import (
    beamwidth,
    lobe_count,
    main_lobe_angle,
    pattern,
    pattern_max,
    pattern_normalised,
    side_lobe_level,
)
from generator.physics.impedance import (
    input_impedance,
    input_impedance_emf,
    input_impedance_simple,
    resonance_type,
    wave_impedance,
)
from generator.physics.radiation import Ci, Si, directivity_broadside, directivity_max, radiation_resistance
from generator.physics.wire import (
    charge,
    current,
    effective_height,
    effective_height_antinode,
    thickness_class,
)

__all__ = [
    "Ci",
    "Si",
    "UndefinedError",
    "beamwidth",
    "charge",
    "current",
    "directivity_broadside",
    "directivity_max",
    "effective_height",
    "effective_height_antinode",
    "input_impedance",
    "input_impedance_emf",
    "input_impedance_simple",
    "lobe_count",
    "main_lobe_angle",
    "pattern",
    "pattern_max",
    "pattern_normalised",
    "radiation_resistance",
    "resonance_type",
    "side_lobe_level",
    "thickness_class",
    "wave_impedance",
]
