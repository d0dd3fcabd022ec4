"""What the practice page's marker needs, as JSON: the same bands and formulas that `marking` uses."""

from typing import Any

from generator.base.language import Language
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.parser import expand
from generator.formula.tree import Node, from_data, to_data
from generator.grading.marking import stored_values
from generator.kinds.registry import kind_in_record
from generator.kinds.typed.spelling import for_the_page
from generator.kinds.typed.tokens import CONSTANTS, FUNCTIONS
from generator.kinds.typed.wording import wording_of
from generator.record import Part, Question
from generator.typeset.media import Media
from generator.units.unit import parse_unit
from generator.units.vocabulary import meaning_of, vocabulary


def marker_tables(language: Language) -> dict[str, Any]:
    """The words and patterns by which an answer is read."""
    return {
        **vocabulary(),
        **for_the_page(),
        "functions": FUNCTIONS,
        "constants": CONSTANTS,
        "decimalMark": language.decimal_sign,
        "or": language.text("reading.or"),
    }


def parts_data(question: Question, language: Language, media: Media) -> list[dict[str, Any]]:
    answers = {name for part in question.parts for name in part.names}
    return [_part(part, question.text, answers, language, media) for part in question.parts]


def _part(part: Part, statement: str, answers: set[str], language: Language, media: Media) -> dict[str, Any]:
    data = part.model_dump(mode="json", include={"id", "points", "tolerance", "boxes", "options", "names"})
    for option in data["options"]:
        del option["text"]
    for box, written in zip(part.boxes, data["boxes"], strict=True):
        written["printed"] = f"{box.printed:f}"
    unit = parse_unit(part.unit)
    angle = next(filter(unit.is_just, ("deg", "rad")), "")
    data |= {
        "kind": kind_in_record(part).name,
        "several": part.several,
        "space": part.space
        and part.space.model_dump(mode="json", include={"accepted", "mistakes", "case_sensitive"}),
        "details": part.details,
        "wording": wording_of(part, statement)._asdict(),
        "question": kind_in_record(part).page_data(part, statement, language),
        "unit": {"name": unit.name(language), "angle": angle, **meaning_of(unit)._asdict()},
    }
    return {**_with_feedback_as_html(data, media), "follow": _follow(part, answers)}


def _with_feedback_as_html(data: Any, media: Media) -> Any:
    if isinstance(data, list):
        return [_with_feedback_as_html(item, media) for item in data]
    if not isinstance(data, dict):
        return data
    copy = {key: _with_feedback_as_html(value, media) for key, value in data.items()}
    if isinstance(copy.get("feedback"), str):
        copy["feedback"] = str(media.rich(copy["feedback"]))
    return copy


def _follow(part: Part, answers: set[str]) -> dict[str, Any] | None:
    """The page has no physics, so functions are written out, and what no answer affects is computed here."""
    if not part.follow:
        return None
    values = stored_values(part.follow)
    varying = answers | {name for name, _ in part.follow.steps}

    def folded(node: Node) -> Node:
        if not node.args or node.names() & varying:
            return node
        try:
            value = evaluate(node, values)
        except Undefined:
            return node
        return Node("number", leaf=value) if isinstance(value, float) else node

    def as_data(formula: Any) -> Any:
        return to_data(expand(from_data(formula)).rewrite(folded))

    return part.follow.model_dump(mode="json") | {
        "steps": [(name, as_data(formula)) for name, formula in part.follow.steps],
        "answer": as_data(part.follow.answer),
    }
