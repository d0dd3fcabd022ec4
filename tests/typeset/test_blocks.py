"""Sheets that are put together from blocks, against the same sheets laid out whole."""

from itertools import chain, pairwise
from unittest.mock import patch

import pypdfium2
import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator import build
from generator.typeset.pdf import blocks
from generator.typeset.pdf.blocks import Extent, paginate
from tests.support import problem, write

GIVEN = {"x": {"from": 101, "to": 999}, "u": {"from": 1.1, "to": 9.9, "step": 0.1, "unit": "V"}}
TEXT = "Plain {{ x }}, **bold {{ u }}**, *slanted {{ x }}*, ***both {{ u }}***, `{{ x }}`, it&#39;s 5 % and $a_{ {{ x }} }$."
COMPLEX = {"id": "z", "prompt": "Find $Z$ for {{ u }}.", "answer": "x + j * u", "type": "complex"}


@pytest.fixture(scope="module")
def folders(tmp_path_factory, weasyprint):
    """A style sheet of the user's own, even an empty one, has every sheet laid out whole."""
    folder = tmp_path_factory.mktemp("blocks")
    first = problem("x / u", GIVEN, TEXT, figure="dipole(x)", part={"choices": 4})
    first["ask"].append(COMPLEX)
    # The numbers of a list are painted apart from its text, so its digits cannot be exchanged.
    second = problem("x * u", GIVEN, "1. First {{ x }}\n2. Second {{ u }}", id="list")
    write(folder / "bank.yaml", [first, second])
    exam = write(folder / "exam.yaml", {"title": "Test 27", "banks": "bank.yaml"})
    write(folder / "own" / "custom.css", "")
    options = {"variants": 4, "seed": "s", "formats": ["pdf"]}
    with patch.object(blocks, "document", wraps=blocks.document) as document:
        build(exam, out=folder / "blocks", **options)
    laid_out = [shape for call in document.call_args_list for shape, _ in call.args[1]]
    assert sum("Find <x-stamp" in shape.html and "part" in shape.html for shape in laid_out) == 1
    build(exam, out=folder / "whole", templates=folder / "own", **options)
    return folder / "blocks", folder / "whole"


def characters(page):
    """Each with the left end of its place on the page, and its height there."""
    text = page.get_textpage()
    found = (
        (text.get_text_range(index, 1), text.get_charbox(index, loose=True))
        for index in range(text.count_chars())
    )
    return [(character, box[0], box[1]) for character, box in found if character.strip()]


@pytest.mark.parametrize("name", ["students/worksheets.pdf", "instructor/keys.pdf"])
def test_every_character_stands_where_the_engine_would_put_it(folders, name):
    composed, whole = (pypdfium2.PdfDocument(folder / name) for folder in folders)
    drift = 1 if "worksheets" in name else 15  # The heights of worked steps are rounded up.
    for own, expected in zip(map(characters, composed), map(characters, whole), strict=True):
        assert sorted(each[0] for each in own) == sorted(each[0] for each in expected)
        for character, x, y in expected:
            assert any(c == character and abs(left - x) < 0.3 and abs(up - y) < drift for c, left, up in own)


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
