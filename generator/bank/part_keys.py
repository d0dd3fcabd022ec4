"""Finds which kind a part is, and validates its keys against that kind's."""

from typing import Any

from generator.base.messages import Message, listed
from generator.base.validation import unknown_key, validate
from generator.kinds.keys import PartSpec
from generator.kinds.kind import Kind
from generator.kinds.registry import KINDS
from generator.problem.reader import Reader

_DEFAULT = "number"


def validate_part(data: Any, reader: Reader) -> tuple[Kind[Any], PartSpec]:
    keys = data if isinstance(data, dict) else {}
    kind = _kind_of(keys, reader)
    for key in keys:
        if key not in kind.keys.model_fields:
            raise (
                reader.document.place(*reader.path, key)
                .about(reader.place.subject)
                .error(_not_for(kind, key))
            )
    return kind, validate(reader.document, kind.keys, *reader.path)


def _kind_of(keys: dict[str, Any], reader: Reader) -> Kind[Any]:
    types = [name for name, kind in KINDS.items() if not kind.is_chosen_by_key]
    stated = keys.get("type", _DEFAULT)
    if stated not in types:
        raise reader.at("type").place.error(Message("bank.unknown-type", types=listed(types)))
    chosen = [kind for name, kind in KINDS.items() if kind.is_chosen_by_key and name in keys]
    if stated != _DEFAULT:
        chosen.append(KINDS[stated])
    if len(chosen) > 1:
        raise reader.place.error(Message("bank.two-kinds", kinds=listed(map(_spelling, chosen))))
    return chosen[0] if chosen else KINDS[_DEFAULT]


def _spelling(kind: Kind[Any]) -> str:
    return f'"{kind.name}"' if kind.is_chosen_by_key else f'"type: {kind.name}"'


def _not_for(kind: Kind[Any], key: str) -> Message:
    owners = [other for other in KINDS.values() if key in other.keys.model_fields]
    if owners:
        return Message("bank.key-of-other-kind", key=key, kinds=listed(map(_spelling, owners)))
    known = [name for other in KINDS.values() for name in other.keys.model_fields]
    return unknown_key(key, kind.keys.model_fields, known)
