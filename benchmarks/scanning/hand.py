"""Tidy handwriting for tests: a few ways to draw each digit, bent anew for each writer."""

import numpy as np

from benchmarks.scanning.paper import Hand, Strokes
from training.ways import strokes_of

# In the notation of training/ways.py.
WAYS = {
    "0": ["30 11 04 18 39 58 64 51 30 21", "40 21 14 18 39 57 53 40"],
    "1": ["40 35 39", "13 31 40, 40 45 49", "12 21 30, 30 35 39, 19 39 59"],
    "2": ["02 20 41 53 36 09, 09 39 69", "12 30 51 44 27 09, 09 28 49 68"],
    "3": ["01 30 51 43 24, 24 55 57 39 08", "00 30 50, 50 32 24, 24 54 67 39 08"],
    "4": ["20 13 06, 06 36 66, 52 55 49", "40 23 06, 06 36 66, 40 45 49"],
    "5": ["10 12 04, 04 33 55 58 29 08, 10 30 60", "60 40 20, 20 12 14, 14 44 56 48 29 08"],
    "6": ["50 21 05 18 39 57 45 25 06", "40 22 06 29 58 55 35 17"],
    "7": ["00 30 60, 60 44 29", "00 30 60, 60 44 29, 15 35 65"],
    "8": ["51 30 11 23 45 57 39 17 25 43 51", "30 11 13 34 53 51 30, 34 16 08 39 68 56 34"],
    "9": ["51 30 01 03 24 53 51, 51 55 48 29 08", "51 30 11 03 24 43 51, 51 55 49"],
}


def writer(seed: int) -> Hand:
    """A writer keeps to one way, and to their own quirks."""
    rng = np.random.default_rng(seed)
    ways = {digit: each[rng.integers(len(each))] for digit, each in WAYS.items()}
    quirks = {digit: rng.normal(0, 0.22, (7, 10, 2)) for digit in WAYS}
    width = rng.uniform(0.7, 1.0)

    def write(digit: str) -> Strokes:
        shifts = quirks[digit] + rng.normal(0, 0.1, (7, 10, 2))
        return [stroke * (width, 1) for stroke in strokes_of(ways[digit], shifts)]

    return write
