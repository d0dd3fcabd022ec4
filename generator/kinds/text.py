"""A word or a short phrase, out of a list of those that are right."""

import html
import re
from collections.abc import Iterator, Sequence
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
from generator.kinds.typed.wording import wording_of
from generator.kinds.typed.words import is_near, is_other_script, spellings_of, typed_spellings
from generator.problem.model import Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw
from generator.problem.text import Localised, Text, compile_text
from generator.record.parts import WrongText

_MOST_SPELLINGS = 50
_CASE_MATTERS = re.compile(
    r"[a-zа-яіїє][A-ZА-ЯІЇЄ]|^(?!No$)[A-Z][A-Za-z]$|^(?=.*\d)(?:[A-Z][a-z]?\d*)+$|[A-Z]{2}[a-z]$"
)
"""Texts such as mA, NaCl, CO, Aa, CO2 and HCl."""


def _spellings(value: Any) -> dict[str, list[str]]:
    by_language = value if isinstance(value, dict) and value else {ANY_LANGUAGE: value}
    lists = {code: texts if isinstance(texts, list) else [texts] for code, texts in by_language.items()}
    for texts in lists.values():
        if not texts or not all(isinstance(text, str) and spellings_of(text, False) for text in texts):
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
    """The texts that are right. The key shows the first."""
    case_sensitive: bool = False
    """Whether capitals count, as in CO and Co."""
    mistakes: list[TextMistakeSpec] = Field([], max_length=20)


@dataclass(frozen=True)
class _Answers:
    """Spellings by language. Only one that holds a value is compiled, so Markdown leaves `a*b*c` alone."""

    languages: Localised
    spellings: dict[str, list[str | Text]]

    @classmethod
    def read(cls, spellings: dict[str, list[str]], scope: Scope, reader: Reader) -> Self:
        def compiled(text: str) -> str | Text:
            if "{{" not in text and "{%" not in text:
                return text
            return compile_text({ANY_LANGUAGE: text}, reader.place, scope.statement, inline=True)

        languages = reader.localised({code: texts[0] for code, texts in spellings.items()})
        return cls(languages, {code: list(map(compiled, texts)) for code, texts in spellings.items()})

    @property
    def templates(self) -> list[Text]:
        return [text for texts in self.spellings.values() for text in texts if isinstance(text, Text)]

    def written(self, draw: Draw, language: Language) -> list[str]:
        texts = self.spellings[self.languages.key(language.code)]
        plain = [one_line(draw.render(text, language)) if isinstance(text, Text) else text for text in texts]
        return list(dict.fromkeys(" ".join(text.split()) for text in plain if spellings_of(text, False)))


@dataclass(frozen=True)
class _Settings:
    right: _Answers
    mistakes: tuple[tuple[_Answers, Text | None, float], ...]
    """Each with its feedback and its credit."""
    inputs: tuple[str, ...]
    case_sensitive: bool | None
    """None if the author has not said."""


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
            key=html.escape(" / ".join(accepted)),
            accepted=tuple(accepted),
            mistakes=mistakes,
            case_sensitive=bool(self.settings.case_sensitive),
        )
        own = right.languages.key(language.code)
        in_other_languages = [
            text for code, texts in right.spellings.items() if code != own for text in texts
        ]
        translations = [text for text in in_other_languages if isinstance(text, str)]
        return {"answer": accepted[0], "space": space, "details": {"translations": translations}}

    def warnings(self) -> Iterator[Message]:
        if self.settings.case_sensitive is None:
            for code in self.settings.right.spellings:
                texts = self.settings.right.written(self.draw, with_english_strings(code or "en"))
                for text in filter(_CASE_MATTERS.search, texts[:1]):
                    yield Message("kinds.case-may-matter", text=text, other=text.swapcase())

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
        case_sensitive = spec.case_sensitive if "case_sensitive" in spec.model_fields_set else None
        settings = _Settings(right, tuple(mistakes), inputs, case_sensitive)
        return Asked(placeholder("text", inputs), settings=settings, is_quantity=False)

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        assert part.space
        space, translations = part.space, part.details["translations"]
        typed, nouns = within_limit(typed), wording_of(part, marking.statement).nouns

        def is_one_of(texts: Sequence[str], case_sensitive: bool = space.case_sensitive) -> bool:
            spellings = typed_spellings(typed, case_sensitive, nouns)
            return any(spellings & spellings_of(text, case_sensitive) for text in texts)

        if is_one_of(space.accepted):
            return Mark("correct", 1.0)
        for mistake in space.mistakes:
            if is_one_of(mistake.texts):
                return Mark("mistake", mistake.credit, (mistake.feedback,))
        if is_one_of(space.accepted, case_sensitive=False):
            return Mark("wrong", cause="case")
        credited = [text for mistake in space.mistakes if mistake.credit for text in mistake.texts]
        if any(is_near(typed, text) for text in (*space.accepted, *translations, *credited)):
            raise Unreadable("near")
        if not translations and is_other_script(typed, space.accepted):
            raise Unreadable("language")
        return Mark("wrong")


def _refuse_right_mistake(mistake: TextMistakeSpec, spec: TextSpec, reader: Reader) -> None:
    for code, texts in mistake.answer.items():
        languages = [own for own in spec.answer if own == code or ANY_LANGUAGE in (own, code)]
        right = [text for own in languages for text in spec.answer[own]]
        for text in texts:
            spellings = spellings_of(text, spec.case_sensitive)
            if any(spellings & spellings_of(each, spec.case_sensitive) for each in right):
                raise reader.at("answer").place.error(Message("kinds.mistake-is-right", text=text))
