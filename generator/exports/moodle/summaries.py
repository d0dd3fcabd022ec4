"""What Moodle's reports make of the record's rich text, and forms in which the two can be compared."""

import html
import re
import unicodedata
from functools import lru_cache

from generator.base.markup import without_tags

_BOLD = re.compile(r"(?s)<strong>(.*?)</strong>")
_END_OF_LINE = re.compile(r"</(?:p|li|td|th|h[1-6]|pre)>|<br>")
_LIKE_A_TAG = re.compile(r"</?[A-Za-z][^>\r\n]*>")
"""What Moodle 5.0 deletes."""
_START_OF_A_TAG = re.compile(r"<(?![ \t\n])")
_LAYOUT = re.compile(r"\\(?:displaystyle|q?quad)(?![a-zA-Z])|\\[()]|\{\}|\u2060")
"""What the export adds to a formula or takes from it when it cuts it for a phone, and the word joiner."""
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_NOT_COMPARED = re.compile(r"\\[lr]brace|-{3,}|[^\w+\-−=<^/\x00]|_")


@lru_cache(maxsize=4096)
def summary_of(rich: str) -> str:
    """The text as Moodle writes it into a report, but for spaces and the layout of formulas."""
    text = _BOLD.sub(_in_capitals, rich.replace("\n", " "))
    text = _END_OF_LINE.sub("\n", text).replace("<em>", "_").replace("</em>", "_")
    text = re.sub("<tex(?: display)?>", r"\\(", text).replace("</tex>", r"\)")
    return unicodedata.normalize("NFC", html.unescape(without_tags(text)))


def _in_capitals(bold: re.Match[str]) -> str:
    pieces = re.split("(<[^>]*>)", bold[1])
    pieces[::2] = [html.escape(html.unescape(text).upper()) for text in pieces[::2]]
    return "".join(pieces)


def downloaded_forms(text: str) -> list[str]:
    """The text, and what is left of it in the downloads that delete whatever looks like a tag: all but HTML."""
    if not _START_OF_A_TAG.search(text):
        return [text]
    return list(dict.fromkeys([text, _LIKE_A_TAG.sub("", text), _stripped_as_by_php(text)]))


def _stripped_as_by_php(text: str) -> str:
    """Moodle 4.5 deletes from any `<` with no space after it to the matching `>`, or else to the very end."""
    kept, depth = [], 0
    for piece in re.split(r"(<(?![ \t\n])|>)", text):
        if piece == "<":
            depth += 1
        elif not depth:
            kept.append(piece)
        elif piece == ">":
            depth -= 1
    return "".join(kept)


def never_deleted(text: str) -> str:
    """The start of the text that every download has."""
    return _START_OF_A_TAG.split(text, maxsplit=1)[0]


def spelling(text: str) -> str:
    """Every character that shows, in its case."""
    text = _LAYOUT.sub("", text).replace(r"\lbrace", r"\{").replace(r"\rbrace", r"\}")
    return "".join(text.split())


def wording(text: str) -> str:
    """The letters in one case, the signs and the numbers. A number is fenced, so that 5 is no part of 15."""
    text = _LAYOUT.sub(" ", text.replace("{,}", ",")).upper().casefold()
    return _NOT_COMPARED.sub("", _NUMBER.sub(_fenced, text))


def _fenced(number: re.Match[str]) -> str:
    return "\x00" + number[0].replace(",", "d").replace(".", "d") + "\x00"


def numbers_in(text: str) -> list[str]:
    """With a dot for each decimal comma."""
    return [number.replace(",", ".") for number in _NUMBER.findall(text.replace("{,}", ","))]
