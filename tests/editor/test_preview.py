import os
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from generator.authoring.editor.form import kinds
from generator.authoring.editor.form_words import BY_CODE
from generator.authoring.editor.printed_formulas import as_in_bank
from generator.authoring.editor.worker import Worker
from generator.base.messages import catalogue_texts
from generator.formula.errors import FormulaError
from generator.formula.parser import parse
from generator.kinds.registry import KINDS
from tests.grading.exams import text_of

IN_X = {"id": "f", "type": "expression", "variables": {"x": {"from": "1", "to": "2"}}}


def test_values_formulas_and_marks(author):
    author.open("ohm")["ask"][0]["mistakes"] = [
        {"answer": "2 * U / R", "feedback": "Twice <b>", "credit": "25%"}
    ]
    view = {"fixed": {"U": "11", "R": "220"}, "formulas": ["U / R", "U /"]}
    reply = author.ask("preview", answers=["0.05 A"], **view)
    assert {tuple(path): text for path, text in reply["values"]} == {
        ("given", "U"): "11\xa0V",
        ("given", "R"): "220\xa0Ω",
        ("ask", 0, "answer"): "50\xa0mA",
        ("ask", 0, "mistakes", 0, "answer"): "100\xa0mA",
    }
    [(formula, mathml)] = reply["formulas"]
    assert formula == "U / R" and "<mfrac>" in mathml
    assert reply["parts"][0]["verdict"] == "correct"
    [part] = author.ask("preview", answers=["100"], **view)["parts"]
    assert part["words"].endswith("25%") and part["feedback"] == "Twice &lt;b&gt;"


def test_an_unfinished_problem_shows_its_sheet_and_only_its_first_cause(author):
    problem = author.open("ohm")
    problem["given"]["R"]["unit"] = "ohm^"
    reply = author.ask("preview")
    assert [note["path"] for note in reply["notes"]] == [["given", "R", "unit"]]
    assert "A resistor of … is connected to" in " ".join(text_of(reply["page"]).split())
    assert not reply["isWhole"] and reply["values"][0][0] == ["given", "U"]


@pytest.mark.parametrize(
    ("change", "path", "level", "words"),
    [
        ({"require": ["U > 100"]}, ("require", 0), "error", "U > 100"),
        ({"text": r"{{ U }} {{ R }} $\nosuch$"}, ("text",), "error", "nosuch"),
        ({"ask": [{"id": "I", "answer": ""}]}, ("ask", 0, "answer"), "missing", "filled in"),
        ({"steps": {"P": "U * g"}}, ("steps", "P", "formula"), "error", '"Steps"'),
        ({"ask": [IN_X | {"answer": "x * y"}]}, ("ask", 0, "answer"), "error", '"+ Variable"'),
        ({"ask": [{"id": "Z", "answer": "R + j * R"}]}, ("ask", 0, "answer"), "error", '"A complex number"'),
        ({"figure": "gone.png"}, ("figure", 0), "error", "file"),
        ({"colour": "red"}, ("colour",), "error", "colour"),
    ],
)
def test_a_note_stands_at_its_field(author, change, path, level, words):
    author.open("ohm").update(change)
    [(found, note)] = author.notes().items()
    assert (found, note["level"]) == (path, level) and words in note["text"] and "yaml" not in note["text"]


def test_the_check_gives_the_share_the_range_and_a_cure(author):
    problem = author.open("ohm")
    problem["require"] = ["R > 300"]
    reply = author.ask("check")
    assert reply["summary"].startswith("50% of draws pass") and reply["answers"] == "30.30 to 72.73 mA"
    problem["ask"][0]["unit"] = ""
    assert author.notes("check")["ask", 0, "unit"]["cure"] == "A"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("4F/(πd²)", "4 * F / (pi * d^2)"),
        ("0,0175*ρ", "0.0175 * rho"),
        ("1/2d", None),
        ("F * d", None),
        ("4Q", None),
    ],
)
def test_a_formula_as_it_is_printed_gets_a_cure_unless_it_has_two_readings(typed, meant):
    assert as_in_bank(typed, ["F", "d", "rho"]) == meant


def test_a_wrong_answer_that_is_one_number_is_doubted(author):
    part = author.open("ohm")["ask"][0]
    part["mistakes"] = [{"answer": each, "feedback": "No."} for each in ("2 * U / R", "14.4")]
    [(path, note)] = author.notes("check").items()
    assert path == ("ask", 0, "mistakes", 1, "answer") and "one fixed number" in note["text"]


def test_a_second_part_that_nothing_asks_for_is_doubted(author):
    problem = author.open("ohm")
    problem["ask"].append({"id": "P", "answer": "U * I", "unit": "W"})
    assert list(author.notes("check")) == [("ask", 1, "prompt")]
    problem["text"] += "Find a) the current, b) the power."
    assert author.notes("check") == {}


def test_each_message_that_the_form_rewords_exists():
    assert [code for code in BY_CODE if code not in catalogue_texts("en", code.rpartition(".")[0])] == []


def test_a_handbook_formula_is_not_saved_in_silence(author):
    author.open("ohm")["ask"][0]["answer"] = "1000 * U / R"
    reply = author.ask("save")
    assert reply["doubts"] and reply["checked"]["notes"][0]["cure"]


def test_a_fault_in_the_source_names_its_line(author):
    author.open("ohm")
    assert author.ask("parse", source="id: a\nid: b\n")["fault"].startswith("Line 2: ")
    assert author.ask("parse", source="- a\n")["fault"]


def test_every_key_of_every_kind_has_a_field():
    for name, kind in KINDS.items():
        assert {field["key"] for field in kinds()[name]["fields"]} == kind.keys.model_fields.keys() - {"type"}
    for name, control in {"number": "formula", "text": "spellings", "open": "text"}.items():
        assert {each["key"]: each["control"] for each in kinds()[name]["fields"]}["answer"] == control


@pytest.mark.parametrize(("seconds", "patience"), [(1, 600), (600, 0.3)])
def test_a_task_that_takes_too_long_is_killed(seconds, patience):
    worker = Worker(os.getpid, seconds=600, patience=600)
    try:
        first = worker.call(os.getpid)
        worker._seconds, worker._patience = seconds, patience
        with ThreadPoolExecutor(1) as thread:
            stuck = thread.submit(worker.call, time.sleep, 600)
            while not (worker._turn.locked() or stuck.done()):
                time.sleep(0.01)
            assert worker.call(os.getpid) != first
            assert "took too long" in str(stuck.exception()) and not psutil.pid_exists(first)
    finally:
        worker.close()


def test_a_root_sign_in_a_formula_is_answered_with_sqrt():
    with pytest.raises(FormulaError, match=r"as sqrt\("):
        parse("√(2 * h)", ["h"])
