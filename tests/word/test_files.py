"""What the worksheets and the keys hold."""

import io
import re

import pytest
from docx.oxml.ns import qn
from PIL import Image

import generator
from generator.base.messages import QuizError
from generator.record import Student
from generator.record.answer_sheets import AnswerSheet
from generator.record.storage import read_issued
from tests.canvas.cases import AWKWARD, exam, free_answers, parts
from tests.support import ROOT, issued, problem, write
from tests.word.reading import File, Files, find, text_of


@pytest.fixture(scope="module")
def midterm():
    return Files(issued("midterm", 3, "uk"))


def heights(file):
    """Of the rows that leave room to write, in whole millimetres."""
    return [round(int(twips) / 1440 * 25.4) for twips in find(file.body, ".//w:trHeight/@w:val")]


def test_each_variant_is_a_section_with_its_own_footer_on_a_new_sheet(midterm):
    assert midterm.worksheets.footers() == ["Варіант 1", "Варіант 2", "Варіант 3"]
    assert midterm.keys.footers() == ["Відповіді", *(f"Варіант {n} · Розв’язання" for n in (1, 2, 3))]
    sections = find(
        midterm.worksheets.body, ".//w:sectPr[w:type/@w:val = 'oddPage'][w:pgNumType/@w:start = 1]"
    )
    assert len(sections) == 3


def test_every_part_has_a_box_and_every_variant_the_tables(midterm):
    sheets = midterm.worksheets
    boxes = sheets.styled("AnswerBox") + sheets.styled("LetterBox")
    assert len(boxes) == sum(len(variant.parts) for variant in midterm.record.variants)
    assert "Ом\n" in map(text_of, boxes)
    first_entry = str(midterm.record.formula_sheet.tables[0].values[0][0]).replace(".", ",")
    for section in range(3):
        assert {"Довідкові формули й таблиці", first_entry} <= set(sheets.lines(section))


def test_each_key_is_in_its_variants_section_and_not_on_the_worksheet(midterm):
    for variant in midterm.record.variants:
        answers = [line for line in midterm.keys.lines(variant.variant) if line.startswith("Відповідь")]
        for part, line in zip(variant.parts, answers, strict=True):
            for key in [abs(box.printed) for box in part.boxes] or [part.answer]:
                assert str(key).replace(".", ",") in line
    assert "допустимо " not in text_of(midterm.worksheets.body)


def test_figures_are_described_pictures(midterm):
    sheets = midterm.worksheets
    figures = [each for variant in midterm.record.variants for q in variant.questions for each in q.figures]
    drawings = find(sheets.body, ".//wp:inline")
    assert len(drawings) == len(figures) == len(set(find(sheets.body, ".//wp:docPr[@descr != '']/@id")))
    for drawing in drawings:
        content = sheets.document.part.related_parts[find(drawing, "string(.//a:blip/@r:embed)")].blob
        inches = int(drawing.find(qn("wp:extent")).get("cx")) / 914400
        assert Image.open(io.BytesIO(content)).width / inches == pytest.approx(300, abs=2)


def test_every_paragraph_has_a_style_that_exists_and_every_row_fills_its_table(midterm):
    for file in (midterm.worksheets, midterm.keys):
        used = set(find(file.body, ".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val"))
        assert used <= {style.style_id for style in file.document.styles}
        assert not find(file.body, ".//w:p[not(w:pPr/w:pStyle)] | .//w:tc[not(*[last()][self::w:p])]")
        for row in find(file.body, ".//w:tr"):
            columns = find(row, "count(w:tc[not(w:tcPr/w:gridSpan)]) + sum(w:tc/w:tcPr/w:gridSpan/@w:val)")
            assert columns == find(row, "count(../w:tblGrid/w:gridCol)")
        assert find(file.document.styles.element, ".//w:lang/@w:val") == ["uk-UA"]


def test_a_key_gives_the_whole_question_then_the_solution_then_the_answer(tmp_path):
    choice = {"options": {"a": "Up", "b": "Down"}, "answer": "b", "shuffle": False}
    number = {
        "answer": "x^2",
        "unit": "m",
        "mistakes": [{"answer": "2*x", "credit": "50%", "feedback": "Square."}],
    }
    lines = Files(exam(tmp_path, [parts(number, choice, solution="Think.")])).keys.lines(1)
    assert [line for line in lines if "$" not in line] == [
        "Variant 1 · Solutions",
        "Given 3.",
        "1a Find 1.",
        "1b Find 2.",
        "A Up B Down",
        "Solution",
        "Think.",
        "Answer 1a: 9 m (accepted 8.820 … 9.180) [1]",
        "50 % of the points for 6. Square.",
        "Answer 1b: B — Down [1]",
    ]
    assert re.search(r"Think\..*=3\^\(2\)=9.*Answer 1a", " ".join(lines))


