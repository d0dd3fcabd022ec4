"""One exam that holds whatever is hard to print, built once with each engine."""

import csv
import html
import re
from types import SimpleNamespace

import pytest
from PIL import Image
from pypdf import PdfReader

from generator import build
from generator.typeset.pdf import weasy
from tests.support import cli, pdf_pages, problem, record_in, snapshot, write

NAMES = ["Ґалаґан Мар’яна $x$", "<b>& {{ 7*7 }}", "=1+1"]
COLUMNS = [f"{111.1 * number:.1f}" for number in range(1, 25)]
UNWRITTEN = "\U0001b170"
"""A Nüshu sign, which no usual font has."""


def long_problem(name, lines):
    text = "{{ x }}\n\n" + "\n\n".join(f"{name} line {number}." for number in range(lines))
    part = {"choices": 3, "prompt": f"{name} ends $\\frac{{7}}{{9}}$."}
    return problem(id=name, text=text, figure="pattern(0.5, 1)", part=part)


def problems():
    quantities = "\n\n".join("i " * words + "{{ x }}." for words in range(68, 84))
    full_lines = "\n\n".join(f"First {'i' * letters} {'word ' * 14}$x$." for letters in range(24, 44))
    table = f"| {' | '.join(map(str, range(24)))} |\n{'|---' * 24}|\n| {' | '.join(COLUMNS)} |"
    in_mv = {"x": {"value": 20, "unit": "mV/m"}}
    return [
        long_problem("a", 20),
        long_problem("b", 16),
        problem(
            "x / 7", {"x": {"from": 1001, "to": 9999}}, id="choice", part={"choices": 4}, figure="noise.png"
        ),
        problem(
            "20 * log10(number(x, 'mV/m'))", in_mv, quantities, {"unit": "dBi", "tolerance": 0.1}, id="units"
        ),
        problem(id="lines", given={"x": 1}, text=full_lines),
        problem(id="table", text=f"{{{{ x }}}}\n\n{table}\n\n| a |\n|---|\n| {'W' * 90}end |"),
    ]


@pytest.fixture(scope="module", params=["weasyprint", "browser"])
def exam(request, tmp_path_factory):
    """The browser is reached as a user would reach it: WeasyPrint fails to load."""
    request.getfixturevalue("weasyprint" if request.param == "weasyprint" else "browser_path")
    folder = tmp_path_factory.mktemp(request.param)
    Image.radial_gradient("L").resize((40, 20)).save(folder / "noise.png")
    write(folder / "bank.yaml", problems())
    source = write(folder / "exam.yaml", {"banks": "bank.yaml", "paper": "Letter"})
    roster = write(folder / "names.txt", "\n".join(NAMES))
    with pytest.MonkeyPatch.context() as patch:
        if request.param == "browser":
            patch.setattr(weasy, "load_failure", lambda: "cannot load library pango")
        formats = ["pdf", "html", "moodle"]
        built = build(
            source, roster=roster, seed="top-secret", split=True, formats=formats, out=folder / "out"
        )
    singles = sorted((built.folder / "students" / "individual").iterdir())
    path = built.folder / "students" / "worksheets.pdf"
    return SimpleNamespace(
        out=built.folder, warnings=built.warnings, path=path, pages=pdf_pages(path), singles=singles
    )


def test_each_variant_starts_a_sheet_of_paper_and_numbers_its_own_pages(exam):
    count = len(PdfReader(exam.singles[0]).pages)
    with_back = count + count % 2
    assert [index for index, page in enumerate(exam.pages) if "Score" in page] == [
        0,
        with_back,
        2 * with_back,
    ]
    for index, page in enumerate(exam.pages):
        variant, number = divmod(index, with_back)
        assert f"Variant {variant + 1}" in page
        assert (f"Page {number + 1} of {count}" if number < count else "For rough work") in page


def test_maths_and_figures_are_drawn_and_questions_stay_whole(exam):
    assert re.search(r"\b7 ?9\b", exam.pages[0]) and "150°" in exam.pages[0]
    assert "b line 0." not in exam.pages[0]
    assert all(text in exam.pages[1] for text in ("b line 0.", "b ends", "150°"))
    assert "\\frac" not in "".join(exam.pages)


def test_names_are_printed_as_typed(exam):
    page = (exam.out / "students" / "worksheets.html").read_text(encoding="utf-8")
    for name, single in zip(NAMES, exam.singles, strict=True):
        assert name in PdfReader(single).pages[0].extract_text() and f"<b>{html.escape(name)}</b>" in page
    assert ",'=1+1," in (exam.out / "instructor" / "answers.csv").read_text(encoding="utf-8")


