"""Tells the page which fields each kind of part has, and which words it can complete."""

import types
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from generator.base.language import bundled_language
from generator.formula.functions import CONSTANTS, FUNCTIONS
from generator.formula.parser import CONVERSIONS
from generator.formula.tree import CALCULUS
from generator.kinds.registry import KINDS
from generator.units.unit import parse_unit, unit_symbols

_BY_KEY = {"answer": "formula", "formula": "formula", "unit": "unit", "symbol": "symbol", "credit": "percent"}
_BY_TYPE: dict[Any, str] = {
    bool: "switch",
    dict[str, str]: "text",
    dict[str, list[str]]: "spellings",
}
_COMPOUND_UNITS = "m/s m/s^2 km/h m^2 m^3 cm^2 mm^2 kg/m^3 N*m N/m rad/s V/m A/m W/m^2 ohm*m J/(kg*K) mol/L"


@cache
def kinds() -> dict[str, dict[str, Any]]:
    """A new kind, or a new key of one, gets its fields from its own spec."""
    return {
        name: {"isChosenByKey": kind.is_chosen_by_key, "fields": _fields(kind.keys)}
        for name, kind in KINDS.items()
    }


def _fields(spec: type[BaseModel]) -> list[dict[str, Any]]:
    spec.model_rebuild()
    return [_field(info.alias or name, info) for name, info in spec.model_fields.items() if name != "type"]


def _field(key: str, info: FieldInfo) -> dict[str, Any]:
    field = {"key": key, "isRequired": info.is_required(), "isOn": info.default is True}
    annotation = _bare(info.annotation)
    origin, inner = get_origin(annotation), _bare((get_args(annotation) or [None])[-1])
    if origin is Literal:
        return field | {"control": "select", "choices": get_args(annotation)}
    if isinstance(inner, type) and issubclass(inner, BaseModel):
        return field | {"control": "list" if origin is list else "named", "fields": _fields(inner)}
    if origin is list and inner == dict[str, str]:
        return field | {"control": "texts"}
    if key != "symbol" and annotation in _BY_TYPE:
        return field | {"control": _BY_TYPE[annotation]}
    return field | {"control": _BY_KEY.get(key, "line")}


def _bare(annotation: Any) -> Any:
    """The type without its validators. Of a union, it is the first."""
    while get_origin(annotation) in (Annotated, Union, types.UnionType):
        annotation = get_args(annotation)[0]
    return annotation


@cache
def completions(language: str) -> dict[str, Any]:
    """The functions and constants of formulas, and each unit with its name in the language."""
    strings = bundled_language(language)
    # Of two units that start alike, the one with a commoner prefix or with none comes first.
    symbols = sorted(unit_symbols(), key=lambda each: _rarity(parse_unit(each).terms[0].prefix))
    return {
        "functions": [name for name in (*FUNCTIONS, *CALCULUS, *CONVERSIONS) if name.isidentifier()],
        "constants": list(CONSTANTS),
        "units": [(unit, parse_unit(unit).name(strings)) for unit in (*symbols, *_COMPOUND_UNITS.split())],
    }


def _rarity(prefix: str) -> int:
    return 0 if not prefix else 1 if prefix in "kMmu" else 2
