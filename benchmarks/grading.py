"""Times `dipolequiz grade` on 1,000 students of `midterm`: python -m benchmarks.grading [VARIANTS]

Their answers come as a typed table, then as Moodle's Responses report, with tokens and without.
"""

import random
import re
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import generator
from benchmarks.measure import dipolequiz, median
from benchmarks.moodle_reports import question_texts, report_rows, save, who, without_token
from generator.base.spreadsheet import csv_bytes
from generator.exports.moodle.summaries import summary_of
from generator.exports.pools import pools_of
from generator.record import Issued, Part, read_issued

STUDENTS = 1000


def typed(part: Part, chance: random.Random) -> str:
    """Right in most cases; else wrong, blank or garbled."""
    if chance.random() < 0.1:
        return chance.choice(["", "no idea"])
    if part.options:
        return chance.choice(part.options).letter
    scale = chance.choice([1, 1, 1, chance.uniform(0.3, 3)])
    return "+j".join(f"{box.value * scale:.4g}" for box in part.boxes)


def response(parts: Sequence[Part], answers: Sequence[str]) -> str:
    """The answers to one question, as Moodle reports them."""
    gaps = []
    for part, answer in zip(parts, answers, strict=True):
        if part.options:
            gaps.append(next((summary_of(each.text) for each in part.options if each.letter == answer), ""))
        else:
            gaps += [*answer.split("+j"), ""][: len(part.boxes)]
    if len(gaps) == 1:
        return gaps[0] or "-"
    return "; ".join(f"part {number}: {text}" for number, text in enumerate(gaps, 1))


def key(part: Part) -> str:
    return str(part.answer) if part.options else "+j".join(f"{box.value:.8g}" for box in part.boxes)


def attempts(issued: Issued, texts: dict[str, str]) -> list[list[list[str]]]:
    """Each question of an attempt is drawn by itself."""
    chance, rows = random.Random(1), []
    for student in range(STUDENTS):
        row = [who(f"Student{student}", grade="Not yet graded")]
        for pool in pools_of(issued):
            variant, question = chance.choice([each for own in pool.drawn.values() for each in own])
            answers = response(question.parts, [typed(part, chance) for part in question.parts])
            right = response(question.parts, [key(part) for part in question.parts])
            row.append([texts[f"{question.problem}-v{variant}"], answers, right])
        rows.append(row)
    return rows


def main(variants: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        out = generator.build("midterm", variants=variants, seed="1", formats=["moodle"], out=name).folder
        issued, chance = read_issued(out / "instructor" / "issued.json"), random.Random(1)
        papers = [issued.variants[student % variants] for student in range(STUDENTS)]
        rows = [
            [
                f"student{student}@example.com",
                str(each.variant),
                *(typed(part, chance) for part in each.parts),
            ]
            for student, each in enumerate(papers)
        ]
        tables = {"typed papers": Path(name, "answers.csv")}
        tables["typed papers"].write_bytes(csv_bytes([["email", "variant", *issued.labels], *rows]))
        with_tokens = question_texts(out)
        plain = {question: without_token(text) for question, text in with_tokens.items()}
        for what, texts in (("attempts", with_tokens), ("attempts without tokens", plain)):
            report = report_rows(attempts(issued, texts), issued.variants[0].points)
            tables[what] = save(Path(name, f"{what}.csv"), report)
        for what, table in tables.items():
            cost = median(partial(dipolequiz, "grade", out, table, "--no-feedback"), 3)
            graded = len(re.findall("@example.com", (out / "instructor" / "grades.csv").read_text("utf-8")))
            print(f"{STUDENTS} {what:24} {cost}; {graded} complete")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 50)
