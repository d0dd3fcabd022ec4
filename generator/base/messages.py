"""What the program tells its user, as data: a code, a place and values. Only the edge words it.

The words are in gettext catalogues. The code `bank.no-problems` is an entry of `locale/<language>/bank.po`.
"""

import gettext
import io
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from pathlib import Path, PurePath
from typing import TypeAlias

from generator.base.file_names import readable

LOCALE = Path(__file__).resolve().parent.parent / "locale"
LANGUAGES = ("en", "uk")
FIELD = re.compile(r"(?P<space> ?)(?<!\{)\{(?P<name>\w+)(?::(?P<format>[.\w%]+))?\}")
"""A value in a catalogue's text: `{name}`, or `{name:.3g}` for a number. Any other brace is printed as it is."""

Value: TypeAlias = "str | int | float | Decimal | PurePath | Message | Place | Joined | None"
"""A fraction gets the language's decimal sign. None prints nothing, and takes the space before it away."""


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file."""

    file: str
    line: int | None = None
    subject: "Message | Joined | None" = None
    path: tuple[str | int, ...] = field(default=(), compare=False)
    """The keys that lead to it in a YAML file."""

    def __str__(self) -> str:
        return _Wording("en").of(self)

    def about(self, subject: "Message | Joined | None") -> "Place":
        return replace(self, subject=subject)

    def error(self, message: "Message") -> "QuizError":
        return QuizError(message.at(self))


@dataclass(frozen=True)
class Joined:
    """Several values in a row. Make one with `listed`."""

    items: tuple[Value, ...]
    separator: str
    most: int | None


def listed(items: Iterable[Value], separator: str = ", ", most: int | None = None) -> Joined:
    """A list as one value of a message. Past the first `most` items it only says how many more there are."""
    return Joined(tuple(item for item in items if item is not None), separator, most)


def some_of(names: Iterable[Value]) -> Joined:
    """The first dozen of a list that may be as long as the class. Its items may hold commas."""
    return listed(names, "; ", most=12)


class Message:
    """An error, a warning, or a word on progress. `str()` gives it in English.

    A value named `count` chooses between the singular and the plurals.
    """

    __slots__ = ("code", "place", "values")

    def __init__(self, code: str, /, **values: Value) -> None:
        self.code = code
        self.values = values
        self.place: Place | None = None

    def at(self, place: Place) -> "Message":
        """The same message about a place. One that has a place already follows the new one."""
        placed = Message(self.code, **self.values) if self.place is None else verbatim(self)
        placed.place = place
        return placed

    def worded(self, language: str, interface: str | None = None) -> str:
        """The text. An interface such as `cli` may add advice of its own, as the entry `cli.<code>`."""
        return _Wording(language, interface).of(self)

    def __str__(self) -> str:
        return self.worded("en")

    def __repr__(self) -> str:
        return f"<Message {self.code}: {self}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[object, ...]:
        return self.code, self.place, frozenset(self.values.items())


def verbatim(text: Value) -> Message:
    """A message with no words of its own: a user's text, a library's, or a list of other messages."""
    return Message("base.verbatim", text=text)


def without_place(message: Message) -> Message:
    """For a message whose place is a line of a file that the user never sees."""
    return Message(message.code, **message.values)


def rewritten(message: Message, change: Callable[[Message], Message]) -> Message:
    """The message after `change` has been applied to each message inside it, and then to itself."""

    def inner(value: Value) -> Value:
        if isinstance(value, Joined):
            return replace(value, items=tuple(map(inner, value.items)))
        return rewritten(value, change) if isinstance(value, Message) else value

    copy = Message(message.code, **{name: inner(value) for name, value in message.values.items()})
    return change(copy.at(message.place) if message.place else copy)


class MessageError(Exception):
    """An exception that carries a message."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class QuizError(MessageError):
    """A fault that the user can mend. The message gives the place, the cause and the cure."""

    def __init__(self, message: Message | str = "", *details: object) -> None:
        """A plain text, and `args` as texts, are for other people's programs."""
        super().__init__(message if isinstance(message, Message) else verbatim(message))
        self.args = (str(message), *details)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.message,), self.__dict__


@dataclass(frozen=True)
class _Wording:
    language: str
    interface: str | None = None

    def of(self, value: Value, number_format: str | None = None) -> str:
        match value:
            case Message():
                return self._message(value)
            case Place():
                position = readable(value.file if value.line is None else f"{value.file}:{value.line}")
                return f"{position}: {self.of(value.subject)}" if value.subject else position
            case Joined():
                return self._joined(value)
            case float() | Decimal():
                decimal_sign = self.of(Message("base.decimal-sign"))
                return format(value, number_format or "g").replace(".", decimal_sign)
            case int():
                return format(value, number_format or "")
            case _:
                return "" if value is None else readable(str(value))

    def _message(self, message: Message) -> str:
        def filled(slot: re.Match[str]) -> str:
            value = message.values[slot["name"]]
            return "" if value is None else slot["space"] + self.of(value, slot["format"])

        count = message.values.get("count")
        text = self._entry(message.code, count) or message.code
        if self.interface and (advice := self._entry(f"{self.interface}.{message.code}", count)):
            text = f"{text} {advice}"
        text = FIELD.sub(filled, text)
        return f"{self.of(message.place)}: {text}" if message.place else text

    def _joined(self, joined: Joined) -> str:
        text = joined.separator.join(self.of(item) for item in joined.items[: joined.most])
        if joined.most is None or len(joined.items) <= joined.most:
            return text
        return self.of(Message("base.and-more", items=text, count=len(joined.items) - joined.most))

    def _entry(self, code: str, count: Value) -> str | None:
        catalogue = _catalogue(self.language if self.language in LANGUAGES else "en", code.rpartition(".")[0])
        text = catalogue.ngettext(code, code, count) if isinstance(count, int) else code
        if text == code:
            text = catalogue.gettext(code)
        return None if text == code else text


@cache
def catalogue_texts(language: str, name: str) -> dict[str, str]:
    """A catalogue that has no plurals, by code, for a page whose script words its own messages."""
    import polib

    entries = polib.pofile(str(LOCALE / language / f"{name}.po"), encoding="utf-8")
    return {entry.msgid: entry.msgstr for entry in entries}


@cache
def _catalogue(language: str, name: str) -> gettext.NullTranslations:
    """Compiled when it is first needed, so that no generated file has to be kept in step."""
    import polib

    path = LOCALE / language / f"{name}.po"
    if not path.is_file():
        return gettext.NullTranslations()
    return gettext.GNUTranslations(io.BytesIO(polib.pofile(str(path), encoding="utf-8").to_binary()))
