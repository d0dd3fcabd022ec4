"""Which template each address shows, and with what."""

from typing import Any, NamedTuple

from generator.grading.papers import is_open
from generator.web.review.forms import Fields
from generator.web.review.queues import Task, cards, page_queue
from generator.workflow.review.page_checks import scores_by_variant
from generator.workflow.review.session import State
from generator.workflow.review.submissions import SortedPage

_CROPS_AT_A_GLANCE = 12
"""So many crops fit a laptop's screen at a size that can be read."""


class Screen(NamedTuple):
    template: str
    context: dict[str, Any]

    @property
    def subjects(self) -> set[str]:
        """The keys of the answers and the ids of the pages that it shows."""
        keys = {task.answer.key for task in self.context.get("tasks", ())}
        return keys | {each.page.id for each in self.context.get("copies", ())}


def screen_for(name: str, fields: Fields, state: State) -> Screen | None:
    """The screen of this name. None if there is no such screen, or what it was to show has gone."""
    if name in ("confirm", "typed", "open"):
        return _queue_of_cards(name, fields, state)
    screens = {
        "marks": _marks,
        "glance": _glance,
        "pages": _queue_of_pages,
        "page": _page,
        "sheet": _sheet,
        "paper": _paper,
        "answer": _answer,
    }
    return screens[name](fields, state) if name in screens else None


def _position(fields: Fields, names: list[list[str]], field: str) -> int:
    """The position of the item that `field` names, or else `at`. Past the end, the skipped ones come again."""
    for index, own in enumerate(names):
        if fields.get(field) in own:
            return index
    at = fields.get("at")
    return int(at) if at.isdecimal() and len(at) < 9 and int(at) < len(names) else 0


def _queue_of_cards(name: str, fields: Fields, state: State) -> Screen:
    queue = cards(state, name)
    if not queue:
        return Screen("done", {})
    at = _position(fields, [[task.answer.key for task in card] for card in queue], "key")
    firsts: dict[object, tuple[int, Task]] = {}
    for index, card in enumerate(queue):
        firsts.setdefault(card[0].asked, (index, card[0]))
    context = {"tasks": queue[at], "at": at, "total": len(queue), "questions": list(firsts.values())}
    return Screen("open" if name == "open" else "card", context)


def _marks(_fields: Fields, state: State) -> Screen:
    verdicts = {marked.mark.verdict for each in state.examined for marked in each.paper.parts.values()}
    return Screen("marks", {"verdicts": sorted(verdicts)})


def _glance(fields: Fields, state: State) -> Screen:
    """A screen of crops. One that comes back with an error holds the same answers, as they were corrected."""
    waiting = [task for card in cards(state, "glance") for task in card]
    if not waiting:
        return Screen("done", {})
    entered = dict(zip(fields.all("key"), fields.all("text"), strict=False))
    tasks = [task for task in waiting if task.answer.key in entered] or waiting[:_CROPS_AT_A_GLANCE]
    return Screen("glance", {"tasks": tasks, "total": len(waiting), "corrected": entered})


def _queue_of_pages(fields: Fields, state: State) -> Screen:
    queue = page_queue(state)
    if not queue:
        return Screen("pages", {})
    names = [[each.page.id, *(rival.id for rival in each.rivals if each.need == "choose")] for each in queue]
    at = _position(fields, names, "id")
    by_id = {each.page.id: each for each in state.pages}
    copies = [by_id[page_id] for page_id in names[at]]
    item = queue[at]
    context = {"item": item, "copies": copies, "at": at, "total": len(queue)}
    if item.need in ("poor", "empty", "ink"):
        return Screen("sheet", context | _whole_sheet(item, state))
    if item.need == "variant":
        examined = state.by_page[item.page.id]
        settled = {label: marked.typed for label, marked in examined.paper.parts.items()}
        scores = scores_by_variant(examined.script, settled, state.issued, state.theme.language)
        return Screen("variant", context | {"examined": examined, "scores": scores})
    return Screen("page", context)


def _sheet(fields: Fields, state: State) -> Screen | None:
    """Any sheet that counts, to enter answers beside it."""
    for each in state.pages:
        if each.page.id == fields.get("id") and each.page.id in state.by_page and not each.rivals:
            return Screen("sheet", _outside_the_queue(each) | _whole_sheet(each, state))
    return None


def _outside_the_queue(page: SortedPage) -> dict[str, Any]:
    return {"item": page, "copies": [page], "at": 0, "total": 0}


def _whole_sheet(item: SortedPage, state: State) -> dict[str, Any]:
    """The answers on a page. All of a student's empty sheets are one question."""
    examined = state.by_page[item.page.id]
    is_empty = examined.waits_as_empty
    pages = examined.script.pages if is_empty else (item.page,)
    tasks = [Task(examined, answer) for answer in examined.answers.values() if answer.page in pages]
    return {"examined": examined, "sheets": pages, "tasks": tasks, "is_empty": is_empty}


def _page(fields: Fields, state: State) -> Screen | None:
    for each in state.pages:
        if each.page.id == fields.get("id"):
            return Screen("page", _outside_the_queue(each))
    return None


def _paper(fields: Fields, state: State) -> Screen | None:
    if fields.get("key") not in state.answers:
        return None
    examined, _ = state.answers[fields.get("key")]
    tasks = [Task(examined, answer) for answer in examined.answers.values()]
    return Screen("paper", {"examined": examined, "tasks": tasks})


def _answer(fields: Fields, state: State) -> Screen | None:
    """Any one answer, to decide again or to overrule the marker."""
    if fields.get("key") not in state.answers:
        return None
    task = Task(*state.answers[fields.get("key")])
    context = {"tasks": [task], "at": 0, "total": 0, "questions": []}
    return Screen("open" if is_open(task.answer.part) else "card", context)
