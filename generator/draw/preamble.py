"""What an exam prints beside its questions: the conventions and the formula sheet."""

from generator.bank.exam import Exam
from generator.bank.functions import FUNCTIONS
from generator.bank.text import ANY_LANGUAGE, Text, compile_text
from generator.base.errors import Place
from generator.base.language import Language
from generator.draw.record import FormulaSheet
from generator.draw.tables import table


def static(text: Text | None, language: Language) -> str:
    """Rich text that holds no values."""
    return text.render(language.code, {}, str) if text else ""


def conventions(exam: Exam, language: Language) -> str:
    """The banks' own conventions, and for a bank that states none, those of the built-ins that it uses."""
    texts, built_in = [], []
    for bank in exam.banks:
        problems = [problem for problem in bank.problems if problem in exam.problems]
        for text in bank.conventions if problems else ():
            if f"conventions.{text.get(language.code)}" in language.strings:
                built_in.append(text.get(language.code))
            else:
                texts.append(text)
        if not bank.conventions:
            used = {name for problem in problems for name in problem.built_ins}
            sets = sorted({FUNCTIONS[name].conventions for name in used if name in FUNCTIONS} - {""})
            built_in += sets or ["light"] * ("c" in used)
    for name in built_in:
        if name != "light" or "dipole" not in built_in:
            source = {ANY_LANGUAGE: language.text(f"conventions.{name}")}
            texts.append(compile_text(source, Place("conventions.yaml"), ()))
    return " ".join(dict.fromkeys(static(text, language) for text in texts))


def formula_sheet(exam: Exam, language: Language) -> FormulaSheet | None:
    """The banks' sheets, with the tables that they list or that the exam's problems need."""
    wanted = {name for bank in exam.banks for name in bank.tables}
    wanted |= {name for problem in exam.problems for name in problem.built_ins}
    tabulated = sorted(
        (name for name in FUNCTIONS if FUNCTIONS[name].table), key=lambda n: not FUNCTIONS[n].unit
    )
    tables = tuple(table(name) for name in tabulated if name in wanted) if exam.formula_sheet else ()
    text = "\n".join(static(text, language) for bank in exam.banks for text in bank.formula_sheet)
    return FormulaSheet(text=text, tables=tables) if exam.formula_sheet and (text or tables) else None
