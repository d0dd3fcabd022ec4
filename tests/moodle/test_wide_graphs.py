import base64

from generator.exports.moodle.media import MoodleMedia
from generator.record import Figure
from generator.subjects.registry import load_language


def test_on_a_phone_a_wide_graph_keeps_its_size_and_a_panel_of_options_fits(browser):
    media = MoodleMedia(load_language("en"), {})
    figures = [
        Figure(name="resistance_curve"),
        Figure(name="pattern_panel", arguments=(0.25, 0.5, 0.75, 1.0)),
    ]
    html = "".join(f"<div>{media.figure(figure)}</div>" for figure in figures)
    for name, content in media.take_files().items():
        address = f"data:image/svg+xml;base64,{base64.b64encode(content).decode()}"
        html = html.replace(f"@@PLUGINFILE@@/{name}", address)
    with browser.new_page(viewport={"width": 360, "height": 740}) as page:
        page.set_content(html)
        graph, panel = (image.bounding_box()["width"] for image in page.locator("img").all())
        assert graph > 550 and panel <= 360
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
