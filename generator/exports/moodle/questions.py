"""One drawn question as a Moodle question: numerical or multichoice where that is exact, else cloze."""

import re
from typing import Any

from lxml import etree

from generator.base.numbers import concise
from generator.exports.moodle.bands import answers, plain
from generator.exports.moodle.cloze import gaps
from generator.exports.moodle.media import MoodleMedia
from generator.record import Issued, Part, Question
from generator.typeset.pages import Theme

Element = etree._Element

_ALLOWED_GRADES = (
    "0 5 10 11.11111 12.5 14.28571 16.66667 20 25 30 33.33333 40 50 60 66.66667 70 75 80 83.33333 90 100"
)


def add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    """Always CDATA: Moodle's parser loses spaces in any other text."""
    element = etree.SubElement(parent, tag, attributes)
    etree.SubElement(element, "text").text = etree.CDATA(text.replace("]]>", "]]&gt;"))
    return element


def as_name(text: str, length: int = 200) -> str:
    """Moodle strips from names whatever looks like a tag."""
    return text.replace("<", "‹").replace(">", "›")[:length].strip()


def _grade(credit: float) -> str | None:
    """The credit as one of the percentages that Moodle allows outside cloze, if it is one."""
    listed = [grade for grade in _ALLOWED_GRADES.split() if abs(float(grade) - 100 * abs(credit)) < 1e-3]
    return f"{'-' * (credit < 0)}{listed[0]}" if listed else None


def _credits(part: Part) -> list[float]:
    if not part.several:
        return [option.credit for option in part.options] or [each.credit for each in answers(part.boxes[0])]
    share = 1 / sum(option.right for option in part.options)
    return [share if option.right else -share for option in part.options]


class QuestionWriter:
    def __init__(self, issued: Issued, theme: Theme) -> None:
        self.issued, self.theme = issued, theme
        self.media = MoodleMedia(theme.language, issued.images)

    def write(self, question: Question, variant: int) -> Element:
        first = question.parts[0]
        is_simple = len(question.parts) == 1 and len(first.boxes) < 2 and all(map(_grade, _credits(first)))
        kind = "cloze" if not is_simple else "multichoice" if first.options else "numerical"
        element = etree.Element("question", type=kind)
        label = self.theme.language.text("sheet.variant", number=variant)
        add_text(element, "name", f"{as_name(question.title or question.problem)} · {label}")
        inputs = gaps(question.parts, self.inline) if kind == "cloze" else [["_" * 10] * len(first.boxes)]
        self.field(element, "questiontext", "moodle_question.html.j2", inputs, question=question)
        self.field(element, "generalfeedback", "moodle_solution.html.j2", [], question=question)
        values = {"defaultgrade": plain(concise(question.points, 7)), "penalty": "0.3333333", "hidden": "0"}
        _add_values(element, **values, idnumber=f"{question.problem}-v{variant}")
        if kind == "numerical":
            self.numerical(element, first)
        elif kind == "multichoice":
            self.multichoice(element, first)
        for hint in question.hints:
            add_text(element, "hint", self.inline(hint), format="html")
        tags = etree.SubElement(element, "tags")
        for tag in question.tags:
            add_text(tags, "tag", as_name(tag, 50))
        return element

    def inline(self, rich: str) -> str:
        return self.media.finish(str(self.media.rich(rich))).replace("\n", " ")

    def field(
        self, parent: Element, tag: str, template: str, inputs: list[list[str]], **context: Any
    ) -> None:
        """The inputs go in last, in place of markers, so that only they are live."""
        markers = [[f"<input-{i}-{j}>" for j in range(len(each))] for i, each in enumerate(inputs)]
        html = self.theme.render(template, self.media, inputs=markers, exam=self.issued, **context)
        html = re.sub(r"<input-(\d+)-(\d)>", lambda marker: inputs[int(marker[1])][int(marker[2])], html)
        element = add_text(parent, tag, html, format="html")
        for name, data in self.media.files.items():
            etree.SubElement(element, "file", name=name, path="/", encoding="base64").text = data
        self.media.files.clear()

    def answer(self, parent: Element, text: str, credit: float, feedback: str, form: str) -> Element:
        element = add_text(parent, "answer", text, fraction=_grade(credit) or "0", format=form)
        add_text(element, "feedback", self.inline(feedback), format="html")
        return element

    def numerical(self, element: Element, part: Part) -> None:
        for value, tolerance, credit, feedback in answers(part.boxes[0]):
            _add_values(
                self.answer(element, value, credit, feedback, "moodle_auto_format"), tolerance=tolerance
            )
        _add_values(element, unitgradingtype="0", unitpenalty="0", showunits="3", unitsleft="0")

    def multichoice(self, element: Element, part: Part) -> None:
        single = "false" if part.several else "true"
        _add_values(element, single=single, shuffleanswers="false", answernumbering="ABCD")
        for option, credit in zip(part.options, _credits(part), strict=True):
            self.answer(element, self.inline(option.text), credit, option.feedback, "html")


def _add_values(parent: Element, **values: str) -> None:
    for tag, value in values.items():
        etree.SubElement(parent, tag).text = value
