"""What an exam prints beside its questions: the conventions and the formula sheet."""

from generator.bank.entry import listed_in
from generator.bank.exam import Exam
from generator.base.language import ANY_LANGUAGE, Language
from generator.base.messages import Place
from generator.draw.tables import table
from generator.formula.functions import FUNCTIONS
from generator.problem.model import Problem
from generator.problem.text import Text, compile_text
from generator.record import FormulaSheet
from generator.subjects.registry import subjects


def static(text: Text | None, language: Language) -> str:
    """Rich text that holds no values."""
    return text.render(language.code, {}, str) if text else ""


def conventions(exam: Exam, language: Language) -> str:
    """The banks' own conventions, and for a bank that states none, those of the built-ins that it uses."""
    texts: list[Text] = []
    named: list[str] = []
    for bank in exam.banks:
        problems = listed_in(bank.entries, exam.problems)
        if not problems:
            continue
        for text in bank.conventions:
            if f"conventions.{text.get(language.code)}" in language.strings:
                named.append(text.get(language.code))
            else:
                texts.append(text)
        if not bank.conventions:
            named += _implied(problems, language)
    covered = {name for subject in subjects() if subject.name in named for name in subject.covers}
    for name in named:
        if name not in covered:
            source = {ANY_LANGUAGE: language.text(f"conventions.{name}")}
            texts.append(compile_text(source, Place("conventions.yaml"), ()))
    return " ".join(dict.fromkeys(static(text, language) for text in texts))


def _implied(problems: list[Problem], language: Language) -> list[str]:
    """The names of the conventions that these problems' functions and constants rest on."""
    used = {name for problem in problems for name in problem.built_ins}
    names = sorted(
        subject.name
        for subject in subjects()
        if used & subject.functions.keys() and f"conventions.{subject.name}" in language.strings
    )
    if "c" in used:
        names.append("light")
    return names


def formula_sheet(exam: Exam, language: Language) -> FormulaSheet | None:
    """The banks' sheets, with the tables that they list or that the exam's problems need."""
    if not exam.formula_sheet:
        return None
    wanted = {name for bank in exam.banks for name in bank.tables}
    wanted |= {name for problem in exam.problems for name in problem.built_ins}
    tabulated = [name for name, function in FUNCTIONS.items() if function.table and name in wanted]
    # A subject's quantities, which have units, come before the functions of pure mathematics.
    tabulated.sort(key=lambda name: not FUNCTIONS[name].unit)
    tables = tuple(map(table, tabulated))
    text = "\n".join(static(text, language) for bank in exam.banks for text in bank.formula_sheet)
    return FormulaSheet(text=text, tables=tables) if text or tables else None
