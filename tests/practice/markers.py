"""Runs the practice page's marker alone."""

import json

from generator.grading.practice_data import marker_tables, parts_data
from generator.kinds.registry import KINDS
from generator.typeset.media import WebMedia
from generator.typeset.pages import Theme
from generator.workflow.practice.script import Bundle

FOLLOW_CREDIT = 0.8


def marks_in_browser(browser, language, jobs):
    """A job is a question and several tries at it; each try gives a list of marks."""
    media = WebMedia(language, {})
    data = [(parts_data(question, language, media), tries) for question, tries in jobs]
    script = Bundle(
        [f"kinds/{kind.twin or name}.js" for name, kind in KINDS.items()], lambda _: [Theme(language)]
    ).script
    run = f"""async (json) => {{ {script}
        const [given, jobs] = JSON.parse(json);
        setUpMarker(given);
        const marks = jobs.flatMap(([parts, tries]) => tries.map((typed) => markQuestion(parts, typed, {FOLLOW_CREDIT})));
        return JSON.stringify(marks); }}"""
    with browser.new_page() as page:
        return json.loads(page.evaluate(run, json.dumps([marker_tables(language), data])))