def test_free_answers_get_room_and_their_keys_a_rubric(tmp_path):
    files = Files(exam(tmp_path, [free_answers()], space="4 cm", time_limit="45 min"))
    sheet, key = (" ".join(lines) for lines in (files.worksheets.lines(), files.keys.lines(1)))
    assert len(find(files.worksheets.body, ".//w:tblStyle[@w:val = 'WritingSpace']")) == 4
    assert heights(files.worksheets)[-2:] == [60, 40]
    assert "45 min" in sheet and "Write a formula in terms of $k" in sheet
    assert re.search(r"50 % of the points for \$.*cos.* 25 % of the points for node\.", key)
    assert not re.search("sin|Ohm|model answer|The idea", sheet)
    assert re.search("Answer 1a: .*sin.* Answer 1c: Ohm's law.* Answer 1d: A model answer. .* The idea", key)


def test_a_whole_number_is_printed_in_full(tmp_path):
    files = Files(exam(tmp_path, [parts({"answer": "x^40", "type": "integer"})]))
    assert f"Answer: {3**40} [1]" in files.keys.lines(1)


def test_an_authors_text_keeps_its_shape(tmp_path):
    text = (
        "{{ x }} **bold** [link](https://example.org/?a=1&b=2) " + AWKWARD
        + "\n\n3. third\n   - inner\n\n| U | I |\n|---|--:|\n| $x^2$ | 12 |"
    )  # fmt: skip
    sheets = Files(exam(tmp_path, [problem(given={"x": 3}, text=text)], title="<T> &")).worksheets
    assert sheets.lines()[3:10] == [
        r"3 bold link a < b & c ]]> <img src=x> \(x $$ $a<b$", "third", "inner", "U", "I", "$x^(2)$", "12",
    ]  # fmt: skip
    assert find(sheets.body, ".//w:r[w:rPr/w:rStyle/@w:val = 'Strong']/w:t/text()") == ["bold"]
    link = sheets.document.part.rels[find(sheets.body, "string(.//w:hyperlink/@r:id)")]
    assert link.target_ref == "https://example.org/?a=1&b=2"
    assert find(sheets.document.part.numbering_part.element, ".//w:startOverride/@w:val") == ["3"]
    assert sheets.document.core_properties.title == "<T> &"


def test_a_list_on_the_formula_sheet_starts_again_in_each_variant(tmp_path):
    write(tmp_path / "sheet.yaml", {"problems": [problem()], "formula_sheet": "1. one\n2. two"})
    sheets = Files(issued(tmp_path / "sheet.yaml", 2)).worksheets
    lists = find(sheets.body, ".//w:p[w:r/w:t = 'one']//w:numId/@w:val")
    assert len(set(lists)) == 2


def test_a_student_is_named(tmp_path):
    record = exam(tmp_path, [problem()], paper="Letter")
    variant = record.variants[0].model_copy(update={"student": Student(name="Ann <O'Neil>", id="007")})
    files = Files(record.model_copy(update={"variants": (variant,)}))
    assert files.worksheets.lines()[1].startswith("Ann <O'Neil>, 007")
    assert files.keys.lines(1)[0].endswith("Ann <O'Neil>, 007")
    assert files.worksheets.document.sections[0].page_width.inches == 8.5


def test_a_record_of_the_first_release_gives_the_same_files_each_time():
    record = read_issued(ROOT / "tests/draw/format1/issued.json")
    first, again = Files(record), Files(record)
    assert len(first.worksheets.sections) == len(record.variants)
    assert (first.worksheets.bytes, first.keys.bytes) == (again.worksheets.bytes, again.keys.bytes)


def test_a_reprint_holds_only_its_variants(tmp_path):
    source, out = write(tmp_path / "bank.yaml", [problem()]), tmp_path / "out"
    generator.build(source, variants=3, formats=["docx"], out=out)
    generator.build(source, formats=["docx"], out=out, only=[2])
    [reprint] = [path for path in out.glob("students/*.docx") if path.name != "worksheets.docx"]
    sheets = File(reprint.read_bytes())
    assert sheets.footers() == ["Variant 2"]


def test_with_answer_sheets_the_student_and_the_instructor_are_told(tmp_path):
    record = exam(tmp_path, [problem()])
    files = Files(record.model_copy(update={"answer_sheets": (AnswerSheet.model_construct(variant=1),)}))
    assert "no answer sheets" in files.warnings[0]
    assert any("answer sheet" in line for line in files.worksheets.lines())
    assert not any("in its box" in line for line in files.worksheets.lines())


def test_a_users_own_styles_are_taken_and_broken_ones_named(tmp_path):
    record, styles = exam(tmp_path, [problem()]), (ROOT / "templates/word/styles.xml").read_text("utf-8")
    write(tmp_path / "own/word/styles.xml", styles.replace("Times New Roman", "Arial"))
    own = Files(record, tmp_path / "own").worksheets.document.styles.element
    assert find(own, "string(.//w:rFonts/@w:ascii)") == "Arial"
    write(tmp_path / "own/word/styles.xml", styles.replace("</w:docDefaults>", ""))
    with pytest.raises(QuizError, match=r"styles\.xml:\d+: it is not well-formed"):
        Files(record, tmp_path / "own")
