"""Moodle's texts print as they did in Moodle."""

import base64
import html
import io
import random

import pytest
from PIL import Image

from generator.base.language import bundled_language
from generator.base.markup import plain_text
from generator.base.messages import Place
from generator.base.yaml_writer import to_yaml
from generator.base.yamlfile import parse_yaml
from generator.importing.questions import SourceText, Unusable
from generator.importing.texts import Texts
from generator.importing.wildcards import Wildcards
from generator.problem.text import compile_text
from tests.importing.sources import answer, imported, question, quiz


def converted(source, text_format="html", role="statement"):
    """The rich text after a trip through YAML, and the codes of the notes."""
    texts = Texts(Wildcards([], []), bundled_language("en"), None, numbers_figures=False)
    markdown = texts.markdown(SourceText(source, text_format), role)
    data = parse_yaml(to_yaml({"text": markdown, "options": {"a": markdown}}), "bank").data
    assert data["text"] == data["options"]["a"]
    rich = compile_text({"": data["text"]}, Place("bank"), (), role == "option").outline("en")
    return rich.replace("\n", "").replace("\xa0", " "), [
        note.code.removeprefix("importing.") for note in texts.notes
    ]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "<p>One <b>two </b><i>three</i></p><p></p><p>four<br>five</p>",
            "<p>One <strong>two</strong> <em>three</em></p><p>four<br>five</p>",
        ),
        ("<b>a</b><b>b</b> <b>(c)</b>d", "ab (c)d"),
        ("m<sup>-2</sup> H<sub>2</sub>O U<sub>max</sub>", r"m⁻² H₂O U<tex>{}_{\text{max}}</tex>"),
        (r"If \(a &lt; <span>b</span>\), $$c$$\(d\)", "If <tex>a &lt; b</tex>, <tex>c d</tex>"),
        (r"<p>So</p><p>\[ {{a}} \]</p>", "<p>So</p><tex display>{ {a}}</tex>"),
        (r"\(5%\) of $5 or $7", r"<tex>5\%</tex> of $5 or $7"),
        (r"Take $x^2$ and $y$.", "Take <tex>x^2</tex> and <tex>y</tex>."),
        ("<math><mfrac><mi>a</mi><msqrt><mn>2</mn></msqrt></mfrac></math>", r"<tex>\frac{a}{\sqrt{2}}</tex>"),
        (
            "<ol><li>a</li><ul><li>b</li></ul><p></p><li>c</li></ol>",
            "<ol><li><p>a</p><ul><li>b</li></ul></li><li><p>c</p></li></ol>",
        ),
        ('<ol type="a"><li>x</li><li>y</li></ol>', "a) x<br>b) y"),
        ("<pre>if a:\n  b *= 2</pre>", "<code>if a:</code><br><code>  b *= 2</code>"),
        ("#include <stdio.h>", "#include &lt;stdio.h&gt;"),
        ('<a href="https://example.org/a">here</a>', "here (https://example.org/a)"),
        ("1945. It ended.", "1945. It ended."),
        ("10<sup>2<sup>3</sup></sup>", r"10<tex>{}^{\text{2}{}^{\text{3}}}</tex>"),
        (r"a<sup>\(x\)+1</sup>", r"a<tex>{}^{x \text{+1}}</tex>"),
        ('10<span style="vertical-align: super">3</span> m', "10³ m"),
        ('<span style="text-decoration: overline">A</span>B', r"<tex>\overline{\text{A}}</tex>B"),
        ("<pre>10<sup>3</sup>\nV</pre>", "10³<br>V"),
        ("<pre>a<div>b</div></pre>", "<code>a</code><br><code>b</code>"),
        ("<table>above<tr><td>a</td></tr></table>", "<p>above</p><p>a</p>"),
        ("<article>1</article><article>2</article>", "<p>1</p><p>2</p>"),
        ("a</body></html> b<span hidden>key</span>", "a b"),
        ('<ol type="I" start="4"><li>x</li><li>y</li></ol>', "IV) x<br>V) y"),
        ('<ol><li>x</li><li value="5">y</li><li>z</li></ol>', "1. x<br>5. y<br>6. z"),
        ('<ol><li value="3">x</li><li>y</li></ol>', '<ol start="3"><li>x</li><li>y</li></ol>'),
        ('<ol type="a"><li value="2">x</li><li type="I">y</li></ol>', "b) x<br>III) y"),
        ("<ol reversed><li>x</li><li hidden>key</li><li>y</li></ol>", "2. x<br>1. y"),
        ("<ol><li>x</li></ol><ol><li>y</li></ol>", "<ol><li>x</li></ol><p>1. y</p>"),
        ('<ol type="i" start="3"><li><p>x</p><p>y</p></li></ol>', "<p>iii) x</p><p>y</p>"),
        ('<ol type="a" start="3"><li>x</li></ol>', "c) x"),
        ('<math><menclose notation="top"><mi>A</mi></menclose></math>', r"<tex>\overline{A}</tex>"),
        ("<math>x<mo>+</mo>1</math>", "<tex>x+1</tex>"),
        (
            "<math><mmultiscripts><mi>U</mi><mprescripts/><mn>92</mn><mn>235</mn></mmultiscripts></math>",
            "<tex>{}_{92}^{235}{U}</tex>",
        ),
        (
            '<math><mfrac linethickness="0"><mi>n</mi><mi>k</mi></mfrac></math>',
            r"<tex>\begin{matrix}n \\ k\end{matrix}</tex>",
        ),
    ],
)
def test_html(source, expected):
    assert converted(source) == (expected, [])


