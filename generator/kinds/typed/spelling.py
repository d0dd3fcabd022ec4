"""The ways in which people spell an answer, as patterns that the practice page's reader is given too.

So they keep to what Python and JavaScript match alike: no `\\w`, `\\d`, `\\b` or flags.
"""

import re
from functools import cache, lru_cache
from typing import Any

from generator.kinds.typed.fragments import (
    ANY_CONSTANT,
    EQUALS,
    LETTER,
    NUMBER_WORDS,
    ORDINALS,
    PLAIN,
    SHORT_COMMANDS,
    WORD_BEGINS,
    WORD_ENDS,
    any_word,
)
from generator.kinds.typed.patterns import PATTERNS

KEYBOARDS = ("qwertyuiop[]asdfghjkl;'zxcvbnm,.", "йцукенгшщзхїфівапролджєячсмитьбю")
"""The same keys in the English and the Ukrainian layout."""

_EQUALS_SIGNS = (r" ?(?:[=≈~≅≃→⇒]+>?|->) ?", "=")
_COLON = (rf"([{LETTER}][0-9.]?|[)\]]) ?: ?", r"\1=")

RESPELLINGS: dict[str, list[tuple[str, str]]] = {
    # One spelling for each sign that keyboards and word processors have several of.
    "beforeNormalising": [
        ("([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)", r"^\1"),
        ("(?<=[0-9])([₀-₉]+)", r"_\1"),  # The base of 101₂ is no digit of it.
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
        (r"\^ ?\{?\\circ\}?", "°"),
        (r" ?\\(?:times|cdot) ?", "*"),
        (r"(?<=[0-9])(?=\\[dt]?frac)", " "),
        (r"\\[dt]?frac\{([0-9.,]+)\}\{([0-9.,]+)\}", r"\1/\2"),
        (r"\\sqrt\{([0-9.,]+)\}", r"√(\1)"),
        (r"\\pi|(?<![^0-9=/ -])п(?=/[0-9])", "π"),
        (r"\\[dt]?frac\{([^{}]+)\}\{([^{}]+)\}", r"(\1)/(\2)"),
        (rf"(?:\\l|{WORD_BEGINS}L)([ng]|og)(?= ?[0-9(])", r"l\1"),
        ("[Кк]орінь і?з (?=[0-9])", "√"),
        (r"(?:^| ?∈ ?)\{([^{},;]+)\}$", r"=\1"),  # x ∈ {4}
        (f"(?<=[0-9])(?:st|nd|rd|th|-[иі]?й|-го){WORD_ENDS}", ""),
        (r"\^\{([-+]?[0-9]+)\}", r"^\1"),
        (r"\\Omega", "Ω"),
        (r"\{,\}", ","),
        (r" ?(?:\\[, ] ?)?\\(?:text|mathrm)\{ ?([^{}]*)\}", r" \1"),
        (rf"(?<=[{LETTER}])\\(?=[{LETTER}])", "/"),  # м\с
        (r"\+/-|\+-(?![0-9., ]*[ijіј])|\\pm", "±"),
        (r",? ?\(?(?:to )?(?<![0-9.,])[0-9] ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|decimal places?)\.?\)?$", ""),
        (r"\.\.\.(?![0-9])|[.;?]+$|(?<![0-9)!])!+$", ""),  # After a digit, ! is a factorial.
        ("/_", "∠"),
        ("(?<=[0-9])_10(?![0-9])", ""),
        ("(?<=[0-9]) (?:out of|in|і?з) (?=[0-9])", "/"),
        (r"(?<=[0-9][.,])([0-9]*)\(([0-9]{1,6})\)", r"\1" + r"\2" * 9),  # 2,(6)
        (r" ?\(?(?:(?:кв|куб)\.? ?од|од\.? ?(?:кв|куб)|(?:sq\.?|square|cubic) units?)\.?\)?$", ""),
        (
            f"(?:^(?=[0-9]+/)|(?=[^ ]+ [^ ]+ [0-9.,]+ ?%$))([0-9.,/]+) {any_word('or або')} ",
            r"\1=",
        ),  # 3/8 or 37.5%
        (f"^([^ ]*[0-9][^,;]*?),? ?{any_word('cis at angle кут')} ?(?=[-+]?[0-9])", r"\1∠"),
        (f"^(?:[0-9]{{1,2}}[{LETTER}]?|[{LETTER}])\\) ", ""),  # 1a) 73
        (f"^[0-9]{{1,2}}[{LETTER}]: ", ""),  # 1a: 73
        _COLON,
        (f"{EQUALS}\\.?(?: to)?", "="),
        (f"{any_word('minus negative мінус')} ?", "-"),
        _EQUALS_SIGNS,
        (r" ?\(=\)| -=$", ""),  # 73 (approximately), and 73 - answer
    ],
    "numberWords": [
        (f"(?:(?<![^=])|(?<=^-)|(?<==-)|(?<=are |has |має )){any_word(words)}", str(number))
        for number, words in (*enumerate(NUMBER_WORDS), *enumerate(ORDINALS, 1))
    ],
    # One spelling for a number, whether it is typed or in TeX.
    "compact": [
        (r"\\[dt]?frac\{([0-9]+)\}\{([0-9]+)\}", r" \1/\2"),
        (r"\\?sqrt", "√"),
        (r"\\angle", "∠"),
        (r"\^\{?\\circ", "°"),
        (r"[\\{}() ]", ""),
        ("(?<=[0-9]),(?=[0-9])", "."),
    ],
    "amount": [
        (r"\+ ?\(?-([0-9.,]+)\)?(?= ?\*? ?[ijіј])", r"-\1"),  # 17 + (-481)j
        ("(?<=[0-9])[oо]$", "°"),
        (rf"(?:(?<=[eе]\^\()|(?<=exp\())(-?)({PLAIN}°?) ?\*? ?[ijіј]\)", r"\1j\2)"),  # 5e^(0.9i)
        (
            rf"(?<=[0-9ijπ)]) ?[(\[](?![πijіј][-+ ]|pi|cos)([{LETTER}%°](?:[^+()\[\]]|\([^()]*\))*)[)\]]$",
            r" \1",
        ),  # 18.3 (mV/m)
        (f"(?<=[0-9]), (?=[{LETTER}%°])", " "),  # 18.3, mV/m
        (f"(?<![-+*]) 1 ?/ ?(?=[{LETTER}])", " /"),  # 4 1/m
        (r"\+ ?[ij] ?\*? ?\(-([0-9.,]+)\)", r"-j\1"),  # 17 + j(-481)
        (f" ?{any_word('thousand thousands тис тисяч тисячі тисяча')}\\.?", "*10^3"),
        (f" ?{any_word('million millions млн мільйон мільйона мільйони мільйонів')}\\.?", "*10^6"),
        (f" ?{any_word('billion млрд')}\\.?", "*10^9"),
        (r"(?<=[0-9])(?<!(?<![0-9.,])10)\^[0oо](?![0-9.,])", "°"),  # 45⁰
        (any_word("pi пі"), "π"),
        (rf"{WORD_BEGINS}е(?= ?\^)", "e"),
        (rf"(?:^|(?<=[-+/(])|(?<=[-+/] ))[eе](?![{LETTER}0-9]| ?\^)", "exp(1)"),  # 1 - 1/e
        (r"^([0-9.,]+) ?∠ ?(-?[0-9]*π(?:/[0-9]+)?)(?= |$)", r"\1*exp(j*(\2))"),
        (any_word("sqrt"), "√"),
    ],
    "unit": [
        (" [ву] (?=сек|хв|год)", "/"),
        ("^км/г$", "км/год"),
        ("^r/min$", "rpm"),
        (r"^wt\.? ?%$", "%"),
        (f" {any_word('per за на')} ", "/"),
        (f"{any_word('square sq кв')}[. ]+([{LETTER}]+)", r"\1^2"),
        (f"{any_word('cubic cu куб')}[. ]+([{LETTER}]+)", r"\1^3"),
        (f" {any_word('squared кв')}\\.?", "^2"),
        (f" {any_word('cubed куб')}\\.?", "^3"),
        (r"мм\.? ?рт\.? ?ст\.?|mm Hg", "mmHg"),
        (
            f"(?:° ?|{any_word('deg degrees градуси градусів')} )(?:[CСcс]|[Cc]elsius|Цельсія){WORD_ENDS}",
            "degC",
        ),
        (f"° ?[KК]{WORD_ENDS}", "K"),
        (f"(?<=[{LETTER}])[-.](?=[{LETTER}])", "*"),  # N-m, N.m
        (r"\.(?= |$|/)", ""),
        (" ?([*/^]) ?", r"\1"),
        (r"^\*", ""),
    ],
    "realAmount": [
        ("^([^j]*[0-9]) ?j$", r"\1 J"),
        ("^([0-9]+)([kк])([0-9]{1,2})(?= |$)", r"\1.\3\2"),  # 4k7
    ],
    "complexAmount": [(r"(?<![eE^(])([-+] ?[0-9.,]+) ?\*? ?[JI](?= |$)", r"\1j")],  # 17 - 481J
    "complexStatement": [("([0-9][^<=]*)< ?(?=[-+]?[0-9])", r"\1∠")],  # 10<30
    "charge": [("(?<![^= ])([0-9]) ?([-+])$", r"\2\1")],  # 2-
    "power": [
        (rf"^(-?{PLAIN}) ?\^ ?\(?([-+]?[0-9]+)\)?", r"\1e\2"),  # 3.2^-19, with the ten left out
        (r"^exp\(1\)(?=-[0-9])", "1e"),  # e-3
    ],
    "factorial": [("(?<=[0-9])!", "")],
    # What E and x may be in a formula that has no such variable.
    "looseE": [(r"E(?= ?\^)", "e")],
    "looseX": [(" [xх] (?=[^-+])", "*")],
    "decimalComma": [("(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])", r"\1.\2")],
    "degreesAsKelvins": [(f"(?<=[*/( ])(?:[CС°]|deg|град){WORD_ENDS}", "K")],
    "thousands": [("(?<![0-9.,])([1-9][0-9]{0,2})[.,]([0-9]{3})(?![0-9.,])", r"\1\2")],
    "thousandsComma": [("(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])", r"\1\2")],
    "fraction": [("([0-9]) ([0-9]{3} ?/)", r"\1\2")],
    "exponent": [("(?<![0-9.,])10[eEеЕ](?=[-+]?[0-9])", "1e"), (r"^(-?10)\^0$", r"\1°")],
    "beforeFormula": [
        ("(?<![0-9])([¼-¾⅐-⅞])", r"(\1)"),
        ("(?<=[Ll]og)([₀-₉]+|[ₐ-ₜ])", r"_(\1)"),
    ],
    # What a person says before a text, and the marks of a sentence. Every other sign counts.
    "textLead": [
        ("(?<=[A-Za-z0-9α-ω])-(?=[Ѐ-ӿ]{3})", " "),  # The noun of α-розпад is a word of its own.
        (
            "^(?:(?:(?:[Tt]he answer|[Ii]t|[Tt]his|[Tt]he) )?is|[Ii]t(?:'?s)?|[Цц]е|[Вв]ін|[Вв]он[ао]) (?=.)",
            "",
        ),
        (f"^(?:-|[0-9]{{1,2}}[).]) (?=[{LETTER}]{{3}})|(?<=[{LETTER}]{{3}})'$", ""),
        (rf"^\(([{LETTER}]{{3}}[-{LETTER} ]*)\)$", r"\1"),
    ],
    "text": [
        (r"^(?:[Aa]nswer|[Вв]ідповідь|[Вв]ідп\.?) ?[-:] ?(?=.)", ""),
        (f'(?<=[{LETTER}]{{2}})[!?]+$|(?<=[{LETTER}0-9)+#"»”])[.,;]+$', ""),
        ('^["«“„`](.+)["»”“`]$', r"\1"),
        (f'["«»“”„](?=[{LETTER}])|(?<=[{LETTER}])["«»“”„]', ""),
        (f"(?<=[{LETTER}])[.,;:](?= |[{LETTER}])", " "),
        ("[`‘]", "'"),
        (f" *([^{LETTER}0-9 ]) *", r"\1"),
        ("^ *(?:[Tt]he|[Aa]n?) (?=[A-Za-z]{2})", ""),
    ],
    "hyphensAsSpaces": [(f"(?<=[{LETTER}])-(?=[{LETTER}])", " ")],
    # low-pass, Ohm's and sp^3
    "joinersDropped": [(rf"(?<=[{LETTER}]{{2}})(?:-(?=[{LETTER}]{{2}})|'(?=s))|(?<=sp)\^", "")],
    # The bare words, by which a near miss is found.
    "words": [
        ("^(?:answer|відповідь) ?[-:] ?(?=.)", ""),
        (r'[,;:!?"«»“”„()]|[.](?![0-9])', " "),
        (f"(?<=[{LETTER}]) ?- ?(?=[{LETTER}])", " "),
        ("[`‘]", "'"),
        ("'s?(?= |$)", ""),
        ("^ *(?:the|an?) (?=[a-z]{2})", ""),
        ("[эє]", "е"),  # Russian spellings are near the Ukrainian ones.
        ("[иыї]", "і"),
        (r"([а-яі])\1", r"\1"),
    ],
    "formula": [
        (r"\\sqrt ?\[([^\]]+)\]", r" root(\1)"),
        (r"(?:sqrt|√)\[([0-9]+)\](?=[{(])", r" root(\1)"),
        (rf"(?<![{LETTER}0-9)|!])\^\(([0-9]+)\)√", r"root(\1)"),
        ("∜", "root(4)"),
        (r"(?<=log)_\{([^{}]+)\}", r"_(\1)"),
        (f"\\^ ?\\{{?\\\\circ\\}}?|(?<=[0-9]) ?{any_word('deg degrees град градусів')}", "°"),
        (r"\\(?:displaystyle|left|right|operatorname|mathrm|text|[,;! ])|\$", " "),
        (r"\\(?:cdot|times)", "*"),
        (rf"(?<=[{LETTER}0-9)|])\\(?![A-Za-z][a-z]{{2}}|{SHORT_COMMANDS})(?=[{LETTER}0-9(])", "/"),  # 1\x
        ("`", "'"),
        (r"\\[dt]?frac", "frac"),
        (r"\{,\}", ","),
        (r"(\\[A-Za-z]+) +(?=[A-Za-z\\])", r"\1"),  # TeX needs that space; it means nothing.
        (r"\\", ""),
        (rf"_\{{ *(?:([{LETTER}0-9]+)|\{{([{LETTER}0-9]+)\}}) *\}}", r"_\1\2"),
        (r"[\[{]", "("),
        (r"[\]}]", ")"),
        (r"\.$|;$", ""),
        (
            f"^(?!.*(?:{any_word('not не')}|n't))(?=[Tt]he |[{LETTER}]{{5}}|.*[-+*/^(0-9])"
            rf"[{LETTER}' ]+(?:\([a-z]\))? {EQUALS}[:. ]*(?:to )?",
            "=",
        ),  # The derivative is 2x
        (f"^{EQUALS}[:. ]*", "="),
        ("^(?:[Ѐ-ӿ ]{7,}|[Dd]erivative|[Ii]ntegral): ", "="),
        (
            f"(?<=[CcСс])[,;]? ?\\(?(?:(?:where|де) )?[CcСс] ?(?:∈ ?R|(?:=|-|is) ?(?:an? )?{ANY_CONSTANT})\\)?$",
            "",
        ),  # + C, where C is a constant
        ("(?:[Кк]орінь і?з|(?:[Ss]quare )?root of) ([^-+/ ]+)$", r"√(\1)"),
        (rf"(?<=[{LETTER})])\.(?=[{LETTER}(])", "*"),
        _EQUALS_SIGNS,
    ],
}
"""Each is a row of replacements, made in order."""


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(PATTERNS[name])


@cache
def _replacements(name: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(spelling), plain) for spelling, plain in RESPELLINGS[name]]


@lru_cache(maxsize=4096)
def respelled(text: str, name: str) -> str:
    for spelling, plain in _replacements(name):
        text = spelling.sub(plain, text)
    return text


def for_the_page() -> dict[str, Any]:
    """JavaScript writes `$1` for a group."""
    respellings = {
        name: [(spelling, plain.replace("\\", "$")) for spelling, plain in rules]
        for name, rules in RESPELLINGS.items()
    }
    return {"patterns": PATTERNS, "respellings": respellings, "keyboards": KEYBOARDS}
