"""The review in a real browser, by the keyboard alone."""

import pytest
from playwright.sync_api import expect

from tests.review.office import WRITING, press, serving


@pytest.mark.slow
def test_every_kind_of_decision_is_made_by_the_keyboard(office, tab):
    office.scan(
        "spare.jpg",
        2,
        {"1a": ("800", "scribble"), "1b": ("88", "faint"), "2": "A", "3": WRITING},
        named=False,
    )
    office.scan("first.jpg", 1, {"3": None})
    office.scan("second.jpg", 1, {"3": WRITING})
    with serving(office.app()) as server:
        tab.goto(server.url)
        tab.keyboard.type("Cy Fox")
        press(tab, "Enter")
        press(tab, "2")
        press(tab, "PageDown")
        tab.keyboard.type("3.388")
        press(tab, "Enter")
        tab.keyboard.press("F2")
        expect(tab.locator("dialog .highlight")).to_be_visible()
        tab.keyboard.press("Escape")
        tab.keyboard.press("ArrowUp")
        press(tab, "Enter")
        expect(tab.get_by_role("status")).to_contain_text("78")
        press(tab, "Control+z")
        tab.keyboard.press("ArrowDown")
        press(tab, "Enter")
        tab.keyboard.press("Tab")
        tab.keyboard.type("B")
        expect(tab.locator(".tile:not(.seen)")).to_have_count(0)
        press(tab, "Enter")
        press(tab, "Control+Enter")
        tab.keyboard.press("2")
        press(tab, "Enter")
        expect(tab.locator("h1")).to_have_text("Everything is reviewed")
    # 3.388 W follows from 77 mA at 44 V.
    assert office.gradebook() == {"Ann Lee": 7, "Cy Fox": 0 + 2 + 1 + 1}


def test_a_glance_accepts_only_the_handwriting_that_was_on_the_screen(office, tab):
    pages = [office.scan(f"{variant}.jpg", variant, {"2": "A"}) for variant in (1, 2, 3, 4)]
    (office.instructor / "scans" / pages[0].id / "crop.jpg").unlink()
    tab.set_viewport_size({"width": 360, "height": 640})
    with serving(office.app()) as server:
        tab.clock.install(time=0)
        tab.clock.pause_at(60)
        tab.goto(server.url)
        tab.clock.run_for(1000)
        tab.keyboard.press("Enter")
        assert set(office.verdicts()[1][2:]) == {"pending"}
        tab.clock.resume()
        expect(tab.locator(".tile.seen").first).to_be_visible()
        press(tab, "Enter")
    assert [row[2] for row in office.verdicts()][:2] == ["pending", "wrong"]
    assert [row[3] for row in office.verdicts()] == ["pending"] * 4


@pytest.mark.parametrize(("lang", "width"), [("uk", 360), ("en", 1280)])
@pytest.mark.slow
def test_every_screen_fits_the_window(office, tab, lang, width):
    page = office.scan("a-long-name-" * 9 + ".jpg", 1, {"1a": ("800", "scribble"), "3": WRITING})
    office.scan("spare.jpg", 2, {"2": "A"}, named=False)
    lost = office.scan("smudge.jpg", 3, status="unreadable", readings=())
    app = office.app(office.table("Di Park," + "x" * 300 + ",1,A,"), lang=lang)
    key = next(each.id for each in office.site.session.state().examined if each.script.pages)
    screens = [
        "pages",
        "confirm",
        "glance",
        "typed",
        "open",
        "marks",
        f"paper?key={key}",
        f"answer?key={key}",
    ]
    tab.set_viewport_size({"width": width, "height": 720})
    with serving(app) as server:
        for screen in [*screens, f"page?id={page.id}", f"page?id={lost.id}"]:
            assert tab.goto(server.url + screen).ok
            assert tab.evaluate("document.documentElement.scrollWidth") <= width, screen
