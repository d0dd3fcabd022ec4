"""Maths prints as TeX would in a page, the PDF and Word, or its author is told where it does not."""

import re
import unicodedata
from pathlib import Path

import pytest
from lxml import etree

import generator
from generator.base.messages import QuizError
from generator.exports.word import equations
from generator.exports.word.markup import xml_file
from generator.problem.text import formulas
from generator.subjects.registry import load_language
from generator.typeset.maths.layout import typeset
from generator.typeset.maths.mathml import doubts_about, to_mathml
from generator.typeset.pdf.placeholders import PlaceholderMedia
from generator.typeset.web_page import self_contained
from tests.support import issued, problem
from tests.word.reading import find

CONSTRUCTS = (Path(__file__).parent / "constructs.txt").read_text(encoding="utf-8").splitlines()
RULED = r"\begin{array}{cc|c} 1 & 2 & 3 \\ \hline 4 & 5 & 6 \end{array}"


def in_word(tex):
    return etree.fromstring(xml_file("w:body", *equations.inline(tex)))


def printed(tex):
    """The visible characters in a page, in the PDF and in Word."""
    texts = (
        etree.fromstring(to_mathml(tex, True)).itertext(),
        (glyph.character for glyph in typeset(tex, True).glyphs),
        (each.text for each in find(in_word(tex), ".//m:t[not(ancestor::m:phant)]")),
    )
    return [re.sub(r"[\s\u200b]", "", "".join(text)) for text in texts]


def glyphs(tex):
    return {glyph.character: glyph for glyph in typeset(tex, True).glyphs}


def test_no_construct_leaves_markup_or_loses_a_letter():
    for tex in CONSTRUCTS:
        page, pdf, word = (unicodedata.normalize("NFKD", text) for text in printed(tex))
        assert not re.search(r"[\\@$\U000f0000-\U000fffff]|[0-9](em|mu)", page + pdf + word), tex
        if "phantom" not in tex:
            letters = [sorted(re.findall(r"[0-9a-zA-Zα-ωа-яіїєґ]", text)) for text in (page, pdf, word)]
            assert letters[0] == letters[1] == letters[2], tex


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"p \not= q", "p≠q"),
        (r"p \not\equiv q \not< r \not\in s", "p≢q≮r∉s"),
        (r"\begin{array}{r@{\quad}l} p & q \\[2mm] r & s \end{array}", "pqrs"),
        (r"\begin{array}{r@{=}l} p & q \\ r & s \end{array}", "p=qr=s"),
        (r"\begin{array}{*{2}{|c}|} p & q \end{array}", "pq"),
        (r"\begin{alignedat}{2} p &= q \end{alignedat}", "p=q"),
        (r"\begin{matrix} {c} & q \end{matrix}", "cq"),
        (r"\text{5\% \textrm{від} $q$, k\Omega}", "5%відq,kΩ"),
        (r"\mathbb{RZ} \mathbf{v2}", "ℝℤ𝐯𝟐"),
        (r"p \hspace*{2cm} q \label{first} \tag{7}", "pq(7)"),
        (r"p \sim q", "p∼q"),
    ],
)
def test_every_format_prints_these_characters(tex, expected):
    assert printed(tex) == [expected] * 3
    assert doubts_about(tex) == []


def test_the_columns_of_cases_are_an_em_apart():
    at = glyphs(r"\begin{cases} 7 & 8 \\ 11 & 9 \end{cases}")
    digit = typeset("7").width
    assert at["8"].x == at["9"].x == pytest.approx(at["7"].x + 2 * digit + 1, abs=0.02)


def test_the_rules_of_an_array_stand_between_their_cells():
    at, (upright, level) = glyphs(RULED), typeset(RULED, True).rules
    assert (
        at["2"].x + 0.5 < upright.x < at["3"].x
        and upright.y < at["6"].y < at["3"].y < upright.y + upright.height
    )
    assert at["4"].y + 0.7 < level.y < at["1"].y and level.x < at["1"].x < at["3"].x < level.x + level.width
    word = in_word(RULED)
    pieces = find(word, ".//m:d[m:dPr/m:sepChr/@m:val='|']/m:e")
    assert ["".join(piece.itertext()) for piece in pieces] == ["1245", "36"]
    assert ["".join(box.itertext()) for box in find(word, ".//m:borderBox")] == ["1", "2", "3"]


def test_a_browser_spaces_aligns_and_rules_an_array(browser):
    markup = to_mathml(r"\begin{array}{r@{\qquad}l|l} 1 & 2 & 3 \\ 444 & 555 & 6 \end{array}")
    page = browser.new_page()
    page.set_content(self_contained(f'<body style="font-size:20px">{markup}</body>'.encode(), {}).decode())
    one, two, _, four, five, _ = (each.bounding_box() for each in page.locator("mn").all())
    assert one["x"] + one["width"] == pytest.approx(four["x"] + four["width"], abs=1)
    assert two["x"] == five["x"] == pytest.approx(four["x"] + four["width"] + 40, abs=1)
    borders = page.locator("mtd").evaluate_all(
        "cells => cells.map(cell => getComputedStyle(cell).borderRightStyle)"
    )
    assert borders == ["none", "solid", "none"] * 2


def test_a_cancelled_factor_is_struck_out():
    [up], [down] = (typeset(rf"\{name}{{xy}}").rules for name in ("cancel", "bcancel"))
    assert up.y < 0 < up.y + up.rise and down.y + down.rise < 0 < down.y and up.width > typeset("xy").width


