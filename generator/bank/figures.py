"""The figures that a bank may ask for by name, and what each takes. `outputs.figures` draws them."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class FigureKind:
    parameters: tuple[str, ...]
    required: int
    labelled: bool = False
    """It prints its arguments beside the drawing, so they are rounded like values in the text."""
    ratio: bool = False
    """It shows only the ratio of its two arguments."""
    words: tuple[str, ...] = ()
    """If any, its arguments are these words instead of numbers."""

    def fault(self, arguments: Sequence[object]) -> str | None:
        """Why it cannot be drawn with these arguments, if it cannot."""
        if self.words:
            return (
                None if all(each in self.words for each in arguments) else f"it takes {', '.join(self.words)}"
            )
        numbers = [each for each in arguments if isinstance(each, float) and each > 0]
        if len(numbers) < len(arguments):
            return "it takes positive real numbers"
        ratios = [numbers[0] / numbers[1]] if self.ratio else numbers if self.parameters[0][0] == "x" else []
        if not all(1e-5 <= ratio <= 10 for ratio in ratios):
            return "l/λ must be between 0.00001 and 10"
        return None


_WIRE = FigureKind(("l", "lam"), 2, ratio=True)
_CIRCUITS = ("capacitive", "inductive", "series", "parallel")

FIGURES = {
    "dipole": FigureKind(("l", "a"), 1, labelled=True),
    "dipole_total": FigureKind(("L",), 1, labelled=True),
    "monopole": FigureKind(("l",), 1, labelled=True),
    "direction": FigureKind(("theta", "r"), 1, labelled=True),
    "current": _WIRE,
    "charge": _WIRE,
    "current_and_charge": _WIRE,
    "pattern": _WIRE,
    "pattern_cartesian": _WIRE,
    "pattern_panel": FigureKind(("x1", "x2", "x3", "x4"), 2),
    "current_panel": FigureKind(("x1", "x2", "x3", "x4"), 2),
    "resistance_curve": FigureKind(("x",), 0),
    "directivity_curve": FigureKind(("x",), 0),
    "impedance_curve": FigureKind(("slenderness1", "slenderness2"), 1),
    "circuit": FigureKind(("kind",), 1, words=_CIRCUITS),
    "circuit_panel": FigureKind(("kind1", "kind2", "kind3", "kind4"), 2, words=_CIRCUITS),
}
