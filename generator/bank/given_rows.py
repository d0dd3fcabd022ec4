"""Reads `rows`: a table from which one row is drawn. Each column becomes a given of its own."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from generator.bank.read_given import check_keys, read_value
from generator.bank.spec import GivenSpec
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message
from generator.base.suggestions import unknown_name
from generator.formula.symbols import default_symbol
from generator.problem.domains import Choice
from generator.problem.model import Variable
from generator.problem.reader import Reader

Cell = Mapping[str, str]

_OWN = ("text", "value")
"""They describe the row itself."""


def columns_of(spec: GivenSpec) -> list[str]:
    return list(dict.fromkeys(key for row in spec.rows or () for key in row if key not in _OWN))


def read_rows(
    table: Variable, spec: GivenSpec, reader: Reader, check_name: Callable[[str, Reader], None]
) -> Iterator[Variable]:
    """The table itself, and then its columns."""
    check_keys(spec, reader)
    rows, columns = spec.rows or [], columns_of(spec)
    readers = [reader.at("rows", index) for index in range(len(rows))]
    for key in ("units", "symbols"):
        for column in getattr(spec, key):
            if column not in columns:
                raise reader.at(key, column).place.error(unknown_name("column", column, columns))
    for row, at in zip(rows, readers, strict=True):
        for key in dict.fromkeys(key for each in rows for key in each):
            if key not in row:
                raise at.place.error(Message("bank.row-lacks-column", column=key))
    yield replace(table, domain=tuple(_row(row, index, readers[index]) for index, row in enumerate(rows)))
    for column in columns:
        first = readers[0].at(column)
        check_name(column, first)
        yield Variable(
            column,
            reader.at("units", column).unit(spec.units.get(column, "")),
            reader.at("symbols", column).localised(spec.symbols.get(column), default_symbol(column)),
            first.place,
            domain=tuple(_cell(row[column], at.at(column)) for row, at in zip(rows, readers, strict=True)),
            row_of=table.name,
        )


def _row(row: Mapping[str, Cell], index: int, reader: Reader) -> Choice:
    """Formulas see its `value`; failing that its text, or its number."""
    text = reader.at("text").text(row["text"], inline=True) if "text" in row else None
    if "value" in row:
        return Choice(read_value(_word(row["value"]), reader.at("value")), text)
    return Choice(_word(row["text"]), text) if text else Choice(read_value(str(index + 1), reader))


def _cell(cell: Cell, reader: Reader) -> Choice:
    if ANY_LANGUAGE in cell:
        return Choice(read_value(cell[ANY_LANGUAGE], reader))
    return Choice(_word(cell), reader.text(cell, inline=True))


def _word(cell: Cell) -> str:
    """The same in every language."""
    return cell.get("en") or next(iter(cell.values()))
