"""Reads the changes to the marking in `regrade.yaml`. It is a stored format: keys may be added, never changed."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from generator import record
from generator.base.fields import Amount, Credit, Scalar, Scalars, Tolerance, Whole, as_number
from generator.base.letters import latin
from generator.base.messages import Message, Place, listed
from generator.base.numbers import concise
from generator.base.suggestions import did_you_mean
from generator.base.validation import Spec, locate, validate
from generator.base.yamlfile import read_yaml
from generator.grading.decisions import AnswerDecision
from generator.people.identity.directory import Directory
from generator.people.responses.rows import Response
from generator.record import Issued, Part, Question

REGRADE = "regrade.yaml"

PartKey = tuple[str, str]
"""The ids of a problem and of its part."""


class OverrideSpec(Spec):
    variant: Whole | None = None
    student: Scalar = ""
    part: Scalar
    credit: Credit | None = None
    points: Scalar | None = None
    answer: Scalar | None = None
    note: Scalar = ""


class RegradeSpec(Spec):
    tolerance: dict[str, Tolerance] = {}
    void: Scalars = []
    full_credit: Scalars = []
    overrides: list[OverrideSpec] = []


@dataclass(frozen=True)
class Regrade:
    tolerances: dict[PartKey, Amount] = field(default_factory=dict)
    void: frozenset[PartKey] = frozenset()
    overrides: dict[Hashable, dict[str, OverrideSpec]] = field(default_factory=dict)
    """By the key of the response, then by label. Points have been turned into credit."""
    full_credit: frozenset[PartKey] = frozenset()
    """The parts whose points go to everybody who has handed in work."""

    def is_void(self, problem: str, part: Part) -> bool:
        return (problem, part.id) in self.void

    def answers_for(self, response: Response) -> dict[str, str]:
        """The answers that stand in for the student's own, by label."""
        overrides = self.overrides.get(response.key, {})
        return {label: each.answer for label, each in overrides.items() if each.answer is not None}

    def decisions_for(
        self, response: Response, reviewed: Mapping[str, AnswerDecision]
    ) -> dict[str, AnswerDecision]:
        """The overrides by label. One that only gives credit keeps what the review page says that the answer is."""
        decisions = {}
        for label, override in self.overrides.get(response.key, {}).items():
            text = reviewed[label].text if label in reviewed else response.answers[label]
            if override.answer is not None:
                text = override.answer
            decisions[label] = AnswerDecision(text=text, credit=override.credit, note=override.note)
        return decisions

    def widened_question(self, question: Question) -> Question:
        parts = tuple(self.widened(question.problem, part) for part in question.parts)
        return question.model_copy(update={"parts": parts})

    def widened(self, problem: str, part: Part) -> Part:
        """The part with its new tolerance. A band never shrinks, so nobody loses a mark."""
        if not part.boxes or (amount := self.tolerances.get((problem, part.id))) is None:
            return part
        tolerance = record.Tolerance(amount=amount.size, relative=amount.percent)
        bands = tolerance.bands(
            complex(*(box.value for box in part.boxes)), len(part.boxes), part.boxes[0].period
        )
        pairs = list(zip(part.boxes, bands, strict=True))
        if all(band.tolerance <= box.tolerance for box, band in pairs):
            return part
        boxes = tuple(
            box.model_copy(update={"tolerance": max(box.tolerance, band.tolerance)}) for box, band in pairs
        )
        return part.model_copy(update={"boxes": boxes, "tolerance": tolerance})


