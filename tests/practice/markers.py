"""Runs the practice page's marker alone."""

import json
from functools import cache

from generator.grading.practice_data import marker_tables, parts_data
from generator.kinds.registry import KINDS
from generator.subjects.registry import load_language
from generator.typeset.media import WebMedia
from generator.typeset.pages import Theme
from generator.workflow.practice.script import Bundle

FOLLOW_CREDIT = 0.8


@cache
def _script():
    files = [f"kinds/{kind.twin or name}.js" for name, kind in KINDS.items()]
    return Bundle(files, lambda _: [Theme(load_language("en"))]).script


def marks_in_browser(browser, language, jobs):
    """A job is a question and several tries at it; each try gives a list of marks."""
    media = WebMedia(language, {})
    questions = {id(question): question for question, _ in jobs}
    parts = {key: parts_data(question, language, media) for key, question in questions.items()}
    data = [(str(id(question)), tries) for question, tries in jobs]
    run = f"""async (json) => {{ {_script()}
        const [given, parts, jobs] = JSON.parse(json);
        setUpMarker(given);
        const marks = jobs.flatMap(([key, tries]) => tries.map((typed) => markQuestion(parts[key], typed, {FOLLOW_CREDIT})));
        return JSON.stringify(marks); }}"""
    with browser.new_page() as page:
        return json.loads(page.evaluate(run, json.dumps([marker_tables(language), parts, data])))
