"""The table of typed answers, which both markers must pass and from which docs/answers.md is made.

Run `python -m tests.kinds.cases` to print the docs' table.
"""

import csv
import tempfile
from pathlib import Path

from tests.support import issued, problem, write

with (Path(__file__).parent / "data" / "answers.tsv").open(encoding="utf-8", newline="") as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def question_for(case):
    """Drawn from a bank, like any other."""
    key, unit = complex(case["key"]), case["unit"]
    given = {"a": {"value": repr(key.real), "unit": unit}, "b": {"value": repr(key.imag), "unit": unit}}
    is_complex = "j" in case["key"]
    part = {"unit": unit, "tolerance": case["tolerance"], "type": "complex" if is_complex else "number"}
    with tempfile.TemporaryDirectory() as folder:
        path = write(
            Path(folder, "bank.yaml"), [problem("a + j * b" if is_complex else "a", given, part=part)]
        )
        return issued(path, lang=case["language"]).variants[0].questions[0]


def as_markdown():
    lines = ["| Key | Tolerance | Sheet | Typed | Verdict |", "|---|---|---|---|---|"]
    for case in CASES:
        key, typed = f"{case['key']} {case['unit']}".strip(), f"`{case['typed']}`" if case["typed"] else ""
        lines.append(f"| {key} | {case['tolerance']} | {case['language']} | {typed} | {case['verdict']} |")
    return "\n".join(lines)


if __name__ == "__main__":
    print(as_markdown())
