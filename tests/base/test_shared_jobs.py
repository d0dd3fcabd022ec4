import os
import time
from contextlib import closing
from functools import partial

import pytest

from generator.base.messages import QuizError, verbatim
from generator.base.progress import Progress
from generator.base.shared_jobs import SharedJobs


def square(failing, number):
    if number in failing:
        raise QuizError(verbatim(f"job {number}"))
    return number**2, os.getpid()


def prepared(failing):
    return partial(square, failing)


def results(count, processes, failing=()):
    steps = []
    with closing(SharedJobs(partial(prepared, failing), count, processes, Progress())) as jobs:
        time.sleep(0.05)  # A worker has then taken the first jobs.
        return jobs.results(prepared(failing), lambda: steps.append(1)), len(steps)


@pytest.mark.parametrize(("count", "processes", "used"), [(40, 2, 2), (40, 1, 1), (10, 4, 1), (0, 2, 0)])
def test_every_job_is_done_once_and_in_order(count, processes, used):
    done, steps = results(count, processes)
    assert [value for value, _ in done] == [number * number for number in range(count)]
    assert steps == count
    assert len({process for _, process in done}) == used


@pytest.mark.parametrize("failing", [(1, 38), (20, 38), (38,)])
def test_the_first_failing_job_is_reported_whoever_does_it(failing):
    with pytest.raises(QuizError, match=f"job {failing[0]}"):
        results(40, 2, failing)
