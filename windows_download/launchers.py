"""Makes the two .exe files: distlib's launcher, a line that names the Python, and a ZIP with the script to run."""

import io
import zipfile
from importlib import resources

from windows_download import BuildError, Files

PROGRAM = "program"
"""The folder of python.exe."""

_COMMANDS = b"from generator.cli import main\n\nmain()\n"
_REWORDED = {
    "Fatal Error in Launcher": "dipolequiz",
    "Unable to create process using '%ls': %ls": "Розпакуйте весь ZIP.\nUnpack the whole ZIP",
}
"""What the launcher shows if it finds no Python, as when it is started from inside the ZIP."""


def launchers() -> Files:
    start_app = resources.files(__package__).joinpath("start_app.py").read_bytes()
    with_window, with_console = (
        resources.files("distlib").joinpath(name).read_bytes() for name in ("w64.exe", "t64.exe")
    )
    return {
        "dipolequiz.exe": _launcher(_reworded(with_window), rf"{PROGRAM}\pythonw.exe", start_app),
        "commands/dipolequiz.exe": _launcher(with_console, rf"..\{PROGRAM}\python.exe", _COMMANDS),
    }


def _launcher(program: bytes, python: str, script: bytes) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as opened:
        opened.writestr(zipfile.ZipInfo("__main__.py"), script)
    return program + f"#!<launcher_dir>\\{python}\r\n".encode() + archive.getvalue()


def _reworded(program: bytes) -> bytes:
    """Each new text takes the place of the old one, so it cannot be longer."""
    for old, new in _REWORDED.items():
        before = old.encode("utf-16-le")
        if program.count(before) != 1 or len(new) > len(old):
            raise BuildError(f'The text "{old}" of distlib\'s launcher cannot be replaced.')
        program = program.replace(before, new.ljust(len(old), "\0").encode("utf-16-le"))
    return program
