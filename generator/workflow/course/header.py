"""Reads and changes an exam's title, and the other keys that are about the whole exam."""

from collections.abc import Mapping
from typing import Any

from generator.bank.exam_spec import ExamSpec
from generator.base.messages import Message, QuizError, without_place
from generator.base.validation import validate
from generator.base.yaml_editing import YamlText
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.field_errors import FieldError, about_field

TEXTS = ("title", "course", "instructions")
MEASURES = {"time_limit": ("min", 1), "space": ("cm", 10)}
"""The unit in which each is typed, and its size in the units of `ExamSpec`."""
SWITCHES = ("shuffle", "spread", "formula_sheet", "typed_formulas")
FIELDS = (*TEXTS, *MEASURES, *SWITCHES, "language", "paper", "attempts", "variants")


def read_header(file: ExamFile, language: str) -> dict[str, str]:
    """Each field as a form shows it. `language` is the one that the exam has if its file names none."""
    spec = _spec(file.yaml)
    language = spec.language or language
    header = {key: file.text_of(key, language) for key in (*TEXTS, "attempts", "variants")}
    header["title"] = header["title"] or file.files.name
    for key, (_, size) in MEASURES.items():
        header[key] = f"{getattr(spec, key) / size:g}" if getattr(spec, key) else ""
    header |= {key: "true" if getattr(spec, key) else "" for key in SWITCHES}
    return header | {"language": language, "paper": spec.paper}


def change_header(file: ExamFile, typed: Mapping[str, str], language: str) -> None:
    """Save the fields that differ from those of `read_header`."""
    shown, changed = read_header(file, language), file.yaml
    for key in FIELDS:
        text = typed.get(key, shown[key]).replace("\r\n", "\n").strip()
        if text == shown[key].strip():
            continue
        if key == "title" and not text:
            raise FieldError(key, Message("course.no-title"))
        with about_field(key):
            value = _value(key, text, changed.data.get(key), typed.get("language", shown["language"]))
            changed = changed.with_value(key, value)
            _check(file, changed)
    file.save(changed)


def _value(key: str, text: str, old: Any, language: str) -> Any:
    if not text:
        return None
    if key in MEASURES and text[-1].isdigit():
        return f"{text} {MEASURES[key][0]}"
    return {**old, language: text} if key in TEXTS and isinstance(old, dict) else text


def _check(file: ExamFile, changed: YamlText) -> None:
    try:
        _spec(changed)
        if (exam := file.checked(changed)) and exam.language:
            for problem in exam.problems:
                problem.text.key(exam.language)
    except QuizError as error:
        raise QuizError(without_place(error.message)) from error


def _spec(text: YamlText) -> ExamSpec:
    """The keys of the whole exam, also of one that has no problems or banks yet."""
    if text.data.get("questions") == []:
        text = text.with_value("questions", None).with_value("banks", ["none"])
    return validate(text.document, ExamSpec)
