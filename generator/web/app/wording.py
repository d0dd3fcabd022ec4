"""Messages as the app's pages show them: in the user's language, with short paths, and with problems' titles."""

import contextlib
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from flask import g

from generator.authoring.editor.form_words import in_form_words
from generator.base.messages import Joined, Message, QuizError, Value, rewritten, verbatim, without_place
from generator.problem.model import Problem
from generator.web.app.site import site
from generator.workflow.course.banks import list_banks, problem_title
from generator.workflow.course.exam_file import ExamFile

UPLOAD_PREFIX = "dipolequiz-upload-"
"""The start of the name of an upload's temporary folder."""

_STARTS_WITH_FILE_NAME = re.compile(r"[^:]*\.\w{2,4}\b[^:]*:|\S+\.\w{2,4} ")


def words(code: str, /, **values: Value) -> str:
    """`t` in templates."""
    return Message(code, **values).worded(g.language)


def worded(message: Value) -> str:
    return _with_short_paths(rewritten(verbatim(message), _for_the_app).worded(g.language, "app"))


def sentence(message: Value) -> str:
    """As `worded`, with a capital letter unless it starts with a file's name."""
    text = worded(message)
    return text if _STARTS_WITH_FILE_NAME.match(text) else text[:1].upper() + text[1:]


def _with_short_paths(text: str) -> str:
    """The text without the folders and files that the app has made, of which the user knows nothing."""
    slash = re.escape(os.sep)
    text = re.sub(f'[^\\s"«]*{slash}{UPLOAD_PREFIX}\\w+{slash}', "", text)
    if "exam" in g:
        output = re.escape(str(g.exam.output))
        corrected_list = f"{output}{slash}class{slash}students(-[0-9]+)?[.]csv(:[0-9]+)?: "
        subfolders = f"{output}{slash}((instructor|[.][.]|class|answers|waiting|typed){slash})*"
        text = re.sub(f"(?m){corrected_list}|^{output}: |{subfolders}", "", text)
        text = text.replace(str(g.exam.output), g.exam.name)
    return text.replace(f"{site().root}{os.sep}", "")


def _for_the_app(message: Message) -> Message:
    """The app shows no problem's id and no line of a bank, so a message names the problem by its title."""
    if problem := _problem_at_place_of(message):
        text = in_form_words(without_place(message))
        return Message("ui.frame.about-problem", title=problem_title(problem, g.language), text=text)
    match message:
        case Message(values={"problem": str(problem_id)}) if message.code.startswith("build."):
            return _with_values(message, problem=_title_of(problem_id))
        case Message(code="exports.difference", values={"names": Joined() as names}):
            # Each is the id of a problem, perhaps with a dot and the id of a part.
            titles = dict.fromkeys(_title_of(str(name).partition(".")[0]) for name in names.items)
            return _with_values(message, names=replace(names, items=tuple(titles), separator="; "))
        case Message(code="moodle.choice"):
            return Message("ui.give.formulas-are-chosen")
    return message


def _with_values(message: Message, **values: Value) -> Message:
    changed = Message(message.code, **message.values | values)
    return changed.at(message.place) if message.place else changed


def _problem_at_place_of(message: Message) -> Problem | None:
    """None also if its bank cannot be read, since the file and the line are then needed to mend it."""
    match message.place and message.place.subject:
        case Joined(items=(Message(code="base.problem", values={"id": Message() as quoted}), *_)):
            assert message.place
            file = Path(message.place.file).resolve()
            same_id = (problem for problem in _problems() if problem.id == quoted.values["text"])
            return next((each for each in same_id if Path(each.place.file).resolve() == file), None)
    return None


def _title_of(problem_id: str) -> str:
    return next(
        (problem_title(each, g.language) for each in _problems() if each.id == problem_id), problem_id
    )


def _problems() -> Iterator[Problem]:
    """The exam's own come first, since two banks may use the same id."""
    if "exam" in g:
        with contextlib.suppress(QuizError):
            file = ExamFile(g.exam)
            yield from file.exam.problems if file.exam else ()
    for listed in list_banks(site().root).values():
        if not listed.fault:
            yield from listed.bank.problems
