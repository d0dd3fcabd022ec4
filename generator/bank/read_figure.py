"""Reads a problem's figures: built-in ones by name, plots of formulas, and pictures from the bank's own folder."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from generator.bank.picture import Picture, is_xml, read_bitmap
from generator.bank.picture_plot import read_plot
from generator.bank.spec import FigureSpec
from generator.base.files import read_bytes, system_cause
from generator.base.messages import Message, QuizError, listed
from generator.base.suggestions import shorten, unknown_name
from generator.figures.placeholder import PLACEHOLDER
from generator.formula.tree import Node
from generator.problem.figure import Figure
from generator.problem.reader import Reader
from generator.problem.text_slots import CLOSE, Slot, neighbour_after, neighbour_before
from generator.subjects.registry import FIGURES

MAX_PICTURE_BYTES = 2_000_000

_CALL = re.compile(r"\s*(?P<name>[\w-]+)\s*(?:\((?P<arguments>.*)\))?\s*", re.DOTALL)
_STRAY_BRACES = re.compile(r"\{\{\s[^{}]*\}\}")


def read_figures(specs: list[FigureSpec], reader: Reader, known: Collection[str]) -> tuple[Figure, ...]:
    return tuple(_figure(spec, reader.at(index), known) for index, spec in enumerate(specs))


def _figure(spec: FigureSpec, reader: Reader, known: Collection[str]) -> Figure:
    figure = Figure(reader.place, reader.at("caption").optional_text(spec.caption, known))
    if spec.draw is not None and spec.file is None:
        return _drawn(figure, spec.draw, reader, known)
    if spec.file is not None and spec.draw is None:
        picture = _picture(spec.file, reader)
        return replace(
            figure,
            picture=picture.data,
            suffix=picture.suffix,
            slots=tuple(slot for label in picture.labels for slot in _slots(label, reader, known)),
            warnings=tuple(warning.at(reader.place) for warning in picture.warnings),
        )
    raise reader.place.error(Message("picture.draw-or-file"))


def _drawn(figure: Figure, source: str, reader: Reader, known: Collection[str]) -> Figure:
    call = _CALL.fullmatch(source)
    name = call["name"] if call else source
    if not call or name not in FIGURES:
        raise reader.place.error(unknown_name("figure", name, FIGURES))
    if name == "plot":
        plot, ends = read_plot(call["arguments"] or "", reader, known)
        return replace(figure, name=name, arguments=ends, plot=plot)
    return replace(figure, name=name, arguments=_arguments(name, call["arguments"], reader, known))


def _arguments(name: str, written: str | None, reader: Reader, known: Collection[str]) -> tuple[Node, ...]:
    kind = FIGURES[name]
    if written is None:
        written = ", ".join(kind.parameters[: kind.required])
    arguments = reader.formula(f"[{written}]", known, words=(*kind.words, "")).args
    if not kind.required <= len(arguments) <= len(kind.parameters):
        raise reader.place.error(
            Message(
                "picture.argument-count", name=name, count=len(arguments), parameters=listed(kind.parameters)
            )
        )
    if kind.labelled and any(argument.op != "name" for argument in arguments):
        raise reader.place.error(Message("picture.argument-not-a-name", name=name))
    return arguments


def _picture(file: str, reader: Reader) -> Picture:
    folder = Path(reader.document.name).resolve().parent
    try:
        path = (folder / file.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder):
            raise QuizError(Message("picture.outside", file=shorten(file)))
        return checked_picture(read_bytes(path, MAX_PICTURE_BYTES))
    except QuizError as error:
        raise reader.place.error(error.message) from error
    except (OSError, RuntimeError) as error:
        raise reader.place.error(Message("file.unreadable", cause=system_cause(error))) from error


@lru_cache(maxsize=16)
def checked_picture(data: bytes) -> Picture:
    """Once for a picture that many problems use."""
    if not is_xml(data):
        return read_bitmap(data)
    from generator.bank.picture_svg import read_svg

    return read_svg(data)


def _slots(label: str, reader: Reader, known: Collection[str]) -> Iterator[Slot]:
    stray = _STRAY_BRACES.search(PLACEHOLDER.sub("", label))
    if stray:
        raise reader.place.error(Message("picture.formula-in-label", label=shorten(stray[0])))
    for match in PLACEHOLDER.finditer(label):
        if match["name"] not in known:
            raise reader.place.error(
                Message("picture.in-labels", cause=unknown_name("name", match["name"], known))
            )
        before = neighbour_before(PLACEHOLDER.sub(CLOSE, label[: match.start()]))
        after = neighbour_after(label[match.end() :])
        yield Slot(match["name"], with_unit=not match["bare"], before=before, after=after)
