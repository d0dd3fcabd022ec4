"""The mark that one answer earns."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from generator.base.language import Language
from generator.kinds.typed.ticks import Lettering

Verdict = Literal[
    "correct", "partial", "follow-through", "mistake", "wrong", "blank", "unreadable", "pending"
]


class Mark(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    feedback: tuple[str, ...] = ()
    """Rich text for each mistake that was recognised."""
    cause: str = ""
    """A key of strings/*/reading.yaml."""
    value: Any = None
    """What later formulas see, in the part's unit."""
    read: str = ""
    """How the answer was read, as plain text."""
    ticks: str = ""
    """The letters of the options that were read."""
    symbol: str = ""
    """The symbol that made a formula unreadable."""
    component: str = ""
    """Of a complex number that is partly right, the one that earned its share: real or imaginary."""

    @property
    def verdict_key(self) -> str:
        """The key of the verdict's words among the strings."""
        return f"grading.partial_{self.component}" if self.component else f"grading.{self.verdict}"

    def explanation(self, language: Language) -> str:
        """The cause in words."""
        if self.symbol:
            return language.text("reading.named_symbol", symbol=self.symbol)
        return language.text(f"reading.{self.cause}")


def mark_miss(mistake: Mark | None, is_carried: bool, follow_credit: float) -> Mark | None:
    """The mark of an answer that is a known mistake, or follows from the student's earlier ones, or both."""
    mistake_earns_more = mistake is not None and mistake.credit > follow_credit
    return Mark("follow-through", follow_credit) if is_carried and not mistake_earns_more else mistake


class Marking(NamedTuple):
    """What a kind needs to mark an answer, besides the part."""

    language: Language
    follow_ups: Iterator[Any]
    """The part's SI results from the student's own earlier answers. They are computed only if they are asked for."""
    follow_credit: float
    lettering: Lettering = ""
    statement: str = ""
    """The rich text that all parts of the question share."""
