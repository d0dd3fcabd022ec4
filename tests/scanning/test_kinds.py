"""Every kind of part on one sheet, in the long combs that a large whole number needs."""

import generator
from benchmarks.scanning import damage
from tests.scanning.exam import Exam
from tests.support import write

PROBLEM = {
    "id": "kinds",
    "given": {"a": 30},
    "text": "Given {{ a }}.",
    "ask": [
        {"id": "power", "prompt": "Two to that power.", "answer": "2^a", "type": "integer"},
        {"id": "vast", "prompt": "A vast one.", "answer": "3^a", "type": "integer"},
        {"id": "phase", "prompt": "The phase.", "answer": "pi / 6", "unit": "deg", "modulo": 360},
        {"id": "h", "prompt": "Through $k$.", "type": "expression", "answer": "2 * k"}
        | {"variables": {"k": {"from": 1, "to": 3}}},
        {"id": "word", "prompt": "Name it.", "type": "text", "answer": ["antinode"]},
        {"id": "why", "prompt": "Explain.", "type": "open", "answer": "Because.", "space": "6 cm"},
    ],
}


def test_numbers_are_read_and_other_writing_goes_to_a_person(tmp_path, any_engine):
    exam = Exam(tmp_path)
    write(tmp_path / "bank.yaml", [PROBLEM])
    generator.build(tmp_path / "bank.yaml", seed="1", formats=["pdf"], out=exam.folder, answer_sheets=True)
    written = {"1a": "1073741824", "1b": "205891132094649", "1c": "-330", "1d": "2k", "1f": "Since it is so."}
    paper = exam.paper(seed=2).fill(written)
    assert len(paper.cells("1c", "number")) == 13 and paper.cells("1f", "free")[0].height == 60

    report = exam.scan(exam.save("page.tif", damage.photo(paper.picture, 1, long_side=2000)))

    assert not exam.pile.pages[0].stray_ink, "the long lines of an empty frame are print"
    assert [(answer["text"], answer["route"]) for answer in report.answers] == [
        ("1073741824", "accept"),
        ("", "confirm"),
        ("-330", "accept"),
        ("", "confirm"),
        ("", "glance"),
        ("", "confirm"),
    ]
