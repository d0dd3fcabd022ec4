"""The instructor's second thoughts, kept in `regrade.yaml`. It is a stored format: keys may be added, never changed."""

from dataclasses import dataclass, field
from pathlib import Path

from generator import record
from generator.base.errors import Place, did_you_mean
from generator.base.fields import Amount, Credit, Scalar, Scalars, Tolerance, Whole
from generator.base.letters import latin
from generator.base.validation import Spec, locate, validate
from generator.base.yamlfile import read_yaml
from generator.people.names import is_same_name
from generator.people.responses import Response
from generator.record import Issued, Part

PartKey = tuple[str, str]
"""The ids of a problem and of its part."""


class OverrideSpec(Spec):
    variant: Whole | None = None
    student: Scalar = ""
    part: Scalar
    credit: Credit | None = None
    answer: Scalar | None = None
    note: Scalar = ""

    def is_for(self, response: Response) -> bool:
        if self.variant not in (None, response.variant.variant):
            return False
        if not self.student:
            return True
        who = response.student
        if who is None:
            return False
        if self.student.casefold() in (who.id.casefold(), who.email.casefold()):
            return True
        return is_same_name(record.Student(name=self.student), who, least=1)


class RegradeSpec(Spec):
    tolerance: dict[str, Tolerance] = {}
    void: Scalars = []
    overrides: list[OverrideSpec] = []


@dataclass(frozen=True)
class Regrade:
    tolerances: dict[PartKey, Amount] = field(default_factory=dict)
    void: frozenset[PartKey] = frozenset()
    overrides: dict[tuple[int, str], OverrideSpec] = field(default_factory=dict)
    """By the row of the response, and the label."""

    def widened(self, problem: str, part: Part) -> Part:
        """A band never shrinks, so nobody loses a mark."""
        if not part.boxes or (amount := self.tolerances.get((problem, part.id))) is None:
            return part
        tolerance = record.Tolerance(amount=amount.size, relative=amount.percent)
        bands = tolerance.bands(complex(*(box.value for box in part.boxes)), len(part.boxes))
        pairs = list(zip(part.boxes, bands, strict=True))
        if all(band.tolerance <= box.tolerance for box, band in pairs):
            return part
        boxes = tuple(
            box.model_copy(update={"tolerance": max(box.tolerance, band.tolerance)}) for box, band in pairs
        )
        return part.model_copy(update={"boxes": boxes, "tolerance": tolerance})


def read_regrade(path: Path, issued: Issued, responses: list[Response]) -> tuple[Regrade, list[str]]:
    """The decisions, and a message for each override that is about nobody in this table."""
    document = read_yaml(path) if path.exists() else None
    if not document or not document.data:
        return Regrade(), []
    if isinstance(document.data, dict):
        for key in [key for key, value in document.data.items() if value == ""]:
            del document.data[key]
    spec, names = validate(document, RegradeSpec), _names(issued)
    tolerances = {
        key: amount
        for name, amount in spec.tolerance.items()
        for key in _parts(name, names, locate(document, "tolerance", name))
    }
    void = frozenset(
        key
        for index, listed in enumerate(spec.void)
        for name in listed.split(",")
        for key in _parts(name.strip(), names, locate(document, "void", index))
    )
    overrides, unused = {}, []
    for index, override in enumerate(spec.overrides):
        place, label = locate(document, "overrides", index), latin(override.part.lower())
        if (override.credit is None) == (override.answer is None):
            raise place.error('give either "credit" or "answer".')
        matches = [response for response in responses if override.is_for(response)]
        if len(matches) > 1 or not (override.student or override.variant):
            raise place.error('say whose mark it is: give "variant", and "student" if several share it.')
        if matches and label not in matches[0].answers:
            raise place.error(
                f'that variant has no part "{override.part}". Its labels are: {", ".join(matches[0].answers)}.'
            )
        if matches:
            overrides[matches[0].row, label] = override
        else:
            unused.append(
                f"{place}: this override matches nobody in the table. Check its variant and student."
            )
    return Regrade(tolerances, void, overrides), unused


def _names(issued: Issued) -> dict[str, set[PartKey]]:
    """A question's number, a label, a problem's id and `problem/part` all name parts."""
    names: dict[str, set[PartKey]] = {}
    for variant in issued.variants:
        for number, question in enumerate(variant.questions, 1):
            for part in question.parts:
                for name in (str(number), part.label, question.problem, f"{question.problem}/{part.id}"):
                    names.setdefault(name, set()).add((question.problem, part.id))
    return names


def _parts(name: str, names: dict[str, set[PartKey]], place: Place) -> set[PartKey]:
    keys = names.get(name) or names.get(latin(name.lower()))
    if not keys:
        raise place.error(f'this exam has no question or part "{name}".{did_you_mean(name, names)}')
    if len(problems := sorted({problem for problem, _ in keys})) > 1:
        raise place.error(
            f'"{name}" is a different problem in different variants. Name one: {", ".join(problems)}.'
        )
    return keys
