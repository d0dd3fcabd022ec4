"""The quiz's settings and slots, and the manifest that names it."""

import json
from collections.abc import Mapping, Sequence

from lxml import etree

from generator.exports.moodle.backup import ids
from generator.exports.moodle.elements import Element, Value, add, fill, mark
from generator.exports.moodle.model import Quiz

# When a student may see something. These are bits, to be added up.
_DURING, _JUST_AFTER, _WHILE_OPEN, _AFTER_CLOSING = 0x10000, 0x1000, 0x100, 0x10
_HIGHEST_GRADE = 1


def manifest(quiz: Quiz) -> Element:
    root = etree.Element("moodle_backup")
    information = add(
        root,
        "information",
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
    detail = add(add(information, "details"), "detail", type="activity", format="moodle2", mode=10)
    detail.set("backup_id", quiz.fingerprint)
    add(
        add(add(information, "contents"), "activities"),
        "activity",
        moduleid=ids.MODULE,
        sectionid=ids.SECTION,
        modulename="quiz",
        title=quiz.name,
        directory=ids.FOLDER,
    )
    settings = add(information, "settings")
    add(settings, "setting", level="root", name="activities", value=1)
    add(settings, "setting", level="root", name="users", value=0)
    for name, value in (("included", 1), ("userinfo", 0)):
        name = f"{ids.ACTIVITY}_{name}"
        add(settings, "setting", level="activity", activity=ids.ACTIVITY, name=name, value=value)
    return root


def module() -> Element:
    """Hidden, in the course's first section."""
    return fill(
        etree.Element("module", id=str(ids.MODULE), version=str(ids.VERSION)),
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
    )


def references(categories: Sequence[int]) -> Element:
    """A category that is not listed here is left out in silence."""
    root = etree.Element("inforef")
    listed = add(root, "question_categoryref")
    for number in categories:
        add(listed, "question_category", id=number)
    return root


def activity(quiz: Quiz, entries: Mapping[str, int], slot_categories: Sequence[int]) -> Element:
    """The sheet, then a random question from each category. Each has a page, so turning it saves the answer."""
    own = str(ids.MODULE)
    root = etree.Element("activity", id=own, moduleid=own, modulename="quiz", contextid=str(ids.QUIZ_CONTEXT))
    element = add(root, "quiz", ids.MODULE, **_settings(quiz), **_review(quiz))
    instances, sections = add(element, "question_instances"), add(element, "sections")
    used_here: dict[str, Value] = {
        "usingcontextid": ids.QUIZ_CONTEXT,
        "component": "mod_quiz",
        "questionarea": "slot",
    }
    first = 1
    if quiz.sheet:
        instance = add(instances, "question_instance", 1, slot=1, page=1, maxmark=0)
        add(
            instance,
            "question_reference",
            1,
            **used_here,
            questionbankentryid=entries[quiz.sheet.idnumber],
            version=ids.NULL,
        )
        # A section of its own keeps it first when the rest is shuffled.
        add(sections, "section", 1, firstslot=1, heading=quiz.sheet.name, shufflequestions=0)
        first = 2
    heading = quiz.questions_heading if quiz.sheet else ""
    add(sections, "section", first, firstslot=first, heading=heading, shufflequestions=int(quiz.shuffle))
    for number, (slot, category) in enumerate(zip(quiz.slots, slot_categories, strict=True), first):
        instance = add(
            instances, "question_instance", number, slot=number, page=number, maxmark=mark(slot.points)
        )
        # This is the only form of a filter that 4.1 reads, and later releases convert it.
        condition = json.dumps({"questioncategoryid": category, "includingsubcategories": True})
        add(
            instance,
            "question_set_reference",
            number,
            **used_here,
            questionscontextid=ids.QUIZ_CONTEXT,
            filtercondition=condition,
        )
    return root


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
