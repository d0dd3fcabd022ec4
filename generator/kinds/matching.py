"""Texts to be matched with the items of one shuffled list. Each text becomes a choice of its own."""

from typing import Literal

from pydantic import Field

from generator import record
from generator.base.fields import Versions
from generator.base.language import ANY_LANGUAGE
from generator.base.letters import LETTERS
from generator.base.messages import Message
from generator.base.validation import Spec
from generator.formula.tree import word
from generator.kinds.keys import PartSpec
from generator.kinds.kind import Asked, Kind, Scope
from generator.kinds.marks import Mark, Marking
from generator.kinds.option_marking import mark_ticks
from generator.kinds.options import DrawnOptions, Option, OptionSettings
from generator.problem.reader import Reader


class PairSpec(Spec):
    text: Versions
    match: Versions
    """The item of the list that goes with the text. Several texts may have the same one."""


class MatchingSpec(PartSpec):
    type: Literal["matching"]
    pairs: list[PairSpec] = Field(min_length=1, max_length=len(LETTERS))
    """Each becomes a choice, with an equal share of the points."""
    others: list[Versions] = []
    """Items of the list that match no text."""

    def parts(self) -> list[PartSpec]:
        """A part for each pair. The first also has the prompt and the steps."""
        return [
            _OnePair.model_construct(
                id=f"{self.id}-{index + 1}",
                prompt=pair.text if index else _on_two_lines(self.prompt, pair.text),
                points=self.points / len(self.pairs),
                steps={} if index else self.steps,
                matching=self,
                index=index,
            )
            for index, pair in enumerate(self.pairs)
        ]


class _OnePair(PartSpec):
    matching: MatchingSpec
    index: int

    @property
    def shuffle_id(self) -> str:
        return self.matching.id


def _on_two_lines(first: dict[str, str], second: dict[str, str]) -> dict[str, str]:
    if not any(first.values()):
        return second
    codes = [code for code in first | second if code != ANY_LANGUAGE] or [ANY_LANGUAGE]
    pairs = {code: [each.get(code, each.get(ANY_LANGUAGE)) for each in (first, second)] for code in codes}
    return {code: f"{above.rstrip()}\\\n{below}" for code, (above, below) in pairs.items() if above and below}


class Matching(Kind[PartSpec]):
    name = "matching"
    keys = MatchingSpec
    drawn = DrawnOptions
    twin = "options"

    def read(self, spec: PartSpec, scope: Scope, reader: Reader) -> Asked:
        assert isinstance(spec, _OnePair)
        matching, pair = spec.matching, spec.matching.pairs[spec.index]
        # The text is a part of the prompt. It is read here too, so that a fault is reported at its own line.
        reader.at("pairs", spec.index, "text").text(pair.text, scope.statement)
        written = [(each.match, reader.at("pairs", i, "match")) for i, each in enumerate(matching.pairs)]
        written += [(other, reader.at("others", i)) for i, other in enumerate(matching.others)]
        options: list[Option] = []
        for versions, at in written:
            if all(option.text.versions != versions for option in options):
                text = at.text(versions, scope.statement, inline=True)
                options.append(Option(f"item {len(options) + 1}", text, last=False))
        if not 2 <= len(options) <= len(LETTERS):
            raise reader.place.error(Message("matching.list-length", most=len(LETTERS), found=len(options)))
        right = next(option for option in options if option.text.versions == pair.match)
        return Asked(
            word(right.key),
            settings=OptionSettings(tuple(options), shuffle=True),
            texts=tuple(option.text for option in options),
            is_quantity=False,
        )

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return mark_ticks(part, typed, marking)
