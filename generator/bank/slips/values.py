"""Formulas that have no value in some draws, or have one that they should not."""

from collections.abc import Iterator

from generator.bank.slips.setting import Setting
from generator.bank.slips.structure import plain_value
from generator.base.messages import Message
from generator.formula.evaluate import Undefined, estimate
from generator.formula.tree import CALCULUS, Node

_OF_LISTS = ("formula.value.list-lengths", "formula.value.no-such-item", "formula.value.not-a-list")
_ANY_POINT = Node("number", leaf=0.7315)


def negative_roots(formula: Node, setting: Setting) -> Iterator[Message]:
    """A cube root that is written as a power has no value for a negative number."""
    for node in formula.walk():
        is_root = node.op == "^" and node.args[0].op == "name" and plain_value(node.args[1]) == 1 / 3
        if is_root and any(isinstance(each, float) and each < 0 for each in setting.values(node.args[0])):
            yield Message("si.negative-root", name=node.args[0].leaf)


def lists_in_calculus(formula: Node, setting: Setting) -> Iterator[Message]:
    """Inside calculus, a list is cut to the length of a shorter one, and its last item stands for a missing one."""
    for call in formula.walk() if setting.problem.has_lists else ():
        if call.op in CALCULUS and not call.args[0].uses(*CALCULUS):
            body = call.args[0].rewrite(lambda node: _ANY_POINT if node.op == "bound" else node)
            if cause := _fault_of_lists(body, setting):
                yield Message("si.list-in-calculus", function=call.op, cause=cause)


def _fault_of_lists(formula: Node, setting: Setting) -> Message | None:
    for draw in setting.draws():
        try:
            if formula.names() <= draw.values.keys():
                estimate(formula, draw.values)
        except Undefined as error:
            if error.message.code in _OF_LISTS:
                return error.message
    return None
