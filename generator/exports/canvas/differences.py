"""Tells the instructor where the quiz in Canvas is not the exam on paper."""

from generator.base.messages import Message
from generator.exports.canvas.groups import Asked
from generator.exports.canvas.items import Item
from generator.exports.differences import Differences
from generator.exports.pools import Pool

LONGEST_TEXT = 16 * 1024
"""Canvas replaces a longer question with a note that it was too long."""

_MOST_NAMES = 6


class CanvasDifferences(Differences):
    def __init__(self) -> None:
        super().__init__()
        self._stated: dict[str, set[str]] = {}
        """By part: the answers that later parts state."""

    def note_pool(self, number: int, pool: Pool, is_uneven: bool) -> None:
        self.note(Message("canvas.uneven"), str(number), is_uneven)
        self.note(Message("canvas.points"), str(number), len(pool.paper_points) > 1)

    def note_item(self, asked: Asked, item: Item) -> None:
        part, problem, name = asked.part, asked.question.problem, asked.name
        credits = [each.credit for each in asked.mistakes] + [each.credit for each in asked.options]
        self.note(Message("canvas.split"), problem, bool(asked.position or asked.component))
        self.note(Message("canvas.scaled"), name, bool(item.scale and item.scale.power))
        self.note(Message("canvas.period"), name, bool(asked.box and asked.box.period))
        self.note(Message("canvas.credit"), name, not part.several and any(0 < each < 1 for each in credits))
        self.note(Message("canvas.choice"), name, bool(part.space and item.choices))
        self.note(Message("canvas.spelling"), name, item.kind == "short_answer")
        self.note(Message("canvas.case"), name, bool(part.space and part.space.case_sensitive))
        self.note(Message("canvas.essay"), name, item.kind == "essay")
        self.note(Message("canvas.too-long", limit=LONGEST_TEXT), name, len(item.text) > LONGEST_TEXT)
        for earlier in asked.given:
            answer = [each.text for each in earlier.options if each.right] or earlier.answer
            self._stated.setdefault(f"{problem}.{earlier.id}", set()).add(repr(answer))

    def warnings(self, most: int | None = _MOST_NAMES) -> list[Message]:
        for name, answers in self._stated.items():
            self.note(Message("canvas.given-away") if len(answers) == 1 else Message("canvas.stated"), name)
        return super().warnings(most)
