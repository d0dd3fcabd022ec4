"""Shows how each problem went, and widens its tolerance or voids it in `regrade.yaml`."""

import statistics
from collections.abc import Collection
from dataclasses import dataclass, field

from generator.base.fields import Amount, as_number
from generator.base.files import read_text
from generator.base.messages import Message, QuizError
from generator.base.yaml_editing import YamlText
from generator.base.yaml_writer import number_text
from generator.base.yamlfile import MAX_BYTES
from generator.grading.regrade import REGRADE, PartKey, Regrade, read_regrade
from generator.record import Part
from generator.typeset.answers import tolerance_text
from generator.workflow.course.layout import ExamFiles
from generator.workflow.grade.job import regrade_starter
from generator.workflow.review.session import State


@dataclass
class PartResult:
    """One part of a problem, over all the papers that had it."""

    key: PartKey
    title: str
    issued: Part
    """As it was issued in one of the variants."""
    tolerance: str
    """As the sheets state it."""
    labels: set[str] = field(default_factory=set)
    credits: list[float] = field(default_factory=list)
    """Of the answers that are settled."""
    is_void: bool = False
    widened_to: Amount | None = None

    @property
    def name(self) -> str:
        return "/".join(self.key)

    @property
    def label(self) -> str:
        """Empty if it differs between the variants."""
        return next(iter(self.labels)) if len(self.labels) == 1 else ""

    @property
    def letter(self) -> str:
        """Its letter within the problem, if that has several parts."""
        return self.issued.label.lstrip("0123456789")

    @property
    def mean_credit(self) -> float | None:
        return statistics.fmean(self.credits) if self.credits else None

    @property
    def can_be_widened(self) -> bool:
        return bool(self.issued.boxes) and not self.issued.boxes[0].whole


def part_results(files: ExamFiles, state: State) -> list[PartResult]:
    results: dict[PartKey, PartResult] = {}
    for variant in state.issued.variants:
        for question in variant.questions:
            for part in question.parts:
                key = question.problem, part.id
                if key not in results:
                    tolerance = tolerance_text(part, state.theme.language)
                    results[key] = PartResult(key, question.title or question.problem, part, tolerance)
                results[key].labels.add(part.label)
    for each in state.counted:
        for marked in () if each.paper.is_empty else each.paper.parts.values():
            key = marked.question.problem, marked.part.id
            if key in results and marked.mark.verdict != "pending":
                results[key].credits.append(marked.mark.credit)
    regrade = _regrade(files, state)
    for key, result in results.items():
        result.is_void, result.widened_to = key in regrade.void, regrade.tolerances.get(key)
    return list(results.values())


def set_void(files: ExamFiles, state: State, part: PartResult, is_void: bool) -> None:
    void = _regrade(files, state).void
    keys = void | {part.key} if is_void else void - {part.key}
    _save(files, state, "void", ["/".join(key) for key in sorted(keys)])


def set_tolerance(files: ExamFiles, state: State, part: PartResult, typed: str) -> None:
    """Widen a part's tolerance to a percentage. With nothing typed, it is as issued again."""
    amounts = _regrade(files, state).tolerances
    tolerances = {"/".join(key): _as_typed(amount) for key, amount in amounts.items() if key != part.key}
    if typed := typed.strip().removesuffix("%").strip():
        percent, own = as_number(typed), part.issued.tolerance
        least = round(100 * own.amount, 9) if own and own.relative else 0.0
        if percent is None or not least < percent < 100:
            raise QuizError(Message("course.wrong-tolerance", least=least))
        tolerances[part.name] = f"{number_text(percent)}%"
    _save(files, state, "tolerance", tolerances)


def _as_typed(amount: Amount) -> str:
    return f"{100 * amount.size:.12g}%" if amount.percent else f"{amount.size:.12g}"


def _regrade(files: ExamFiles, state: State) -> Regrade:
    settled = [each.script.response for each in state.examined if not each.script.is_disputed]
    return read_regrade(files.instructor / REGRADE, state.issued, settled)[0]


def _save(files: ExamFiles, state: State, key: str, value: Collection[str]) -> None:
    path = files.instructor / REGRADE
    text = read_text(path if path.exists() else regrade_starter(state.issued), MAX_BYTES)
    YamlText(text, str(path)).with_value(key, value or None).save(path)
