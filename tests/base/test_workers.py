"""The pool of worker processes."""

import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from generator import QuizError
from generator.base.progress import Cancelled, Progress
from generator.base.workers import Workers, WorkerStopped
from tests.base.processes import has_ended
from tests.support import ROOT, write

UNGUARDED_SCRIPT = """
import os, time
from generator.base.progress import Progress
from generator.base.workers import Workers
pool = Workers(1, Progress())
print(pool.submit(os.getpid).result(), flush=True)
pool.submit(time.sleep, 100).result()
"""


@pytest.fixture
def pool():
    with closing(Workers(1, Progress())) as pool:
        yield pool


def test_tasks_share_as_many_processes_as_were_asked_for_also_from_a_thread():
    def work():
        with closing(Workers(2, Progress())) as pool:
            pids = [pool.submit(os.getpid) for _ in range(6)]
            squares = [pool.submit(pow, number, 2) for number in range(4)]
            return set(map(pool.result, pids)), list(map(pool.result, squares))

    with ThreadPoolExecutor(1) as thread:
        pids, squares = thread.submit(work).result()
    assert squares == [0, 1, 4, 9]
    assert len(pids) <= 2 and os.getpid() not in pids and all(map(has_ended, pids))


def test_an_error_or_a_crash_fails_only_its_own_task(pool):
    error, crash, noise = pool.submit(int, "x"), pool.submit(os._exit, 3), pool.submit(os.write, 1, b"noise")
    with pytest.raises(ValueError, match="invalid literal"):
        pool.result(error)
    with pytest.raises(WorkerStopped):
        pool.result(crash)
    assert pool.result(noise) == 5


def test_a_worker_ignores_ctrl_c(pool):
    pid = pool.result(pool.submit(os.getpid))
    pool.result(pool.submit(signal.raise_signal, signal.SIGINT))
    assert pool.result(pool.submit(os.getpid)) == pid


def test_another_thread_can_cancel_a_long_task():
    progress = Progress()
    with pytest.raises(Cancelled), closing(Workers(1, progress)) as pool:
        pid = pool.result(pool.submit(os.getpid))
        threading.Timer(0.1, progress.cancel).start()
        pool.result(pool.submit(time.sleep, 100))
    assert has_ended(pid)


def test_a_script_needs_no_main_guard_and_its_worker_dies_with_it(tmp_path):
    command = [sys.executable, write(tmp_path / "script.py", UNGUARDED_SCRIPT)]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as script:
        pid = int(script.stdout.readline())
        script.kill()
    assert has_ended(pid)


def test_a_worker_that_cannot_start_says_why(pool, monkeypatch, tmp_path):
    write(tmp_path / "generator" / "__init__.py", "raise ImportError('half installed')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(QuizError, match=r"could not be started .*half installed"):
        pool.result(pool.submit(os.getpid))
