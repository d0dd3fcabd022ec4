"""What the title of a column says that it holds. The cells have the last word: see `detection`."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from generator.people.identity.names import is_full_name, words
from generator.people.tables import Row


class Role(Enum):
    NAME = auto()
    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()
    ID = auto()
    EMAIL = auto()
    LOGIN = auto()
    GROUP = auto()
    VARIANT = auto()
    NUMBER = auto()
    """The row's place in the list."""
    SOMEBODY_ELSE = auto()
    """The teacher, a parent or a partner."""
    OTHER = auto()
    """Seems to be none of these, such as a date or a score."""


NAME_ROLES = frozenset({Role.NAME, Role.FIRST, Role.LAST})


class Title(NamedTuple):
    role: Role | None = None
    is_plain: bool = False
    """It says nothing else: "Your name" is plain, "Name the gas" is not."""


def _any_word(*patterns: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(patterns)})\b")


STAFF = _any_word(
    r"(?:teacher|instructor|lecturer|professor|tutor|supervisor|advis[eo]r|grader|assistant|observer)s?",
    r"(?:викладач|керівник|куратор|вчител|учител|асистент|екзаменатор|преподавател|руководител)\w{0,3}",
)
SCORE = _any_word(
    "score|points?|marks?|grades?|feedback|comments?",
    r"бал(?:и|ів|л|лы)?|оцінк\w|оценк\w|відгук\w?|коментар\w?",
)
_COMPANION = _any_word(r"parents?|guardian|partner|батьків|батька|матері|напарник\w?")
_SOMETHING_ELSE = _any_word(
    "course|quiz|exam|assignment|file|school|response|submission|attempt",
    "phone|mobile|signature|time|timestamp|date|status|role",
    r"курсу?|предмет\w?|дисциплін\w|спеціальн\w+|кількість|відповід\w+",
    r"телефон\w?|підпис|дата|часу?|статус|рол[ьі]|спроба",
)
_FULL = _any_word(r"full ?name|п ?і ?[бп]|ф ?и ?о|повне імя|name and \w+|nombre completo")
_LAST = _any_word(
    r"(?:last|family) ?name|surname|прізвищ\w|фамили\w|nachname|nazwisko|nom|apellidos?|cognome"
)
_FIRST = _any_word(
    r"(?:first|given) ?names?|first(?= and| last)|forenames?|initials",
    r"імя(?! користувача)|имя(?! пользователя)|ініціали|инициалы|vorname|imie|prenom|nombre",
)
_MIDDLE = _any_word("middle ?name|patronymic|по ?батькові|отчество")
_STUDENT = _any_word(
    "students?|learners?|pupils?|participants?|candidates?|respondents?",
    r"(?:студент|здобувач|слухач|курсант|учасник)(?:а|и|і|ів|ка|ки|ы|ов)?|учень|учня|учні",
)
_STUDENTS_NAME = _any_word("(?:your|students?) name")
_IN_ORDER = (
    (Role.EMAIL, _any_word(r"e ?mail\w*|mail|пошт[аиу]|почт[аы]|електронна адреса|[еі]мейл|courriel|correo")),
    (Role.LOGIN, _any_word("user ?name|login|логін|логин|імя користувача|имя пользователя")),
    (Role.GROUP, _any_word(r"groups?|section|class|cohort|(?:під)?груп+[аиіуы]|клас|gruppe|groupe|grup[ao]")),
    (
        Role.ID,
        _any_word(
            r"(?:student|user)? ?id(?: ?number)?|identifier|(?:student|roll|registration) (?:number|no)|matri[ck]\w*",
            r"код|шифр|ід|ідентифіка\w+|індивідуальний номер|заліков\w+|зал кн\w*|зач[её]тн\w+|зач[её]тк\w",
            r"студентськ\w+|студенческ\w+|квит(?:ок|ка)",
        ),
    ),
    (Role.NAME, _any_word("names?")),
)
VARIANT = _any_word(r"variante?|var|version|wariant|вар[іи]ант\w{0,2}|вар|білет\w?")
_NUMBER = re.compile(r"(?:n|no|nr|num|number|номер)? ?(?:[зп] ?п)?")
_FILLERS = _any_word(
    "your|the|of|and|s|please|enter|type|write|choose|select|address|number|no|user|academic",
    r"ваш\w{0,3}|св(?:ій|оє|ою)|та|і|й|и|введіть|вкажіть|оберіть|виберіть|номер|адреса|електронн\w+|ел",
    r"освіти|вищої|книжк\w|академічна|навчальна",
)
_VOCABULARY = (
    _FULL,
    _LAST,
    _FIRST,
    _MIDDLE,
    *(pattern for _, pattern in _IN_ORDER),
    VARIANT,
    _STUDENT,
    _FILLERS,
)
_REMARK = re.compile(r"\([^()]*\)")
_MAX_LENGTH = 200


