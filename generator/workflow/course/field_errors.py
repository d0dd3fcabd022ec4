"""An error about one of several things that the user gave."""

import contextlib
from collections.abc import Iterator

from generator.base.messages import Message, MessageError


class FieldError(MessageError):
    """`field` names the value at fault, so that a form can show the message beside it."""

    def __init__(self, field: str, message: Message) -> None:
        super().__init__(message)
        self.field = field


@contextlib.contextmanager
def about_field(field: str) -> Iterator[None]:
    """Blame a field for any error in a `with` block."""
    try:
        yield
    except FieldError:
        raise
    except MessageError as error:
        raise FieldError(field, error.message) from error
