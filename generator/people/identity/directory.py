"""Finds the students of an exam by id, email or name, without comparing each with all."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import permutations

from generator.people.identity.names import id_key, is_same_name, name_key, shared_words, sounds, words
from generator.people.identity.rules import is_same_student
from generator.record import Issued, Student

MAX_NAME = 200
_MAX_WORDS = 8


class Directory:
    """Each search gives the numbers of the variants whose students fit."""

    def __init__(self, seats: Sequence[Student | None] = ()) -> None:
        self.students: dict[int, Student] = {}
        self._index: dict[tuple[str, ...], set[int]] = defaultdict(set)
        for number, student in enumerate(seats, 1):
            if student:
                self.add(number, student)

    @classmethod
    def of(cls, issued: Issued) -> "Directory":
        return cls([variant.student for variant in issued.variants])

    def add(self, number: int, student: Student) -> None:
        self.students[number] = student
        email = student.email.casefold()
        keys = [
            ("id", id_key(student.id)),
            ("exact", student.id.casefold()),
            ("exact", email),
            ("email", email),
            ("email", email.partition("@")[0]),
            ("name", *name_key(student.name)),
            *(("word", word) for word in words(student.name)),
            *_name_keys(student.name),
        ]
        for key in keys:
            if all(key):
                self._index[key].add(number)

    def meant_by(self, name: str, code: str = "") -> set[int]:
        """Whom the instructor means by a name, an id or an email. With an id or email as `code`, both must fit."""
        if code:
            return self._among(self._with_code(code), name, least=1) if name else self._with_code(code)
        with_a_word = {number for word in words(name) for number in self.with_word(word)}
        by_name = self.with_name(name) or self._among(with_a_word, name, least=1)
        return self._find("exact", name.casefold()) or by_name or self._with_code(name)

    def named_by(self, stated: Student) -> set[int]:
        """Those who fit the surest of the details that fits anybody."""
        by_code = self.with_email(stated.email) or self.with_id(stated.id)
        return by_code or self.with_name(stated.name[:MAX_NAME])

    def same_as(self, student: Student) -> set[int]:
        """Those who are surely this student."""
        return {number for number in self._near(student) if is_same_student(student, self.students[number])}

    def entries_of(self, student: Student) -> set[int]:
        """Where a student who was taken from this list is in it, even if it has been corrected since."""
        near = {number: self.students[number] for number in self._near(student)}
        # A table of answers may have added an email that the list lacks.
        for copy in (student, student.model_copy(update={"email": ""})):
            if unchanged := {number for number, listed in near.items() if listed == copy}:
                return unchanged
        with_its_id = self.with_id(student.id)
        return self.same_as(student) or {n for n in with_its_id if shared_words(student.name, near[n].name)}

    def seat_of(self, student: Student | None, solved: int | None) -> int | None:
        """The variant that was issued to a paper's student, who may have solved another.

        Only the variant that was solved tells apart two entries with the same details.
        """
        seats = self.entries_of(student) if student else set()
        if solved in seats:
            return solved
        return min(seats) if len(seats) == 1 else None

    def _near(self, student: Student) -> set[int]:
        by_id_or_name = self.with_id(student.id) if student.id else self.with_exact_name(student.name)
        return by_id_or_name | self.with_email(student.email)

    def _with_code(self, code: str) -> set[int]:
        return self._find("exact", code.casefold()) or self.with_id(code) or self.with_email(code)

    def _among(self, numbers: set[int], name: str, least: int) -> set[int]:
        return {number for number in numbers if is_same_name(name, self.students[number].name, least)}

    def with_id(self, text: str) -> set[int]:
        return self._find("id", id_key(text))

    def with_email(self, text: str) -> set[int]:
        """Those who have this email, or this login, which is the part before the @."""
        return self._find("email", text.casefold())

    def with_word(self, word: str) -> set[int]:
        return self._find("word", word)

    def with_exact_name(self, name: str) -> set[int]:
        return self._find("name", *name_key(name))

    def with_name(self, name: str) -> set[int]:
        """Those who have just these words; failing that, those whose name can be written so."""
        return self.with_exact_name(name) or self.with_similar_name(name) or self._without_group(name)

    def _without_group(self, name: str) -> set[int]:
        """Those who fit once the group is taken out: a form may ask for both in one field."""
        shorter = " ".join(part for part in name.split() if not re.search("[0-9]", part))
        return self.with_similar_name(shorter) if shorter != name and len(words(shorter)) > 1 else set()

    def with_similar_name(self, name: str) -> set[int]:
        near = {number for key in _name_keys(name) for number in self._find(*key)}
        return self._among(near, name, least=2)

    def _find(self, *key: str) -> set[int]:
        return self._index.get(key, set())


def _name_keys(name: str) -> Iterator[tuple[str, ...]]:
    """Two spellings of one name share a word and the first letter of another, or the sounds of two words."""
    for word, other in permutations(words(name)[:_MAX_WORDS], 2):
        if len(word) > 1:
            yield "initial", word, other[0] if other.isalpha() else other
    for pair in permutations(sounds(name)[:_MAX_WORDS], 2):
        yield "sounds", *pair
