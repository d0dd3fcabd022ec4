"""Limits on work. They count steps and not seconds, so a slow computer gives up exactly where a quick one does.

Counting needs no signal and no second process, so it works on Windows and on any thread.
"""

import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType
from typing import Any, TypeVar

from generator.base.messages import Message
from generator.formula.errors import TooCostly
from generator.formula.functions import FUNCTIONS
from generator.formula.parser import expand
from generator.formula.tree import CALCULUS, Node

MAX_CALLS = 4_000_000
"""Of Python functions, in one job of sympy's: a few seconds."""
MAX_ADDITIONS = 10_000_000
"""The additions' worth of numerical work in one operation of calculus, with those inside it."""

_SAMPLES = 300
"""About how often a numerical method evaluates its formula."""

Result = TypeVar("Result")


class _OutOfCalls(BaseException):
    """Not an `Exception`, which sympy would catch and go on."""


def cost(formula: Node) -> int:
    """Roughly the time that one value of the formula takes, in additions."""

    def of(node: Node) -> int:
        inside = sum(map(of, node.args))
        if node.op in CALCULUS:
            return inside * (3 if node.op == "diff" else _SAMPLES)
        return inside + _price(node)

    return of(expand(formula))


def own_cost(formula: Node) -> int:
    """As `cost`, but without the samples of inner operations, which pay for themselves."""
    return sum(map(_price, formula.walk()))


def _price(node: Node) -> int:
    if node.op in CALCULUS:
        return 100
    return FUNCTIONS[node.op].cost if node.op in FUNCTIONS else 1


def within_calls(job: Callable[[], Result], limit: int | None = None) -> Result | None:
    """The job's result, or None if it calls more functions than the limit allows."""
    left = limit or MAX_CALLS

    def count(frame: FrameType, event: str, argument: Any) -> None:
        nonlocal left
        left -= 1
        if left < 0 and _may_stop_in(frame):
            raise _OutOfCalls

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        return job()
    except _OutOfCalls:
        return None
    finally:
        sys.settrace(previous)


def _may_stop_in(frame: FrameType) -> bool:
    """Python ignores an exception in a finaliser or a closing generator, and an import must not be left half done."""
    if not frame.f_globals.get("__name__", "").startswith(("sympy", "mpmath")):
        return False
    if frame.f_code.co_flags & inspect.CO_GENERATOR or frame.f_code.co_name == "__del__":
        return False
    caller = frame.f_back
    while caller and caller.f_code is not within_calls.__code__:
        if caller.f_code.co_name == "<module>":
            return False
        caller = caller.f_back
    return True


class Allowance:
    def __init__(self) -> None:
        self.left = MAX_ADDITIONS

    def spend(self, additions: int) -> None:
        self.left -= additions
        if self.left < 0:
            raise TooCostly(Message("formula.value.too-costly"))


_ALLOWANCE: ContextVar[Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def allowance() -> Iterator[Allowance]:
    """That of the enclosing operation, or a new one."""
    current = _ALLOWANCE.get() or Allowance()
    token = _ALLOWANCE.set(current)
    try:
        yield current
    finally:
        _ALLOWANCE.reset(token)
