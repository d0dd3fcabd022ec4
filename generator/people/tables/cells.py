"""What was typed into a cell, from what the spreadsheet made of it."""

import re

_LITERALS = re.compile(r'"[^"]*"|\\.')
_REFERENCE = re.compile(r"(?<![\w.])[A-Z]{1,3}[0-9]+(?![\w(])")
_BEYOND_TYPING = re.compile(r'[$!:"]')
"""An anchored reference, another sheet, a range or a text: somebody meant this as a formula."""
_NUMBER = r"[0-9.]+(?:E[-+]?[0-9]+)?"
_COMPLEX = re.compile(rf"(?:[-+]?{_NUMBER})?[-+][IJ][0-9]+|[-+]?[IJ][0-9]+[-+]{_NUMBER}")


def number_text(value: float, number_format: str = "", *, from_1904: bool = False) -> str:
    """All the digits, and those effects of the format that change the meaning: dates, per cent, leading zeros."""
    if number_format in ("", "General", "@"):
        return f"{value:.15g}"
    from openpyxl.styles.numbers import is_date_format

    if is_date_format(number_format):
        return _date_text(value, from_1904)
    if "%" in _LITERALS.sub("", number_format):
        return f"{value * 100:.15g}%"
    if re.fullmatch("0+", number_format):
        return f"{value:.15g}".zfill(len(number_format))
    return f"{value:.15g}"


def _date_text(serial: float, from_1904: bool) -> str:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    try:
        return str(from_excel(serial, MAC_EPOCH if from_1904 else WINDOWS_EPOCH).isoformat())
    except (OverflowError, ValueError):
        return "#VALUE!"


def formula_text(formula: str, value: str | None, *, is_error: bool = False) -> str:
    """The value of a formula (given without `=`), unless it is an answer that was taken for a formula.

    A spreadsheet does that to all that starts with a sign: `-j470` becomes minus the cell J470, which is 0.
    A formula that no spreadsheet has computed has no value, and counts as its own text.
    """
    is_text = not is_error and re.search(r"[^\W\d]{2}", value or "")
    if value and is_text:
        return value
    if _COMPLEX.fullmatch(formula.replace(" ", "").upper()):
        return formula.lower()
    may_be_typed = formula.startswith(("-", "+")) and not _BEYOND_TYPING.search(formula)
    if may_be_typed and (is_error or value is None or _REFERENCE.search(formula)):
        return formula
    return f"={formula}" if value is None else value
