"""A choice among texts, of which one or several are right."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field

from generator import record
from generator.base.fields import InvalidValue, Typed, Versions, as_number, shorthand
from generator.base.language import ANY_LANGUAGE, Language
from generator.base.letters import LETTERS
from generator.base.messages import Message, listed
from generator.base.numbers import without_noise
from generator.base.random_stream import Stream
from generator.base.suggestions import unknown_name
from generator.base.validation import Spec
from generator.formula.tree import Node, word
from generator.kinds.keys import FormulaPartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, read_mistakes, with_english_strings
from generator.kinds.marks import Mark, Marking
from generator.kinds.option_marking import grading_of, mark_ticks
from generator.problem.model import Mistake, Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw
from generator.problem.text import Text

_TRUTH = {"false": 0.0, "no": 0.0, "true": 1.0, "yes": 1.0}
_POINTS_UPWARDS = re.compile(
    r"(?i)\b(?:all|none|both|neither|any|each|either)\b.{0,25}\b(?:the above|above\W*$|these\W*$|previous|preceding)"
    r"|\b(?:усі|всі|усе|все|жод\w+|обидв\w+|нічого)\b.{0,25}(?:вище\W*$|перел[іи]чен|перерахован|наведен|зазначен|"
    r"назван|попередн)"
)
_LETTER = r"\(?[A-FАБВГСЕ]\)?"
_LETTERS = rf"{_LETTER}(?:, {_LETTER})*,? (?:and|or|nor|&|і|й|та|або|ні) {_LETTER}"
_NAMES_LETTERS = re.compile(
    rf"^\W*(?:(?i:both|either|neither|only|лише|тільки|і|ні|обидв\w+|правильні)\W+)?{_LETTERS}"
    r"(?i: only| (?:are|is) (?:both )?(?:correct|right|true)| правильні)?\W*$"
    rf"|\b(?i:options?|answers?|варіант\w*|відповід\w+) {_LETTER}(?!\w)"
)


class OptionSpec(Spec):
    text: Versions
    last: bool = False
    """Keep it at the end, as for "none of these"."""


def _option(value: Any) -> Any:
    return value if isinstance(value, dict) and ("text" in value or "last" in value) else {"text": value}


def _options(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        if len(set(value)) < len(value):
            raise InvalidValue(Message("kinds.option-twice"))
        return {item: item for item in value}
    return value


_Options = dict[str, Annotated[OptionSpec, shorthand(_option, Versions | OptionSpec)]]


class OptionsSpec(FormulaPartSpec):
    type: Literal["number"] = "number"
    options: Annotated[_Options, shorthand(_options, _Options | list[Typed])] = Field(
        min_length=2, max_length=26
    )
    """Makes it a choice: the text of each option, by key."""


@dataclass(frozen=True, eq=False)
class Option:
    key: str
    text: Text
    last: bool


@dataclass(frozen=True)
class OptionSettings:
    options: tuple[Option, ...]
    shuffle: bool


class DrawnOptions(DrawnPart):
    monotony = Message("kinds.one-option")

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.options: tuple[Option, ...] = part.settings.options
        self.right = self.chosen(self.value)
        if not self.right:
            cure = Message("kinds.option-keys", keys=listed(option.key for option in self.options))
            shown = draw.for_message(part.answer.name)
            raise self.reject("type", Message("kinds.not-an-option", answer=shown), cure)
        self._refuse_collisions()

    def _refuse_collisions(self) -> None:
        texts = [option.text for option in self.options]
        for code in sorted({code for text in texts for code in text.versions}):
            # Any language prints two equal numbers alike, so English digits serve for all.
            language = with_english_strings(code)
            written = [text for text in texts if code in text.versions or ANY_LANGUAGE in text.versions]
            if len({self.draw.render(text, language) for text in written}) < len(written):
                raise self.reject(
                    "options", Message("kinds.options-collide"), Message("kinds.make-them-differ")
                )

    def meaning(self, option: Option) -> float | str:
        """An option's key as the kind of value that the answer's formula gives."""
        if isinstance(self.value, bool):
            return _TRUTH.get(option.key.lower(), option.key)
        number = as_number(option.key) if isinstance(self.value, float) else None
        return option.key if number is None else float(number)

    def chosen(self, value: Any) -> frozenset[str]:
        """The keys of the options that a result stands for; none if any part of it is not an option."""
        keys = {self.meaning(option): option.key for option in self.options}
        results = value if isinstance(value, tuple) else (value,)
        wanted = [without_noise(each) for each in results if each != ""]
        if not all(each in keys for each in wanted):
            return frozenset()
        return frozenset(keys[each] for each in wanted)

    def accepts(self, value: Any) -> bool:
        return self.chosen(value) == self.right

    def tells_apart(self, value: Any) -> bool:
        return bool(self._wrongly_chosen(value))

    def _wrongly_chosen(self, value: Any) -> frozenset[str]:
        """The wrong options that a mistake gives. It may name one by its key, whatever kind the answer is."""
        is_key = any(value == option.key for option in self.options)
        return (frozenset([value]) if is_key else self.chosen(value)) - self.right

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        order = stream.shuffled(self.options) if self.part.settings.shuffle else list(self.options)
        order.sort(key=lambda option: option.last)
        mistakes: dict[str, Mistake] = {}
        for mistake, value in self.mistakes():
            for key in self._wrongly_chosen(value):
                mistakes.setdefault(key, mistake)
        options = tuple(
            record.Option(
                letter=letter,
                text=self.draw.render(option.text, language),
                value=self.meaning(option),
                **grading_of(option.key in self.right, mistakes.get(option.key), self.draw, language),
            )
            for letter, option in zip(LETTERS, order, strict=False)
        )
        letters = tuple(option.letter for option in options if option.right)
        return {"answer": letters if isinstance(self.value, tuple) else letters[0], "options": options}

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        used = len({each.value for each in draws})
        return Message("kinds.options-used", used=used, total=len(draws[0].options))


class Options(Kind[OptionsSpec]):
    name = "options"
    keys = OptionsSpec
    is_chosen_by_key = True
    drawn = DrawnOptions

    def read(self, spec: OptionsSpec, scope: Scope, reader: Reader) -> Asked:
        keys = list(spec.options)

        def parse(source: str | list[str], at: Reader) -> Node:
            if isinstance(source, list):
                return Node("list", tuple(parse(item, at) for item in source))
            if source in keys:
                return word(source)
            formula = scope.formula(source, at, keys)
            for outcome in _outcomes(formula):
                if outcome not in (*keys, ""):
                    raise at.place.error(unknown_name("option", outcome, keys))
            return formula

        options = tuple(
            Option(
                key, reader.at("options", key).text(option.text, scope.statement, inline=True), option.last
            )
            for key, option in spec.options.items()
        )
        return Asked(
            parse(spec.answer, reader.at("answer")),
            spec.unit,
            spec.symbol,
            read_mistakes(spec.mistakes, parse, scope, reader),
            settings=OptionSettings(options, spec.shuffle),
            texts=tuple(option.text for option in options),
            is_quantity=False,
        )

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return mark_ticks(part, typed, marking)

    def warnings(self, part: Part) -> Iterator[Message]:
        for option in part.settings.options if part.settings.shuffle else ():
            texts = option.text.versions.values()
            if any(map(_NAMES_LETTERS.search, texts)):
                yield Message("kinds.option-names-letters").at(option.text.place)
            elif not option.last and any(map(_POINTS_UPWARDS.search, texts)):
                yield Message("kinds.option-points-back").at(option.text.place)


def _outcomes(formula: Node) -> list[str]:
    """The words that a formula may give as its result."""
    if formula.op == "word":
        return [formula.leaf]
    branches = {"if": formula.args[1:], "list": formula.args}.get(formula.op, ())
    return [outcome for branch in branches for outcome in _outcomes(branch)]
