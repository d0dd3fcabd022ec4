"""Which column holds the answers to which part."""

import re
from collections import defaultdict
from collections.abc import Collection

from generator.base.letters import LETTERS, latin
from generator.people.columns.titles import SCORE, companions, title_of
from generator.people.identity.names import clean, words
from generator.people.tables import Row

_ANSWER = r"(?:answer|response|відповідь|ответ)(?: to| на)?"
_QUESTION = (
    r"(?:question|problem|task|exercise|part|q|(?:за)?питання|задач[ау]|завдання|вправа|задание|вопрос)"
)
_LEAD = rf"(?:{_ANSWER} ?)?(?:{_QUESTION}\.? ?)?[№#]? ?"
_NUMBER = r"0?(?P<number>[0-9]{1,3})"
_LETTER = r"(?P<letter>[^\W\d_])"
_GLUED = rf"{_NUMBER}(?:\.?{_LETTER}| ?\((?P<bracketed>[^\W\d_])\)|\.(?P<place>[1-9]))?"
_JUST_THE_LABEL = re.compile(rf"{_LEAD}{_NUMBER}(?:[ ._-]{{0,2}}\(?{_LETTER}|\.(?P<place>[1-9]))?[.):]?")
_PATTERNS = (
    re.compile(rf"{_ANSWER} {_GLUED}"),  # Moodle puts the wording under "Question 1", and this beside it
    _JUST_THE_LABEL,
    re.compile(rf"{_LEAD}{_NUMBER}[.)]? {_LETTER}[.)] .*"),  # 1. a) Find
    re.compile(rf"{_LEAD}[(\[]?{_GLUED}(?:[.):,\]](?: |(?=[^\W\d]{{2}}))| ?[(\[]| [–—-]).*"),  # 1a. Find
    re.compile(rf"{_LEAD}{_GLUED} [^\W\d].*"),  # 1a Find
)
"""From the surest to the least sure."""
_FURTHER_IN = (
    re.compile(rf"q?[0-9]+[.:_)] ?{_LEAD}{_GLUED}(?:[.):,]? .*|[.)])?"),  # after the form's own number
    re.compile(rf".*\b{_QUESTION} ?№? ?{_GLUED}(?:\W.*)?"),
    re.compile(rf".*[(\[]{_GLUED}[)\]]"),
    re.compile(rf"{_GLUED}\.0"),
)
_UNIT = re.compile(r"\W*\b(?:units?|одиниц[яі](?: вимір\w+)?|од\.? ?вим\w*|розмірність)\b\W*")
_CYRILLIC_ORDER = "абвгдежзик"


def label_columns(header: Row, known: Collection[str]) -> dict[str, list[int]]:
    """The columns of each label. A title that is just the label wins over one that goes on, as a form's does."""
    titles = _titles(header)
    is_cyrillic = _runs_in_cyrillic(titles.values())
    found: dict[str, list[int]] = {}
    taken: set[int] = set()
    numbered = _FURTHER_IN[:1] if _is_numbered_by_the_form(header) else ()
    for pattern in (*numbered, *_PATTERNS, *_FURTHER_IN):
        columns = defaultdict(list)
        for column, title in titles.items():
            label = _label(pattern.fullmatch(title), is_cyrillic)
            if label in known and label not in found and column not in taken:
                columns[label].append(column)
        for label, candidates in columns.items():
            answers = [column for column in candidates if not SCORE.search(" ".join(words(titles[column])))]
            if answers or pattern not in _FURTHER_IN:
                found[label] = answers or candidates
                taken.update(candidates)
    return found


def unit_columns(header: Row, labels: Collection[str]) -> set[int]:
    """Those titled "Unit", or "1a unit" after "1a", which a form may have beside each number."""
    found = set()
    for column, cell in enumerate(header.cells[1:], 1):
        rest, count = _UNIT.subn("", clean(cell[:300]).lower())
        own_label = _label(_JUST_THE_LABEL.fullmatch(rest), is_cyrillic=False)
        if count and (not rest or own_label in label_columns(Row(0, [header.cell(column - 1)]), labels)):
            found.add(column)
    return found


def competing_columns(header: Row, found: dict[str, list[int]]) -> dict[str, int]:
    """For a label whose title is a bare number, a column with a worded title that may be the one meant."""
    bare = {label: columns for label, columns in found.items() if header.cell(columns[0]).isdecimal()}
    used = {column for columns in found.values() for column in columns} | companions(header)
    return {label: columns[0] for label, columns in label_columns(header.without(used), bare).items()}


def label_like(header: Row) -> list[int]:
    """The columns whose titles are labels, of whatever exam. Moodle's "Question 1" only holds the wording."""
    return [
        column
        for column, title in _titles(header).items()
        if _JUST_THE_LABEL.fullmatch(title) and not title.startswith("question")
    ]


def _titles(header: Row) -> dict[int, str]:
    """Without the companions of a question, and without "1. Your name"."""
    ignored = companions(header)
    return {
        column: clean(cell[:300]).lower()
        for column, cell in enumerate(header.cells)
        if column not in ignored and re.search(r"\d", cell) and not title_of(cell).is_plain
    }


def _is_numbered_by_the_form(header: Row) -> bool:
    """Then "3. 1a. Find" is about 1a, not about 3."""
    return any(re.match(r"[0-9]+[.)] ", cell) and title_of(cell).is_plain for cell in header.cells)


def _runs_in_cyrillic(titles: Collection[str]) -> bool:
    """In "а, б, в" the "в" is the third part; without a "б" it is a B typed in the wrong alphabet."""
    matches = (pattern.fullmatch(title) for title in titles for pattern in (*_PATTERNS, *_FURTHER_IN))
    return any(match and _letter(match) == "б" for match in matches)


def _letter(match: re.Match[str]) -> str:
    groups = match.groupdict()
    return groups["letter"] or groups.get("bracketed") or ""


def _label(match: re.Match[str] | None, is_cyrillic: bool) -> str:
    if not match:
        return ""
    letter = _letter(match)
    if place := match.groupdict().get("place"):
        letter = LETTERS[int(place) - 1]
    elif letter and is_cyrillic and letter in _CYRILLIC_ORDER:
        letter = LETTERS[_CYRILLIC_ORDER.index(letter)]
    return match["number"] + latin(letter.upper()).lower()
