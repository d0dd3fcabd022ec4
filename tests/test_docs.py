"""The docs' examples run, and their tables name what exists."""

import re
import subprocess
import sys

import pytest
import typer

from generator import build, grade, load_bank
from generator.cli.app import app
from generator.subjects import dipole
from generator.subjects.registry import FIGURES
from tests.support import ROOT, cli_here, write

ONE_WORKER = {"build": ("--workers", 1)}


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name):
    return re.findall(r"(?s)```(\w+)\n(.*?)```", page(name))


@pytest.mark.parametrize("name", ["tutorial.md", "banks.md", "formulas.md", "parts.md", "texts.md"])
def test_examples_run(tmp_path, monkeypatch, name, any_engine):
    monkeypatch.chdir(tmp_path)
    commands, results = [], []
    for kind, text in blocks(name):
        if kind == "yaml":
            path = write(tmp_path / re.match(r"# (\S+)", text)[1], text)
            out = tmp_path / str(len(results))
            commands = [["check", path, "--draws", 20], ["build", path, "--format", "html", "--out", out]]
        elif kind == "sh":
            commands = [text.split()[1:]]
        results += [cli_here(*command, *ONE_WORKER.get(command[0], ())) for command in commands]
    assert results
    assert [result.stderr for result in results if result.exit_code or "warning" in result.stderr] == []


def test_the_python_example(tmp_path):
    [code] = [text for kind, text in blocks("commands.md") if kind == "python"]
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)


def test_the_regrade_example(tmp_path):
    out = build("quiz", variants=1, formats=["moodle"], out=tmp_path).folder
    write(out / "instructor" / "regrade.yaml", blocks("grading.md")[0][1])
    [row] = grade(out, write(tmp_path / "a.csv", "variant,1\n1,0"), feedback=False).results
    assert (row["parts"]["3a"]["credit"], row["parts"]["4"]["void"], row["max"]) == (0.5, True, 5)


def test_tables_are_complete():
    problems = load_bank("dipole").problems
    assert all(f"`{tag}`" in page("course.md") for problem in problems for tag in problem.tags)
    assert f"{len(problems)} problems" in page("course.md")
    assert all(f"`{name}" in page("texts.md") for name in FIGURES)
    assert all(f"`{name}(" in page("physics.md") for name in dipole.SUBJECT.functions)


def anchors(path):
    """The names that GitHub gives to a page's headings."""
    prose = re.sub(r"(?s)```.*?```", "", path.read_text(encoding="utf-8"))
    headings = re.findall(r"(?m)^#+ (.*)", prose)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for path in [*ROOT.glob("README*.md"), *(ROOT / "docs").rglob("*.md")]:
        for link in re.findall(r'(?:\]\(|src=")(?!https:)([^)"]+)', path.read_text(encoding="utf-8")):
            name, _, anchor = link.partition("#")
            target = path.parent / name if name else path
            assert target.exists(), (path.name, link)
            assert not anchor or anchor in anchors(target), (path.name, link)


def test_the_readme_reaches_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    pages = [path.relative_to(ROOT).as_posix() for path in (ROOT / "docs").rglob("*.md")]
    assert [name for name in pages if f"({name})" not in readme] == []


def test_every_command_and_flag_is_described():
    text = page("commands.md")
    for name, command in typer.main.get_command(app).commands.items():
        assert f"`dipolequiz {name} " in text
        for flag in (flag for option in command.params for flag in option.opts if flag.startswith("--")):
            assert re.search(rf"(?m)^\| [^|]*`{flag}\b[^|]*\|[^|]*`{name}`", text), (name, flag)
