"""Problems that the tests of grading and of the review share, and ways to read the results."""

import csv
import html
import re

OHM = {
    "id": "ohm",
    "given": {"U": {"from": 10, "to": 99, "unit": "V"}, "R": {"choose": [220, 470], "unit": "ohm"}},
    "text": "{{ U }} across {{ R }}",
    "ask": [
        {"id": "I", "prompt": "Current?", "answer": "U / R", "unit": "mA"},
        {"id": "P", "prompt": "Power?", "answer": "U * I", "unit": "W", "points": 2,
         "mistakes": [{"answer": "U * I / 2", "feedback": "No half for direct current.", "credit": "25%"}]},
    ],
}  # fmt: skip
FIXED_OHM = OHM | {"given": {"U": {"value": 44, "unit": "V"}, "R": {"value": 220, "unit": "ohm"}}}
"""Its key is 200 mA and 8.8 W."""
METAL = {
    "id": "metal",
    "title": "Conductors",
    "text": "Which conducts best?",
    "ask": [{"id": "m", "prompt": "Choose.", "answer": "ag", "shuffle": False,
             "options": {"fe": "soft iron", "ag": "pure silver", "pb": "cast lead"}}],
}  # fmt: skip
"""Its key is B."""
WHY = {
    "id": "why",
    "title": "Heating",
    "text": "A wire carries a current.",
    "ask": [{"id": "w", "type": "open", "prompt": "Why does it warm up?", "answer": "Electrons hit the lattice.",
             "rubric": [{"text": "Names the collisions", "points": 2}, {"text": "Names the energy", "points": 1}]}],
}  # fmt: skip


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def text_of(page):
    """The words of a page, or of a file that holds one."""
    page = page if isinstance(page, str) else page.read_text(encoding="utf-8")
    words = re.sub("(?s)<style>.*?</style>|<title>.*?</title>|<[^>]*>", " ", page)
    return " ".join(html.unescape(words).split())


def verdicts(row):
    return [part["verdict"] for part in row["parts"].values()]
