"""The blank workbook into which the students' answers are typed."""

from generator.base.spreadsheet import Cell, Sheet, workbook_bytes
from generator.record import Issued


def responses_workbook(issued: Issued) -> bytes:
    """A label that a variant does not have gets a dash."""
    labels = issued.labels
    rows: list[list[Cell]] = [["variant", "id", "name", *labels]]
    for variant in issued.variants:
        own = {part.label for part in variant.parts}
        student = (variant.student.id, variant.student.name) if variant.student else ("", "")
        rows.append([variant.variant, *student, *("" if label in own else "—" for label in labels)])
    return workbook_bytes({"responses": Sheet(rows, frozen_columns=3)})
