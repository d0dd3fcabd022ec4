"""What the grade job tells its caller, and what cancelling it leaves."""

import pytest

from generator.base.progress import Cancelled, Progress
from generator.workflow.grade.feedback import Feedback
from generator.workflow.grade.job import run
from tests.support import write


class CancelledAt(Progress):
    def __init__(self, step):
        self.steps_left = step

    def show_task(self, label, steps):
        return self.count_step

    def count_step(self):
        self.steps_left -= 1
        if not self.steps_left:
            self.cancel()


def test_a_cancelled_job_writes_nothing(exam, tmp_path, monkeypatch):
    def files():
        return {path: path.read_bytes() for path in exam.folder.rglob("*") if path.is_file()}

    def cancel_while_printing(self, engines, progress):
        progress.cancel()
        return {}

    monkeypatch.setattr(Feedback, "pdf_files", cancel_while_printing)
    before, table = files(), write(tmp_path / "a.csv", "variant,1a,1b\n1,200,8.8")
    for step in (1, 2, 3, 4):
        progress = CancelledAt(step)
        with pytest.raises(Cancelled):
            run(exam.folder, [table], progress)
        assert files() == before and progress.steps_left == max(0, step - 3)


def test_warnings_come_as_english_texts_and_as_messages(exam):
    graded = exam("variant,name,1a,1b\n1,Ann,some,thing")
    [text], [message] = graded.warnings, graded.warning_messages
    assert text.startswith("2 unreadable answers") and "dipolequiz review" in text
    assert message.worded("uk").startswith("2 відповіді не") and "dipolequiz " not in message.worded("uk")
