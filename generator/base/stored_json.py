"""Reads the JSON files that the program stores, and says so if one is damaged or from a newer release."""

from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from generator.base.files import read_text
from generator.base.messages import Message, Place

Model = TypeVar("Model", bound=BaseModel)

MAX_BYTES = 1_000_000_000


def read_stored(path: Path, model: type[Model], cure: Message) -> Model:
    """`cure` tells the user what to do about a damaged file."""
    return parse_stored(read_text(path, MAX_BYTES), Place(str(path)), model, cure)


def parse_stored(text: str, place: Place, model: type[Model], cure: Message) -> Model:
    try:
        return model.model_validate_json(text)
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and first["type"] != "missing":
            raise place.error(Message("base.newer-format", format=str(first["input"]))) from error
        key = ".".join(map(str, first["loc"]))
        where = Message("base.damaged-at", key=key) if key else None
        raise place.error(Message("base.damaged", where=where, cure=cure)) from error
