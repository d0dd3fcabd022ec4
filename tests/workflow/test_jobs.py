"""A job returns its warnings, reports its progress, and can be cancelled."""

import inspect
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import generator
from generator.base.progress import Cancelled, Progress
from generator.cli import build as build_command
from generator.cli import grade as grade_command
from generator.workflow.build import job as build
from generator.workflow.build.request import Request
from generator.workflow.practice import job as practice
from tests.support import problem, snapshot, write


class Watcher(Progress):
    """Notes all that a job reports. Another thread cancels the job after the step `last_step`."""

    def __init__(self, last_step=None):
        self.last_step, self.steps, self.told = last_step, [], []

    def show_task(self, label, steps):
        def show_step():
            self.steps.append(label.code)
            if len(self.steps) == self.last_step:
                canceller = threading.Thread(target=self.cancel)
                canceller.start()
                canceller.join()

        return show_step

    def tell(self, message):
        self.told.append(message)


@pytest.mark.parametrize("job", ["build", "practice"])
def test_a_job_that_is_cancelled_at_any_step_changes_nothing(tmp_path, bank, job):
    def run(progress):
        if job == "practice":
            return practice.run(str(source), None, out / "page.html", None, progress)
        return build.run(
            Request(source, variants=2, formats=["html", "moodle"], out=out, force=True), progress
        )

    source, out, whole = bank(problem()), tmp_path / "out", Watcher()
    run(whole)
    before = snapshot(out)
    bank(problem("2 * x"))
    assert whole.steps
    with ThreadPoolExecutor(1) as background:
        for last_step in range(1, len(whole.steps) + 1):
            assert isinstance(background.submit(run, Watcher(last_step)).exception(), Cancelled)
            assert snapshot(out) == before
        background.submit(run, Watcher()).result()
    assert snapshot(out) != before


def test_a_build_without_a_pdf_engine_still_returns_its_warnings(tmp_path, bank, monkeypatch):
    monkeypatch.setenv("DIPOLEQUIZ_BROWSER", str(tmp_path / "none"))
    source, progress = bank(problem(given={"x": [1, 2]})), Watcher()
    options = {"variants": 3, "formats": ["pdf", "html"], "out": tmp_path / "out", "pdf_engine": "browser"}
    built = build.run(Request(source, **options), progress)
    assert built.no_engine and len(built.warning_messages) == 1 and progress.told == []
    assert "worksheets.html" in [path.name for path in built.files]
    with pytest.raises(generator.QuizError, match="no PDF") as caught:
        generator.build(source, **options)
    assert tuple(caught.value.__notes__) == built.warnings


def test_the_practice_page_of_an_exam_returns_a_warning(tmp_path, bank):
    bank(problem())
    exam, progress = write(tmp_path / "exam.yaml", {"banks": ["bank.yaml"], "questions": ["p"]}), Watcher()
    page = practice.run(str(exam), None, tmp_path / "page.html", None, progress)
    assert [each.code for each in page.warning_messages] == ["practice-page.shows-exam"] and not progress.told


@pytest.mark.parametrize(
    ("function", "command"), [(generator.build, build_command.build), (generator.grade, grade_command.grade)]
)
def test_the_functions_have_every_option_of_their_commands(function, command):
    assert (
        inspect.signature(command).parameters.keys() - {"as_json"}
        == inspect.signature(function).parameters.keys()
    )


def test_a_script_needs_no_main_guard(tmp_path, bank, any_engine):
    bank(problem())
    write(tmp_path / "answers.csv", "variant,1\n1,0\n")
    script = write(
        tmp_path / "script.py",
        "import generator\n"
        "built = generator.build('bank.yaml', formats=['html'], out='out')\n"
        "print([path.name for path in generator.grade(built.folder, 'answers.csv', workers=2).files])\n",
    )
    printed = subprocess.check_output([sys.executable, script], cwd=tmp_path, text=True)
    assert printed.count("feedback.pdf") == 1
