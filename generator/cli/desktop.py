"""Starts the app for a double click: in the user's Documents, and with nothing to read in a console."""

import ctypes
import sys
import threading
import webbrowser
from pathlib import Path

import platformdirs

from generator.base.files import system_cause
from generator.base.messages import Message, QuizError
from generator.cli import prepare_process
from generator.cli.console import default_workers, say, words

_WARNING_IN_FRONT = 0x10030
"""MB_ICONWARNING and MB_SETFOREGROUND, for a message box."""


def main() -> None:
    """An argument, such as a folder that was dropped on the launcher, takes the place of the usual folder."""
    prepare_process()
    try:
        from generator.web.app.running import run_app

        run_app(_folder(sys.argv[1:]), None, 0, default_workers(), False, _announce)
    except KeyboardInterrupt:
        say(Message("cli.interrupted"))
    except Exception as error:
        _show(_why_not_started(error))
        sys.exit(1)


def _folder(arguments: list[str]) -> Path:
    if not arguments:
        return platformdirs.user_documents_path() / "dipolequiz"
    path = Path(arguments[0])
    if path.is_file():
        raise QuizError(Message("cli.desktop.not-a-folder", name=path.name))
    return path


def _announce(address: str) -> None:
    """A browser or a message box may keep its caller waiting, and the app must answer meanwhile."""
    say(Message("cli.open-app.address", url=address))
    threading.Thread(target=_open_in_browser, args=(address,)).start()


def _open_in_browser(address: str) -> None:
    if not webbrowser.open(address):
        _show(Message("cli.desktop.no-browser", url=address))


def _show(message: Message) -> None:
    if sys.platform == "win32" and not ctypes.windll.kernel32.GetConsoleWindow():
        ctypes.windll.user32.MessageBoxW(None, words(message), "dipolequiz", _WARNING_IN_FRONT)
    else:
        say(message)


def _why_not_started(error: Exception) -> Message:
    if isinstance(error, QuizError):
        return Message("cli.desktop.not-started", cause=error.message)
    if isinstance(error, ImportError):
        return Message("cli.desktop.files-missing", cause=str(error))
    return Message("cli.desktop.failed", kind=type(error).__name__, cause=system_cause(error))


if __name__ == "__main__":
    main()
