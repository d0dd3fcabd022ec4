"""A word or a short phrase, out of a list of those that are right."""

import html
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, TypeAdapter

from generator import record
from generator.base.fields import InvalidValue, Typed, Versions
from generator.base.language import ANY_LANGUAGE, Language
from generator.base.markup import one_line
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.kinds.keys import FeedbackSpec, PartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, placeholder, with_english_strings
from generator.kinds.marks import Mark, Marking
from generator.kinds.typed.text import MAX_LENGTH, Unreadable, within_limit
from generator.kinds.typed.words import is_near, words_of
from generator.problem.model import Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw
from generator.problem.text import Localised, Text, compile_text
from generator.record.parts import WrongText

_MOST_SPELLINGS = 50


def _spellings(value: Any) -> dict[str, list[str]]:
    by_language = value if isinstance(value, dict) and value else {ANY_LANGUAGE: value}
    lists = {code: texts if isinstance(texts, list) else [texts] for code, texts in by_language.items()}
    for texts in lists.values():
        if not texts or not all(isinstance(text, str) and words_of(text) for text in texts):
            raise InvalidValue(Message("kinds.bad-text"))
        if len(texts) > _MOST_SPELLINGS or max(map(len, texts)) > MAX_LENGTH:
            raise InvalidValue(Message("kinds.too-many-texts", most=_MOST_SPELLINGS, length=MAX_LENGTH))
    if ANY_LANGUAGE not in lists:
        TypeAdapter(Versions).validate_python({code: texts[0] for code, texts in lists.items()})
    return lists


_OneOrMore = Typed | list[Typed]
Spellings = Annotated[
    dict[str, list[str]],
    PlainValidator(_spellings, json_schema_input_type=_OneOrMore | dict[str, _OneOrMore]),
]


class TextMistakeSpec(FeedbackSpec):
    answer: Spellings
    """What a mistaken student writes."""


class TextSpec(PartSpec):
    type: Literal["text"]
    answer: Spellings
    """The texts that are right, whatever their case. The key shows the first."""
    mistakes: list[TextMistakeSpec] = Field([], max_length=20)


@dataclass(frozen=True)
class _Answers:
    """Spellings by language. Only one that holds a value is compiled, so Markdown leaves `a*b*c` alone."""

    languages: Localised
    spellings: dict[str, list[str | Text]]

    @classmethod
    def read(cls, spellings: dict[str, list[str]], scope: Scope, reader: Reader) -> Self:
        def compiled(text: str) -> str | Text:
            has_values = "{{" in text or "{%" in text
            return (
                compile_text({ANY_LANGUAGE: text}, reader.place, scope.statement, True)
                if has_values
                else text
            )

        languages = reader.localised({code: texts[0] for code, texts in spellings.items()})
        return cls(languages, {code: list(map(compiled, texts)) for code, texts in spellings.items()})

    @property
    def templates(self) -> list[Text]:
        return [text for texts in self.spellings.values() for text in texts if isinstance(text, Text)]

    def written(self, draw: Draw, language: Language) -> list[str]:
        texts = self.spellings[self.languages.key(language.code)]
        plain = [one_line(draw.render(text, language)) if isinstance(text, Text) else text for text in texts]
        return list(dict.fromkeys(" ".join(text.split()) for text in plain if words_of(text)))


@dataclass(frozen=True)
class _Settings:
    right: _Answers
    mistakes: tuple[tuple[_Answers, Text | None, float], ...]
    """Each with its feedback and its credit."""
    inputs: tuple[str, ...]


class DrawnText(DrawnPart):
    monotony = Message("kinds.one-text")

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.settings: _Settings = part.settings
        for code in self.settings.right.spellings if self.settings.inputs else ():
            if not self.settings.right.written(draw, with_english_strings(code or "en")):
                raise self.reject("type", Message("kinds.no-right-text"), Message("kinds.add-else"))

    def _wording(self, value: Any) -> list[str]:
        """The right texts for these inputs, written only well enough to be compared."""
        values = dict(zip(self.settings.inputs, value[1:], strict=True))

        def show(slot: Any) -> str:
            shown = values[slot.name]
            return f"{shown:.3g}" if isinstance(shown, float) else str(shown)

        return [text.render(ANY_LANGUAGE, values, show) for text in self.settings.right.templates]

    def accepts(self, value: Any) -> bool:
        return self._wording(value) == self._wording(self.value)

    def tells_apart(self, value: Any) -> bool:
        return not self.accepts(value)

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        right = self.settings.right
        accepted = right.written(self.draw, language)
        mistakes = tuple(
            WrongText(
                texts=tuple(answers.written(self.draw, language)),
                feedback=self.draw.render(feedback, language),
                credit=credit,
            )
            for answers, feedback, credit in self.settings.mistakes
        )
        space = record.Space(
            key=html.escape(" / ".join(accepted)), accepted=tuple(accepted), mistakes=mistakes
        )
        own = right.languages.key(language.code)
        in_other_languages = [
            text for code, texts in right.spellings.items() if code != own for text in texts
        ]
        translations = [text for text in in_other_languages if isinstance(text, str)]
        return {"answer": accepted[0], "space": space, "details": {"translations": translations}}

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        return Message("kinds.texts", count=len({tuple(each._wording(each.value)) for each in draws}))


class ShortText(Kind[TextSpec]):
    name = "text"
    keys = TextSpec
    drawn = DrawnText

    def read(self, spec: TextSpec, scope: Scope, reader: Reader) -> Asked:
        right = _Answers.read(spec.answer, scope, reader.at("answer"))
        mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            at = reader.at("mistakes", index)
            _refuse_right_mistake(mistake, spec, at)
            feedback = at.at("feedback").optional_text(mistake.feedback, scope.everything)
            mistakes.append((_Answers.read(mistake.answer, scope, at.at("answer")), feedback, mistake.credit))
        inputs = tuple(sorted({name for text in right.templates for name in text.printed() | text.tested()}))
        settings = _Settings(right, tuple(mistakes), inputs)
        return Asked(placeholder("text", inputs), settings=settings, is_quantity=False)

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        assert part.space
        words = words_of(within_limit(typed))
        if words in map(words_of, part.space.accepted):
            return Mark("correct", 1.0)
        for mistake in part.space.mistakes:
            if words in map(words_of, mistake.texts):
                return Mark("mistake", mistake.credit, (mistake.feedback,))
        credited = [text for mistake in part.space.mistakes if mistake.credit for text in mistake.texts]
        if any(
            is_near(typed, text) for text in (*part.space.accepted, *part.details["translations"], *credited)
        ):
            raise Unreadable("near")
        return Mark("wrong")


def _refuse_right_mistake(mistake: TextMistakeSpec, spec: TextSpec, reader: Reader) -> None:
    for code, texts in mistake.answer.items():
        languages = [own for own in spec.answer if own == code or ANY_LANGUAGE in (own, code)]
        right = [text for own in languages for text in spec.answer[own]]
        for text in texts:
            if words_of(text) in map(words_of, right):
                raise reader.at("answer").place.error(Message("kinds.mistake-is-right", text=text))
