"""What can be wrong with a formula: how it is written, or its value."""

import re

from generator.base.messages import Message, MessageError, verbatim

OUTSIDE_DOMAIN = Message("formula.value.outside-domain")
NEGATIVE_ROOT = Message("formula.value.negative-root")
LARGE_ANGLE = Message("formula.value.large-angle")
BAD_PLACES = Message("formula.value.bad-places")
BAD_FACTORIAL = Message("formula.value.bad-factorial")
TOO_FEW_VALUES = Message("formula.value.too-few-values")


class FormulaError(MessageError, ValueError):
    """The text is not a formula that is allowed."""


class Undefined(MessageError, ArithmeticError):
    """The formula has no finite value here. The message is a clause, with no full stop."""


class TooCostly(Undefined):
    """Computing the value is past the limit of work. Other values would only take as long again."""


class DomainError(MessageError, ValueError):
    """One operation has no value for its operands. As after Python's own errors, a search goes on elsewhere."""


def as_undefined(error: Exception) -> Undefined:
    """Python's error, or a subject's, in words for the author of the formula."""
    if isinstance(error, Undefined):
        return error
    if isinstance(message := getattr(error, "message", None), Message):
        return Undefined(message)
    if isinstance(error, ZeroDivisionError):
        return Undefined(Message("formula.value.divides-by-zero"))
    if isinstance(error, OverflowError):
        return Undefined(Message("formula.value.too-large"))
    if isinstance(error, TypeError):
        return Undefined(Message("formula.value.not-real"))
    if re.search("domain|^expected a .*input|^expected a number", str(error)):  # As `math` words it.
        return Undefined(OUTSIDE_DOMAIN)
    return Undefined(verbatim(str(error).rstrip(".")))
