"""Reads a stored record."""

from pathlib import Path

from pydantic import ValidationError

from generator.base.errors import Place
from generator.base.files import read_text
from generator.record.issued import FORMAT, Issued

MAX_BYTES = 1_000_000_000


def read_issued(path: Path) -> Issued:
    try:
        return Issued.model_validate_json(read_text(path, MAX_BYTES))
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and first["type"] != "missing":
            cause = f"it has format {first['input']}, and this dipolequiz reads format {FORMAT}. Upgrade it."
        else:
            where = ".".join(map(str, first["loc"])) or "the file"
            cause = f"the record is damaged ({where}: {first['msg']}). Restore it from a copy."
        raise Place(str(path)).error(cause) from error
