"""Whether two answers are the same, and how likely that is for two honest students of this class.

Honest students share wrong answers too: they make the same slips and fall for the same options. So each chance is
taken from the class itself, and is never below what is usual for an answer of its sort.
"""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.grading.papers import Marked, Paper
from generator.record import Part

Flags = NDArray[np.bool_]
Chances = NDArray[np.float64]

_SAME = 0.003
"""Numbers this close, relatively, are the same: a copier may drop a fourth digit."""
_SAME_SLIP = 0.03
"""Wrong numbers whose ratios to their keys are this close come from one slip."""
_USUAL_FACTORS = np.array([1, 2, 4, 8, 2**0.5, 3**0.5, np.pi, 2 * np.pi, 4 * np.pi, 180 / np.pi])
"""With their inverses, either sign, and any power of ten."""

_LEAST_BY_DIGITS = {1: 0.3, 2: 0.05}
"""A number with few significant digits is often hit by chance, however rare it is in one class."""
_LEAST_FOR_LONG_NUMBER = 0.01
_LEAST_FOR_WORDS = 0.3
_LEAST_FOR_RARE_SLIP = 0.04
_LEAST_FOR_USUAL_SLIP = 0.3
"""This also allows for two students who have the same bad habit in every question."""
_NO_NUMBER = complex("nan")


class Answer(NamedTuple):
    """An answer in a form that can be compared: a number, or else letters or words."""

    number: complex = _NO_NUMBER
    words: str = ""
    key: complex = _NO_NUMBER
    key_words: str = ""
    is_given: bool = False
    is_wrong: bool = False
    choice: Hashable = None
    """What the ticked options say, whatever their letters."""


def right_answer(part: Part) -> Answer:
    if part.boxes:
        value = complex(*(box.value for box in part.boxes))
        return Answer(number=value, key=value, is_given=True)
    words = "".join(option.letter for option in part.options if option.right) or _plain(str(part.answer))
    return Answer(words=words, key_words=words, is_given=True)


def answers_in(paper: Paper) -> dict[str, Answer]:
    return {label: _answer(marked) for label, marked in paper.parts.items()}


def _answer(marked: Marked) -> Answer:
    part, mark = marked.part, marked.mark
    if mark.verdict in ("blank", "unreadable", "pending") or marked.is_credit_given:
        return Answer()
    answer = right_answer(part)._replace(is_wrong=mark.verdict != "correct")
    if part.options:
        return answer._replace(words=mark.ticks, choice=frozenset(option.value for option in marked.chosen))
    if not part.boxes:
        return answer._replace(words=_plain(marked.typed), choice=_plain(marked.typed))
    is_a_number = isinstance(mark.value, float | complex | int)
    return answer._replace(number=complex(mark.value)) if is_a_number else Answer()


def _plain(text: str) -> str:
    return "".join(text.casefold().split())[:100]


class Column:
    """What all the sources say in one place. `error_odds` are those of each source, against the class's."""

    def __init__(self, answers: Sequence[Answer], error_odds: Chances) -> None:
        self.numbers = np.array([each.number for each in answers])
        self.keys = np.array([each.key for each in answers])
        self.words = np.array([each.words for each in answers])
        self.key_words = np.array([each.key_words for each in answers])
        self.is_wrong = np.array([each.is_wrong for each in answers])
        self.is_given = np.array([each.is_given for each in answers])
        self.choices = Counter(each.choice for each in answers if each.is_wrong)
        odds = error_odds * odds_of_error(answers)
        self.error_chance = odds / (1 + odds)
        with np.errstate(all="ignore"):
            self.ratios = self.numbers / self.keys

    def compare(self, own: Answer, marked: Marked, others: Flags) -> tuple[Flags, Chances]:
        """For each source, whether it agrees with this answer, and the chance that an honest one would.

        A source that tells nothing either way agrees, with the chance 1.
        """
        given = others & self.is_given
        shares_key = self.key_words == own.key_words if own.words else self.keys == own.key
        if not own.is_wrong:
            tells = given & shares_key
            return ~(tells & self.is_wrong), np.where(tells, 1 - self.error_chance, 1.0)
        matches = self.words == own.words if own.words else _is_near(self.numbers, own.number, _SAME)
        # With another key, a match is a coincidence of values. With the same key, it is a slip that both made.
        unrelated, least = given & ~shares_key, _least_chance(own, marked.part)
        by_other_key = _share_of_rest(int((matches & unrelated).sum()), int(unrelated.sum())) + least
        least_for_slip = _LEAST_FOR_USUAL_SLIP if _is_usual_slip(own, marked) else _LEAST_FOR_RARE_SLIP
        by_same_key = self.error_chance * min(
            1, self._share_with_slip(own, others) + max(least, least_for_slip)
        )
        chances = np.where(shares_key, by_same_key, min(1, by_other_key))
        matches &= self.is_wrong | ~shares_key
        return matches | ~given, np.where(given, chances, 1.0)

    def _share_with_slip(self, own: Answer, others: Flags) -> float:
        wrong = others & self.is_wrong
        if own.words:
            alike = self.choices[own.choice] - 1
        else:
            with np.errstate(all="ignore"):
                same_ratio = _is_near(self.ratios, np.complex128(own.number) / own.key, _SAME_SLIP)
            alike = int(((same_ratio | _is_near(self.numbers, own.number, _SAME)) & wrong).sum())
        return _share_of_rest(alike, int(wrong.sum()))


def odds_of_error(answers: Sequence[Answer]) -> float:
    """One more answer of each sort keeps a few answers from giving a certainty."""
    wrong = sum(each.is_wrong for each in answers)
    right = sum(each.is_given for each in answers) - wrong
    return (wrong + 1) / (right + 1)


def _share_of_rest(alike: int, total: int) -> float:
    """The source that is being judged does not vouch for its own match."""
    return max(0, alike - 1) / max(1, total - 1)


def _is_near(numbers: NDArray[np.complex128], number: complex, share: float) -> Flags:
    with np.errstate(all="ignore"):
        is_near: Flags = abs(numbers - number) <= share * np.abs(number)
    return is_near


def _least_chance(own: Answer, part: Part) -> float:
    if part.options:
        return 1 / max(1, len(part.options) - 1)
    if own.words:
        return _LEAST_FOR_WORDS
    mantissa = f"{abs(own.number.real or own.number.imag):.5e}".partition("e")[0]
    digits = mantissa.replace(".", "").rstrip("0")
    return _LEAST_BY_DIGITS.get(max(1, len(digits)), _LEAST_FOR_LONG_NUMBER)


def _is_usual_slip(own: Answer, marked: Marked) -> bool:
    """The bank foresees it, it follows from an earlier one, or it is off by a usual factor."""
    if own.words or marked.mark.verdict != "wrong":
        return True
    with np.errstate(all="ignore"):
        decades = np.log10(np.abs(own.number) / np.abs(own.key))
        is_near_miss = abs(decades) < 0.1 and (own.number * own.key.conjugate()).real > 0
        rest = decades + np.outer([1, -1], np.log10(_USUAL_FACTORS))
        return not is_near_miss and bool((abs(rest - rest.round()) < 0.003).any())
