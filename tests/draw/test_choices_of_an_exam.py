"""Which problems and values a variant gets."""

from collections import Counter

import pytest

from generator import QuizError
from generator.bank.exam import load_exam
from generator.base.random_stream import Stream
from generator.draw.issue import issue
from generator.draw.sampler import Sampler
from generator.subjects.registry import load_language
from tests.support import issued, problem, write


@pytest.fixture
def exam(tmp_path, bank):
    bank(
        problem(id="a", tags=["t", "u"], difficulty=1),
        problem(id="b", tags=["t"], difficulty=1),
        problem(id="c", tags=["t", "u"], difficulty=2),
        problem(id="d", tags=["t", "u"], difficulty=1),
    )
    return lambda **keys: write(tmp_path / "e.yaml", {"banks": "bank.yaml", **keys})


def orders(path, count, seed="s"):
    variants = issued(path, count, seed=seed).variants
    return ["".join(question.problem for question in variant.questions) for variant in variants]


def test_a_pool_has_all_of_its_tags_and_its_level_and_is_drawn_evenly(exam):
    counts = Counter(orders(exam(questions=[{"tags": ["t", "u"], "difficulty": 1}]), 200))
    assert counts.keys() == {"a", "d"} and abs(counts["a"] - 100) < 25


def test_each_variant_has_its_own_order_only_if_the_exam_shuffles(exam):
    assert set(orders(exam(), 10)) == {"abcd"}
    shuffled = orders(exam(shuffle=True), 40)
    assert {order[0] for order in shuffled} == set("abcd") == {order[-1] for order in shuffled}
    assert {"".join(sorted(order)) for order in shuffled} == {"abcd"}


def test_values_depend_on_the_seed_and_differ_between_like_problems(exam):
    def values(seed):
        return [question.given["x"] for question in issued(exam(), seed=seed).variants[0].questions]

    assert len(set(values("s"))) == 4
    assert set(values("s")).isdisjoint(values("other"))


def test_points_are_shared_in_the_proportions_of_the_parts(tmp_path, bank):
    bank(problem(ask=[{"id": f"p{n}", "prompt": "?", "answer": "x", "points": n} for n in (1, 3)]))
    path = write(tmp_path / "e.yaml", {"banks": "bank.yaml", "questions": [{"id": "p", "points": 10}]})
    assert [(part.label, part.points) for part in issued(path).variants[0].parts] == [
        ("1a", 2.5),
        ("1b", 7.5),
    ]


@pytest.mark.parametrize(
    ("questions", "words"),
    [(["a", "b", "a"], '"a" is asked twice'), (["a", {"pick": 2, "from": ["a", "b"]}], "too few problems")],
)
def test_no_problem_is_asked_twice(exam, questions, words):
    with pytest.raises(QuizError, match=words):
        issued(exam(questions=questions))


@pytest.mark.parametrize(
    "item",
    [
        problem("c / x - 1", {"x": [2.99e8, 1e8]}),
        problem("Ci(x)", {"x": [0.3, 1e8]}, part={"tolerance": "1%"}),
        problem("t", {"x": [1.00033, 1e8]}, steps={"s": "sqrt(x)", "t": "s - 1"}),
        problem("x", {"x": [-1, 1e8]}, figure="pattern(x, 1e8)"),
    ],
    ids=["the true speed of light", "a table", "rounded steps", "a figure that cannot be drawn"],
)
def test_a_draw_that_would_fail_an_honest_student_is_not_issued(bank, item):
    assert {variant.questions[0].given["x"] for variant in issued(bank(item), 4).variants} == {1e8}


def test_conventions_are_those_of_what_the_problems_use(bank):
    def conventions(*formulas):
        return issued(bank(*(problem(each, id=f"p{n}") for n, each in enumerate(formulas)))).conventions

    assert conventions("x") == ""
    assert conventions("c / x").startswith("Take ")
    both = conventions("c / x", "wave_impedance(x, 0.001)")
    assert both.startswith("A dipole") and both.count("m/s") == 1


def test_a_pool_takes_a_free_problem_before_it_moves_another_pool(exam):
    """So a question that is added at the end changes nobody's earlier ones."""
    first = orders(exam(questions=[{"pick": 1}]), 40)
    assert [order[0] for order in orders(exam(questions=[{"pick": 1}, {"pick": 1}]), 40)] == first


def test_a_problem_without_drawn_values_is_not_said_to_repeat(bank):
    path = bank(problem("5", given={}, text="Five."))
    assert issue(load_exam(path), "s", load_language("en"), [None] * 3)[1] == []


def test_the_search_has_its_whole_allowance_for_each_draw(bank, monkeypatch):
    monkeypatch.setattr("generator.draw.sampler.MAX_ATTEMPTS", 50)
    [item] = load_exam(bank(problem())).problems
    assert len(Sampler(item).sample(Stream("s"), 100)) == 100
