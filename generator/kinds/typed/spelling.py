"""The ways in which people spell an answer, as patterns that the practice page's reader is given too.

So they keep to what Python and JavaScript match alike: no `\\w`, `\\d`, `\\b` or flags.
"""

import re
from functools import cache
from typing import Any

LETTER = "A-Za-zÀ-ÖØ-öø-ɏΑ-ωЀ-ӿ"
"""The inside of a character class."""

KEYBOARDS = ("qwertyuiop[]asdfghjkl;'zxcvbnm,.", "йцукенгшщзхїфівапролджєячсмитьбю")
"""The same keys in the English and the Ukrainian layout."""

_DIGITS = "(?:[0-9]+(?:[.,' ][0-9]+)*[.,]?|[.,][0-9]+)"
_POWER = r"10 ?\^ ?[({]?([-+]? ?[0-9]{1,3})[)}]?"
_J = "[ijіјJ]"
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
_WORD_ENDS = f"(?![{LETTER}])"
_WORD_BEGINS = f"(?<![{LETTER}])"
_PLAIN = "[0-9]+(?:[.,][0-9]+)?"


def _words(words: str) -> str:
    """Any of these as a whole word, in small letters, with a capital, or in capitals."""
    spellings = (each for word in words.split() for each in (word, word.capitalize(), word.upper()))
    return f"{_WORD_BEGINS}(?:{'|'.join(spellings)}){_WORD_ENDS}"


_EQUALS = _words(
    "is equals equal about around approx approximately roughly answer ans result "
    "відповідь відп результат приблизно близько дорівнює становить буде це"
)
_ANGLE = rf"\(? ?([-+]? ?{_PLAIN} ?(?:°|deg|rad|град|рад)?) ?\)?"

PATTERNS = {
    "date": "^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2}(?:[0-9]{2})?(?: |$)"
    f"|[0-9]{{1,2}}:[0-9]{{2}}|[0-9]{{1,2}}[ .-](?:{_MONTHS}))",
    "comparison": "[<>≤≥≠±]|!=",
    "list": f"^[-+]?[0-9].*(?:, |;|{_words('or and або чи і та')})",
    "value": "[0-9π√]|" + _words("pi"),
    "dashAfterWords": f"^[{LETTER} ]*[{LETTER}]{{3}} ?- ",
    "remark": rf"^(.+?)(?: ?\((.+)\)| ?\[(.+)\]|(?:[,;]| -) ([{LETTER}][^0-9]*))$",
    "labelNote": r"^[^(\[]*[(\[](.+)[)\]]$|^[^,]*, ?([^0-9].*)$|^.+ (?:in|в|у) (.+)$",
    "labelWord": f"[{LETTER}%°]+(?:[/*^][{LETTER}0-9]+)*",
    "beforeLabel": f"^([-+]?[0-9].*) [{LETTER}][{LETTER}0-9_]*$",
    "pair": r"^\([-+]?[0-9.]+,[-+]?[0-9.]+\)",
    "labelDivisor": "^[^/]*/(.+)$",
    "labelPower": r"10 ?\^ ?\(?[-+]?([0-9]{1,2})",
    "real": rf"^(?:{_POWER}|({_DIGITS})(?: ?/ ?({_DIGITS})| ?[eEеЕ]([-+]?[0-9]{{1,3}})| ?[*xXхХ] ?{_POWER})?)",
    "mixed": "^([0-9]+) ([1-9][0-9]*) ?/ ?([0-9]+)(?![.,]?[0-9])",
    "jBefore": rf"^{_J} ?\*? ?(?=[0-9.,])",
    "jAfter": rf"^ ?\*? ?[ijіј](?![{LETTER}0-9])",
    "bracketed": r"^\((.*?)\) ?\*? ?([^()]*)$",
    "secondTerm": "^([^-+^0-9]*)([-+].*)$",
    "degrees": "^(-?)([0-9]{1,3})° ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9]) ?(?:\"|''))?$",
    "polar": f"^([^∠]+?) ?∠ ?{_ANGLE}(.*)$",
    "exponential": rf"^(.+?) ?\*? ?(?:[eе] ?\^|exp) ?[({{]?([-+]?) ?{_J} ?\*? ?{_ANGLE}[)}}]?(.*)$",
    "exact": r"^((?:[-+*/^() 0-9.,π√∛]|ln|lg|e(?=\^)|exp(?=\())*[0-9π)]) ?(.*)$",
    "exactSign": r"[π√∛]|ln|lg|e\^|exp",
    "compound": rf"^([0-9]+ ?[{LETTER}]+)\.? ?({_PLAIN} ?[{LETTER}].*)$",
    "whole": "^([-+]?) ?([0-9]+(?:[., '][0-9]{3})*) ?([^0-9]*)$",
    "thousandsComma": "^[1-9][0-9]{0,2},[0-9]{3}$",
    "ungrouped": "^([0-9]*)(?:[.,]((?:[0-9]{3} )*[0-9]*))?$",
    "grouped": r"^([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?$",
    "unitTerm": rf"([*/]?)([{LETTER}]+|[%°])(?:\^?\(?(-?[1-9])\)?)?",
    "formulaNumber": "^(?:[0-9]+(?:[.,][0-9]+)*|[.][0-9]+)",
    "formulaExponent": "^[eE][-+]?[0-9]{1,3}(?![0-9.,])",
    "formulaName": rf"^(?:(?:[{LETTER} ]+ )?[{LETTER}|][{LETTER}0-9_|']*(?:\([{LETTER}0-9_,; ]*\))?"
    rf"|d[{LETTER}_]+ ?/ ?d[{LETTER}_]+)$",
    "superscript": "[⁺⁻⁰¹²³⁴-⁹⁽⁾ⁱⁿʰ-ʸˡ-ˣᵃ-ᵡᶜᶠᶻᶿ]+",
}

