"""`new`: a commented bank and exam, with the JSON Schemas that give editors completion."""

import json
from pathlib import Path

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from generator.bank.exam_spec import ExamSpec
from generator.bank.spec import BankSpec
from generator.base.messages import LANGUAGES, Message, Place, QuizError, listed
from generator.base.resources import TEMPLATES
from generator.kinds.registry import KINDS
from generator.workflow.folder.output import publish_files


def json_schema(model: type[BaseModel]) -> bytes:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
    if problem := schema["$defs"].get("ProblemSpec"):
        parts, definitions = models_json_schema([(kind.keys, "validation") for kind in KINDS.values()])
        problem["properties"]["ask"]["items"] = {"anyOf": list(parts.values())}
        schema["$defs"] |= definitions["$defs"]
    return json.dumps(schema, indent=1, ensure_ascii=False).encode() + b"\n"


def write_starter(path: Path, language: str = "en") -> tuple[Path, Path]:
    """Write a bank and an exam, and give their paths. `path` is their folder, or the bank's own file."""
    if language not in LANGUAGES:
        raise QuizError(Message("starter.no-language", language=language, known=listed(LANGUAGES)))
    if path.suffix.lower() in (".yaml", ".yml"):
        bank, exam = path, path.with_name(f"{path.stem}-exam.yaml")
    else:
        bank, exam = path / "bank.yaml", path / "exam.yaml"
    for file in (bank, exam):
        if file.exists():
            raise Place(str(file)).error(Message("starter.exists"))
    folder = TEMPLATES / "starter" / language
    reference = json.dumps(bank.name, ensure_ascii=False).encode()
    files = {
        bank.name: (folder / "bank.yaml").read_bytes(),
        exam.name: (folder / "exam.yaml").read_bytes().replace(b"bank.yaml", reference),
        ".dipolequiz/bank.schema.json": json_schema(BankSpec),
        ".dipolequiz/exam.schema.json": json_schema(ExamSpec),
    }
    publish_files(bank.parent, files)
    return bank, exam
