"""The files of `data/`, each case written out as a CSV file or a workbook."""

from pathlib import Path

import pytest
import yaml
from openpyxl import Workbook

from generator.people.responses.reading import read_all_responses
from tests.support import write


def cases(name):
    by_title = yaml.safe_load((Path(__file__).parent / "data" / name).read_text(encoding="utf-8"))
    return [pytest.param(case, id=title) for title, case in by_title.items()]


def saved(case, folder):
    if "text" in case:
        return write(folder / "table.csv", case["text"])
    workbook = Workbook()
    workbook.remove(workbook.active)
    for title, text in case["sheets"].items():
        sheet = workbook.create_sheet(title)
        for line in text.splitlines():
            cells = [cell.strip() for cell in line.split("|")]
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in cells])
    workbook.save(folder / "table.xlsx")
    return folder / "table.xlsx"


def read_responses(path, exam):
    """The responses in one file, and the warnings in English."""
    responses, warnings = read_all_responses([path], exam)
    return responses, list(map(str, warnings))


def assert_warnings(warnings, case):
    """Just those that the case expects, so that an ordinary file raises none."""
    expected = case.get("warnings", [])
    assert len(warnings) == len(expected), warnings
    for warning, words in zip(warnings, expected, strict=True):
        assert words in str(warning)
