"""Checks against a real Moodle. They run when MOODLE_DIR names an installed one, and `php` is on the path.

Each makes a course and some users, and deletes them again. Use a test site.
"""

import json
import os
import re
import secrets
import subprocess
from pathlib import Path

import pytest

from tests.grading.exams import table
from tests.moodle.cases import KIND_MARKS, KINDS, awkward_problem, exam, graded_class, overlapping
from tests.moodle.reading import Exported
from tests.moodle.students import is_essay
from tests.support import issued

pytestmark = pytest.mark.skipif(
    not os.environ.get("MOODLE_DIR"), reason="MOODLE_DIR names no installed Moodle"
)
JUDGE = Path(__file__).parent / "judge" / "judge.php"


def judge(**job):
    done = subprocess.run(["php", JUDGE], input=json.dumps(job), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    report = json.loads(done.stdout)
    assert report["complaints"] == []
    return report


def load(exported, name, folder, **job):
    (folder / name).write_bytes(exported.files[name])
    return judge(file=str(folder / name), **job)


def number_trials(box):
    """The edges of the tolerance, just beyond them, and each mistake."""
    numbers = [mistake.value for mistake in box.mistakes]
    for side in (-1, 1):
        numbers += [box.value + side * box.tolerance, box.value + side * (1.001 * box.tolerance or 1)]
    for number in numbers:
        credits = (mistake.credit for mistake in box.mistakes if mistake.holds(number))
        yield repr(number), 1 if box.holds(number) else next(credits, 0)


def choice_trials(options, several):
    if not several:
        return [([place], 1 if option.right else option.credit) for place, option in enumerate(options)]
    right = [place for place, option in enumerate(options) if option.right]
    wrong = [place for place, option in enumerate(options) if not option.right][:1]
    return [(right, 1), (right[:1], 1 / len(right)), (right + wrong, 1 - len(wrong) / len(right))]


def gaps_of(question):
    """For each gap its points, and responses with the credit that they earn on paper."""
    for part in question.parts:
        if part.space and part.space.accepted:
            yield part.points, [(text, 1) for text in part.space.accepted] + [("something else", 0)]
        elif part.space:
            yield part.points, choice_trials(part.space.stand_in, several=False)
        for box in part.boxes:
            trials = (
                [(f"{box.printed:f}", 1), (f"{int(box.printed) + 2}", 0)] if box.whole else number_trials(box)
            )
            yield part.points / len(part.boxes), list(trials)
        if part.options:
            yield part.points, choice_trials(part.options, part.several)


def trials_of(question):
    """Responses that fill one gap each, with their shares of the question's mark. An essay waits for the teacher."""
    if is_essay(question):
        yield ["An answer."], None
        return
    gaps = list(gaps_of(question))
    for index, (points, trials) in enumerate(gaps):
        for given, credit in trials:
            response = [given if other == index else None for other in range(len(gaps))]
            yield response, credit * points / question.points


def check_marking(record, folder, stated=None):
    """Both formats store the same, and mark as the record does. Returns the report on the backup."""
    trials = {
        f"{question.problem}-v{variant.variant}": list(trials_of(question))
        for variant in record.variants
        for question in variant.questions
    }
    for problem, own in (stated or {}).items():
        trials[f"{problem}-v1"] = own
    responses = {key: [response for response, _ in own] for key, own in trials.items()}
    exported = Exported(record)
    restored = load(exported, "moodle-quiz.mbz", folder, responses=responses, students=2)
    imported = load(exported, "moodle.xml", folder, responses=responses)
    assert restored["questions"].keys() == imported["questions"].keys() == exported.questions.keys()
    for key, question in exported.questions.items():
        assert restored["questions"][key] == imported["questions"][key]
        assert len(restored["questions"][key]["files"]) == len(question.files)
    essays = {key for key, question in exported.questions.items() if question.type == "essay"}
    assert all(attempt["waits"] == bool(essays & set(attempt["drawn"])) for attempt in restored["attempts"])
    for key, own in trials.items():
        expected = pytest.approx([credit for _, credit in own], abs=1e-6)
        assert restored["credits"][key] == expected and imported["credits"][key] == expected, key
    return restored


@pytest.mark.parametrize("language", ["en", "uk"])
@pytest.mark.parametrize("source", ["quiz", "homework", "midterm", "final", "dipole", "circuits"])
def test_a_bundled_exam(tmp_path, source, language):
    record = issued(source, 1 if source in ("dipole", "circuits") else 3, language)
    report = check_marking(record, tmp_path)
    paper = record.variants[0]
    assert report["quiz"]["marks"] == pytest.approx([0, *(question.points for question in paper.questions)])
    assert not report["quiz"]["visible"]
    for attempt in report["attempts"]:
        assert report["quiz"]["grade"] == pytest.approx(paper.points)
        assert attempt["grade"] == (None if attempt["waits"] else pytest.approx(paper.points))
        assert attempt["shown"] == []
        assert {"attempt", "marks", "solution", "key"} <= set(attempt["shown_when_closed"])


def test_awkward_texts(tmp_path):
    check_marking(exam(tmp_path, [awkward_problem()], count=1), tmp_path)


def test_every_kind_of_part(tmp_path):
    report = check_marking(issued(KINDS), tmp_path, KIND_MARKS)
    assert report["credits"]["mixed-v1"] == [None]
    assert [attempt["grade"] for attempt in report["attempts"]] == [None, None]


@pytest.mark.parametrize(
    ("scale", "grades"), [(None, [3, 1, 2]), (12.5, [12.5, 4.17, 8.33]), ("ects", [100, 33, 67])]
)
@pytest.mark.parametrize(("header", "field"), [("ID", "idnumber"), ("Email", "email")])
def test_the_gradebook_takes_the_marks_as_advised(tmp_path, header, field, scale, grades):
    identities = [
        f"00{secrets.randbelow(10**9)}" + ("@example.com" if field == "email" else "") for _ in grades
    ]
    rows = "".join(f"{each},Студент {name}\n" for each, name in zip(identities, "АБВ", strict=True))
    folder, graded = graded_class(tmp_path, f"{header},Name\n{rows}", scale)
    maximum, column = re.search(r'maximum ([\d.]+), and map by "(.+)"', graded.advice).groups()
    report = judge(
        grades=str(folder / "grades.csv"),
        people=[{field: each} for each in identities],
        column=table(folder / "grades.csv")[0].index(column),
        by=f"user{field}",
        maximum=float(maximum),
    )
    assert report["grades"] == grades


def test_pools_and_settings(tmp_path):
    record = overlapping(tmp_path, shuffle=True, time_limit="45 min", attempts=2, instructions="No phones.")
    report = load(Exported(record), "moodle-quiz.mbz", tmp_path, students=8)
    assert (report["quiz"]["seconds"], report["quiz"]["attempts"], report["quiz"]["grade"]) == (2700, 2, 16)
    places_of_a = set()
    for attempt in report["attempts"]:
        first, *problems = (idnumber.split("-v")[0] for idnumber in attempt["drawn"])
        assert first == "instructions" and len(set(problems)) == 5
        assert (attempt["grade"], attempt["shown"]) == (16, ["marks"])
        places_of_a.add(problems.index("a"))
    assert len(places_of_a) > 1
