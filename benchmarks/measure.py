"""Runs a whole command in a new process, and measures it. Unix only."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple


class Cost(NamedTuple):
    wall: float
    cpu: float
    """Of the process and its workers together."""
    megabytes: float
    """The peak of the largest process."""

    def __str__(self) -> str:
        return f"{self.wall:6.2f} s wall {self.cpu:7.2f} s CPU {self.megabytes:5.0f} MB"


def python(*arguments: object) -> Cost:
    """By way of a small process, because Linux counts a parent's memory into its child's peak."""
    figures = subprocess.check_output([sys.executable, "-m", "benchmarks.measure", *map(str, arguments)])
    return Cost(*map(float, figures.split()))


def _run(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {' '.join(command)}")
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, kilobytes / 1024)


def dipolequiz(*arguments: object) -> Cost:
    return python("-m", "generator", *arguments)


def median(run: Callable[[], Cost], repeats: int) -> Cost:
    return sorted(run() for _ in range(repeats))[repeats // 2]


if __name__ == "__main__":
    print(*_run([sys.executable, *sys.argv[1:]]))
