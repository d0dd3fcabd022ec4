"""An author's pictures: values in their labels, files as editors save them, and the limits."""

import base64
import io
import re
import struct
import zlib

import numpy as np
import pytest
from PIL import Image, ImageFilter
from pypdf import PdfReader

from generator import QuizError, build
from generator.bank.exam import load_exam
from generator.bank.text_warnings import text_doubts
from generator.typeset.pictures import natural_size, picture_bitmap, picture_of, words_in
from tests.support import issued, problem, write

OHMS = {"R": {"from": 100, "to": 990, "step": 10, "unit": "ohm"}}
INKSCAPE = """<text x="20" y="50" style="font-size:28px;font-family:sans-serif"><tspan>R<tspan
style="baseline-shift:sub;font-size:65%">1</tspan> = 470 ohm, 10<tspan style="baseline-shift:super;font-size:65%">3</tspan>
</tspan></text>"""
DRAW_IO = """<rect x="1" y="1" width="358" height="78" style="fill: light-dark(#fff, var(--dark, #121212)); stroke: #000"/>
<switch><foreignObject width="100%" height="100%" requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility">
<div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; align-items: unsafe center; justify-content: unsafe center;
width: 358px; height: 1px; padding-top: 40px; margin-left: 1px"><div style="font-size: 0; text-align: center"><div
style="display: inline-block; font-size: 24px; font-family: sans-serif;
line-height: 1.2">Load on the line</div></div></div>
</foreignObject><text x="180" y="44">Load on...</text></switch>"""
IMPORTING = """<style>@import url(https://example.invalid/font.css);
.wire { fill: none; stroke: #000; stroke-width: 6 }</style>
<path class="wire" d="M10 20 L180 60 L350 20"/>"""


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="360" height="80">{body}</svg>'


@pytest.fixture
def pictured(tmp_path, bank):
    """A bank whose one problem shows this file, and prints its resistance nowhere else."""

    def saved(content, name="circuit.svg"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return bank(problem("2 * R", OHMS, "See the circuit.", figure=name))

    return saved


def pictures(exam):
    return [picture_of(variant.questions[0].figures[0], exam.images) for variant in exam.variants]


def test_labels_get_each_variants_values_even_if_an_editor_cut_them_up(pictured):
    labels = '<text y="20">R = {{ R }}</text><text y="50"><tspan>{{ R </tspan><tspan>| number }} &lt;</tspan></text>'
    exam = issued(pictured(svg(labels)), 3, "uk")
    values = [variant.questions[0].given["R"] for variant in exam.variants]
    assert [words_in(picture) for picture in pictures(exam)] == [
        [f"R = {R:g} Ом", f"{R:g} <"] for R in values
    ]
    assert len(set(values)) == 3 and len(exam.images) == 1


def test_the_values_reach_every_format(pictured, tmp_path, weasyprint):
    formats = ["pdf", "html", "moodle"]
    source = pictured(svg(INKSCAPE.replace("470 ohm", "{{ R }}")))
    out = build(source, seed="s", formats=formats, out=tmp_path / "out").folder
    value = f"{issued(source).variants[0].questions[0].given['R']:g}"
    page = PdfReader(out / "students" / "worksheets.pdf").pages[0]
    assert re.search(rf"R1 = {value}\sΩ, 10\^3", page.extract_text())
    assert page.images[0].image.size == (1125, 250)  # 300 dots to the inch, for 96 pixels.
    for name, pattern in (
        ("students/worksheets.html", "svg.xml;base64,"),
        ("instructor/moodle.xml", r'\.svg"[^>]*base64">'),
    ):
        encoded = re.search(pattern + r"([\w+/=]+)", (out / name).read_text(encoding="utf-8"))[1]
        assert f"= {value}\xa0Ω" in base64.b64decode(encoded).decode()


def test_a_picture_grows_for_a_value_that_would_be_cut_off(pictured):
    (picture,) = pictures(issued(pictured(svg('<text x="340" y="40" font-size="20">{{ R }}</text>'))))
    assert natural_size(picture)[0] > 340 + 3 * 10


def ink(png):
    return Image.open(io.BytesIO(png)).convert("L").resize((360, 80)).point(lambda grey: 255 * (grey < 150))


@pytest.mark.parametrize("body", [INKSCAPE, DRAW_IO, IMPORTING], ids=["Inkscape", "draw.io", "import"])
def test_an_svg_file_prints_as_a_browser_shows_it(pictured, browser, body):
    body = body.replace("sans-serif", "DejaVu Sans, Arial")
    (picture,) = pictures(issued(pictured(svg(body))))
    page = browser.new_page()
    encoded = base64.b64encode(svg(body).encode()).decode()
    page.set_content(f'<body style="margin: 0"><img src="data:image/svg+xml;base64,{encoded}">')
    shown, printed = ink(page.locator("img").screenshot()), ink(picture_bitmap(picture, 192).data)
    page.close()
    for one, other in ((shown, printed), (printed, shown)):
        near_other = np.asarray(other.filter(ImageFilter.MaxFilter(5))) > 0
        assert near_other[np.asarray(one) > 0].mean() > 0.98


def test_an_imported_style_is_named(pictured):
    exam = load_exam(pictured(svg(IMPORTING)))
    (doubt,) = text_doubts((), exam.problems)
    assert "@import" in str(doubt) and "example.invalid" in str(doubt)


def png_header(width, height):
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0),
        b"IDAT" + zlib.compress(b"\0"),
        b"IEND",
    )
    framed = (
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


HUGE = base64.b64encode(png_header(13_000, 13_000)).decode()
COPIES = '<g id="c0"/>' + "".join(
    f'<g id="c{n + 1}">' + f'<use href="#c{n}"/>' * 10 + "</g>" for n in range(9)
)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (png_header(13_000, 13_000), "limit of 50 megapixels"),
        (png_header(40_000, 40_000), "limit of 50 megapixels"),
        (svg(f'<image href="data:image/png;base64,{HUGE}"/>'), "limit of 50 megapixels"),
        (svg(COPIES), "limit of 100000 elements"),
        (png_header(50, 50)[:42], "damaged"),
        (svg("<text>{{ Q }}</text>"), 'unknown name "Q"'),
        (svg("<text>{{ 2 * R }}</text>"), "only the name of a value"),
        (svg("<script>1</script>"), "has a script"),
        (svg('<image href="other.png"/>'), "link to another file"),
        (
            svg('<foreignObject><video xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>'),
            "<video>.*as PNG",
        ),
    ],
    ids=lambda each: each if len(each) < 30 else "",
)
def test_a_picture_that_cannot_be_printed_is_refused_with_its_true_cause(pictured, content, words):
    with pytest.raises(QuizError, match=rf"bank.yaml:\d+: .*{words}"):
        load_exam(pictured(content))


def test_a_picture_outside_the_banks_folder_is_refused(tmp_path):
    write(tmp_path / "circuit.svg", svg(""))
    with pytest.raises(QuizError, match="outside the bank's folder"):
        load_exam(write(tmp_path / "inner" / "bank.yaml", [problem(figure="../circuit.svg")]))
