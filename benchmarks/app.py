"""Times the app's pages for 300 students of `midterm`, and measures an upload: python -m benchmarks.app [FOLDER]

A real app is started, and each page is fetched five times: when it is idle, and while a job runs. The slowest counts.
With FOLDER, the exam that is made there is kept for the next run.
"""

import http.client
import json
import random
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

import psutil

import generator
from benchmarks.grading import typed
from generator.base.spreadsheet import csv_bytes
from generator.record import read_issued

STUDENTS = 300
UPLOAD_MEGABYTES = 300
EXAM = "/exams/midterm"
TABS = ("problems", "problems/sample?problem=height-at-feed", "students", "give", "give/look/worksheets.pdf")
TABS_OF_ANSWERS = ("answers", "review/typed", "review/marks", "marks", "marks?questions=1")
PAGES = ("/", "/banks", *(f"{EXAM}/{tab}" for tab in (*TABS, *TABS_OF_ANSWERS)))


def make_exam(root: Path) -> None:
    chance = random.Random(1)
    names = [
        "".join(chance.choices("бвгдклмнпрст", k=3)).replace("", "а")[1:].title() for _ in range(STUDENTS)
    ]
    roster, table = root / "group.csv", root / "typed.csv"
    rows = [[f"{name}нко Олена", f"{20000 + index}", f"РТ-{index // 30}"] for index, name in enumerate(names)]
    roster.write_bytes(csv_bytes([["name", "id", "group"], *rows]))
    folder = generator.build(
        "midterm", roster=roster, out=root / "output/midterm", formats=["pdf"], answer_sheets=True, workers=2
    ).folder
    issued = read_issued(folder / "instructor/issued.json")
    rows = [
        [str(each.variant), *(typed(part, chance) for part in each.parts)] for each in issued.variants[:-20]
    ]
    table.write_bytes(csv_bytes([["variant", *issued.labels], *rows]))
    generator.grade(folder, table, feedback=False)


class Browser:
    def __init__(self, line: str) -> None:
        found = re.search(r"127\.0\.0\.1:(\d+)/\?token=(\S+)", line)
        assert found, line
        self.port, self.cookie = int(found[1]), f"dipolequiz-{found[1]}={found[2]}"

    def send(
        self,
        path: str,
        body: bytes | Iterable[bytes] | None = None,
        kind: str = "application/x-www-form-urlencoded",
    ) -> http.client.HTTPResponse:
        connection = http.client.HTTPConnection("127.0.0.1", self.port)
        connection.request(
            "GET" if body is None else "POST", path, body, {"Cookie": self.cookie, "Content-Type": kind}
        )
        reply = connection.getresponse()
        assert reply.status < 400, (path, reply.status)
        return reply

    def seconds(self, path: str) -> tuple[float, bool]:
        """How long the page took, and whether it only said that the answers are being read."""
        start = time.perf_counter()
        reply = self.send(path)
        reply.read()
        return time.perf_counter() - start, reply.getheader("Refresh") is not None

    def is_busy(self) -> bool:
        return bool(json.load(self.send("/progress"))["running"])


def print_times(browser: Browser, server: psutil.Process, title: str) -> None:
    print(title)
    for path in PAGES:
        before = sum(server.cpu_times()[:2])
        times = [browser.seconds(path) for _ in range(5)]
        cpu = (sum(server.cpu_times()[:2]) - before) / len(times)
        note = "  (said that it is reading the answers)" if any(waits for _, waits in times) else ""
        print(f"  {max(times)[0]:5.2f} s at most {cpu:5.2f} s CPU on average  {path}{note}")


def upload() -> Iterator[bytes]:
    yield b'--x\r\nContent-Disposition: form-data; name="file"; filename="scan.pdf"\r\n\r\n'
    megabyte = random.Random(1).randbytes(10**6)
    for _ in range(UPLOAD_MEGABYTES):
        yield megabyte
    yield b"\r\n--x--\r\n"


def print_upload(browser: Browser, server: psutil.Process) -> None:
    before = peak = server.memory_info().rss
    sender = threading.Thread(
        target=browser.send, args=(f"{EXAM}/answers/upload", upload(), "multipart/form-data; boundary=x")
    )
    start = time.perf_counter()
    sender.start()
    while sender.is_alive():
        peak = max(peak, server.memory_info().rss)
        time.sleep(0.01)
    seconds, extra = time.perf_counter() - start, (peak - before) / 1e6
    print(f"{UPLOAD_MEGABYTES} MB uploaded in {seconds:.1f} s, with {extra:.0f} MB of extra memory")


def main(root: Path) -> None:
    if not (root / "typed.csv").exists():
        root.mkdir(parents=True, exist_ok=True)
        make_exam(root)
    command = [sys.executable, "-m", "generator", "app", str(root), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        assert server.stdout
        browser, process = Browser(server.stdout.readline()), psutil.Process(server.pid)
        try:
            print(f"The first page after the start: {browser.seconds('/')[0]:.2f} s")
            print(f"The answers are first read in {browser.seconds(f'{EXAM}/marks?wait=1')[0]:.2f} s")
            print_times(browser, process, "Idle")
            browser.send(f"{EXAM}/marks/make", b"confirmed=yes")
            print_times(browser, process, "While this exam is graded")
            assert browser.is_busy()
            browser.send("/cancel", b"of=midterm")
            while browser.is_busy():
                time.sleep(0.2)
            browser.send("/banks/practice", b"bank=dipole")
            print_times(browser, process, "While a practice page is made")
            assert browser.is_busy()
            browser.send("/cancel", b"of=")
            print_upload(browser, process)
            while browser.is_busy():
                time.sleep(0.2)
        finally:
            browser.send("/quit", b"confirmed=yes")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1] if len(sys.argv) > 1 else temporary))
