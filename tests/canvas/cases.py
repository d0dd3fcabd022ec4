"""Small exams that the tests of Canvas and of Word share."""

from tests.support import issued, problem, write

AWKWARD = r"a < b & c ]]> \<img src=x> &#12; \\(x \$\$ $a < b$"


def exam(folder, problems, count=1, lang="en", **keys):
    write(folder / "bank.yaml", problems)
    return issued(write(folder / "exam.yaml", {"title": "Test", "banks": ["bank.yaml"], **keys}), count, lang)


def parts(*ask, x=3, **keys):
    """A problem that asks these, with one fixed number."""
    ask = [{"id": f"y{number}", "prompt": f"Find {number}.", **part} for number, part in enumerate(ask, 1)]
    return problem(given={"x": x}, ask=ask, **keys)


def free_answers():
    """A formula with mistakes, one without, a word and an essay."""
    formula = {"type": "expression", "variables": {"k": {"from": 1, "to": 3}}, "answer": "x * sin(k) / k"}
    mistakes = [{"answer": "x * cos(k) / k", "credit": "50%"}, {"answer": "x * sin(k)"}, {"answer": "x * k"}]
    wrong_words = [{"answer": "node", "credit": "25%"}, {"answer": "belly", "credit": "100%"}]
    rubric = [{"text": "The idea", "points": 2}, {"text": "The formula", "points": 1}]
    return parts(
        formula | {"mistakes": mistakes},
        formula,
        {"type": "text", "answer": ["Ohm's law", "loop"], "mistakes": wrong_words},
        {"type": "open", "answer": "A model answer.", "space": "6 cm", "rubric": rubric},
    )
