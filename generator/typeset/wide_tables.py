"""Cuts a table that is wider than the page into several, one under another, each with the first column."""

import re

from generator.base.markup import plain_text
from generator.problem.text import TEX

_TABLE = re.compile("<table>.*?</table>", re.DOTALL)
_ROW = re.compile("<tr>.*?</tr>", re.DOTALL)
_CELL = re.compile("<t[hd][ >].*?</t[hd]>", re.DOTALL)
_COMMAND = re.compile(r"\\(?:text|mathrm|left|right|[dt]?frac)\b|(\\[a-zA-Z]+)|\\.|[{}^_ ]")
_WIDE_LETTER = re.compile(r"[^\x00-\u2000]|[A-ZА-ЯІЇЄΑ-Ωmwжмфшщю%+=<>]")
_PADDING = 1.0
_LETTER = 0.55
_WIDE = 0.95
"""All in ems, and on the safe side for bold type."""


def fitted(rich: str, room: float) -> str:
    """Cut each table of a text that is wider than `room` ems."""
    return _TABLE.sub(lambda table: _in_pieces(table[0], room), rich)


def _in_pieces(table: str, room: float) -> str:
    rows = [_CELL.findall(row) for row in _ROW.findall(table)]
    widths = [max(map(_least_width, column)) for column in zip(*rows, strict=False)]
    if sum(widths) <= room:
        return table
    first_is_repeated = widths[0] < room / 2
    heading = [0] if first_is_repeated else []
    pieces: list[list[int]] = []
    for column in range(len(heading), len(widths)):
        if not pieces or sum(widths[each] for each in (*pieces[-1], column)) > room:
            pieces.append([*heading])
        pieces[-1].append(column)
    return "".join(
        _table(rows, columns, breaks_words=sum(widths[each] for each in columns) > room) for columns in pieces
    )


def _table(rows: list[list[str]], columns: list[int], breaks_words: bool) -> str:
    head, *body = (f"<tr>{''.join(row[column] for column in columns)}</tr>" for row in rows)
    style = ' style="overflow-wrap: anywhere"' if breaks_words else ""
    return f"<table{style}><thead>{head}</thead><tbody>{''.join(body)}</tbody></table>"


def _least_width(cell: str) -> float:
    """The width of a cell's longest word; a formula counts as one."""
    text = TEX.sub(lambda maths: _COMMAND.sub(lambda each: "W" if each[1] else "", maths[2]), cell)
    words = re.split("[ \n]", plain_text(text))
    return _PADDING + max(map(_width, words))


def _width(word: str) -> float:
    wide = len(_WIDE_LETTER.findall(word))
    return _WIDE * wide + _LETTER * (len(word) - wide)
