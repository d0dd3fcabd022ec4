"""Small banks and shortcuts that many tests share."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader
from typer.testing import CliRunner

from generator.bank.exam import load_exam
from generator.cli.app import app
from generator.draw.issue import issue
from generator.subjects.registry import load_language

ROOT = Path(__file__).resolve().parent.parent


def problem(answer="x", given=None, text=None, part=None, **keys):
    """A one-part problem that prints all of its givens."""
    given = {"x": {"from": 1, "to": 500}} if given is None else given
    text = text or "Given " + ", ".join(f"{{{{ {name} }}}}" for name in given) + "."
    ask = [{"id": "y", "prompt": "Find it.", "answer": answer, **(part or {})}]
    return {"id": "p", "given": given, "text": text, "ask": ask, **keys}


def write(path, content):
    """A text as it is, a dict as YAML, and a list as a bank of those problems."""
    if not isinstance(content, str):
        data = {"problems": content} if isinstance(content, list) else content
        content = yaml.safe_dump(data, allow_unicode=True, sort_keys=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(content, encoding="utf-8")
    return path


def issued(source, count=1, lang="en", seed="s"):
    return issue(load_exam(source), seed, load_language(lang), [None] * count)[0]


def record_in(folder):
    return json.loads((folder / "instructor" / "issued.json").read_bytes())


def snapshot(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(path.read_bytes())).pages]


def command(*arguments):
    return [sys.executable, "-m", "generator", *map(str, arguments)]


def cli(*arguments, env=None, **options):
    environment = {**os.environ, "PYTHONIOENCODING": "utf-8", **(env or {})}
    return subprocess.run(
        command(*arguments), capture_output=True, encoding="utf-8", env=environment, **options
    )


def cli_here(*arguments):
    """In this process, which spares a second of imports. It has `exit_code`, `stdout` and `stderr`."""
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)


def need(available, what):
    """A user may lack it; CI may not."""
    if not available:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"this test needs {what}")
    return available
