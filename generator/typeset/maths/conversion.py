"""TeX to raw MathML. latex2mathml does most of it, and the commands that it gets wrong are read here.

Each of those becomes an element. A private character stands for it while the library reads the rest.
"""

import html
import re
import unicodedata
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from latex2mathml import commands
from latex2mathml.converter import convert_to_element

from generator.base.messages import Message
from generator.base.tex import Reader
from generator.typeset.maths.arrays import ENVIRONMENTS, ArrayReader
from generator.typeset.maths.elements import LENGTH, character_of, ems, group, space, token
from generator.typeset.maths.faults import Doubt, MathsError

_FIRST_PRIVATE = 0xF0000
_UNSAFE = {"href", "style", "class", "id", "src"}
_CAUSES = {
    "DoubleSubscriptsError": Message("maths.double-script"),
    "DoubleSuperscriptsError": Message("maths.double-script"),
    "MissingSuperScriptOrSubscriptError": Message("maths.missing-part"),
    "NoAvailableTokensError": Message("maths.missing-part"),
    "MissingEndError": Message("maths.missing-end"),
}
"""By the name of latex2mathml's error."""

_SYNONYMS = {
    r"\cfrac": r"\dfrac",
    r"\mathds": r"\mathbb",
    r"\mathnormal": r"\mathit",
    r"\newline": r"\\",
    r"\degree": r"\text{°}",
    r"\textdegree": r"\text{°}",
    r"\celsius": r"\text{°C}",
    r"\sim": "∼",
    r"\ast": "∗",
    r"\ohm": r"\Omega",
    r"\textmu": r"\text{μ}",
    r"\colon": r"\mathpunct{:}",
    r"\medspace": r"\:",
    **dict.fromkeys((r"\nonumber", r"\notag", r"\allowbreak", r"\nobreak", r"\relax", r"\protect"), ""),
}
_SPACES = {r"\!": -3, r"\negthinspace": -3, r"\negmedspace": -4, r"\negthickspace": -5}
_SPACES |= {r"\thinspace": 3, r"\thickspace": 5}
"""In eighteenths of an em."""
_SPACES_AROUND = {r"\mathrel": (5, 5), r"\mathbin": (4, 4), r"\mathpunct": (0, 3), r"\mathinner": (3, 3)}
_SPACES_AROUND |= dict.fromkeys((r"\mathord", r"\mathopen", r"\mathclose"), (0, 0))
_TEXT_FONTS = {r"\textbf": "bold", r"\textit": "italic", r"\emph": "italic", r"\textsl": "italic"}
_TEXT_FONTS |= {r"\textsf": "sans-serif", r"\texttt": "monospace"}
_TEXT_FONTS |= dict.fromkeys(
    (r"\text", r"\textrm", r"\textnormal", r"\textup", r"\textmd", r"\mbox", r"\hbox"), ""
)
_IN_TEXT = {"~": " ", r"\ ": " ", "{": "", "}": "", r"\ldots": "…", r"\dots": "…", r"\textbackslash": "\\"}
_IN_TEXT |= {f"\\{sign}": sign for sign in "%&$#_{}"}
_DELIMITERS = {".": "", "<": "⟨", ">": "⟩"}
_INEXACT = {
    *(name for name, (tag, _) in commands.CONVERSION_MAP.items() if tag == "mpadded"),
    *(r"\sideset", r"\skew", r"\genfrac", r"\rule", r"\above", r"\abovewithdelims"),
    *(r"\hfil", r"\hline", r"\hdashline", r"\eqalignno", r"\oldstyle"),
}
"""latex2mathml reads these, but not all formats place them as TeX does."""
_UNIT = "in|mm|cm|pt|em|ex|pc|bp|dd|cc|sp|mu"
"""latex2mathml takes a number before these letters for a length, wherever it stands."""


def by_library(tex: str) -> Element:
    """A row, as latex2mathml alone reads it."""
    try:
        row: Element = convert_to_element(tex)[0]
    except Exception as error:  # latex2mathml has no common base for its errors
        raise MathsError(tex, _CAUSES.get(type(error).__name__, Message("maths.invalid"))) from error
    for element in row.iter():
        text = element.text = html.unescape(element.text or "")
        if text.startswith("\\") and len(text) > 1 and element.tag != "mtext":
            raise MathsError(tex, Message("maths.unknown-command", command=text))
        if _UNSAFE & element.attrib.keys():
            raise MathsError(tex, Message("maths.link"))
    return row


