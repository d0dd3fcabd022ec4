"""The quiz's settings and slots, and the manifest that names it."""

import json
from collections.abc import Mapping, Sequence

from generator.base.xmltext import Element, Value, element, leaf, leaves
from generator.exports.moodle.backup import ids
from generator.exports.moodle.model import Quiz
from generator.exports.moodle.numbers import mark

# When a student may see something. These are bits, to be added up.
_DURING, _JUST_AFTER, _WHILE_OPEN, _AFTER_CLOSING = 0x10000, 0x1000, 0x100, 0x10
_HIGHEST_GRADE = 1


def manifest(quiz: Quiz) -> Element:
    origin = leaves(
        name="moodle-quiz.mbz",
        moodle_version=ids.VERSION,
        moodle_release=ids.RELEASE,
        backup_version=ids.VERSION,
        backup_release=ids.RELEASE,
        # No date, so that one record always gives the same bytes.
        backup_date=0,
        mnet_remoteusers=0,
        original_wwwroot="https://dipolequiz.invalid",
        # Not any site's own, or that site would take our ids for its own.
        original_site_identifier_hash="dipolequiz",
        original_course_id=ids.COURSE,
        original_course_fullname=quiz.name,
        original_course_shortname=quiz.name,
        original_course_startdate=0,
        original_course_contextid=ids.COURSE_CONTEXT,
        original_system_contextid=ids.SYSTEM_CONTEXT,
    )
    detail = element("detail", leaves(type="activity", format="moodle2", mode=10), backup_id=quiz.fingerprint)
    contents = leaves(
        moduleid=ids.MODULE, sectionid=ids.SECTION, modulename="quiz", title=quiz.name, directory=ids.FOLDER
    )
    settings = (
        leaves(level="root", name="activities", value=1),
        leaves(level="root", name="users", value=0),
        leaves(level="activity", activity=ids.ACTIVITY, name=f"{ids.ACTIVITY}_included", value=1),
        leaves(level="activity", activity=ids.ACTIVITY, name=f"{ids.ACTIVITY}_userinfo", value=0),
    )
    information = element(
        "information",
        origin,
        element("details", detail),
        element("contents", element("activities", element("activity", contents))),
        element("settings", *(element("setting", each) for each in settings)),
    )
    return element("moodle_backup", information)


def module(quiz: Quiz) -> Element:
    """The quiz as an activity: hidden, in the course's first section, and in the exam's language."""
    settings = leaves(
        modulename="quiz",
        sectionid=ids.SECTION,
        sectionnumber=0,
        idnumber="",
        visible=0,
        visibleold=0,
        groupmode=0,
        groupingid=0,
        completion=0,
        completiongradeitemnumber=ids.NULL,
        completionview=0,
        completionexpected=0,
        availability=ids.NULL,
        showdescription=0,
        lang=quiz.language,
    )
    return element("module", settings, id=ids.MODULE, version=ids.VERSION)


def references(categories: Sequence[int]) -> Element:
    """Lists the categories. One that is not listed is left out in silence."""
    listed = (element("question_category", leaf("id", number)) for number in categories)
    return element("inforef", element("question_categoryref", *listed))


def activity(quiz: Quiz, entries: Mapping[str, int], slot_categories: Sequence[int]) -> Element:
    """The sheet, then a random question from each category. Each has a page, so turning it saves the answer."""
    slots, sections = [], []
    if quiz.sheet:
        reference = leaves(questionbankentryid=entries[quiz.sheet.idnumber], version=ids.NULL)
        slots.append(_slot(1, 0, "question_reference", reference))
        # A section of its own keeps it first when the rest is shuffled.
        sections.append(_section(1, quiz.sheet.name, shuffle=False))
    first = len(slots) + 1
    sections.append(_section(first, quiz.questions_heading if quiz.sheet else "", quiz.shuffle))
    for number, (slot, category) in enumerate(zip(quiz.slots, slot_categories, strict=True), first):
        # This is the only form of a filter that 4.1 reads, and later releases convert it.
        condition = json.dumps({"questioncategoryid": category, "includingsubcategories": True})
        reference = leaves(questionscontextid=ids.QUIZ_CONTEXT, filtercondition=condition)
        slots.append(_slot(number, slot.points, "question_set_reference", reference))
    content = element(
        "quiz",
        leaves(**_settings(quiz), **_review(quiz)),
        element("question_instances", *slots),
        element("sections", *sections),
        id=ids.MODULE,
    )
    return element(
        "activity", content, id=ids.MODULE, moduleid=ids.MODULE, modulename="quiz", contextid=ids.QUIZ_CONTEXT
    )


def _slot(number: int, points: float, kind: str, reference: Element) -> Element:
    position = leaves(slot=number, page=number, maxmark=mark(points))
    used_here = leaves(usingcontextid=ids.QUIZ_CONTEXT, component="mod_quiz", questionarea="slot")
    return element("question_instance", position, element(kind, used_here, reference, id=number), id=number)


def _section(slot: int, heading: str, shuffle: bool) -> Element:
    return element("section", leaves(firstslot=slot, heading=heading, shufflequestions=int(shuffle)), id=slot)


def _settings(quiz: Quiz) -> dict[str, Value]:
    total = mark(sum(slot.points for slot in quiz.slots))
    return {
        "name": quiz.name,
        "intro": quiz.intro,
        "introformat": 1,
        "timeopen": 0,
        "timeclose": 0,
        "timelimit": quiz.seconds,
        "overduehandling": "autosubmit",
        "preferredbehaviour": "deferredfeedback",
        "attempts_number": quiz.attempts,
        "grademethod": _HIGHEST_GRADE,
        "browsersecurity": "-",
        "questionsperpage": 1,
        "navmethod": "free",
        "shuffleanswers": 0,
        "sumgrades": total,
        "grade": total,
    }


def _review(quiz: Quiz) -> dict[str, Value]:
    """Nothing shows until the quiz closes, but for the total where a student must decide whether to try again."""
    marks = _AFTER_CLOSING if quiz.attempts == 1 else _JUST_AFTER + _WHILE_OPEN + _AFTER_CLOSING
    return {
        "reviewattempt": _DURING + _AFTER_CLOSING,
        "reviewmaxmarks": _DURING + _JUST_AFTER + _WHILE_OPEN + _AFTER_CLOSING,
        "reviewmarks": marks,
        "reviewcorrectness": _AFTER_CLOSING,
        "reviewspecificfeedback": _AFTER_CLOSING,
        "reviewgeneralfeedback": _AFTER_CLOSING,
        "reviewrightanswer": _AFTER_CLOSING,
        "reviewoverallfeedback": _AFTER_CLOSING,
    }
