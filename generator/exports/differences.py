"""Collects the problems and parts that an LMS asks or marks otherwise than the paper."""

from generator.base.messages import Message, listed


class Differences:
    def __init__(self) -> None:
        self._names: dict[Message, dict[str, None]] = {}

    def note(self, difference: Message, name: str, applies: bool = True) -> None:
        if applies:
            self._names.setdefault(difference, {})[name] = None

    def warnings(self, most: int | None = None) -> list[Message]:
        """One for each kind of difference, which lists at most `most` names."""
        return [
            Message("exports.difference", what=difference, names=listed(names, most=most))
            for difference, names in self._names.items()
        ]
