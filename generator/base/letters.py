"""The letters of options, and the signs that look like each other."""

LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
APOSTROPHES = "'’ʼ"

LOOK_ALIKES = dict(zip("АВЕІКМНОРСТХаеікорсху", "ABEIKMHOPCTXaeikopcxy", strict=True))
_TO_LATIN = str.maketrans(LOOK_ALIKES)


def latin(text: str) -> str:
    """With Cyrillic letters replaced by the Latin ones that they look like."""
    return text.translate(_TO_LATIN)
