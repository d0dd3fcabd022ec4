"""Reads the export back as Moodle's importer would, and finds the record's bands."""

import base64
import html
import re

import pytest
from lxml import etree

from generator.exports.moodle.export import moodle_files
from generator.subjects.registry import load_language
from generator.typeset.pages import Theme
from tests.support import issued, problem

GRADES = {
    0,
    100,
    90,
    83.33333,
    80,
    75,
    70,
    66.66667,
    60,
    50,
    40,
    33.33333,
    30,
    25,
    20,
    16.66667,
    14.28571,
    12.5,
    11.11111,
    10,
    5,
}
GAP = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE_V|MULTIRESPONSE|NM|SA|MC):(.*?)(?<!\\)\}", re.DOTALL)
NUMBER = r"-?\d+(\.\d+)?(e-?\d+)?"


def export(record):
    return moodle_files(record, Theme(load_language(record.language)))


def by_id(xml):
    found, category = {}, None
    for question in etree.fromstring(xml):
        if question.get("type") == "category":
            category = question.findtext("category/text")
        else:
            found[question.findtext("idnumber")] = category, question
    return found


def unescaped(text):
    return html.unescape(text.replace(r"\}", "}").replace(r"\#", "#"))


def inputs(question):
    """For each gap its weight and its (grade, text, feedback) options."""
    if question.get("type") != "cloze":
        options = []
        for answer in question.findall("answer"):
            assert abs(float(answer.get("fraction"))) in GRADES
            text = ":".join(filter(None, (answer.findtext("text"), answer.findtext("tolerance"))))
            options.append((float(answer.get("fraction")), text, answer.findtext("feedback/text")))
        return [(1, options)]
    gaps = []
    for weight, _, body in GAP.findall(question.findtext("questiontext/text")):
        options = []
        for option in body.split("~"):
            right, grade, text, feedback = re.fullmatch(
                r"(?s)(?:(=)|%([\d.]+)%)?(.+?)(?:(?<![\\&])#(.*))?", option
            ).groups("")
            options.append((100.0 if right else float(grade or 0), unescaped(text), unescaped(feedback)))
        gaps.append((int(weight), options))
    return gaps


def grade(options, number):
    """The first answer that matches wins."""
    for fraction, text, _ in options:
        assert re.fullmatch(f"{NUMBER}:{NUMBER}", text)
        value, tolerance = map(float, text.split(":"))
        if abs(number - value) <= tolerance + 1e-14 * abs(value):
            return fraction
    return None


def test_the_export_has_the_bands_of_the_record(course):
    xml = export(course)["moodle.xml"]
    assert xml.count(b"<text>") == xml.count(b"<text><![CDATA[")
    found = by_id(xml)
    assert len({category for category, _ in found.values()}) == len(course.variants[0].questions)
    for variant in course.variants:
        for question in variant.questions:
            category, element = found[f"{question.problem}-v{variant.variant}"]
            assert category.endswith(f"({course.language})/{question.problem}")
            gaps = inputs(element)
            scale = sum(weight for weight, _ in gaps) / question.points
            for part in question.parts:
                for box in part.boxes:
                    weight, options = gaps.pop(0)
                    assert weight == pytest.approx(scale * part.points / len(part.boxes))
                    for side in (-1, 1):
                        assert grade(options, box.value + side * box.tolerance) == 100
                        assert grade(options, box.value + side * (box.tolerance * 1.001 or 1e-6)) != 100
                    for mistake in box.mistakes:
                        first = next(m for m in box.mistakes if abs(m.value - mistake.value) <= m.tolerance)
                        assert grade(options, mistake.value) == pytest.approx(100 * first.credit)
                if part.options:
                    _, options = gaps.pop(0)
                    assert [fraction > 0 for fraction, _, _ in options] == [
                        option.right for option in part.options
                    ]
                    assert element.findtext("shuffleanswers") in (None, "false")
                    assert not part.several or sum(fraction for fraction, _, _ in options) < 99
            assert not gaps


def test_figures_are_embedded_and_name_no_answer(course):
    files = 0
    for _, question in by_id(export(course)["moodle.xml"]).values():
        assert re.fullmatch(r"[^<]+ · \w+ \d+", question.findtext("name/text"))
        for field in (question.find("questiontext"), question.find("generalfeedback")):
            text = field.findtext("text")
            assert "$" not in text and "<tex" not in text
            assert re.findall(r"@@PLUGINFILE@@/(figure\d\.svg)", text) == [
                file.get("name") for file in field.findall("file")
            ]
            files += sum(
                etree.fromstring(base64.b64decode(file.text)).tag.endswith("svg")
                for file in field.findall("file")
            )
    assert files > 200


def test_an_authors_text_stays_text(bank):
    nasty = r"=a~b #1 } <i> & $\frac{1}{2}$ ]]> f(y)"
    item = problem(text=r"{{ x }} {1:SA:=leak} {#1} x_____y $\left\{ a < b \right.$")
    item["ask"][0] |= {"points": 0.5, "mistakes": [{"answer": "-x", "feedback": nasty, "credit": "35%"}]}
    item["ask"].append(
        {"id": "z", "prompt": "Pick", "answer": "a", "shuffle": False, "options": {"a": "%5", "b": nasty}}
    )
    _, question = by_id(export(issued(bank(item)))["moodle.xml"])["p-v1"]
    (first_weight, number), (second_weight, choice) = inputs(question)
    assert (first_weight, second_weight, number[1][0], html.unescape(choice[0][1])) == (1, 2, 35, "%5")
    for shown in (number[1][2], choice[1][1]):
        assert (
            html.unescape(re.sub("</?span[^>]*>", "", shown)) == r"=a~b #1 } <i> & \(\frac{1}{2}\) ]]> f(y)"
        )
        assert '<span class="nolink">(y)</span>' in shown and "<i>" not in shown
    text = question.findtext("questiontext/text")
    assert "{#1}" not in text and "_____" not in text and r"\left\lbrace  a &lt; b" in text


def test_a_credit_that_moodle_does_not_list_becomes_a_cloze(bank):
    for credit, kind in (("25%", "numerical"), ("35%", "cloze")):
        record = issued(bank(problem(part={"unit": "ohm", "mistakes": [{"answer": "-x", "credit": credit}]})))
        question = by_id(export(record)["moodle.xml"])["p-v1"][1]
        assert question.get("type") == kind
        assert "Unit: Ω" in question.findtext("questiontext/text") and "dot" in question.findtext(
            "questiontext/text"
        )


def test_a_large_export_is_also_written_in_parts(course):
    files = export(course)
    whole = {key: category for key, (category, _) in by_id(files.pop("moodle.xml")).items()}
    assert len(files) > 1 and all(len(part) <= 2_000_000 for part in files.values())
    parts = [(key, category) for part in files.values() for key, (category, _) in by_id(part).items()]
    assert parts == list(whole.items())
