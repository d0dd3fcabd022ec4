"""Only files that dipolequiz wrote, and that nobody has edited, are ever replaced."""

import gc
import json
import os
import shutil
import signal
import sys

import pytest
from openpyxl import load_workbook

from generator import QuizError, build, grade
from generator.workflow.folder.opening import open_exam
from generator.workflow.folder.output import open_folder
from tests.support import cli, problem, record_in, snapshot, write

RECORD = "instructor/issued.json"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def make(bank, out):
    path = bank(problem())
    return lambda **options: build(path, **{"out": out, "formats": ["html"], **options})


def test_a_folder_whose_record_is_gone_is_not_built_over(make, out):
    make(variants=2)
    (out / RECORD).unlink()
    before = snapshot(out)
    with pytest.raises(QuizError, match=r"files of an exam .* without its record"):
        make()
    assert snapshot(out) == before
    make(force=True)
    assert set(before.values()) - {(out / ".dipolequiz" / "written.json").read_bytes()} >= {
        (out / "kept" / "1" / name).read_bytes()
        for name in ("students/worksheets.html", "instructor/answers.csv")
    }


@pytest.mark.parametrize(
    "name", ["students/worksheets.pdf", "instructor/answers.csv", "instructor/moodle.xml"]
)
def test_the_users_own_file_outlives_every_build(make, out, name):
    write(out / name, "mine")
    with pytest.raises(QuizError, match="another folder"):
        make()
    make(force=True)
    make(force=True, seed="again", formats=["html", "moodle"])
    assert list(snapshot(out).values()).count(b"mine") == 1


def test_a_file_put_beside_an_exam_stays_where_it_is(make, out):
    make(seed="a")
    mine = [
        write(out / name, "mine")
        for name in ("instructor/moodle.xml", "students/worksheets.pdf", "notes.txt")
    ]
    built = make(seed="b", force=True, formats=["html", "moodle"])
    assert [path.read_text() for path in mine] == ["mine"] * 3
    assert (
        "moodle.xml was not written by dipolequiz, and is kept. The new one is moodle-new.xml"
        in built.warnings[0]
    )
    assert "<quiz" in (out / "instructor" / "moodle-new.xml").read_text(encoding="utf-8")


def test_an_edited_key_is_kept_but_never_stands_for_another_exam(make, out):
    keys = make(seed="a").folder / "instructor" / "keys.html"
    write(keys, "edited")
    assert "was edited, and is left as it is" in make().warnings[0] and keys.read_text() == "edited"
    assert "kept" in make(seed="b", force=True).warnings[0]
    assert (out / "kept" / "1" / "instructor" / "keys.html").read_text() == "edited"
    assert "<html" in keys.read_text(encoding="utf-8")


def test_an_edited_gradebook_is_kept(make, out, tmp_path):
    key = record_in(make().folder)["variants"][0]["questions"][0]["parts"][0]["answer"]
    files = grade(out, write(tmp_path / "r.csv", "variant,1\n1,0"), feedback=False).files
    [path] = [each for each in files if each.name == "grades.xlsx"]
    workbook = load_workbook(path)
    workbook.active["Z1"] = "a bonus"
    workbook.save(path)
    edited = path.read_bytes()
    graded = grade(out, write(tmp_path / "r.csv", f"variant,1\n1,{key}"), feedback=False)
    assert path.read_bytes() == edited and path.with_name("grades-new.xlsx") in graded.files
    assert any("The new one is grades-new.xlsx" in warning for warning in graded.warnings)


def test_a_second_command_stops_while_the_first_has_the_folder(make, out, monkeypatch):
    monkeypatch.setattr("generator.workflow.folder.lock._TRIES", 2)
    make(seed="a")
    before = snapshot(out)
    with open_folder(out), pytest.raises(QuizError, match="another dipolequiz command is working"):
        make(seed="b", force=True)
    assert snapshot(out) == before


def test_a_damaged_manifest_is_reported_and_costs_no_file(make, out):
    make(seed="a")
    write(out / "instructor" / "keys.html", "edited")
    write(out / ".dipolequiz" / "written.json", '{"files": [')
    assert "written.json: the file is damaged" in make(seed="b", force=True).warnings[0]
    assert (out / "kept" / "1" / "instructor" / "keys.html").read_text() == "edited"
    assert make().warnings == ()