def test_limits_stand_under_a_sum_in_display_style_only():
    assert "<munder>" in to_mathml(r"\sum_k a", True) and "<munder>" in to_mathml(r"\int\limits_C a")
    for tex, display in ((r"\sum_k a", False), (r"\frac{\sum_k a}{2}", True), (r"\sum\nolimits_k a", True)):
        assert "<msub>" in to_mathml(tex, display)


@pytest.mark.parametrize(
    ("tex", "words", "formats"),
    [
        (r"\begin{system} x & y \end{system}", '"system" is not a known environment', ["html"]),
        (r"\begin{array}{p{2cm}} x \end{array}", '"p" is not supported', ["html"]),
        (r"\begin{array}{cc} \multicolumn{2}{c}{x} \end{array}", r"\multicolumn", ["html"]),
        (r"x & y", '"&" means nothing', ["html"]),
        (r"\text{a \foo}", r"\foo inside \text", ["html"]),
        (r"\mathfoo{x}", r"\mathfoo", ["html"]),
        (RULED, "in Word", ["docx"]),
        (RULED, None, ["html"]),
    ],
)
def test_what_cannot_be_printed_truly_builds_with_a_warning_at_its_place(bank, tmp_path, tex, words, formats):
    source = bank(problem(given={"x": 2}, text=f"{{{{ x }}}} ${tex}$"))
    warnings = generator.build(source, out=tmp_path / "out", variants=1, formats=formats).warnings
    assert len(warnings) == bool(words)
    assert all(re.search(r'bank\.yaml:5: problem "p"', each) and words in each for each in warnings)


def test_a_letter_that_the_pdf_lacks_is_refused_at_its_place(bank, tmp_path, weasyprint):
    source = bank(problem(given={"x": 2}, text="{{ x }} $y_{漢}$"))
    with pytest.raises(QuizError, match=r'bank\.yaml:5: problem "p".*has no "漢"'):
        generator.build(source, out=tmp_path / "out", variants=1, formats=["pdf"])


def test_a_step_that_is_too_wide_is_named_by_its_line(bank, tmp_path, weasyprint):
    wide = "sqrt(" + " + ".join(f"{1000 + n}.5 * x" for n in range(24)) + ")"
    source = bank(problem("2 * w", {"x": 2}, steps={"w": wide}))
    line = source.read_text(encoding="utf-8").split("  w: ")[0].count("\n") + 1
    warnings = generator.build(source, out=tmp_path / "out", variants=1, formats=["pdf"]).warnings
    assert warnings and all(f'bank.yaml:{line}: problem "p"' in each and "wider" in each for each in warnings)


def test_a_long_sum_takes_several_lines_of_the_pdf():
    media = PlaceholderMedia(load_language("en"), {})
    media.chain(["y", " + ".join(["1234.5 x"] * 30)])
    assert len(media.stamps) > 2 and all(stamp.room.width <= 40 for stamp in media.stamps)
    assert media.warnings == []


def test_a_fraction_keeps_clear_of_the_next_line_of_the_pdf():
    media, fraction = PlaceholderMedia(load_language("en"), {}), r"\displaystyle \frac{a}{k}"
    media.maths(fraction)
    media.maths("y_1")
    assert media.stamps[0].room.depth > typeset(fraction).depth + 0.15
    assert media.stamps[1].room.depth == typeset("y_1").depth


@pytest.mark.parametrize(
    ("tex", "values", "expected"),
    [
        ("Ax^2 + Bx + K", (1, -1, 0), "x2−x"),
        ("Ax^2 + Bx + K", (-1, 1, -1), "−x2+x−1"),
        ("Ax^2 + Bx + K", (0, 2.5, 1), "2.5x+1"),
        ("Ax^2 + Bx + K", (0, -3, 0), "−3x"),
        ("y = Ax^2 + Bx + K.", (0, 0, 0), "y=0."),
        ("-Ax - By - K < 0", (-2, -1, 4), "2x+y−4<0"),
        (r"A \cdot (x + 1) + B\left(x - 1\right) + K/x", (-1, 0, 1), "−(x+1)+1/x"),
        (r"e^{ At } \sin(Bt + K)", (-1, 1, 0), "e−tsin(t)"),
        ("|x + A| + B|x - 2| + K", (0, 0, 7), "|x|+7"),
        (r"\begin{cases} Ax + By = 1 \\ Kx = 2 \end{cases}", (0, 1, -1), "{y=1−x=2"),
        (r"x + A\,\text{m}, \text{ if } Bx + K > 0", (1, 0, 3), "x+1m,if3>0"),
        ("A^2 + 2B + K", (-1, 1, -10), "(−1)2+2·1−10"),
    ],
)
def test_terms_are_written_as_a_person_would(bank, tex, values, expected):
    text = re.sub("[ABK]", lambda name: f"{{{{ {name[0]} | term }}}}", tex)
    source = bank(problem("1 + A^2", dict(zip("ABK", values, strict=True)), f"${text}$"))
    [written] = formulas(issued(source).variants[0].questions[0].text)
    assert printed(written)[0] == expected


def test_a_term_outside_maths_is_refused(bank):
    with pytest.raises(QuizError, match=r"bank\.yaml:\d+.*only in maths"):
        issued(bank(problem(text="{{ x | term }}t")))
