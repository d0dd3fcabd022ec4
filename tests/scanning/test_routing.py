"""Who looks at a reading. The key of 1a is 73.1, and 1b is twice 1a."""

import pytest

from benchmarks.scanning import accuracy
from generator.scanning import spelling
from generator.scanning.routing import route_question
from generator.scanning.store import Comb, Reading
from generator.subjects.registry import load_language
from tests.kinds.cases import question_of
from tests.scanning.exam import PROBLEMS
from tests.support import issued, write


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    bank = write(tmp_path_factory.mktemp("routing") / "bank.yaml", PROBLEMS)
    return issued(bank).variants[0].questions[0].parts


def reading(label, cells, doubts=()):
    """Each cell is a sure sign, or the chances of several."""
    comb = Comb(role="number", cells=tuple({cell: 1.0} if isinstance(cell, str) else cell for cell in cells))
    text = "".join(comb.signs).replace(",", ".")
    return Reading(
        label=label, kind="number", text=text, combs=(comb,), doubts=doubts, crop="a.jpg", box=(0, 0, 1, 1)
    )


def routes(parts, *readings, seen=None):
    return route_question(
        parts, {each.label: each for each in readings}, seen or {}, load_language("en"), 1.0
    )


@pytest.mark.parametrize(
    ("cells", "route"),
    [
        ("73,1", "accept"),
        (["7", "3", ",", {"1": 0.5, "7": 0.5}], "accept"),  # Both readings are right.
        (["7", {"3": 0.85, "8": 0.15}, ",", "1"], "confirm"),  # 78,1 is a likely mistake.
        ([{"7": 0.85, "1": 0.15}, "3", ",", "1"], "accept"),  # 13,1 is not.
        ([{"7": 0.6, "1": 0.4}, "3", ",", "1"], "confirm"),
        ([{"7": 0.85, "1": 0.15}, "3"], "confirm"),  # Two figures agree by chance.
        ([{"7": 0.85, "?": 0.15}, "3", ",", "1"], "confirm"),
        ("13,1", "confirm"),  # One digit from right.
        ("7331", "confirm"),  # The point was taken for a digit.
        ("731", "confirm"),  # The point was overlooked.
        ("173,1", "confirm"),  # A speck was taken for a digit.
        ("-73,1", "confirm"),
        ("18,1", "glance"),
        ([{"1": 0.9, "7": 0.1}, {"8": 0.99, "3": 0.01}, ",", "1"], "confirm"),
        ([{"1": 0.999, "7": 0.001}, {"8": 0.99, "3": 0.01}, ",", "1"], "glance"),
        ("7,3,1", "confirm"),
        ([{}, {}], "glance"),
    ],
)
def test_route_of_one_number(parts, cells, route):
    assert routes(parts, reading("1a", cells)) == {"1a": route}


def test_a_doubt_is_confirmed_even_if_the_reading_is_right(parts):
    assert routes(parts, reading("1a", "73,1", doubts=("correction",))) == {"1a": "confirm"}


def test_a_right_answer_is_shown_while_a_later_one_may_have_followed_from_another_reading(parts):
    assert routes(parts, reading("1a", "73,1"), reading("1b", "146"))["1a"] == "accept"
    assert routes(parts, reading("1a", "73,1"), reading("1b", "555"))["1a"] == "glance"
    assert routes(parts, reading("1a", "73,1"), reading("1b", "26,2"))["1a"] != "accept"


def test_a_wrong_answer_is_confirmed_if_one_cell_would_earn_the_follow_through(parts):
    assert routes(parts, reading("1a", "18,0"), reading("1b", "20"))["1a"] == "confirm"


def test_a_correction_takes_back_an_accepted_follow_through(parts):
    readings = reading("1a", "18,0"), reading("1b", "36")
    assert routes(parts, *readings) == {"1a": "glance", "1b": "accept"}
    assert routes(parts, *readings, seen={"1a": "48"})["1b"] != "accept"


@pytest.mark.parametrize(
    ("signs", "text", "well_formed"),
    [
        ({"number": " -7,5 ", "exponent": "-3 "}, "-7.5e-3", True),
        ({"number": "+,5"}, ".5", True),
        ({"re": "73", "im": "-4,2", "im-exponent": "1"}, "73-j4.2e1", True),
        ({"re": "", "im": "+42"}, "j42", True),
        ({"re": "73", "im": "-j42"}, "73-j42", True),
        ({"re": "73", "im": "j-42"}, "73-j42", True),
        ({"re": "73", "im": "42j"}, "73+j42", True),
        ({"re": "73", "im": "4j2"}, "73+j4j2", False),
        ({"number": "7 5"}, "75", False),
        ({"number": "7-5"}, "7-5", False),
        ({"number": "", "exponent": "3"}, "e3", False),
        ({"number": "2", "exponent": "1,5"}, "2e1,5", False),
    ],
)
def test_spelling(signs, text, well_formed):
    cells = {role: tuple(sign.strip() for sign in written) for role, written in signs.items()}
    assert (spelling.spell(cells, "."), spelling.is_well_formed(cells)) == (text, well_formed)


def test_an_answer_is_not_accepted_as_following_from_one_that_only_repeats_the_question(parts):
    def route(statement):
        readings, seen = {"1b": reading("1b", "36")}, {"1a": "√324"}
        return route_question(parts, readings, seen, load_language("en"), 1.0, statement)["1b"]

    assert route("") == "accept"
    assert route(r"It is <tex>\sqrt{324}</tex> long.") != "accept"


def test_the_benchmark_marks_and_routes_with_the_questions_text():
    question = question_of({"key": 18}, text=r"Find $\sqrt{324}$.")
    label = question.parts[0].label
    readings = {label: Reading(label=label, kind="number", text="√324", crop="a.jpg", box=(0, 0, 1, 1))}
    events = accuracy._events(question, {label: "√324"}, readings, load_language("en"), 1.0)
    assert "wrong confirm" in events
