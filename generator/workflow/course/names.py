"""Names for new files, made from what a user typed or uploaded."""

import re
import unicodedata
from pathlib import Path, PureWindowsPath

from generator.base.file_names import is_device, unused_stem
from generator.workflow.assignment.folders import shortened

_LONGEST = 60
_LONGEST_EXAM_NAME = 40
"""Windows allows a path 259 characters. Documents in a university's OneDrive can take 100 of them."""


def name_from_title(title: str) -> str:
    name = "-".join(re.findall(r"\w+", re.sub("['’ʼ]", "", title)))
    return _safe(name[:_LONGEST_EXAM_NAME].rstrip("-")) or "exam"


def unused_path(folder: Path, sent_name: str) -> Path:
    """A new path in the folder, as like the name that a browser sent as every system allows."""
    name = PureWindowsPath(re.sub(r'[\x00-\x1f<>:"|?*]', "_", sent_name))
    stem, suffix = _safe(name.stem) or "file", name.suffix[:10].rstrip(" .")
    taken = [path.stem for path in folder.glob("*") if path.suffix.casefold() == suffix.casefold()]
    return folder / (unused_stem(stem, taken) + suffix)


def _safe(stem: str) -> str:
    stem = shortened(unicodedata.normalize("NFC", stem), _LONGEST).strip(" .~")
    return f"_{stem}" if is_device(stem) else stem
