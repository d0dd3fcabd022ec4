"""Numbers as Moodle's files hold them."""

from decimal import Decimal


def plain(number: Decimal) -> str:
    """ASCII with a dot, which means the same under every language pack."""
    number = number.normalize()
    return f"{number:f}" if -5 <= number.adjusted() <= 13 else f"{number:e}".replace("e+", "e")


def mark(number: float) -> str:
    """Points or a credit, to the seven decimal places that Moodle stores."""
    return f"{number:.7f}".rstrip("0").rstrip(".")
