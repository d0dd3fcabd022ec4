"""Both formats, read back as Moodle would, have the record's questions."""

import html
import re
from pathlib import Path

import pytest
from lxml import etree

from generator.base.messages import QuizError
from tests.moodle.cases import awkward_problem, with_picture
from tests.moodle.reading import Exported, read_xml
from tests.support import issued, problem, write


@pytest.fixture(scope="module")
def exported(course):
    return Exported(course.model_copy(update={"variants": course.variants[:4]}))


def test_the_export_has_the_bands_of_the_record(course, exported):
    xml = exported.files["moodle.xml"]
    assert xml.count(b"<text>") == xml.count(b"<text><![CDATA[")
    assert b"<shuffleanswers>true" not in xml
    for variant in course.variants[:4]:
        for question in variant.questions:
            stored = exported.questions[f"{question.problem}-v{variant.variant}"]
            assert (
                stored.category[0].endswith(f"({course.language})") and stored.category[2] == question.problem
            )
            if stored.type != "essay":
                check_inputs(question, list(stored.inputs))


def check_inputs(question, inputs):
    scale = sum(each.weight for each in inputs) / question.points
    for part in question.parts:
        for box in part.boxes:
            gap = inputs.pop(0)
            assert gap.weight == pytest.approx(scale * part.points / len(part.boxes))
            for side in (-1, 1):
                assert gap.percent(box.value + side * box.tolerance) == 100
                assert gap.percent(box.value + side * (box.tolerance * 1.001 or 1e-6)) != 100
            for mistake in box.mistakes:
                first = next(each for each in box.mistakes if each.holds(mistake.value))
                assert gap.percent(mistake.value) == pytest.approx(100 * first.credit)
        if part.options:
            percents = [percent for percent, _, _ in inputs.pop(0).answers]
            best = [percent == max(percents) for percent in percents]
            assert best == [option.right for option in part.options]
            assert max(percents) * best.count(True) == pytest.approx(100, abs=0.01)
            assert not part.several or min(percents) == -max(percents)
        if part.space:
            inputs.pop(0)
    assert not inputs


def test_the_backup_has_the_same_questions(exported):
    assert exported.backup.questions.keys() == exported.questions.keys()
    for idnumber, question in exported.questions.items():
        assert exported.backup.questions[idnumber] == question


def test_figures_are_embedded(exported):
    for question in exported.questions.values():
        shown = [
            (field, name)
            for field, text in (("questiontext", question.text), ("generalfeedback", question.solution))
            for name in re.findall(r'@@PLUGINFILE@@/([^"]+)', text)
        ]
        assert shown == list(question.files)
        assert (
            "$" not in question.text + question.solution and "<tex" not in question.text + question.solution
        )
    pictures = [content for question in exported.questions.values() for content in question.files.values()]
    assert len(pictures) > 80 and all(etree.fromstring(each).tag.endswith("svg") for each in pictures)


def test_the_conventions_and_tables_come_once(course, exported):
    opening = course.conventions[:30]
    assert [key for key, question in exported.questions.items() if opening in question.text] == [
        "instructions"
    ]
    sheet = exported.questions["instructions"]
    assert sheet.type == "description"
    cells = re.findall("<td>(.*?)</td>", sheet.text.replace("−", "-").replace(",", "."))
    entries = [value for table in course.formula_sheet.tables for row in table.values for value in row]
    assert sorted(float(cell) for cell in cells if cell != "—") == sorted(
        float(value) for value in entries if value is not None
    )


def test_a_large_export_is_also_written_in_parts(bank):
    exported = Exported(with_picture(issued(bank(problem(), problem(id="q")), 3), 600_000))
    parts = [content for name, content in exported.files.items() if name.startswith("moodle-part")]
    assert len(parts) > 1 and all(len(part) <= 2_000_000 for part in parts)
    assert [item for part in parts for item in read_xml(part).items()] == list(exported.questions.items())
    assert sum(f"the {len(parts)} files moodle-part-N.xml" in warning for warning in exported.warnings) == 1


