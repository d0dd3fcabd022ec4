"""The name, id, email and group in a row, once their columns are known."""

import re
from dataclasses import dataclass

from generator.people.identity.directory import MAX_NAME
from generator.people.identity.names import EMAIL, clean, plain_id, without_marker
from generator.people.tables import Row
from generator.record import Student

_NOTHING = re.compile(r"(?i)[\W_]*|n/?a|#n/a|nan|none|null|н/?д|немає|нет|anonymous|анонім\w*")
_SPREADSHEET_ERROR = re.compile(r"#[^\W\d][\w/]+[!?]|#N/A|#Н/Д")
_EMAIL_BESIDE_A_NAME = re.compile(rf"[\s,;<(–—-]*{EMAIL.pattern}[>);,]*")

Name = tuple[int, ...]
"""The columns whose cells make up a name, in its order."""


@dataclass(frozen=True)
class Columns:
    names: tuple[Name, ...] = ()
    """The likeliest first. A form may have both the name of the account and a typed one."""
    emails: tuple[int, ...] = ()
    id: int | None = None
    group: int | None = None

    @property
    def identifying(self) -> list[int]:
        found = [column for name in self.names for column in name] + list(self.emails)
        return found if self.id is None else [*found, self.id]

    def names_in(self, row: Row) -> list[str]:
        return [text for name in self.names if (text := name_in(row, name))]

    def emails_in(self, row: Row) -> list[str]:
        cells = [detail_in(row, column) for column in self.emails]
        beside_names = [row.cell(column) for name in self.names for column in name]
        found = [address[0] if (address := EMAIL.search(cell)) else cell for cell in cells if cell]
        return found + [address for cell in beside_names for address in EMAIL.findall(cell)]

    def student(self, row: Row) -> Student:
        return Student(
            id=plain_id(detail_in(row, self.id)),
            name=next(iter(self.names_in(row)), ""),
            email=next(iter(self.emails_in(row)), ""),
            group=detail_in(row, self.group),
        )


def detail_in(row: Row, column: int | None) -> str:
    text = clean(row.cell(column))
    return "" if _NOTHING.fullmatch(text) or _SPREADSHEET_ERROR.fullmatch(text) else text


def name_in(row: Row, name: Name) -> str:
    parts = [clean(row.cell(column)) for column in name]
    text = " ".join(part for part in parts if part.strip("-–— ") and not _SPREADSHEET_ERROR.fullmatch(part))
    if "@" in text and len(text) <= MAX_NAME:
        text = _EMAIL_BESIDE_A_NAME.sub("", text).strip(' "')
    return without_marker(text)
