"""The tables of typed answers, which both markers must pass. Their verdicts are model-labelled.

An empty cause is not checked.
"""

import csv
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tests.support import issued, problem, write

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
    value, is_complex = complex(key), "j" in key
    given = {"a": {"value": repr(value.real), "unit": unit}, "b": {"value": repr(value.imag), "unit": unit}}
    part = {"unit": unit, "tolerance": tolerance, "type": "complex" if is_complex else "number"}
    with tempfile.TemporaryDirectory() as folder:
        path = write(
            Path(folder, "bank.yaml"), [problem("a + j * b" if is_complex else "a", given, part=part)]
        )
        return issued(path).variants[0].questions[0]
