"""Makes a page self-contained: with its fonts, its pictures and its content policy."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from markupsafe import Markup

from generator.record import Image
from generator.typeset.fonts import beyond_ascii, embedded_css
from generator.typeset.media import data_address

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
_POLICY_FOR_SCRIPTS = "script-src 'unsafe-inline'; connect-src 'self'"
_DOCTYPE = re.compile(rb"(?:\s*<!doctype html>)?", re.IGNORECASE)
_OTHER_HEADER = re.compile(rb"""http-equiv(?!=["']Content-(?:Security-Policy|Type)["'])""", re.IGNORECASE)
"""Such as "refresh", which no policy stops, and which would make a browser print some other file."""


class Draft(NamedTuple):
    """A page as its template gives it."""

    html: bytes
    characters: set[str]
    pictures: Mapping[str, Image]
    """Those that it refers to, and no others: a solution's must not reach the students."""


def draft_of(pieces: Iterator[str], pictures: Mapping[str, Image]) -> Draft:
    """It is encoded a stretch at a time: as one string it is four times larger."""
    html = io.BytesIO()
    characters: set[str] = set()
    while stretch := list(islice(pieces, 1000)):
        encoded = "".join(stretch).encode()
        characters |= beyond_ascii(encoded)
        html.write(encoded)
    return Draft(html.getvalue(), characters, pictures)


def under_policy(html: bytes, has_script: bool) -> bytes:
    """A browser obeys every policy that a page states, so the user's template cannot loosen this one."""
    policy = f"{_POLICY}; {_POLICY_FOR_SCRIPTS}" if has_script else _POLICY
    meta = f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'.encode()
    html = _OTHER_HEADER.sub(b"data-equiv", html)
    return _DOCTYPE.sub(lambda doctype: doctype[0] + meta, html, count=1)


def finished(drafts: Sequence[Draft]) -> bytes:
    """The first draft, with the bodies of the others after its own. A user's template may lack a head or a body."""
    first, *others = (draft.html for draft in drafts)
    end_of_body = first.rfind(b"</body>")
    if end_of_body < 0:
        end_of_body = len(first)
    end_of_head = first.find(b"</head>", 0, end_of_body)
    if end_of_head < 0:
        end_of_head = end_of_body
    fonts = embedded_css(character for draft in drafts for character in draft.characters)
    pictures = {name: image for draft in drafts for name, image in draft.pictures.items()}
    return b"".join(
        [
            first[:end_of_head],
            f"<style>{fonts}</style>\n".encode(),
            memoryview(first)[end_of_head:end_of_body],
            *map(_body, others),
            _store(pictures).encode(),
            first[end_of_body:],
        ]
    )


def _body(html: bytes) -> memoryview:
    return memoryview(html)[html.index(b"<body>") + len(b"<body>") : html.rindex(b"</body>")]


def _store(pictures: Mapping[str, Image]) -> str:
    if not pictures:
        return ""
    from generator.typeset.pictures import natural_size

    entry = Markup('<image id="picture-{}" width="{:g}" height="{:g}" href="{}"></image>')
    entries = "".join(
        entry.format(name, *natural_size(pictures[name]), data_address(pictures[name]))
        for name in sorted(pictures)
    )
    return (
        f'<svg aria-hidden="true" width="0" height="0" style="position:absolute"><defs>{entries}</defs></svg>'
    )
