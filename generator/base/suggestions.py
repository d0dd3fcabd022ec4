"""Pieces of messages about a word that was mistyped."""

import unicodedata
from collections.abc import Collection, Iterable
from typing import Literal

from generator.base.letters import latin
from generator.base.messages import Message, listed

Kind = Literal["name", "function", "option", "column", "figure", "table", "explorer", "problem", "tag"]

_UNKNOWN: dict[Kind, Message] = {
    "name": Message("base.unknown-name"),
    "function": Message("base.unknown-function"),
    "option": Message("base.unknown-option"),
    "column": Message("base.unknown-column"),
    "figure": Message("base.unknown-figure"),
    "table": Message("base.unknown-table"),
    "explorer": Message("base.unknown-explorer"),
    "problem": Message("base.unknown-problem"),
    "tag": Message("base.unknown-tag"),
}


def shorten(text: str, length: int = 60) -> str:
    """A user's text on one line, cut to fit into a message."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"


def did_you_mean(word: str, known: Iterable[str]) -> Message | None:
    """A sentence that offers the nearest known word, if one is near."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    nearest = get_close_matches(word[:100].lower(), by_lower_case, n=1)
    return Message("base.did-you-mean", word=by_lower_case[nearest[0]]) if nearest else None


def unknown_name(kind: Kind, identifier: str, known: Collection[str]) -> Message:
    """Why a name is unknown, with the look-alike letter or the nearest name if there is one."""
    what = _UNKNOWN[kind]
    for candidate in known:
        if candidate != identifier and latin(candidate) == latin(identifier):
            typed, meant = next((a, b) for a, b in zip(identifier, candidate, strict=True) if a != b)
            if unicodedata.name(typed).startswith("CYRILLIC"):
                letter = Message("base.cyrillic-letter", typed=typed, meant=meant)
            else:
                letter = Message("base.latin-letter", typed=typed, meant=meant)
            return Message("base.look-alike", what=what, name=identifier, letter=letter, meant=candidate)
    names = listed(known, most=60) if known else Message("base.none")
    cure = did_you_mean(identifier, known) or Message("base.known-ones", names=names)
    return Message("base.unknown", what=what, name=shorten(identifier), cure=cure)
