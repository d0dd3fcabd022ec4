"""Changes which problems an exam asks, their order and their points."""

from collections.abc import Sequence
from typing import Any

from generator.bank.exam import Exam
from generator.base.fields import as_number
from generator.base.messages import Message, QuizError
from generator.base.yaml_editing import ListItem, YamlText
from generator.base.yaml_writer import number_text
from generator.problem.model import Problem
from generator.record import Slot
from generator.workflow.course.banks import ListedBank, bank_at, is_written_in, list_banks, problem_title
from generator.workflow.course.exam_file import ExamFile

MAX_POINTS = 1000


def points_of(problem: Problem) -> float:
    return round(sum(part.points for part in problem.parts), 9)


def add_problems(file: ExamFile, bank: ListedBank, ids: Sequence[str], as_pool: bool) -> None:
    """Add each problem, or one pool of them all, at the end."""
    problems = [problem for problem in bank.bank.problems if problem.id in ids]
    if len(problems) < (2 if as_pool else 1):
        raise QuizError(Message("course.tick-two") if as_pool else Message("course.tick-one"))
    language = file.yaml.data.get("language", "")
    for problem in problems:
        if language and not is_written_in(problem, language):
            raise QuizError(Message("course.other-language", title=problem_title(problem, language)))
    if as_pool:
        # Every variant must be out of the same total.
        points = set(map(points_of, problems))
        pool = {"pick": "1", "from": [problem.id for problem in problems]}
        new: list[Any] = [pool | {"points": f"{max(points):g}"} if len(points) > 1 else pool]
    else:
        asked = [slot.problems[0] for slot in file.slots if len(slot.problems) == 1]
        new = [problem.id for problem in problems if not _is_same(problem, asked)]
    changed = file.yaml.with_items("questions", [*_items(file), *map(ListItem, new)])
    if not any(_is_same(problems[0], bank_at(file.bank_path(name)).problems) for name in file.bank_names):
        changed = changed.with_value("banks", [*file.bank_names, bank.named_from(file.path.parent)])
    _refuse_shared_ids(
        file.checked(changed), [*problems, *(file.exam.problems if file.exam else ())], language
    )
    file.save(changed)


def remove_question(file: ExamFile, index: int) -> None:
    items = _items(file)
    del items[index]
    gone = set(file.slots[index].problems)
    kept = {problem for slot in file.slots if slot is not file.slots[index] for problem in slot.problems}
    banks = []
    # A bank's conventions and formulas are printed, so it goes with the last of its problems.
    for name in file.bank_names:
        problems = bank_at(file.bank_path(name)).problems
        if gone.isdisjoint(problems) or not kept.isdisjoint(problems):
            banks.append(name)
    file.save(file.yaml.with_items("questions", items).with_value("banks", banks))


def move_question(file: ExamFile, index: int, step: int) -> None:
    items = _items(file)
    items.insert(max(0, index + step), items.pop(index))
    file.save(file.yaml.with_items("questions", items))


def set_points(file: ExamFile, index: int, typed: str) -> None:
    """With nothing typed, the problem has its own points again."""
    points = as_number(typed.strip())
    if typed.strip() and not (points and 0 < points <= MAX_POINTS):
        raise QuizError(Message("course.wrong-points", most=MAX_POINTS))
    _set_key(file, index, "points", number_text(points) if points else None)


def set_pick(file: ExamFile, index: int, typed: str) -> None:
    """Set how many problems of a pool each student gets."""
    size = len(file.slots[index].problems)
    if typed.strip() not in map(str, range(1, size + 1)):
        raise QuizError(Message("course.wrong-count", most=size))
    _set_key(file, index, "pick", typed.strip())


def restore_questions(file: ExamFile, issued: Sequence[Slot]) -> None:
    """Ask again what the record says that the exam asked."""
    entries = []
    for slot in issued:
        entry: dict[str, Any] = {"pick": str(slot.count), "from": list(slot.problems)}
        if len(slot.problems) == 1:
            entry = {"id": slot.problems[0]}
        entries.append(_shortest(entry | {"points": f"{slot.points:.12g}" if slot.points else None}))
    now = {
        tuple(problem.id for problem in slot.problems): item
        for slot, item in zip(file.slots, _items(file), strict=True)
    }
    items = [
        now.pop(slot.problems) if slot.problems in now and slot.count == 1 else ListItem(entry)
        for slot, entry in zip(issued, entries, strict=True)
    ]
    wanted = {name for slot in issued for name in slot.problems}
    file.save(_with_banks_for(file, wanted).with_items("questions", items))


def _with_banks_for(file: ExamFile, ids: set[str]) -> YamlText:
    names = file.bank_names
    missing = ids - {problem.id for name in names for problem in bank_at(file.bank_path(name)).problems}
    for listed in list_banks(file.files.root).values():
        if missing and not listed.fault and (found := missing & {each.id for each in listed.bank.problems}):
            names.append(listed.named_from(file.path.parent))
            missing -= found
    return file.yaml.with_value("banks", names)


def _items(file: ExamFile) -> list[ListItem]:
    """The file's questions. An exam that lists none asks every problem, so they are listed now."""
    if "questions" not in file.yaml.data:
        return [ListItem(slot.problems[0].id) for slot in file.slots]
    return [ListItem(value, index) for index, value in enumerate(file.yaml.data["questions"])]


def _set_key(file: ExamFile, index: int, key: str, value: str | None) -> None:
    items = _items(file)
    old = items[index].value
    entry = {"id": old} if isinstance(old, str) else dict(old)
    items[index] = items[index]._replace(value=_shortest(entry | {key: value}))
    file.save(file.yaml.with_items("questions", items))


def _shortest(entry: dict[str, Any]) -> Any:
    entry = {key: value for key, value in entry.items() if value is not None}
    return entry["id"] if entry.keys() == {"id"} else entry


def _is_same(problem: Problem, others: Sequence[Problem]) -> bool:
    """Whether the problem is among the others. One file may have been read twice, alone and with its folder."""
    return any(other.id == problem.id and other.place.file == problem.place.file for other in others)


def _refuse_shared_ids(exam: Exam | None, wanted: Sequence[Problem], language: str) -> None:
    """A user's problem hides a bundled one of the same id, so the exam would ask another than was picked."""
    for problem in wanted:
        if exam and not _is_same(problem, exam.problems):
            raise QuizError(Message("course.shared-id", title=problem_title(problem, language)))
