"""What the marker needs to know of the question besides its points. It comes from the texts of the record.

So a record of an earlier release gives it too. The practice page gets it as data.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

from generator.base.language import Language
from generator.formula.tree import Node, to_data
from generator.kinds.expression.curves import Curve
from generator.kinds.typed.formulas import FormulaReading, read_formula, sides_of
from generator.kinds.typed.text import Unreadable, tidy
from generator.kinds.typed.tokens import FUNCTION_OF, Symbols
from generator.kinds.typed.units import strict_meanings
from generator.kinds.typed.wording import prose_of, unit_words
from generator.problem.text import formulas
from generator.record import Part
from generator.units.vocabulary import Meaning

_REQUESTS = {
    "factored": r"(?i:factori[sz])|\bFactor\b|\b(?:and|fully|completely) factor\b|на множники|(?i:product of factors)",
    "expanded": r"(?i)\bexpand|multiply out|розкри\w+ дужки",
    "rewritten": r"(?i)simplif|rewrite|single fraction|\bспрост|\bскорот|\bзведіть|одним дробом",
}
_INTEGRAL = re.compile(r"(?i)antiderivative|indefinite|integra[lt]|primitive|\\int|∫|первісн|інтегр")
_UNITS_OF_QUANTITIES = {
    "A": "current|струм",
    "V": "voltage|potential|emf|напруг|потенціал|ерс",
    "ohm": "resistance|impedance|reactance|опір|опору",
    "F": "capacitance|ємніст",
    "H": "inductance|індуктивніст",
    "C": "charge|заряд",
    "W": "power|потужніст",
    "J": "energy|work|heat|енергі|робот|теплот",
    "N": "force|tension|сил[ауи]",
    "Hz": "frequency|частот",
    "s": "period|time|період|час",
    "m": "height|length|distance|position|displacement|висот|довжин|відстан|шлях|координат",
    "m/s": "speed|velocity|швидкіст",
    "m/s^2": "acceleration|прискорен",
}
_LIKE_GREEK = {"a": "α", "b": "β", "u": "μ", "p": "ρ", "ro": "ρ"}
_ARTICLE = re.compile(r"\b[Aa] (?!(?:and|is|or|of|in|at|to|for|from|with|as|be|if|when)\b)(?=[a-z]{2})")
_NO_OTHER_CASE = ("w",)
"""It stands for ω, which W does not."""


class Question(NamedTuple):
    symbols: Symbols
    loose_spellings: Mapping[str, str]
    """Of the variables: in the other case, or `a` for α, where the question has no other use for that letter."""
    key: FormulaReading | None
    """As it is printed."""
    printed: tuple[Node, ...]
    """The question's own formulas."""
    request: str
    """A key of `_REQUESTS`, if it asks for a formula to be written in another way."""
    is_integral: bool
    units: tuple[Meaning, ...]
    """Those that may stand after the answer."""

    def to_data(self) -> dict[str, Any]:
        return {
            "symbols": {"spellings": self.symbols.variables, "constants": self.symbols.constants},
            "looseSpellings": self.loose_spellings,
            "key": self.key and {"tree": to_data(self.key.tree), "numbers": list(self.key.numbers.items())},
            "printed": list(map(to_data, self.printed)),
            "request": self.request,
            "isIntegral": self.is_integral,
            "units": [each._asdict() for each in self.units],
        }


def question_of(part: Part, statement: str, language: Language) -> Question:
    symbols, comma_is_decimal = symbols_of(part.details), language.has_decimal_comma
    printed = []
    for text in (*_formula_texts(part.prompt, symbols), *_formula_texts(statement, symbols)):
        with suppress(Unreadable):
            for side in sides_of(text):
                with suppress(Unreadable):
                    printed.append(read_formula(side, symbols, comma_is_decimal)[0].tree)
    return Question(
        symbols,
        _loose_spellings(symbols, f"{statement} {part.prompt}"),
        read_key(str(part.answer), part.details, comma_is_decimal),
        tuple(tree for tree in printed if tree.args),
        request_in(prose_of(part.prompt)) or request_in(prose_of(statement)),
        bool(_INTEGRAL.search(part.prompt + statement)),
        _units(prose_of(part.prompt), prose_of(statement)),
    )