def read_regrade(path: Path, issued: Issued, responses: list[Response]) -> tuple[Regrade, list[Message]]:
    """The decisions, and a warning about each that changes nothing."""
    document = read_yaml(path) if path.exists() else None
    if not document or not document.data:
        return Regrade(), []
    if isinstance(document.data, dict):
        for key in [key for key, value in document.data.items() if value == ""]:
            del document.data[key]
    spec, names = validate(document, RegradeSpec), _names(issued, responses)

    def listed_under(title: str, entries: Sequence[str]) -> frozenset[PartKey]:
        return frozenset(
            key
            for index, entry in enumerate(entries)
            for name in entry.split(",")
            for key in _parts(name.strip(), names, locate(document, title, index))
        )

    tolerances: dict[PartKey, Amount] = {}
    unused = []
    for name, amount in spec.tolerance.items():
        place = locate(document, "tolerance", name)
        keys = _parts(name, names, place)
        tolerances |= dict.fromkeys(keys, amount)
        if not _has_a_number(keys, issued):
            unused.append(Message("regrade.no-number", name=name).at(place))
    void, full_credit = listed_under("void", spec.void), listed_under("full_credit", spec.full_credit)
    overrides: dict[Hashable, dict[str, OverrideSpec]] = {}
    for index, override in enumerate(spec.overrides):
        place = locate(document, "overrides", index)
        given = [each for each in (override.credit, override.points, override.answer) if each is not None]
        if len(given) != 1:
            raise place.error(Message("regrade.one-of-three"))
        matches = _responses_meant(override, responses, issued)
        if len(matches) > 1 and override.student and _are_attempts_of_one(matches):
            raise place.error(Message("attempts.override-of-several", name=matches[0].who))
        if len(matches) > 1 or not (override.student or override.variant):
            raise place.error(Message("regrade.whose"))
        if not matches:
            unused.append(Message("regrade.nobody").at(place))
            continue
        [response] = matches
        part = _overridden_part(override, response, place)
        credit = override.credit if override.points is None else share_of_points(override.points, part)
        if override.points is not None and credit is None:
            raise place.error(Message("regrade.points", most=part.points))
        overrides.setdefault(response.key, {})[part.label] = override.model_copy(update={"credit": credit})
    return Regrade(tolerances, void, overrides, full_credit), unused


def _has_a_number(keys: set[PartKey], issued: Issued) -> bool:
    questions = (question for variant in issued.variants for question in variant.questions)
    return any(part.boxes and (each.problem, part.id) in keys for each in questions for part in each.parts)


def _responses_meant(override: OverrideSpec, responses: list[Response], issued: Issued) -> list[Response]:
    responses = [each for each in responses if override.variant in (None, each.variant.variant)]
    if not override.student:
        return responses
    # Absent students are searched too, so that an override for one of them passes to nobody else.
    roster = [each.student for each in issued.variants if override.variant in (None, each.variant)]
    meant = Directory([*(each.student for each in responses), *roster]).meant_by(override.student)
    return [each for number, each in enumerate(responses, 1) if number in meant]


def _are_attempts_of_one(responses: list[Response]) -> bool:
    accounts = {each.attempt and each.attempt.account for each in responses}
    return len(accounts) == 1 and None not in accounts


def _overridden_part(override: OverrideSpec, response: Response, place: Place) -> Part:
    parts = {part.label: part for part in response.variant.parts}
    label = latin(override.part.lower())
    if label not in parts:
        raise place.error(Message("regrade.no-label", label=override.part, labels=listed(parts)))
    return parts[label]


def share_of_points(points: str, part: Part) -> float | None:
    """The credit that so many points are; None if they are not a number that the part can earn.

    The part's points as they are printed, to three figures, are full credit.
    """
    number = as_number(points)
    if number is None:
        return None
    if float(number) in (part.points, float(concise(part.points, 3))):
        return 1.0
    return float(number) / part.points if 0 <= number < part.points else None


def _names(issued: Issued, responses: list[Response]) -> dict[str, set[PartKey]]:
    """The parts that each name stands for: a question's number, a label, a problem's id or `problem/part`."""
    names: dict[str, set[PartKey]] = {}
    mixed = [response.variant for response in responses if response.attempt]
    # Where all the work comes from Moodle, a number means what it means in Moodle's reports.
    are_all_mixed = bool(mixed) and len(mixed) == len(responses)
    for paper in (*issued.variants, *mixed):
        for question in paper.questions:
            for part in question.parts:
                # A question that only Moodle has belongs to no problem.
                for name in filter(None, (question.problem, f"{question.problem}/{part.id}")):
                    names.setdefault(name, set()).add((question.problem, part.id))
    for paper in mixed if are_all_mixed else (*issued.variants, *mixed):
        for number, question in enumerate(paper.questions, 1):
            for part in question.parts:
                for name in (str(number), part.label):
                    names.setdefault(name, set()).add((question.problem, part.id))
    return names


def _parts(name: str, names: dict[str, set[PartKey]], place: Place) -> set[PartKey]:
    keys = names.get(name) or names.get(latin(name.lower()))
    if not keys:
        raise place.error(Message("regrade.no-part", name=name, hint=did_you_mean(name, names)))
    if len(problems := sorted({problem for problem, _ in keys if problem})) > 1:
        raise place.error(Message("regrade.several-problems", name=name, problems=listed(problems)))
    return keys
