"""TeX as MathML that is safe to put in a page, and is spaced as TeX would space it."""

import re
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from generator.base.messages import Message
from generator.base.shapes import MarkupTemplate, markup_template, once_per_shape
from generator.base.tex import tokens
from generator.typeset.maths.arrays import stacked_lines
from generator.typeset.maths.browser import adapt_to_browsers
from generator.typeset.maths.conversion import Converter, by_library
from generator.typeset.maths.elements import (
    SCRIPTED,
    STACKED,
    WIDE_ACCENTS,
    is_fence,
    is_function,
    space,
    styled,
    token,
)
from generator.typeset.maths.faults import Doubt, MathsError

MAX_DEPTH = 64
MAX_BRACKETS = 6
"""Each level of stretched brackets doubles the time of the layout."""

_ARITY = dict.fromkeys(("mfrac", "msub", "msup", "mover", "munder", "mroot"), 2) | {
    "msubsup": 3,
    "munderover": 3,
}
_OPENERS = tuple("([{⟨=≠<>≤≥≈≡→⇒,;:·⋅×")
_DEFINITION = re.compile(r"\\(def|let|(re)?newcommand|newenvironment|DeclareMathOperator|require)\b")
_UNESCAPED_PER_CENT = re.compile(r"(?<!\\)%")
_UPRIGHT_LETTER = re.compile("[Α-ΩЀ-ӿ%]")
"""Greek capitals, Cyrillic letters and the per cent sign."""
_ORDINARY = frozenset("∞∂∇∅∀∃∄∠∡△□′″‴⊤¬℘")
"""Unicode counts these among the operators, but TeX puts no space around them."""
_WITH_LIMITS = re.compile(r"[∑∏∐⋃⋂⋀⋁⨁⨂⨀⨄⨆]|lim(\s(inf|sup))?|(arg\s)?(max|min)|sup|inf|det|gcd|Pr")
"""In display style their limits stand under and over them."""


def to_mathml(tex: str, display: bool = False) -> str:
    template, digits = _template(tex, display)
    return template.text % tuple(digits)


@once_per_shape
def _template(tex: str, display: bool) -> MarkupTemplate:
    root = to_element(tex, display)
    adapt_to_browsers(root)
    return markup_template(tostring(root, encoding="unicode", short_empty_elements=False))


def to_element(tex: str, display: bool) -> Element:
    return _read(tex, display)[0]


@lru_cache(maxsize=4096)
def doubts_about(tex: str) -> list[Doubt]:
    """Where the formula will not look as it does in TeX."""
    root, doubts = _read(tex, False)
    for element in root.iter():
        variant = element.get("mathvariant", "normal")
        plain = [each for each in element.text or "" if each.isalpha() and styled(each, variant) == each]
        if plain and variant != "normal":
            doubts.append(Doubt(Message("maths.no-such-face", letter=plain[0]), ("pdf",)))
    return doubts


def _read(tex: str, display: bool) -> tuple[Element, list[Doubt]]:
    _check_nesting(tex, "{", "}", MAX_DEPTH)
    _check_nesting(tex, r"\left", r"\right", MAX_BRACKETS)
    if _DEFINITION.search(tex):
        raise MathsError(tex, Message("maths.definition"))
    if _UNESCAPED_PER_CENT.search(tex):
        raise MathsError(tex, Message("maths.comment"))
    converter = Converter()
    try:
        return _finished(converter.row(tex), display), converter.doubts
    except (MathsError, RecursionError) as error:
        cause = error.cause if isinstance(error, MathsError) else Message("maths.not-printable")
    try:  # A bank that builds must go on building, so what the library alone can read is printed.
        return _finished(by_library(tex), display), [Doubt(cause)]
    except MathsError:
        raise MathsError(tex, cause) from None


def _check_nesting(tex: str, opening: str, closing: str, limit: int) -> None:
    depth = 0
    for each in tokens(tex):
        depth += (each == opening) - (each == closing)
        if not 0 <= depth <= limit:
            break
    if depth:
        raise MathsError(tex, Message("maths.unpaired", opening=opening, closing=closing, limit=limit))


def _finished(row: Element, display: bool) -> Element:
    root = Element("math", {"displaystyle": "true"} if display else {})
    root.append(row)
    _correct(root, display)
    return root


def _correct(element: Element, display: bool) -> None:
    """Gives each sign its class and each row its spaces. `display` says whether the element is in display style."""
    if element.tag in _ARITY and len(element) != _ARITY[element.tag]:
        raise MathsError("", Message("maths.missing-part"))
    display = element.get("displaystyle", str(display).lower()) == "true"
    if element.tag in SCRIPTED and _has_limits(element[0], display):
        element.tag = STACKED[SCRIPTED.index(element.tag)]
        element[0].attrib |= {"movablelimits": "false"} if element[0].tag == "mo" else {}
    if element.tag in ("mi", "mo"):
        _classify(element)
    if element.tag in ("mi", "mn"):
        _take_alphabet(element)
    if element.tag == "mover" and element[1].text in WIDE_ACCENTS and _is_wide(element):
        element[1] = token("mo", WIDE_ACCENTS[element[1].text], stretchy="true")
    for position, child in enumerate(element):
        is_smaller = element.tag == "mfrac" or (element.tag in _ARITY and position > 0)
        _correct(child, display and not is_smaller)
    children = [_unwrapped(child) for child in element]
    is_row = element.tag not in (*_ARITY, "mtable", "mtr")
    element[:] = _in_lines(children) if is_row else children


