"""What every reader does first, and how it gives up."""

import unicodedata

from generator.kinds.typed.spelling import pattern, respelled

MAX_LENGTH = 200


class Unreadable(ValueError):
    """A person has to look at the answer."""

    def __init__(self, cause: str, read: str = "", symbol: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        """A key of strings/*/reading.yaml."""
        self.read = read
        """What it may mean, as plain text."""
        self.symbol = symbol
        """The symbol that is not known, if that is the cause."""


def tidy(text: str) -> str:
    normal = unicodedata.normalize("NFKC", respelled(text, "beforeNormalising"))
    return respelled(normal, "afterNormalising")


def is_blank(text: str) -> bool:
    """Nothing, or a dash."""
    text = text.strip()
    return len(text) <= MAX_LENGTH and not tidy(text).strip("- ")


def within_limit(text: str) -> str:
    text = text.strip()
    if len(text) > MAX_LENGTH:
        raise Unreadable("long")
    return text


def decimal(digits: str, comma_is_decimal: bool) -> str:
    """Digits with a dot, and no grouping."""
    if not comma_is_decimal and pattern("thousandsComma").match(digits):
        raise Unreadable("comma")
    if plain := pattern("ungrouped").match(digits):
        whole, fraction = plain[1], (plain[2] or "").replace(" ", "")
    elif grouped := pattern("grouped").match(digits):
        whole, fraction = grouped[1].replace(grouped[2], ""), grouped[3]
    else:
        raise Unreadable("several")
    return f"{whole or 0}.{fraction or 0}"
