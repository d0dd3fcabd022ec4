"""Mock students: what they answer, and whose handwriting they borrow."""

from collections.abc import Sequence

import numpy as np

from benchmarks.scanning.paper import Hand
from generator.base.numbers import concise, scientific
from generator.record import Part
from training.sets import Sample

_RIGHT_SHARE = 0.65
_BLANK_SHARE = 0.03
_USUAL_FACTORS = (2, 0.5, 10, 0.1, 1000, 2**0.5, np.pi, -1)


def borrowed_hand(samples: Sequence[Sample], rng: np.random.Generator) -> Hand:
    by_sign = {sign: [each for each in samples if each.sign == sign] for sign in "0123456789"}
    return lambda sign: by_sign[sign][rng.integers(len(by_sign[sign]))].shape


def answer(part: Part, decimal: str, rng: np.random.Generator, is_right: bool = False) -> str:
    """Mostly right. The wrong ones are near misses, usual factors and unrelated values in equal shares."""
    luck = 0 if is_right else rng.random()
    if luck > 1 - _BLANK_SHARE or part.space:
        return ""
    if part.options:
        right = "".join(option.letter for option in part.options if option.right)
        return right if luck < _RIGHT_SHARE else part.options[rng.integers(len(part.options))].letter
    near_miss = 1 + rng.choice([-1, 1]) * rng.uniform(0.025, 0.12)
    wrong = rng.choice([near_miss, rng.choice(_USUAL_FACTORS), 10 ** rng.uniform(-1, 1)])
    factor = 1 if luck < _RIGHT_SHARE else float(wrong)
    real, *imaginary = (_written(box.value * factor, int(rng.integers(3, 5)), decimal) for box in part.boxes)
    return real + "".join(f"-j{each[1:]}" if each.startswith("-") else f"+j{each}" for each in imaginary)


def _written(value: float, figures: int, decimal: str) -> str:
    digits, power = scientific(concise(value, figures))
    if len(digits) > 8:
        digits, power = f"{value:.2e}".split("e")[0], int(f"{value:.2e}".split("e")[1])
    return digits.replace(".", decimal) + (f"e{power}" if power else "")
