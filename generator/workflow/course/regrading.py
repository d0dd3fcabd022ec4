"""Shows how each problem went, and widens its tolerance, voids it or credits it to all in `regrade.yaml`."""

import contextlib
import statistics
from collections.abc import Collection, Mapping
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
    counting: str = ""
    """The key of `regrade.yaml` that lists it: "void" or "full_credit". Empty if it counts as it was marked."""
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
        result.widened_to = regrade.tolerances.get(key)
        result.counting = next((name for name, keys in _lists(regrade).items() if key in keys), "")
    return list(results.values())


def set_counting(files: ExamFiles, state: State, part: PartResult, counting: str) -> None:
    """Put the part on one of the two lists, or on neither."""
    changes = {}
    for name, keys in _lists(_regrade(files, state)).items():
        new = keys | {part.key} if name == counting else keys - {part.key}
        if new != keys:
            changes[name] = ["/".join(key) for key in sorted(new)]
    _save(files, state, changes)


def has_discounted_parts(files: ExamFiles) -> bool:
    """Whether any part is void, or credited to everybody."""
    path = files.instructor / REGRADE
    with contextlib.suppress(QuizError):
        return any(map(YamlText(read_text(path, MAX_BYTES), str(path)).data.get, _lists(Regrade())))
    return False


def _lists(regrade: Regrade) -> dict[str, frozenset[PartKey]]:
    return {"void": regrade.void, "full_credit": regrade.full_credit}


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
    _save(files, state, {"tolerance": tolerances})


def _as_typed(amount: Amount) -> str:
    return f"{100 * amount.size:.12g}%" if amount.percent else f"{amount.size:.12g}"


def _regrade(files: ExamFiles, state: State) -> Regrade:
    settled = [each.script.response for each in state.examined if not each.script.is_disputed]
    return read_regrade(files.instructor / REGRADE, state.issued, settled)[0]


def _save(files: ExamFiles, state: State, changes: Mapping[str, Collection[str]]) -> None:
    path = files.instructor / REGRADE
    text = YamlText(read_text(path if path.exists() else regrade_starter(state.issued), MAX_BYTES), str(path))
    for key, value in changes.items():
        text = text.with_value(key, value or None)
    text.save(path)
