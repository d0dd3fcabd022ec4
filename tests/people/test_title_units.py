import pytest

from tests.people.cases import read_responses
from tests.support import issued, problem, write


@pytest.mark.parametrize(
    ("title", "typed", "read"),
    [
        ("1, mA", "532", "532 mA"),
        ("1 (мА)", "5,3", "5,3 мА"),
        ("1. Find the current in kA.", "2", "2 kA"),
        ("1, mA", "5,3·10^2", "5,3·10^2 mA"),
        ("1, mA", "300 - j400", "300 - j400 mA"),
        ("1, mA", "-", "-"),
        ("1, mA", "0.5 A", "0.5 A"),
        ("1, A", "532", "532"),
        ("1, mV", "532", "532"),
        ("1. Find the current at 5 ms", "532", "532"),
        ("1. Find the current if the other is 5 mA", "532", "532"),
    ],
)
def test_a_unit_in_a_title(tmp_path, bank, title, typed, read):
    exam = issued(bank(problem(part={"unit": "A"})))
    [response], _ = read_responses(write(tmp_path / "r.csv", f"variant;{title}\n1;{typed}"), exam)
    assert response.answers == {"1": read}
