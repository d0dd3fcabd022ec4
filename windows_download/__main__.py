"""Makes the offline download for Windows, a ZIP, on any system."""

import argparse
import sys
import tempfile
import zipfile
from pathlib import Path

from windows_download import BuildError, Files
from windows_download.contents import check_paths, compiled, is_needed
from windows_download.embeddable import PACKAGES, read_embeddable
from windows_download.launchers import PROGRAM, launchers
from windows_download.libraries import check_libraries, cpp_runtime
from windows_download.licences import gather_licences, windows_text
from windows_download.wheels import build_project, windows_wheels

_HERE = Path(__file__).resolve().parent
_ROOT = _HERE.parent


def make_download(python_zip: Path, out: Path) -> Path:
    """Write the download into the folder `out`, and give its path."""
    python = read_embeddable(python_zip)
    with tempfile.TemporaryDirectory() as scratch:
        project = build_project(_ROOT, Path(scratch))
        wheels = windows_wheels(project, python.version, Path(scratch))
        contents = {wheel: wheel.files() for wheel in wheels}
    packages = {
        name: content for files in contents.values() for name, content in files.items() if is_needed(name)
    }
    program = python.files | cpp_runtime(packages) | _inside(PACKAGES, packages | compiled(packages, _ROOT))
    check_libraries(program)
    download = {
        "README.txt": windows_text((_HERE / "README.txt").read_text(encoding="utf-8")),
        **launchers(),
        **_inside("licences", gather_licences(python, contents)),
        **_inside(PROGRAM, program),
    }
    check_paths(download)
    path = out / f"dipolequiz-{project.version}-windows.zip"
    _write(path, download)
    print(
        f"{path}: {path.stat().st_size / 1e6:.0f} MB. "
        f"Unpacked, {sum(map(len, download.values())) / 1e6:.0f} MB in {len(download)} files. "
        f"The longest path has {max(map(len, download))} characters."
    )
    return path


def _inside(folder: str, files: Files) -> Files:
    return {f"{folder}/{name}": content for name, content in files.items()}


def _write(path: Path, files: Files) -> None:
    """The ZIP has no folder at its top, since Windows unpacks it into a new one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".part")
    with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    draft.replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python run.py download", description=__doc__)
    parser.add_argument("python_zip", type=Path, help="the Windows embeddable package of Python, 64-bit")
    parser.add_argument("--out", type=Path, default=_ROOT / "dist", help="the folder to write it in")
    arguments = parser.parse_args()
    try:
        make_download(arguments.python_zip, arguments.out)
    except (BuildError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
