"""Which encoding a file is in. A code page has no mark, so it is believed only if its text reads as words."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_LENGTH = 200_000
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0«»–—‘’“”„…·]+")
"""Between ASCII signs, and the punctuation that the Windows code pages share."""
_SYMBOLS = "№•°±µ§©®"
_CYRILLIC_WORD = re.compile("[А-яІіЇїЄєҐґЁёЎўA-Za-z]+")
_LATIN_LETTER = re.compile("[A-Za-z]")
_TIMES_AND_DIVIDED = ("Ч", "ч")
"""What Windows-1251 makes of the Western signs."""


def encoding_of(data: bytes) -> str:
    """A form of Unicode; failing that, Windows-1251, which `is_cyrillic` must then confirm."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark has a zero byte in every space, digit and Latin letter.
    sample = data[:4000]
    zeros_at_even, zeros_at_odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(zeros_at_even, zeros_at_odd) > len(sample) / 40:
        return "utf-16-be" if zeros_at_even > zeros_at_odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with a few damaged bytes must be refused, not read as another code page.
        guess = data.decode("utf-8", "replace")
        damaged = guess.count("\ufffd")
        sound = len(guess) - len(guess.encode("ascii", "ignore")) - damaged
        return "utf-8" if sound > damaged else "cp1251"
    return "utf-8"


def words_beyond_ascii(text: str) -> list[str]:
    lines = "\n".join(line for line in text.split("\n") if not line.isascii())
    words = (word.strip(_SYMBOLS) for word in _WORD.findall(lines[:_SAMPLE_LENGTH]))
    return [word for word in words if not word.isascii()]


def is_cyrillic(data: bytes) -> bool:
    """Whether most of what Windows-1251 makes of it is words."""
    words = words_beyond_ascii(data.decode("cp1251", "replace"))
    return not words or 2 * sum(map(_is_cyrillic_word, words)) > len(words)


def _is_cyrillic_word(word: str) -> bool:
    """Other code pages come out as rare letters, capitals within a word, or single letters among Latin ones."""
    is_a_unit = len(word) <= 3 and word[0] in "пнмкМГ"
    has_usual_capitals = word.islower() or word.istitle() or word.isupper() or is_a_unit
    is_mostly_latin = 2 * len(_LATIN_LETTER.findall(word)) >= len(word)
    is_a_sign = word in _TIMES_AND_DIVIDED
    return bool(_CYRILLIC_WORD.fullmatch(word)) and has_usual_capitals and not (is_mostly_latin or is_a_sign)


def latin_code_page(data: bytes) -> str | None:
    """The Western or else the Central European one, if it gives Latin words with accents. Only a guess."""
    if encoding_of(data) != "cp1251" or is_cyrillic(data):
        return None
    misfits = {}
    for code_page in ("cp1252", "cp1250"):
        text = data.decode(code_page, "replace")
        words = words_beyond_ascii(text)
        is_latin = all(len(word) <= 2 or _LATIN_LETTER.search(word) for word in words)
        if is_latin and "\ufffd" not in text:
            misfits[code_page] = sum(len(word) > 2 and not word.isalpha() for word in words)
    return min(misfits, key=lambda code_page: misfits[code_page], default=None)
