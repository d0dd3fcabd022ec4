"""What a student does on the practice page, and a problem to do it on."""

import re

from tests.support import problem

RESISTOR = problem(
    "2 * R",
    {"R": {"from": 11, "to": 99, "unit": "ohm"}},
    "Two resistors of {{ R }} in series.",
    {"unit": "ohm", "mistakes": [{"answer": "R / 2", "feedback": "That is in parallel."}]},
    hints="Add them.",
    solution="The same current flows through both.",
)


def resistance(page, scope):
    return int(re.search(r"\d+", page.locator(f"{scope} .text").inner_text())[0])


def answer(page, text):
    page.get_by_role("textbox").fill(text)
    page.keyboard.press("Enter")
    return page.locator("#problem .mark")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).press("Enter")
