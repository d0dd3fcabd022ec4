"""The tables of typed answers, which both markers must pass. Their verdicts are model-labelled.

An empty cause is not checked.
"""

import csv
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from tests.support import issued, write

DATA = Path(__file__).parent / "data"
BANK = DATA / "kinds.yaml"


def _rows(name):
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


class Case(NamedTuple):
    about: str | tuple[str, str, str]
    """A problem of kinds.yaml, or a number with its unit and tolerance."""
    language: str
    typed: str
    verdict: str
    cause: str

    @property
    def question(self):
        if isinstance(self.about, str):
            return questions(self.language)[self.about]
        return number_question(*self.about)

    def is_met_by(self, verdict, cause):
        return verdict == self.verdict and self.cause in ("", cause)


def _case(row):
    about = row.get("problem") or (row["key"], row["unit"], row["tolerance"])
    return Case(about, row["language"], row["typed"], row["verdict"], row["cause"])


NUMBERS, FORMULAS, OTHERS = (
    list(map(_case, _rows(f"{name}.tsv"))) for name in ("answers", "formulas", "others")
)
CASES = NUMBERS + FORMULAS + OTHERS


@cache
def questions(language):
    return {question.problem: question for question in issued(BANK, lang=language).variants[0].questions}


@cache
def number_question(key, unit, tolerance):
    """Drawn from a bank, like any other."""
    return question_of({"key": key, "unit": unit, "tolerance": tolerance})


def question_of(part, prompt="?", text="A problem.", lang="en"):
    """A question of one part. `key` is a number in its unit, and a variable may be a bare range."""
    part, given = dict(part), {}
    if "key" in part:
        is_complex = "j" in str(part["key"])
        value, unit = complex(part.pop("key")), part.get("unit", "")
        given = {
            "a": {"value": repr(value.real), "unit": unit},
            "b": {"value": repr(value.imag), "unit": unit},
        }
        part |= {"answer": "a + j * b", "type": "complex"} if is_complex else {"answer": "a"}
    if "variables" in part:
        ranges = {
            name: {"from": ends[0], "to": ends[1]} if isinstance(ends, list) else ends
            for name, ends in part["variables"].items()
        }
        part |= {"type": "expression", "variables": ranges}
    item = {"id": "p", "given": given, "text": text, "ask": [{"id": "answer", "prompt": prompt, **part}]}
    with tempfile.TemporaryDirectory() as folder:
        return issued(write(Path(folder, "bank.yaml"), [item]), lang=lang).variants[0].questions[0]


@cache
def students():
    """Each answer of students.yaml: its language, its question, its text, and whether it is right."""
    answers = []
    for entry in yaml.safe_load((DATA / "students.yaml").read_text(encoding="utf-8")):
        right, wrong = (entry.pop(name).split(" ¦ ") for name in ("right", "wrong"))
        question = question_of(**entry)
        answers += [(entry["lang"], question, typed, typed in right) for typed in right + wrong]
    return answers


@cache
def rules():
    """Each answer of rules.yaml: its question, its text, its verdict, and its cause if that is checked."""
    answers = []
    for entry in yaml.load((DATA / "rules.yaml").read_text(encoding="utf-8"), yaml.BaseLoader):
        marks = entry.pop("marks")
        question = question_of(**entry)
        answers += [(question, typed, *mark.partition(" ")[::2]) for typed, mark in marks.items()]
    return answers
