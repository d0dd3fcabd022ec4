"""Turns a response cell into the answer to each part, as it would be typed into a table."""

import re
from typing import NamedTuple

from generator.base.language import Language
from generator.base.letters import LETTERS, latin
from generator.exports.moodle.model import Choice, Input
from generator.exports.moodle.summaries import summary_of
from generator.grading.attempts.quiz_question import QuizQuestion, ticked
from generator.grading.attempts.recognition import Recognition
from generator.grading.marking import mark_question
from generator.grading.papers import is_open
from generator.kinds.typed.text import is_blank
from generator.record import Part

_SIZE_OF_A_FILE = re.compile(r" \([0-9][0-9.,]*\s[^\W\d]{1,10}\)$")
_LIST_OF_FILES = re.compile(r"(?:^|\n)[^\W\d_]{2,}[^\n:()]{0,30}: [^\n]*$")
_LETTER = r"([^\W\d_])\)"
_LOST_POWER = re.compile(r"[^\W\d_][-−]?[0-9]|\)[-−]?[0-9]|10[-−]?[0-9]|\be[-−]")
"""What a superscript looks like after Moodle's editor has reported it as plain text."""
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?")
_LABEL_OF_A_GAP = re.compile(r"(?:^|;)[^;:0-9]{0,30}[0-9]+[^;:0-9]{0,30}:")


class Answer(NamedTuple):
    text: str
    doubt: str = ""
    """See `Attempt.doubts`."""


def answers_in(cell: str, asked: QuizQuestion, recognition: Recognition, language: Language) -> list[Answer]:
    """One for each part. Where the cell cannot be divided, each gets all of it, and a doubt."""
    parts = asked.as_marked.parts
    if asked.is_essay:
        return _essay_answers(cell, parts, is_from_editor=not recognition.token)
    gaps = asked.gaps(cell, recognition.gap_order)
    if gaps is None:
        return [Answer(cell, "divided") for _ in parts]
    if cell == "-":
        is_an_option = any(summary_of(option.text).strip() == "-" for option in parts[0].options)
        return [Answer(cell, "option") if is_an_option and len(parts) == 1 else Answer("") for _ in parts]
    return [_answer(*each, language) for each in zip(parts, asked.inputs, gaps, strict=True)]


def is_unanswered(cell: str) -> bool:
    """For a question of unknown form: whether the cell holds at most the labels of empty gaps."""
    return is_blank(_LABEL_OF_A_GAP.sub("", cell) if re.match(r"\D+1\D*:", cell) else cell)


def _answer(part: Part, inputs: list[Input], texts: list[str], language: Language) -> Answer:
    if isinstance(inputs[0], Choice):
        ticks = ticked(texts[0], inputs[0])
        if ticks is None:
            return Answer(texts[0], "option")
        return Answer("".join(part.options[index].letter for index in sorted(ticks)))
    if len(texts) == 2:
        return _complex(part, texts[0], texts[1], language)
    return Answer(texts[0])


def _complex(part: Part, real: str, imaginary: str, language: Language) -> Answer:
    """One number from two gaps. Each is read by itself, since a unit in one says nothing about the other."""
    # A student may write the j in the second gap.
    factor = re.sub(r"^([-+−]?)\s*[ij](?=[\s*·]*[0-9])[\s*·]*|(?<=[0-9])\s*[ij]$", r"\1", imaginary)
    first, second = (_component(text, part, language) for text in (real, factor))
    if first is None or second is None:
        return Answer(f"Re: {real}; Im: {imaginary}", "complex")
    if not second:
        return Answer(first)
    sign = "-" if second.startswith("-") else "+"
    return Answer(f"{first} {sign} j{second.lstrip('+-')}".removeprefix(" + ").strip())


def _component(text: str, part: Part, language: Language) -> str | None:
    """A plain number in the part's unit; nothing for an empty gap; None if it cannot be read."""
    if is_blank(text):
        return ""
    if _PLAIN_NUMBER.fullmatch(text):
        return text
    real_part = part.model_copy(update={"boxes": part.boxes[:1], "kind": "", "follow": None})
    [mark] = mark_question([real_part], [text], language, 0)
    return f"{mark.value:.12g}" if isinstance(mark.value, float | int) else None


def _essay_answers(cell: str, parts: tuple[Part, ...], is_from_editor: bool) -> list[Answer]:
    # Moodle 4.5 writes three spaces for a line break.
    text, has_files = _without_files("" if cell == "-" else cell.replace("   ", "\n"))
    texts = _by_letters(text, len(parts)) if text and len(parts) > 1 else [text] * len(parts)
    if texts is None:
        return [Answer(text, "divided") for _ in parts]
    if has_files:
        return [Answer(each, "attached") for each in texts]
    return [
        Answer(each, "raised" if is_from_editor and not is_open(part) and _LOST_POWER.search(each) else "")
        for part, each in zip(parts, texts, strict=True)
    ]


def _without_files(cell: str) -> tuple[str, bool]:
    """The essay's text, and whether a list of attached files ends it. After a plain box, that starts on no new line."""
    if not _SIZE_OF_A_FILE.search(cell) or not re.search(r": .*\.\w{1,5} \([^()]*\)$", cell[-1000:]):
        return cell, False
    return _LIST_OF_FILES.sub("", cell).strip(), True


def _by_letters(text: str, count: int) -> list[str] | None:
    """What stands after each of `a)`, `b)` and so on. They start lines, unless the student has joined those."""
    letters = list(LETTERS[:count])
    for before in (r"(?m)^[^\S\n]*", r"(?<!\S)"):
        found = [each for each in re.finditer(before + _LETTER, text) if latin(each[1].upper()) in letters]
        if [latin(each[1].upper()) for each in found] == letters and not text[: found[0].start()].strip():
            ends = [each.start() for each in found[1:]] + [len(text)]
            return [text[each.end() : end].strip() for each, end in zip(found, ends, strict=True)]
    return None
