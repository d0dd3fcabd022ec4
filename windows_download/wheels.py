"""Fetches the wheels that the project needs on Windows."""

import itertools
import subprocess
import sys
import zipfile
from collections.abc import Callable, Iterable, Mapping
from email import message_from_string
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from windows_download import BuildError, Files


class Wheel:
    def __init__(self, path: Path) -> None:
        self.path = path
        with zipfile.ZipFile(path) as archive:
            [name] = (
                name
                for name in archive.namelist()
                if name.endswith(".dist-info/METADATA") and name.count("/") == 1
            )
            self.metadata = message_from_string(archive.read(name).decode())
        self.name: str = canonicalize_name(self.metadata["Name"])
        self.version = self.metadata["Version"]

    def requirements(self, markers: Mapping[str, str], extra: str) -> list[Requirement]:
        """Those that hold on the computer that `markers` describe."""
        listed = map(Requirement, self.metadata.get_all("Requires-Dist", []))
        return [
            each for each in listed if not each.marker or each.marker.evaluate({**markers, "extra": extra})
        ]

    def files(self) -> Files:
        """What it installs among the packages. Its scripts, headers and manual pages are left out."""
        files = {}
        with zipfile.ZipFile(self.path) as archive:
            for member in archive.infolist():
                parts = member.filename.split("/")
                if parts[0].endswith(".data"):
                    parts = parts[2:] if parts[1] in ("purelib", "platlib") else []
                if parts and not member.is_dir():
                    files["/".join(parts)] = archive.read(member)
        return files


def build_project(root: Path, scratch: Path) -> Wheel:
    _pip("wheel", "--no-deps", "--wheel-dir", scratch / "project", root)
    return Wheel(next((scratch / "project").glob("*.whl")))


def windows_markers(python_version: str) -> dict[str, str]:
    return {
        "implementation_name": "cpython",
        "implementation_version": python_version,
        "os_name": "nt",
        "platform_machine": "AMD64",
        "platform_python_implementation": "CPython",
        "platform_release": "10",
        "platform_system": "Windows",
        "platform_version": "10.0.19045",
        "python_full_version": python_version,
        "python_version": python_version.rpartition(".")[0],
        "sys_platform": "win32",
    }


def windows_wheels(project: Wheel, python_version: str, scratch: Path) -> list[Wheel]:
    """The project's wheel, and all that it needs."""
    folders = (scratch / str(number) for number in itertools.count())

    def fetch(requirements: list[str]) -> Iterable[Wheel]:
        folder = next(folders)
        target = ("--platform", "win_amd64", "--python-version", python_version, "--only-binary", ":all:")
        _pip("download", *target, "--dest", folder, project.path, *requirements)
        return map(Wheel, folder.glob("*.whl"))

    return resolve(project, windows_markers(python_version), fetch)


def resolve(
    project: Wheel, markers: Mapping[str, str], fetch: Callable[[list[str]], Iterable[Wheel]]
) -> list[Wheel]:
    """Fetch until every requirement that holds under `markers` is met. Give only the wheels that those reach.

    pip chooses wheels for another system, but reads markers such as `sys_platform == "win32"` for its own.
    So what it has passed over is named to it in the next round.
    """
    named: set[str] = set()
    while True:
        fetched = {wheel.name: wheel for wheel in fetch(sorted(named))}
        needed, unmet = _follow(project, fetched, markers)
        if not unmet:
            return needed
        if unmet <= named:
            raise BuildError(f"pip fetched no wheel for {', '.join(sorted(unmet))}.")
        named |= unmet


def _follow(
    project: Wheel, fetched: Mapping[str, Wheel], markers: Mapping[str, str]
) -> tuple[list[Wheel], set[str]]:
    """The wheels that the project's requirements lead to, and the requirements that no wheel meets."""
    reached: set[tuple[Wheel, str]] = set()
    unmet = set()
    waiting = [(project, "")]
    while waiting:
        wheel, extra = waiting.pop()
        if (wheel, extra) in reached:
            continue
        reached.add((wheel, extra))
        for requirement in wheel.requirements(markers, extra):
            found = fetched.get(canonicalize_name(requirement.name))
            if found and requirement.specifier.contains(found.version, prereleases=True):
                waiting += [(found, each) for each in ("", *requirement.extras)]
            else:
                requirement.marker = None
                unmet.add(str(requirement))
    return sorted({wheel for wheel, _ in reached}, key=lambda wheel: wheel.name), unmet


def _pip(command: str, *arguments: str | Path) -> None:
    pip = [sys.executable, "-m", "pip", command, "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, *arguments]):
        raise BuildError(f'"pip {command}" failed. Its reason is above.')
