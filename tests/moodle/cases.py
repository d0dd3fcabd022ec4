"""Small exams that the tests with and without a real Moodle share."""

import random
from base64 import b64encode
from pathlib import Path

from generator import build, grade
from generator.record import Figure, Image
from tests.grading.exams import FIXED_OHM
from tests.support import issued, problem, write

AWKWARD = r"=a~b #1 } <i> & $\frac{1}{2}$ ]]> f(y)"


def awkward_problem():
    """Its texts hold all that Moodle could take for syntax."""
    item = problem(text=r"{{ x }} {1:SA:=leak} {#1} x_____y $\left\{ a < b \right.$ \$@NULL@\$", id="awkward")
    item["title"] = "a/b <c> top"
    item["ask"][0] |= {"points": 0.5, "mistakes": [{"answer": "-x", "feedback": AWKWARD, "credit": "35%"}]}
    item["ask"] += [
        {"id": "z", "prompt": "Pick", "answer": "a", "shuffle": False, "options": {"a": "%5", "b": AWKWARD}},
        {"id": "w", "prompt": "Tick", "answer": ["a", "b", "c"], "options": {key: key for key in "abcd"}},
    ]
    return item


def exam(folder, problems, count=12, **keys):
    write(folder / "bank.yaml", problems)
    return issued(write(folder / "exam.yaml", {"title": "Test", "banks": ["bank.yaml"], **keys}), count)


def overlapping(folder, **keys):
    """Five places, of which four compete for the same few problems."""
    questions = [
        {"pick": 2, "from": list("abcde"), "points": 2.5},
        "a",
        {"pick": 1, "from": list("bc"), "points": 7},
        {"pick": 1, "from": list("fg"), "points": 3},
    ]
    return exam(folder, [problem(id=name) for name in "abcdefg"], questions=questions, **keys)


def with_picture(record, size):
    """Every question shows a picture of that many bytes, which no packing shrinks."""
    noise = Image(suffix="png", base64=b64encode(random.Random(1).randbytes(size)).decode())
    figures = {"figures": (Figure(image="noise"),)}
    variants = [
        variant.model_copy(
            update={"questions": [each.model_copy(update=figures) for each in variant.questions]}
        )
        for variant in record.variants
    ]
    return record.model_copy(update={"variants": variants, "images": {"noise": noise}})


def graded_class(folder, roster, scale=None):
    """Three students, who earn 3, 1 and 2 of 3 points. Returns the instructor's folder and the result."""
    bank, names = write(folder / "bank.yaml", [FIXED_OHM]), write(folder / "roster.csv", roster)
    out = build(bank, roster=names, formats=["moodle"], out=folder / "out").folder
    answers = write(folder / "answers.csv", "variant,1a,1b\n1,200,8.8\n2,200,\n3,,8.8")
    return out / "instructor", grade(out, answers, scale=scale, feedback=False)


KINDS = Path(__file__).parent / "kinds.yaml"
KIND_MARKS = {
    "whole": [(["1099511627776"], 1), (["1099511627777"], 0), (["549755813888"], 0.5)],
    "long": [(["18446744073709551616"], 1), (["18446744073709551617"], 0)],
    "residue": [(["5"], 1), (["17"], 1), (["-7"], 1), (["6"], 0)],
    "phase": [
        (["-40"], 1),
        (["320"], 1),
        (["321"], 1),
        (["321.01"], 0),
        (["-41"], 1),
        (["40"], 0.25),
        (["-320"], 0.25),
    ],
    "word": [
        (["Half-Wave Dipole"], 1),
        (["half wave dipole"], 1),
        (["З’ЄДНАННЯ"], 1),
        (["a*b"], 1),
        (["a and b"], 0),
        (["dipole"], 0.5),
        (["half-wave dipol"], 0),
    ],
    "gaps": [
        (["18446744073709551616", "-10", "c#", "42"], 1),
        (["18446744073709551617", "350", "x}y", "43"], 0.5),
        ([None, None, "r&d", None], 0.25),
        ([None, None, "C", None], 0.35 / 4),
    ],
}
"""By problem of that bank: what is typed into each gap, and the share of the mark that it earns in Moodle."""
