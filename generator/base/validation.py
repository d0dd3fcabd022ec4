"""Checks a YAML document against its model, and words the first fault for an author."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from generator.base.messages import Place
from generator.base.suggestions import did_you_mean, shorten
from generator.base.yamlfile import Document

Model = TypeVar("Model", bound=BaseModel)

_MAPPING = 'this must be a set of "key: value" lines. Check the indentation.'
_CAUSES = {
    "model_type": _MAPPING,
    "dict_type": _MAPPING,
    "list_type": 'this must be a list. Start each item with "- ".',
    "string_type": "this must be a single value. If it starts with a bracket, put it in single quotes.",
    "bool_parsing": "write true or false.",
    "bool_type": "write true or false.",
    "literal_error": "write {expected}.",
    "greater_than_equal": "it must be at least {ge}.",
    "less_than_equal": "it is past the limit of {le}.",
    "too_short": "it needs at least {min_length} item(s).",
    "too_long": "it is past the limit of {max_length} items.",
    "value_error": "{error}",
}


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


def validate(document: Document, model: type[Model], *at: str | int) -> Model:
    """The whole document, or the value at a path in it."""
    data = document.data
    for key in at:
        data = data[key]
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt key also makes the right one missing: report the spelling.
        fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        path = (*at, *fault["loc"])
        if fault["type"] in ("extra_forbidden", "missing"):
            owner = locate(document, *path[:-1])
            place = document.place(*path).about(owner.subject)
        else:
            place = locate(document, *path)
        raise place.error(_cause(fault, model)) from error


def locate(document: Document, *path: str | int) -> Place:
    """The place of a value, described as `problem "id", part "id", key`."""
    node, words = document.data, list[str]()
    for key in path:
        if key not in getattr(node, "lines", ()):
            break
        node = node[key]
        if isinstance(key, str):
            words.append(key)
        elif words and words[-1] in ("problems", "ask"):
            identifier = node.get("id") if isinstance(node, dict) else None
            label = f'"{shorten(identifier)}"' if isinstance(identifier, str) else key + 1
            words[-1] = f"{'problem' if words[-1] == 'problems' else 'part'} {label}"
    return document.place(*path).about(", ".join(words))


def _cause(fault: ErrorDetails, model: type[BaseModel]) -> str:
    key = str(fault["loc"][-1]) if fault["loc"] else ""
    if fault["type"] == "missing":
        return f'the key "{key}" is missing. Add it.'
    if fault["type"] == "extra_forbidden":
        for parent in fault["loc"][:-1]:
            if field := model.model_fields.get(str(parent)):
                model = next(_models(field.annotation), model)
        keys = [field.alias or name for name, field in model.model_fields.items()]
        cure = did_you_mean(key, keys) or f" The keys here are: {', '.join(keys)}."
        return f'unknown key "{shorten(key)}".{cure}'
    if cause := _CAUSES.get(fault["type"]):
        return re.sub(r"\{(\w+)\}", lambda field: str(fault["ctx"][field[1]]), cause)
    return f"{fault['msg']}."


def _models(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)
