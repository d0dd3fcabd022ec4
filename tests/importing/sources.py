"""Writes small Moodle files, and imports them."""

from typing import NamedTuple

from generator.base.progress import Progress
from generator.workflow.importing.job import run
from tests.support import issued, write


def text(tag, content, more="", **attributes):
    stated = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{tag}{stated}><text><![CDATA[{content}]]></text>{more}</{tag}>"


def leaves(**values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def answer(content, fraction=100, feedback="", **more):
    return text("answer", content, text("feedback", feedback) + leaves(**more), fraction=fraction)


def datasets(status="private", **columns):
    def definition(name, values):
        items = "".join(leaves(dataset_item=leaves(number=n, value=v)) for n, v in enumerate(values, 1))
        limits = text("minimum", 1) + text("maximum", 9) + text("decimals", 1)
        return (
            text("status", status)
            + text("name", name)
            + limits
            + leaves(itemcount=len(values), dataset_items=items)
        )

    return leaves(
        dataset_definitions="".join(leaves(dataset_definition=definition(*each)) for each in columns.items())
    )


def units(**multipliers):
    return leaves(
        units="".join(leaves(unit=leaves(multiplier=m, unit_name=name)) for name, m in multipliers.items())
    )


def question(kind, content, *children, name="q", files="", text_format="html"):
    statement = text("questiontext", content, files, format=text_format)
    return f'<question type="{kind}">{text("name", name)}{statement}{"".join(children)}</question>\n'


def quiz(*questions):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{"".join(questions)}</quiz>\n'


class Result(NamedTuple):
    bank: object
    outcomes: tuple

    def codes(self, position=0):
        return [note.code.removeprefix("importing.") for note in self.outcomes[position].notes]

    def draws(self, count, lang="en"):
        """The first problem in several variants."""
        return [variant.questions[0] for variant in issued(self.bank, count, lang).variants]

    def questions(self, lang="en"):
        return issued(self.bank, 1, lang).variants[0].questions


def imported(folder, content):
    result = run([write(folder / "questions.txt", content)], folder / "bank.yaml", Progress())
    return Result(result.bank, result.outcomes)
