"""MathML, as Moodle's equation editors and converters write it, as TeX."""

import re
from typing import Any

_TEMPLATES = {
    "mfrac": r"\frac{%s}{%s}",
    "msup": "{%s}^{%s}",
    "msub": "{%s}_{%s}",
    "msubsup": "{%s}_{%s}^{%s}",
    "munder": "{%s}_{%s}",
    "munderover": "{%s}_{%s}^{%s}",
}
_ACCENTS = {"→": r"\vec", "\u20d7": r"\vec", "¯": r"\overline", "‾": r"\overline", "^": r"\hat", "˙": r"\dot"}
_ENCLOSURES = {"top": r"\overline", "bottom": r"\underline", "radical": r"\sqrt", "box": r"\boxed"}
_SIGNS = {sign: f"\\{sign}" for sign in "{}%$#&_"} | {"\\": r"\backslash ", "\xa0": r"\ ", "−": "-"}
_INVISIBLE = re.compile("[\u2061-\u2064]")


def to_tex(element: Any) -> str:
    """The TeX that an element of lxml carries as its annotation, or else that of its structure."""
    for annotation in element.iter("annotation"):
        if "tex" in annotation.get("encoding", "").lower():
            return str(annotation.text_content())
    return _tex(element)


def _escaped(text: str) -> str:
    return "".join(_SIGNS.get(sign, sign) for sign in _INVISIBLE.sub("", text))


def _tex(element: Any) -> str:
    tag, text = element.tag, element.text_content().strip(" \n\t")
    children = [_tex(child) for child in element]
    match tag, children:
        case "annotation" | "annotation-xml" | "mphantom", _:
            return ""
        case "mspace", _:
            return r"\, "
        case "mtext", _:
            return rf"\text{{{_escaped(text)}}}"
        case "mi", _ if len(text) > 1:
            return rf"\mathrm{{{_escaped(text)}}}"
        case "mn", _:
            return _escaped(text).replace(",", "{,}")
        case "mi" | "mo", _:
            return _escaped(text)
        case "msqrt", _:
            return rf"\sqrt{{{''.join(children)}}}"
        case "mroot", [radicand, index]:
            return rf"\sqrt[{index}]{{{radicand}}}"
        case "mover", [base, _] if element[1].text_content().strip() in _ACCENTS:
            return f"{_ACCENTS[element[1].text_content().strip()]}{{{base}}}"
        case "mover", [base, above]:
            return rf"\overset{{{above}}}{{{base}}}"
        case "mfenced", _:
            opening, closing = _escaped(element.get("open", "(")), _escaped(element.get("close", ")"))
            inside = element.get("separators", ",")[:1].join(children)
            return rf"\left{opening or '.'}{inside}\right{closing or '.'}"
        case "mfrac", [above, below] if re.fullmatch("0[.0]*[a-z]*", element.get("linethickness", "")):
            return rf"\begin{{matrix}}{above} \\ {below}\end{{matrix}}"
        case "menclose", _ if element.get("notation") in _ENCLOSURES:
            return f"{_ENCLOSURES[element.get('notation')]}{{{''.join(children)}}}"
        case "mmultiscripts", [base, *scripts]:
            tags = [child.tag for child in element[1:]]
            middle = [*tags, "mprescripts"].index("mprescripts")
            return f"{_scripts(scripts[middle + 1 :])}{{{base}}}{_scripts(scripts[:middle])}"
        case "mtable", _:
            return r"\begin{matrix}" + r" \\ ".join(children) + r"\end{matrix}"
        case "mtr", _:
            return " & ".join(children)
        case _ if tag in _TEMPLATES and _TEMPLATES[tag].count("%s") == len(children):
            return _TEMPLATES[tag] % tuple(children)
    loose = [_escaped((each or "").strip()) for each in (element.text, *(child.tail for child in element))]
    return loose[0] + "".join(child + after for child, after in zip(children, loose[1:], strict=True))


def _scripts(scripts: list[str]) -> str:
    """Lower and upper indices, which take turns."""
    pairs = zip(scripts[::2], scripts[1::2], strict=False)
    return "".join(f"{{}}_{{{lower}}}^{{{upper}}}" for lower, upper in pairs)
