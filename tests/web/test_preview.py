import http.client
import threading

import pytest
from playwright.sync_api import expect

from generator.web.preview import Preview
from generator.web.server import LocalServer
from tests.support import problem


@pytest.fixture
def server(bank):
    with LocalServer(Preview(str(bank(problem())), None, 3, None), 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield running
        running.shutdown()


def test_it_serves_only_the_preview_and_only_to_this_computer(server):
    def status(path, **headers):
        connection = http.client.HTTPConnection(*server.server_address)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert server.server_address[0] == "127.0.0.1"
    assert [status(path) for path in ("/", "/bank.yaml", "/../bank.yaml")] == [200, 404, 404]
    assert status("/", Host="other.invalid") == 403


def test_the_page_follows_each_save(server, bank, browser):
    page = browser.new_page()
    page.goto(server.url)
    expect(page.locator(".solution")).to_have_count(3)
    bank(problem("<b>"))
    expect(page.get_by_role("alert")).to_contain_text('"<b>" is not a formula', timeout=30_000)
    bank(problem(text="Mended {{ x }}"))
    expect(page.locator(".text").first).to_contain_text("Mended", timeout=30_000)
