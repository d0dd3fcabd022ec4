"""The command line speaks the user's language."""

import ctypes
import os
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest

from generator.base.user_language import user_language
from tests.support import cli_here, problem, write


@pytest.fixture
def no_language(monkeypatch):
    for name in ("DIPOLEQUIZ_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({}, "en"),
        ({"LANG": "uk_UA.UTF-8"}, "uk"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "uk_UA", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LANG": "uk_UA", "LC_ALL": "C"}, "en"),
        ({"LC_MESSAGES": "en_US", "LC_ALL": "uk_UA"}, "uk"),
        ({"LANG": "en_US", "LANGUAGE": "pl:uk:en"}, "uk"),
        ({"LANG": "uk_UA", "DIPOLEQUIZ_LANG": "en"}, "en"),
        ({"LANG": "en_US", "DIPOLEQUIZ_LANG": "UK "}, "uk"),
        ({"LANG": "uk_UA", "DIPOLEQUIZ_LANG": "xx"}, "uk"),
    ],
)
def test_the_language_on_linux(no_language, monkeypatch, variables, language):
    monkeypatch.setattr(sys, "platform", "linux")
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert user_language() == language


UKRAINIAN, ENGLISH, POLISH = 0x422, 0x409, 0x415


@pytest.mark.parametrize(
    ("display", "regional_format", "language"),
    [
        (UKRAINIAN, ENGLISH, "uk"),
        (ENGLISH, UKRAINIAN, "en"),
        (POLISH, UKRAINIAN, "uk"),
        (POLISH, 0x1000, "en"),
    ],
)
def test_the_language_on_windows(no_language, monkeypatch, display, regional_format, language):
    kernel = SimpleNamespace(
        GetUserDefaultUILanguage=lambda: display, GetUserDefaultLangID=lambda: regional_format
    )
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert user_language() == language


ALL_HELP = """
from typer.testing import CliRunner
from generator.cli.app import app
for command in [[], *([each.name] for each in app.registered_commands)]:
    print(CliRunner().invoke(app, [*command, "--help"], prog_name="dipolequiz").stdout)
"""


def test_every_help_page_is_in_ukrainian():
    environment = {**os.environ, "DIPOLEQUIZ_LANG": "uk", "PYTHONIOENCODING": "utf-8"}
    pages = subprocess.check_output([sys.executable, "-c", ALL_HELP], env=environment, encoding="utf-8")
    assert pages.count("Використання: dipolequiz") >= 10 and "--roster ФАЙЛ" in pages
    assert not re.findall(
        r"(?i)\b(?:the|usage|options|arguments|commands|default|required|show|cli)\b", pages
    )


@pytest.mark.parametrize(
    ("line", "english", "ukrainian"),
    [
        ("build", "missing argument SOURCE", "бракує аргументу ДЖЕРЕЛО"),
        ("--", "no command is given", "не вказано команду"),
        ("buld", 'Did you mean "build"?', "команди «buld» немає"),
        ("build x --sed 1", 'Did you mean "--seed"?', "параметра --sed немає"),
        ("build my exam", "too many arguments: exam", "зайві аргументи: exam"),
        ("build x --seed", "--seed needs a value", "після --seed потрібно"),
        ("build x --force=1", "--force takes no value", "--force пишуть без значення"),
        ("build x --variants a", "--variants must be a whole number.", "має бути цілим числом."),
        ("build x --workers 0", "from 1 to 61", "від 1 до 61"),
        ("build x --pdf-engine y", "one of: auto, weasyprint, browser", "такі значення: auto, weasyprint"),
        ("build x --split --format html", "leave --split out", "приберіть --split"),
    ],
)
def test_wrong_usage(monkeypatch, line, english, ukrainian):
    for language, words in (("en", english), ("uk", ukrainian)):
        monkeypatch.setenv("DIPOLEQUIZ_LANG", language)
        result = cli_here(*line.split())
        assert (result.exit_code, result.stdout) == (2, "") and words in result.stderr


def test_warnings_errors_and_summaries_are_in_ukrainian_and_json_is_not(tmp_path, bank, monkeypatch):
    source, out = bank(problem()), tmp_path / "out"
    build = ("build", source, "--format", "html", "--out", out)
    cli_here(*build)
    grade = ("grade", out, write(tmp_path / "r.csv", "variant,1\n1,no idea\n"), "--no-feedback")
    in_english = cli_here(*grade, "--json").stdout
    monkeypatch.setenv("DIPOLEQUIZ_LANG", "uk")
    assert cli_here(*grade, "--json").stdout == in_english
    assert "Оцінено 1 роботу" in cli_here(*grade).stdout
    write(out / "instructor" / "keys.html", "edited")
    assert re.match("попередження: Файл .*keys.html відредаговано", cli_here(*build).stderr)
    assert re.search("задано інше зерно.*додайте --force", cli_here(*build, "--seed", "b").stderr)
    assert cli_here("check", source, "--draws", 5).stdout.endswith("Перевірено 1 задачу: зауважень немає.\n")


def test_an_error_of_the_system_is_in_ukrainian(monkeypatch):
    monkeypatch.setenv("DIPOLEQUIZ_LANG", "uk")
    result = cli_here("list", "x" * 5000)
    assert (
        result.exit_code == 1 and re.search("[а-я]", result.stderr) and "name too long" not in result.stderr
    )
