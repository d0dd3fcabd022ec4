"""Reads both formats as Moodle would, into one shape. It shares no code with the writers."""

import base64
import html
import io
import json
import re
import zipfile
from dataclasses import dataclass, field

from lxml import etree

from generator.exports.format import Export
from generator.exports.moodle import MBZ, MOODLE
from generator.typeset.pages import make_theme

GRADES = "0 100 90 83.33333 80 75 70 66.66667 60 50 40 33.33333 30 25 20 16.66667 14.28571 12.5 11.11111 10 5"
GAP = re.compile(
    r"\{(\d*):(NUMERICAL|MULTICHOICE_V|MULTIRESPONSE|SHORTANSWER|NM|SA|MC):(.*?)(?<!\\)\}", re.DOTALL
)
OPTION = re.compile(r"(?s)(?:(=)|%([\d.]+)%)?(.+?)(?:(?<![\\&])#(.*))?")
NUMBER = r"-?\d+(\.\d+)?(e-?\d+)?"
GAP_TYPES = {
    "NUMERICAL": "numerical",
    "MULTICHOICE_V": "one",
    "MULTIRESPONSE": "several",
    "SHORTANSWER": "shortanswer",
}


@dataclass
class Input:
    type: str
    weight: int
    answers: list
    """(percent, text, feedback); a number's text is `value:tolerance`."""

    def percent_of(self, typed):
        if typed is None:
            return 0
        if self.type == "numerical":
            return self.percent(float(typed))
        for percent, text, _ in self.answers:
            pieces = [re.escape(piece.replace(r"\*", "*")) for piece in re.split(r"(?<!\\)\*", text)]
            if re.fullmatch(".*".join(pieces), typed, re.IGNORECASE):
                return percent
        return 0

    def percent(self, number):
        """The first answer that matches wins."""
        for percent, text, _ in self.answers:
            assert re.fullmatch(f"{NUMBER}:{NUMBER}", text)
            value, tolerance = map(float, text.split(":"))
            if abs(number - value) <= tolerance + 1e-14 * abs(value):
                return percent
        return 0


@dataclass
class Stored:
    category: list
    type: str
    name: str
    text: str
    solution: str
    hints: list
    tags: list
    inputs: list = field(default_factory=list)
    guide: str | None = None
    files: dict = field(default_factory=dict)
    """By (field, name)."""


class Exported:
    """Both formats of a record."""

    def __init__(self, record, templates=None):
        export = Export(record, make_theme(record.language, templates))
        self.files = {
            path.split("/")[1]: data for each in (MOODLE, MBZ) for path, data in each.write(export).items()
        }
        self.warnings = list(map(str, export.warnings))
        self.questions = read_xml(self.files["moodle.xml"])
        self.backup = Backup(self.files["moodle-quiz.mbz"])


def read_xml(xml):
    """By ID number."""
    found, category = {}, None
    for element in etree.fromstring(xml):
        if element.get("type") == "category":
            levels = re.split("(?<!/)/(?!/)", element.findtext("category/text"))
            category = [level.replace("//", "/") for level in levels if level != "top"]
        else:
            found[element.findtext("idnumber")] = _xml_question(element, category)
    return found


def _xml_question(element, category):
    name, text, solution = (
        element.findtext(f"{tag}/text") for tag in ("name", "questiontext", "generalfeedback")
    )
    hints, tags = ([each.text for each in element.findall(path)] for path in ("hint/text", "tags/tag/text"))
    question = Stored(category, element.get("type"), name, text, solution, hints, tags)
    question.guide = element.findtext("graderinfo/text")
    for file in element.iter("file"):
        question.files[file.getparent().tag, file.get("name")] = base64.b64decode(file.text)
    if question.type == "cloze":
        for number, gap in enumerate(GAP.finditer(text), 1):
            question.inputs.append(_gap(*gap.groups()))
            question.text = question.text.replace(gap[0], f"{{#{number}}}", 1)
    elif answers := element.findall("answer"):
        assert all(answer.get("fraction").lstrip("-") in GRADES.split() for answer in answers)
        kind = {"true": "one", "false": "several"}.get(element.findtext("single"), question.type)
        read = [
            _answer(
                float(answer.get("fraction")),
                *(answer.findtext(path) for path in ("text", "tolerance", "feedback/text")),
            )
            for answer in answers
        ]
        question.inputs.append(Input(kind, 1, read))
    return question


