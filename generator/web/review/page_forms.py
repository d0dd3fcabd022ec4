"""Turns what a screen posts into a decision about a whole page: which sheet, whose, and which of several counts."""

import re
from pathlib import Path

from generator.base.messages import QuizError
from generator.grading.decisions import PageDecision
from generator.people.identity.directory import Directory
from generator.record import Issued, Student
from generator.web.review.forms import Fields, Outdated, Rejected, clean
from generator.workflow.review.session import State
from generator.workflow.review.submissions import SortedPage, placement_of

_SHEET = re.compile(r"([0-9]{1,5})-([0-9]{1,2})")
_POINT = re.compile(r"([01](?:\.[0-9]+)?),([01](?:\.[0-9]+)?)")


def roster(issued: Issued) -> dict[str, Student]:
    """The class, by a name that tells namesakes apart."""
    students = [variant.student for variant in issued.variants if variant.student]
    return {full_name(student): student for student in students}


def full_name(student: Student) -> str:
    return ", ".join(filter(None, (student.name, student.group, student.id or student.email)))


def can_be_placed(each: SortedPage) -> bool:
    """Whether the instructor may say which sheet it is. A page whose codes were read is what they say."""
    page = each.page
    return page.status in ("unreadable", "blank") or (page.status != "foreign" and page.by_hand)


def page_decisions(fields: Fields, state: State, folder: Path) -> dict[str, PageDecision | None]:
    pages = {each.page.id: each for each in state.pages}
    each = pages.get(fields.get("id"))
    if not each or each.page.edition != fields.get("edition"):
        raise Outdated
    action = fields.get("action")
    if action == "keep":
        shown = [rival for rival in each.rivals if rival.id in fields.all("rival")]
        return {rival.id: pages[rival.id].ruling.model_copy(update={"is_aside": True}) for rival in shown}
    if action in ("seen", "zero", "absent", "solved"):
        return _paper_decisions(fields, each, state)
    changes: dict[str, object]
    if action in ("aside", "restore"):
        changes = {"is_aside": action == "aside"}
    elif action == "place" and can_be_placed(each):
        changes = {"placement": _place(fields, each, state, folder), "is_aside": False, "working_for": None}
    elif action == "working" and can_be_placed(each):
        variant = _variant(fields.get("sheet").partition("-")[0], state.issued)
        changes = {"working_for": variant, "placement": None, "is_aside": False}
    elif action == "printed" and each.page.named and each.page.variant:
        changes = {"is_owner_given": True, "owner": state.issued.variants[each.page.variant - 1].student}
    elif action == "owner":
        changes = {"is_owner_given": True, "owner": _owner(fields, state.issued)}
    elif action == "nameless":
        changes = {"is_owner_given": True, "owner": None}
    else:
        raise Outdated
    if "owner" in changes:
        changes["solved"] = None
    return {each.page.id: each.ruling.model_copy(update=changes)}


def _paper_decisions(fields: Fields, each: SortedPage, state: State) -> dict[str, PageDecision | None]:
    """What is said of an empty paper, or of the variant that was solved, holds for all of a student's sheets."""
    if each.page.id not in state.by_page:
        raise Outdated
    examined, action = state.by_page[each.page.id], fields.get("action")
    changes: dict[str, object] = {"is_aside": True} if action == "absent" else {"is_seen": True}
    if action == "solved":
        changes = {"solved": _variant(fields.get("solved"), state.issued)}
    is_for_all = action == "solved" or examined.waits_as_empty
    if action in ("zero", "absent") and not is_for_all:
        raise Outdated
    sheets = examined.script.sheets if is_for_all else (each,)
    return {sheet.page.id: sheet.ruling.model_copy(update=changes) for sheet in sheets}


def _variant(number: str, issued: Issued) -> int:
    if number not in {str(variant.variant) for variant in issued.variants}:
        raise Rejected("no_sheet")
    return int(number)


def _place(fields: Fields, each: SortedPage, state: State, folder: Path) -> object:
    from generator.workflow.scan.job import reread

    sheet = _SHEET.fullmatch(fields.get("sheet"))
    if not sheet:
        raise Rejected("no_sheet")
    corners = [(float(x), float(y)) for x, y in _POINT.findall(fields.get("corners"))]
    if len(corners) not in (0, 4):
        raise Rejected("four_corners")
    try:
        page = reread(folder, state.issued, each.page, int(sheet[1]), int(sheet[2]), corners)
    except QuizError as error:
        raise Rejected("not_found", detail=error.message) from error
    return placement_of(page)


def _owner(fields: Fields, issued: Issued) -> Student:
    """The student who was typed in. A name that the roster lacks is probably a slip, so it must be given twice."""
    name, code = " ".join(clean(fields.get("name")).split()), clean(fields.get("code"))
    if not name and not code:
        raise Rejected("no_name")
    listed = roster(issued)
    if name in listed:
        return listed[name]
    stated = Student(name=name, email=code) if "@" in code else Student(name=name, id=code)
    known = Directory.of(issued)
    fitting = list(dict.fromkeys(known.students[number] for number in sorted(known.meant_by(name, code))))
    if len(fitting) > 1:
        raise Rejected("several_names", names="; ".join(map(full_name, fitting[:5])))
    if fitting:
        return fitting[0]
    if listed and fields.get("unlisted") != fields.get("name") + fields.get("code"):
        raise Rejected("unlisted")
    return stated
