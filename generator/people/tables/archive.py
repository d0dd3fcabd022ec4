"""The XML files inside a workbook, read piece by piece so that memory does not grow with them."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from lxml import etree

from generator.base.messages import Message, Place
from generator.base.xmltext import local_name
from generator.people.tables.table import MAX_BYTES

MAX_UNPACKED = 500_000_000
MAX_PARSED = 100_000_000
"""Bytes of XML, once the empty rows are dropped."""
_MAX_ELEMENT = 8_000_000
_PIECE = 250_000
_UNPACKED = Message("table-file.when-unpacked")

Element = Any
"""Of lxml, whose stubs know neither the pull parser nor `{*}`."""


class Archive:
    def __init__(self, data: bytes, place: Place) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._place = place
        self._unpacked = self._parsed = 0
        self.names = [name.replace("\\", "/") for name in self._zip.namelist()]
        self._stored_names = dict(zip(map(str.lower, self.names), self._zip.namelist(), strict=True))
        """Office takes no notice of a name's case, or of which slash it has."""
        self._check(sum(entry.file_size for entry in self._zip.infolist()), MAX_UNPACKED)

    def has(self, name: str) -> bool:
        return name.lower() in self._stored_names

    def read(self, name: str) -> bytes:
        with self._zip.open(self._stored_names[name.lower()]) as file:
            data = file.read(MAX_BYTES + 1)
        self._check(len(data), MAX_BYTES)
        return data

    def elements(self, name: str, *tags: str, drop: re.Pattern[bytes] | None = None) -> Iterator[Element]:
        """Each element with one of the tags, as it ends. It is valid until the next one is asked for.

        Text that matches `drop` is spared the parser, which is ten times slower than the search.
        """
        parser: Any = etree.XMLPullParser(tag=[f"{{*}}{tag}" for tag in tags], resolve_entities=False)
        unfinished = 0
        for piece in self._pieces(name):
            kept = drop.sub(b"", piece) if drop else piece
            self._parsed += len(kept)
            unfinished += len(kept)
            self._check(self._parsed, MAX_PARSED, Message("table-file.of-content"))
            self._check(unfinished, _MAX_ELEMENT, Message("table-file.in-one-row"))
            parser.feed(kept)
            finished = [element for _, element in parser.read_events()]
            yield from finished
            if finished:
                unfinished = 0
                _forget_all_before(finished[-1])
        parser.close()

    def _pieces(self, name: str) -> Iterator[bytes]:
        with self._zip.open(self._stored_names[name.lower()]) as file:
            while piece := file.read(_PIECE):
                self._unpacked += len(piece)
                self._check(self._unpacked, MAX_UNPACKED)
                yield piece

    def _check(self, size: int, limit: int, where: Message = _UNPACKED) -> None:
        if size > limit:
            raise self._place.error(
                Message("table-file.large-workbook", limit=limit // 1_000_000, where=where)
            )


def _forget_all_before(element: Element) -> None:
    for each in (element, *element.iterancestors()):
        parent = each.getparent()
        if parent is not None:
            del parent[: parent.index(each)]


def attributes_of(element: Element) -> dict[str, str]:
    """Without their namespaces. Of two with one name, the first counts."""
    return {local_name(name): value for name, value in reversed(element.items())}