def _answer(percent, text, tolerance, feedback):
    return round(percent, 3), f"{text}:{tolerance}" if tolerance else text, feedback


def _gap(weight, kind, body):
    def unescaped(text):
        return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")

    options = [OPTION.fullmatch(option).groups("") for option in body.split("~")]
    percents = [100.0 if right else float(grade or 0) for right, grade, _, _ in options]
    if kind == "MULTIRESPONSE":
        share = 100 / percents.count(100)
        percents = [share if percent else -share for percent in percents]
    answers = [
        _answer(percent, unescaped(text), None, unescaped(feedback))
        for percent, (_, _, text, feedback) in zip(percents, options, strict=True)
    ]
    return Input(GAP_TYPES[kind], int(weight), answers)


class Backup:
    def __init__(self, content):
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        self.quiz = self.tree("activities/quiz_1/quiz.xml").find("quiz")
        bank = self.tree("questions.xml")
        listed = [each.text for each in self.tree("activities/quiz_1/inforef.xml").iter("id")]
        self.categories = {each.get("id"): each for each in bank if each.get("id") in listed}
        self.elements = {each.get("id"): each for each in bank.iterfind(".//questions/question")}
        self.entries, self.questions = {}, {}
        by_id = {}
        for number, category in self.categories.items():
            for entry in category.iterfind("question_bank_entries/question_bank_entry"):
                element = entry.find(".//questions/question")
                if element.findtext("parent") == "0":
                    idnumber = self.entries[entry.get("id")] = entry.findtext("idnumber")
                    self.questions[idnumber] = by_id[element.get("id")] = self._question(element, number)
        for file in self.tree("files.xml"):
            digest, key = file.findtext("contenthash"), (file.findtext("filearea"), file.findtext("filename"))
            by_id[file.findtext("itemid")].files[key] = self.archive.read(f"files/{digest[:2]}/{digest}")

    def tree(self, name):
        return etree.fromstring(self.archive.read(name))

    def path(self, number):
        category = self.categories[number]
        parent = category.findtext("parent")
        return [] if parent == "0" else [*self.path(parent), category.findtext("name")]

    def slots(self):
        """For each its mark, and the ID numbers that it can draw."""
        found = []
        for slot in self.quiz.iter("question_instance"):
            if condition := slot.findtext(".//filtercondition"):
                path = self.path(str(json.loads(condition)["questioncategoryid"]))
                drawn = [key for key, each in self.questions.items() if each.category[: len(path)] == path]
            else:
                drawn = [self.entries[slot.findtext(".//questionbankentryid")]]
            found.append((float(slot.findtext("maxmark")), drawn))
        return found

    def _question(self, element, category):
        kind = element.findtext("qtype").replace("multianswer", "cloze")
        texts = (element.findtext(tag) for tag in ("name", "questiontext", "generalfeedback"))
        hints, tags = ([each.text for each in element.iter(tag)] for tag in ("hint", "rawname"))
        question = Stored(
            self.path(category), kind, *texts, hints, tags, guide=element.findtext(".//graderinfo")
        )
        if kind == "cloze":
            gaps = [self.elements[number] for number in element.findtext(".//sequence").split(",")]
            question.inputs = [_stored_input(gap, int(gap.findtext("defaultmark"))) for gap in gaps]
        elif element.find(".//answers") is not None:
            question.inputs = [_stored_input(element, 1)]
        return question


def _stored_input(element, weight):
    tolerances = {
        each.findtext("answer"): each.findtext("tolerance") for each in element.iter("numerical_record")
    }
    answers = [
        _answer(
            100 * float(answer.findtext("fraction")),
            answer.findtext("answertext"),
            tolerances.get(answer.get("id")),
            answer.findtext("feedback"),
        )
        for answer in element.iterfind(".//answers/answer")
    ]
    kind = {"1": "one", "0": "several"}.get(element.findtext(".//single"), element.findtext("qtype"))
    return Input(kind, weight, answers)
