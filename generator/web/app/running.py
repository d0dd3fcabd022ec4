"""Starts the app for a folder, unless it is running there already."""

import contextlib
import json
import os
import webbrowser
from collections.abc import Callable
from pathlib import Path

import platformdirs
import psutil

from generator.base.atomic import with_retries
from generator.base.digests import short_digest
from generator.base.files import write_error
from generator.workflow.folder.lock import locked

_PORTS = range(20_000, 30_000)
"""No system hands these out for its own connections."""


def run_app(
    root: Path,
    language: str | None,
    port: int,
    workers: int,
    open_browser: bool,
    announce: Callable[[str], None],
) -> None:
    """Serve until the user quits. `announce` is given the address, also that of an app that was running before."""
    try:
        root.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_error(error, root) from error
    address_file = _address_file(root)
    if not (address := _running_address(address_file)):
        from generator.web.app.application import make_app
        from generator.web.app.transfers import MAX_ANSWERS_BYTES
        from generator.web.server import LocalServer

        app = make_app(root, language, workers)
        with locked(address_file.with_suffix(".lock"), root):
            if not (address := _running_address(address_file)):  # Two double clicks may have come together.
                server = LocalServer(app, port, 2 * MAX_ANSWERS_BYTES, usual_port=_usual_port(root))
                _save_address(address_file, server.url)
    if address:
        announce(address)
        if open_browser:
            webbrowser.open(address)
        return
    site = app.extensions["site"]
    site.stop = server.stop
    try:
        announce(server.url)
        server.run(open_browser)
    finally:
        with_retries(address_file.unlink, missing_ok=True)
        site.close()


def _digest_of(root: Path) -> str:
    return short_digest(os.fsencode(os.path.normcase(root.resolve())))


def _usual_port(root: Path) -> int:
    """The same at each start, since a browser keeps the editor's drafts by the address of the page."""
    return _PORTS[int(_digest_of(root), 16) % len(_PORTS)]


def _address_file(root: Path) -> Path:
    """The file with a running app's address. That holds the token, so it is in the user's own folder, not in `root`."""
    folder = platformdirs.user_state_path("dipolequiz", appauthor=False)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder / f"app-{_digest_of(root)}.json"


def _save_address(address_file: Path, address: str) -> None:
    process = psutil.Process()
    address_file.touch(mode=0o600)
    address_file.write_text(
        json.dumps({"address": address, "pid": process.pid, "started": process.create_time()})
    )


def _running_address(address_file: Path) -> str | None:
    """None if the file was left by an app that was killed, even if another process now has its number."""
    with contextlib.suppress(OSError, ValueError, KeyError, psutil.Error):
        written = json.loads(address_file.read_text())
        process = psutil.Process(written["pid"])
        if abs(process.create_time() - written["started"]) < 2 and process.status() != psutil.STATUS_ZOMBIE:
            return str(written["address"])
    return None
