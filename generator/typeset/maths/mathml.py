"""TeX to MathML that is safe to put in a page and is spaced as TeX would space it."""

import html
import re
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.base.tex import tokens
from generator.typeset.maths.shapes import MarkupTemplate, markup_template, once_per_shape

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
SCRIPTED = ("msub", "msup", "msubsup")
_UNSAFE = {"href", "style", "class", "id", "src"}
_OPENERS = tuple("([{=<>≤≥≈,;")
_DEFINITION = re.compile(r"\\(def|let|(re)?newcommand|newenvironment|DeclareMathOperator|require)\b")
_UNESCAPED_PER_CENT = re.compile(r"(?<!\\)%")
_NAME_WITH_DIGITS = re.compile(r"\\operatorname ?\{([A-Za-z]+\d\w*)\}")
_UPRIGHT_LETTER = re.compile("[Α-ΩЀ-ӿ%]")
"""Greek capitals, Cyrillic letters and the per cent sign."""
_CAUSES = {
    "DoubleSubscriptsError": Message("maths.double-script"),
    "DoubleSuperscriptsError": Message("maths.double-script"),
    "MissingSuperScriptOrSubscriptError": Message("maths.missing-part"),
    "NoAvailableTokensError": Message("maths.missing-part"),
    "MissingEndError": Message("maths.missing-end"),
}
"""By the name of latex2mathml's error."""


class MathsError(QuizError):
    def __init__(self, tex: str, cause: Message) -> None:
        super().__init__(Message("maths.fault", tex=shorten(tex), cause=cause))
        self.tex, self.cause = tex, cause

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.tex, self.cause)


def to_element(tex: str, display: bool) -> Element:
    _check_nesting(tex, "{", "}", MAX_DEPTH)
    _check_nesting(tex, r"\left", r"\right", MAX_BRACKETS)
    if _DEFINITION.search(tex):
        raise MathsError(tex, Message("maths.definition"))
    if _UNESCAPED_PER_CENT.search(tex):
        raise MathsError(tex, Message("maths.comment"))
    try:
        root: Element = convert_to_element(_as_supported(tex))
    except Exception as error:  # latex2mathml has no common base for its errors
        raise MathsError(tex, _CAUSES.get(type(error).__name__, Message("maths.invalid"))) from error
    root.attrib = {"displaystyle": "true"} if display else {}
    _correct(root, tex)
    return root


def _as_supported(tex: str) -> str:
    """Rewrites what latex2mathml gets wrong.

    It prints the ampersands of `aligned`, numbers `align`, and slants a single upright letter or a name such as atan2.
    """
    tex = re.sub(r"\\begin\{(?:aligned|align\*?|split)\}", r"\\begin{array}{rl}", tex)
    tex = re.sub(r"\\end\{(?:aligned|align\*?|split)\}", r"\\end{array}", tex)
    tex = _NAME_WITH_DIGITS.sub(r"\\text{\1}\\,", tex)
    return re.sub(r"\\mathrm ?\{([A-Za-z])\}", r"\\text{\1}", tex)


def _check_nesting(tex: str, opening: str, closing: str, limit: int) -> None:
    depth = 0
    for token in tokens(tex):
        if token == opening:
            depth += 1
        elif token == closing:
            depth -= 1
        if not 0 <= depth <= limit:
            break
    if depth:
        raise MathsError(tex, Message("maths.unpaired", opening=opening, closing=closing, limit=limit))


def _correct(element: Element, tex: str) -> None:
    text = html.unescape(element.text or "")
    element.text = text
    if text.startswith("\\") and len(text) > 1 and element.tag != "mtext":
        raise MathsError(tex, Message("maths.unknown-command", command=text))
    if _UNSAFE & element.attrib.keys():
        raise MathsError(tex, Message("maths.link"))
    if element.tag in _ARITY and len(element) != _ARITY[element.tag]:
        raise MathsError(tex, Message("maths.missing-part"))
    if element.tag in ("mi", "mo") and len(text) > 1 and text.isalpha():
        _retag(element, "mi")
    elif element.tag == "mi" and _UPRIGHT_LETTER.fullmatch(text):
        element.set("mathvariant", "normal")
    elif text == "|":
        element.attrib.update(lspace="0", rspace="0")
    elif text == "/":
        _retag(element, "mtext")
    for child in element:
        _correct(child, tex)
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


def is_function(element: Element) -> bool:
    """Whether it is a name such as sin, or sin² and the like."""
    head = element[0] if element.tag in SCRIPTED else element
    return head.tag == "mi" and len(head.text or "") > 1 and (head.text or "").isalpha()


def is_fence(element: Element, form: str) -> bool:
    return element.get("fence") == "true" and element.get("form") == form


def _opens_a_term(element: Element) -> bool:
    """Whether a plus or minus after it is a sign, rather than an operation."""
    return element.tag == "mo" and (element.text in _OPENERS or is_fence(element, "prefix"))


def _needs_thin_space(before: Element, after: Element) -> bool:
    """A function's name is set off from its argument, and from the factor in front of it."""
    if is_function(before) and after.tag != "mo":
        return True
    ends_a_factor = before.tag != "mo" or before.text == ")"
    return ends_a_factor and is_function(after)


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
    template, digits = _template(tex, display)
    return template.text % tuple(digits)


@once_per_shape
def _template(tex: str, display: bool) -> MarkupTemplate:
    return markup_template(tostring(to_element(tex, display), encoding="unicode", short_empty_elements=False))
