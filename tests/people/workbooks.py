"""Workbooks that no library would write: their XML is given piece by piece."""

import io
import zipfile

from openpyxl import Workbook

_SHEET = "xl/worksheets/sheet1.xml"


def text_row(number, *texts):
    cells = "".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in texts)
    return f'<row r="{number}">{cells}</row>'


def xlsx_with(path, pieces):
    blank = io.BytesIO()
    Workbook().save(blank)
    with (
        zipfile.ZipFile(blank) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, True, 1) as target,
    ):
        for name in source.namelist():
            if name != _SHEET:
                target.writestr(name, source.read(name))
        with target.open(_SHEET, "w", force_zip64=True) as sheet:
            sheet.write(b"<worksheet><sheetData>")
            for piece in pieces:
                sheet.write(piece.encode())
            sheet.write(b"</sheetData></worksheet>")
    return path


def ods_with(path, rows):
    with zipfile.ZipFile(path, "w") as target:
        target.writestr("content.xml", f'<document><table name="A">{rows}</table></document>')
    return path
