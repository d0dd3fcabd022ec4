"""The subjects that are bundled or installed, and their functions, figures and strings together."""

from collections import UserDict
from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path
from typing import Any, TypeVar

from generator.base.language import Language, read_language
from generator.base.messages import Message, QuizError
from generator.figures.drawing import Drawing
from generator.subjects.subject import FigureKind, Subject

ENTRY_POINTS = "dipolequiz.subjects"

Item = TypeVar("Item")


@cache
def subjects() -> tuple[Subject, ...]:
    from generator.subjects import dipole  # It loads numpy.

    installed = []
    for entry in sorted(entry_points(group=ENTRY_POINTS), key=lambda entry: entry.name):
        try:
            subject = entry.load()
        except Exception as error:  # Another package's import can fail in any way.
            raise _does_not_load(entry, str(error)) from error
        if not isinstance(subject, Subject):
            raise _does_not_load(entry, Message("subject.not-a-subject"))
        installed.append(subject)
    return (dipole.SUBJECT, *installed)


def _does_not_load(entry: EntryPoint, cause: Message | str) -> QuizError:
    return QuizError(Message("subject.does-not-load", subject=entry.name, target=entry.value, cause=cause))


class Gathered(UserDict[str, Item]):
    """The engine's own items and those of every subject, gathered when one is first needed."""

    def __init__(
        self, noun: Message, own: Mapping[str, Item], of: Callable[[Subject], Mapping[str, Item]]
    ) -> None:
        self._noun, self._own, self._of = noun, own, of

    @cached_property
    def data(self) -> dict[str, Item]:  # type: ignore[override]
        """All the items. A name that is taken twice is an error, since a bank would silently get a wrong key."""
        items = dict(self._own)
        for subject in subjects():
            for name, item in self._of(subject).items():
                if name in items:
                    raise QuizError(
                        Message("subject.name-taken", subject=subject.name, what=self._noun, name=name)
                    )
                items[name] = item
        return items


def _draw_plot(language: Language, arguments: Sequence[Any], titles: Sequence[str]) -> Drawing:
    from generator.figures import plot  # It loads numpy.

    return plot.draw(language, arguments, titles)


def _range_fault(places: Sequence[Any]) -> Message | None:
    if not all(isinstance(place, float) for place in places):
        return Message("subject.plot-not-real")
    start, end, *marks = places
    slack = 1e-9 * max(abs(start), abs(end))
    if end - start <= slack:
        return Message("subject.plot-backwards")
    if not all(start - slack <= mark <= end + slack for mark in marks):
        return Message("subject.mark-outside")
    return None


_PLOT = FigureKind(_draw_plot, ("f", "x", "a", "b"), 4, fault=_range_fault)
"""The engine's own figure. A bank's formula is sampled when it is drawn, so only places on it are its arguments."""

FIGURES = Gathered(Message("subject.a-figure"), {"plot": _PLOT}, lambda subject: subject.figures)


def load_language(code: str, overrides: Path | None = None) -> Language:
    """A language with the strings of every subject, and of the user's template folder."""
    return read_language(code, [subject.folder for subject in subjects() if subject.folder], overrides)
