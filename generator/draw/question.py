"""Writes one draw down as a question of the record, in one language."""

import base64
from typing import Any

from generator import record
from generator.base.language import Language
from generator.base.letters import LETTERS
from generator.base.random_stream import Stream
from generator.draw.calculator_slips import with_calculator_slips
from generator.draw.figures import image_name, write_figure
from generator.draw.follow import follow_through, names_of
from generator.draw.worked import work_out
from generator.kinds.kind import DrawnPart
from generator.kinds.registry import implied_kind
from generator.problem.model import Problem
from generator.problem.solve import Draw


def write_question(
    parts: list[DrawnPart], number: int, language: Language, stream: Stream, points: float | None = None
) -> record.Question:
    """Write a draw as a question. `points`, if given, are shared among the parts in the bank's proportions."""
    return write_with_fields(parts, fields_of(parts, language, stream), number, language, points)


def fields_of(parts: list[DrawnPart], language: Language, stream: Stream) -> list[dict[str, Any]]:
    """Each part's own fields in the record, with its options in this stream's order."""
    return [drawn.fields(language, stream.branch("options", drawn.part.shuffle_id)) for drawn in parts]


def write_with_fields(
    parts: list[DrawnPart],
    fields: list[dict[str, Any]],
    number: int,
    language: Language,
    points: float | None,
) -> record.Question:
    """Write a question, for a caller that has asked each part for its fields already."""
    draw = parts[0].draw
    problem = draw.problem
    own_points = sum(part.points for part in problem.parts)
    solution = work_out(parts, language)
    written = []
    for letter, drawn, own in zip(LETTERS, parts, fields, strict=False):
        label = f"{number}{letter.lower()}" if len(parts) > 1 else str(number)
        share = drawn.part.points * points / own_points if points else drawn.part.points
        written.append(_part(drawn, label, share, solution.of_parts[drawn.part.id], language, own))
    return record.Question(
        problem=problem.id,
        title=problem.title.get(language.code),
        tags=problem.tags,
        difficulty=problem.difficulty,
        given={given.name: _in_own_unit(draw, given.name, language) for given in problem.givens},
        text=draw.render(problem.text, language),
        figures=tuple(write_figure(figure, draw, language) for figure in problem.figures),
        parts=tuple(written),
        hints=tuple(draw.render(hint, language) for hint in problem.hints),
        solution=solution.prose,
        steps=solution.steps,
        solution_figures=(
            *(write_figure(figure, draw, language) for figure in problem.solution_figures),
            *solution.figures,
        ),
    )


def _part(
    drawn: DrawnPart,
    label: str,
    points: float,
    steps: tuple[record.Step, ...],
    language: Language,
    fields: dict[str, Any],
) -> record.Part:
    draw, part = drawn.draw, drawn.part
    written = record.Part(
        id=part.id,
        label=label,
        unit=part.answer.unit.spec,
        points=points,
        prompt=draw.render(part.prompt, language),
        names=names_of(draw.problem, part),
        follow=follow_through(draw, part),
        steps=(*steps, *drawn.derivation(language)),
        **fields,
    )
    written = with_calculator_slips(written, draw, part)
    return written if implied_kind(written) == part.kind else written.model_copy(update={"kind": part.kind})


def _in_own_unit(draw: Draw, name: str, language: Language) -> float | str | record.Complex:
    value = draw.values[name]
    if isinstance(value, float) and name in draw.fixed:
        return float(draw.fixed[name].components[0])
    if not isinstance(value, float | complex):
        return draw.plain(name, language)
    value /= draw.problem.variables[name].unit.factor
    return record.Complex(re=value.real, im=value.imag) if isinstance(value, complex) else value


def images_of(problems: tuple[Problem, ...]) -> dict[str, record.Image]:
    """The pictures that the problems' figures refer to."""
    return {
        image_name(figure.picture): record.Image(
            suffix=figure.suffix, base64=base64.b64encode(figure.picture).decode()
        )
        for problem in problems
        for figure in (*problem.figures, *problem.solution_figures)
        if figure.picture
    }
