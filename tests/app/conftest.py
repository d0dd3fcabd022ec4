from concurrent.futures import Future

import pytest

from generator.workflow import background
from generator.workflow.course import handing_back
from tests.app.lecturer import Lecturer
from tests.grading.exams import FIXED_OHM, METAL, WHY
from tests.support import write


class SameProcess:
    """Stands in for a job's process, which would cost each job two seconds of imports."""

    def __init__(self, *_):
        pass

    def submit(self, function, *arguments):
        task = Future()
        task.set_result(function(*arguments))
        return task

    def close(self):
        pass


@pytest.fixture
def jobs_in_threads(monkeypatch):
    monkeypatch.setattr(background, "Workers", SameProcess)
    monkeypatch.setattr(background, "_lower_priority", lambda: None)


@pytest.fixture
def no_feedback(monkeypatch):
    """For tests in which its PDFs would only cost time."""
    real = handing_back.grade.run
    monkeypatch.setattr(
        handing_back.grade, "run", lambda *given, **named: real(*given, **named | {"feedback": False})
    )


@pytest.fixture
def root(tmp_path):
    """A folder with a bank whose keys are 1a: 200, 1b: 8.8 and 2: B, and an open part."""
    return write(
        tmp_path / "Мої іспити" / "mine.yaml", [FIXED_OHM | {"title": "Resistor"}, METAL, WHY]
    ).parent


@pytest.fixture
def lecturer(root, jobs_in_threads):
    return Lecturer(root)
