"""TeX to MathML that is safe to put in a page and is spaced as TeX would space it."""

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from generator.base.messages import QuizError
from generator.base.suggestions import shorten
from generator.typeset.maths.shapes import DIGIT, shape_of

MAX_DEPTH = 64
MAX_BRACKETS = 6
"""Each level of stretched brackets doubles the time of the layout."""

_ARITY = {
    "mfrac": 2,
    "msub": 2,
    "msup": 2,
    "mover": 2,
    "munder": 2,
    "mroot": 2,
    "msubsup": 3,
    "munderover": 3,
}
_SCRIPTED = ("msub", "msup", "msubsup")
_UNSAFE = {"href", "style", "class", "id", "src"}
_OPENERS = tuple("([{=<>≤≥≈,;")
_DEFINITION = re.compile(r"\\(def|let|(re)?newcommand|newenvironment|DeclareMathOperator|require)\b")
_UNESCAPED_PER_CENT = re.compile(r"(?<!\\)%")
_COMMAND_OR_BRACE = re.compile(r"\\[a-zA-Z]+|\\.|[{}]")
_NAME_WITH_DIGITS = re.compile(r"\\operatorname ?\{([A-Za-z]+\d\w*)\}")
_UPRIGHT_LETTER = re.compile("[Α-ΩЀ-ӿ%]")
"""Greek capitals, Cyrillic letters and the per cent sign."""
_BETWEEN_WORDS = re.compile("(?<=[a-z])(?=[A-Z])")
"""Of a name in CamelCase."""


class MathsError(QuizError):
    def __init__(self, tex: str, cause: str) -> None:
        super().__init__(f'the maths "{shorten(tex)}" does not typeset: {cause}.')


def to_element(tex: str, display: bool) -> Element:
    _check_nesting(tex, "braces", "{", "}", MAX_DEPTH)
    _check_nesting(tex, r"\left and \right", r"\left", r"\right", MAX_BRACKETS)
    if _DEFINITION.search(tex):
        raise MathsError(tex, "it defines or loads commands. Use plain TeX")
    if _UNESCAPED_PER_CENT.search(tex):
        raise MathsError(tex, r'"%" starts a comment. Write \%')
    try:
        root: Element = convert_to_element(_as_supported(tex))
    except Exception as error:  # latex2mathml has no common base for its errors
        words = _BETWEEN_WORDS.sub(" ", type(error).__name__.removesuffix("Error")).lower()
        raise MathsError(tex, f"it is not valid TeX ({words or 'error'})") from error
    root.attrib = {"displaystyle": "true"} if display else {}
    _mend(root, tex)
    return root


def _as_supported(tex: str) -> str:
    """latex2mathml prints the ampersands of `aligned`, numbers `align`, and slants a single upright letter or
    a name such as atan2.
    """
    tex = re.sub(r"\\begin\{(?:aligned|align\*?|split)\}", r"\\begin{array}{rl}", tex)
    tex = re.sub(r"\\end\{(?:aligned|align\*?|split)\}", r"\\end{array}", tex)
    tex = _NAME_WITH_DIGITS.sub(r"\\text{\1}\\,", tex)
    return re.sub(r"\\mathrm ?\{([A-Za-z])\}", r"\\text{\1}", tex)


def _check_nesting(tex: str, what: str, opening: str, closing: str, limit: int) -> None:
    depth = 0
    for token in _COMMAND_OR_BRACE.findall(tex):
        if token == opening:
            depth += 1
        elif token == closing:
            depth -= 1
        if not 0 <= depth <= limit:
            break
    if depth:
        raise MathsError(tex, f"its {what} do not pair up, or are nested deeper than {limit}")


def _mend(element: Element, tex: str) -> None:
    text = html.unescape(element.text or "")
    element.text = text
    if text.startswith("\\") and len(text) > 1 and element.tag != "mtext":
        raise MathsError(tex, f"{text} is not a known command")
    if _UNSAFE & element.attrib.keys():
        raise MathsError(tex, "links and styles are not allowed in maths")
    if element.tag in _ARITY and len(element) != _ARITY[element.tag]:
        raise MathsError(tex, "a fraction, power or subscript lacks a part")
    if element.tag in ("mi", "mo") and len(text) > 1 and text.isalpha():
        _retag(element, "mi")
    elif element.tag == "mi" and _UPRIGHT_LETTER.fullmatch(text):
        element.set("mathvariant", "normal")
    elif text == "|":
        element.attrib.update(lspace="0", rspace="0")
    elif text == "/":
        _retag(element, "mtext")
    for child in element:
        _mend(child, tex)
    children = [_unwrapped(child) for child in element]
    element[:] = children if element.tag in _ARITY else _spaced(children)


def _retag(element: Element, tag: str) -> None:
    element.tag = tag
    element.attrib = {}


def _unwrapped(element: Element) -> Element:
    """Without needless grouping; `{,}` becomes part of a number, and `^\\circ` a degree sign."""
    if element.tag == "mrow" and len(element) == 1:
        if element[0].text == ",":
            element[0].tag = "mn"
        return element[0]
    if element.tag == "msup" and element[1].text == "∘":
        element.tag = "mrow"
        element[1].tag = "mtext"
        element[1].text = "°"
    return element


def _is_function(element: Element) -> bool:
    head = element[0] if element.tag in _SCRIPTED else element
    return head.tag == "mi" and len(head.text or "") > 1


def _opens_a_term(element: Element) -> bool:
    """Whether a plus or minus after it is a sign, rather than an operation."""
    is_left_bracket = element.get("fence") == "true" and element.get("form") == "prefix"
    return element.tag == "mo" and (element.text in _OPENERS or is_left_bracket)


def _needs_thin_space(before: Element, after: Element) -> bool:
    """A function's name is set off from its argument, and from the factor in front of it."""
    if _is_function(before) and after.tag != "mo":
        return True
    ends_a_factor = before.tag != "mo" or before.text == ")"
    return ends_a_factor and _is_function(after)


def _spaced(row: list[Element]) -> list[Element]:
    spaced: list[Element] = []
    for element in row:
        before = spaced[-1] if spaced else None
        if before is None or _opens_a_term(before):
            if element.text in ("−", "+", "±"):
                element.attrib.update(form="prefix", lspace="0", rspace="0")
        elif before.tag == element.tag == "mn":
            before.text = f"{before.text}{element.text}"
            continue
        elif _needs_thin_space(before, element):
            spaced.append(Element("mspace", width="0.167em"))
        spaced.append(element)
    return spaced


def to_mathml(tex: str, display: bool = False) -> str:
    shape, digits = shape_of(tex)
    template = _template(shape, display)
    return template % digits if template else _markup(tex, display)


@lru_cache(maxsize=20_000)
def _markup(tex: str, display: bool) -> str:
    return tostring(to_element(tex, display), encoding="unicode", short_empty_elements=False)


@lru_cache(maxsize=20_000)
def _template(shape: str, display: bool) -> str | None:
    """The markup with a field for each digit; None unless the digits come out as they went in."""
    try:
        markup = _markup(shape, display).replace("%", "%%")
    except MathsError:
        return None
    pieces = re.split("(<[^>]*>)", markup)
    between_tags = pieces[::2]
    if DIGIT.findall("".join(between_tags)) != DIGIT.findall(shape):
        return None
    pieces[::2] = [DIGIT.sub("%s", text) for text in between_tags]
    return "".join(pieces)
