"""The whole round on a real Moodle: sheets out, photos in, marks and feedback back. See `test_real_moodle`."""

import base64
import json
import subprocess

import pytest

import generator
from benchmarks.scanning.damage import photo
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from tests.assignment.course import Course, build_exam
from tests.moodle import test_real_moodle
from tests.support import pdf_pages

pytestmark = test_real_moodle.pytestmark

NAMES = [("Ігор", "Коваль"), ("Ann_Marie", "O'Lee"), ("Олена", "Їжак"), ("Bob", "Ray"), ("Мар’яна", "Ґудзь")]
ANSWERS = [("42", "7"), ("1", "7"), ("1", "1"), ("42", "7")]
"""The fourth student fills in the sheet of the fifth, who hands in nothing."""


class Moodle:
    """An assignment that stays open between steps. Each step gives what every student then sees."""

    def __init__(self, process, **job):
        self.process = process
        print(json.dumps(job), file=process.stdin, flush=True)

    def __call__(self, **step):
        print(json.dumps(step, default=str), file=self.process.stdin, flush=True)
        seen = json.loads(self.process.stdout.readline())
        assert isinstance(seen, list), seen
        return seen

    def close(self):
        print(file=self.process.stdin, flush=True)
        assert json.loads(self.process.stdout.read())["complaints"] == []


def saved(seen, name, folder):
    """The file that each student sees under this name, or None."""
    paths = []
    for number, each in enumerate(seen):
        path = folder / f"{number}-{name}" if f"/{name}" in each["files"] else None
        if path:
            path.write_bytes(base64.b64decode(each["files"][f"/{name}"]))
        paths.append(path)
    return paths


def surnames_in(pdf):
    text = " ".join(pdf_pages(pdf))
    return [last for _, last in NAMES if last in text]


def photograph(course, pdf, answers, path):
    """Fill in and photograph the answer sheet of a file that came out of Moodle."""
    [surname] = surnames_in(pdf)
    [variant] = [each.variant for each in course.issued.variants if surname in each.student.name]
    sheet = course.issued.answer_sheets[variant - 1].model_copy(update={"pdf_page": 3})
    paper = Paper(pdf, sheet, writer(0)).fill(dict(zip(("1a", "1b"), answers, strict=True)))
    photo(paper.picture, long_side=2000).save(path)
    return path


@pytest.mark.parametrize(("language", "in_folders"), [("uk", True), ("en", False)])
def test_the_round_through_an_assignment(tmp_path, language, in_folders):
    command, pipe = ["php", test_real_moodle.JUDGE], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8") as process:
        people = [{"firstname": first, "lastname": last} for first, last in NAMES]
        moodle = Moodle(process, assignment={"grade": 20}, people=people, lang=language)
        course, worksheet = Course(tmp_path), tmp_path / "worksheet.csv"

        moodle(download="worksheet", file=worksheet)
        assert ("Учасник" in worksheet.read_text(encoding="utf-8")) == (language == "uk")
        built = build_exam(tmp_path, worksheet, lang=language)
        assert built.warnings == ()
        sheets = saved(moodle(upload_files=built.sheets_zip), "sheet.pdf", tmp_path)
        assert [surnames_in(each) for each in sheets] == [[last] for _, last in NAMES]

        for student, (sheet, answers) in enumerate(zip([*sheets[:3], sheets[4]], ANSWERS, strict=True)):
            picture = photograph(course, sheet, answers, tmp_path / f"фото_{student}.jpg")
            moodle(submit=student, files=[picture])
        moodle(comment=0, text="Well done", grade=1)
        moodle(comment=4, text="Oral exam", grade=9)
        moodle(download="submissions", file=tmp_path / "all.zip", in_folders=in_folders)
        report = course.scan(tmp_path / "all.zip")
        assert [warning.code for warning in report.warnings].count("assignment.other-sender") == 1

        course.confirm_answers()
        graded = generator.grade(course.folder)
        # The sheets' upload has made every record newer than the worksheet, which is why the box must be ticked.
        seen = moodle(upload_grades=graded.worksheet, allow_newer=False)
        assert [each["grade"] for each in seen] == [1, None, None, None, 9]
        seen = moodle(upload_grades=graded.worksheet, allow_newer=True)
        assert [each["grade"] for each in seen] == [20, 13.33, 0, None, 9]
        feedback = saved(moodle(upload_files=graded.feedback_zip), "feedback.pdf", tmp_path)
        assert [each and surnames_in(each) for each in feedback] == [
            ["Коваль"],
            ["O'Lee"],
            ["Їжак"],
            None,
            None,
        ]

        [waiting] = [each.page for each in course.session().state().pages if each.need == "owner"]
        [sender] = [each.student for each in course.issued.variants if "Ray" in each.student.name]
        course.give(waiting, sender)
        course.confirm_answers()
        graded = generator.grade(course.folder)
        moodle(upload_grades=graded.worksheet, allow_newer=True)
        seen = moodle(upload_files=graded.feedback_zip)
        assert [each["grade"] for each in seen] == [20, 13.33, 0, 20, 9]
        assert [each["comment"] for each in seen] == ["Well done", "", "", "", "Oral exam"]
        assert [len(each["files"]) for each in seen] == [2, 2, 2, 2, 1]
        assert surnames_in(saved(seen, "feedback.pdf", tmp_path)[3]) == ["Ray"]
        moodle.close()
