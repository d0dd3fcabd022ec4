"""Sheets that are put together from blocks, against the same sheets laid out whole."""

import base64
import io
from functools import partial
from itertools import chain, pairwise
from unittest.mock import patch

import pikepdf
import pypdfium2
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from generator.base.progress import Progress
from generator.exports.sheets import _context
from generator.record import Figure
from generator.typeset.pages import make_theme
from generator.typeset.pdf import blocks, printer, rendered_blocks
from generator.typeset.pdf.blocks import Extent, paginate
from generator.typeset.pdf.book import Booklet
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.placeholders import PlaceholderMedia
from tests.support import ROOT, issued, problem, write

GIVEN = {"x": {"from": 101, "to": 999}, "u": {"from": 1.1, "to": 9.9, "step": 0.1, "unit": "V"}}
TEXT = "Plain {{ x }}, **bold {{ u }}**, *slanted {{ x }}*, ***both {{ u }}***, it&#39;s 5 % and $a_{ {{ x }} }$."
COMPLEX = {"id": "z", "prompt": "Find $Z$ for {{ u }}.", "answer": "x + j * u", "type": "complex"}
WORKSHEETS, KEYS, SUMMARY = ("worksheets", "variants"), ("keys", "variants"), ("keys", "summary")
ONE_PAGE = "@page { size: 210mm 2000mm } h1, h2, p, .result, .figures { margin-bottom: 0 !important }"
"""An engine drops a margin at the top of a page, and lets two margins overlap. Blocks keep theirs."""
SLOW_BROWSER = pytest.param("browser", marks=pytest.mark.slow)


@pytest.fixture
def engine(request):
    request.getfixturevalue("browser_path" if request.param == "browser" else "weasyprint")
    return request.param


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blocks")
    Image.new("L", (900, 200)).save(folder / "bar.png")
    first = problem("x / u", GIVEN, TEXT, figure="dipole(x)", part={"choices": 4})
    first["ask"].append(COMPLEX)
    # The engine writes the numbers of a list, and they could be taken for the two digits that are in another font.
    small = {name: {"from": 3, "to": 9} for name in "ab"}
    second = problem("a * b", small, "1. First `{{ a }}`\n2. Second `{{ b }}`", id="list", figure="bar.png")
    write(folder / "bank.yaml", [first, second])
    # The title's digits are painted after the score's, so each header is laid out for itself.
    return issued(write(folder / "exam.yaml", {"title": "Test 27", "banks": "bank.yaml"}), 4)


def printed(record, engine, sheets, in_blocks=True, style=ONE_PAGE, bound=None):
    """Whole sheets get the same empty boxes as blocks do, also in a browser. `bound` sheets are kept."""
    template, key = sheets
    theme = make_theme(record.language, None)
    with (
        Engines(engine, 1, Progress()) as engines,
        patch.object(printer, "PlaceholderMedia", partial(PlaceholderMedia, even_steps=True)),
    ):
        job = printer.Printer(engines, theme, record.images, Progress())
        if not in_blocks:
            job.engine = job.engine._replace(draws_maths=False)
        options = {"batch": 60 * (sheets == SUMMARY), "in_blocks": in_blocks, "style": style}
        made = job.lay_out(
            "", f"{template}.html.j2", key, record.variants, **options, **_context(record, theme)
        )
        job.finish()
        pages = list(chain(*made[:bound]))
        return job.bind([Booklet("", pages, footer=False)], ""), [
            page.resources is not None for page in pages
        ]


def characters(page):
    """Each with the left end of its place on the page, and its height there. A picture counts as two."""
    text = page.get_textpage()
    found = [
        (text.get_text_range(index, 1), *text.get_charbox(index, loose=True)[:2])
        for index in range(text.count_chars())
    ]
    for picture in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
        left, bottom, right, top = picture.get_bounds()
        found += [("picture", left, bottom), ("picture", right, top)]
    return [each for each in found if each[0].strip()]


def assert_as_if_laid_out_whole(record, engine, sheets):
    composed, are_blocks = printed(record, engine, sheets)
    assert all(are_blocks)
    whole, _ = printed(record, engine, sheets, in_blocks=False)
    # A browser rounds the height of each line to a pixel, which is 0.75 pt.
    drift = 0.9 if engine == "browser" else 0.05
    pages = (map(characters, pypdfium2.PdfDocument(pdf)) for pdf in (composed, whole))
    for own, expected in zip(*pages, strict=True):
        assert sorted(each[0] for each in own) == sorted(each[0] for each in expected)
        for character, x, y in expected:
            near = (c == character and abs(left - x) < 0.1 and abs(up - y) < drift for c, left, up in own)
            assert any(near), (character, x, y)


