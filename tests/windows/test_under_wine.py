"""Runs the commands under wine, and compares them with this system's. They need WINDOWS_PYTHON: see docs/development.md."""

import contextlib
import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from PIL import Image

import generator
from tests.scanning.exam import PROBLEMS, Exam
from tests.support import ROOT, record_in, snapshot, write

pytestmark = pytest.mark.skipif(
    not os.environ.get("WINDOWS_PYTHON"), reason="WINDOWS_PYTHON names no Windows Python"
)

# An embeddable Python ignores PYTHONPATH.
START = "import sys; sys.path.insert(0, sys.argv.pop(1)); from generator.cli import main; main()"
ROSTER = "Бондар Олена\nҐалаґан Юрій\nЇжак Євген\n"
OUT = "Іспит 1"


class Computer:
    """A Python, and a folder of its own in which it runs commands."""

    def __init__(self, python, folder):
        self.python, self.folder = python, folder
        folder.mkdir(parents=True)

    def start(self, *arguments, **variables):
        """Every stream is a pipe, since Python under wine cannot write to a redirected file."""
        return subprocess.Popen(
            [*self.python, "-c", START, ROOT, *map(str, arguments)],
            cwd=self.folder,
            env={**os.environ, "LC_ALL": "C.UTF-8", **variables},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )

    def run(self, *arguments, status=0, **variables):
        """What the command printed: on stdout if it succeeded, else on stderr."""
        with self.start(*arguments, **variables) as process:
            output, errors = process.communicate(timeout=900)
        assert process.returncode == status and "Traceback" not in errors, errors
        return errors if status else output

    @contextlib.contextmanager
    def reviewing(self):
        with self.start("review", OUT, "--no-browser") as process:
            try:
                address = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())
                assert address, process.stderr.read()
                yield address[0]
            finally:
                process.kill()


@pytest.fixture
def windows(tmp_path):
    return Computer(["wine", os.environ["WINDOWS_PYTHON"]], tmp_path / "windows" / "Мої документи")


@pytest.fixture
def linux(tmp_path):
    return Computer([sys.executable], tmp_path / "linux" / "Мої документи")


def comparable(name, content):
    """A file's content, less what may differ: the packing of a PNG, the last bits of a number, and digests of those."""
    if name.endswith(".png"):
        return Image.open(io.BytesIO(content)).tobytes()
    if name.endswith((".docx", ".zip")):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return [comparable(member, archive.read(member)) for member in archive.namelist()]
    if name == "issued.json":
        return json.loads(content, parse_float=lambda text: f"{float(text):.10g}") | {"seal": None}
    if name == "written.json":
        return list(json.loads(content)["files"])
    return re.sub(rb"\b[0-9a-f]{16}\.png", b"", content)


def test_a_build_writes_the_same_files(windows, linux):
    formats = "html,moodle,mbz,canvas,docx"
    options = ("--roster", "група 1.txt", "--seed", "1", "--lang", "uk", "--format", formats, "--out", OUT)
    for computer in (windows, linux):
        write(computer.folder / "група 1.txt", ROSTER)
        assert OUT in computer.run("build", "midterm", *options)
    theirs, ours = snapshot(windows.folder / OUT), snapshot(linux.folder / OUT)
    assert theirs.keys() == ours.keys() and len(ours) >= 10
    for path in ours:
        assert comparable(path.name, theirs[path]) == comparable(path.name, ours[path]), path


def test_a_folder_from_linux_takes_a_late_student_and_keeps_an_edited_key(windows):
    roster, out = write(windows.folder / "група 1.txt", ROSTER), windows.folder / OUT
    generator.build("midterm", roster=roster, seed="1", formats=["html"], out=out)
    before = record_in(out)["variants"]
    write(roster, ROSTER + "Щур Ілля\n")
    write(out / "instructor" / "keys.html", "edited")
    windows.run("build", "midterm", "--roster", roster.name, "--format", "html", "--out", OUT)
    after = record_in(out)["variants"]
    assert after[:3] == before and after[3]["student"]["name"] == "Щур Ілля"
    assert (out / "kept" / "1" / "instructor" / "keys.html").read_text() == "edited"
    assert [path.name for path in (out / ".dipolequiz").iterdir()] == ["written.json"]


def test_messages_are_in_the_language_of_windows(tmp_path, windows):
    """wine takes its language from the locale, which must exist."""
    subprocess.run(["localedef", "-i", "uk_UA", "-f", "UTF-8", tmp_path / "uk_UA.UTF-8"], check=True)
    variables = {"DIPOLEQUIZ_LANG": "", "LOCPATH": str(tmp_path), "LC_ALL": "uk_UA.UTF-8"}
    errors = windows.run("grade", OUT, status=1, **variables)
    assert errors.startswith(f"{OUT}: тут немає файлу")


def post_first_decision(address):
    """Open the review as a browser would, and accept the first screen as it stands."""
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    page = browser.open(address, timeout=300).read().decode()
    form = next(each for each in re.findall(r"(?s)<form.*?</form>", page) if 'id="decision"' in each)
    inputs = re.findall(r'<input (?:type="hidden" )?name="(\w+)"[^>]*? value="([^"]*)"', form)
    picture = html.unescape(re.search(r'<img [^>]*src="([^"]*)"', form)[1])
    assert browser.open(urljoin(address, picture), timeout=300).read().startswith(b"\xff\xd8")
    fields = urlencode([(name, html.unescape(value)) for name, value in inputs]).encode()
    browser.open(urljoin(address, re.search('action="([^"]*)"', form)[1]), fields, timeout=300).read()


def verdicts(results):
    return {row["student"]["name"]: row["parts"]["1a"]["verdict"] for row in results}


def test_scan_review_and_grade_agree(tmp_path, windows, linux, any_engine):
    exam = Exam(tmp_path)
    write(tmp_path / "bank.yaml", PROBLEMS)
    exam.build(roster=write(tmp_path / "roster.txt", ROSTER), seed="1", answer_sheets=True)
    exam.save("скан 1.png", exam.paper(1).fill({"1a": "73.1", "2a": exam.right_letter("2a")}).picture)
    exam.save("скан 2.pdf", exam.paper(2).fill({"1a": "51"}).picture)
    outcomes = []
    for computer in (windows, linux):
        shutil.copytree(exam.folder, computer.folder / OUT)
        shutil.copytree(tmp_path / "pile", computer.folder / "нові скани")
        write(computer.folder / "відповіді.csv", 'name,1a,1b\nЇжак Євген,"73,1","146,2"\n')
        readings = json.loads(computer.run("scan", OUT, "нові скани", "--json", "--workers", 2))
        grade = ("grade", OUT, "відповіді.csv", "--json")
        before = json.loads(computer.run(*grade, "--no-feedback"))
        with computer.reviewing() as address:
            post_first_decision(address)
        after = json.loads(computer.run(*grade, "--workers", 1))
        assert verdicts(before) == {
            "Бондар Олена": "correct",
            "Ґалаґан Юрій": "pending",
            "Їжак Євген": "correct",
        }
        assert verdicts(after) == verdicts(before) | {"Ґалаґан Юрій": "wrong"}
        for row in after:
            row["source"] = row["source"].replace("\\", "/")
        outcomes.append((readings, after, (computer.folder / OUT / "instructor" / "grades.csv").read_bytes()))
    assert outcomes[0] == outcomes[1]
    moved = generator.grade(windows.folder / OUT, windows.folder / "відповіді.csv", feedback=False)
    assert [row["parts"] for row in moved.results] == [row["parts"] for row in outcomes[0][1]]
