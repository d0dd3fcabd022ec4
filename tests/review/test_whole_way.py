"""Build, write by hand, spoil the pictures, scan, review in a browser, and grade."""

import re
import shutil

import pytest
from PIL import ImageDraw
from playwright.sync_api import expect

from benchmarks.scanning import damage
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import PX_PER_MM, Paper
from generator import grade
from generator.base.progress import Progress
from generator.workflow.scan import job as scan
from tests.grading.exams import text_of
from tests.review.office import press, serving

WRITTEN = {
    "Ann Lee": {"1a": "200", "1b": "8.8", "2": "B", "3": ""},
    "Bob Ray": {"1a": "310", "1b": "13,64", "2": "A", "3": "ions"},
    "Cy Fox": {"1a": "1.99e2", "1b": "4,4", "2": "", "3": ""},
    "Di Park": {"1a": "-57.6", "1b": "8.79", "2": "B", "3": ""},
}
DAMAGE = (damage.skewed, damage.upside_down, damage.black_and_white, damage.photo)


def paper_of(office, index):
    sheet = office.issued.answer_sheets[index]
    return Paper(office.folder / "students" / "worksheets.pdf", sheet, writer(index), index)


def written_for(element):
    """What an instructor sees in the crop that the element shows."""
    name = next(name for name in WRITTEN if name in element.inner_text())
    return WRITTEN[name][element.locator(".label").inner_text()]


def review_everything(tab):
    for _ in range(20):
        screen = tab.locator("body").get_attribute("data-screen")
        if screen == "marks":
            return
        if screen == "confirm":
            tab.keyboard.press("Delete")
            tab.keyboard.type(written_for(tab.locator("#decision")))
        elif screen == "glance":
            for tile in tab.locator(".tile").all():
                tile.locator(".reading").fill(written_for(tile))
            expect(tab.locator(".tile").last).to_contain_class("seen")
        else:
            assert screen == "open" and written_for(tab.locator("#decision")) == "ions"
            tab.keyboard.press("1")
        press(tab, "Enter")


@pytest.mark.slow
def test_the_marks_from_paper_equal_those_from_typing(office, tab):
    typed_folder = shutil.copytree(office.folder, office.root / "typed")
    pile = office.root / "pile"
    pile.mkdir()
    for index, (answers, spoil) in enumerate(zip(WRITTEN.values(), DAMAGE, strict=True)):
        spoil(paper_of(office, index).fill(answers).picture, index).save(pile / f"{9 - index}.tif")
    scan.run(office.folder, [pile], Progress())
    before = [part for row in office.grade().results for part in row["parts"].values()]
    assert {part["credit"] for part in before if part["verdict"] != "pending"} == {1}

    with serving(office.app()) as server:
        tab.goto(server.url)
        review_everything(tab)
        expect(tab.locator("h1")).to_have_text("Everything is reviewed")
    scan.run(office.folder, [pile / "8.tif"], Progress())
    scanned = grade(office.folder, solutions=True).results

    rows = [[name, *(f'"{text or "-"}"' for text in answers.values())] for name, answers in WRITTEN.items()]
    (typed_folder / "instructor" / "regrade.yaml").write_text(
        "overrides: [{student: Bob Ray, part: 3, points: 2}]"
    )
    typed = grade(typed_folder, office.table("\n".join(map(",".join, rows))), feedback=False).results
    assert [(row["student"], row["parts"]) for row in scanned] == [
        (row["student"], row["parts"]) for row in typed
    ]
    assert [row["score"] for row in scanned] == [4, 0 + 2 + 0 + 2, 1.5, 3]
    sheet = office.instructor / "feedback" / "002-Bob-Ray.html"
    assert len(re.findall('class="crop" src="data:image/jpeg', sheet.read_text(encoding="utf-8"))) == 4
    assert "Read as: 310 · Wrong" in text_of(sheet)


def test_a_page_without_codes_is_placed_by_its_variant_and_corners(office, tab):
    paper = paper_of(office, 2).fill({"2": "B"})
    codes = paper.sheet.codes.values()
    for code in codes:
        box = [side * PX_PER_MM for side in (code.left - 1, code.top - 1, code.right + 1, code.bottom + 1)]
        ImageDraw.Draw(paper.picture).rectangle(box, fill=255)
    paper.picture.reduce(2).rotate(180).save(office.root / "torn.png", compress_level=1)
    scan.run(office.folder, [office.root / "torn.png"], Progress())
    with serving(office.app()) as server:
        tab.goto(server.url)
        tab.locator("select").select_option("3-1")
        picture = tab.locator("#corners img")
        box, (width, height) = picture.bounding_box(), paper.sheet.size
        for code in codes:
            x, y = 1 - (code.left + code.width / 2) / width, 1 - (code.top + code.height / 2) / height
            picture.click(position={"x": x * box["width"], "y": y * box["height"]})
        press(tab, "Enter")
        [row] = office.grade().results
        assert (row["student"]["name"], row["parts"]["2"]["verdict"]) == ("Cy Fox", "correct")
        press(tab, "Control+z")
        expect(tab.locator("h1")).to_have_text("Which sheet is this?")
