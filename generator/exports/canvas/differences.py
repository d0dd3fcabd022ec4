"""Tells the instructor where the quiz in Canvas is not the exam on paper."""

from collections.abc import Iterator

from generator.exports.canvas.groups import Asked
from generator.exports.canvas.items import Item
from generator.exports.pools import Place

LONGEST_TEXT = 16 * 1024
"""Canvas replaces a longer question with a note that it was too long."""

_MOST_NAMES = 6
_SENTENCES = {
    "split": (
        "a question has one input, so each part of these problems, and each component of a complex number, "
        "is a question with its own numbers. That takes a student longer than on paper: allow for it in a time limit"
    ),
    "stated": (
        "a later part states these answers, since it needs them. A student who draws the same numbers for both "
        "parts can copy them; more variants make that rarer"
    ),
    "given away": "a later part states these answers, and they are the same in every variant, so all can copy them",
    "uneven": (
        "these questions come from pools whose problems differ in their parts. A student gets as many parts "
        "as the shortest problem has, from any of the problems, for the same points in all"
    ),
    "points": (
        "each of these questions has one number of points, though on paper its problems differ. "
        'Give its pool "points" to make the two agree'
    ),
    "scaled": "numbers have four decimals, so these parts may ask in another unit or with a power of ten",
    "period": "these parts ask for a value within one period of zero, as no answer can be taken modulo a period",
    "credit": (
        "a known mistake earns no partial credit by itself. The feedback of these parts names the mistake "
        "and its share of the points; add that in SpeedGrader"
    ),
    "stand-in": "these parts are a choice between the key and wrong answers, as Canvas cannot mark them typed",
    "spelling": "these parts take only the listed spellings; look through the wrong answers for near misses",
    "essay": "these parts are essays, which you mark in SpeedGrader by the key in their feedback",
    "long": (
        f"a question may have {LONGEST_TEXT} characters of HTML, and the import will drop the text of these. "
        "Shorten them"
    ),
}


class Differences:
    def __init__(self, shuffle: bool) -> None:
        self.shuffle = shuffle
        self._names: dict[str, dict[str, None]] = {key: {} for key in _SENTENCES}
        self._stated: dict[str, set[str]] = {}
        """By part: the answers that later parts state."""

    def note_place(self, number: int, place: Place, is_uneven: bool) -> None:
        self._note("uneven", str(number), is_uneven)
        self._note("points", str(number), len(place.worth) > 1)

    def note_item(self, asked: Asked, item: Item) -> None:
        part, problem = asked.part, asked.question.problem
        credits = [each.credit for each in asked.mistakes] + [each.credit for each in asked.options]
        self._note("split", problem, bool(asked.position or asked.component))
        self._note("scaled", asked.name, bool(item.scale and item.scale.power))
        self._note("period", asked.name, bool(asked.box and asked.box.period))
        self._note("credit", asked.name, not part.several and any(0 < credit < 1 for credit in credits))
        self._note("stand-in", asked.name, bool(part.space and item.choices))
        self._note("spelling", asked.name, item.kind == "short_answer")
        self._note("essay", asked.name, item.kind == "essay")
        self._note("long", asked.name, len(item.text) > LONGEST_TEXT)
        for earlier in asked.given:
            answer = [each.text for each in earlier.options if each.right] or earlier.answer
            self._stated.setdefault(f"{problem}.{earlier.id}", set()).add(repr(answer))

    def _note(self, key: str, name: str, applies: bool) -> None:
        if applies:
            self._names[key][name] = None

    def warnings(self) -> Iterator[str]:
        for name, answers in self._stated.items():
            self._note("given away" if len(answers) == 1 else "stated", name, True)
        if self.shuffle:
            yield "in Canvas, the questions come in one order for everybody: a classic quiz cannot shuffle them."
        for key, sentence in _SENTENCES.items():
            if names := list(self._names[key]):
                more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
                yield f"in Canvas, {sentence}: {', '.join(names[:_MOST_NAMES])}{more}."
