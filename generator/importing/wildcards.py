"""The wildcards of calculated questions as a problem's givens, and each `{=formula}` in a text as a step."""

import html
import keyword
import math
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from generator.base.messages import Message
from generator.base.numbers import concise
from generator.formula.errors import FormulaError
from generator.formula.evaluate import Undefined, estimate
from generator.formula.functions import FUNCTIONS
from generator.formula.parser import parse
from generator.importing.names import unused
from generator.importing.php_formula import translate
from generator.importing.questions import Answer, Dataset, Question, Unusable

MAX_ROWS = 1000

_SLOT = re.compile(r"\{=(?P<formula>(?:[^{}]|\{[^{}]*\})++)\}|\{(?P<name>[A-Za-z][\w -]*)\}")


class Wildcards:
    """Those of the questions that make one problem. A question of another type has none."""

    def __init__(self, questions: Sequence[Question], notes: list[Message]) -> None:
        self.notes = notes
        self.datasets = {each.name: each for question in questions for each in question.datasets}
        self.names: dict[str, str] = {}
        """The bank's name for each wildcard."""
        for name in self.datasets:
            self.names[name] = unused(_as_name(name), self.names.values(), "_")
        self.steps: dict[str, dict[str, Any]] = {}
        self.answer_ids: dict[str, str] = {}
        """The part whose key each formula is."""
        self.rows = self._rows()

    def _rows(self) -> list[dict[str, Decimal]]:
        """As in Moodle, a row has the item of one number from every dataset, and the shortest sets their count."""
        columns = [dataset.items for dataset in self.datasets.values()]
        rows = [dict(zip(self.names.values(), row, strict=True)) for row in zip(*columns, strict=False)]
        if len(rows) > MAX_ROWS:
            self.notes.append(Message("importing.many-rows", limit=MAX_ROWS))
        return rows[:MAX_ROWS] if self.datasets else [{}]

    def new_name(self, wanted: str) -> str:
        return unused(wanted, [*self.names.values(), *self.steps], "_")

    def givens(self) -> dict[str, Any]:
        if not self.rows:
            self.notes.append(Message("importing.no-rows"))
            return {self.names[name]: _range(dataset) for name, dataset in self.datasets.items()}
        if len(self.rows) == 1:
            return dict(self.rows[0])
        if len(self.names) == 1:
            [name] = self.names.values()
            return {name: {"choose": [row[name] for row in self.rows]}}
        return {self.new_name("data"): {"rows": self.rows}}

    def formula(self, source: str) -> str:
        return translate(source, self.names, self.values)

    def values(self, formula: str) -> list[float | None]:
        """The value of a formula of the bank in each row; None where it has none."""
        try:
            tree = parse(formula, list(self.names.values()))
        except FormulaError as error:
            raise Unusable(Message("importing.refused", cause=error.message)) from error

        def value(row: dict[str, Decimal]) -> float | None:
            try:
                result = estimate(tree, {name: float(number) for name, number in row.items()})
            except Undefined:
                return None
            return float(result) if isinstance(result, float | int) else None

        return [value(row) for row in self.rows]

    def filled(self, text: str, keep: Callable[[str], str], answer: Answer | None, is_on_sheet: bool) -> str:
        """The text with `keep("{{ name }}")` for each wildcard and formula. `answer` says how those are rounded."""

        def slot(match: re.Match[str]) -> str:
            if match["formula"]:
                source = html.unescape(match["formula"])
                return keep(self._computed(self.formula(source), answer, is_on_sheet))
            return keep(f"{{{{ {self.names[match['name']]} }}}}") if match["name"] in self.names else match[0]

        return _SLOT.sub(slot, text) if self.datasets else text

    def _computed(self, formula: str, answer: Answer | None, is_on_sheet: bool) -> str:
        if formula in self.answer_ids and not is_on_sheet:
            return f"{{{{ {self.answer_ids[formula]} | number }}}}"
        values = [value for value in self.values(formula) if value is not None]
        step: dict[str, Any]
        step = _rounded(formula, values, answer) if answer and is_on_sheet else {"formula": formula}
        is_cut = any(not math.isclose(concise(value, 6), value, rel_tol=1e-12) for value in values)
        if is_on_sheet and not answer and is_cut:
            self.notes.append(Message("importing.four-figures", formula=formula))
        step["show"] = False
        new_name = self.new_name(f"value{len(self.steps) + 1}")
        name = next((name for name, each in self.steps.items() if each == step), new_name)
        self.steps[name] = step
        return f"{{{{ {name} }}}}"


def _as_name(wildcard: str) -> str:
    name = re.sub(r"[^A-Za-z0-9]+", "_", wildcard.strip()).lstrip("0123456789") or "x"
    if name == "lambda":
        return "lam"
    # "text" and "value" have a meaning of their own in a row.
    is_taken = keyword.iskeyword(name) or name in FUNCTIONS or name in ("pi", "quantity", "text", "value")
    return f"{name}_" if is_taken else name


def _range(dataset: Dataset) -> dict[str, Decimal]:
    if dataset.least is None or dataset.most is None:
        raise Unusable(Message("importing.no-dataset", name=f"{{{dataset.name}}}"))
    return {"from": dataset.least, "to": dataset.most, "step": Decimal(1).scaleb(-dataset.decimals)}


def _rounded(formula: str, values: list[float], answer: Answer) -> dict[str, Any]:
    """A step that is rounded as Moodle shows the values in that answer."""
    if not answer.digits_are_figures:
        return {"formula": formula, "round": Decimal(1).scaleb(-answer.digits)}
    powers = {concise(value, 12).adjusted() for value in values if value}
    extra_figures = max(answer.digits, 1) - 1
    if len(powers) == 1:
        return {"formula": formula, "round": Decimal(1).scaleb(powers.pop() - extra_figures)}
    rounded = f"round({formula}, {extra_figures} - floor(log10(abs({formula}))))"
    return {"formula": f"0 if ({formula}) == 0 else {rounded}" if 0 in values else rounded}
