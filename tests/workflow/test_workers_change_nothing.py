import base64
import random

import pytest
from PIL import Image

from generator.authoring.check import check_source
from generator.base.progress import Progress
from generator.workflow.practice import job as practice
from tests.support import problem


@pytest.fixture
def long_bank(tmp_path, bank):
    """Enough problems for a worker. The first, which the worker takes, has a picture and a useless mistake."""
    Image.frombytes("L", (80, 80), random.Random(1).randbytes(6400)).save(tmp_path / "noise.png")
    given = {"x": {"choose": [2, 3]}}
    first = problem("x", given, "Ω {{ x }}", {"mistakes": [{"answer": "x"}]}, figure="noise.png")
    return str(bank(first, *(problem(f"{n} * x", given, id=f"p{n}") for n in range(1, 30))))


def test_a_practice_page_is_the_same_with_a_worker(long_bank, tmp_path):
    alone, shared = (
        practice.run(
            long_bank, "uk", tmp_path / f"{workers}.html", None, Progress(), workers
        ).path.read_bytes()
        for workers in (1, 2)
    )
    assert alone == shared
    assert base64.b64encode((tmp_path / "noise.png").read_bytes()) in shared


def test_a_check_is_the_same_with_a_worker(long_bank):
    alone, shared = (check_source(long_bank, 2, Progress(), workers) for workers in (1, 2))
    assert alone == shared
    assert [each.id for each in shared.problems if each.failures] == ["p"]
