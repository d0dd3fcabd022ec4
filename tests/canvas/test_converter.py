"""Canvas runs every package through its QTIMigrationTool. These tests run where QTI_MIGRATION_TOOL names its folder."""

import os
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from tests.canvas.cases import AWKWARD, exam, free_answers, parts
from tests.canvas.reading import Group, Item, Package, parsed
from tests.support import issued

TOOL = os.environ.get("QTI_MIGRATION_TOOL")
pytestmark = pytest.mark.skipif(not TOOL, reason="QTI_MIGRATION_TOOL is not set")


def converted_item(path):
    """From QTI 2.1, by the elements that Canvas's importer then looks for."""
    root = parsed(path.read_bytes())
    scoring = root.xpath("//*[self::responseIf or self::responseElseIf][not(gt)][*/@identifier = 'SCORE']")
    choices = root.findall(".//simpleChoice")
    tests = "(. | and)/*[self::match or self::member or self::stringMatch]/baseValue/text()"
    named = [value for rule in scoring for value in rule.xpath(tests)]

    def ends(name):
        return [Decimal(end) for rule in scoring for end in rule.xpath(f"and/*[@class = '{name}']/*/text()")]

    return Item(
        identifier=root.get("identifier"),
        kind=root.xpath("string(//instructureField[@name = 'question_type']/@value)"),
        text=root.findtext("itemBody/div"),
        ranges=list(zip(ends("vargte"), ends("varlte"), strict=True)),
        spellings=[] if choices else named,
        choices=[choice.findtext("div") for choice in choices],
        right=[position for position, choice in enumerate(choices) if choice.get("identifier") in named],
        feedback={
            each.get("identifier").removeprefix("FEEDBACK_"): each.findtext("div")
            for each in root.iter("modalFeedback")
        },
    )


def check_conversion(record, folder):
    package, source, output = Package(record), folder / "in", folder / "out"
    for name, content in package.files.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_bytes(content)
    command = [Path(TOOL) / "migrate.py", "--ucvars", "--nogui", "--overwrite", f"--cpout={output}", source]
    subprocess.run([sys.executable, *command], check=True, capture_output=True)

    [test] = (output / "assessmentTests").iterdir()
    groups = [
        Group(
            int(section.find("selection").get("select")),
            Decimal(section.findtext(".//points_per_item")),
            [converted_item(test.parent / href) for href in section.xpath("assessmentItemRef/@href")],
        )
        for section in parsed(test.read_bytes()).xpath("//assessmentSection[selection]")
    ]
    for after, before in zip(groups, package.groups, strict=True):
        assert after == before
    listed = parsed((output / "imsmanifest.xml").read_bytes()).xpath("//file/@href")
    texts = [text for item in package.items for text in (item.text, *item.feedback.values())]
    for picture in {path for text in texts for path in re.findall('<img src="([^"]*)"', text)}:
        assert picture in listed and (output / picture).read_bytes() == package.files[picture]


def test_the_whole_course_passes_intact(course, tmp_path):
    check_conversion(course, tmp_path)


@pytest.mark.parametrize("name", ["quiz", "homework", "midterm", "final", "circuits"])
def test_the_bundled_exams_pass_intact(name, tmp_path):
    check_conversion(issued(name, 4, "uk"), tmp_path)


def test_stand_ins_periods_and_awkward_text_pass_intact(tmp_path):
    numbers = parts(
        {"answer": "x", "modulo": 10, "prompt": AWKWARD},
        {"answer": "-x^40", "type": "integer"},
        {"answer": "x * 1e-9", "unit": "F"},
        id="numbers",
    )
    check_conversion(exam(tmp_path, [free_answers(), numbers]), tmp_path)
