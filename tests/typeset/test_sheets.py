import csv
import html
import re
from itertools import pairwise

import pytest
from PIL import Image
from pypdf import PdfReader

from generator import QuizError, build
from tests.support import cli, pdf_pages, problem, record_in, snapshot, write

NAMES = ["Ґалаґан Мар’яна", "<b>&", "{{ 7*7 }}", "$x$", "=1+1"]


def long_problem(name, lines):
    text = "{{ x }}\n\n" + "\n\n".join(f"{name} line {number}." for number in range(lines))
    return problem(
        id=name,
        text=text,
        figure="pattern(0.5, 1)",
        part={"choices": 3, "prompt": f"{name} ends $\\frac{{7}}{{9}}$."},
    )


@pytest.fixture(params=["weasyprint", "browser"])
def printed(request, tmp_path):
    """Builds PDFs with each engine. The browser is reached as a user would reach it: WeasyPrint fails to load."""
    request.getfixturevalue("weasyprint" if request.param == "weasyprint" else "browser_path")
    shim = write(
        tmp_path / "shim" / "weasyprint.py", "print('noise')\nraise OSError('cannot load library pango')"
    )
    env = {"PYTHONPATH": str(shim.parent)} if request.param == "browser" else {}

    def run(*arguments):
        result = cli("build", *arguments, "--format", "pdf", "--out", tmp_path / "out", env=env)
        assert result.returncode == 0 and "noise" not in result.stdout
        assert re.fullmatch(r"WeasyPrint cannot load here, so .*\n" if env else "", result.stderr)
        return tmp_path / "out"

    return run


def test_three_page_variants_start_on_pages_1_5_and_9(bank, printed):
    out = printed(bank(*(long_problem(name, 26) for name in ("one", "two", "three"))), "--variants", 3)
    pages = pdf_pages(out / "students" / "worksheets.pdf")
    assert [number for number, page in enumerate(pages, 1) if "Score" in page] == [1, 5, 9]
    for number, page in enumerate(pages):
        assert f"Variant {number // 4 + 1}" in page
        assert ("For rough work" if number % 4 == 3 else f"Page {number % 4 + 1} of 3") in page
    assert re.search(r"\b7 ?9\b", pages[0]) and "150°" in pages[0]
    assert "\\frac" not in "".join(pages + pdf_pages(out / "instructor" / "keys.pdf"))


def test_questions_stay_whole_and_tall_ones_lose_nothing(bank, printed):
    pages = pdf_pages(
        printed(bank(long_problem("a", 20), long_problem("b", 16), long_problem("c", 70)))
        / "students"
        / "worksheets.pdf"
    )
    assert "b line 0." not in pages[0]
    assert all(text in pages[1] for text in ("b line 0.", "b ends", "150°"))
    assert all(f"c line {number}." in "".join(pages) for number in range(70))


def test_names_are_printed_as_typed(tmp_path, bank, any_engine):
    out = build(
        bank(problem()),
        roster=write(tmp_path / "names.txt", "\n".join(NAMES)),
        out=tmp_path / "out",
        split=True,
    ).folder
    singles = sorted((out / "students" / "individual").iterdir())
    page = (out / "students" / "worksheets.html").read_text(encoding="utf-8")
    for name, single in zip(NAMES, singles, strict=True):
        assert name in pdf_pages(single)[0] and f"<b>{html.escape(name)}</b>" in page
    assert ",'=1+1," in (out / "instructor" / "answers.csv").read_text(encoding="utf-8")


def test_one_seed_gives_the_same_values_in_every_output(tmp_path, bank, any_engine):
    item = problem("x / 7", {"x": {"from": 1001, "to": 9999}}, part={"choices": 4})
    out = build(bank(item), variants=3, seed="top-secret", out=tmp_path / "out").folder
    texts = ["".join(pdf_pages(out / "students" / "worksheets.pdf"))]
    texts += [
        (out / name).read_text(encoding="utf-8")
        for name in ("students/worksheets.html", "instructor/moodle.xml")
    ]
    with (out / "instructor" / "answers.csv").open(encoding="utf-8-sig") as file:
        letters = [row["answer"] for row in csv.DictReader(file)]
    for variant, letter in zip(record_in(out)["variants"], letters, strict=True):
        question = variant["questions"][0]
        options = question["parts"][0]["options"]
        in_order = ".*?".join(
            re.escape(text) for text in (f"Given {question['given']['x']:.0f}", *(o["text"] for o in options))
        )
        assert all(re.search(in_order, text, re.DOTALL) for text in texts)
        assert float(options["ABCD".index(letter)]["text"]) == pytest.approx(
            question["given"]["x"] / 7, rel=0.01
        )
    assert not any(b"top-secret" in content for content in snapshot(out / "students").values())
    assert not re.search(r"<script|https?://(?!www.w3.org)", texts[1])


