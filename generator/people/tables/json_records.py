"""A table as Moodle writes it in JSON: a list of sheets, each a list of rows, each with its columns' names."""

import json
import re

from generator.base.messages import Message
from generator.people.tables.table import Collector

START = re.compile(r'\s*\[\s*\[\s*\{\s*"')


def read_json(text: str, collector: Collector) -> None:
    """The names in a sheet's first row become its header."""
    damaged = collector.place.error(Message("table-file.damaged"))
    try:
        sheets = json.loads(text, parse_int=str, parse_float=str)
    except (ValueError, RecursionError) as error:
        raise damaged from error
    for number, rows in enumerate(sheets, 1):
        if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
            raise damaged
        collector.start_sheet(str(number))
        header = list(rows[0]) if rows else []
        if "" in header:  # Moodle keeps only a title's Latin letters, and one column of each title.
            raise collector.place.error(Message("attempts.json-lost-columns"))
        collector.add(1, header)
        for position, row in enumerate(rows, 2):
            cells = [row.get(name) for name in header]
            collector.add(position, [cell if isinstance(cell, str) else "" for cell in cells])