def test_letters_that_a_font_showed_as_signs_are_reported():
    assert converted('5 <span style="font-family: Symbol">W</span>') == ("5 W", ["symbol-font"])


def test_a_table_keeps_its_columns():
    rich, _ = converted('<table><tr><td rowspan="2">a</td><td>b|c</td></tr><tr><td>d</td></tr></table>')
    assert "<th>a</th><th>b|c</th>" in rich and "<td></td><td>d</td>" in rich


@pytest.mark.parametrize(
    ("source", "text_format", "expected"),
    [
        ("a\nb <b>c</b>", "moodle_auto_format", "a<br>b <strong>c</strong>"),
        ("a\n<b>c</b>", "plain_text", "a<br>&lt;b&gt;c&lt;/b&gt;"),
        (r"*a* \(b_1 * c_2\)", "markdown", "<em>a</em> <tex>b_1 * c_2</tex>"),
    ],
)
def test_other_formats(source, text_format, expected):
    assert converted(source, text_format)[0] == expected


@pytest.mark.parametrize("role", ["statement", "option"])
def test_plain_text_stays_as_it_is(role):
    pieces = [
        *"*_`#>-+=|~!&<{}%[]():'\"?, ",
        "  ",
        "a",
        "й",
        "1",
        "2.",
        "\\",
        "&amp;",
        "{{",
        "{%",
        "___",
        "$ ",
    ]
    pieces += [":\xa0", "-\xa0"]
    choose = random.Random(1)
    for _ in range(150):
        source = "".join(choose.choices(pieces, k=choose.randint(1, 9)))
        if "\\(" not in source and "\\[" not in source:
            rich, _ = converted(html.escape(source), role=role)
            assert plain_text(rich) == " ".join(source.split()), source


@pytest.mark.parametrize(
    ("source", "expected", "code"),
    [
        ("<u>a</u>", "<strong>a</strong>", "underlined"),
        ("a<script>alert(1)</script>", "a", "unprintable"),
        ("&#xF061;", "□", "private-character"),
        (r"\(x^\)", "x^", "maths-as-text"),
        ("{mlang de}Haus{mlang}{mlang en}house{mlang}", "house", "one-language"),
        ('<img src="https://example.org/a.png">', "[missing picture]", "picture-lost"),
    ],
)
def test_what_is_lost_is_reported(source, expected, code):
    assert converted(source) == (expected, [code])


@pytest.mark.parametrize(
    ("source", "cause"),
    [("<div>" * 300 + "a", "100 deep"), ("a" * 200_001, "200000 char")],
    ids=["deep", "long"],
)
def test_limits(source, cause):
    with pytest.raises(Unusable, match=cause):
        converted(source)


def picture(colour, kind):
    content = io.BytesIO()
    Image.new("RGB", (3, 2), colour).save(content, kind)
    return base64.b64encode(content.getvalue()).decode()


def test_pictures_become_figures(tmp_path):
    attached = f'<file name="../рис 1.gif" path="/" encoding="base64">{picture("red", "GIF")}</file>'
    options = [answer(f'<img src="data:image/png;base64,{picture("blue", "PNG")}">'), answer("None", 0)]
    statement = 'Which is like <img src="@@PLUGINFILE@@/../%D1%80%D0%B8%D1%81%201.gif">?'
    (tmp_path / "bank-pictures").mkdir()
    result = imported(tmp_path, quiz(question("multichoice", statement, *options, files=attached)))
    [asked] = result.questions()
    assert [figure.caption for figure in asked.figures] == ["Fig. 1", "Fig. 2"]
    assert "(Fig. 1)" in asked.text and asked.parts[0].options[0].text == "Fig. 2"
    assert list((tmp_path / "bank-pictures").iterdir()) == []
    colours = {
        path.name: Image.open(path).getpixel((0, 0)) for path in (tmp_path / "bank-pictures-2").iterdir()
    }
    assert colours == {"q.png": (255, 0, 0), "q-2.png": (0, 0, 255)}