_EQUALS_SIGNS = (r" ?(?:[=≈~≅≃→⇒]+>?|->) ?", "=")
_COLON = (rf"([{LETTER}][0-9]?|[)\]]) ?: ?", r"\1=")

RESPELLINGS: dict[str, list[tuple[str, str]]] = {
    # One spelling for each sign that keyboards and word processors have several of.
    "beforeNormalising": [
        ("([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)", r"^\1"),
        ("([¼-¾⅐-⅞])", r" \1"),
        ("[º˚]", "°"),
        ("″", '"'),
    ],
    "afterNormalising": [
        (r"\*\*", "^"),
        ("[‐-―−]", "-"),
        ("[·×⋅∙•∗]", "*"),
        ("[⁄∕÷]", "/"),
        ("[’ʼ′]", "'"),
        ("[\u200b-\u200f\u2060\ufeff\xad]", ""),
        ("[ \t\r\n]+", " "),
        ("^[ ']+| $", ""),
    ],
    # A sentence becomes sides that are equal to each other.
    "statement": [
        ('^["«“$](.*)["»”$]$', r"\1"),
        (r"\.\.\.|[.;!?]+$", ""),
        (f"^(?:[0-9]{{1,2}}[{LETTER}]?|[{LETTER}])\\) ", ""),  # 1a) 73
        (f"^[0-9]{{1,2}}[{LETTER}]: ", ""),  # 1a: 73
        (r"([0-9][^<=]*)< ?(?=[-+]?[0-9][0-9.,]* ?°)", r"\1∠"),  # 551<-90°
        _COLON,
        (f"{_EQUALS}\\.?(?: to)?", "="),
        (f"{_words('minus мінус')} ?", "-"),
        _EQUALS_SIGNS,
    ],
    "amount": [
        (rf"(?<=[0-9ijπ)]) ?[(\[]([{LETTER}%°](?:[^()\[\]]|\([^()]*\))*)[)\]]$", r" \1"),  # 18.3 (mV/m)
        (f"(?<=[0-9]), (?=[{LETTER}%°])", " "),  # 18.3, mV/m
        (f" 1 ?/ ?(?=[{LETTER}])", " /"),  # 4 1/m
        (r"\+ ?[ij] ?\*? ?\(-([0-9.,]+)\)", r"-j\1"),  # 17 + j(-481)
        (r"([-+] ?[0-9.,]+) ?[JI](?= |$)", r"\1j"),  # 17 - 481J
        (f" ?{_words('thousand thousands тис тисяч тисячі тисяча')}\\.?", "*10^3"),
        (f" ?{_words('million millions млн мільйон мільйона мільйони мільйонів')}\\.?", "*10^6"),
        (f" ?{_words('billion млрд')}\\.?", "*10^9"),
        (r"(?<=[0-9])(?<!(?<![0-9.,])10)\^[0oо](?![0-9.,])", "°"),  # 45⁰
        (_words("pi пі"), "π"),
        (_words("sqrt"), "√"),
    ],
    "unit": [
        (f" {_words('per за на')} ", "/"),
        (f"{_words('square sq кв')}[. ]+([{LETTER}]+)", r"\1^2"),
        (f"{_words('cubic cu куб')}[. ]+([{LETTER}]+)", r"\1^3"),
        (f" {_words('squared кв')}\\.?", "^2"),
        (f" {_words('cubed куб')}\\.?", "^3"),
        (r"мм\.? ?рт\.? ?ст\.?|mm Hg", "mmHg"),
        (
            f"(?:° ?|{_words('deg degrees градуси градусів')} )(?:[CСcс]|[Cc]elsius|Цельсія){_WORD_ENDS}",
            "degC",
        ),
        (f"° ?[KК]{_WORD_ENDS}", "K"),
        (f"(?<=[{LETTER}])[-.](?=[{LETTER}])", "*"),  # N-m, N.m
        (r"\.(?= |$|/)", ""),
        (" ?([*/^]) ?", r"\1"),
        (r"^\*", ""),
    ],
    "degreesAsKelvins": [(f"(?<=[*/( ])(?:[CС°]|deg|град){_WORD_ENDS}", "K")],
    "thousands": [("(?<![0-9.,])([1-9][0-9]{0,2})[.,]([0-9]{3})(?![0-9.,])", r"\1\2")],
    "thousandsComma": [("(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])", r"\1\2")],
    "fraction": [("([0-9]) ([0-9]{3} ?/)", r"\1\2")],
    "exponent": [("(?<![0-9.,])10[eEеЕ](?=[-+]?[0-9])", "1e"), (r"^(-?10)\^0$", r"\1°")],
    "vulgarFractions": [("(?<![0-9])([¼-¾⅐-⅞])", r"(\1)")],
    "words": [
        ("^(?:answer|відповідь) ?[-:] ?(?=.)", ""),
        (r'[,;:!?"«»“”„()]|[.](?![0-9])', " "),
        (f"(?<=[{LETTER}]) ?- ?(?=[{LETTER}])", " "),
        ("[`‘]", "'"),
        ("^ *(?:the|an?) (?=[a-z]{2})", ""),
    ],
    "formula": [
        (r"\\(?:left|right|operatorname|mathrm|text|[,;! ])|\$", " "),
        (r"\\(?:cdot|times)", "*"),
        (r"\\[dt]?frac", "frac"),
        (r"\{,\}", ","),
        (r"(\\[A-Za-z]+) +(?=[A-Za-z\\])", r"\1"),  # TeX needs that space; it means nothing.
        (r"\\", ""),
        (rf"_\{{ *(?:([{LETTER}0-9]+)|\{{([{LETTER}0-9]+)\}}) *\}}", r"_\1\2"),
        (r"[\[{]", "("),
        (r"[\]}]", ")"),
        (r"\.$|;$", ""),
        (f"^{_EQUALS}[:. ]*", "="),
        _EQUALS_SIGNS,
    ],
}
"""Each is a row of replacements, made in order."""


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(PATTERNS[name])


def respelled(text: str, name: str) -> str:
    for spelling, plain in RESPELLINGS[name]:
        text = re.sub(spelling, plain, text)
    return text


def for_the_page() -> dict[str, Any]:
    """JavaScript writes `$1` for a group."""
    respellings = {
        name: [(spelling, plain.replace("\\", "$")) for spelling, plain in rules]
        for name, rules in RESPELLINGS.items()
    }
    return {"patterns": PATTERNS, "respellings": respellings, "keyboards": KEYBOARDS}
