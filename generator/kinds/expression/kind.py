"""The kind `expression`: how it is read, drawn and marked."""

from typing import Any

from generator import record
from generator.base.language import Language
from generator.kinds.expression.drawn import DrawnExpression
from generator.kinds.expression.marking import Marker
from generator.kinds.expression.question import question_of
from generator.kinds.expression.spec import ExpressionSpec, read_expression
from generator.kinds.kind import Asked, Kind, Scope
from generator.kinds.marks import Mark, Marking
from generator.problem.reader import Reader


class Expression(Kind[ExpressionSpec]):
    name = "expression"
    keys = ExpressionSpec
    drawn = DrawnExpression

    def read(self, spec: ExpressionSpec, scope: Scope, reader: Reader) -> Asked:
        return read_expression(spec, scope, reader)

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return Marker(part, marking).mark(typed)

    def page_data(self, part: record.Part, statement: str, language: Language) -> Any:
        return question_of(part, statement, language).to_data()