@lru_cache(maxsize=4096)
def title_of(cell: str) -> Title:
    """By the words in it, whatever else it says. A remark in brackets counts only if the rest says nothing."""
    if "@" in _REMARK.sub("", cell) or len(cell) > _MAX_LENGTH:
        return Title()
    for text in (_REMARK.sub(" ", cell), cell):
        # Microsoft Forms adds a digit to a title that is already taken.
        phrase = " ".join(words(re.sub(r"(?<=[^\W\d]{4})[0-9]$", "", text.strip())))
        if _NUMBER.fullmatch(phrase) and (phrase or re.search("[№#]", text)):
            return Title(Role.NUMBER, is_plain=True)
        rest = phrase
        for pattern in _VOCABULARY:
            rest = pattern.sub("", rest)
        if role := _role(phrase, text, is_plain=not rest.strip()):
            return Title(role, is_plain=not rest.strip())
    return Title()


def _role(phrase: str, text: str, is_plain: bool) -> Role | None:
    if STAFF.search(phrase) or _COMPANION.search(phrase):
        return Role.SOMEBODY_ELSE
    name_part = _name_part(phrase)
    if VARIANT.search(phrase) and not name_part and not SCORE.search(phrase):
        return Role.VARIANT
    # A course has a name too, but no surname.
    is_personal = name_part or _STUDENTS_NAME.search(phrase)
    if SCORE.search(phrase) or (_SOMETHING_ELSE.search(phrase) and not is_personal):
        return Role.OTHER
    if name_part:
        return name_part
    for role, pattern in _IN_ORDER:
        if pattern.search(phrase):
            return role
    # "Student 7" and "Student A" are rather somebody's name.
    is_a_name = not is_plain and (is_full_name(text) or re.search("[0-9]", text))
    return Role.NAME if _STUDENT.search(phrase) and not is_a_name else None


def _name_part(phrase: str) -> Role | None:
    has_last, has_first = _LAST.search(phrase), _FIRST.search(phrase)
    if _FULL.search(phrase) or (has_last and has_first):
        return Role.NAME
    if has_last:
        return Role.LAST
    if has_first:
        return Role.FIRST
    return Role.MIDDLE if _MIDDLE.search(phrase) else None


def roles_in(row: Row) -> set[Role]:
    """What a row would say about its columns if it were the header. A cell such as "Group 2" says nothing."""
    roles = (title_of(cell).role for cell in row.filled if not re.fullmatch(r"\w+\W+[0-9]+", cell))
    return {role for role in roles if role} - {Role.OTHER, Role.SOMEBODY_ELSE}


def speaks_of_students(cell: str) -> bool:
    return _STUDENT.search(" ".join(words(cell[:_MAX_LENGTH]))) is not None


def with_titles_from_above(row: Row, above: Row) -> Row:
    """The lower row of a header of two, whose other titles are merged cells that start in the upper row."""
    width = max(len(row.cells), len(above.cells))
    return Row(row.number, [row.cell(column) or above.cell(column) for column in range(width)])


def companions(header: Row) -> set[int]:
    """The columns that a form adds to each question: "Name [Score]" and "Points - Name" beside "Name"."""
    titles = {cell.strip() for cell in header.cells} - {""}
    found = set()
    for column, cell in enumerate(header.cells):
        before_bracket = cell.rpartition("[")[0].strip() if cell.rstrip().endswith("]") else ""
        lead, *after_dash = re.split(" [-–—] ", cell, maxsplit=1)
        follows_a_word = after_dash and after_dash[0].strip() in titles and not re.search("[0-9]", lead)
        if before_bracket in titles or follows_a_word:
            found.add(column)
    return found
