"""What the other kinds record and print, and what an author is told."""

import pytest

from generator import QuizError
from generator.bank.exam import load_exam
from generator.grading.marking import mark_question
from generator.kinds.registry import part_warnings
from generator.subjects.registry import load_language
from generator.typeset.answers import key_text, range_text, tolerance_text
from tests.kinds.cases import questions
from tests.support import issued, problem

EN = load_language("en")


@pytest.fixture
def part_of(bank):
    return lambda *arguments, **keys: issued(bank(problem(*arguments, **keys))).variants[0].parts[0]


def shown(name):
    return questions("en")[name].parts[0]


def test_a_whole_number_is_printed_in_full():
    assert key_text(shown("huge"), EN) == str(2**64 - 1)
    assert shown("huge").steps[-1].chain[-1] == str(2**64 - 1)
    assert (key_text(shown("remainder"), EN), range_text(shown("remainder"), EN)) == ("2", "2, modulo 7")


def test_only_draws_with_a_whole_answer_are_issued(bank):
    exam = issued(bank(problem("x / 7", part={"type": "integer"})), 10)
    assert all(variant.questions[0].given["x"] % 7 == 0 for variant in exam.variants)


def test_a_period_reaches_the_key_and_an_lms():
    assert range_text(shown("phase"), EN) == "−41.00\xa0… −39.00, modulo 360°"
    assert sorted(band.value for band in shown("phase").boxes[0].unrolled()) == pytest.approx(
        [-400, -40, 320]
    )


def test_whole_turns_do_not_widen_a_band(part_of):
    part = part_of("x", {"x": 3650}, part={"modulo": 360})
    assert [mark_question([part], [text], EN, 1)[0].credit for text in ("51", "51.1")] == [1, 0]


def test_a_mistake_that_is_a_whole_turn_away_is_left_out(part_of):
    part = part_of(
        "x", {"x": 50}, part={"modulo": 360, "mistakes": [{"answer": "x + 360.5"}, {"answer": "-x"}]}
    )
    assert [mistake.value for mistake in part.boxes[0].mistakes] == [-50]


def test_an_answer_is_carried_with_its_period(bank):
    ask = [{"id": "a", "answer": "x"}, {"id": "b", "answer": "2 * a", "modulo": 360}]
    item = problem(given={"x": 50}, ask=[{"prompt": "?", **each} for each in ask])
    marks = mark_question(issued(bank(item)).variants[0].parts, ["70", "-220"], EN, 1)
    assert marks[1].verdict == "follow-through"


def test_an_open_part_takes_its_points_from_its_rubric():
    part = shown("why")
    assert (part.points, part.space.height, part.answer) == (3, 60, "All 3 share one current.")
    assert [line.share for line in part.space.rubric] == pytest.approx([2 / 3, 1 / 3])


def test_a_text_may_depend_on_the_draw(bank):
    part = {"type": "text", "mistakes": [{"answer": "zero", "credit": "25%"}]}
    item = problem("{% if x > 1 %}many{% else %}one{% endif %}", {"x": {"choose": [1, 2]}}, part=part)
    by_value = {each.questions[0].given["x"]: each.parts for each in issued(bank(item), 2).variants}
    credits = [
        mark_question(by_value[x], [text], EN, 1)[0].credit for x in (1, 2) for text in ("many", "Zero")
    ]
    assert credits == [0, 0.25, 1, 0.25]


@pytest.mark.parametrize(
    ("answer", "keys", "message"),
    [
        ("x + 0.5", {"type": "integer"}, "not a whole number"),
        ("x", {"type": "integer", "tolerance": 1}, 'the key "tolerance" is for'),
        ("x", {"modulo": 0}, "greater than 0"),
        ("x", {"modulo": 10, "tolerance": 5}, "every number would be right"),
        ("x * 360", {"modulo": 360}, "the right answer is 0"),
        (
            "Why.",
            {"type": "open", "points": 2, "rubric": [{"text": "All"}]},
            "add up to 1, but the part has 2",
        ),
        ([], {"type": "text"}, "write a word or a phrase"),
        ({"ua": "так"}, {"type": "text"}, 'Ukrainian is "uk"'),
        ({"uk": "так"}, {"type": "text"}, 'no text in "en"'),
        ("Yes", {"type": "text", "mistakes": [{"answer": "yes."}]}, "among the right answers too"),
    ],
)
def test_what_an_author_is_told(part_of, answer, keys, message):
    with pytest.raises(QuizError, match=message):
        part_of(answer, {"x": 2}, part=keys)


@pytest.mark.parametrize("mistake", [0.5, -0.001, 3])
def test_choices_around_an_exact_zero(part_of, mistake):
    part = part_of(
        "a - a", {"a": mistake}, part={"tolerance": 0, "choices": 4, "mistakes": [{"answer": "a"}]}
    )
    assert len({option.text for option in part.options}) == 4
    assert [option.value for option in part.options if option.right] == [0]


def test_the_tolerance_does_not_give_a_zero_away(part_of):
    zero, usual = part_of("x - x", part={"tolerance": 0.01}), part_of("x")
    assert tolerance_text(zero, EN) == tolerance_text(usual, EN)
    assert tolerance_text(part_of("x", part={"tolerance": 0.01}), EN) == "±0.01"


def test_points_are_told_from_per_cent(part_of):
    texts = [tolerance_text(part_of("x", part={"unit": "%", "tolerance": each}), EN) for each in (5, "5%")]
    assert texts == ["±5 percentage points", "±5\xa0% of the value"]


@pytest.mark.parametrize(
    ("option", "shuffle", "cure"),
    [
        ("All of the above", True, "last: true"),
        ("None of these.", True, "last: true"),
        ("Усі наведені відповіді правильні", True, "last: true"),
        ("Жодне з перелічених", True, "last: true"),
        ("Both A and B", True, "shuffle: false"),
        ({"text": "A and C only", "last": True}, True, "shuffle: false"),
        ("Правильні А і Б", True, "shuffle: false"),
        ("Same as option B", True, "shuffle: false"),
        ({"text": "All of the above", "last": True}, True, None),
        ("Both A and B", False, None),
        ("Between points A and B", True, None),
        ("All frequencies above resonance", True, None),
        ("Усі частоти вище резонансної", True, None),
    ],
)
def test_an_option_that_shuffling_would_spoil(bank, option, shuffle, cure):
    part = {"options": {"a": "One", "b": "Two", "z": option}, "shuffle": shuffle}
    warnings = part_warnings(load_exam(bank(problem("a", part=part))).problems[0])
    assert [cure in str(warning) for warning in warnings] == ([True] if cure else [])
