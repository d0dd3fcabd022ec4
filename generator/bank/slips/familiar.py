"""The SI values of the constants that authors write into formulas as bare numbers."""

import math
from functools import cache

from generator.problem.dimensions import CONSTANTS
from generator.units.unit import Dimension, parse_unit

_RANGES = (
    # Mechanics
    ("m", 7e3, 9e3),  # The height of the atmosphere.
    ("s", 3600, 3600),
    ("s", 86_400, 86_400),
    ("s", 3.15e7, 3.16e7),
    ("m^3/s^2", 3.9e14, 4e14),  # GM of the Earth.
    ("m/s^2", 0.245, 0.255),  # g/4π², for pendulums and centrifuges.
    ("m/s", 80, 350),  # Sound in air, and its half and quarter.
    ("m/s", 700, 1700),  # In water.
    ("m/s", 5000, 6000),  # In metals.
    ("m^2/s^2", 5e14, 1.5e19),  # The square of the speed of light.
    ("1/s", 50, 400),  # The mains, also times 4.44 or 2π.
    ("Pa", 133, 134),  # A millimetre of mercury.
    ("Pa", 610, 615),  # Water vapour at 0 °C.
    ("Pa", 98_000, 102_000),
    ("kg/m^3", 0.4, 1.3),  # Air, and half of it.
    ("kg/m^3", 500, 22_000),
    ("N/m^3", 5000, 140_000),  # Liquids, by weight.
    ("N/m", 0.02, 0.5),  # Surface tension.
    ("Pa*s", 1e-5, 2e-3),
    ("m^2/s", 8e-7, 1.4e-6),  # The kinematic viscosity of water.
    ("m^2/s", 1.3e-5, 1.7e-5),  # Of air.
    # Heat
    ("J/(kg*K)", 120, 4300),
    ("J/(m^3*K)", 1150, 1400),  # Air.
    ("J/(m^3*K)", 1.5e6, 4.3e6),  # Liquids and solids.
    ("J/kg", 2e5, 1.5e8),  # Melting, boiling and burning.
    ("J/m^3", 1e7, 4e7),  # Fuel gas.
    ("W/(m*K)", 0.02, 2),
    ("W/(m*K)", 40, 420),  # Metals.
    ("W/(m^2*K)", 0.2, 30),  # Walls, and surfaces in air.
    ("W/m^2", 50, 1400),  # The heating of a room, and sunlight.
    ("W/m^3", 25, 60),  # The heating of a room.
    ("1/K", 5e-6, 2.5e-4),  # Expansion.
    ("K/m", 0.005, 0.035),  # In the air and in the ground.
    # Chemistry
    ("Pa/K", 340, 372),  # Normal conditions.
    ("kg/mol", 0.002, 0.4),
    ("m^3/mol", 0.022, 0.025),  # A gas.
    ("m^3/mol", 2.5e-4, 2.7e-4),  # The square of the 0.509 of Debye and Hückel.
    ("J/mol", 2000, 7000),  # RT, also times ln 10.
    ("J/mol", 2e4, 3e6),  # Reactions.
    ("J/(mol*K)", 12, 110),
    ("K*kg/mol", 0.5, 40),  # The freezing and boiling of solutions.
    ("kg/C", 1e-8, 1.2e-6),  # Electrolysis.
    ("J*m", 1.9e-25, 2e-25),  # hc
    ("V*m", 1.23e-6, 1.25e-6),  # hc/e
    ("J*m/mol", 0.119, 0.12),  # hc for a mole.
    # Electricity
    ("V", 0.02, 0.07),  # kT/e, also times ln 10.
    ("V", 0.2, 4),  # Junctions and cells.
    ("V", 115, 130),  # The mains.
    ("V", 200, 720),  # Also times √3.
    ("V^2", 115**2, 400**2),
    ("V", 6e3, 2e4),
    ("V/K", 5e-6, 2.1e-4),  # Thermocouples, and k/e.
    ("V/m", 2e6, 3.1e6),  # The breakdown of air.
    ("A/m^2", 1e6, 1e7),  # In wires.
    ("ohm", 15, 1200),
    ("ohm*m", 1e-8, 2e-6),  # Metals.
    ("m^2/s", 0.004, 0.008),  # The skin depth of copper or aluminium is the root of it over f.
    ("m^3/s^2", 78, 82),  # The plasma frequency is the root of it times N.
    ("C/kg", 1e7, 4e11),  # Protons and electrons.
)
_GEOMETRY = 13
"""A constant of physics often comes with a factor of up to 4π."""
_POWERS = (1, -1, 2, -2)


@cache
def _ranges() -> dict[Dimension, list[tuple[float, float]]]:
    """By dimension: the logarithms of the least and the greatest value."""
    around = [(unit, value / _GEOMETRY, value * _GEOMETRY) for value, unit in CONSTANTS.items()]
    ranges: dict[Dimension, list[tuple[float, float]]] = {}
    for unit, least, greatest in (*_RANGES, *around):
        ranges.setdefault(parse_unit(unit).dimension, []).append((math.log(least), math.log(greatest)))
    return ranges


def is_familiar(value: float, dimension: Dimension, within: float = 1.001) -> bool:
    """Whether this SI value, its inverse or its square is that of a constant or a common material, within a factor."""
    margin = math.log(within)
    return any(
        least - margin <= power * math.log(value) <= greatest + margin
        for power in _POWERS
        for least, greatest in _ranges().get(tuple(round(each * power, 4) for each in dimension), ())
    )
