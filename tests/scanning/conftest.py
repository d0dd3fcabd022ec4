import shutil

import pytest

import generator
from tests.scanning.exam import PROBLEMS, Exam
from tests.support import write


@pytest.fixture(scope="session")
def built_exam(tmp_path_factory, any_engine):
    root = tmp_path_factory.mktemp("scanning")
    bank, roster = (
        write(root / "bank.yaml", PROBLEMS),
        write(root / "roster.txt", "Ann Lee\nBob Ray\nCy Fox\n"),
    )
    generator.build(bank, roster=roster, seed="1", formats=["pdf"], out=root / "exam", answer_sheets=True)
    return root


@pytest.fixture
def exam(built_exam, tmp_path):
    """A fresh copy of an exam for three named students."""
    shutil.copytree(built_exam, tmp_path, dirs_exist_ok=True)
    return Exam(tmp_path)
