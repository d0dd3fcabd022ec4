"""The files that a record becomes, and which of a folder's earlier files they make obsolete."""

import re
from collections.abc import Collection
from pathlib import Path

from generator.base.progress import Progress
from generator.exports import sheets
from generator.exports.moodle.export import moodle_files
from generator.record import Issued, Student
from generator.typeset.pages import Theme
from generator.typeset.pdf.choose import Engines

RECORD = "instructor/issued.json"
RESPONSES = "instructor/responses.xlsx"

_OWN = {
    "pdf": ("students/worksheets.pdf", "instructor/keys.pdf"),
    "html": ("students/worksheets.html", "instructor/keys.html"),
    "moodle": ("instructor/moodle.xml", "instructor/moodle-part-[0-9]*.xml"),
}
_SINGLES = "students/individual/[0-9]*.pdf"
_EXTRAS = ("students/worksheets-only-*", "instructor/keys-only-*", _SINGLES)
FORMATS = tuple(_OWN)


def html_files(issued: Issued, theme: Theme, suffix: str = "") -> dict[str, bytes]:
    return {
        f"students/worksheets{suffix}.html": sheets.worksheets_html(issued, theme),
        f"instructor/keys{suffix}.html": sheets.keys_html(issued, theme),
    }


def pdf_files(
    issued: Issued, theme: Theme, engines: Engines, progress: Progress, split: bool, suffix: str = ""
) -> dict[str, bytes]:
    from generator.typeset.pdf.printer import Printer

    made = sheets.pdfs(issued, Printer(engines, theme, issued.images, progress), split)
    singles = {
        f"students/individual/{personal_name(variant.variant, variant.student)}.pdf": pdf
        for variant, pdf in made.singles
    }
    return {
        f"students/worksheets{suffix}.pdf": made.worksheets,
        f"instructor/keys{suffix}.pdf": made.keys,
        **singles,
    }


def instructor_moodle_files(issued: Issued, theme: Theme) -> dict[str, bytes]:
    return {f"instructor/{name}": content for name, content in moodle_files(issued, theme).items()}


def personal_name(variant: int, student: Student | None) -> str:
    """The variant's number and its student's name, in characters that every file system takes."""
    words = re.findall(r"[\w’'-]+", student.name) if student else []
    return "-".join([f"{variant:03}", *words])[:80]


def is_split(folder: Path) -> bool:
    return any(folder.glob(_SINGLES))


def obsolete(folder: Path, formats: Collection[str], record_changed: bool) -> list[Path]:
    """A file printed from a different record must go, or it would be a wrong key beside the right ones."""
    patterns = [pattern for name, own in _OWN.items() if record_changed or name in formats for pattern in own]
    return [path for pattern in (*patterns, *_EXTRAS * record_changed) for path in folder.glob(pattern)]
