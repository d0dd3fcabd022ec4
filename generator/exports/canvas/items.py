"""One item as Canvas will hold it, in HTML."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from markupsafe import Markup

from generator.base.letters import APOSTROPHES
from generator.base.numbers import concise
from generator.exports.canvas.groups import Asked, Kind
from generator.exports.canvas.media import CanvasMedia
from generator.exports.canvas.numbers import Range, Scale, ranges, scale_of
from generator.record import Box, Issued, Option, Part
from generator.typeset.answers import tolerance_text, unit_name
from generator.typeset.pages import Theme
from generator.typeset.parts import is_self_lettered
from generator.units.unit import parse_unit

_BOLD = Markup("<b>{}</b>")


class Choice(NamedTuple):
    text: str
    right: bool
    feedback: str


@dataclass(frozen=True)
class Item:
    kind: Kind
    title: str
    text: str
    solution: str
    mistakes: str
    """Shown after a wrong answer."""
    scale: Scale | None
    ranges: list[Range]
    choices: list[Choice]
    spellings: list[str]


class ItemWriter:
    def __init__(self, issued: Issued, theme: Theme) -> None:
        self.issued, self.theme = issued, theme
        self.media = CanvasMedia(theme.language, issued.images)

    def render(self, name: str, **context: Any) -> str:
        return self.theme.render(f"canvas/{name}.html.j2", self.media, exam=self.issued, **context).strip()

    def item(self, asked: Asked) -> Item:
        box, kind = asked.box, asked.kind
        scale = scale_of(box, parse_unit(asked.part.unit)) if box else None
        context = {"asked": asked, "question": asked.question, "part": asked.part}
        how_to_type = self._how_to_type(asked.part, box, scale) if box and scale else []
        return Item(
            kind=kind,
            title=self._title(asked),
            text=self.render("question", how_to_type=how_to_type, **context),
            solution=self.render("solution", **context),
            mistakes=self.render("mistakes", scale=scale, **context) if asked.mistakes else "",
            scale=scale,
            ranges=ranges(box, scale.power) if box and scale and kind == "numerical" else [],
            choices=[self._choice(option, asked.part) for option in asked.options],
            spellings=_spellings(asked) if kind == "short_answer" else [],
        )

    def _choice(self, option: Option, part: Part) -> Choice:
        is_right = option.right or (option.credit == 1 and not part.several)
        feedback = self.media.rich(option.feedback)
        if option.credit and not (is_right or part.several):
            percent = self.theme.language.number(concise(100 * option.credit))
            feedback += " " + self.theme.language.text("canvas.credit", percent=percent)
        letter = "" if is_self_lettered(part) else f"<b>{option.letter}</b>&ensp;"
        return Choice(f"{letter}{self.media.rich(option.text)}", is_right, feedback)

    def _how_to_type(self, part: Part, box: Box, scale: Scale) -> list[str]:
        """Sentences for the student. Those that depart from the prompt are bold."""
        language = self.theme.language
        text, unit = language.text, scale.unit.name(language)
        sentences: list[str] = []
        if scale.by_prefix:
            sentences.append(
                _BOLD.format(text("canvas.other_unit", unit=unit, usual=unit_name(part, language)))
            )
        elif unit:
            sentences.append(text("canvas.unit", unit=unit))
        if scale.power and not scale.by_prefix:
            factor = language.number(Decimal(1).scaleb(scale.power)).removeprefix("1·")
            sentences.append(_BOLD.format(text("canvas.multiply", factor=factor)))
        if box.period:
            period = language.number(concise(box.period * 10**scale.power, 12 if box.whole else 4))
            sentences.append(text("canvas.period", period=period))
        sentences.append(text("canvas.whole" if box.whole else "canvas.number"))
        if box.tolerance and (tolerance := tolerance_text(part, language)):
            sentences.append(text("canvas.tolerance", tolerance=tolerance))
        elif not box.whole:
            sentences.append(text("canvas.exact"))
        return sentences

    def _title(self, asked: Asked) -> str:
        """Only the instructor sees it."""
        words = [asked.question.title or asked.question.problem]
        if len(asked.question.parts) > 1:
            words.append(f"({asked.part.label[-1]})")
        if len(asked.part.boxes) > 1:
            words.append(("Re", "Im")[asked.component])
        return f"{' '.join(words)[:200]} · {self.theme.language.text('sheet.variant', number=asked.variant)}"


def _spellings(asked: Asked) -> list[str]:
    """With each apostrophe or minus that a keyboard may give, since Canvas forgives only a difference of case."""
    if asked.box:
        digits = f"{asked.box.printed:f}"
        return list(dict.fromkeys([digits, digits.replace("-", "−")]))
    space = asked.part.space
    assert space
    accepted = [
        *space.accepted,
        *(text for each in space.mistakes if each.credit == 1 for text in each.texts),
    ]
    written = [re.sub(f"[{APOSTROPHES}]", mark, text) for text in accepted for mark in APOSTROPHES]
    return list(dict.fromkeys([*accepted, *written]))
