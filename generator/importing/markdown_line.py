"""One line of a bank's Markdown, made of plain text and kept pieces, with no more backslashes than it needs."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from generator.base.markup import without_tags
from generator.problem.text_markdown import as_markdown, to_rich

PRIVATE = re.compile("[\ue000-\uf8ff]")
"""Characters that only a special font shows. A source is cleared of them, so they can stand for kept pieces."""
TOKEN = re.compile("\ue010(\\d+)\ue011")

_ALWAYS_ESCAPED = re.compile(r"[$`]|\\(?=[!-/:-@\[-`{-~\ue010]|$)|(?<=\{)[{%]|&(?=#?\w+;)")
_EMPHASIS_SIGN = re.compile("[*_]")
_BLOCK_START = re.compile(r"^(?=#+(?: |$)|>|[-+*](?: |$)|[-=_*][-=_*| :]*$)|^\d{1,9}(?=[.)](?: |$))")
"""It ends where a backslash keeps a line from starting a heading, a quotation, a list or a rule."""


class Pieces:
    """Finished Markdown, such as maths and values, for which a token stands while the text around it is converted."""

    def __init__(self) -> None:
        self._pieces: list[str] = []

    def keep(self, markdown: str) -> str:
        self._pieces.append(markdown)
        return f"\ue010{len(self._pieces) - 1}\ue011"

    def put_back(self, text: str) -> str:
        return TOKEN.sub(lambda token: self.put_back(self._pieces[int(token[1])]), text)

    def finished(self, markdown: str, is_inline: bool) -> str:
        """The whole text with its pieces.

        Moodle's authors use `$$` inside sentences too, so maths is displayed only as a paragraph of its own.
        """

        def within_line(run: re.Match[str]) -> str:
            pieces = [self.put_back(token[0]) for token in TOKEN.finditer(run[0])]
            pieces = [piece[1:-1] if piece.startswith("$$") else piece for piece in pieces]
            # Two formulas that touch become one, or their dollars would start a displayed one.
            return "".join(pieces).replace("$$", " ")

        def paragraph(text: str) -> str:
            if TOKEN.fullmatch(text) and not is_inline:
                return self.put_back(text)
            return re.sub(f"(?:{TOKEN.pattern})+", within_line, text)

        return "\n\n".join(map(paragraph, markdown.split("\n\n")))


class Run(NamedTuple):
    text: str
    stars: str = ""
    """What stands on each side of it: one for italics, two for bold, three for both."""


def line_of(runs: Iterable[Run]) -> str:
    """The runs as Markdown. Emphasis is dropped where Markdown would print its stars."""
    merged = list(_merged(runs))
    literal_stars = sum(run.text.count("*") for run in merged)
    for attempt in (merged, [Run("".join(run.text for run in merged))]):
        careful = _joined(attempt, escapes_emphasis=True)
        if without_tags(_rendered(careful)).count("*") == literal_stars:
            break
    plain = _joined(attempt, escapes_emphasis=False)
    return plain if _rendered(plain) == _rendered(careful) else careful


def _merged(runs: Iterable[Run]) -> Iterator[Run]:
    for stars, group in groupby((run for run in runs if run.text), lambda run: run.stars):
        text = "".join(run.text for run in group)
        yield Run(text, stars if text.strip() else "")


def _rendered(markdown: str) -> str:
    """What Markdown makes of the stars and underscores."""
    if not _EMPHASIS_SIGN.search(markdown):
        return markdown
    return to_rich(as_markdown(TOKEN.sub("$x$", markdown)), inline=True)


def _joined(runs: list[Run], escapes_emphasis: bool) -> str:
    pieces = []
    for run in runs:
        text = _ALWAYS_ESCAPED.sub(r"\\\g<0>", run.text).replace("](", "]&#40;")
        if escapes_emphasis:
            text = _EMPHASIS_SIGN.sub(r"\\\g<0>", text)
        core = text.strip()
        pieces.append(text.replace(core, f"{run.stars}{core}{run.stars}", 1) if core else text)
    line = re.sub(r"\s{2,}", " ", "".join(pieces)).strip()
    return _BLOCK_START.sub(r"\g<0>\\", line, count=1)
