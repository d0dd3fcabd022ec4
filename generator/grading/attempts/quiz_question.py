"""One question of the record as Moodle asks it, and its cells in a report as the text of each input."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from math import isclose

from generator.exports.moodle.inputs import inputs_of, needs_cloze, needs_teacher
from generator.exports.moodle.model import Choice, Input, Numerical
from generator.exports.moodle.summaries import downloaded_forms, spelling, summary_of, wording
from generator.people.responses.attempt import Origin
from generator.record import Part, Question

_FIRST_LABEL = re.compile(r"(\D{0,30}?)1(\D{0,30}?:)")
"""Such as `part 1:`, in the language of whoever finished the attempt."""
_MOST_COMBINED = 10


class QuizQuestion:
    def __init__(self, question: Question, origin: Origin) -> None:
        self.question, self.origin = question, origin
        self.is_essay = any(map(needs_teacher, question.parts))

    @cached_property
    def inputs(self) -> list[list[Input]]:
        """Those of each part, whose options keep the record's rich text."""
        return [] if self.is_essay else [inputs_of(part, str) for part in self.question.parts]

    @cached_property
    def as_marked(self) -> Question:
        """The question, in which a formula that was offered as a choice is a choice."""
        if self.is_essay or not any(part.space for part in self.question.parts):
            return self.question
        return self.question.model_copy(update={"parts": tuple(map(_as_choice, self.question.parts))})

    def gaps(self, cell: str, order: Sequence[int] = ()) -> list[list[str]] | None:
        """For each part, the text in each of its inputs. None if the cell cannot be divided in just one way."""
        count = sum(map(len, self.inputs))
        if cell in ("", "-"):
            texts: list[str] | None = [""] * count
        else:
            texts = _split_cloze(cell, count) if needs_cloze(self.inputs) else [cell]
        if texts is None or (order and sorted(order) != list(range(count))):
            return None
        if order:
            texts = [texts[order.index(index)] for index in range(count)]
        remaining = iter(texts)
        return [[next(remaining) for _ in own] for own in self.inputs]

    def has_key(self, cell: str, order: Sequence[int] = ()) -> bool:
        """Whether this is the right answer that Moodle would report for the question."""
        if self.is_essay:
            return cell in ("", "-")
        gaps = self.gaps(cell, order)
        return gaps is not None and all(
            _is_key(text, each)
            for texts, own in zip(gaps, self.inputs, strict=True)
            for text, each in zip(texts, own, strict=True)
        )


def _as_choice(part: Part) -> Part:
    if not part.space or part.space.accepted or not part.space.stand_in:
        return part
    options = part.space.stand_in
    answer = next(option.letter for option in options if option.right)
    plain: dict[str, object] = {
        "kind": "",
        "space": None,
        "details": {},
        "follow": None,
        "names": (),
        "tolerance": None,
    }
    return part.model_copy(update=plain | {"options": options, "answer": answer})


def _split_cloze(cell: str, count: int) -> list[str] | None:
    """Moodle escapes nothing, so a student can type what looks like the label of the next gap."""
    label = _FIRST_LABEL.match(cell)
    if not label:
        return None
    pieces = re.split(rf";\s*{re.escape(label[1])}([0-9]+){re.escape(label[2])}", cell[label.end() :])
    if pieces[1::2] != [str(number) for number in range(2, count + 1)]:
        return None
    return [text.strip() for text in pieces[::2]]


def _is_key(text: str, field: Input) -> bool:
    if isinstance(field, Choice):
        right = frozenset(index for index, answer in enumerate(field.answers) if answer.credit > 0)
        full = frozenset(index for index, answer in enumerate(field.answers) if answer.credit == 1)
        ticks = ticked(text, field)
        return ticks == right if field.several else bool(ticks and ticks <= full)
    key = field.answers[0].text
    if not isinstance(field, Numerical):
        return wording(text) in map(wording, downloaded_forms(key))
    try:
        return isclose(float(text.replace(",", ".")), float(key), rel_tol=1e-6, abs_tol=1e-300)
    except ValueError:
        return False


def ticked(text: str, choice: Choice) -> frozenset[int] | None:
    """The places of the options that a response lists. None unless just one set of them gives that text."""
    options = [summary_of(answer.text) for answer in choice.answers]
    if not text:
        may_be_deleted = any("" in downloaded_forms(option)[1:] for option in options)
        return None if may_be_deleted else frozenset()
    for form in (spelling, wording):
        spelt = list(map(form, options))
        if choice.several:
            found = set(_readings(text.split(";"), spelt, form is spelling))
        else:
            found = {frozenset([index]) for index, option in enumerate(spelt) if option == form(text)}
        if form is spelling and any("<" in option for option in options):
            found |= _shortened_to(text, options, choice.several)
        if found:
            return found.pop() if len(found) == 1 else None
    return None


def _readings(pieces: list[str], options: list[str], is_exact: bool) -> Iterator[frozenset[int]]:
    """Each way to read the pieces as different options, which may hold semicolons themselves."""
    if not pieces:
        yield frozenset()
    for length in range(1, len(pieces) + 1):
        head = ";".join(pieces[:length])
        head = spelling(head) if is_exact else wording(head)
        for index in (index for index, option in enumerate(options) if option and option == head):
            others = [*options[:index], "", *options[index + 1 :]]
            yield from (rest | {index} for rest in _readings(pieces[length:], others, is_exact))


def _shortened_to(text: str, options: list[str], several: bool) -> set[frozenset[int]]:
    """The sets of options that come to this text once all that looks like a tag has been deleted from their list."""
    most = len(options) if several and len(options) <= _MOST_COMBINED else 1
    sets = (each for size in range(1, most + 1) for each in combinations(range(len(options)), size))
    return {
        frozenset(each)
        for each in sets
        if spelling(text) in map(spelling, downloaded_forms("; ".join(options[index] for index in each)))
    }
