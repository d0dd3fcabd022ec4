"""Reads a table, as people really save it, into rows of text. The content tells the format, not the name."""

import re
from pathlib import Path

from generator.base.encodings import latin_code_page, words_beyond_ascii
from generator.base.files import decode, read_bytes
from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.people.tables import json_records
from generator.people.tables.archive import Archive
from generator.people.tables.documents import read_docx, read_html
from generator.people.tables.ods import read_ods
from generator.people.tables.table import MAX_BYTES, Collector, Row, Source, Table
from generator.people.tables.text import read_delimited
from generator.people.tables.xls import read_xls
from generator.people.tables.xlsx import read_xlsx, workbook_in

__all__ = ["Row", "Source", "Table", "read_tables"]

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_PDF_OR_PICTURE = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff")
_HTML = re.compile(r"(?i)\s*<(?:!doctype html|html|head|meta|body|table)\b")
_OTHER_MARKUP = re.compile(r'\s*(?:<\?xml|\{\\rtf|[\[\s]*\{\s*")')
_CONTROL = re.compile("[\x01-\x08]")
_NOT_A_TABLE = Message("table-file.not-a-table")


def read_tables(path: Path) -> tuple[list[Table], list[Message]]:
    """Each sheet that is not empty, and the warnings."""
    data = read_bytes(path, MAX_BYTES)
    collector = Collector(str(path))
    if data.startswith((_ZIP, _OLD_OFFICE)):
        _read_workbook(data, collector)
    elif path.suffix.lower() in _WORKBOOK_SUFFIXES and _is_junk(data):
        raise collector.place.error(Message("table-file.damaged"))
    else:
        _read_text(data, collector)
    return collector.tables(), collector.warnings


def _read_workbook(data: bytes, collector: Collector) -> None:
    try:
        if data.startswith(_OLD_OFFICE):
            read_xls(data, collector)
        else:
            _read_archive(Archive(data, collector.place), collector)
    except QuizError:
        raise
    except Exception as error:  # zipfile, lxml and xlrd each have errors of their own
        raise collector.place.error(Message("table-file.damaged")) from error


def _read_archive(archive: Archive, collector: Collector) -> None:
    csv_files = [name for name in archive.names if name.lower().endswith(".csv")]
    if workbook := workbook_in(archive):
        read_xlsx(archive, workbook, collector)
    elif "content.xml" in archive.names:
        read_ods(archive, collector)
    elif "word/document.xml" in archive.names:
        read_docx(archive, collector)
    elif len(csv_files) == len(archive.names) == 1:  # as Google Forms hands out its responses
        _read_text(archive.read(csv_files[0]), collector)
    else:
        raise collector.place.error(_NOT_A_TABLE)


def _read_text(data: bytes, collector: Collector) -> None:
    if data.startswith(_PDF_OR_PICTURE):
        raise collector.place.error(_NOT_A_TABLE)
    if code_page := latin_code_page(data):
        guess = data.decode(code_page)
        example = shorten(", ".join(list(dict.fromkeys(words_beyond_ascii(guess)))[:3]))
        warning = Message("table-file.guessed-encoding", code_page=code_page[2:], example=example)
        collector.warnings.append(warning.at(collector.place))
        data = guess.encode()
    text = decode(data, collector.file)
    if _HTML.match(text):
        read_html(text, collector)
    elif json_records.START.match(text):
        json_records.read_json(text, collector)
    elif _is_binary(text) or _OTHER_MARKUP.match(text):
        raise collector.place.error(_NOT_A_TABLE)
    else:
        read_delimited(text.replace("\x00", ""), collector)


def _is_junk(data: bytes) -> bool:
    """Whether it is no text either. Some sites give a text the name of a workbook."""
    try:
        return not latin_code_page(data) and _is_binary(decode(data, ""))
    except QuizError:
        return True


def _is_binary(text: str) -> bool:
    """An answer that was pasted from a PDF may have a control character here and there, but a header has none."""
    first_line = text.partition("\n")[0]
    return bool(_CONTROL.search(first_line)) or len(_CONTROL.findall(text)) > 3 + len(text) // 100
