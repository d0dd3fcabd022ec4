"""An installed Edge, Chrome or Chromium as an engine, headless and offline."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from generator.base.messages import QuizError
from generator.base.suggestions import shorten
from generator.typeset.pdf.engine import Engine, PageFacts, write_facts

TIMEOUT = 300
_TIME_TO_CLOSE = 1
"""Both in seconds."""

_COMMANDS = (
    "msedge",
    "microsoft-edge",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chromium",
    "chromium-browser",
)
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-pdf-header-footer",
    "--use-mock-keychain",
    "--disable-extensions",
    "--disable-sync",
    "--disable-quic",
    "--disable-breakpad",
    "--disable-component-update",
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
)


def find_browser() -> str | None:
    """The one that DIPOLEQUIZ_BROWSER names, else the first on the PATH or in its usual folder."""
    chosen = os.environ.get("DIPOLEQUIZ_BROWSER")
    candidates = [chosen] if chosen else [*_COMMANDS, *_usual_places()]
    for candidate in candidates:
        program = shutil.which(candidate)
        if program:
            return program
    return None


def _usual_places() -> Iterator[str]:
    for variable in ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"):
        root = os.environ.get(variable)
        if root:
            yield from (str(Path(root, tail)) for tail in _ON_WINDOWS)
    for root in ("/Applications", os.path.expanduser("~/Applications")):  # noqa: PTH111
        yield from (f"{root}/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)


class BrowserEngine(Engine):
    draws_maths = True
    batch = 15

    def __init__(self, program: str, workers: int) -> None:
        self.program = program
        self.pool = ThreadPoolExecutor(min(workers, 4))
        self.running: set[subprocess.Popen[bytes]] = set()
        self.lock = threading.Lock()
        self.closed = False

    def submit(self, page: Path) -> "Future[None]":
        return self.pool.submit(self._print, page)

    def close(self) -> None:
        with self.lock:
            self.closed = True
            for process in self.running:
                _kill(process)
        self.pool.shutdown(cancel_futures=True)

    def _print(self, page: Path) -> None:
        pdf = page.with_suffix(".pdf")
        log = page.with_suffix(".log")
        profile = page.with_suffix(".profile")
        command = [
            self.program,
            *_FLAGS,
            f"--user-data-dir={profile}",
            f"--print-to-pdf={pdf}",
            page.as_uri(),
        ]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.insert(1, "--no-sandbox")  # Chromium will not start as root with it.
        with self.lock, log.open("wb") as output:
            if self.closed:
                return
            process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, start_new_session=True
            )
            self.running.add(process)
        _wait(process, pdf)
        with self.lock:
            self.running.remove(process)
            _kill(process)
        _remove(profile)
        if not _is_complete(pdf):
            last_line = log.read_text(errors="replace").strip().split("\n")[-1]
            said = shorten(last_line, 200) or "no message"
            raise QuizError(
                f"{self.program} did not print the pages ({said}). Nothing was changed. Try again, "
                "or name another browser in the environment variable DIPOLEQUIZ_BROWSER."
            )
        write_facts(page, _destinations(pdf))


def _wait(process: "subprocess.Popen[bytes]", pdf: Path) -> None:
    """Until the PDF is complete: on macOS the browser stays open after printing."""
    deadline = time.monotonic() + TIMEOUT
    while process.poll() is None and not _is_complete(pdf) and time.monotonic() < deadline:
        time.sleep(0.05)
    with contextlib.suppress(subprocess.TimeoutExpired):
        process.wait(_TIME_TO_CLOSE)


def _is_complete(pdf: Path) -> bool:
    try:
        with pdf.open("rb") as file:
            file.seek(max(0, pdf.stat().st_size - 100))
            return b"%%EOF" in file.read()
    except OSError:
        return False


def _remove(profile: Path) -> None:
    """A browser that is stopped leaves the folder of its socket among the system's temporary files."""
    with contextlib.suppress(OSError):
        folder = (profile / "SingletonSocket").readlink().parent
        for name in ("SingletonSocket", "SingletonCookie"):
            (folder / name).unlink(missing_ok=True)
        folder.rmdir()
    shutil.rmtree(profile, ignore_errors=True)


def _kill(process: "subprocess.Popen[bytes]") -> None:
    """The browser and the helpers that it started."""
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _destinations(path: Path) -> list[PageFacts]:
    """The page of each element that a link in the document points to."""
    import pikepdf

    with pikepdf.open(path) as pdf:
        numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
        pages = [PageFacts({}) for _ in numbers]
        for name, target in pdf.Root.get("/Dests", pikepdf.Dictionary()).items():
            number = numbers[target[0].objgen]
            pages[number].anchors[name.lstrip("/")] = (0, 0, 0, 0)
    return pages
