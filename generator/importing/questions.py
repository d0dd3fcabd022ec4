"""A question as Moodle holds it, whichever kind of file it came from."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from generator.base.fields import as_number
from generator.base.messages import Message, MessageError, Place
from generator.base.suggestions import shorten

CALCULATED = ("calculated", "calculatedsimple", "calculatedmulti")
TYPES = (*CALCULATED, "numerical", "multichoice", "truefalse", "shortanswer", "matching", "cloze", "essay")
AUTO_FORMAT = "moodle_auto_format"
ANYTHING_ELSE = "*"
"""The answer that matches whatever the others do not."""
ATTACHED = "@@PLUGINFILE@@"
"""How the address of an attached file begins."""
NUMBERED_GAP = re.compile(r"\{#(\d{1,4})\}")
"""What stands for a gap in the text of a cloze."""

ToleranceType = Literal["relative", "nominal", "geometric"]


class Unusable(MessageError):
    """The question cannot become a problem. The message says why."""


@dataclass(frozen=True)
class SourceText:
    text: str = ""
    format: str = "html"
    """Or `moodle_auto_format`, `plain_text`, `markdown`."""
    files: Mapping[str, str] = field(default_factory=dict)
    """The base64 of each attached file, by its path."""


@dataclass(frozen=True)
class Answer:
    text: SourceText
    share: Decimal
    """Of the question's mark, from -1 to 1."""
    feedback: SourceText = SourceText()
    tolerance: Decimal = Decimal(0)
    tolerance_type: ToleranceType = "nominal"
    digits: int = 2
    """How many decimal places a computed value is shown with."""
    digits_are_figures: bool = False
    """If so, `digits` counts significant figures."""


@dataclass(frozen=True)
class Dataset:
    """The values of one wildcard."""

    name: str
    items: tuple[Decimal, ...]
    is_shared: bool
    least: Decimal | None
    most: Decimal | None
    decimals: int


@dataclass(frozen=True)
class Question:
    type: str
    name: str
    place: Place
    text: SourceText = SourceText()
    idnumber: str = ""
    category: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    points: Decimal = Decimal(1)
    answers: tuple[Answer, ...] = ()
    general_feedback: SourceText = SourceText()
    combined_feedback: tuple[SourceText, ...] = ()
    """For a right, a partly right and a wrong response."""
    hints: tuple[SourceText, ...] = ()
    is_single: bool = True
    is_shuffled: bool = True
    uses_case: bool = False
    units: tuple[tuple[str, Decimal], ...] = ()
    """Each name, with how many of that unit make one base unit."""
    is_unit_marked: bool = False
    datasets: tuple[Dataset, ...] = ()
    is_synchronised: bool = False
    pairs: tuple[tuple[SourceText, str], ...] = ()
    grader_info: SourceText = SourceText()
    response_template: SourceText = SourceText()
    response_lines: int = 0
    gaps: tuple["Question", ...] = ()
    """Of a cloze, whose text has `{#1}`, `{#2}` and so on in their places."""
    fault: Message | None = None
    """Why it could not be read."""


def read_number(text: str) -> Decimal:
    number = as_number(text)
    if number is None:
        raise Unusable(Message("importing.not-a-number", text=shorten(text)))
    return number


def category_levels(path: str) -> tuple[str, ...]:
    """The names in `$course$/top/A/B`, without the context and the root. A doubled slash is a slash."""
    levels = [level.replace("\0", "/").strip() for level in path.replace("//", "\0").split("/")]
    is_context = levels[0].startswith("$") and levels[0].endswith("$")
    return tuple(level for level in (levels[1:] if is_context else levels) if level not in ("", "top"))
