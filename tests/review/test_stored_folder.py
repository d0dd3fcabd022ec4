"""A folder that the release 6182211 built, scanned and reviewed gives the marks that it gave then.

The archive holds that folder without its PDFs, its report and its pictures of whole pages, and `marks.json`, which is
what that release's `grade` returned. Its decisions are: a page placed by its corners and given to another student,
a second scan set aside, transcriptions, glances, ticks, points, a reopened answer, and five marks in a typed table.
Never make the archive anew.
"""

import json
import tarfile
from pathlib import Path

import pytest

from generator import build
from generator.record import read_issued
from tests.review.office import Office

POINTS = {"1a": 1, "1b": 2, "2": 1, "3": 3}


@pytest.fixture
def stored(tmp_path):
    with tarfile.open(Path(__file__).with_name("reviewed-by-6182211.tar.xz")) as archive:
        archive.extractall(tmp_path, filter="data")
    return Office(tmp_path)


def rebuild(stored, name, old, new):
    path = stored.root / name
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    built = build(
        stored.root / "bank.yaml", roster=stored.root / "roster.csv", formats=["html"], out=stored.folder
    )
    assert not any("in the review" in each for each in built.warnings)
    return read_issued(stored.instructor / "issued.json")


def assert_same_marks(stored, points=POINTS):
    then = json.loads((stored.root / "marks.json").read_text(encoding="utf-8"))
    now = stored.grade().results
    assert len(now) == len(then) == 5
    for old, new in zip(then, now, strict=True):
        assert (new["student"], new["parts"], new["complete"]) == (old["student"], old["parts"], True)
        assert new["score"] == pytest.approx(
            sum(points[label] * old["parts"][label]["credit"] for label in points)
        )


def test_as_it_is(stored):
    assert_same_marks(stored)
    assert "Everything is reviewed" in stored.review().text


def test_when_a_change_of_points_is_the_first_thing_done_to_it_and_then_a_student_comes_late(stored):
    rebuild(stored, "bank.yaml", "unit: ohm, points: 1", "unit: ohm, points: 4")
    assert_same_marks(stored, POINTS | {"1a": 4})
    assert len(rebuild(stored, "roster.csv", "Fay Orr,A1,\n", "Fay Orr,A1,\nGil Late,A1,\n").variants) == 7
    assert_same_marks(stored, POINTS | {"1a": 4})


def test_when_a_late_student_is_added_on_a_computer_whose_keys_differ_in_the_last_bits(stored):
    before = stored.issued
    with (stored.root / "roster.csv").open("a", encoding="utf-8") as roster:
        roster.write("Gil Late,A1,\n")
    after = rebuild(stored, "bank.yaml", "), unit: ", ") * (1 + 4e-16), unit: ")
    assert len(after.variants) == 7
    for old, new in zip(before.variants, after.variants, strict=False):
        assert old.parts[0].answer != new.parts[0].answer and old.parts[1].answer != new.parts[1].answer
    assert_same_marks(stored)
