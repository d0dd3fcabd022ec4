"""Every key as a table."""

from decimal import Decimal

from generator.base.numbers import concise
from generator.base.spreadsheet import csv_bytes
from generator.record import Issued
from generator.typeset.answers import edges


def answers_csv(issued: Issued) -> bytes:
    """A row for each part of each variant. `im_` columns hold the imaginary component of a complex answer."""
    header = (
        "variant student_id student label problem part points unit answer min max im_answer im_min im_max"
    )
    rows: list[list[str | float | Decimal]] = [list(header.split())]
    for variant in issued.variants:
        student = [variant.student.id, variant.student.name] if variant.student else ["", ""]
        for question in variant.questions:
            for part in question.parts:
                key: list[str | Decimal] = [
                    number for box in part.boxes for number in (box.printed, *edges(box))
                ]
                letters = " ".join(option.letter for option in part.options if option.right)
                key = key or [letters or str(part.answer)]
                about = (part.label, question.problem, part.id, concise(part.points, 6), part.unit)
                rows.append([variant.variant, *student, *about, *key, *[""] * (6 - len(key))])
    return csv_bytes(rows)