def test_one_seed_gives_the_same_values_in_every_output(exam):
    others = ("students/worksheets.html", "instructor/moodle.xml")
    texts = ["".join(exam.pages), *((exam.out / name).read_text(encoding="utf-8") for name in others)]
    with (exam.out / "instructor" / "answers.csv").open(encoding="utf-8-sig") as file:
        letters = [row["answer"] for row in csv.DictReader(file)][2::6]
    for variant, letter in zip(record_in(exam.out)["variants"], letters, strict=True):
        question = variant["questions"][2]
        x, options = question["given"]["x"], [option["text"] for option in question["parts"][0]["options"]]
        in_order = ".*?".join(map(re.escape, (f"Given {x:.0f}", *options)))
        assert all(re.search(in_order, text, re.DOTALL) for text in texts)
        assert float(options["ABCD".index(letter)]) == pytest.approx(x / 7, rel=0.01)
    assert not any(b"top-secret" in content for content in snapshot(exam.out / "students").values())
    assert not re.search(r"<script|https?://(?!www.w3.org)", texts[1])


def test_letter_paper_and_one_copy_of_a_picture(exam):
    pages = PdfReader(exam.path).pages
    assert (pages[0].mediabox.width, pages[0].mediabox.height) == (612, 792)
    images = [image for page in pages for image in page.images]
    assert [image.image.size for image in images] == [(40, 20)] * 3
    assert len({image.indirect_reference.idnum for image in images}) == 1


def test_lines_break_neither_inside_a_quantity_nor_before_they_are_full(exam):
    text = "\n".join(page.extract_text() for page in PdfReader(exam.singles[0]).pages)
    assert len(re.findall(r"20[ \xa0]*mV/[\u2060 ]?m", text)) == 16
    assert re.search(r"±0\.1\sdB\)", text)
    assert len(re.findall("First i", text)) == 20


def test_every_column_of_a_wide_table_is_on_the_paper(exam):
    import pypdfium2

    on_paper = [
        page.get_textpage().get_text_bounded(40, 0, 572, 792)
        for page in pypdfium2.PdfDocument(exam.singles[0])
    ]
    assert set(COLUMNS) <= set(" ".join(on_paper).split())
    assert "W" * 90 + "end" in "".join("".join(on_paper).split())


def test_what_prints_well_gets_no_warning(exam):
    assert [each for each in exam.warnings if "combination" not in each] == []


def test_a_name_that_no_font_has_is_reported(tmp_path, bank, any_engine):
    roster = write(tmp_path / "names.txt", f"Ann {UNWRITTEN} Ґ")
    built = build(bank(problem()), roster=roster, formats=["pdf"], out=tmp_path / "out")
    assert any(f'no font on this computer has "{UNWRITTEN}"' in warning for warning in built.warnings)


def test_a_tall_question_loses_nothing_and_what_cannot_fit_is_reported(tmp_path, bank, weasyprint):
    too_wide = problem(text=f"{{{{ x }}}} ${'x + ' * 90}x$", part={"unit": f"[{'W' * 30}]"})
    built = build(bank(long_problem("c", 70), too_wide), formats=["pdf"], out=tmp_path / "out")
    text = "".join(pdf_pages(built.folder / "students" / "worksheets.pdf"))
    assert all(f"c line {number}." in text for number in range(70))
    assert any("WWW" in warning and "runs off the right edge" in warning for warning in built.warnings)
    assert any("x + x" in warning and "too small to read" in warning for warning in built.warnings)


def test_output_is_the_same_for_any_number_of_workers_and_no_scratch_file_stays(tmp_path, bank, weasyprint):
    source, scratch = bank(problem(figure="plot(x * t, t, 0, 1)")), tmp_path / "scratch"
    scratch.mkdir()
    build(source, variants=7, seed="1", formats=["pdf"], out=tmp_path / "one")
    options = ("--variants", 7, "--seed", 1, "--format", "pdf", "--workers", 2, "--out", tmp_path / "two")
    assert cli("build", source, *options, env={"TMPDIR": str(scratch)}).returncode == 0
    one, two = snapshot(tmp_path / "one"), snapshot(tmp_path / "two")
    assert [name for name in one if one[name] != two[name]] == []
    assert list(scratch.iterdir()) == []
