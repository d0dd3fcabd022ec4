"""Learns from a browser where it put the boxes of a page, without a script.

A browser tells only one thing about its layout: the PDF has the rectangle of each link. So each box gets a link
that covers it. The links are not copied into the files that are published.
"""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from generator.typeset.fonts import beyond_ascii, embedded_css
from generator.typeset.pdf.engine import PageFacts, Rectangle

if TYPE_CHECKING:
    import pikepdf

_SCHEME = "box:"
_TIED_TO_LAST, _TIED_TO_NEXT = "tied-to-last", "tied-to-next"
_PAGE_AREA = f'<a href="{_SCHEME}page-area" style="position: fixed; inset: 0"></a>'
"""It covers the room inside the margins, on every page."""

_STYLE = """
body { margin-right: 1px; /* A browser rounds the width of the page up, and then cuts the excess off. */ }
x-unbroken { white-space: nowrap; }
x-stamp, x-picture, [data-box] { position: relative; }
x-picture { display: inline-block; max-width: 100%; }
x-picture > img { display: block; }
x-box { position: absolute; inset: 0; contain: size; overflow: clip; overflow-clip-margin: 2px; --baseline: 0px; }
x-box > a {
  position: absolute; left: 0; top: var(--baseline); width: 6400%; height: 6400%; min-height: 1px;
  transform-origin: 0 0; transform: translateY(calc(-1 * var(--baseline))) scale(calc(1 / 64));
}
.tied-to-last, .tied-to-next { display: none; position: absolute; width: 1px; height: 1px; }
"""
"""A browser rounds a link to whole pixels before it transforms it. So the link is made 64 times too large, which
keeps its size exact. It starts on the baseline, which is then rounded like that of the text beside it."""

_STAMP = "<x-stamp [^>]*></x-stamp>"
_WITH_ITS_NEIGHBOUR = re.compile(f"[(\xa0]{_STAMP}[\xa0.,;:?)]?|{_STAMP}[\xa0.,;:?)]")
"""A browser would break the line beside any box, even at a comma or a no-break space."""
_FORMULA = re.compile(r'<x-stamp id="([^"]+)" style="[^"]*height:([\d.]+)em;vertical-align:([-\d.]+)em">')
_OTHER_BOX = re.compile(r'<(?:x-stamp|div) id="(stamp-[^"]+|ruler)"[^>]*>(?!<x-box)')
_PICTURE = re.compile(r'<img id="(stamp-[^"]+)"[^>]*>')
_BLOCK = re.compile(r'<section data-box="(block-\d+)"[^>]*>')
_RULE = re.compile(r"([^{}]+)\{([^{}]*)\}")
_TIES = (
    ("break-before: avoid", "[data-block]", _TIED_TO_LAST),
    ("break-after: avoid", "[data-block]", _TIED_TO_NEXT),
    ("break-inside: avoid", "[data-continued]", _TIED_TO_LAST),
)
"""A declaration, the elements on which it ties a block to its neighbour, and the link that then shows."""


def with_links(page: str) -> bytes:
    """The page with its fonts, and with a link over each stamp, each block and the ruler."""
    head, end_of_head, body = page.partition("</head>")
    ties = "".join(f'<a class="{tie}" href="{_SCHEME}{tie}"></a>' for tie in (_TIED_TO_LAST, _TIED_TO_NEXT))
    body = _WITH_ITS_NEIGHBOUR.sub(r"<x-unbroken>\g<0></x-unbroken>", body)
    body = _FORMULA.sub(lambda box: box[0] + _link(box[1], f"{float(box[2]) + float(box[3]):.3f}em"), body)
    body = _OTHER_BOX.sub(lambda box: box[0] + _link(box[1]), body)
    body = _PICTURE.sub(lambda box: f"<x-picture>{box[0]}{_link(box[1])}</x-picture>", body)
    body = _BLOCK.sub(lambda box: box[0] + _link(box[1]) + ties, body)
    style = embedded_css(beyond_ascii(page.encode())) + _STYLE + _rules_for_ties(head)
    return f"{head}<style>{style}</style>{end_of_head}{body}{_PAGE_AREA}".encode()


def _link(name: str, baseline: str = "") -> str:
    style = f' style="--baseline:{baseline}"' if baseline else ""
    return f'<x-box{style}><a href="{_SCHEME}{name}"></a></x-box>'


def _rules_for_ties(head: str) -> str:
    """For each rule of the page's style that avoids a page break, one that shows the link which says so."""
    return "".join(
        f".sheet:has({element}:is({selectors})) > .{tie} {{ display: block; }}"
        for selectors, declarations in _RULE.findall(head.partition("<style>")[2])
        for declaration, element, tie in _TIES
        if declaration in declarations
    )


def read_facts(path: Path) -> list[PageFacts]:
    """The boxes on each page. An element that a link points to is found too, but with no rectangle."""
    import pikepdf

    with pikepdf.open(path) as pdf:
        pages = {}
        for page in pdf.pages:
            boxes = _boxes_on(page)
            pages[page.obj.objgen] = PageFacts(boxes, "", _TIED_TO_LAST in boxes, _TIED_TO_NEXT in boxes)
        for name, target in pdf.Root.get("/Dests", pikepdf.Dictionary()).items():
            pages[target[0].objgen].anchors[name.lstrip("/")] = (0, 0, 0, 0)
    return list(pages.values())


def _boxes_on(page: "pikepdf.Page") -> dict[str, Rectangle]:
    """The boxes that start on the page. A browser repeats some of its neighbours', outside the margins."""
    height = float(page.mediabox[3])
    boxes = []
    for link in page.obj.Annots.as_list() if "/Annots" in page.obj else ():
        address = str(link.A.get("/URI", "")) if "/A" in link else ""
        if address.startswith(_SCHEME):
            left, bottom, right, top = map(float, link.Rect.as_list())
            boxes.append((address.removeprefix(_SCHEME), (left, height - top, right, height - bottom)))
    _, top, _, bottom = dict(boxes).get("page-area", (0, 0, 0, 0))
    return {name: box for name, box in boxes if top - 1 < box[1] < bottom - 1}
