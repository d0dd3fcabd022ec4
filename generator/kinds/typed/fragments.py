"""The words and the pieces from which `patterns` and `spelling` are made."""

from generator.base.letters import latin

LETTER = "A-Za-zÀ-ÖØ-öø-ɏΑ-ωЀ-ӿ"
"""The inside of a character class."""

DIGITS = "(?:[0-9]+(?:[.,' ][0-9]+)*[.,]?|[.,][0-9]+)"
POWER = r"10 ?\^ ?[({]?([-+]? ?[0-9]{1,3})[)}]?"
J = "[ijіјJ]"
MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
WORD_ENDS = f"(?![{LETTER}])"
WORD_BEGINS = f"(?<![{LETTER}])"
PLAIN = "[0-9]+(?:[.,][0-9]+)?"


def any_word(words: str) -> str:
    """Any of these as a whole word, in small letters, with a capital, or in capitals."""
    spellings = (each for word in words.split() for each in (word, word.capitalize(), word.upper()))
    return f"{WORD_BEGINS}(?:{'|'.join(spellings)}){WORD_ENDS}"


EQUALS = any_word(
    "is equals equal about around approx approximately roughly answer ans result "
    "відповідь відп результат приблизно близько дорівнює становить буде це"
)
NUMBER_WORDS = (
    "zero нуль", "one один одна одне", "two два дві", "three три", "four чотири", "five п'ять", "six шість",
    "seven сім", "eight вісім", "nine дев'ять", "ten десять", "eleven одинадцять", "twelve дванадцять",
)  # fmt: skip
ORDINALS = ("first перший першого", "second другий другого", "third третій третього")
CHANGES_NUMBER = (
    any_word(
        "not no non never or nor and than half twice double triple squared cubed factorial root plus minus per each every "
        "divided inverse reciprocal ln lg log sin cos tan tg cot ctg exp sqrt pi π e j і й та не ні або чи ніж "
        "між плюс мінус сто пі bn mln mil " + " ".join(NUMBER_WORDS)
    ),
    f"{WORD_BEGINS}(?:hundred|thousand|[mb]illion|trillion|dozen|quarter|third|halves|negativ|between|power of"
    "|сот(?:ен|н|их|і|а)|тисяч|міль[йя]|десят|дюжин|половин|третин|чверт|квадрат|куб|кор[іе]н|степен|факторіал"
    "|[ву]двічі|[ву]тричі|від'ємн|оберне|кожн|щосек|щохв|щогод)",
    f"(?:four|fif|six|seven|eigh|nin|ten)ths?{WORD_ENDS}|n't|^i 0$",
    any_word("over under above below from least most times beyond до від понад більше менше мінімум максимум")
    + " 0$",
    "up to 0$",
)
"""Words that make another number, a bound or a denial of a number. A 0 stands for the number that they precede."""
SHORT_COMMANDS = "pi|mu|nu|xi|ln|lg|tg|sh|ch|th|Re|Im|Pi|Xi"
"""Those of TeX that have two letters."""
UNIT_WORD = f"[{LETTER}%°][{LETTER}0-9/*^]*"
CONSTANT = f"{WORD_BEGINS}([CcKk](?:_?[0-9])?|[Cc]onst(?:ant)?|{latin('конст')}|{latin('стала')})"
ANY_CONSTANT = "(?:arbitrary |довільна )?(?:const(?:ant)?|стала|константа)"
ANGLE = rf"\(? ?([-+]? ?{PLAIN} ?(?:°|deg(?:rees)?|rad(?:ians)?|град(?:усів|уси|уса)?|рад)?) ?\)?"
