"""What was issued stays issued, whatever a release does to the bundled course.

`released/` holds records as the first release wrote them. They stand for users' folders, and are never made again.
"""

import json
import lzma
import shutil
from pathlib import Path

import pytest

from generator import QuizError, build, grade
from tests.support import problem, record_in, write


@pytest.fixture(params=["midterm", "final"])
def released(request, tmp_path):
    text = lzma.decompress((Path(__file__).parent / "released" / f"{request.param}.json.xz").read_bytes())
    write(tmp_path / "out" / "instructor" / "issued.json", text.decode())
    write(tmp_path / "out" / "students" / "worksheets.html", "as the first release wrote it")
    return request.param, tmp_path / "out", json.loads(text)


def test_a_released_folder_takes_a_late_student_with_no_paper_changed(released):
    name, out, old = released
    build(name, variants=4, formats=["html"], out=out)
    new = record_in(out)
    assert new["variants"][:3] == old["variants"]
    assert [new[key] for key in ("seed", "title", "conventions")] == [
        old[key] for key in ("seed", "title", "conventions")
    ]
    assert new["formula_sheet"] == old["formula_sheet"]
    [late] = new["variants"][3:]
    points = [
        [sum(part["points"] for part in q["parts"]) for q in v["questions"]]
        for v in (late, old["variants"][0])
    ]
    assert points[0] == pytest.approx(points[1])
    assert "Варіант 4" in (out / "students" / "worksheets.html").read_text(encoding="utf-8")
    assert (
        out / "kept" / "1" / "students" / "worksheets.html"
    ).read_text() == "as the first release wrote it"
    assert not build(name, variants=4, formats=["html"], out=out).warnings and record_in(out) == new


def test_a_released_folder_reprints_and_grades(released, tmp_path):
    name, out, old = released
    files = build(name, only=[2], formats=["html"], out=out).files
    page = next(path for path in files if "worksheets" in path.name).read_text(encoding="utf-8")
    assert "Варіант 2" in page and "Варіант 1" not in page
    parts = [part for question in old["variants"][1]["questions"] for part in question["parts"]]
    answers = [
        "{re}{im:+}j".format(**key)
        if isinstance(key, dict)
        else " ".join(key)
        if isinstance(key, list)
        else str(key)
        for key in (part["answer"] for part in parts)
    ]
    table = "\n".join(map(";".join, [["variant", *(part["label"] for part in parts)], ["2", *answers]]))
    [result] = grade(out, write(tmp_path / "r.csv", table), feedback=False).results
    assert result["score"] == pytest.approx(sum(part["points"] for part in parts))
    assert record_in(out) == old


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Stands in for the bundled banks: `release(problems, questions)` is an upgrade."""
    banks = (tmp_path / "bundled").resolve()
    for module in ("library", "exam"):
        monkeypatch.setattr(f"generator.bank.{module}.BANKS", banks)
    monkeypatch.setattr("generator.bank.library.EXAMS", banks / "exams")

    def install(problems, questions=("a",), **keys):
        shutil.rmtree(banks, ignore_errors=True)
        write(banks / "course" / "bank.yaml", {"problems": problems, **keys})
        write(
            banks / "exams" / "test.yaml",
            {"banks": "course", "questions": list(questions), "formula_sheet": True},
        )

    return install


FIRST = [problem(id=name, tags=["t"]) for name in "abc"]
LATER = [problem("2 * x", {"x": {"from": 600, "to": 900}}, id=name, tags=["t"]) for name in "aXYbZc"]


@pytest.mark.parametrize("source", ["test", "course", {"questions": [{"pick": 2, "tags": "t"}]}, {}])
def test_bundled_problems_pools_and_exams_may_change(tmp_path, release, source):
    if isinstance(source, dict):
        source = write(tmp_path / "mine.yaml", {"banks": "course", "formula_sheet": True, **source})
    options = {"formats": ["html"], "out": tmp_path / "out"}
    release(FIRST, ["a", {"pick": 1, "tags": "t"}], formula_sheet="Old formulas")
    old = record_in(build(source, variants=8, **options).folder)
    release(LATER, ["X", "b", "a"], formula_sheet="New formulas")
    new = record_in(build(source, variants=9, **options).folder)
    assert new["variants"][:8] == old["variants"] and new["formula_sheet"] == old["formula_sheet"]
    late = new["variants"][8]["questions"]
    assert len(late) == len(old["variants"][0]["questions"]) and late[0]["given"]["x"] >= 600
    forced = record_in(build(source, force=True, **options).folder)
    assert forced["variants"][0]["questions"][0]["given"]["x"] >= 600


def test_the_users_own_changes_still_count(tmp_path, release, bank):
    def make(*questions):
        exam = write(tmp_path / "mine.yaml", {"banks": ["course", "bank.yaml"], "questions": list(questions)})
        return record_in(build(exam, variants=2, formats=["html"], out=tmp_path / "out").folder)

    release(FIRST)
    bank(problem(id="mine"))
    old = make("a", "mine")["variants"][0]["questions"][0]
    release(LATER)
    kept = make({"id": "a", "points": 7}, "mine")["variants"][0]["questions"][0]
    assert kept == old | {"parts": [old["parts"][0] | {"points": 7}]}
    with pytest.raises(QuizError, match='"a" would no longer be question 1'):
        make("b", "mine")
    bank(problem("3 * x", id="mine"))
    with pytest.raises(QuizError, match='the answer to 2 of "mine" would change'):
        make("a", "mine")
    bank(problem(id="mine"), LATER[0])
    with pytest.raises(QuizError, match='of "a" would change'):
        make("a", "mine")
