"""Small exams that the tests with and without a real Moodle share."""

import random
from base64 import b64encode

from generator.record import Figure, Image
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
