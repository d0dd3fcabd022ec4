"""Reads the gaps in the text of a cloze question, such as `{2:NUMERICAL:=0.5:0.01#Yes~%50%500:10}`."""

import html
import re
from dataclasses import replace
from decimal import Decimal

from generator.base.messages import Message, Place
from generator.importing.questions import Answer, Question, SourceText, Unusable, read_number

GAP = re.compile(
    r"\{(?P<weight>\d{0,6}):(?:(?P<numerical>NUMERICAL|NM)"
    r"|(?P<words>SHORTANSWER|SA|MW)(?P<case>_?C)?"
    r"|(?:MULTICHOICE|MC|(?P<several>MULTIRESPONSE|MR))_?[VH]?(?P<shuffled>S)?)"
    r":(?P<options>(?:\\\}|[^}])*+)(?P<end>\})?"
)
_LIKE_A_GAP = re.compile(r"\{[\d.,]*:(?:NUMERICAL|NM|SHORTANSWER|SA|MULTI|MC|MR)\w*:", re.IGNORECASE)
_NEXT_OPTION = re.compile(r"(?<!\\)~")
_FEEDBACK = re.compile(r"(?<![\\&])(?<!&amp;)#")
_SHARE = re.compile(r"=|%(-?\d+(?:[.,]\d*)?)%")


def with_gaps(question: Question) -> Question:
    """The question with its gaps read, and `{#1}`, `{#2}` and so on in their places."""
    gaps: list[Question] = []

    def numbered(match: re.Match[str]) -> str:
        gaps.append(_gap(match, question.place))
        return f"{{#{len(gaps)}}}"

    text = GAP.sub(numbered, question.text.text)
    # Moodle would show such a gap as text, with its answer.
    if mistyped := _LIKE_A_GAP.search(text):
        raise Unusable(Message("importing.mistyped-gap", text=mistyped[0]))
    if not gaps:
        raise Unusable(Message("importing.no-gaps"))
    return replace(question, type="cloze", text=replace(question.text, text=text), gaps=tuple(gaps))


def _gap(match: re.Match[str], place: Place) -> Question:
    if not match["end"]:
        raise Unusable(Message("importing.mistyped-gap", text=match[0][:30]))
    kind = "numerical" if match["numerical"] else "shortanswer" if match["words"] else "multichoice"
    options = [option for option in _NEXT_OPTION.split(match["options"]) if option.strip()]
    answers = [_answer(option, kind) for option in options]
    if match["several"]:
        answers = _with_shares(answers, has_percentages=any(option.startswith("%") for option in options))
    return Question(
        kind,
        "",
        place,
        points=Decimal(match["weight"] or 1),
        answers=tuple(answers),
        is_single=not match["several"],
        is_shuffled=bool(match["shuffled"]),
        uses_case=bool(match["case"]),
    )


def _answer(option: str, kind: str) -> Answer:
    share = Decimal(0)
    if stated := _SHARE.match(option):
        share = read_number(stated[1]) / 100 if stated[1] else Decimal(1)
        option = option[stated.end() :]
    text, feedback = [_unescaped(each) for each in [*_FEEDBACK.split(option, maxsplit=1), ""][:2]]
    tolerance = Decimal(0)
    if kind == "numerical" and ":" in text:
        text, _, margin = text.partition(":")
        tolerance = abs(read_number(margin))
    return Answer(SourceText(text), share, SourceText(feedback), tolerance)


def _unescaped(text: str) -> str:
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#").strip()


def _with_shares(answers: list[Answer], has_percentages: bool) -> list[Answer]:
    """The right options share the mark. Unless percentages are given, each wrong one cancels a right one."""
    total = sum(answer.share for answer in answers if answer.share > 0) or Decimal(1)

    def share(answer: Answer) -> Decimal:
        if answer.share > 0:
            return answer.share / total
        return answer.share if has_percentages else -1 / total

    return [replace(answer, share=share(answer)) for answer in answers]
