import pytest
from playwright.sync_api import expect

expect.set_options(timeout=20_000)


@pytest.fixture
def visit(browser):
    faults, contexts = [], []

    def run(path, script=None, width=360, **options):
        contexts.append(
            browser.new_context(offline=True, viewport={"width": width, "height": 740}, **options)
        )
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "request",
            lambda request: request.url.startswith(("data:", path.as_uri())) or faults.append(request.url),
        )
        if script:
            page.add_init_script(script)
        page.goto(path.as_uri())
        return page

    yield run
    for context in contexts:
        context.close()
    assert faults == []
