"""Limits on work. They count steps and not seconds, so a slow computer gives up exactly where a quick one does.

Counting needs no signal and no second process, so it works on Windows and on any thread.
"""

import inspect
import sys
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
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
    """Stops sympy. It is not an `Exception`, which sympy would catch and go on."""


def cost(formula: Node) -> int:
    """Roughly the time that one value of the formula takes, in additions."""

    def of(node: Node) -> int:
        inside = sum(map(of, node.args))
        if node.op in CALCULUS:
            return inside * (3 if node.op == "diff" else _SAMPLES)
        return inside + _price(node)

    return of(expand(formula))


def own_cost(formula: Node) -> int:
    """As `cost`, but without the samples of inner operations, which are counted when they run."""
    return sum(map(_price, formula.walk()))


def _price(node: Node) -> int:
    if node.op in CALCULUS:
        return 100
    return FUNCTIONS[node.op].cost if node.op in FUNCTIONS else 1


def within_calls(job: Callable[[], Result], limit: int | None = None) -> Result | None:
    """The result of a job for sympy, or None if it calls more functions than the limit allows.

    sympy has no limit of its own and can run for hours on a short formula, so no test of the input is enough.
    A clock would stop a slow computer earlier. So a profiling hook counts the calls, and stops sympy as Ctrl-C
    would. Debuggers and coverage use the tracing hook, which is left alone. The job has its own thread, because
    the hook, sympy's switches and the depth of recursion all belong to a thread, and so end with it.
    """
    import mpmath  # type: ignore[import-untyped]

    left = limit or MAX_CALLS

    def count(frame: FrameType, event: str, _argument: Any) -> None:
        nonlocal left
        if event == "call":
            left -= 1
            if left < 0 and _may_stop_in(frame):
                raise _OutOfCalls

    # `workprec` puts back the shared precision, which sympy may have been changing when it was stopped.
    with (
        mpmath.workprec(mpmath.mp.prec),
        ThreadPoolExecutor(1, initializer=lambda: sys.setprofile(count)) as thread,
    ):
        try:
            return thread.submit(job).result()
        except _OutOfCalls:
            return None


def _may_stop_in(frame: FrameType) -> bool:
    """Whether an exception is safe here: not in a finaliser or a generator, which may ignore it, nor in an import."""
    if not frame.f_globals.get("__name__", "").startswith(("sympy", "mpmath")):
        return False
    if frame.f_code.co_flags & inspect.CO_GENERATOR or frame.f_code.co_name == "__del__":
        return False
    return all(caller.f_code.co_name != "<module>" for caller, _ in traceback.walk_stack(frame))


class WorkBudget:
    """The numerical work that an operation of calculus may still do."""

    def __init__(self) -> None:
        self.left = MAX_ADDITIONS

    def spend(self, additions: int) -> None:
        self.left -= additions
        if self.left < 0:
            raise TooCostly(Message("formula.value.too-costly"))


_BUDGET: ContextVar[WorkBudget | None] = ContextVar("budget", default=None)


@contextmanager
def shared_budget() -> Iterator[WorkBudget]:
    """The budget of the enclosing operation, or a new one."""
    current = _BUDGET.get() or WorkBudget()
    token = _BUDGET.set(current)
    try:
        yield current
    finally:
        _BUDGET.reset(token)
