import pytest

from tests.people.cases import read_responses
from tests.support import issued, problem, write


@pytest.fixture(scope="session")
def exam_for(tmp_path_factory):
    """Makes an exam with the labels 1a, 1b and 2, and a variant for each of the given students."""
    two_parts = [{"id": name, "prompt": "?", "answer": "x"} for name in ("a", "b")]
    bank = write(tmp_path_factory.mktemp("bank") / "bank.yaml", [problem(ask=two_parts), problem(id="q")])
    exam = issued(bank)

    def seated(*students):
        variants = [
            exam.variants[0].model_copy(update={"variant": number, "student": student})
            for number, student in enumerate(students, 1)
        ]
        return exam.model_copy(update={"variants": tuple(variants)})

    return seated


@pytest.fixture
def read(tmp_path):
    """Reads a text as a table of answers to an exam."""
    return lambda text, exam: read_responses(write(tmp_path / "answers.csv", text), exam)
