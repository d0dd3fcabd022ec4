"""Makes a page self-contained: with its fonts, its pictures and its content policy."""

import re
from collections.abc import Mapping

from markupsafe import Markup

from generator.record import Image
from generator.typeset.fonts import beyond_ascii, embedded_css
from generator.typeset.media import data_address

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
_POLICY_FOR_SCRIPTS = "script-src 'unsafe-inline'; connect-src 'self'"
_DOCTYPE = re.compile(rb"(?:\s*<!doctype html>)?", re.IGNORECASE)
_OTHER_HEADER = re.compile(rb"""http-equiv(?!=["']Content-(?:Security-Policy|Type)["'])""", re.IGNORECASE)
"""Such as "refresh", which no policy stops, and which would make a browser print some other file."""


def under_policy(html: bytes, has_script: bool) -> bytes:
    """Add the content policy. A browser obeys every policy that a page states, so no template can loosen it."""
    policy = f"{_POLICY}; {_POLICY_FOR_SCRIPTS}" if has_script else _POLICY
    meta = f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'.encode()
    html = _OTHER_HEADER.sub(b"data-equiv", html)
    return _DOCTYPE.sub(lambda doctype: doctype[0] + meta, html, count=1)


def self_contained(html: bytes, pictures: Mapping[str, Image]) -> bytes:
    """Embed the fonts, and the pictures that the page refers to. A user's template may lack a head or a body."""
    end_of_body = html.rfind(b"</body>")
    if end_of_body < 0:
        end_of_body = len(html)
    end_of_head = html.find(b"</head>", 0, end_of_body)
    if end_of_head < 0:
        end_of_head = end_of_body
    fonts = f"<style>{embedded_css(beyond_ascii(html))}</style>\n".encode()
    head, body, end = html[:end_of_head], html[end_of_head:end_of_body], html[end_of_body:]
    return b"".join([head, fonts, body, _store(pictures).encode(), end])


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
