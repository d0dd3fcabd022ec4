"""Items and groups in QTI 1.2, in the forms that Canvas itself exports: its importer knows them by their shape."""

from collections.abc import Iterator
from decimal import Decimal

from generator.base.xmltext import Element, element, leaf, leaves
from generator.exports.canvas.items import Item

_RESPONSE = "response1"
_SOLUTION, _MISTAKES = "general_fb", "general_incorrect_fb"
"""Canvas tells the kinds of feedback by these names."""


def plain(number: float | Decimal) -> str:
    return f"{Decimal(str(number)).normalize():f}"


def metadata(**fields: str) -> Element:
    entries = (leaves(fieldlabel=label, fieldentry=entry) for label, entry in fields.items())
    return element("qtimetadata", *(element("qtimetadatafield", entry) for entry in entries))


def group_element(identifier: str, title: str, items: list[Item], points: float) -> Element:
    """A group, from which a student gets one of the items."""
    worth = element("selection_extension", leaf("points_per_item", plain(points)))
    selection = element("selection_ordering", element("selection", leaf("selection_number", 1), worth))
    members = (_item(f"{identifier}_{index}", item, points) for index, item in enumerate(items, 1))
    return element("section", selection, *members, ident=identifier, title=title)


def _item(identifier: str, item: Item, points: float) -> Element:
    texts = {_SOLUTION: item.solution, _MISTAKES: item.mistakes}
    texts |= {f"{number}_fb": choice.feedback for number, choice in enumerate(item.choices, 1)}
    return element(
        "item",
        element(
            "itemmetadata", metadata(question_type=f"{item.kind}_question", points_possible=plain(points))
        ),
        element("presentation", _html(item.text), _response(item)),
        element("resprocessing", *_marking(item)),
        *(
            element("itemfeedback", element("flow_mat", _html(text)), ident=name)
            for name, text in texts.items()
            if text
        ),
        ident=identifier,
        title=item.title,
    )


def _html(text: str) -> Element:
    return element("material", leaf("mattext", f"<div>{text}</div>", texttype="text/html"))


def _response(item: Item) -> Element:
    if not item.choices:
        label = element("response_label", ident="answer1")
        blank = element("render_fib", label, fibtype="Decimal" if item.ranges else "String")
        return element("response_str", blank, ident=_RESPONSE, rcardinality="Single")
    labels = (
        element("response_label", _html(choice.text), ident=n) for n, choice in enumerate(item.choices, 1)
    )
    how_many = "Multiple" if item.kind == "multiple_answers" else "Single"
    return element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality=how_many)


def _marking(item: Item) -> Iterator[Element]:
    """The item's rules. Feedback comes first: for a choice, the importer keeps the score of its last rule."""
    yield element("outcomes", element("decvar", maxvalue=100, minvalue=0, varname="SCORE", vartype="Decimal"))
    yield _feedback_rule(_SOLUTION, element("other"))
    for number, choice in enumerate(item.choices, 1):
        if choice.feedback:
            yield _feedback_rule(f"{number}_fb", _test("varequal", number))
    for low, high in item.ranges:
        yield _full_marks_rule(_test("vargte", plain(low)), _test("varlte", plain(high)))
    if item.spellings:
        yield _full_marks_rule(*(_test("varequal", spelling) for spelling in item.spellings))
    ticks = [(_test("varequal", number), choice.right) for number, choice in enumerate(item.choices, 1)]
    if item.kind == "multiple_answers":
        yield _full_marks_rule(
            element("and", *(tick if right else element("not", tick) for tick, right in ticks))
        )
    else:
        yield from (_full_marks_rule(tick) for tick, right in ticks if right)
    if item.mistakes:
        yield _feedback_rule(_MISTAKES, element("other"))


def _test(comparison: str, value: str | int) -> Element:
    return leaf(comparison, value, respident=_RESPONSE)


def _full_marks_rule(*tests: Element) -> Element:
    score = leaf("setvar", 100, action="Set", varname="SCORE")
    return element("respcondition", element("conditionvar", *tests), score, **{"continue": "No"})


def _feedback_rule(feedback: str, test: Element) -> Element:
    shown = element("displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return element("respcondition", element("conditionvar", test), shown, **{"continue": "Yes"})
