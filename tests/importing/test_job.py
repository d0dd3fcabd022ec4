"""Whole files: each type of question, the report, and what is never overwritten."""

import json

import pytest

from generator import QuizError, build, load_bank
from generator.base.progress import Cancelled, Progress
from generator.workflow.importing import job
from tests.importing.sources import answer, imported, leaves, question, quiz, text
from tests.support import cli_here, problem, snapshot, write

GIFT = """\
$CATEGORY: $course$/top/Типово для ТЕК/Закон Ома (В//А)

// [id:unit] [tag:Одиниці]
::Одиниця опору::Чим вимірюють опір\\: \\{R\\}? {
=омами#Так!
~%50%кілоомами#Це кратна одиниця.

~вольтами ####Один ом — це вольт на ампер.
}
::Струм::Струм {#1.5..2.5} ампера.

Опір буває від'ємним.{F#Згадайте означення.}

::Прилад::Струм вимірює {=амперметр =міліамперметр}

::Пари::Доберіть. {=U -> вольт =I -> ампер = -> ват}

::Кілька::Що проводить? {~%50%мідь ~%50%срібло ~%-50%скло}

::Есе::Поясніть. {}

// question: 7  name: Розрахунок
"""


def rights(part):
    return [option.text for option in part.options if option.right]


def test_gift(tmp_path):
    result = imported(tmp_path, GIFT)
    assert [each.result for each in result.outcomes] == ["same"] * 7 + ["skipped"]
    assert (result.outcomes[-1].name, result.codes(-1)) == ("Розрахунок", ["only-a-name"])
    choice, number, truth, word, pairs, several, essay = result.questions("uk")
    assert (choice.problem, choice.title, choice.tags) == (
        "unit",
        "Одиниця опору",
        ("закон-ома-в-а", "одиниці"),
    )
    assert choice.text == "Чим вимірюють опір: {R}?" and "вольт на ампер" in choice.solution
    credits = {option.text: (option.credit, option.feedback) for option in choice.parts[0].options}
    assert credits == {"омами": (1, ""), "кілоомами": (0.5, "Це кратна одиниця."), "вольтами": (0, "")}
    assert (number.text, number.parts[0].answer, number.parts[0].boxes[0].tolerance) == (
        "Струм _____ ампера.",
        2,
        0.5,
    )
    assert [(each.text, each.right, each.feedback) for each in truth.parts[0].options] == [
        ("Правильно", False, "Згадайте означення."),
        ("Неправильно", True, ""),
    ]
    assert word.parts[0].space.accepted == ("амперметр", "міліамперметр")
    assert {part.prompt: rights(part) for part in pairs.parts} == {"U": ["вольт"], "I": ["ампер"]}
    assert len(pairs.parts[0].options) == 3
    assert sorted(rights(several.parts[0])) == ["мідь", "срібло"] and essay.parts[0].kind == "open"


def test_the_bank_reads_as_a_person_would_write_it(tmp_path):
    source = (
        "::Ohm's law::[html]<p>Take \\\\(R\\\\).</p><p>What is it?</p>{=Resistance ~Reactance#That is X.}"
    )
    assert imported(tmp_path, source).bank.read_text(encoding="utf-8") == (
        "problems:\n"
        "  - id: ohms-law\n"
        "    title: Ohm's law\n"
        "    text: |-\n"
        "      Take $R$.\n"
        "\n"
        "      What is it?\n"
        "    ask:\n"
        "      - id: answer\n"
        "        options: {a: Resistance, b: Reactance}\n"
        "        answer: a\n"
        "        mistakes:\n"
        "          - {answer: b, feedback: That is X.}\n"
    )


def test_cloze(tmp_path):
    inline = r"A {2:NM:=0,5:0.1~%50%5:0.1#No \#1} and {:MCVS:a~=\(x^{2\}\)} or {1:MR:=p~=q~r}, {1:SAC:=Ohm}."
    by_lines = "<p>Add.</p><p>a) 1 + 1 = {1:NM:=2}</p><p>b) 2 + 2 = {1:NM:=4}</p>"
    result = imported(tmp_path, quiz(question("cloze", inline), question("cloze", by_lines)))
    first, second = result.questions()
    number, choice, several, word = first.parts
    assert first.text.startswith("A (1)\xa0_____ and (2)") and number.prompt == "Blank (1)"
    assert (number.answer, number.points, number.boxes[0].mistakes[0].feedback) == (0.5, 2, "No #1")
    assert (rights(choice), rights(several), word.answer) == (["<tex>x^{2}</tex>"], ["p", "q"], "Ohm")
    assert (second.problem, second.text) == ("q-2", "Add.")
    assert [part.prompt for part in second.parts] == ["1 + 1 = _____", "2 + 2 = _____"]
    assert [each.result for each in result.outcomes] == ["same", "same"]


@pytest.mark.parametrize(
    ("kind", "children", "codes"),
    [
        ("multichoice", [answer("a"), answer("b", -50)], ["negative-marks"]),
        ("multichoice", [answer("a"), answer("b"), answer("a", 0)], ["repeated-option", "several-keys"]),
        ("multichoice", [answer("a"), answer("b", 0), leaves(single="false")], ["tick-rule"]),
        ("multichoice", [answer("a")], ["option-count"]),
        ("shortanswer", [answer("*ohm*")], ["wildcard"]),
        ("shortanswer", [answer("ohm"), answer("Ohm!", 0)], ["same-as-right"]),
        ("shortanswer", [answer("C++"), answer("C", 0)], []),
        ("shortanswer", [answer("go;")], ["signs-ignored"]),
        ("essay", [leaves(defaultgrade=0)], ["no-points"]),
        ("description", [], ["description"]),
        ("ddwtos", [], ["other-type"]),
    ],
)
def test_each_difference_is_reported(tmp_path, kind, children, codes):
    assert imported(tmp_path, quiz(question(kind, "Which?", *children))).codes() == codes


