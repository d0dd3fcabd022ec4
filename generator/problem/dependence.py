"""Lets calculus see through steps: with `s: a * t^2` as a step, `diff(s, t)` is 2at and not 0."""

from collections.abc import Collection, Mapping

from generator.base.messages import Message
from generator.formula.errors import FormulaError
from generator.formula.parser import check_size
from generator.formula.tree import CALCULUS, Node, name
from generator.problem.model import Variable


def with_steps_written_out(formula: Node, known: Mapping[str, Variable], givens: Collection[str]) -> Node:
    """Inside each operation of calculus, every step that depends on its variable is replaced by its formula."""

    def written_out(operation: Node) -> Node:
        if operation.op not in CALCULUS:
            return operation
        body, variable, *places = operation.args
        own = variable.leaf
        replacements = {name(own): variable}
        for key in _behind(body, known):
            step = known[key]
            if step.formula and key != own and any(name(each) in replacements for each in step.inputs):
                # The node `given` marks a given that must not turn up.
                varying = Node("given", leaf=key) if key in givens else step.formula.substitute(replacements)
                check_size(varying)
                replacements[name(key)] = varying
        body = body.substitute(replacements)
        for node in body.walk():
            if node.op == "given":
                raise FormulaError(
                    Message("problem.given-may-vary", given=node.leaf, variable=own, function=operation.op)
                )
        if operation.op not in ("integrate", "antiderivative") and variable not in body.walk():
            raise FormulaError(Message("problem.no-dependence", function=operation.op, variable=own))
        return Node(operation.op, (body, variable, *places))

    result = formula.rewrite(written_out)
    check_size(result)
    return result


def _behind(body: Node, known: Mapping[str, Variable]) -> list[str]:
    """The names that the body is computed from, however indirectly, in the order of their definitions."""
    found = body.names()
    for key, variable in reversed(list(known.items())):
        if key in found:
            found |= variable.inputs
    return [key for key in known if key in found]
