"""Every stroke on a sheet is explained by a reading, or shown to the instructor."""

import shutil

import numpy as np
import pytest
from PIL import Image

from benchmarks.scanning import damage, joins, strokes
from benchmarks.scanning.paper import printed_page
from generator.record.answer_sheets import Cell
from generator.scanning import pictures
from generator.scanning.fields import area_of
from generator.scanning.locating import without_shadows
from generator.scanning.store import Page
from generator.scanning.stray_ink import find_leftovers
from generator.scanning.subtraction import subtract
from tests.support import write
from training.ways import strokes_of

NUMBERS = {"1a": "73.1", "1b": "146", "1c": "-5.85e-5", "1d": "73-j42"}
LETTERS = {"В": "10 14 19, 10 40 52 24, 24 56 58 19", "j": "43 45 48 29 07, 41 40"}


def right_answers(exam):
    return NUMBERS | {f"2{letter}": exam.right_letter(f"2{letter}") for letter in "abcdefgh"}


def paper_with_letters(exam, seed):
    paper = exam.paper(seed=seed)
    digit = paper.hand
    paper.hand = lambda sign: (
        strokes_of(LETTERS[sign], np.zeros((10, 10, 2))) if sign in LETTERS else digit(sign)
    )
    return paper


def scan(exam, picture):
    """The stored page, its routes by label, and the codes of the warnings."""
    report = exam.scan(exam.save("page.tif", picture))
    routes = {answer["label"]: answer["route"] for answer in report.answers}
    return exam.pile.pages[-1], routes, {warning.code for warning in report.warnings} - {"scan.missing"}


def write_at(paper, text, left, top):
    for index, sign in enumerate(text):
        paper.sign(sign, Cell(left + 5 * index, top, 5, 10))


def holds(region, paper, x, y):
    area = area_of(region, paper.sheet)
    return area.left < x < area.right and area.top < y < area.bottom


def test_a_mark_beside_the_digits_of_a_right_number_is_confirmed(exam):
    paper = paper_with_letters(exam, 1).fill({"1b": "146", "1c": "-585e-7", "1d": "73-j42"})
    paper.write("1a", "number", "73.1В")
    comma, point = paper.cells("1b", "number")[2], paper.cells("1c", "number")[2]
    paper.draw([np.add([(0.1, -2.6), (0.1, -1.6), (-0.5, -0.6)], (comma.left, comma.bottom))])
    paper.draw([np.add([(-0.15, -2.1), (0.15, -1.9), (0.1, -2.2)], (point.left, point.bottom))])
    first = paper.cells("1d", "re")[0]
    paper.draw([np.array([(first.left + 0.4, first.top + 6.5), (first.left + 2, first.top + 6.5)])])

    _, routes, _ = scan(exam, damage.skewed(paper.picture))

    assert [routes[label] for label in NUMBERS] == ["confirm"] * 4


def test_a_sign_without_a_cell_of_its_own_is_noticed(exam):
    paper = exam.paper(seed=2).fill({"1d": "416-j273"})
    kinds = "minus that touches", "comma that touches", "point on the line"
    for label, kind in zip(("1a", "1b", "1c"), kinds, strict=True):
        joins.write_with_sign(paper, paper.cells(label, "number"), "426", kind)
    readings = exam.read(paper.picture.reduce(2))
    assert [bool(readings[label].doubts) for label in NUMBERS] == [True, True, True, False]


def test_a_stroke_that_joins_a_digit_or_follows_a_number_is_confirmed(exam):
    paper = exam.paper(seed=3)
    paper.height = 7.5
    paper.fill(NUMBERS)
    after_decimals, after_whole = paper.cells("1a", "number")[4], paper.cells("1b", "number")[3]
    eight = paper.cells("1c", "number")[3]
    paper.draw([np.add([(4, 5), (4, 10.5)], after_decimals[:2]), np.add([(4, 2), (4, 9)], after_whole[:2])])
    paper.draw([np.add([(4, 3), (4.5, -0.6)], eight[:2])])
    page, routes, _ = scan(exam, paper.picture.reduce(2))
    assert [routes[label] for label in NUMBERS] == ["confirm", "confirm", "confirm", "accept"]
    assert "extra" in page.readings[2].doubts