@pytest.mark.parametrize(
    ("engine", "sheets"),
    [("weasyprint", WORKSHEETS), ("weasyprint", KEYS), ("weasyprint", SUMMARY), ("browser", KEYS)],
    indirect=["engine"],
)
def test_every_character_stands_where_the_engine_would_put_it(record, engine, sheets):
    with (
        patch.object(blocks, "document", wraps=blocks.document) as document,
        patch.object(blocks, "paginate", wraps=paginate) as paginated,
    ):
        assert_as_if_laid_out_whole(record, engine, sheets)
    laid_out = [shape.html for call in document.call_args_list for shape, _ in call.args[1]]
    if sheets != SUMMARY:
        reused = [html for html in laid_out if "slanted" in html]
        assert len(reused) == len(set(reused)) < 4
    if sheets == KEYS:
        ties = [(row.tied_to_last, row.tied_to_next) for row in paginated.call_args.args[0]]
        title, statement, *_, answer = ties
        assert (title, statement, answer) == ((False, True), (False, True), (True, False))


@pytest.mark.slow
@pytest.mark.parametrize("sheets", [WORKSHEETS, KEYS, SUMMARY])
@pytest.mark.parametrize("language", ["uk", "en"])
@pytest.mark.parametrize("engine", ["weasyprint", "browser"], indirect=True)
def test_so_does_every_character_of_the_bundled_exam(engine, language, sheets):
    assert_as_if_laid_out_whole(
        issued(ROOT / "question_banks/exams/midterm.yaml", 6, language), engine, sheets
    )


def with_question_changed(record, index, changes):
    variants = list(record.variants)
    (question,) = variants[index].questions
    variants[index] = variants[index].model_copy(update={"questions": (question.model_copy(update=changes),)})
    return record.model_copy(update={"variants": tuple(variants)})


def texts(pdf):
    return ["".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


@pytest.mark.parametrize("engine", ["weasyprint", SLOW_BROWSER], indirect=True)
def test_a_sheet_with_a_block_that_is_taller_than_a_page_is_laid_out_whole_in_its_place(bank, engine):
    record = with_question_changed(issued(bank(problem()), 3), 1, {"text": "<p>Line</p>" * 60})
    pdf, are_blocks = printed(record, engine, WORKSHEETS, style="")
    pages = texts(pdf)
    assert are_blocks == [True, *[False] * (len(pages) - 2), True]
    assert "Variant1" in pages[0] and "Variant2" in pages[1] and "Variant3" in pages[-1]
    assert "".join(pages).count("Line") == 60


@pytest.mark.parametrize("engine", ["weasyprint"], indirect=True)
def test_a_block_with_an_unknown_operator_is_not_moved(bank, engine, monkeypatch):
    monkeypatch.setattr(rendered_blocks, "_MOVABLE", rendered_blocks._MOVABLE - {"re"})
    assert printed(issued(bank(problem())), engine, WORKSHEETS)[1] == [False]


@pytest.mark.parametrize("in_blocks", [True, False])
@pytest.mark.parametrize("engine", ["weasyprint", SLOW_BROWSER], indirect=True)
def test_one_students_file_holds_no_picture_of_another(bank, engine, in_blocks):
    """Feedback sheets show handwriting as such pictures."""
    record = issued(bank(problem()), 2)
    for index, width in enumerate((30, 40)):
        Image.new("L", (width, 10)).save(picture := io.BytesIO(), "JPEG")
        text = f'<img src="data:image/jpeg;base64,{base64.b64encode(picture.getvalue()).decode()}">'
        record = with_question_changed(record, index, {"text": text})
    pdf, are_blocks = printed(record, engine, WORKSHEETS, in_blocks, bound=1)
    assert are_blocks == [in_blocks]
    with pikepdf.open(io.BytesIO(pdf)) as file:
        streams = [each for each in file.objects if isinstance(each, pikepdf.Stream)]
        assert [each.Width for each in streams if "/Width" in each] == [30]


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["browser"], indirect=True)
@pytest.mark.parametrize(
    ("changes", "style"),
    [
        ({"text": r"<tex>\text{天}</tex>"}, ""),
        ({"figures": (Figure(name="dipole", arguments=(1,), labels=("天",)),)}, ""),
        ({}, ".text { width: 250mm }"),
    ],
)
def test_a_browser_lays_out_whole_what_only_it_can_draw_or_would_shrink(bank, engine, changes, style):
    record = with_question_changed(issued(bank(problem())), 0, changes)
    assert printed(record, engine, WORKSHEETS, style=style)[1] == [False]


@given(
    st.lists(st.builds(Extent, st.integers(0, 100), st.booleans(), st.booleans()), min_size=1, max_size=25)
)
def test_pages_hold_every_row_once_and_part_tied_rows_only_when_they_must(rows):
    def height(indexes):
        return sum(rows[index].height for index in indexes)

    def is_tied(index):
        return rows[index - 1].tied_to_next or rows[index].tied_to_last

    pages = paginate(rows, 100)
    assert list(chain(*pages)) == list(range(len(rows)))
    assert all(page and height(page) <= 100 for page in pages)
    for page, following in pairwise(pages):
        assert height(page) + height(following) > 100
        first = last = following[0]
        while first and is_tied(first):
            first -= 1
        while last + 1 < len(rows) and is_tied(last + 1):
            last += 1
        assert first == following[0] or height(range(first, last + 1)) > 100
