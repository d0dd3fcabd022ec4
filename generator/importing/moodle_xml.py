"""Reads Moodle XML. Each question is parsed alone, so a damaged one loses no other, and no entity can be defined."""

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from lxml import etree

from generator.base.fields import as_number
from generator.base.messages import Message, Place
from generator.importing.cloze import with_gaps
from generator.importing.questions import (
    ATTACHED,
    AUTO_FORMAT,
    CALCULATED,
    TYPES,
    Answer,
    Dataset,
    Question,
    SourceText,
    ToleranceType,
    Unusable,
    category_levels,
    read_number,
)

Element = Any
"""Of lxml."""

_STRUCTURE = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
    r"|(?P<entity><!ENTITY)|(?P<start><question[\s>])|(?P<end></question\s*>)",
    re.DOTALL,
)
_NAME = re.compile(r"<name>\s*<text>(?:<!\[CDATA\[)?([^<\]]*)")
_OLD_TYPE_NAMES = {"match": "matching", "multianswer": "cloze"}
_TOLERANCE_TYPES: dict[str, ToleranceType] = {"1": "relative", "2": "nominal", "3": "geometric"}
_COMBINED_FEEDBACK = ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback")
_NO_UNIT_FIELD = "3"
_MOST_DIGITS = 14


def xml_questions(text: str, file: str) -> Iterator[Question]:
    category: tuple[str, ...] = ()
    for source, place in _question_sources(text, file):
        try:
            element = _parsed(source)
            if element.get("type") == "category":
                category = category_levels(_value(element, "category"))
            else:
                yield replace(_question(element, place), category=category)
        except Unusable as error:
            name = _NAME.search(source)
            yield Question("", html.unescape(name[1]).strip() if name else "", place, fault=error.message)


def _question_sources(text: str, file: str) -> Iterator[tuple[str, Place]]:
    """The XML of each question. One that is not closed reaches to the next."""
    start, line, counted = None, 1, 0
    for match in _STRUCTURE.finditer(text):
        if match.lastgroup == "entity":
            raise Place(file).error(Message("importing.entities"))
        if match.lastgroup and start is not None:
            yield text[start : match.end() if match.lastgroup == "end" else match.start()], Place(file, line)
            start = None
        if match.lastgroup == "start":
            line += text.count("\n", counted, match.start())
            start = counted = match.start()
    if start is not None:
        yield text[start:], Place(file, line)


def _parsed(source: str) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(source, parser)
    except etree.XMLSyntaxError as error:
        detail = re.sub(r",? line \d+.*", "", error.msg)
        raise Unusable(Message("importing.damaged-xml", detail=detail)) from error


def _content(element: Element) -> str:
    """What stands in its `text`, or else in itself. Tags that were not escaped are kept."""
    inner = element.find("text")
    if inner is None:
        return str(element.text or "").strip()
    return (
        (inner.text or "") + "".join(etree.tostring(child, encoding="unicode") for child in inner)
    ).strip()


def _value(parent: Element, path: str, default: str = "") -> str:
    element = parent.find(path)
    return (_content(element) if element is not None else "") or default


def _is_on(parent: Element, path: str, default: str) -> bool:
    return _value(parent, path, default) not in ("0", "false")


def _count(parent: Element, path: str, default: int, most: int) -> int:
    number = as_number(_value(parent, path))
    return default if number is None else min(max(int(number), 0), most)


def _text(element: Element | None, default_format: str = "html") -> SourceText:
    if element is None:
        return SourceText()
    files = {
        file.get("path", "/") + file.get("name", ""): file.text or "" for file in element.iterfind("file")
    }
    return SourceText(_content(element), element.get("format", default_format), files)


def _question(element: Element, place: Place) -> Question:
    kind = _OLD_TYPE_NAMES.get(element.get("type"), element.get("type", ""))
    question = Question(kind, _value(element, "name"), place)
    if kind not in TYPES:
        return question
    text = _with_old_picture(_text(element.find("questiontext"), AUTO_FORMAT), element)
    question = replace(
        question,
        text=text,
        idnumber=_value(element, "idnumber"),
        tags=tuple(map(_content, element.xpath("tags/tag | coursetags/tag"))),
        points=read_number(_value(element, "defaultgrade", "1")),
        answers=tuple(_answer(each, kind, text.format) for each in element.iterfind("answer")),
        general_feedback=_text(element.find("generalfeedback"), text.format),
        combined_feedback=tuple(_text(element.find(tag)) for tag in _COMBINED_FEEDBACK),
        hints=tuple(map(_text, element.iterfind("hint"))),
        is_single=_is_on(element, "single", "true"),
        is_shuffled=_is_on(element, "shuffleanswers", "false"),
        uses_case=_is_on(element, "usecase", "0"),
        units=tuple(
            (_value(unit, "unit_name"), read_number(_value(unit, "multiplier", "1")))
            for unit in element.iterfind("units/unit")
            if _value(unit, "unit_name")
        ),
        is_unit_marked=_is_on(element, "unitgradingtype", "0")
        and _value(element, "showunits") != _NO_UNIT_FIELD,
        datasets=tuple(map(_dataset, element.iterfind("dataset_definitions/dataset_definition"))),
        is_synchronised=_is_on(element, "synchronize", "0"),
        pairs=tuple(
            (_text(each, text.format), _value(each, "answer")) for each in element.iterfind("subquestion")
        ),
        grader_info=_text(element.find("graderinfo")),
        response_template=_text(element.find("responsetemplate")),
        response_lines=_count(element, "responsefieldlines", 0, 100),
    )
    return with_gaps(question) if kind == "cloze" else question


def _with_old_picture(text: SourceText, element: Element) -> SourceText:
    """Moodle 1.9 kept one picture beside the text."""
    picture = _value(element, "image_base64")
    if not picture:
        return text
    return SourceText(f'{text.text} <img src="{ATTACHED}/image">', text.format, {"/image": picture})


def _answer(element: Element, kind: str, text_format: str) -> Answer:
    share = read_number(element.get("fraction") or "0") / 100
    if kind in CALCULATED and _value(element, "fraction"):
        share = read_number(_value(element, "fraction"))
    answer = Answer(
        _text(element, text_format),
        share,
        _text(element.find("feedback"), text_format),
        # Moodle reads "2%" as 2, and a word as 0.
        tolerance=abs(as_number(_value(element, "tolerance").removesuffix("%")) or Decimal(0)),
    )
    if kind not in CALCULATED:
        return answer
    return replace(
        answer,
        tolerance_type=_TOLERANCE_TYPES.get(_value(element, "tolerancetype"), "relative"),
        digits=_count(element, "correctanswerlength", 2, _MOST_DIGITS),
        digits_are_figures=_value(element, "correctanswerformat") == "2",
    )


def _dataset(element: Element) -> Dataset:
    items = {
        read_number(_value(item, "number")): read_number(_value(item, "value"))
        for item in element.iterfind("dataset_items/dataset_item")
    }
    count = _count(element, "itemcount", len(items), len(items))
    return Dataset(
        name=_value(element, "name"),
        items=tuple(items[number] for number in sorted(items)[:count]),
        is_shared=_value(element, "status") == "shared",
        least=as_number(_value(element, "minimum")),
        most=as_number(_value(element, "maximum")),
        decimals=_count(element, "decimals", 0, _MOST_DIGITS),
    )
