"""Chooses the packages' files for the download, and compiles those that its first start needs."""

import importlib.util
import marshal
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from windows_download import BuildError, Files

LONGEST_PATH = 110
"""Windows allows 259 characters, so this leaves almost 150 for the folder in which the download is unpacked."""

_FOR_COMPILERS = (".a", ".c", ".cpp", ".h", ".lib", ".pxd", ".pxi", ".pyi", ".pyx")
_FIRST_MODULES = (
    "generator.cli.desktop",
    "generator.web.app.application",
    "generator.web.app.running",
    "generator.workflow.build.job",
)


def is_needed(name: str) -> bool:
    """False for what only a compiler, a type checker or a package's own tests read.

    A helper module in a folder of tests stays, since a package may import it.
    """
    path = PurePosixPath(name)
    if "tests" in path.parts[:-1]:
        return path.suffix == ".py" and not path.name.startswith("test_")
    return path.suffix not in _FOR_COMPILERS


def compiled(packages: Files, root: Path) -> Files:
    """The bytecode of the project's modules, and of those that the app loads as it starts.

    Python compiles any other when it is first used. All of them would be thousands more files to unpack.
    """
    first = _loaded_at_start(root)
    return {
        _cached_name(name): bytecode(name, content)
        for name, content in packages.items()
        if name.endswith(".py") and (name.startswith("generator/") or _module_name(name) in first)
    }


def bytecode(name: str, source: bytes) -> bytes:
    """A .pyc file that is checked by its source's hash (PEP 552), since unpacking changes the times of files."""
    is_checked_by_hash = (0b11).to_bytes(4, "little")
    header = importlib.util.MAGIC_NUMBER + is_checked_by_hash + importlib.util.source_hash(source)
    return header + marshal.dumps(compile(source, name, "exec", dont_inherit=True, optimize=0))


def check_paths(names: Iterable[str]) -> None:
    longest = max(names, key=len)
    if len(longest) > LONGEST_PATH:
        raise BuildError(f"{longest} has more than {LONGEST_PATH} characters, so Windows may not unpack it.")


def _loaded_at_start(root: Path) -> set[str]:
    """Found on this system, which loads almost the same modules as Windows."""
    script = f"import sys, {', '.join(_FIRST_MODULES)}; print(*sys.modules)"
    return set(subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True).split())


def _module_name(name: str) -> str:
    return name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _cached_name(name: str) -> str:
    path = PurePosixPath(name)
    return str(path.parent / "__pycache__" / f"{path.stem}.{sys.implementation.cache_tag}.pyc")
