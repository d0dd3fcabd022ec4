"""Items and groups in QTI 1.2, in the forms that Canvas itself exports: its importer knows them by their shape."""

from decimal import Decimal

from lxml import etree

from generator.base.xmltext import storable
from generator.exports.canvas.items import Item

Element = etree._Element

_RESPONSE = "response1"
_SOLUTION, _MISTAKES = "general_fb", "general_incorrect_fb"
"""Canvas tells the kinds of feedback by these names."""


def plain(number: float | Decimal) -> str:
    return f"{Decimal(str(number)).normalize():f}"


def add(parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
    child = etree.SubElement(parent, tag)
    if text:
        child.text = storable(text)
    for name, value in attributes.items():
        child.set(name, storable(value))
    return child


def add_metadata(parent: Element, **fields: str) -> None:
    metadata = add(parent, "qtimetadata")
    for label, entry in fields.items():
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)


def add_group(parent: Element, identifier: str, title: str, points: float) -> Element:
    """A student gets one of the items that are added to it."""
    group = add(parent, "section", ident=identifier, title=title)
    selection = add(add(group, "selection_ordering"), "selection")
    add(selection, "selection_number", "1")
    add(add(selection, "selection_extension"), "points_per_item", plain(points))
    return group


def add_item(group: Element, identifier: str, item: Item, points: float) -> None:
    made = add(group, "item", ident=identifier, title=item.title)
    add_metadata(
        add(made, "itemmetadata"), question_type=f"{item.kind}_question", points_possible=plain(points)
    )
    _add_question(add(made, "presentation"), item)
    _add_marking(add(made, "resprocessing"), item)
    feedback = {_SOLUTION: item.solution, _MISTAKES: item.mistakes}
    feedback |= {f"{number}_fb": choice.feedback for number, choice in enumerate(item.choices, 1)}
    for name, text in feedback.items():
        if text:
            _add_html(add(add(made, "itemfeedback", ident=name), "flow_mat"), text)


def _add_html(parent: Element, text: str) -> None:
    add(add(parent, "material"), "mattext", f"<div>{text}</div>", texttype="text/html")


def _add_question(presentation: Element, item: Item) -> None:
    _add_html(presentation, item.text)
    if item.choices:
        how_many = "Multiple" if item.kind == "multiple_answers" else "Single"
        response = add(presentation, "response_lid", ident=_RESPONSE, rcardinality=how_many)
        choices = add(response, "render_choice")
        for number, choice in enumerate(item.choices, 1):
            _add_html(add(choices, "response_label", ident=str(number)), choice.text)
    else:
        response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
        blank = add(response, "render_fib", fibtype="Decimal" if item.ranges else "String")
        add(blank, "response_label", ident="answer1")


def _add_marking(marking: Element, item: Item) -> None:
    """Feedback comes before the score: for a choice, the importer keeps the score of the last rule that names it."""
    add(add(marking, "outcomes"), "decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    add(_showing(marking, _SOLUTION), "other")
    for number, choice in enumerate(item.choices, 1):
        if choice.feedback:
            _add_test(_showing(marking, f"{number}_fb"), "varequal", str(number))
    _add_right_answers(marking, item)
    if item.mistakes:
        add(_showing(marking, _MISTAKES), "other")


def _add_right_answers(marking: Element, item: Item) -> None:
    for low, high in item.ranges:
        tests = _for_full_marks(marking)
        _add_test(tests, "vargte", plain(low))
        _add_test(tests, "varlte", plain(high))
    if item.spellings:
        tests = _for_full_marks(marking)
        for spelling in item.spellings:
            _add_test(tests, "varequal", spelling)
    if item.kind == "multiple_answers":
        ticks = add(_for_full_marks(marking), "and")
        for number, choice in enumerate(item.choices, 1):
            _add_test(ticks if choice.right else add(ticks, "not"), "varequal", str(number))
    else:
        for number, choice in enumerate(item.choices, 1):
            if choice.right:
                _add_test(_for_full_marks(marking), "varequal", str(number))


def _add_test(tests: Element, comparison: str, value: str) -> None:
    add(tests, comparison, value, respident=_RESPONSE)


def _for_full_marks(marking: Element) -> Element:
    """Adds a rule, and gives the place for its tests."""
    rule = add(marking, "respcondition", **{"continue": "No"})
    tests = add(rule, "conditionvar")
    add(rule, "setvar", "100", action="Set", varname="SCORE")
    return tests


def _showing(marking: Element, feedback: str) -> Element:
    """As `_for_full_marks`, for a rule that shows that feedback."""
    rule = add(marking, "respcondition", **{"continue": "Yes"})
    tests = add(rule, "conditionvar")
    add(rule, "displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return tests
