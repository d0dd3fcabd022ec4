"""The command in a real process: its address, a second start, a kill during a job, and Quit."""

import http.cookiejar
import json
import os
import re
import subprocess
import sys
import time
import urllib.request

import psutil
import pytest

from generator.web.app.running import _note_of
from tests.app.lecturer import EXAM
from tests.support import cli, command, record_in, snapshot, write

NO_CONSOLE = "import sys; sys.stdout = sys.stderr = None; from generator.cli import main; main()"


@pytest.fixture
def started(tmp_path, monkeypatch):
    """Starts programs, and kills those that are left."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    processes = []

    def start(arguments):
        processes.append(
            subprocess.Popen(arguments, stdout=subprocess.PIPE, encoding="utf-8", env=os.environ)
        )
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def browser_at(line):
    address, token = re.fullmatch(r".* (http://127\.0\.0\.1:\d+)(/\?token=\S+)\n", line).groups()
    cookies = urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar())
    opener = urllib.request.build_opener(cookies, urllib.request.ProxyHandler({}))

    def send(path, form=None):
        with opener.open(address + path, form and form.encode()) as reply:
            return reply.read().decode()

    send(token)
    return send


def until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def test_a_killed_app_leaves_its_files_whole_and_no_job_behind(root, started):
    write(root / "test.yaml", EXAM + "variants: 2\n")
    output = root / "output" / "test"
    first = started(command("app", root, "--no-browser"))
    line = first.stdout.readline()
    assert cli("app", root, "--no-browser").stdout == line
    send = browser_at(line)
    send("/exams/test/give/make", "formats=html")
    until(lambda: "The exam is ready" in send("/exams/test/give"))
    assert len(record_in(output)["variants"]) == 2

    before = snapshot(output / "instructor")
    send("/exams/test/students/unnamed", "variants=5000")
    send("/exams/test/give/make", "formats=html")
    until(lambda: json.loads(send("/progress")).get("share"))
    workers = psutil.Process(first.pid).children(recursive=True)
    first.kill()
    until(lambda: not any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in workers))
    assert workers and snapshot(output / "instructor") == before


def test_it_runs_with_no_console_and_the_page_quits_it(root, started):
    stale = {"address": "http://127.0.0.1:1/?token=old", "pid": os.getpid(), "started": 0}
    note = write(_note_of(root), json.dumps(stale))
    process = started([sys.executable, "-c", NO_CONSOLE, "app", str(root), "--no-browser", "--lang", "uk"])
    address = until(lambda: re.search(r"http[^\"]*token=(?!old)[^\"]+(?=\")", note.read_text()))[0]
    assert "завершив роботу" in browser_at(f"at {address}\n")("/quit", "confirmed=yes")
    assert process.wait(60) == 0 and not note.exists()
