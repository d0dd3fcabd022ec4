"""Maths on a page that is read on a phone, where a browser would not wrap a long line of formulas."""

import re

from generator.typeset.page_media import PageMedia

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|[{}]")
_DEPTHS = {"{": 1, "}": -1, r"\left": 1, r"\right": -1, r"\begin": 1, r"\end": -1}


class PhoneMedia(PageMedia):
    is_paged = False

    def displayed(self, tex: str) -> str:
        formulas = "".join(self.maths(each, display=True) for each in side_by_side(tex))
        return f'<span class="displayed">{formulas}</span>'


def side_by_side(tex: str) -> list[str]:
    """The formulas of a line, which its author parted with a comma or semicolon and a wide space."""
    formulas, start, depth = [], 0, 0
    for token in _TOKEN.finditer(tex):
        depth += _DEPTHS.get(token[0], 0)
        before = tex[start : token.start()].strip()
        if not depth and token[0] in (r"\quad", r"\qquad") and before.endswith((",", ";")):
            formulas.append(before)
            start = token.end()
    return [each for each in (*formulas, tex[start:].strip()) if each]
