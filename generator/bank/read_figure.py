"""Reads a problem's figures: built-in ones by name, and pictures from the bank's own folder."""

import io
import re
from collections.abc import Collection
from pathlib import Path
from typing import Literal
from xml.etree import ElementTree

from generator.bank.spec import FigureSpec
from generator.base.errors import QuizError, shorten, unknown_name
from generator.base.files import read_bytes
from generator.formula.tree import Node
from generator.problem.model import Figure
from generator.problem.reader import Reader
from generator.subjects.registry import FIGURES

MAX_PICTURE_BYTES = 2_000_000

_CALL = re.compile(r"\s*(?P<name>[\w-]+)\s*(?:\((?P<arguments>.*)\))?\s*", re.DOTALL)
_ACTIVE_CONTENT = re.compile(
    rb"""<(\w+:)?(script|foreignObject)
        | <!ENTITY
        | \son\w+\s*=                            # an event handler
        | href\s*=\s*["'](?!\#|data:image)       # a link that leaves the file""",
    re.IGNORECASE | re.VERBOSE,
)


def read_figures(specs: list[FigureSpec], reader: Reader, known: Collection[str]) -> tuple[Figure, ...]:
    return tuple(_figure(spec, reader.at(index), known) for index, spec in enumerate(specs))


def _figure(spec: FigureSpec, reader: Reader, known: Collection[str]) -> Figure:
    caption = reader.at("caption").optional_text(spec.caption, known)
    if spec.draw is not None and spec.file is None:
        name, arguments = _call(spec.draw, reader, known)
        return Figure(reader.place, caption, name, arguments)
    if spec.file is not None and spec.draw is None:
        picture = _picture(spec.file, reader)
        return Figure(reader.place, caption, picture=picture, suffix=_suffix(picture, reader))
    raise reader.place.error('give either "draw" or "file".')


def _call(source: str, reader: Reader, known: Collection[str]) -> tuple[str, tuple[Node, ...]]:
    call = _CALL.fullmatch(source)
    name = call["name"] if call else source
    if not call or name not in FIGURES:
        raise reader.place.error(unknown_name("figure", name, FIGURES))
    kind = FIGURES[name]
    listed = call["arguments"]
    if listed is None:
        listed = ", ".join(kind.parameters[: kind.required])
    arguments = reader.formula(f"[{listed}]", known, words=(*kind.words, "")).args
    if not kind.required <= len(arguments) <= len(kind.parameters):
        raise reader.place.error(
            f'"{name}" cannot take {len(arguments)} arguments. Write {name}({", ".join(kind.parameters)}).'
        )
    if kind.labelled and any(argument.op != "name" for argument in arguments):
        raise reader.place.error(
            f'"{name}" prints its arguments, so each must be a name. Define it under given.'
        )
    return name, arguments


def _picture(file: str, reader: Reader) -> bytes:
    folder = Path(reader.document.name).resolve().parent
    try:
        path = (folder / file.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder):
            raise QuizError(f'"{shorten(file)}" is outside the bank\'s folder. Copy the picture into it.')
        return read_bytes(path, MAX_PICTURE_BYTES)
    except (QuizError, OSError, RuntimeError) as error:
        raise reader.place.error(str(error)) from error


def _suffix(picture: bytes, reader: Reader) -> Literal["png", "jpg", "svg"]:
    """The kind of picture, once it is known to be whole: an engine would leave a damaged one out in silence."""
    from PIL import Image

    try:
        if not picture.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<"):
            with Image.open(io.BytesIO(picture), formats=["PNG", "JPEG"]) as image:
                image.load()
                return "png" if image.format == "PNG" else "jpg"
        is_svg = b"<!ENTITY" in picture or ElementTree.fromstring(picture).tag.endswith("svg")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        is_svg = False
    if not is_svg:
        raise reader.place.error("the picture is damaged, or is not a PNG, JPEG or SVG file. Save it as one.")
    if _ACTIVE_CONTENT.search(picture):
        raise reader.place.error(
            "the SVG file has a script, an entity or a link to another file. Save it as PNG."
        )
    return "svg"
