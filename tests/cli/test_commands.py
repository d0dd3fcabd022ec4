import json
import subprocess
import sys

import pytest

from tests.support import cli, cli_here, problem, write


def test_new_writes_files_that_build_and_pass_the_check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli_here("new", "мій курс").exit_code == 0
    exam = tmp_path / "мій курс" / "exam.yaml"
    assert cli_here("check", exam, "--draws", 40).stdout.endswith("all passed.\n")
    assert cli_here("build", exam, "--format", "html,moodle", "--workers", 1).exit_code == 0
    page = (tmp_path / "output" / "exam" / "students" / "worksheets.html").read_text(encoding="utf-8")
    assert "A resistor of" in page and "dipole" not in page
    assert cli_here("new", exam.parent).exit_code == 1


def test_list_as_json():
    entries = {entry["id"]: entry for entry in json.loads(cli_here("list", "--json").stdout)}
    entry = entries["height-at-feed"]
    assert (entry["title"], entry["tags"], entry["difficulty"]) == (
        "Effective height at the feed",
        ["effective-height"],
        1,
    )


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["build", "midtrem"], 1, 'Did you mean "midterm"'),
        (["build", "quiz", "--lang", "xx", "--format", "html"], 1, "en, uk"),
        (["build", "quiz", "--format", "doc"], 2, "unknown format"),
        (["build", "quiz", "--variants", "2", "--roster", "r.csv"], 2, "not both"),
        (["build", "quiz", "--only", "x"], 2, "variant numbers"),
        (["grade", "nowhere", "r.csv"], 1, "issued.json"),
    ],
)
def test_exit_status(tmp_path, monkeypatch, arguments, status, words):
    monkeypatch.chdir(tmp_path)
    result = cli_here(*arguments)
    assert result.exit_code == status and words in result.stderr
    assert not list(tmp_path.iterdir())


def test_redirected_output_is_utf_8_even_in_an_ascii_locale(tmp_path):
    bank = write(tmp_path / "bank.yaml", [problem(title="Діюча висота", text="Плече має довжину {{ x }}")])
    env = {"PYTHONIOENCODING": "ascii", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert "Діюча висота" in cli("list", bank, env=env).stdout
    assert cli("build", bank, "--format", "html,moodle", "--out", tmp_path / "out", env=env).returncode == 0
    assert "Варіант 1" in (tmp_path / "out" / "students" / "worksheets.html").read_text(encoding="utf-8")


def test_the_commands_load_nothing_heavy_until_they_run():
    code = "import sys, generator.cli.app; print({'numpy', 'pydantic', 'jinja2', 'yaml'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
