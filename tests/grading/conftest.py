import pytest

from generator import build, grade
from tests.grading.exams import FIXED_OHM
from tests.support import write


@pytest.fixture
def exam(tmp_path, bank):
    """Grades a table for three variants of `FIXED_OHM`."""
    out = build(bank(FIXED_OHM), variants=3, formats=["moodle"], out=tmp_path / "out").folder

    def run(text, **options):
        return grade(out, write(tmp_path / "answers.csv", text), **{"feedback": False, **options})

    run.folder = out / "instructor"
    return run
