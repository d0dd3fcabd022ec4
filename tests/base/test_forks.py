import os
import signal
import sys
import time

import pytest

from generator.bank.exam import load_exam
from generator.base.forks import meanwhile, shared_out
from generator.draw.issue import issue
from generator.subjects.registry import load_language
from tests.support import problem, write

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks"),
    pytest.mark.filterwarnings("ignore:.*fork"),
]


def pair(tmp_path, in_the_copy):
    """Two tasks, of which this process holds one until a copy has begun the other."""
    parent, begun = os.getpid(), tmp_path / "begun"

    def task():
        if os.getpid() != parent:
            begun.touch()
            return in_the_copy()
        while not begun.exists():
            time.sleep(0.01)
        return "here"

    return [task, task]


def test_results_come_in_order_and_each_task_is_counted():
    done = []
    results = shared_out([lambda n=n: n * n for n in range(50)], 3, lambda: done.append(1))
    assert results == [n * n for n in range(50)] and len(done) == 50


def test_a_copy_does_some_of_the_work(tmp_path):
    assert "there" in shared_out(pair(tmp_path, lambda: "there"), 2)


@pytest.mark.parametrize("fault", [lambda: 1 / 0, lambda: os.kill(os.getpid(), signal.SIGKILL)])
def test_what_a_copy_fails_to_deliver_is_done_here(tmp_path, fault):
    assert shared_out(pair(tmp_path, fault), 2) == ["here", "here"]


def test_a_task_runs_meanwhile_in_a_copy_or_else_here():
    parent = os.getpid()
    for task, workers, is_here in [
        (os.getpid, 2, False),
        (os.getpid, 1, True),
        (lambda: os.getpid() / (os.getpid() == parent), 2, True),
    ]:
        with meanwhile(task, workers) as result:
            assert (result() == parent) == is_here


def test_an_error_is_raised_as_it_is():
    with pytest.raises(ZeroDivisionError):
        shared_out([lambda: 1, lambda: 1 / 0, lambda: 2], 2)


def test_the_record_is_the_same_for_any_number_of_workers(tmp_path, bank, monkeypatch):
    monkeypatch.setattr("generator.draw.issue._WORTH_SHARING", 0)
    bank(*(problem(id=name, part={"choices": 3}) for name in "abcde"))
    questions = ["a", {"pick": 1, "from": ["b", "c"]}, "d", "e"]
    exam = load_exam(
        write(tmp_path / "e.yaml", {"banks": "bank.yaml", "spread": True, "questions": questions})
    )
    records = [issue(exam, "s", load_language("en"), [None] * 20, workers=n)[0].to_json() for n in (1, 3)]
    assert records[0] == records[1]
