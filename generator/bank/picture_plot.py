"""Reads the arguments of `plot(f, x, a, b)`, which may end with the axes' titles, `mark=x0` and `xscale='log'`."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace

from generator.base.messages import Message
from generator.formula.tree import Node
from generator.problem.figure import Axis, Plot
from generator.problem.reader import Reader

MAX_CURVES = 4
MAX_TITLE = 30

_USAGE = Message("picture.plot-usage")
_OPTION = re.compile(r"(\w+)\s*=(?!=)\s*(.*)", re.DOTALL)
_QUOTED = re.compile(r"""'([^']*)'|"([^"]*)\"""")
_PIECE = re.compile(r"""'[^']*'|"[^"]*"|.""", re.DOTALL)
"""A quoted text, or any one character."""
_SYMBOL = re.compile(r"(?P<base>[^\W\d_]+)(?:_?(?P<index>\d+)|_(?P<name>\w+))?")
_SPELLINGS = {"lam": "lamda", "lambda": "lamda"}
"""As Unicode names the letter."""


def read_plot(listed: str, reader: Reader, known: Collection[str]) -> tuple[Plot, tuple[Node, ...]]:
    """The plot, and the ends of its range followed by the places to be marked."""
    arguments = [each for each in _split(listed) if not _OPTION.match(each)]
    options = [(match[1], match[2]) for each in _split(listed) if (match := _OPTION.match(each))]
    marks = [value for key, value in options if key == "mark"]
    scales = {key: value.strip("'\"") for key, value in options if key != "mark"}
    if not scales.keys() <= {"xscale", "yscale"} or not set(scales.values()) <= {"log", "linear"}:
        raise reader.place.error(Message("picture.plot-option"))
    if not 4 <= len(arguments) <= 6 or not arguments[1].isidentifier():
        raise reader.place.error(_USAGE)
    source, variable, start, end, *titles = arguments
    is_list = source.startswith("[") and source.endswith("]")
    sources = _split(source[1:-1]) if is_list else [source]
    curves = tuple(reader.formula(each, [*known, variable]) for each in sources)
    if len(curves) > MAX_CURVES:
        raise reader.place.error(Message("picture.too-many-curves", limit=MAX_CURVES))
    across = _axis(titles[0] if titles else f"'{variable}'", reader)
    up = _axis(titles[1] if len(titles) == 2 else "''", reader)
    across = replace(across, is_logarithmic=scales.get("xscale") == "log")
    up = replace(up, is_logarithmic=scales.get("yscale") == "log")
    places = tuple(reader.formula(each, known) for each in (start, end, *marks))
    return Plot(curves, variable, across, up), places


def _split(listed: str) -> list[str]:
    """At the commas that stand in no brackets or quotes."""
    arguments = [""]
    depth = 0
    for piece in _PIECE.findall(listed):
        if piece in ("(", "["):
            depth += 1
        elif piece in (")", "]"):
            depth -= 1
        if piece == "," and depth == 0:
            arguments.append("")
        else:
            arguments[-1] += piece
    return [argument.strip() for argument in arguments]


def _axis(quoted: str, reader: Reader) -> Axis:
    """From `'t'` or `'t, ms'`."""
    if not _QUOTED.fullmatch(quoted) or len(quoted) > MAX_TITLE + 2:
        raise reader.place.error(Message("picture.axis-title", limit=MAX_TITLE))
    title, _, unit = quoted[1:-1].partition(",")
    return Axis(_as_label(title.strip()), reader.unit(unit.strip()))


def _as_label(title: str) -> str:
    """A symbol such as `u_C` or `omega` is set as in maths; other words stay as they are."""
    symbol = _SYMBOL.fullmatch(title)
    if not symbol or len(_letter(symbol["base"])) > 1:
        return title.replace("*", "·")
    subscript = symbol["index"] or symbol["name"]
    letter = f"*{_letter(symbol['base'])}*"
    return f"{letter}_{{{subscript}}}" if subscript else letter


def _letter(name: str) -> str:
    """The Greek letter of that name, if there is one."""
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {_SPELLINGS.get(name.lower(), name)}")
    except KeyError:
        return name