def _is_wide(accented: Element) -> bool:
    r"""Whether it is a `\widehat` or the like over several symbols."""
    is_narrow = "accent" in accented.attrib or accented[1].get("stretchy") == "false"
    return len(accented[0]) > 1 and not is_narrow


def _take_alphabet(element: Element) -> None:
    """Writes bold, script and other such letters as the characters that Unicode has for them."""
    text, variant = element.text or "", element.get("mathvariant", "normal")
    element.text = text if variant == "normal" else "".join(styled(each, variant) for each in text)
    if element.text != text:
        del element.attrib["mathvariant"]


def _has_limits(operator: Element, display: bool) -> bool:
    usual = "display" if _WITH_LIMITS.fullmatch(operator.text or "") else "never"
    limits = operator.get("limits", usual)
    return limits == "always" or (limits == "display" and display)


def _classify(element: Element) -> None:
    """Makes a name or a symbol an `mi`, and an operator or a bracket an `mo`."""
    text = element.text or ""
    category = unicodedata.category(text) if len(text) == 1 else ""
    if len(text) > 1 and "".join(text.split()).isalpha():
        element.tag = "mi"
        element.attrib = {
            name: value for name, value in element.attrib.items() if name in ("limits", "function")
        }
        element.attrib |= {} if text.isalpha() else {"function": "true"}
    elif text in _ORDINARY and element.tag == "mo":
        _retag(element, "mi", **({} if text == "∂" else {"mathvariant": "normal"}))
    elif element.tag == "mi" and _UPRIGHT_LETTER.fullmatch(text):
        element.attrib.setdefault("mathvariant", "normal")
    elif text in ("|", "‖") and "lspace" not in element.attrib:
        element.attrib.update(lspace="0", rspace="0")
        element.attrib.setdefault("stretchy", "false")
    elif text == ":" and "lspace" not in element.attrib:
        _retag(element, "mo", lspace="0.222em", rspace="0.222em")
    elif text == "/" and "stretchy" not in element.attrib:
        _retag(element, "mtext")
    elif element.tag == "mi" and category in ("Ps", "Pe"):
        _retag(element, "mo", stretchy="false")
    elif element.tag == "mi" and text not in _ORDINARY and (category == "Sm" or text in (";", "·")):
        element.tag = "mo"


def _retag(element: Element, tag: str, **attributes: str) -> None:
    element.tag = tag
    element.attrib = attributes


def _unwrapped(element: Element) -> Element:
    """The element without needless grouping; `{,}` becomes part of a number, and `^\\circ` a degree sign."""
    if element.tag == "mrow" and len(element) == 1 and "function" not in element.attrib:
        if element[0].text == ",":
            element[0].tag = "mn"
        return element[0]
    if element.tag == "msup" and element[1].text == "∘":
        element.tag = "mrow"
        element[1].tag = "mtext"
        element[1].text = "°"
    return element


def _in_lines(row: list[Element]) -> list[Element]:
    r"""The row with its spaces, or a table of its lines if it has a `\\`."""
    if not any(each.get("linebreak") for each in row):
        return _spaced(row)
    if is_fence(row[0], "prefix") and is_fence(row[-1], "postfix"):
        return [row[0], *_in_lines(row[1:-1]), row[-1]]
    lines: list[list[Element]] = [[]]
    for element in row:
        if element.get("linebreak"):
            lines.append([])
        else:
            lines[-1].append(element)
    return [stacked_lines([_spaced(line) for line in lines if line] or [[]])]


def _opens_a_term(element: Element) -> bool:
    """Whether a plus or minus after it is a sign, rather than an operation."""
    return element.tag == "mo" and (element.text in _OPENERS or is_fence(element, "prefix"))


def _needs_thin_space(before: Element, after: Element) -> bool:
    """Whether a function's name meets its argument, or the factor in front of it."""
    if is_function(before) and after.tag != "mo":
        return True
    ends_a_factor = before.tag != "mo" or before.text == ")"
    return ends_a_factor and is_function(after)


def _spaced(row: list[Element]) -> list[Element]:
    spaced: list[Element] = []
    for element in row:
        before = spaced[-1] if spaced else None
        if before is None or _opens_a_term(before):
            if element.text in ("−", "+", "±", "∓"):
                element.attrib.update(form="prefix", lspace="0", rspace="0")
        elif before.tag == element.tag == "mn" and before.attrib == element.attrib:
            before.text = f"{before.text}{element.text}"
            continue
        elif _needs_thin_space(before, element):
            spaced.append(space(0.167))
        spaced.append(element)
    return spaced
