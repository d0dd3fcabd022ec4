"""Gathers the licences of all that the download holds, in one text file for each package."""

import io
import re
import sys
from collections.abc import Mapping
from importlib import metadata

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from windows_download import BuildError, Files
from windows_download.embeddable import Embeddable
from windows_download.wheels import Wheel

_LICENCE_FILE = re.compile(
    r"(?i)\.dist-info/licenses/|/[^/]*(licen[cs]e|copying|copyright|notice|authors|credits)[^/]*$"
    r"|/OFL\.txt$|/dictionaries/README"
)
_FONT_COPYRIGHT, _FONT_LICENCE = 0, 13
"""Entries of a font's table of names."""

_INTRODUCTION = """\
This download holds the software below. Each has its licences in the file of its name in this folder.

The two files named dipolequiz.exe are launchers from distlib. In one of them, two error texts were reworded.
The files vcruntime140*.dll and msvcp140*.dll are Microsoft's redistributable C and C++ runtime, as Python and
the packages bring it. The packages are unchanged, but their tests and their files for compilers are left out.
"""


def gather_licences(python: Embeddable, contents: Mapping[Wheel, Files]) -> Files:
    distlib = metadata.distribution("distlib")
    of_distlib = {str(path): path.read_binary() for path in distlib.files or () if _is_licence(str(path))}
    texts = {"python": _decoded(python.files["LICENSE.txt"]), "distlib": _joined(_licences_in(of_distlib))}
    index = [_INTRODUCTION, f"python {python.version}: PSF-2.0", f"distlib {distlib.version}: PSF-2.0"]
    for wheel, files in contents.items():
        texts[wheel.name] = licence_text(wheel, files)
        index.append(f"{wheel.name} {wheel.version}: {_declared(wheel) or 'see its file'}")
    texts["_index"] = "\n".join(index) + "\n"
    return {f"{name}.txt": windows_text(text) for name, text in texts.items()}


def licence_text(wheel: Wheel, files: Files) -> str:
    """Every licence among its files and inside its fonts. With none, what its metadata says of the licence."""
    if found := _licences_in(files):
        return _joined(found)
    if not (declared := _declared(wheel)):
        raise BuildError(f"{wheel.path.name} has no licence.")
    print(f"{wheel.path.name} names its licence ({declared}), but holds no text of it.", file=sys.stderr)
    fields = ("Name", "Version", "Author", "Author-email", "License", "License-Expression", "Project-URL")
    stated = [f"{field}: {value}\n" for field in fields for value in wheel.metadata.get_all(field, [])]
    return "This package comes with no licence text. Its metadata says:\n\n" + "".join(stated)


def windows_text(text: str) -> bytes:
    """As every version of Notepad reads it."""
    return re.sub(r"\r?\n", "\r\n", text).encode("utf-8-sig")


def _is_licence(name: str) -> bool:
    return bool(_LICENCE_FILE.search(name)) and not name.endswith((".py", ".pyc", ".pyi"))


def _licences_in(files: Files) -> dict[str, str]:
    found = {name: _decoded(content) for name, content in files.items() if _is_licence(name)}
    for name, content in files.items():
        if name.endswith((".otf", ".ttf")):
            table = TTFont(io.BytesIO(content), lazy=True)["name"]
            found[name] = "\n\n".join(filter(None, map(table.getDebugName, (_FONT_COPYRIGHT, _FONT_LICENCE))))
    return found


def _joined(texts: Mapping[str, str]) -> str:
    return "\n".join(f"===== {name} =====\n\n{text.strip()}\n" for name, text in sorted(texts.items()))


def _decoded(content: bytes) -> str:
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("latin-1")


def _declared(wheel: Wheel) -> str:
    """The name of its licence. The field `License` may hold a whole text, which is no name."""
    stated = wheel.metadata.get("License-Expression") or wheel.metadata.get("License", "")
    classifiers = [each for each in wheel.metadata.get_all("Classifier", []) if each.startswith("License ::")]
    if stated and "\n" not in stated:
        return stated
    return ", ".join(each.rpartition(":: ")[2] for each in classifiers)