def test_an_authors_text_stays_text(bank):
    exported = Exported(issued(bank(awkward_problem())))
    question = exported.questions["awkward-v1"]
    assert exported.backup.questions["awkward-v1"] == question
    number, choice, ticks = question.inputs
    assert (number.weight, choice.weight, ticks.weight) == (1, 2, 2)
    assert (number.answers[1][0], html.unescape(choice.answers[0][1])) == (35, "%5")
    for shown in (number.answers[1][2], choice.answers[1][1]):
        assert (
            html.unescape(re.sub("</?span[^>]*>", "", shown)) == r"=a~b #1 } <i> & \(\frac{1}{2}\) ]]> f(y)"
        )
        assert '<span class="nolink">(y)</span>' in shown and "<i>" not in shown
    assert re.findall(r"\{[#\d][^}]*\}", question.text) == ["{#1}", "{#2}", "{#3}"]
    assert "_____" not in question.text and "$@" not in question.text
    assert r"\left\lbrace  a &lt; b" in question.text
    assert question.category[1] == "1 · a/b ‹c› top · points: 2.5"


@pytest.mark.parametrize(("credit", "kind"), [("25%", "numerical"), ("35%", "cloze")])
def test_a_credit_that_moodle_does_not_list_becomes_a_cloze(bank, credit, kind):
    record = issued(bank(problem(part={"unit": "ohm", "mistakes": [{"answer": "-x", "credit": credit}]})))
    question = Exported(record).questions["p-v1"]
    assert question.type == kind
    assert "Unit: Ω" in question.text and "dot" in question.text


@pytest.mark.parametrize(
    ("texts", "numbering"), [(("Curve A", "Curve B"), b"none"), (("Up", "Down"), b"ABCD")]
)
def test_an_option_is_lettered_once(bank, texts, numbering):
    item = problem(answer="a", part={"options": dict(zip("ab", texts, strict=True)), "shuffle": False})
    exported = Exported(issued(bank(item)))
    for written in (exported.files["moodle.xml"], exported.backup.archive.read("questions.xml")):
        assert b"<answernumbering>%s<" % numbering in written


def test_a_solution_has_its_heading_first_and_its_answer_last(bank):
    question = Exported(issued(bank(problem("2 * x", {"x": {"value": 21}})))).questions["p-v1"]
    words = re.sub("<[^>]*>", " ", question.solution).split()
    assert (words[0], words[-2:]) == ("Solution", ["Answer:", "42"])


@pytest.mark.parametrize(
    ("digits", "smaller", "scrolls"), [(20, False, False), (30, True, False), (80, True, True)]
)
def test_a_formula_that_cannot_be_cut_stays_readable(bank, digits, smaller, scrolls):
    text = Exported(issued(bank(problem(text="{{ x }} $" + "1" * digits + "$")))).questions["p-v1"].text
    assert ("font-size:min" in text, "overflow-x" in text) == (smaller, scrolls)


def test_a_users_copies_of_the_first_templates_still_work():
    record = issued("midterm")
    own, bundled = Exported(record, Path(__file__).parent / "released"), Exported(record)
    for idnumber, question in own.backup.questions.items():
        assert question.inputs == bundled.questions[idnumber].inputs
        assert record.conventions[:30] in question.text
    assert 'class="step"' not in own.questions["transmitter-chain-v1"].solution


def test_a_template_may_move_gaps_but_not_drop_them(tmp_path, bank):
    record = issued(bank(awkward_problem()))
    template = tmp_path / "own" / "moodle_question.html.j2"
    write(template, "{% for own in inputs | reverse %}{{ own[0] | safe }}{% endfor %}")
    question = Exported(record, template.parent).backup.questions["awkward-v1"]
    assert question.text.startswith("{#1}{#2}{#3}\n") and question.text.endswith("-2-1-0</div>")
    assert [gap.type for gap in question.inputs] == ["several", "one", "numerical"]
    write(template, "{{ inputs[0][0] | safe }}")
    with pytest.raises(QuizError, match='each entry of "inputs" once'):
        Exported(record, template.parent)