def test_output_is_the_same_for_any_number_of_workers(tmp_path, weasyprint):
    for workers in (1, 3):
        assert (
            cli(
                "build",
                "quiz",
                "--variants",
                7,
                "--seed",
                1,
                "--workers",
                workers,
                "--out",
                tmp_path / str(workers),
            ).returncode
            == 0
        )
    one, three = snapshot(tmp_path / "1"), snapshot(tmp_path / "3")
    assert [name for name in one if one[name] != three[name]] == []


def test_letter_paper_and_a_picture_from_the_banks_folder(tmp_path, bank, any_engine):
    Image.new("RGB", (40, 20), "grey").save(tmp_path / "circuit.png")
    bank(problem(figure="circuit.png"))
    out = build(
        write(tmp_path / "exam.yaml", {"banks": "bank.yaml", "paper": "Letter"}), out=tmp_path / "out"
    ).folder
    page = PdfReader(out / "students" / "worksheets.pdf").pages[0]
    assert (page.mediabox.width, page.mediabox.height, page.images[0].image.size) == (612, 792, (40, 20))


def test_own_templates_and_a_new_language(tmp_path, bank):
    own = tmp_path / "own"
    write(own / "strings" / "de" / "sheet.yaml", "variant: Variante {number}")
    write(own / "strings" / "de" / "format.yaml", "decimal: ','")
    template = (
        '{% extends "bundled/worksheets.html.j2" %}{% block header %}<h1>Uni</h1>{{ super() }}{% endblock %}'
    )
    write(own / "worksheets.html.j2", template)
    options = {"lang": "de", "templates": own, "formats": ["html"], "out": tmp_path / "out"}
    page = (
        build(bank(problem(given={"x": 1.5})), **options).folder / "students" / "worksheets.html"
    ).read_text(encoding="utf-8")
    assert all(text in page for text in ("<h1>Uni</h1>", "Variante 1", "Given 1,5", "Score"))
    write(own / "worksheets.html.j2", "\n{{ exam.__class__.__init__ }}")
    with pytest.raises(QuizError, match=r"worksheets.html.j2:2: the template fails"):
        build(tmp_path / "bank.yaml", **options)


def test_answer_boxes_cover_no_text(tmp_path, bank, weasyprint):
    from weasyprint import HTML

    item = problem(text="Words that run right across the page, " * 3 + "{{ x }}.")
    item["ask"] += [{"id": f"z{n}", "prompt": "A long prompt. " * n, "answer": "x"} for n in (8, 1, 2)]
    page = build(bank(item), formats=["html"], out=tmp_path / "out").folder / "students" / "worksheets.html"
    found = [
        box
        for box in HTML(page).render().pages[0]._page_box.descendants(placeholders=True)
        if box.element is not None
    ]
    blocks = [
        box
        for box in found
        if box.element.get("class") in ("text", "box") and "Line" not in repr(box) and "Text" not in repr(box)
    ]
    spans = sorted({(box.border_box_y(), box.border_box_y() + box.border_height()) for box in blocks})
    assert len(spans) == 5 and all(above[1] <= below[0] for above, below in pairwise(spans))


def test_a_line_never_breaks_inside_a_quantity(bank, printed):
    text = "\n\n".join("i " * words + "{{ x }}." for words in range(68, 84))
    given = {"x": {"value": 20, "unit": "mV/m"}}
    out = printed(bank(problem(given=given, text=text, part={"unit": "dBi", "tolerance": 0.1})))
    page = PdfReader(out / "students" / "worksheets.pdf").pages[0].extract_text()
    assert len(re.findall(r"20[ \xa0]*mV/[\u2060 ]?m", page)) == 16
    assert re.search(r"±0\.1\sdB\)", page)


def test_a_full_line_before_a_formula_stays_one_line(bank, printed):
    text = "\n\n".join(f"First {'i' * letters} {'word ' * 14}$x$." for letters in range(24, 44))
    page = PdfReader(printed(bank(problem(given={"x": 1}, text=text))) / "students" / "worksheets.pdf").pages[
        0
    ]
    assert len(re.findall("First i", page.extract_text())) == 20
