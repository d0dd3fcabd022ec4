"""Reads GIFT, in which empty lines part the questions and the answers stand in braces."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from generator.base.messages import Message, Place
from generator.importing.cloze import GAP, with_gaps
from generator.importing.questions import (
    ANYTHING_ELSE,
    AUTO_FORMAT,
    Answer,
    Question,
    SourceText,
    Unusable,
    category_levels,
    read_number,
)

# While a question is cut up, each escaped sign is a control character, of which the file's text has none.
_HIDDEN = dict(zip(":#={}~n\\", "\x01\x02\x03\x04\x05\x06\x07\x08", strict=True))
_SHOWN = str.maketrans({hidden: "\n" if sign == "n" else sign for sign, hidden in _HIDDEN.items()})
_ESCAPE = re.compile(r"\\([:#={}~n\\])")
_FORMAT = re.compile(r"\[(html|moodle|plain|markdown)\]")
_FORMATS = {"moodle": AUTO_FORMAT, "plain": "plain_text"}
_BRACES = re.compile(r"\{([^{}]*)\}")
_SHARE = re.compile(r"%(-?\d+(?:[.,]\d*)?)%")
_TRUTH = re.compile(r"(T|TRUE|F|FALSE)\s*(?:#|$)")
_EXPORTED_NAME = re.compile(r"// question: *[1-9]\d* +name: *(.*)")
_LABEL = re.compile(r"\[(id|tag):((?:\\\]|[^\]\[])+)\]")
_BLANK = "_____"


def gift_questions(text: str, file: str) -> Iterator[Question]:
    category: tuple[str, ...] = ()
    for place, lines in _paragraphs(text, file):
        comments = "\n".join(line for line in lines if line.startswith("//"))
        lines = [line for line in lines if not line.startswith("//")]
        if lines and lines[0].startswith("$CATEGORY:"):
            category = category_levels(_shown(_hidden(lines.pop(0).removeprefix("$CATEGORY:"))))
        if lines:
            yield _labelled(_question("\n".join(lines), place), category, comments)
        elif exported := _EXPORTED_NAME.match(comments):
            yield Question("", exported[1].strip(), place, fault=Message("importing.only-a-name"))


def _paragraphs(text: str, file: str) -> Iterator[tuple[Place, list[str]]]:
    """The lines of each question.

    Two slips that Moodle refuses are forgiven: an empty line among the answers, and none before a name.
    """
    start, lines, is_open, follows_empty = 1, list[str](), False, False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        goes_on = is_open and line.startswith(("=", "~", "#", "}"))
        starts_another = line.startswith(("::", "$CATEGORY:")) and any(
            not each.startswith("//") for each in lines
        )
        if starts_another or (line and follows_empty and lines and not goes_on):
            yield Place(file, start), lines
            lines, is_open = [], False
        follows_empty = not line
        if line:
            start = start if lines else number
            lines.append(line)
            if not line.startswith("//") and (braces := re.findall("[{}]", _hidden(line))):
                is_open = braces[-1] == "{"
    if lines:
        yield Place(file, start), lines


def _hidden(source: str) -> str:
    return _ESCAPE.sub(lambda escape: _HIDDEN[escape[1]], source)


def _shown(source: str) -> str:
    return source.translate(_SHOWN).strip()


def _text(source: str, default_format: str) -> SourceText:
    source = source.strip()
    if stated := _FORMAT.match(source):
        return SourceText(_shown(source[stated.end() :]), _FORMATS.get(stated[1], stated[1]))
    return SourceText(_shown(source), default_format)


def _labelled(question: Question, category: tuple[str, ...], comments: str) -> Question:
    labels = [(kind, text.replace(r"\]", "]").strip()) for kind, text in _LABEL.findall(comments)]
    return replace(
        question,
        category=category,
        idnumber=next((text for kind, text in labels if kind == "id"), ""),
        tags=tuple(text for kind, text in labels if kind == "tag"),
    )


def _question(source: str, place: Place) -> Question:
    source, name = _hidden(source), ""
    if source.startswith("::") and "::" in source[2:]:
        name, _, source = source[2:].partition("::")
    question = Question("description", _shown(name), place, _text(source, AUTO_FORMAT))
    try:
        return with_gaps(question) if GAP.search(source) else _with_answers(question, source)
    except Unusable as error:
        return replace(
            question, type="", text=_text(source.partition("{")[0], AUTO_FORMAT), fault=error.message
        )


def _with_answers(question: Question, source: str) -> Question:
    pieces = _BRACES.split(source)
    prose, inside = pieces[0::2], [each.strip() for each in pieces[1::2]]
    if any("{" in each or "}" in each for each in prose):
        raise Unusable(Message("importing.gift-braces"))
    if not inside:
        return question
    if len(inside) == 1:
        text = _BLANK.join(prose) if prose[1].strip() else prose[0]
        return _answered(replace(question, text=_text(text, AUTO_FORMAT)), inside[0])
    # Moodle takes one pair of braces, but other programs write several, each a gap.
    if not all(each.startswith(("=", "~", "#")) for each in inside):
        raise Unusable(Message("importing.gift-braces"))
    text = prose[0] + "".join(f"{{#{number}}}{after}" for number, after in enumerate(prose[1:], 1))
    gaps = tuple(_answered(question, each) for each in inside)
    return replace(question, type="cloze", text=_text(text, AUTO_FORMAT), gaps=gaps)


def _answered(question: Question, source: str) -> Question:
    """The question with the type and the answers that the text in its braces gives it."""
    text_format = question.text.format
    if "####" in source:
        source, _, feedback = source.rpartition("####")
        question, source = replace(question, general_feedback=_text(feedback, text_format)), source.strip()
    if not source:
        return replace(question, type="essay")
    if source.startswith("#"):
        return replace(question, type="numerical", answers=tuple(_numbers(source[1:], text_format)))
    if "~" in source:
        options = _items(source.replace("=", "~="), "~")
        answers = [_answer(each.removeprefix("="), each.startswith("="), text_format) for each in options]
        return replace(question, type="multichoice", answers=tuple(answers), is_single="=" in source)
    if "=" in source and "->" in source:
        return replace(question, type="matching", pairs=tuple(_pairs(source, text_format)))
    if _TRUTH.match(source):
        return replace(question, type="truefalse", answers=_truth(source, text_format))
    answers = [_answer(each, True, text_format) for each in _items(source, "=")]
    return replace(question, type="shortanswer", answers=tuple(answers))


def _items(source: str, separator: str) -> list[str]:
    return [item.strip() for item in source.split(separator) if item.strip()]


def _answer(source: str, is_right: bool, text_format: str) -> Answer:
    share = Decimal(is_right)
    if stated := _SHARE.match(source):
        share, source = read_number(stated[1]) / 100, source[stated.end() :]
    text, _, feedback = source.partition("#")
    return Answer(_text(text, text_format), share, _text(feedback, text_format))


def _numbers(source: str, text_format: str) -> Iterator[Answer]:
    listed, _, otherwise = source.partition("~")
    for item in _items(listed, "="):
        answer = _answer(item, True, text_format)
        if ".." in answer.text.text:
            least, most = map(read_number, answer.text.text.split("..", 1))
            yield replace(answer, text=SourceText(str((least + most) / 2)), tolerance=abs(most - least) / 2)
        else:
            number, _, tolerance = answer.text.text.partition(":")
            yield replace(
                answer, text=SourceText(number.strip()), tolerance=abs(read_number(tolerance or "0"))
            )
    if otherwise:
        yield Answer(SourceText(ANYTHING_ELSE), Decimal(0), _text(otherwise.partition("#")[2], text_format))


def _pairs(source: str, text_format: str) -> Iterator[tuple[SourceText, str]]:
    for item in _items(source, "="):
        text, arrow, match = item.partition("->")
        if not arrow:
            raise Unusable(Message("importing.gift-arrow", text=_shown(item)[:60]))
        yield _text(text, text_format), _shown(match)


def _truth(source: str, text_format: str) -> tuple[Answer, Answer]:
    """The first feedback is for the wrong answer, and the second for the right one."""
    key, if_wrong, if_right = [*source.split("#", 2), "", ""][:3]

    def answer(word: str, is_right: bool) -> Answer:
        return Answer(
            SourceText(word), Decimal(is_right), _text(if_right if is_right else if_wrong, text_format)
        )

    return answer("true", key.startswith("T")), answer("false", key.startswith("F"))