def test_a_picture_that_lacks_a_strip_of_the_sheet_is_reported(exam):
    picture = exam.paper().fill(NUMBERS).picture.reduce(2)
    _, routes, warnings = scan(exam, picture.crop((0, 0, picture.width * 201 // 210, picture.height)))
    assert warnings == {"scan.cut-off"} and routes["1a"] == "accept"


def test_a_streak_is_no_digit_and_a_j_is_passed_over(exam):
    paper = paper_with_letters(exam, 2).fill({"1a": "73.1", "1d": "73"})
    paper.write("1b", "number", " 46.2")
    paper.write("1d", "im", "-j42")

    page, routes, warnings = scan(
        exam, damage.streaked(paper.picture, paper.cells("1b", "number")[0].left + 4)
    )

    texts = {reading.label: reading.text for reading in page.readings}
    assert (texts["1b"], texts["1d"], routes["1d"]) == ("46.2", "73-j42", "accept")
    assert not page.stray_ink and not warnings


def test_an_answer_in_a_margin_or_under_the_last_row_is_shown(exam):
    paper = exam.paper(seed=3).fill(right_answers(exam) | {"1a": "", "1c": "999"})
    beside, below = paper.cells("1a", "number")[0].top, paper.cells("2h", "options")[0].bottom + 8
    write_at(paper, "73", 1, beside)
    write_at(paper, "-585", 70, below)

    page, routes, _ = scan(exam, damage.photo(paper.picture, 3))

    assert {label for label, route in routes.items() if route != "accept"} == {"1a", "1c", "2h"}
    assert routes["1a"] == routes["1c"] == "confirm" and not page.is_name_changed
    assert holds(page.readings[0].box, paper, 4, beside + 5) and holds(
        page.readings[-1].box, paper, 83, below + 5
    )
    for x, y in ((4, beside + 5), (83, below + 5)):
        assert any(holds(region, paper, x, y) for region in page.stray_ink)


def test_a_struck_out_name_is_noticed_even_without_the_worksheets(exam):
    paper = exam.paper().fill(NUMBERS)
    paper.draw([np.array([(11.5, 37.8), (27, 37.4)])])
    shutil.rmtree(exam.folder / "students")

    page, routes, warnings = scan(exam, paper.picture.reduce(2))

    assert page.is_name_changed and warnings == {"scan.name-changed"}
    assert {routes[label] for label in NUMBERS} == {"accept"}


def test_what_a_template_of_ones_own_prints_is_not_ink(exam):
    own = """{% extends "base.html.j2" %}{% import "macros.html.j2" as m with context %}
    {% block style %}@page { margin: 0 !important; } div { position: absolute; left: 40mm; }{% endblock %}
    {% block body %}{% for item in items %}{{ m.start(item.variant.variant ~ "-1") }}
    <div style="top: 20mm; font-size: 30pt">Night school</div><div style="top: 50mm">Good luck!</div>
    </section>{% endfor %}{% endblock %}"""
    write(exam.root / "own/answer_sheet.html.j2", own)
    exam.build(templates=exam.root / "own")
    picture = exam.paper().fill(NUMBERS).picture.reduce(2)

    page, _, warnings = scan(exam, picture)
    assert page.is_compared and not page.stray_ink and not warnings

    exam.pdf.unlink()
    page, _, warnings = scan(exam, picture.rotate(180))
    assert not page.stray_ink and warnings == {"scan.not-compared", "scan.repeated"}


def test_dust_folds_a_staple_and_shadows_raise_no_work(exam):
    picture = exam.paper(seed=4).fill(right_answers(exam)).picture
    for handle in (damage.dusty, damage.folded, damage.stapled, damage.shadowed):
        picture = handle(picture, 4)
    page, routes, warnings = scan(exam, picture)
    assert set(routes.values()) == {"accept"} and not page.stray_ink and not warnings


@pytest.mark.parametrize("seed", [1, 2])
def test_a_stroke_anywhere_is_shown_unless_it_lies_within_a_digit(exam, seed):
    written = right_answers(exam)
    paper = exam.paper(seed=seed).fill(written)
    added = strokes.add_strokes(paper, np.random.default_rng(seed))
    page, routes, _ = scan(exam, paper.picture)
    assert "UNSEEN" not in [strokes.outcome(stroke, paper, written, page, routes) for stroke in added]
    assert "accept" in routes.values()


def test_no_part_of_the_sheet_is_left_out(exam):
    """A stroke in each of 154 squares that cover the paper, in each corner, and on each kind of print."""
    paper, rng = exam.paper(seed=5), np.random.default_rng(5)
    printed = paper.picture.copy()
    squares = [Cell(15 * column, 27 * row, 15, 27) for column in range(14) for row in range(11)]
    corners = [Cell(left, top, 7, 7) for left in (0, 203) for top in (0, 290)]
    on_print = [Cell(left, top, 6, 6) for left, top in ((17, 17), (12, 35), (60, 44), (70, 58), (11, 74))]
    added = [strokes.random_stroke(area, rng, longest=6) for area in squares + corners + on_print]
    paper.draw(added)
    darkness = without_shadows(paper.picture.resize((1680, 2376), Image.Resampling.BILINEAR))

    nothing = np.zeros(darkness.shape, bool)
    found = find_leftovers(darkness, subtract(darkness, printed), nothing, paper.sheet, palest=0)

    shown = [area.grown(0.3, 0.3) for area in found.stray + found.in_heading]
    assert sum(area.width * area.height for area in shown) < 0.1 * 210 * 297
    assert [
        stroke[0] for stroke in added if not any(strokes.holds(area, stroke).any() for area in shown)
    ] == []


@pytest.mark.parametrize("poor", ["faint", "cluttered"])
def test_a_poor_scan_is_reported_and_all_of_it_is_confirmed(exam, poor):
    paper = exam.paper().fill(right_answers(exam))
    if poor == "faint":
        picture = damage.copied_pencil(paper.picture, printed_page(exam.pdf, paper.sheet.pdf_page))
    else:
        picture = damage.showing_through(paper.picture, printed_page(exam.pdf, 1), 0.35)
    page, routes, warnings = scan(exam, picture)
    assert page.poor == poor and warnings == {f"scan.poor-{poor}"} and set(routes.values()) == {"confirm"}


def test_a_fax_is_read(exam):
    damage.fax(exam.paper().fill(NUMBERS).picture).save(exam.root / "fax.tif", dpi=damage.FAX_DPI)
    answers = exam.scan(exam.root / "fax.tif").answers
    assert {answer["label"]: answer["text"] for answer in answers if answer["text"]} == NUMBERS


@pytest.mark.parametrize(
    ("paper", "ink", "zero_is_white"), [(0, 65535, True), (4095, 0, False), (0, 4095, True)]
)
def test_a_deep_tiff_is_dark_ink_on_light_paper(tmp_path, paper, ink, zero_is_white):
    levels = np.full((4, 4), paper, np.uint16)
    levels[0, 0] = ink
    Image.fromarray(levels).save(tmp_path / "a.tif", tiffinfo={262: 0 if zero_is_white else 1})
    grey = pictures.load(*pictures.pages_in(tmp_path / "a.tif"))
    assert (grey.getpixel((0, 0)), grey.getpixel((3, 3))) == (0, 255)


def test_a_page_stored_by_an_earlier_release_has_nothing_amiss():
    page = Page.model_validate_json(
        """{"format":1,"id":"00112233445566ff","source":"a.png","batch":1,"position":1,"status":"read","variant":1,
        "leaf":1,"edition":"ABCDEFGH","named":true,"by_hand":false,"corners":[],"readings":[{"label":"1","kind":
        "options","text":"","alternatives":[],"doubts":[],"combs":[],"crop":"part-1.jpg","box":[0,0,1,1]}]}"""
    )
    assert not (page.stray_ink or page.poor or page.is_name_changed or page.readings[0].has_stray_ink_on_page)
    assert page.readings[0].is_blank
