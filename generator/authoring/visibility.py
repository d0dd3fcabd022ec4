"""Checks that a student is shown every value that an answer depends on."""

from collections.abc import Iterator

from generator.formula.evaluate import Undefined, evaluate
from generator.kinds.kind import DrawnPart
from generator.problem.model import Problem
from generator.subjects.registry import FIGURES


def hidden_values(
    problem: Problem, language: str, draws: list[list[DrawnPart]]
) -> Iterator[tuple[DrawnPart, str]]:
    """Each part that needs a value which the sheet in that language does not show, with that value's name."""
    in_text = problem.printed_in(language).union(*(text.tested(language) for text in problem.sheet_texts()))

    def is_exact(name: str) -> bool:
        return name not in problem.printed and not problem.variables[name].round

    def sources(names: set[str], shown: frozenset[str]) -> list[str]:
        needed = problem.closure(names, lambda name: name not in shown)
        return sorted(name for name in needed - shown if not problem.variables[name].formula)

    in_figures = problem.closure((name for figure in problem.figures for name in figure.inputs), is_exact)
    ratios = [
        figure.inputs
        for figure in problem.figures
        if figure.name
        and FIGURES[figure.name].ratio
        and all(argument.op == "name" and sources({argument.leaf}, in_text) for argument in figure.arguments)
    ]
    for index, drawn in enumerate(draws[0]):
        hidden = sources({drawn.part.answer.name}, in_text | in_figures)
        hidden += [
            min(pair) for pair in ratios if any(_needs_scale(each[index], pair) for each in draws[:10])
        ]
        if hidden:
            yield drawn, hidden[0]


def _needs_scale(drawn: DrawnPart, pair: set[str]) -> bool:
    """Whether the answer changes when both lengths double, which a figure of their ratio does not show."""
    values = {name: value * 2 if name in pair else value for name, value in drawn.draw.values.items()}
    try:
        for variable in drawn.draw.problem.worked_out:
            if variable.formula and variable.name not in pair:
                values[variable.name] = evaluate(variable.formula, values)
    except Undefined:
        return False
    return not drawn.accepts(values[drawn.part.answer.name])
