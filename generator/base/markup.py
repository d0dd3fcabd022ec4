"""Tags and text in the HTML and MathML that the program itself wrote, where `<` and `>` in text are escaped."""

import html
import re

TAG = "<[^>]*>"

_TAG = re.compile(f"({TAG})")
_TAG_OR_ENTITY = re.compile(rf"({TAG}|&#?\w+;)")


def without_tags(markup: str, filler: str = "") -> str:
    """The markup with `filler` for each tag. Entities stay as they are."""
    return _TAG.sub(filler, markup)


def plain_text(markup: str) -> str:
    return html.unescape(without_tags(markup))


def one_line(markup: str) -> str:
    """The plain text on one line, with a space between paragraphs, items and cells."""
    return " ".join(plain_text(re.sub("</(?:p|li|td|th)>|<br>", " ", markup)).split())


def split_at_tags(markup: str, *, entities: bool = False) -> list[str]:
    """Text at the even positions, and tags (and entities, if asked for) at the odd ones."""
    return (_TAG_OR_ENTITY if entities else _TAG).split(markup)