def edit_record(out, change):
    record = record_in(out)
    change(record)
    (out / RECORD).write_text(json.dumps(record, indent=4))


def warnings_on_opening(out):
    with open_exam(out) as exam:
        return [str(warning) for warning in exam.warnings]


def test_an_edited_record_is_noticed_and_one_that_is_only_laid_out_anew_is_not(make, out):
    make()
    edit_record(out, lambda record: None)
    assert warnings_on_opening(out) == []
    edit_record(out, lambda record: record["variants"][0]["questions"][0]["parts"][0].update(points=9))
    assert "edited by hand or damaged" in warnings_on_opening(out)[0]
    assert "edited by hand or damaged" in make().warnings[0]
    assert warnings_on_opening(out) == []


def test_a_record_without_a_seal_shows_an_edited_key_or_a_lost_variant(make, out):
    make(variants=3)
    edit_record(out, lambda record: record.pop("seal"))
    assert warnings_on_opening(out) == []
    edit_record(out, lambda record: record["variants"][1]["questions"][0]["parts"][0].update(answer=-1))
    assert "the key to 1 of variant 2 contradicts itself" in warnings_on_opening(out)[0]
    edit_record(out, lambda record: record["variants"].pop(0))
    with pytest.raises(QuizError, match="variant 2 stands where variant 1 belongs"):
        warnings_on_opening(out)


def test_an_exam_in_the_users_own_language_needs_only_its_record(make, out, tmp_path):
    write(tmp_path / "own" / "strings" / "pl" / "sheet.yaml", {"variant": "Wariant {number}"})
    make(variants=2, lang="pl", templates=tmp_path / "own")
    shutil.rmtree(tmp_path / "own")
    page = next(path for path in make(only=[2]).files if "worksheets" in path.name)
    assert "Wariant" in page.read_text(encoding="utf-8")
    assert len(grade(out, write(tmp_path / "r.csv", "variant,1\n1,0"), feedback=False).results) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_files_with_names_in_windows_1251(tmp_path):
    name = os.fsdecode("Група".encode("cp1251"))
    bank = write(tmp_path / name / f"{name}.yaml", [problem()])
    roster = write(tmp_path / f"{name}.txt", "Бондар Олена")
    built = build(bank, roster=roster, formats=["html", "moodle"], out=tmp_path / name / name)
    assert record_in(built.folder)["title"] == "Група"
    result = cli("grade", built.folder, write(tmp_path / f"{name}.csv", "variant,1\n1,0"), "--no-feedback")
    assert result.returncode == 0, result.stderr


_FILE_EVENTS = ("open", "os.rename", "os.remove", "os.link", "os.mkdir", "os.rmdir")


def killed_at(point, folder, work):
    """Do `work` in a process that gets SIGKILL before its file operation number `point`. False if it had fewer."""
    if child := os.fork():
        return os.WIFSIGNALED(os.waitpid(child, 0)[1])
    gc.disable()  # A collection would copy all of the parent's memory.
    seen = []

    def count(event, arguments):
        is_reading = event == "open" and arguments[1] in ("r", "rb")
        if event in _FILE_EVENTS and not is_reading and str(folder) in str(arguments[0]):
            seen.append(event)
            if len(seen) == point:
                os.kill(os.getpid(), signal.SIGKILL)

    try:
        sys.addaudithook(count)
        work()
    finally:
        os._exit(0)


@pytest.mark.skipif(sys.platform == "win32", reason="it forks")
@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.slow
def test_after_a_kill_at_any_point_of_a_rebuild_the_next_command_finds_one_whole_exam(make, out, tmp_path):
    def rebuild():
        make(variants=3, seed="new", force=True, formats=["html", "moodle"])

    make(variants=2, seed="old", formats=["html", "moodle"])
    make(only=[1])
    write(out / "instructor" / "keys.html", "edited")
    old = snapshot(out)
    shutil.copytree(out, tmp_path / "old")
    rebuild()
    new, outcomes = snapshot(out), []
    while True:
        shutil.rmtree(out)
        shutil.copytree(tmp_path / "old", out)
        if not killed_at(len(outcomes) + 1, out, rebuild):
            break
        warnings_on_opening(out)
        assert snapshot(out) in (old, new)
        outcomes.append(snapshot(out) == new)
    assert len(outcomes) >= 50 and set(outcomes) == {False, True}
