"""The spellings of one name, and what a name, an id and an email look like."""

import re
import unicodedata
from collections import Counter
from difflib import SequenceMatcher
from functools import lru_cache

from generator.base.letters import LOOK_ALIKES, latin

EMAIL = re.compile(r"(?<![\w.+'-])[\w.+'-]+@[\w-]+(?:\.[\w-]+)*")

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff]")
_LIST_MARKER = re.compile(
    r"^(?:\(?[0-9]{1,4} ?[.)]+ ?|[0-9]{1,4} [-–—] |[-–—*] |[•·●○◦▪■‣–—\uf0b7] ?)(?=[^\W\d])"
)
_WIDE_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")
_IN_THOUSANDS = re.compile("[1-9][0-9]{0,2}(?:[,. ][0-9]{3})+")
_APOSTROPHES = re.compile("['’‘ʼ`´\"]")
_CYRILLIC = re.compile("[Ѐ-ӿ]")
_TO_CYRILLIC = str.maketrans({twin: letter for letter, twin in LOOK_ALIKES.items()})
_PARTICLE = re.compile("al|bin|binti|d[aeiu]|del|della|de[nr]|dos|el|l[ae]|te[nr]|v[ao]n|y|кизи|огли")
_IN_LATIN = str.maketrans(
    dict(zip("абвгґдеэёзиыіїйклмнопрстуф", "abvhhdeeeziiiiiklmnoprstuf", strict=True))
    | {"є": "ie", "ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "iu", "я": "ia"}
    | {"ь": "", "ъ": "", "g": "h", "j": "i", "y": "i", "w": "v", "x": "ks"}
)
"""Latin letters that stand for one sound in different transliterations are made one too."""
_MISTYPED = 0.85
_SAME_WORD = 0.65
"""The least similarity of a whole name, and of each of its words."""


def clean(text: str) -> str:
    """The text on one line, without invisible characters or the apostrophe that guards a cell from a spreadsheet."""
    line = " ".join(_INVISIBLE.sub("", text).translate(_WIDE_DIGITS).split())
    return re.sub("^'(?=[-=+@0-9])", "", line)


def without_marker(name: str) -> str:
    """The name without the number or bullet of a list."""
    return _LIST_MARKER.sub("", name)


def plain_id(text: str) -> str:
    """The id without the decimals or separators that a program adds when it takes an id for a number.

    Points between thousands stay, since some countries write ids so.
    """
    if _IN_THOUSANDS.fullmatch(text):
        return re.sub("[, ]", "", text)
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", text)


def id_key(text: str) -> str:
    """A key that is the same for one id in any case or alphabet, and with or without its leading zeros."""
    key = re.sub(r"[\s№#-]|\.(?=[0-9]{3})", "", latin(plain_id(text).upper()))
    return key.lstrip("0") or key[:1]


def is_list_number(text: str) -> bool:
    """Whether an id is so short that another list may well use it for somebody else."""
    return re.fullmatch(r"[1-9][0-9]{0,2}[.)]?|0", plain_id(text)) is not None


@lru_cache(maxsize=65_536)
def words(text: str) -> tuple[str, ...]:
    """The words in lower case, without apostrophes, Latin accents, or letters typed in the wrong alphabet."""
    found = re.findall(r"[^\W_]+", _APOSTROPHES.sub("", without_marker(text)))
    return tuple(_in_one_alphabet(word).casefold() for word in found)


def _in_one_alphabet(word: str) -> str:
    if not _CYRILLIC.search(word):
        letters = unicodedata.normalize("NFD", word)
        return "".join(letter for letter in letters if not unicodedata.combining(letter))
    is_latin_word = re.search("[A-Za-z]", word.translate(_TO_CYRILLIC))
    return latin(word) if is_latin_word else word.translate(_TO_CYRILLIC)


def name_key(name: str) -> tuple[str, ...]:
    """A key that is the same for the same words in any order."""
    return tuple(sorted(words(name))) or (name,)


def sounds(name: str) -> tuple[str, ...]:
    """Its words, the same in Cyrillic and in the usual transliterations. Initials are left out."""
    spelt = (word.translate(_IN_LATIN).replace("kh", "h") for word in words(name) if not _is_initial(word))
    return tuple(re.sub(r"([a-z])\1+", r"\1", word) for word in spelt if word)


def _is_initial(word: str) -> bool:
    return len(word) == 1 and word.isalpha()


def is_same_name(one: str, other: str, least: int = 2) -> bool:
    """Whether these spell one name: in any order or alphabet, with initials, or without the patronymic.

    The shorter spelling needs at least `least` words.
    """
    if _is_transliterated(one, other):
        return True
    short, full = sorted((words(one), words(other)), key=len)
    if short and sorted(short) == sorted(full):
        return True
    shared = Counter(word for word in short if not _is_initial(word)) & Counter(full)
    if not shared or len(short) < least:
        return False
    # In order, since the one initial of "Коваль І." is that of a first name, not of a patronymic.
    pairs = zip(_without(short, shared), _without(full, shared), strict=False)
    return all(a[0] == b[0] and (_is_initial(a) or _is_initial(b)) for a, b in pairs)


def _without(name: tuple[str, ...], shared: Counter[str]) -> list[str]:
    rest = list(name)
    for word in shared.elements():
        rest.remove(word)
    return rest


def _is_transliterated(one: str, other: str) -> bool:
    """Whether these are one name in two alphabets, with or without the patronymic."""
    if bool(_CYRILLIC.search(one)) == bool(_CYRILLIC.search(other)):
        return False
    short, full = sorted((sounds(one), sounds(other)), key=len)
    return len(short) > 1 and set(short) <= set(full)


def is_mistyped(one: str, other: str) -> bool:
    """Whether these are the same two or more words but for a slip or two. It may also be somebody else."""
    short, full = sorted((sounds(one), sounds(other)), key=len)
    if len(short) < 2 or re.search("[0-9]", one + other):
        return False
    nearest = [max(full, key=lambda each: _similarity(word, each)) for word in short]
    has_another_word = min(map(_similarity, short, nearest)) < _SAME_WORD
    return not has_another_word and _similarity(" ".join(short), " ".join(nearest)) >= _MISTYPED


def _similarity(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other).ratio()


def shared_words(one: str, other: str) -> int:
    return len(set(sounds(one)) & set(sounds(other)))


def is_another_name(one: str, other: str) -> bool:
    """Whether `one` differs by more than a nickname, a slip or a changed surname."""
    if len(sounds(one)) < 2:
        return False
    enough = 2 if min(len(sounds(one)), len(sounds(other))) > 2 else 1
    return shared_words(one, other) < enough and not is_mistyped(one, other)


def is_written_as_a_name(text: str) -> bool:
    """Whether it is up to six words of letters, with the capitals of a name rather than those of a sentence."""
    parts = re.findall(r"[^\s.,]+", without_marker(text))
    capitalised = [part for part in parts if not _PARTICLE.fullmatch(part)]
    if not capitalised or len(parts) > 6 or re.search(r"[0-9_@:;/=?!<>%№]", without_marker(text)):
        return False
    return all(part[0].isalpha() and not part.islower() for part in capitalised)


def is_full_name(text: str) -> bool:
    return is_written_as_a_name(text) and len(re.findall(r"[^\s.,]+", without_marker(text))) > 1