def test_one_bad_question_loses_no_other(tmp_path):
    good = question("truefalse", "Is it?", answer("true", 0), answer("false"))
    bad = [
        good.replace("</question>", ""),
        good.replace("<name>", "<name>&nbsp;"),
        question("cloze", "{0.5:NM:=1} and {1:NM:=2}"),
        question("cloze", "{1:NM:=1} " * 27),
        question("essay", "word " * 5000),
    ]
    result = imported(tmp_path, quiz(good, *bad, good))
    assert [result.codes(n) for n in range(7)] == [
        [], ["damaged-xml"], ["damaged-xml"], ["mistyped-gap"], ["many-gaps"], ["refused"], [],
    ]  # fmt: skip
    assert [rights(each.parts[0]) for each in result.questions()] == [["False"], ["False"]]


def test_our_own_export_keeps_its_keys(tmp_path):
    own = problem("1 / x", {"x": {"value": 8}}, part={"unit": "mA", "tolerance": "4%"})
    own["ask"] += [
        {"id": "z", "type": "complex", "prompt": "And?", "answer": "x - 3 * j", "points": 2},
        {"id": "k", "prompt": "Which?", "options": {"a": "$\\frac{1}{2}$ ~ #", "b": "=b"}, "answer": "a"},
        {"id": "w", "type": "text", "prompt": "Name it.", "answer": "ohm"},
    ]
    out = build(
        write(tmp_path / "own.yaml", [own]), variants=1, formats=["moodle"], out=tmp_path / "out"
    ).folder
    [again] = imported(tmp_path, next(out.rglob("moodle.xml")).read_text(encoding="utf-8")).questions()
    *numbers, choice, word = again.parts
    assert [(each.answer, each.boxes[0].tolerance) for each in numbers] == [(125, 5), (8, 0.16), (-3, 0.06)]
    assert (rights(choice), word.answer) == (["<tex>\\frac{1}{2}</tex> ~ #"], "ohm")
    assert [part.points for part in again.parts] == [1] * 5


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_any_encoding_gives_the_same_bank(tmp_path, encoding):
    source = quiz(question("shortanswer", "Одиниця опору?", answer("ом")))
    (tmp_path / "saved.xml").write_bytes(source.replace("\n", "\r\n").encode(encoding))
    saved = job.run([tmp_path / "saved.xml"], tmp_path / "saved.yaml", Progress())
    assert saved.bank.read_bytes() == imported(tmp_path, source).bank.read_bytes()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>' + question("essay", "&a;"), "defines XML entities"),
        ("PK\x03\x04", "neither Moodle XML nor GIFT"),
        ("Dear colleagues,\n\nthe test is on Monday.", "no questions"),
        ('<?xml version="1.0"?><glossary/>', "no questions"),
        ("a{T}\n\n" * 5001, "more than 5000 questions"),
    ],
    ids=["entity", "archive", "letter", "glossary", "many"],
)
def test_files_that_are_refused(tmp_path, content, cause):
    with pytest.raises(QuizError, match=cause):
        imported(tmp_path, content)
    assert not (tmp_path / "bank.yaml").exists()


def test_a_full_bank_skips_the_rest(tmp_path, monkeypatch):
    monkeypatch.setattr(job, "MAX_BYTES", 400)
    result = imported(tmp_path, "Is it?{T}\n\n" * 3)
    assert result.codes(2) == ["bank-full"] and len(load_bank(result.bank).problems) == 2


def test_a_cancelled_import_writes_nothing(tmp_path):
    class Cancelling(Progress):
        def show_task(self, label, steps):
            return self.cancel if steps == 2 else super().show_task(label, steps)

    source = write(tmp_path / "a.gift", "Is it?{T}\n\nIs it not?{F}")
    with pytest.raises(Cancelled):
        job.run([source], tmp_path / "bank.yaml", Cancelling())
    assert list(tmp_path.iterdir()) == [source]


def test_the_command(tmp_path):
    gift = write(tmp_path / "a.gift", "::One::Is it?{T}\n\n::Two::Which?{=a ~%-50%b}\n\n::Three::Read this.")
    hinted = question("essay", "Why?", text("hint", "Think."), name="One")
    files = [gift, write(tmp_path / "b.xml", quiz(hinted)), tmp_path / "absent.xml"]
    result = cli_here("import", *files, "--out", tmp_path / "bank.yaml", "--json")
    entries = json.loads(result.stdout)
    assert entries[0] == {"name": "One", "id": "one", "result": "same", "notes": []}
    assert entries[1]["notes"] == ["A wrong answer took points off. Here it earns 0."]
    assert [(each["id"], each["result"]) for each in entries[1:]] == [
        ("two", "changed"),
        (None, "skipped"),
        ("one-2", "same"),
    ]
    assert result.exit_code == 0 and "absent.xml" in result.stderr

    before = snapshot(tmp_path)
    again = cli_here("import", gift, "--out", tmp_path / "bank.yaml")
    assert again.exit_code == 1 and "never replaces a bank" in again.stderr and snapshot(tmp_path) == before

    nothing = cli_here(
        "import", write(tmp_path / "c.gift", "::A::Which?{~a ~b}"), "--out", tmp_path / "none.yaml"
    )
    assert (
        nothing.exit_code == 1
        and "no right answer" in nothing.stdout
        and not (tmp_path / "none.yaml").exists()
    )
