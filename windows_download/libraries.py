"""Sees that every DLL that the download loads is in it, or is a part of Windows 10.

A run under wine cannot show this, since wine has its own copies of DLLs that a new Windows lacks.
"""

import re
from pathlib import PurePosixPath

import pefile

from windows_download import BuildError, Files

_OF_WINDOWS = re.compile(
    r"(api-ms-win-.*|advapi32|bcrypt|bcryptprimitives|cabinet|crypt32|dwrite|gdi32|iphlpapi|kernel32|msi|msvcrt"
    r"|ntdll|ole32|oleaut32|pdh|powrprof|propsys|psapi|rpcrt4|shell32|shlwapi|ucrtbase|user32|userenv|usp10"
    r"|version|winmm|ws2_32)\.dll"
)


def cpp_runtime(packages: Files) -> Files:
    """Microsoft's C++ runtime, to stand beside python.exe. zxing-cpp needs it, and neither it nor Python brings it.

    Other wheels bring it under names of their own. The newest copy also serves code that was built for an older.
    """
    copies = [
        content for name, content in packages.items() if re.search(r"/msvcp140(-[0-9a-f]+)?\.dll$", name)
    ]
    return {"msvcp140.dll": max(copies, key=version_of)} if copies else {}


def check_libraries(program: Files) -> None:
    binaries = [name for name in program if name.lower().endswith((".dll", ".exe", ".pyd"))]
    present = {PurePosixPath(name).name.lower() for name in binaries}
    missing = [
        f"{name} needs {library}."
        for name in binaries
        for library in _imported_by(program[name])
        if library not in present and not _OF_WINDOWS.fullmatch(library)
    ]
    if missing:
        advice = f"Add each to the download or, if every Windows has it, to the list in {__name__}."
        raise BuildError("\n".join([*missing, advice]))


def is_for_x64(binary: bytes) -> bool:
    machine: int = pefile.PE(data=binary, fast_load=True).FILE_HEADER.Machine
    return bool(machine == pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"])


def version_of(binary: bytes) -> tuple[int, ...]:
    """The four numbers of its file version."""
    [facts] = _parsed(binary, "IMAGE_DIRECTORY_ENTRY_RESOURCE").VS_FIXEDFILEINFO
    return (*divmod(facts.FileVersionMS, 2**16), *divmod(facts.FileVersionLS, 2**16))


def _imported_by(binary: bytes) -> list[str]:
    parsed = _parsed(binary, "IMAGE_DIRECTORY_ENTRY_IMPORT")
    return [entry.dll.decode().lower() for entry in getattr(parsed, "DIRECTORY_ENTRY_IMPORT", [])]


def _parsed(binary: bytes, directory: str) -> pefile.PE:
    parsed = pefile.PE(data=binary, fast_load=True)
    parsed.parse_data_directories([pefile.DIRECTORY_ENTRY[directory]], import_dllnames_only=True)
    return parsed
