"""The formula sheet and its tables, which end every variant's worksheet."""

from generator import record
from generator.base.language import Language
from generator.exports.word import equations
from generator.exports.word.blocks import TEXT_WIDTH, Block, Cell, Paragraph, Row, Table, keep_together
from generator.exports.word.markup import run
from generator.exports.word.package import WordFile
from generator.exports.word.text import Placement, blocks_of
from generator.typeset.answers import unit_name


def formulas(sheet: record.FormulaSheet, file: WordFile) -> list[Block]:
    """The sheet's heading and text, made anew for each variant, or a numbered list would count on."""
    heading = Paragraph("FormulaSheet", [run(file.theme.language.text("sheet.formulas"))])
    return [heading, *blocks_of(sheet.text, file, Placement("Normal"))]


def lookup_tables(sheet: record.FormulaSheet, language: Language) -> list[Block]:
    blocks: list[Block] = []
    for table in sheet.tables:
        heading = equations.inline(f"{table.symbol}({table.argument})")
        if table.unit:
            heading.append(run(f", {unit_name(table, language)}"))
        blocks += keep_together([Paragraph("Heading3", heading), _lookup(table, language)])
        if table is sheet.tables[0]:
            blocks.append(Paragraph("Note", [run(language.text("sheet.interpolate"))]))
    return blocks


def _lookup(table: record.Table, language: Language) -> Table:
    corner = Cell([Paragraph("TableNumber", equations.inline(table.argument))])
    steps = [_cell(f"+{language.number(column)}") for column in table.columns]
    rows = [Row([corner, *steps], is_header=True)]
    for heading, values in zip(table.rows, table.values, strict=True):
        entries = ["—" if value is None else language.number(value) for value in values]
        rows.append(Row([_cell(language.number(heading)), *map(_cell, entries)]))
    count = len(table.columns) + 1
    return Table("LookupTable", [TEXT_WIDTH / count] * count, rows)


def _cell(text: str) -> Cell:
    return Cell([Paragraph("TableNumber", [run(text)])])
