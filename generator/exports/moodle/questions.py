"""One drawn question as a Moodle question: of a simple type where that is exact, else a cloze or an essay."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from generator.base.letters import LETTERS
from generator.base.messages import Message, Place
from generator.exports.moodle.cloze import weights, without_gap_syntax
from generator.exports.moodle.inputs import inputs_of, needs_cloze, needs_teacher
from generator.exports.moodle.media import MoodleMedia
from generator.exports.moodle.model import (
    Choice,
    Cloze,
    Description,
    Essay,
    Form,
    Gap,
    Html,
    Input,
    MoodleQuestion,
    as_name,
)
from generator.exports.moodle.tokens import code_of, with_token
from generator.record import Issued, Part, Question
from generator.typeset.pages import Theme

_QUESTION = "moodle_question.html.j2"
_MARKER = re.compile(r"<input-(\d+)-(\d)>")
_INPUT_BOX = "_" * 10
"""Moodle puts the box of a numerical or short-answer question in place of these."""


class QuestionWriter:
    def __init__(self, issued: Issued, theme: Theme) -> None:
        self.issued, self.theme = issued, theme
        self.media = MoodleMedia(theme.language, issued.images)
        self._inline = cache(self._inline_html)

    def question(self, question: Question, variant: int, points: float) -> MoodleQuestion:
        text, form = self._asked(question, points)
        # The token is added here, so that a user's own template has it too.
        html = with_token(
            text.text, code_of(question, variant), form.order if isinstance(form, Cloze) else ()
        )
        label = self.theme.language.text("sheet.variant", number=variant)
        return MoodleQuestion(
            name=f"{as_name(question.title or question.problem)} · {label}",
            idnumber=f"{question.problem}-v{variant}",
            text=Html(html, text.files),
            form=form,
            points=points,
            solution=self._page("moodle_solution.html.j2", question=question, inputs=[]),
            # An essay has one try, and so no hints.
            hints=() if isinstance(form, Essay) else tuple(map(self._inline, question.hints)),
            tags=tuple(as_name(tag, 50) for tag in question.tags),
        )

    def sheet(self) -> MoodleQuestion | None:
        """All that the paper prints beside the questions."""
        issued = self.issued
        if not (issued.instructions or issued.conventions or issued.formula_sheet):
            return None
        name = self.theme.language.text("moodle.sheet" if issued.formula_sheet else "moodle.instructions")
        return MoodleQuestion(
            as_name(name), "instructions", self._page("moodle_sheet.html.j2"), Description()
        )

    def _asked(self, question: Question, points: float) -> tuple[Html, Form]:
        if any(map(needs_teacher, question.parts)):
            return self._essay(question.worth(points))
        inputs = [inputs_of(part, self._inline) for part in question.parts]
        if needs_cloze(inputs):
            return self._cloze(question, inputs)
        [[first]] = inputs
        # Moodle lists the options itself, under the text.
        places = [] if isinstance(first, Choice) else [_INPUT_BOX]
        return self._text(question, [places]), first

    def _cloze(self, question: Question, inputs: list[list[Input]]) -> tuple[Html, Cloze]:
        """A gap for each input, numbered as they stand in the text, which a user's template may rearrange."""
        shares = [part.points / len(own) for part, own in zip(question.parts, inputs, strict=True)]
        part_weights = weights(shares)
        page = self._marked_page(question, [len(own) for own in inputs], by_hand=False)
        places = [(int(part), int(box)) for part, box in _MARKER.findall(page.text)]
        if sorted(places) != [(part, box) for part, own in enumerate(inputs) for box in range(len(own))]:
            fault = Message("moodle.template-inputs", template=_QUESTION, problem=question.problem)
            raise Place(str(self.theme.overrides)).error(fault)
        numbers = iter(range(1, len(places) + 1))
        text = _MARKER.sub(lambda _: f"{{#{next(numbers)}}}", page.text)
        gaps = tuple(Gap(part_weights[part], inputs[part][box]) for part, box in places)
        return Html(text, page.files), Cloze(gaps, tuple(map(sorted(places).index, places)))

    def _essay(self, question: Question) -> tuple[Html, Essay]:
        """All parts as one essay: a cloze has no gap for the teacher, and two slots would draw other numbers."""
        places = [self._on_paper(part) for part in question.parts]
        letters = LETTERS.lower()[: len(question.parts)]
        is_plain = not all(map(_is_prose, question.parts))
        line = "{})\xa0\n" if is_plain else "<p>{})&nbsp;</p>"
        start = "".join(map(line.format, letters)).rstrip("\n") if len(letters) > 1 else ""
        guide = self._page("moodle_guide.html.j2", question=question).text
        return self._text(question, places, by_hand=True), Essay(guide, start, is_plain)

    def _on_paper(self, part: Part) -> list[str]:
        """What stands for a part's inputs where the answer is written into an essay."""
        if part.options:
            options = (f"<b>{option.letter}</b>&ensp;{self._inline(option.text)}" for option in part.options)
            return ["<br>".join(options)]
        return ["…" for _ in part.boxes]

    def _text(self, question: Question, places: Sequence[Sequence[str]], by_hand: bool = False) -> Html:
        page = self._marked_page(question, [len(own) for own in places], by_hand)
        text = _MARKER.sub(lambda marker: places[int(marker[1])][int(marker[2])], page.text)
        return Html(text, page.files)

    def _marked_page(self, question: Question, counts: Sequence[int], by_hand: bool) -> Html:
        """The text with markers for each part's inputs. They are replaced last, so that only they are live."""
        markers = [[f"<input-{part}-{box}>" for box in range(count)] for part, count in enumerate(counts)]
        return self._page(_QUESTION, question=question, inputs=markers, by_hand=by_hand)

    def _page(self, template: str, **context: Any) -> Html:
        text = self.theme.render(template, self.media, exam=self.issued, **context)
        return Html(text, self.media.take_files())

    def _inline_html(self, rich: str) -> str:
        html = self.media.finish(str(self.media.rich(rich)))
        return without_gap_syntax(html.replace("\n", " "))


def _is_prose(part: Part) -> bool:
    """Whether only a person can mark it: the record holds nothing for a program to mark it by."""
    return needs_teacher(part) and not part.details
