"""TeX as Word's own equations, by way of the MathML that every other page uses."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element as Node
from xml.etree.ElementTree import fromstring

from generator.exports.word.breaking import lines, width
from generator.exports.word.markup import Element, element
from generator.exports.word.omml import holder
from generator.exports.word.rows import arranged
from generator.typeset.maths.mathml import MathsError, to_mathml
from generator.typeset.maths.shapes import DIGIT, shape_of

_TAG = re.compile("(<[^>]*>)")
_SEPARATOR = "\0"
"""Between formulas, or between their lines. No XML holds it."""


def inline(tex: str, room: float = math.inf) -> list[Element]:
    """One equation, unless it is wider than `room` ems."""
    return _equations((tex,), room)


def displayed(formulas: Sequence[str], room: float, align: str) -> list[Element]:
    """The formulas one after another, as an equation for each line of `room` ems that they take."""
    properties = element("m:oMathParaPr", element("m:jc", val=align))
    return [element("m:oMathPara", properties, line) for line in _equations(formulas, room)]


def _equations(formulas: Sequence[str], room: float) -> list[Element]:
    """Formulas that differ only in their digits are converted once."""
    shape, digits = shape_of(_SEPARATOR.join(formulas))
    if template := _template(shape, room):
        return [Element(line) for line in (template % digits).split(_SEPARATOR)]
    return _in_lines(formulas, room)


@lru_cache(maxsize=4096)
def _template(shape: str, room: float) -> str | None:
    """The lines with a field for each digit; None unless the digits come out as they went in."""
    try:
        markup = _SEPARATOR.join(_in_lines(shape.split(_SEPARATOR), room))
    except MathsError:
        return None
    pieces = _TAG.split(markup.replace("%", "%%"))
    texts = pieces[::2]
    pieces[::2] = [DIGIT.sub("%s", text) for text in texts]
    return "".join(pieces) if DIGIT.findall("".join(texts)) == DIGIT.findall(shape) else None


def _in_lines(formulas: Sequence[str], room: float) -> list[Element]:
    return [holder("m:oMath", line) for line in lines(arranged(map(_parsed, formulas)), room)]


def width_of(tex: str) -> float:
    """An estimate, in ems."""
    return sum(map(width, arranged([_parsed(tex)])))


def _parsed(tex: str) -> Node:
    return fromstring(to_mathml(tex))