class Converter:
    def __init__(self) -> None:
        self.doubts: list[Doubt] = []
        self._arrays = ArrayReader(self.row, self.doubts)
        self._elements: dict[str, Element] = {}
        """By the character that stands for each."""

    def row(self, tex: str) -> Element:
        reader = Reader(tex)
        pieces: list[str] = []
        while reader.spaces() or reader.rest:
            if name := reader.token():
                pieces.append(self._piece(name, reader, pieces))
            pieces += [" "] if reader.rest[:1].isspace() else []
        prepared = "".join(pieces)
        row = by_library(prepared) if prepared.strip() else group("mrow")
        self._put_back(row)
        return row

    def _piece(self, name: str, reader: Reader, before: list[str]) -> str:
        """What the library is to read for this token and the arguments that are taken with it."""
        if name in (r"\limits", r"\nolimits"):
            return self._stand_in(self._with_limits(name, before))
        if name in _SYNONYMS:
            reader.rest = f"{_SYNONYMS[name]} {reader.rest}"
            return " "
        if name in _READERS:
            made = _READERS[name](self, name, reader)
            return made if isinstance(made, str) else self._stand_in(made)
        if name.isdigit() and re.match(rf"\s*({_UNIT})", reader.rest):
            return f"{name}{{{reader.token()}}}"
        if name in ("&", "#", "$", "\\"):
            self.doubts.append(Doubt(Message("maths.stray-sign", sign=name)))
        is_font = name.startswith(r"\math") and name not in commands.MATH_NON_FONT_COMMANDS
        if name in _INEXACT or (is_font and name not in commands.LOCAL_FONTS):
            self.doubts.append(Doubt(Message("maths.inexact", command=name)))
        if name in commands.MSTYLE_SIZES:
            self.doubts.append(Doubt(Message("maths.size-in-word", command=name), ("docx",)))
        return name + reader.take(rf"{LENGTH}|(\{{{LENGTH}\}})+") if name in _INEXACT else name

    def _stand_in(self, element: Element) -> str:
        character = chr(_FIRST_PRIVATE + len(self._elements))
        self._elements[character] = element
        return character

    def _put_back(self, parent: Element) -> None:
        for position, child in enumerate(parent):
            if child.text not in self._elements:
                self._put_back(child)
                continue
            parent[position] = self._elements[child.text]
            if variant := child.get("mathvariant"):
                for each in parent[position].iter():
                    if each.tag in ("mi", "mn"):
                        each.attrib.setdefault("mathvariant", variant)

    def _with_limits(self, name: str, before: list[str]) -> Element:
        """The operator that ends `before`, which is taken off it."""
        while before and before[-1].isspace():
            before.pop()
        operator = before.pop() if before else ""
        row = self.row(operator)
        if len(row) != 1 or not (operator.startswith("\\") or operator in self._elements):
            raise MathsError(name, Message("maths.invalid"))
        row[0].set("limits", "always" if name == r"\limits" else "never")
        return row[0]

    def _environment(self, name: str, reader: Reader) -> Element:
        if name != r"\begin":
            return self._arrays.environment(name[1:], reader.argument())
        opened = reader.argument()
        body = reader.until(r"\begin", r"\end")
        if reader.argument() != opened:
            raise MathsError(body, Message("maths.missing-end"))
        return self._arrays.environment(opened, body)

    def _text(self, name: str, reader: Reader) -> Element:
        pieces = list(self._words(reader.argument(), _TEXT_FONTS.get(name, "")))
        content = pieces[0] if len(pieces) == 1 else group("mrow", *pieces)
        return group("menclose", content, notation="box") if name == r"\fbox" else content

    def _words(self, text: str, variant: str) -> Iterator[Element]:
        """Runs of words, and between them what is in another font or is maths."""
        reader, words = Reader(text), ""
        look = {"mathvariant": variant} if variant else {}
        while True:
            words += reader.take(r"[^\\${}~]*").replace("---", "—").replace("--", "–").replace("'", "’")
            name = reader.token()
            if name in _IN_TEXT:
                words += _IN_TEXT[name]
                continue
            if words:
                yield token("mtext", words.replace(" ", "\xa0"), **look)
            if not name:
                return
            words = ""
            if name in _TEXT_FONTS:
                yield from self._words(reader.argument(), _TEXT_FONTS[name] or variant)
            elif name in ("$", r"\("):
                yield self.row(reader.until("", "$" if name == "$" else r"\)"))
            else:
                yield self._command_in_text(name)

    def _command_in_text(self, name: str) -> Element:
        try:
            return self.row(name)
        except MathsError:
            self.doubts.append(Doubt(Message("maths.command-in-text", command=name)))
            return token("mtext", name)

    def _upright(self, name: str, reader: Reader) -> Element | str:
        """The library would slant a single letter."""
        letter = reader.take(r"\s*\{[A-Za-z]\}").strip()
        return token("mtext", letter[1]) if letter else name

    def _operator_name(self, name: str, reader: Reader) -> Element:
        has_limits = reader.take(r"\*") or name != r"\operatorname"
        content = self.row(reader.argument())
        if all(each.tag in ("mi", "mn", "mtext", "mspace") for each in content) and name != r"\mathop":
            content = token("mi", "".join(each.text or "\u2009" for each in content), mathvariant="normal")
        elif len(content) == 1:
            content = content[0]
        content.attrib |= {"function": "true", "limits": "display" if has_limits else "never"}
        return content

    def _negation(self, name: str, reader: Reader) -> Element:
        struck = self.row(reader.argument())
        sign = unicodedata.normalize("NFC", "".join(struck.itertext()).replace("|", "∣") + "\u0338")
        if len(sign) == 1:
            return token("mo", sign)
        return group(
            "mrow",
            space(5 / 18),
            group("menclose", _unspaced(struck), notation="updiagonalstrike"),
            space(5 / 18),
        )

    def _with_spaces(self, name: str, reader: Reader) -> Element:
        before, after = _SPACES_AROUND[name]
        return group("mrow", space(before / 18), _unspaced(self.row(reader.argument())), space(after / 18))

    def _space(self, name: str, reader: Reader) -> Element:
        if name in _SPACES:
            return space(_SPACES[name] / 18)
        reader.take(r"\*")
        width = ems(reader.take(LENGTH) or reader.argument())
        if width is None:
            self.doubts.append(Doubt(Message("maths.inexact", command=name)))
        return space(1.0 if width is None else width)

    def _line_break(self, name: str, reader: Reader) -> str:
        reader.take(rf"\[{LENGTH}\]")
        return name

    def _delimiter(self, name: str, reader: Reader) -> Element | str:
        written = reader.argument()
        sign = _DELIMITERS.get(written, character_of(written))
        if name in (r"\left", r"\right"):
            return f"{name} {sign if written in '<>' else written}"
        if len(sign) > 1:
            raise MathsError(written, Message("maths.unknown-command", command=written))
        if name == r"\middle":
            return token(
                "mo",
                sign,
                stretchy=str(sign != "/").lower(),
                symmetric="true",
                lspace="0.1em",
                rspace="0.1em",
            )
        size = commands.BIG[name.rstrip("lmr")][1]
        gap = "0.278em" if name.endswith("m") else "0"
        return token("mo", sign, stretchy="true", symmetric="true", lspace=gap, rspace=gap, **size)

    def _binomial(self, name: str, reader: Reader) -> Element:
        style = {"d": r"\displaystyle", "t": r"\textstyle"}.get(name[1], "")
        return self.row(
            rf"{style} \left( {{ {{{reader.argument()}}} \atop {{{reader.argument()}}} }} \right)"
        )

    def _arrow(self, name: str, reader: Reader) -> Element:
        """An arrow as long as the labels under and over it."""
        arrow = token("mo", html.unescape(commands.EXTENSIBLE_ARROWS[name]), stretchy="true")
        below, above = (self.row(rf"\; {each} \;") for each in (reader.option(), reader.argument()))
        return group("munderover", arrow, below, above)

    def _tag(self, name: str, reader: Reader) -> Element | str:
        is_bare, label = reader.take(r"\*"), reader.argument()
        if name == r"\label":
            return " "
        return group("mrow", space(2), *self._words(label if is_bare else f"({label})", ""))

    def _colour(self, name: str, reader: Reader) -> str:
        self.doubts.append(Doubt(Message("maths.colour"), ("pdf", "docx")))
        colour = f"{name}{{{reader.argument()}}}"
        return (
            f"{{{colour}{{{self._stand_in(self.row(reader.argument()))}}}}}"
            if name == r"\textcolor"
            else colour
        )

    def _verbatim(self, name: str, reader: Reader) -> str:
        return name + reader.take(r"(.).*?\1")


