"""TeX as Word's own equations, by way of the MathML that every other page uses."""

import math
from collections.abc import Sequence
from xml.etree.ElementTree import Element as Node

from generator.base.shapes import MarkupTemplate, markup_template, once_per_shape
from generator.base.xmltext import Element, element
from generator.exports.word.breaking import lines, width
from generator.exports.word.omml import container
from generator.exports.word.rows import arranged
from generator.typeset.maths.mathml import to_element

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
    template, digits = _template(_SEPARATOR.join(formulas), room)
    return [Element(line) for line in (template.text % tuple(digits)).split(_SEPARATOR)]


@once_per_shape
def _template(formulas: str, room: float) -> MarkupTemplate:
    row = arranged(map(_parsed, formulas.split(_SEPARATOR)))
    return markup_template(_SEPARATOR.join(container("m:oMath", line) for line in lines(row, room)))


def width_of(tex: str) -> float:
    """An estimate, in ems."""
    return sum(map(width, arranged([_parsed(tex)])))


def _parsed(tex: str) -> Node:
    return to_element(tex, display=False)
