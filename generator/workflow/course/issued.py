"""The few facts of a record that lists and tabs show. They are read far more quickly than the whole record."""

from collections.abc import Iterable

from pydantic import BaseModel

from generator.base.messages import Message
from generator.base.stored_json import read_stored
from generator.record import Slot, Student
from generator.workflow.course.cache import FileCache
from generator.workflow.course.layout import ExamFiles


class _Seat(BaseModel):
    student: Student | None = None


class _AnswerSheet(BaseModel):
    variant: int


class IssuedFacts(BaseModel):
    title: str
    course: str = ""
    language: str
    slots: tuple[Slot, ...] = ()
    variants: tuple[_Seat, ...]
    answer_sheets: tuple[_AnswerSheet, ...] = ()

    @property
    def seats(self) -> list[Student | None]:
        """The student of each variant."""
        return [variant.student for variant in self.variants]

    def captions(self, numbers: Iterable[int]) -> list[str]:
        """Each variant's number, with its student's name if it has one."""
        seats = self.seats
        return [f"{each} · {student.name}" if (student := seats[each - 1]) else str(each) for each in numbers]

    @property
    def students(self) -> list[Student]:
        return [student for student in self.seats if student]


_FACTS: FileCache[IssuedFacts] = FileCache()


def issued_facts(files: ExamFiles) -> IssuedFacts | None:
    """None if the exam has not been built."""
    record = files.record
    if not record.is_file():
        return None
    return _FACTS.get(record, [record], lambda: read_stored(record, IssuedFacts, Message("record.restore")))
