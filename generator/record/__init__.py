"""The issued record, `issued.json`: all that printing and grading need, with no way back to the bank.

This is a stored format. A field may be added with a default; any other change needs a new `FORMAT`
and a migration.
"""

from generator.record.base import Record, Rich
from generator.record.issued import FORMAT, FormulaSheet, Image, Issued, Pick, Table, Variant
from generator.record.parts import (
    Band,
    Box,
    Complex,
    Criterion,
    FollowThrough,
    Mistake,
    Option,
    Part,
    Slip,
    Space,
    Step,
    Tolerance,
    WrongText,
)
from generator.record.questions import Figure, Question
from generator.record.slots import Plan, Slot
from generator.record.storage import read_issued
from generator.record.students import Student

__all__ = [
    "FORMAT",
    "Band",
    "Box",
    "Complex",
    "Criterion",
    "Figure",
    "FollowThrough",
    "FormulaSheet",
    "Image",
    "Issued",
    "Mistake",
    "Option",
    "Part",
    "Pick",
    "Plan",
    "Question",
    "Record",
    "Rich",
    "Slip",
    "Slot",
    "Space",
    "Step",
    "Student",
    "Table",
    "Tolerance",
    "Variant",
    "WrongText",
    "read_issued",
]
