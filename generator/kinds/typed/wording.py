"""What a question's own words say about how its answer is to be read."""

import re
from functools import lru_cache
from typing import NamedTuple

from generator.base.markup import one_line
from generator.base.shapes import split_digits
from generator.formula.symbols import default_symbol
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.symbols import plain_symbol, spellings_of
from generator.kinds.typed.text import tidy
from generator.problem.text import TEX
from generator.record import Part
from generator.units.vocabulary import STRICT, word_meanings

_COUNTED = re.compile(r"\b(?:how many|number of|скільки|скількох|кількість) (\w+)(?: (\w+))?")
_UNIT = re.compile(r"(?i)\b(?:in|в|у) (?=([^\s\d,.?:;)][^\s,.?:;)]*))")
_NOUN = re.compile(
    r"(?:\b(?:which|what|type of|kind of|name the|як(?:ий|а|е|і|у|ого|ої)|назвіть|тип|вид|характер)"
    r"|(?:^|[.:] )(?:is|are|does) (?:the|this)|\bчи (?:є|\w+ться)) (?=(\w{4,}|gas|law|газ|ряд))"
)
_CONVERSION = re.compile(r"\b(?:convert|express|перевед|перевест|вираз[іи]|подайте)")
_NUMBER = re.compile(r"\d+(?:[ ,]\d{3}(?!\d))*(?:[.,]\d+)?")
_POWER = re.compile(
    r"(?<![\d.,])(?!10 ?\^)[\d.,]+[ )}]*(?:\\right\))?\^|\d!|factorial|факторіал|степен|to the \w*(?:power|th)"
)
_CHARGE = re.compile(r"\b(?:charge|oxidation|заряд|окисн|окисл)")
_ASKS_FOR_CHANGE = re.compile(
    r"\b(?:by how|на ?скільки|(?:find|is|calculate|determine) the (?:temperature (?:differen|change|rise|drop)"
    r"|(?:change|rise|difference) (?:in|of))|(?:знайдіть|визначте|обчисліть|яка|який) (?:змін|різниц|приріст|перепад))"
)
_SPEAKS_OF_CHANGE = re.compile(
    r"\b(?:differen|change|rise|drop|increase|decrease|how (?:much|many)|interval|elevation|depression"
    r"|різниц|змін|приріст|перепад|на ?скільки|підвищенн|зниженн|інтервал)|delta|δ|∆"
)


class Wording(NamedTuple):
    counted: tuple[str, ...] = ()
    """What the prompt counts or measures in: the states of "how many states", the ohms of "in ohms"."""
    nouns: tuple[str, ...] = ()
    """What it asks for: the filter of "which filter"."""
    direction: str = ""
    """`grows` or `falls`, if it speaks of one of the two alone."""
    numbers: tuple[str, ...] = ()
    """The roots, logarithms, fractions and polar forms that the question prints, in their "compact" spelling."""
    has_power: bool = False
    """Whether the question has a power or a factorial of a number, which may be what is to be worked out."""
    to_convert: tuple[float, ...] = ()
    """The sizes of the question's numbers, if the prompt asks for a conversion or names a unit."""
    is_charge: bool = False
    """Whether the sign may follow the number, as that of an ion does."""
    temperature: str = ""
    """`value` or `change`, if the prompt makes it clear which an answer in degrees or kelvins is."""
    symbols: tuple[str, ...] = ()
    """The ways to type the symbol of the quantity that is asked for."""


def wording_of(part: Part, statement: str) -> Wording:
    """The statement is the rich text that all parts of the question share."""
    wording, asks_for_unit = _of_prompt(part.prompt)
    if not part.boxes:  # The rest concerns only numbers.
        return wording
    left_sides = [step.chain[0] for step in part.steps if step.chain]
    wording = wording._replace(symbols=_spellings(part.id, *left_sides[-1:]))
    rich = f"{statement};{part.prompt}"
    if not asks_for_unit and _has_only_plain_numbers(split_digits(rich)[0]):
        return wording
    question = tidy(one_line(rich))
    return wording._replace(
        numbers=_exact_numbers(question),
        has_power=bool(_POWER.search(question)),
        to_convert=_sizes_in(question) if asks_for_unit else (),
    )


@lru_cache(maxsize=1024)
def _has_only_plain_numbers(shape: bytes) -> bool:
    """Whether no question of this shape has a root, a fraction or a power, whatever its digits are."""
    question = tidy(one_line(shape.decode()))
    return not _exact_numbers(question) and not _POWER.search(question)


def _exact_numbers(question: str) -> tuple[str, ...]:
    return tuple(pattern("exactNumber").findall(respelled(question, "compact")))


@lru_cache(maxsize=1024)
def _of_prompt(prompt: str) -> tuple[Wording, bool]:
    """What the prompt alone says, and whether it asks for a conversion, a unit or a temperature."""
    prose = prose_of(prompt)
    words = prose.lower()
    counted = [word for pair in _COUNTED.findall(words) for word in pair if word]
    directions = directions_in(words)
    wording = Wording(
        counted=(*counted, *unit_words(words)),
        nouns=tuple(_NOUN.findall(words)),
        direction=directions[0] if len(directions) == 1 else "",
        is_charge=bool(_CHARGE.search(words)),
        temperature=_temperature(one_line(prompt).lower()),
    )
    names_unit = any(map(_is_unit, unit_words(prose)))
    return wording, bool(_CONVERSION.search(words)) or names_unit or wording.temperature == "value"


@lru_cache(maxsize=1024)
def _spellings(part_id: str, left_side: str = "") -> tuple[str, ...]:
    """The ways to type the part's id, and the symbol with which its solution's last step begins."""
    symbols = [plain_symbol(tex, part_id) for tex in (default_symbol(part_id), left_side)]
    return tuple(dict.fromkeys(each for symbol in symbols for each in spellings_of({part_id: symbol})))


def _temperature(prompt: str) -> str:
    if _ASKS_FOR_CHANGE.search(prompt):
        return "change"
    is_value = re.search("temperature|температур", prompt) and not _SPEAKS_OF_CHANGE.search(prompt)
    return "value" if is_value else ""


def _is_unit(word: str) -> bool:
    return word.startswith("°") or bool(word_meanings(re.split("[/^·*²³]", word)[0], STRICT))


def _sizes_in(text: str) -> tuple[float, ...]:
    """Each number, with its comma taken both as a decimal one and as parting thousands."""
    numbers = [each.replace(" ", "") for each in _NUMBER.findall(text.replace("{,}", ","))]
    spellings = [each.replace(",", mark) for each in numbers for mark in (".", "")]
    return tuple(dict.fromkeys(float(each) for each in spellings if each.count(".") < 2))


def prose_of(rich: str) -> str:
    """The plain text, with a semicolon in place of each formula."""
    return one_line(TEX.sub(" ; ", rich))


def unit_words(prose: str) -> list[str]:
    """The words that stand where a unit is asked for, as in "in ohms"."""
    return _UNIT.findall(prose)


def directions_in(words: str) -> list[str]:
    return [name for name in ("grows", "falls") if pattern(name).search(words)]


def is_among(word: str, words: tuple[str, ...]) -> bool:
    """Whether it is one of the words, but for its case and its ending."""
    word = word.lower().rstrip(".")
    stems = [(max(3, len(word) - 2, len(each) - 2), each) for each in words]
    return any(len(word) >= length and word[:length] == each[:length] for length, each in stems)
