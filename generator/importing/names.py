"""The ids, titles and tags of imported problems, and the language of their bank."""

import re
from collections.abc import Collection, Sequence

from generator.base.file_names import numbered
from generator.base.letters import APOSTROPHES
from generator.base.markup import plain_text
from generator.base.suggestions import shorten
from generator.importing.questions import Question

_LONGEST_ID = 40
_DEFAULT_CATEGORY = re.compile(
    r"(?i)(?:default for|типов[еоаі] для|за замовчуванням для|по умолчанию для|défaut pour|standard für|"
    r"por defecto en|padrão para) "
)
"""How the categories begin that Moodle makes itself."""
_SAMPLE = 2000


def unused(wanted: str, taken: Collection[str], separator: str = "-") -> str:
    return next(name for name in numbered(wanted, separator) if name not in taken)


def slug(text: str) -> str:
    """The first words, in lower case and joined by hyphens."""
    words = re.findall(r"[^\W_]+(?:\.\d+)*", re.sub(f"[{APOSTROPHES}]", "", text.lower()))
    whole = "-".join(words)
    return whole if len(whole) <= _LONGEST_ID else whole[: _LONGEST_ID + 1].rsplit("-", 1)[0]


def _words(question: Question) -> str:
    return " ".join(plain_text(question.text.text[:_SAMPLE].replace("<", " <")).split())


def name_of(question: Question) -> str:
    """Its name, or the start of its text."""
    return " ".join(question.name.split()) or shorten(_words(question))


def id_of(question: Question) -> str:
    if re.fullmatch(r"\w[\w.-]{0,69}", question.idnumber):
        return question.idnumber
    name = slug(name_of(question))
    return f"q{name}" if not name or name[0].isdigit() else name


def title_of(question: Question, problem_id: str) -> str:
    """Its name, unless that only repeats the id or the start of the text."""
    name = " ".join(question.name.split())
    repeats_text = len(name) > 20 and _words(question).startswith(name.rstrip(".… "))
    return "" if name == problem_id or repeats_text else name


def tags_of(questions: Sequence[Question]) -> list[str]:
    levels = [level for level in questions[0].category if not _DEFAULT_CATEGORY.match(level)]
    own = [tag for question in questions for tag in question.tags]
    return [tag for tag in dict.fromkeys(map(slug, [*levels, *own])) if tag]


def language_of(questions: Sequence[Question]) -> str:
    """The language of the sheets: Ukrainian for a bank in Cyrillic, in which formulas and code are still Latin."""
    prose = " ".join(map(_words, questions)).lower()
    cyrillic, latin = len(re.findall("[а-яіїєґ]{3,}", prose)), len(re.findall("[a-z]{3,}", prose))
    return "uk" if 2 * cyrillic > latin else "en"
