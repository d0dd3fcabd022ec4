"""The plan of an exam, as its record states it and as it is inferred from a record that does not."""

import pytest

from generator import QuizError
from tests.support import issued, problem, write

QUESTIONS = [
    "a",
    {"id": "b", "points": 2},
    {"from": ["c", "d"], "points": 5},
    {"from": ["e", "f"], "points": 3},
]
SLOTS = [("a", 1, 1), ("b", 1, 2), ("cd", 1, 5), ("ef", 1, 3)]


@pytest.fixture
def exam(tmp_path, bank):
    bank(*(problem(id=name) for name in "abcdef"))
    return lambda **keys: write(tmp_path / "e.yaml", {"banks": "bank.yaml", **keys})


def described(plan):
    return [("".join(sorted(slot.problems)), slot.count, slot.points or 1) for slot in plan.slots]


@pytest.mark.parametrize("shuffle", [False, True])
def test_the_stated_and_the_inferred_plan(exam, shuffle):
    record = issued(exam(questions=QUESTIONS, shuffle=shuffle), 12)
    assert (described(record.plan()), record.plan().shuffle) == (SLOTS, shuffle)
    inferred = record.model_copy(update={"slots": (), "shuffle": False}).plan()
    assert (sorted(described(inferred)), inferred.shuffle) == (SLOTS, shuffle)


def test_a_pool_holds_only_what_was_drawn(exam):
    record = issued(exam(questions=[{"pick": 2}]))
    [slot] = record.plan().slots
    assert (list(slot.problems), slot.count) == ([each.problem for each in record.variants[0].questions], 2)


@pytest.mark.parametrize(
    ("text", "minutes"), [("45 min", 45), ("1 h 30 min", 90), ("1,5 год", 90), ("80 хв.", 80)]
)
def test_time_limits(exam, text, minutes):
    assert issued(exam(time_limit=text)).time_limit == minutes


def test_working_space(exam):
    path = exam(space="4 cm", questions=["a", {"id": "b", "space": "1 in"}, {"id": "c", "space": 0}])
    assert issued(path).working_space == {"a": 40, "b": 25.4}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"time_limit": 45}, "like 45 min"),
        ({"time_limit": "0 min"}, "leave it out"),
        ({"space": "4 m"}, "like 4 cm"),
        ({"space": "40 cm"}, "limit of 220 mm"),
        ({"follow_through": "-25%"}, "from 0 to 100%"),
    ],
)
def test_bad_amounts(exam, keys, words):
    with pytest.raises(QuizError, match=words):
        issued(exam(**keys))
