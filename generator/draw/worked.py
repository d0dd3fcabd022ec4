"""The worked solution: for each step its symbol, its formula, the numbers put in, and the result."""

import re
from collections.abc import Iterable
from functools import lru_cache

from generator.base.language import Language
from generator.draw.exact import exact_form
from generator.formula.calculus import carried_out
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.lists import item_values
from generator.formula.notation import Notation, Tex, number, symbol
from generator.formula.parser import expand
from generator.formula.symbols import default_symbol
from generator.formula.tree import CALCULUS, Node
from generator.problem.model import Part, Problem, Variable
from generator.problem.solve import Draw, is_number
from generator.record import Step
from generator.units.quantity import Quantity
from generator.units.unit import parse_unit, si_unit


def common_steps(draw: Draw, language: Language) -> tuple[Step, ...]:
    """The problem's steps, after any derived given that the student has to work out too."""
    problem = draw.problem
    givens = [given for given in problem.givens if given in problem.worked_out]
    return _steps(draw, (*givens, *problem.steps), language)


def part_steps(draw: Draw, part: Part, language: Language) -> tuple[Step, ...]:
    answer, steps = part.answer, _steps(draw, part.steps, language)
    assert answer.formula
    repeated = draw.problem.variables[answer.formula.leaf] if answer.formula.op == "name" else None
    if not part.is_quantity or (
        repeated and repeated.show and repeated.formula and repeated.unit == answer.unit
    ):
        return steps
    chain = _chain(draw, answer, language)
    return (*steps, Step(chain=chain if _has_symbol(draw.problem, part, language) else chain[1:] or chain))


def _steps(draw: Draw, variables: Iterable[Variable], language: Language) -> tuple[Step, ...]:
    return tuple(
        Step(note=draw.render(variable.note, language), chain=_chain(draw, variable, language))
        for variable in variables
        if variable.show and is_number(draw.values[variable.name])
    )


@lru_cache(maxsize=4096)
def _has_symbol(problem: Problem, part: Part, language: Language) -> bool:
    """An id such as `answer`, or `b` on the second part, is a label and not a symbol, unless formulas use it."""
    written = part.answer.symbol.get(language.code)
    is_letter = len(problem.parts) > 1 and part.id == chr(ord("a") + problem.parts.index(part))
    is_label = is_letter or re.match(r"\\text|\d", written)
    is_used = any(part.answer.name in variable.inputs for variable in problem.variables.values())
    return written != default_symbol(part.id) or is_used or not is_label


def _chain(draw: Draw, variable: Variable, language: Language) -> tuple[str, ...]:
    def value(name: str) -> Tex:
        if not is_number(draw.values.get(name)):
            return _symbol(draw.problem, name, language)
        return number(draw.quantity(name).tex_in_si(language))

    assert variable.formula
    formula = _live(expand(variable.formula), draw)
    result = draw.quantity(variable.name)
    terms = [variable.symbol.get(language.code)]
    if formula.uses(*CALCULUS):
        terms.append(_symbolic(draw.problem, formula, language))
        formula = carried_out(formula, draw.values)
    if formula.op != "number":
        terms += [
            _symbolic(draw.problem, formula, language),
            Notation(language, value, True).write(formula).text,
        ]
    try:
        exact = exact_form(formula, draw.values[variable.name], item_values(draw.values))
    except Undefined:  # In an operand that `and` or `or` skips.
        exact = None
    if exact:
        terms.append(_symbolic(draw.problem, exact, language))
    unit = variable.unit
    if unit.power_of_ten is None and any(unit.dimension) and formula.op != "number":
        # The arithmetic gives joules, and the reader would not see how they became kilowatt-hours.
        terms.append(
            Quantity.of(draw.values[variable.name], parse_unit(si_unit(unit.dimension))).tex(language)
        )
    distinct = {_bare(result.tex(language, with_unit=False)): ""}
    for term in terms:
        distinct.setdefault(_bare(term), term)
    return (*filter(None, distinct.values()), result.tex(language))


@lru_cache(maxsize=4096)
def _bare(tex: str) -> str:
    """The same for `l/\\lambda` and `\\frac{l}{\\lambda}`, so that a term is not repeated in another form."""
    return re.sub(r"\\frac|\\cdot|[ {}]", "", tex.replace("}{", "/"))


def _live(node: Node, draw: Draw) -> Node:
    """The formula with each `if` replaced by the branch that this draw takes."""
    if not _branches(node) or node.op in CALCULUS:
        return node
    if node.op == "if":
        return _live(node.args[1 if evaluate(node.args[0], draw.values) else 2], draw)
    return node._replace(args=tuple(_live(argument, draw) for argument in node.args))


@lru_cache(maxsize=4096)
def _branches(node: Node) -> bool:
    return any(each.op == "if" for each in node.walk())


def _symbol(problem: Problem, name: str, language: Language) -> Tex:
    own, _, index = name.rstrip("]").partition("[")
    tex = problem.variables[own].symbol.get(language.code)
    return symbol(f"{{{tex}}}_{{{index}}}" if index else tex)


@lru_cache(maxsize=4096)
def _symbolic(problem: Problem, formula: Node, language: Language) -> str:
    return Notation(language, lambda name: _symbol(problem, name, language), False).write(formula).text
