"""The code at the foot of a question page. Pages that were printed with it must stay readable."""

import re
from typing import NamedTuple

CODES_ON_A_PAGE = 2
"""Both say the same, so that one may be torn off or written over."""

_CODE = re.compile("DP([A-Z2-7]{8})([0-9A-F]{4})([0-9A-F]{2})([0-9A-F]{2})([0-9A-F]{2})")
_MOST = 0xFF


class PageCode(NamedTuple):
    """What the code says. It names the page's questions itself, since a reprint may break its pages elsewhere."""

    edition: str
    """That of the variant's answer sheets."""
    variant: int
    number: int
    """Of the page in its variant, from 1."""
    questions_before: int
    """How many questions begin on earlier pages."""
    questions_here: int
    """How many begin on this one. Both are 0 on every page if the template does not show where questions begin."""

    @property
    def text(self) -> str:
        """Capitals and digits only, and so few that they fit the coarsest QR code."""
        counts = (self.number, self.questions_before, self.questions_here)
        return f"DP{self.edition}{self.variant:04X}" + "".join(f"{min(each, _MOST):02X}" for each in counts)

    @classmethod
    def parse(cls, text: str) -> "PageCode | None":
        match = _CODE.fullmatch(text)
        return cls(match[1], *(int(digits, 16) for digits in match.groups()[1:])) if match else None
