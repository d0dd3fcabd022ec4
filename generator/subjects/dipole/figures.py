"""The figures that a bank may ask for, and what each takes."""

from collections.abc import Callable, Sequence
from typing import Any

from generator.base.language import Language
from generator.base.messages import Message, listed
from generator.figures.drawing import Drawing
from generator.subjects.dipole import circuits, curves, patterns, sketches, standing_waves
from generator.subjects.dipole.explanations import lettered_circuits, lettered_ratios, numbered_curves
from generator.subjects.subject import FigureKind

_CIRCUITS = ("capacitive", "inductive", "series", "parallel")
_PATTERN_GRAPHS = ("pattern_cartesian", "pattern_graph")
_FOUR_RATIOS = ("x1", "x2", "x3", "x4")

Draw = Callable[[Language, Sequence[Any], Sequence[str]], Drawing]


def _from_values(function: Callable[..., Drawing]) -> Draw:
    return lambda language, values, _labels: function(language, *values)


def _from_labels(function: Callable[..., Drawing]) -> Draw:
    return lambda _language, _values, labels: function(*labels)


def _direction(_language: Language, values: Sequence[Any], labels: Sequence[str]) -> Drawing:
    return sketches.direction(float(values[0]), *labels)


def _positive(arguments: Sequence[Any]) -> Message | None:
    if all(isinstance(each, float) and each > 0 for each in arguments):
        return None
    return Message("subject.needs-positive")


def _ratios(arguments: Sequence[Any]) -> Message | None:
    if fault := _positive(arguments):
        return fault
    return None if all(1e-5 <= ratio <= 10 for ratio in arguments) else Message("subject.ratio-range")


def _arm_and_wavelength(arguments: Sequence[Any]) -> Message | None:
    arm, wavelength = arguments
    return _positive(arguments) or _ratios([arm / wavelength])


def _wire_and_angle(arguments: Sequence[Any]) -> Message | None:
    *wire, theta = arguments
    return _arm_and_wavelength(wire) if isinstance(theta, float) else Message("subject.needs-angle")


def _circuits(arguments: Sequence[Any]) -> Message | None:
    if all(each in _CIRCUITS for each in arguments):
        return None
    return Message("subject.needs-words", words=listed(_CIRCUITS))


def _sketch(draw: Draw, *parameters: str) -> FigureKind:
    return FigureKind(draw, parameters, 1, labelled=True, fault=_positive)


def _of_wire(function: Callable[..., Drawing], marks: tuple[str, ...] = ()) -> FigureKind:
    return FigureKind(
        _from_values(function), ("l", "lam"), 2, ratio=True, fault=_arm_and_wavelength, marks=marks
    )


def _reading(function: Callable[..., Drawing], curve: str) -> FigureKind:
    return FigureKind(_from_values(function), ("x",), 1, fault=_ratios, marks=(curve,))


FIGURES = {
    "dipole": _sketch(_from_labels(sketches.dipole), "l", "a"),
    "dipole_total": _sketch(_from_labels(sketches.dipole_total), "L"),
    "monopole": _sketch(_from_labels(sketches.monopole), "l"),
    "direction": _sketch(_direction, "theta", "r"),
    "current": _of_wire(standing_waves.current),
    "charge": _of_wire(standing_waves.charge),
    "current_and_charge": _of_wire(standing_waves.current_and_charge),
    "pattern": _of_wire(patterns.polar),
    "pattern_cartesian": _of_wire(patterns.cartesian),
    "pattern_graph": _of_wire(patterns.graph),
    "pattern_beamwidth": _of_wire(patterns.beamwidth, _PATTERN_GRAPHS),
    "pattern_side_lobe": _of_wire(patterns.side_lobe, _PATTERN_GRAPHS),
    "pattern_reading": FigureKind(
        _from_values(patterns.reading), ("l", "lam", "theta"), 3, fault=_wire_and_angle, marks=_PATTERN_GRAPHS
    ),
    "pattern_panel": FigureKind(
        _from_values(patterns.panel), _FOUR_RATIOS, 2, fault=_ratios, legend=lettered_ratios
    ),
    "current_panel": FigureKind(
        _from_values(standing_waves.panel), _FOUR_RATIOS, 2, fault=_ratios, legend=lettered_ratios
    ),
    "resistance_curve": FigureKind(_from_values(curves.resistance), ("x",), 0, fault=_ratios),
    "resistance_curve_long": FigureKind(_from_values(curves.long_resistance), ("x",), 0, fault=_ratios),
    "directivity_curve": FigureKind(_from_values(curves.directivity), ("x",), 0, fault=_ratios),
    "resistance_reading": _reading(curves.resistance_reading, "resistance_curve"),
    "directivity_reading": _reading(curves.directivity_reading, "directivity_curve"),
    "broadside_reading": _reading(curves.broadside_reading, "directivity_curve"),
    "impedance_curve": FigureKind(
        _from_values(curves.impedance),
        ("slenderness1", "slenderness2"),
        1,
        fault=_positive,
        legend=numbered_curves,
    ),
    "circuit": FigureKind(_from_values(circuits.single), ("kind",), 1, words=_CIRCUITS, fault=_circuits),
    "circuit_panel": FigureKind(
        _from_values(circuits.panel),
        ("kind1", "kind2", "kind3", "kind4"),
        2,
        words=_CIRCUITS,
        fault=_circuits,
        legend=lettered_circuits,
    ),
}