def request_in(prose: str) -> str:
    return next((name for name, words in _REQUESTS.items() if re.search(words, prose)), "")


def symbols_of(details: Mapping[str, Any]) -> Symbols:
    """The part's symbols. A phone makes X of x, and hardly anybody means another quantity by it."""
    spellings = details["spellings"]
    capitals = {letter.upper(): spellings[letter] for letter in "xyz" if letter in spellings}
    return Symbols(capitals | spellings, tuple(details["constants"]))


def _loose_spellings(symbols: Symbols, rich: str) -> dict[str, str]:
    maths = re.sub(r"\\[A-Za-z]+|[_{}]", "", " ".join(formulas(rich)))
    short_words = re.findall(r"\b[^\W\d]\w?\b", _ARTICLE.sub("", tidy(prose_of(rich))).replace("_", ""))
    printed = " ".join([maths, *short_words])
    swapped = {
        spelling[0].swapcase() + spelling[1:]: name
        for spelling, name in symbols.variables.items()
        if re.fullmatch(r"[A-Za-z](?:_\w+|\d+)?", spelling) and spelling not in _NO_OTHER_CASE
    }
    alike = {
        each: symbols.variables[greek] for each, greek in _LIKE_GREEK.items() if greek in symbols.variables
    }
    alike |= {each[0] + "o": name for each, name in symbols.variables.items() if each[1:] == "0"}
    return {
        spelling: name
        for spelling, name in (alike | swapped).items()
        if spelling not in symbols.variables and spelling.replace("_", "") not in printed
    }


def points_of(details: Mapping[str, Any]) -> list[dict[str, Any]]:
    columns = details["points"]
    rows = zip(*columns.values(), strict=True)
    return [details["fixed"] | dict(zip(columns, row, strict=True)) for row in rows]


def read_key(text: str, details: Mapping[str, Any], comma_is_decimal: bool) -> FormulaReading | None:
    """The printed key as the marker reads it, if that has the key's values."""
    key, points = Curve.from_data(details["key"]), points_of(details)
    with suppress(Unreadable):
        for reading in read_formula(sides_of(text)[-1], symbols_of(details), comma_is_decimal):
            if reading.is_plain and Curve.of(reading.tree, points).agrees_with(key, details["tolerance"]):
                return reading
    return None


def _formula_texts(rich: str, symbols: Symbols) -> Iterator[str]:
    """The maths of a text, and each stretch of its prose that has no words."""

    def is_word(text: str) -> bool:
        is_product = len(text) <= 3 and all(letter in symbols.variables for letter in text)
        is_symbol = is_product or text in symbols.variables or text in FUNCTION_OF
        return text.isalpha() and not is_symbol

    yield from formulas(rich)
    for clause in re.split(r"[.,;:?!](?: |$)", prose_of(rich)):
        yield from (" ".join(run) for are_words, run in groupby(clause.split(), is_word) if not are_words)


def _units(prompt: str, statement: str) -> tuple[Meaning, ...]:
    """The unit that the prompt names, or else that of its first quantity, or else those of the question's values."""
    named = [meaning for word in unit_words(prompt) for meaning in strict_meanings(word)]
    places = {
        unit: re.search(rf"\b(?:{words})", prompt.lower()) for unit, words in _UNITS_OF_QUANTITIES.items()
    }
    quantities = sorted((found.start(), unit) for unit, found in places.items() if found)
    implied = strict_meanings(quantities[0][1]) if quantities else []
    words = re.findall(r"\d ?([^\W\d][^\s,.;:?]*)", f"{statement} {prompt}")
    given = [
        each._replace(factor=1.0) for word in words for each in strict_meanings(word) if any(each.dimension)
    ]
    return tuple(dict.fromkeys(named or implied or given))
