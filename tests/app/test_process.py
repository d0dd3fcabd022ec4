"""The command in a real process: its address, a second start, a kill during a job, and Quit."""

import http.cookiejar
import json
import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
from urllib.parse import urlsplit

import psutil
import pytest
from waitress import wasyncore

from generator import build
from generator.web.app import running
from generator.web.server import LocalServer
from tests.app.lecturer import EXAM
from tests.support import cli_here, command, snapshot, write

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
    build(root / "test.yaml", formats=["html"], out=output)
    first = started(command("app", root, "--no-browser"))
    line = first.stdout.readline()
    assert cli_here("app", root, "--no-browser").stdout == line
    send = browser_at(line)
    before = snapshot(output / "instructor")
    send("/exams/test/students/unnamed", "variants=5000")
    send("/exams/test/give/make", "formats=html")
    until(lambda: json.loads(send("/progress")).get("share"))
    workers = psutil.Process(first.pid).children(recursive=True)
    first.kill()
    until(lambda: not any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in workers))
    assert workers and snapshot(output / "instructor") == before


def test_each_start_has_the_same_address_if_it_is_free(root, tmp_path, monkeypatch):
    """A browser keeps the editor's drafts by the address."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    monkeypatch.setattr(LocalServer, "run", lambda server, _: wasyncore.close_all(server._open))
    with socket.create_server(("127.0.0.1", 0)) as other_program:
        usual = other_program.getsockname()[1]
        monkeypatch.setattr(running, "_PORTS", [usual])
        addresses = []
        running.run_app(root, "en", 0, 1, False, addresses.append)
    running.run_app(root, "en", 0, 1, False, addresses.append)
    assert [urlsplit(each).port == usual for each in addresses] == [False, True]


def test_it_runs_with_no_console_and_the_page_quits_it(root, started):
    stale = {"address": "http://127.0.0.1:1/?token=old", "pid": os.getpid(), "started": 0}
    note = write(running._address_file(root), json.dumps(stale))
    process = started([sys.executable, "-c", NO_CONSOLE, "app", str(root), "--no-browser", "--lang", "uk"])
    address = until(lambda: re.search(r"http[^\"]*token=(?!old)[^\"]+(?=\")", note.read_text()))[0]
    assert "завершив роботу" in browser_at(f"at {address}\n")("/quit", "confirmed=yes")
    assert process.wait(60) == 0 and not note.exists()
