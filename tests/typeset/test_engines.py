"""The processes behind a PDF: how many start, how long they are waited for, and how they end."""

import sys
import threading
import time

import pikepdf
import psutil
import pytest

from generator import QuizError
from generator.base.progress import Cancelled, Progress
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import EngineMissing
from tests.base.processes import has_ended
from tests.support import write

LAUNCHER = """#!{python}
import os, pathlib, subprocess, sys, time
if os.fork():
    sys.exit()
os.setsid()
here = pathlib.Path(__file__).parent
helper = subprocess.Popen(["sleep", "200"])
(here / "pids.new").write_text(f"{{os.getpid()}} {{helper.pid}}")
(here / "pids.new").rename(here / "pids")
time.sleep(0.3)
if (here / "blank.pdf").exists():
    flags = dict(flag.split("=", 1) for flag in sys.argv if "=" in flag)
    pathlib.Path(flags["--print-to-pdf"]).write_bytes((here / "blank.pdf").read_bytes())
time.sleep(200)
"""
"""It starts the real browser and exits, as Edge may."""


@pytest.fixture
def print_with(tmp_path, monkeypatch):
    if sys.platform == "win32":
        pytest.skip("the stand-in for a browser is a script")

    def printed(script, progress):
        write(tmp_path / "browser", script).chmod(0o755)
        monkeypatch.setenv("DIPOLEQUIZ_BROWSER", str(tmp_path / "browser"))
        with Engines("browser", 1, progress) as engines:
            task, _ = engines.submit(b"")
            return engines.pool.result(task)

    return printed


def browser_has_ended(folder):
    return all(has_ended(int(pid)) for pid in (folder / "pids").read_text().split())


def test_a_browser_is_waited_for_after_its_launcher_exits_and_then_killed_whole(print_with, tmp_path):
    with pikepdf.new() as blank:
        blank.add_blank_page()
        blank.save(tmp_path / "blank.pdf")
    assert len(print_with(LAUNCHER.format(python=sys.executable), Progress())) == 1
    assert browser_has_ended(tmp_path)


def test_cancelling_kills_a_browser_that_hangs(print_with, tmp_path):
    progress = Progress()

    def cancel_once_it_runs():
        while not (tmp_path / "pids").exists():
            time.sleep(0.02)
        progress.cancel()

    threading.Thread(target=cancel_once_it_runs, daemon=True).start()
    with pytest.raises(Cancelled):
        print_with(LAUNCHER.format(python=sys.executable), progress)
    assert browser_has_ended(tmp_path)


def test_a_browser_that_fails_is_quoted(print_with):
    with pytest.raises(QuizError, match=r"did not print the pages \(no display\)"):
        print_with("#!/bin/sh\necho no display", Progress())


def test_without_pango_one_worker_starts_and_tells_why(tmp_path, monkeypatch):
    write(tmp_path / "weasyprint.py", "raise OSError('cannot load library pango')")
    monkeypatch.syspath_prepend(tmp_path)
    before = set(psutil.Process().children())
    with Engines("weasyprint", 12, Progress()) as engines:
        with pytest.raises(EngineMissing, match="cannot load library pango"):
            engines.get()
        assert len(set(psutil.Process().children()) - before) == 1


def test_layout_in_this_process_can_be_cancelled(weasyprint):
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled), Engines("weasyprint", 1, progress) as engines:
        engines.submit(b"<p>One page")
