"""What the practice page's marker needs, as JSON: the same bands and formulas that `marking` uses."""

from typing import Any

from generator.base.language import Language
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.parser import expand
from generator.formula.tree import Node, from_data, to_data
from generator.grading.marking import stored_values
from generator.record import Part, Question
from generator.typeset.media import Media
from generator.units.unit import parse_unit
from generator.units.vocabulary import meaning_of


def portable_parts(question: Question, language: Language, media: Media) -> list[dict[str, Any]]:
    answers = {name for part in question.parts for name in part.names}
    return [_part(part, answers, language, media) for part in question.parts]


def _part(part: Part, answers: set[str], language: Language, media: Media) -> dict[str, Any]:
    data = part.model_dump(mode="json", include={"id", "points", "tolerance", "boxes", "options", "names"})
    mistakes = [mistake for box in data["boxes"] for mistake in box["mistakes"]]
    for item in (*data["options"], *mistakes):
        item["feedback"] = str(media.rich(item["feedback"]))
        item.pop("text", None)
    unit = parse_unit(part.unit)
    return data | {
        "several": part.several,
        "unit": {"name": unit.name(language), **meaning_of(unit)._asdict()},
        "follow": _follow(part, answers),
    }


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

    def portable(formula: Any) -> Any:
        return to_data(expand(from_data(formula)).rewrite(folded))

    return part.follow.model_dump(mode="json") | {
        "steps": [(name, portable(formula)) for name, formula in part.follow.steps],
        "answer": portable(part.follow.answer),
    }
