"""After a fault there is a clear message, the earlier exam is whole, and running again succeeds."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from generator import QuizError, build
from tests.support import cli, command, problem, snapshot, write


@pytest.fixture
def source(bank):
    return bank(problem())


@pytest.fixture
def earlier(tmp_path, source):
    out = build(source, variants=2, formats=["html", "moodle"], out=tmp_path / "out").folder
    return out, snapshot(out)


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
@pytest.mark.parametrize("fault", ["ctrl-c", "killed worker"])
def test_a_stopped_build(tmp_path, source, earlier, weasyprint, fault):
    out, before = earlier
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    process = subprocess.Popen(
        command("build", source, "--variants", 200, "--workers", 2, "--out", out),
        stderr=subprocess.PIPE,
        text=True,
        env={**os.environ, "TMPDIR": str(scratch)},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not list(scratch.glob("dipolequiz-*/*.html")):
        assert process.poll() is None
        time.sleep(0.02)
    children = psutil.Process(process.pid).children(recursive=True)
    if fault == "ctrl-c":
        os.killpg(process.pid, signal.SIGINT)
    else:
        next(child for child in children if "base.workers" in " ".join(child.cmdline())).kill()
    message = process.communicate(timeout=120)[1]
    assert (process.returncode, "Traceback" in message) == (130 if fault == "ctrl-c" else 1, False)
    assert ("Interrupted" if fault == "ctrl-c" else "worker process was stopped") in message
    assert all(child.status() == psutil.STATUS_ZOMBIE for child in psutil.wait_procs(children, timeout=5)[1])
    assert snapshot(out) == before and not list(scratch.glob("dipolequiz-*"))
    assert build(source, variants=3, formats=["html"], out=out).files


@pytest.mark.parametrize(
    ("method", "error", "words"),
    [
        ("write_bytes", OSError(errno.ENOSPC, "No space left on device"), "no room left"),
        (
            "replace",
            PermissionError(errno.EACCES, "Access is denied"),
            r"keys.html: it is open in another program",
        ),
    ],
)
def test_a_full_disk_or_a_file_held_open(source, earlier, monkeypatch, method, error, words):
    out, before = earlier
    original = getattr(Path, method)

    def failing(path, argument):
        is_hit = path.name == "3" if method == "write_bytes" else Path(argument).name == "keys.html"
        if is_hit:
            raise error
        return original(path, argument)

    with monkeypatch.context() as patch, pytest.raises(QuizError, match=words):
        patch.setattr(Path, method, failing)
        build(source, variants=3, formats=["html", "moodle"], out=out)
    assert snapshot(out) == before
    assert len(build(source, variants=3, formats=["html", "moodle"], out=out).files) == 6


def test_with_neither_engine_the_rest_is_written(tmp_path, bank):
    shim = write(tmp_path / "shim" / "weasyprint.py", "raise OSError('cannot load library pango')")
    env = {"PYTHONPATH": str(shim.parent), "DIPOLEQUIZ_BROWSER": str(tmp_path / "none")}
    result = cli("build", bank(problem()), "--out", tmp_path / "out", env=env)
    assert result.returncode == 1
    assert len(result.stderr.splitlines()) == 1 and "Install Chrome or Edge" in result.stderr
    assert "cannot load library pango" in result.stderr
    assert {path.name for path in snapshot(tmp_path / "out")} == {
        "worksheets.html", "keys.html", "answers.csv", "moodle.xml", "responses.xlsx", "issued.json",
        "moodle-quiz.mbz", "written.json",
    }  # fmt: skip
