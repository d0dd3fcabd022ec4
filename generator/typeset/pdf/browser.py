"""An installed Edge, Chrome or Chromium as an engine, headless and offline."""

import contextlib
import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import psutil

from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.base.workers import NO_WINDOW
from generator.typeset.pdf.browser_boxes import read_facts, with_links
from generator.typeset.pdf.engine import Engine, PageFacts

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
    "--disable-pdf-tagging",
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
    """Find the browser that DIPOLEQUIZ_BROWSER names, else the first on the PATH or in its usual folder."""
    chosen = os.environ.get("DIPOLEQUIZ_BROWSER")
    candidates = [chosen] if chosen else [*_COMMANDS, *_usual_places()]
    return next(filter(None, map(shutil.which, candidates)), None)


def _usual_places() -> Iterator[str]:
    for variable in ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"):
        root = os.environ.get(variable)
        if root:
            yield from (str(Path(root, tail)) for tail in _ON_WINDOWS)
    for root in ("/Applications", os.path.expanduser("~/Applications")):  # noqa: PTH111
        yield from (f"{root}/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)


def browser_engine(program: str) -> Engine:
    return Engine(partial(_print, program), with_links, draws_maths=True, batch=15, blocks_in_a_job=600)


def _print(program: str, page: Path) -> list[PageFacts]:
    """Print a page with a browser of its own. This runs in a worker, so the browser ends if the parent dies."""
    pdf = page.with_suffix(".pdf")
    log = page.with_suffix(".log")
    profile = page.with_suffix(".profile")
    command = [program, *_FLAGS, f"--user-data-dir={profile}", f"--print-to-pdf={pdf}", page.as_uri()]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.insert(1, "--no-sandbox")  # Chromium will not start as root with it.
    try:
        with log.open("wb") as output:
            launcher = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, creationflags=NO_WINDOW
            )
        _wait(launcher, profile, pdf)
    finally:
        _kill(profile)
        _remove(profile)
    launcher.poll()
    if not _is_complete(pdf):
        last_line = log.read_text(encoding="utf-8", errors="replace").strip().split("\n")[-1]
        said = shorten(last_line, 200) or Message("pdf.no-message")
        raise QuizError(Message("pdf.browser-failed", program=program, said=said))
    return read_facts(pdf)


def _wait(launcher: subprocess.Popen[bytes], profile: Path, pdf: Path) -> None:
    """Wait until the PDF is complete, or the browser is gone.

    On macOS it stays open after printing. On Windows the program that was started may start another, and exit.
    """
    deadline = time.monotonic() + TIMEOUT
    while not _is_complete(pdf) and time.monotonic() < deadline:
        if launcher.poll() is None:
            time.sleep(0.05)
        elif processes := _processes_with(profile):
            psutil.wait_procs(processes, timeout=0.5)
        else:
            return
    with contextlib.suppress(subprocess.TimeoutExpired):
        launcher.wait(_TIME_TO_CLOSE)


def _is_complete(pdf: Path) -> bool:
    try:
        with pdf.open("rb") as file:
            file.seek(max(0, pdf.stat().st_size - 100))
            return b"%%EOF" in file.read()
    except OSError:
        return False


def _remove(profile: Path) -> None:
    """Remove a profile, and the folder of its socket, which a killed browser leaves among the temporary files."""
    with contextlib.suppress(OSError):
        folder = (profile / "SingletonSocket").readlink().parent
        for name in ("SingletonSocket", "SingletonCookie"):
            (folder / name).unlink(missing_ok=True)
        folder.rmdir()
    shutil.rmtree(profile, ignore_errors=True)


def _processes_with(profile: Path) -> list[psutil.Process]:
    """Find a browser's processes by their profile, which no other browser uses. Their parent may be gone."""
    return [
        process
        for process in psutil.process_iter(["cmdline"])
        if f"--user-data-dir={profile}" in " ".join(process.info["cmdline"] or ())
    ]


def _kill(profile: Path) -> None:
    """Kill the browser that uses this profile, and every process that it started."""
    processes = set(_processes_with(profile))
    for process in list(processes):
        with contextlib.suppress(psutil.Error):
            processes.update(process.children(recursive=True))
    for process in processes:
        with contextlib.suppress(psutil.Error):
            process.kill()
    psutil.wait_procs(processes, timeout=0.2)
