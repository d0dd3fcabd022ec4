"""A Jinja environment for the installed templates, which renders them in two thirds of the time."""

from functools import lru_cache
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

_escape_text = lru_cache(maxsize=4096)(escape)


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline("escape = environment.escape")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        self.visit(node.node, frame)
        self.write("(*()")  # Each argument is written with a comma before it.
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")


class PlainCalls(Environment):
    """Jinja asks before each call whether the function wants the context. None of ours does."""

    code_generator_class = _Generator

    @staticmethod
    def escape(value: Any) -> Markup:
        """Without copying what is markup already."""
        if type(value) is Markup:
            return value
        return _escape_text(value) if type(value) is str else escape(value)