def _unspaced(row: Element) -> Element:
    for sign in row:
        if sign.tag in ("mo", "mi") and len(row) == 1:
            sign.attrib.update(lspace="0", rspace="0")
    return row


_READERS: dict[str, Callable[[Converter, str, Reader], Element | str]] = {
    **dict.fromkeys(
        (f"\\{name}" for name in ENVIRONMENTS if f"\\{name}" in commands.MATRICES), Converter._environment
    ),
    r"\begin": Converter._environment,
    **dict.fromkeys((*_TEXT_FONTS, r"\fbox"), Converter._text),
    r"\mathrm": Converter._upright,
    **dict.fromkeys((r"\operatorname", r"\operatornamewithlimits", r"\mathop"), Converter._operator_name),
    r"\not": Converter._negation,
    **dict.fromkeys(_SPACES_AROUND, Converter._with_spaces),
    **dict.fromkeys(
        (*_SPACES, r"\hspace", r"\hskip", r"\kern", r"\mkern", r"\mskip", r"\mspace"), Converter._space
    ),
    r"\\": Converter._line_break,
    **dict.fromkeys(
        (r"\left", r"\middle", r"\right", *commands.BIG, *commands.BIG_OPEN_CLOSE), Converter._delimiter
    ),
    **dict.fromkeys((r"\binom", r"\dbinom", r"\tbinom"), Converter._binomial),
    **dict.fromkeys(commands.EXTENSIBLE_ARROWS, Converter._arrow),
    **dict.fromkeys((r"\tag", r"\label"), Converter._tag),
    **dict.fromkeys((r"\color", r"\textcolor"), Converter._colour),
    r"\verb": Converter._verbatim,
}
