"""Reads the ZIP of an embeddable Python, and makes it find the download's packages."""

import sys
import zipfile
from pathlib import Path
from typing import NamedTuple

from windows_download import BuildError, Files
from windows_download.libraries import is_for_x64, version_of

PACKAGES = "lib"
"""Their folder, beside python.exe."""


class Embeddable(NamedTuple):
    version: str
    files: Files


def read_embeddable(path: Path) -> Embeddable:
    """It must be of this Python's minor version, which compiles the modules for it."""
    try:
        with zipfile.ZipFile(path) as archive:
            files = {each.filename: archive.read(each) for each in archive.infolist() if not each.is_dir()}
    except zipfile.BadZipFile as error:
        raise BuildError(f"{path} is not a ZIP file.") from error
    stem = next((name.removesuffix("._pth") for name in files if name.endswith("._pth")), None)
    if not files.keys() >= {f"{stem}.dll", f"{stem}.zip", "python.exe", "pythonw.exe", "LICENSE.txt"}:
        raise BuildError(f"{path} is not the Windows embeddable package of Python.")
    if not is_for_x64(files["python.exe"]):
        raise BuildError(f"{path} is for another processor. Take the package whose name ends in amd64.zip.")
    major, minor, build, _ = version_of(files[f"{stem}.dll"])
    if (major, minor) != sys.version_info[:2]:
        raise BuildError(f"{path} holds Python {major}.{minor}. Run this with Python {major}.{minor} too.")
    # With no "import site" here, packages that the user has installed for another Python stay out.
    files[f"{stem}._pth"] = f"{stem}.zip\r\n.\r\n{PACKAGES}\r\n".encode()
    return Embeddable(f"{major}.{minor}.{build // 1000}", files)  # The file of 3.11.9 says 3.11.9150.
