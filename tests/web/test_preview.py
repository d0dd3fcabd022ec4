import http.client

import pytest
from playwright.sync_api import expect

from generator.web.preview import Preview, preview_app
from tests.review.office import serving
from tests.support import problem


@pytest.fixture
def server(bank):
    with serving(preview_app(Preview(str(bank(problem())), None, 3, None))) as running:
        yield running


def test_it_serves_only_the_preview_and_only_to_this_computer(server):
    def status(path, **headers):
        connection = http.client.HTTPConnection(server.host, server.port)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert server.host == "127.0.0.1"
    assert [status(path) for path in ("/", "/bank.yaml", "/../bank.yaml")] == [200, 404, 404]
    assert status("/", Host="other.invalid") == 403


def test_the_page_follows_each_save(server, bank, browser):
    page = browser.new_page()
    page.goto(server.url)
    expect(page.locator(".solution")).to_have_count(3)
    bank(problem("<b>"))
    expect(page.get_by_role("alert")).to_contain_text('"<b>" is not a formula')
    bank(problem(text="Mended {{ x }}"))
    expect(page.locator(".text").first).to_contain_text("Mended")
    page.close()


@pytest.mark.parametrize("width", [360, 1280])
def test_the_index_leads_to_a_problem_as_the_student_sees_it(bank, browser, width):
    problems = [
        problem(id=name, title=name.title(), solution=f"The secret of {name}.") for name in ("one", "two")
    ]
    page = browser.new_page(viewport={"width": width, "height": 700})
    with serving(preview_app(Preview(str(bank(*problems)), None, 1, None))) as server:
        page.goto(server.url)
        if width == 360:
            page.get_by_text("Problems", exact=True).click()
        page.get_by_role("link", name="Two").click()
        expect(page.locator(".solution")).to_have_count(1)
        expect(page.locator(".solution")).to_contain_text("The secret of two.")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        page.get_by_role("link", name="Student’s view").click()
        worksheet = page.frame_locator("iframe").locator("body")
        expect(worksheet).to_contain_text("Find it.")
        expect(worksheet).not_to_contain_text("secret")
        page.close()


def test_an_error_is_shown_in_the_language_that_was_asked_for(bank):
    page = preview_app(Preview(str(bank(problem("<b>"))), "uk", 1, None)).test_client().get("/").text
    assert "У банку задач є помилка" in page and "is not a formula" not in page and "&lt;b&gt;" in page
