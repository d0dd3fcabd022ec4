"""Works out the marks that Moodle's own rules give. They explain its total, and show which were given by hand."""

import re
from statistics import fmean

from generator.exports.moodle.model import Choice, Input, Numerical
from generator.exports.moodle.summaries import downloaded_forms
from generator.grading.attempts.quiz_question import QuizQuestion, ticked
from generator.grading.attempts.recognition import Recognition
from generator.people.responses.attempt import MoodleMark

_POWER_OF_TEN = re.compile(r"(?:e|E|[x*×]10(?:\^|\*\*))([+-]?[0-9]+)")
_LEADING_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?")


def moodle_mark(cell: str, asked: QuizQuestion, recognition: Recognition, reads_comma: bool) -> MoodleMark:
    """`reads_comma` says whether the student's language pack has a decimal comma. An essay gets no share."""
    if asked.is_essay:
        return MoodleMark(0.0 if cell in ("", "-") else None, cause="essay")
    if recognition.has_other_key:
        return MoodleMark(None, cause="key")
    gaps = asked.gaps(cell, recognition.gap_order)
    if gaps is None:
        return MoodleMark(None, cause="unclear")
    credits, causes = [], []
    for texts, inputs in zip(gaps, asked.inputs, strict=True):
        pairs = list(zip(texts, inputs, strict=True))
        earned = [_credit(text, each, reads_comma, bool(recognition.token)) for text, each in pairs]
        if None in earned:
            return MoodleMark(None, cause="unclear")
        credits.append(fmean(credit or 0.0 for credit in earned))
        causes.append(next(filter(None, (_cause(text, each, reads_comma) for text, each in pairs)), ""))
    parts = asked.question.parts
    points = sum(credit * part.points for credit, part in zip(credits, parts, strict=True))
    return MoodleMark(points / asked.question.points, tuple(credits), tuple(causes))


def _credit(text: str, field: Input, reads_comma: bool, has_token: bool) -> float | None:
    """None if the options that were ticked are not known."""
    if isinstance(field, Choice):
        ticks = ticked(text, field)
        if ticks is None:
            return None
        return min(1.0, max(0.0, sum(field.answers[each].credit for each in ticks)))
    if isinstance(field, Numerical):
        number, _ = _read_number(text, reads_comma)
        for answer in field.answers:
            value, tolerance = float(answer.text), float(answer.tolerance)
            if number is not None and abs(number - value) <= tolerance + 1e-14 * max(abs(value), tolerance):
                return answer.credit
        return 0.0
    fold = str if field.case_sensitive else str.lower
    patterns = [answer.text for answer in field.answers]
    for index, answer in enumerate(field.answers):
        # A quiz without tokens is older than the spellings that only add or drop a full stop.
        is_newer = answer.text[:-1] in patterns[:index] or f"{answer.text}." in patterns[:index]
        pattern = fold(answer.text.replace(r"\*", "*"))
        if fold(text) in downloaded_forms(pattern) and (has_token or not is_newer):
            return answer.credit
    return 0.0


def _read_number(text: str, reads_comma: bool) -> tuple[float | None, str]:
    """The number that starts the text, and the rest, which Moodle ignores."""
    is_decimal = reads_comma and text.count(",") == 1 and "." not in text
    text = text.replace(" ", "").replace(",", "." if is_decimal else "")
    text = _POWER_OF_TEN.sub(r"e\1", text)
    found = _LEADING_NUMBER.match(text)
    return (float(found[0]), text[found.end() :]) if found else (None, text)


def _cause(text: str, field: Input, reads_comma: bool) -> str:
    if not text or isinstance(field, Choice):
        return ""
    if not isinstance(field, Numerical):
        return "spelling"
    number, rest = _read_number(text, reads_comma)
    if number != _read_number(text, not reads_comma)[0] and not reads_comma:
        return "comma"
    if number is None or re.match(r"[^\w°%]|[еЕхХx][-+]?[0-9]", rest):
        return "notation"
    if rest:
        return "unit"
    return "thousands" if "," in text else ""
