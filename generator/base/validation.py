"""Checks a YAML document against its model, and words the first fault for an author."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from generator.base.messages import Message, MessageError, Place, Value, listed, verbatim
from generator.base.suggestions import did_you_mean, shorten
from generator.base.yamlfile import Document, typing_slip

Model = TypeVar("Model", bound=BaseModel)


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
        raise place.error(_typing_slip(fault) or _cause(fault, model)) from error


def locate(document: Document, *path: str | int) -> Place:
    """The place of a value, described as `problem "id", part "id", key`."""
    node, words = document.data, list[Value]()
    for key in path:
        if key not in getattr(node, "lines", ()):
            break
        node = node[key]
        if isinstance(key, str):
            words.append(key)
        elif words and words[-1] in ("problems", "ask"):
            identifier = node.get("id") if isinstance(node, dict) else None
            label = (
                Message("base.quoted", text=shorten(identifier)) if isinstance(identifier, str) else key + 1
            )
            is_problem = words[-1] == "problems"
            words[-1] = Message("base.problem", id=label) if is_problem else Message("base.part", id=label)
    return document.place(*path).about(listed(words) if words else None)


def unknown_key(key: str, allowed: Collection[str], similar: Iterable[str] = ()) -> Message:
    """`similar` are further keys that may have been meant."""
    cure = did_you_mean(key, [*allowed, *similar]) or Message("value.keys-here", keys=listed(allowed))
    return Message("value.unknown-key", key=shorten(key), cure=cure)


def _typing_slip(fault: ErrorDetails) -> Message | None:
    """A slip that leaves valid YAML of another shape: a text for a mapping, or a mapping for a list."""
    found = fault["loc"][-1] if fault["type"] == "extra_forbidden" else fault["input"]
    if fault["type"] not in ("extra_forbidden", "model_type", "dict_type", "list_type"):
        return None
    text = next(iter(found), "") if isinstance(found, dict) else found
    return typing_slip(text) if isinstance(text, str) else None


def _cause(fault: ErrorDetails, model: type[BaseModel]) -> Message:
    key = str(fault["loc"][-1]) if fault["loc"] else ""
    if fault["type"] == "missing":
        return Message("value.missing-key", key=key)
    if fault["type"] == "extra_forbidden":
        for parent in fault["loc"][:-1]:
            if field := model.model_fields.get(str(parent)):
                model = next(_models(field.annotation), model)
        return unknown_key(key, [field.alias or name for name, field in model.model_fields.items()])
    return _wrong_value(fault)


def _wrong_value(fault: ErrorDetails) -> Message:
    context = fault.get("ctx", {})
    match fault["type"]:
        case "model_type" | "dict_type":
            return Message("value.not-a-mapping")
        case "list_type":
            return Message("value.not-a-list")
        case "string_type":
            return Message("value.not-single")
        case "bool_parsing" | "bool_type":
            return Message("value.not-a-truth-value")
        case "literal_error":
            return Message("value.not-listed", allowed=context["expected"].replace(" or ", ", "))
        case "greater_than_equal":
            return Message("value.too-small", least=str(context["ge"]))
        case "less_than_equal":
            return Message("value.too-large", most=str(context["le"]))
        case "too_short":
            return Message("value.too-few-items", count=context["min_length"])
        case "too_long":
            return Message("value.too-many-items", most=context["max_length"])
        case "value_error" if isinstance(context["error"], MessageError):
            return context["error"].message
        case "value_error":
            return verbatim(str(context["error"]))
    return verbatim(f"{fault['msg']}.")


def _models(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)
