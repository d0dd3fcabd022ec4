"""A folder of the user's own templates: what it can change, and what it cannot reach."""

import re

import pytest

from generator import QuizError, build
from tests.support import pdf_pages, problem, write

EXTENDS = '{% extends "bundled/worksheets.html.j2" %}'


@pytest.fixture
def sheet(tmp_path):
    """Builds an exam whose templates are in `../house-style`, and gives the students' page."""

    def built(files, formats=("html",), **options):
        for name, text in files.items():
            write(tmp_path / "house-style" / name, text)
        write(tmp_path / "exam" / "bank.yaml", [problem(given={"x": 1.5})])
        exam = write(tmp_path / "exam" / "exam.yaml", {"banks": "bank.yaml", "templates": "../house-style"})
        folder = build(exam, formats=formats, out=tmp_path / "out", **options).folder
        return (folder / "students" / "worksheets.html").read_text(encoding="utf-8")

    write(tmp_path / "secret.txt", "variant: SECRET")
    (tmp_path / "house-style").mkdir()
    return built


def link_to(target, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this user may make no links")


def test_a_header_a_logo_a_style_and_a_new_language(sheet, tmp_path, any_engine):
    files = {
        "worksheets.html.j2": EXTENDS
        + '{% block header %}<h1>Uni</h1>{% include "logo.svg" %}{{ super() }}{% endblock %}',
        "logo.svg": '<svg width="9" height="9" id="logo"></svg>',
        "custom.css": '.question::after { content: "Good luck"; }',
        "strings/de/sheet.yaml": "variant: Variante {number}",
        "strings/de/format.yaml": "decimal: ','",
    }
    page = sheet(files, lang="de", formats=["html", "pdf"])
    assert all(text in page for text in ("<h1>Uni</h1>", 'id="logo"', "Variante 1", "Given 1,5", "Score"))
    printed = pdf_pages(tmp_path / "out" / "students" / "worksheets.pdf")[0]
    assert all(text in printed for text in ("Uni", "Variante 1", "Given 1,5", "Good luck"))


def test_macros_of_the_first_release_are_enough(sheet):
    names = ("start", "figures", "steps", "working", "right_answer", "solution", "student", "formula_sheet")
    macros = "".join(f"{{% macro {name}(a, b=0) %}}[{name}]{{% endmacro %}}" for name in names)
    assert "[start]" in sheet({"macros.html.j2": macros})


def test_a_template_stays_in_the_sandbox(sheet):
    with pytest.raises(QuizError, match=r"worksheets.html.j2:2: the template fails"):
        sheet({"worksheets.html.j2": "\n{{ exam.__class__.__init__ }}"})


@pytest.mark.parametrize(
    ("template", "words"),
    [
        ('{{ source("notes.txt") }}', "neither a template nor a style"),
        ('{% include ".ssh/id" %}', "neither a template nor a style"),
        ('{% include "old/instructor/keys.html" %}', "neither a template nor a style"),
        ('{{ source("../secret.txt") }}', "the template fails"),
    ],
)
def test_other_files_are_not_read(sheet, template, words):
    others = dict.fromkeys(["notes.txt", ".ssh/id", "old/instructor/keys.html"], "SECRET")
    with pytest.raises(QuizError, match=words):
        sheet({"worksheets.html.j2": template, **others})


@pytest.mark.parametrize("link", ["custom.css", "worksheets.html.j2", "strings/en/sheet.yaml"])
@pytest.mark.parametrize("target", ["secret.txt", "house-style/notes.txt"])
def test_a_link_reaches_no_other_file(sheet, tmp_path, link, target):
    link_to(tmp_path / target, tmp_path / "house-style" / link)
    with pytest.raises(QuizError, match=r"leaves the folder|neither a template nor a style"):
        sheet({"notes.txt": "variant: SECRET"})


def test_a_folder_that_the_user_gives_is_trusted(sheet, tmp_path):
    folder = tmp_path / "house-style"
    files = {
        "worksheets.html.j2": EXTENDS + '{% block header %}{% include "rules.txt" %}{% endblock %}',
        "rules.txt": "No phones",
    }
    with pytest.raises(QuizError) as refusal:
        sheet(files)
    assert "--templates" in refusal.value.message.worded("en", "cli") and "--" not in str(refusal.value)
    assert "No phones" in sheet(files, templates=folder)
    sheet({}, templates=folder, only=[1])
    assert "No phones" in (tmp_path / "out/students/worksheets-only-1.html").read_text(encoding="utf-8")
    with pytest.raises(QuizError, match="neither a template nor a style"):
        sheet({}, only=[1])


@pytest.mark.parametrize("link", ["custom.css", "strings/en/sheet.yaml"])
def test_a_link_in_a_folder_that_the_user_gives_is_followed(sheet, tmp_path, link):
    link_to(tmp_path / "secret.txt", tmp_path / "house-style" / link)
    assert "SECRET" in sheet({}, templates=tmp_path / "house-style")


def test_the_content_policy_stays(sheet):
    page = sheet(
        {"base.html.j2": '<!DOCTYPE html><META HTTP-EQUIV=refresh content="0; url=x"><script>1</script>'}
    )
    policy = re.match(
        r'<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="(.*?)">',
        page,
    )
    assert policy[1].startswith("default-src 'none'") and "script-src" not in policy[1]
    assert page.lower().count("http-equiv") == 1
