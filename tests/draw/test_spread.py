"""With `spread: true`, a neighbour's answers are of no use."""

from collections import Counter
from itertools import combinations

import pytest

from generator import build
from generator.draw.copying import copying_in
from tests.support import cli_here, issued, problem, record_in, write

LETTERED = {"options": {key: key.upper() * 2 for key in "pqrs"}}


@pytest.fixture
def exam(tmp_path, bank):
    def make(*problems, **keys):
        bank(*problems)
        return write(tmp_path / "e.yaml", {"banks": "bank.yaml", "spread": True, **keys})

    return make


def keys(path, count=30, part=0, **options):
    return [variant.parts[part].answer for variant in issued(path, count, **options).variants]


def neighbours(items):
    return [pair for start in range(len(items)) for pair in combinations(items[start : start + 3], 2)]


def test_no_number_is_accepted_on_two_neighbouring_papers(exam):
    """Keys from 100 to 120 at 2 % overlap in two pairs of five."""
    narrow = problem(given={"x": {"from": 100, "to": 120, "step": 0.1}}, part={"tolerance": "2%"})

    def overlaps(found):
        return sum(min(pair) * 1.02 >= max(pair) * 0.98 for pair in neighbours(found))

    assert overlaps(keys(exam(narrow, spread=False))) > 10
    for seed in "abc":
        found = keys(exam(narrow), seed=seed)
        assert overlaps(found) == 0 and len(set(found)) == 30


def test_each_component_of_a_complex_answer_differs(exam):
    given = {"a": [10, 20, 30], "b": {"from": 1, "to": 500}}
    found = keys(exam(problem("a + b * j", given, part={"type": "complex"})))
    assert all(one.re != other.re for one, other in neighbours(found))


def test_three_answers_take_turns_and_two_alternate(exam):
    found = keys(exam(problem(given={"x": [1, 2, 3]})))
    assert found == found[:3] * 10 and set(found) == {1, 2, 3}
    found = keys(exam(problem(given={"x": [1, 2]})))
    assert found == found[:2] * 15 and set(found) == {1, 2}


def test_a_rare_answer_is_sought_out(exam):
    found = keys(exam(problem("1 if x < 400 else 2 if x < 450 else 3")))
    assert all(one != other for one, other in neighbours(found))


@pytest.mark.parametrize("item", [problem("p", part=LETTERED), problem(part={"choices": 4})])
def test_letters_differ_and_each_is_right_equally_often(exam, item):
    found = keys(exam(item), 400)
    assert all(one != other for one, other in neighbours(found))
    assert len(Counter(found)) == 4 and all(abs(count - 100) < 20 for count in Counter(found).values())


def test_the_right_option_differs_too_where_it_depends_on_the_values(exam):
    item = problem('"p" if x < 200 else "q" if x < 400 else "r"', part=LETTERED)
    right = [next(o.value for o in v.parts[0].options if o.right) for v in issued(exam(item), 30).variants]
    assert all(one != other for one, other in neighbours(right))


def test_letters_differ_between_the_problems_of_a_pool(exam):
    path = exam(*(problem("p", part=LETTERED, id=name) for name in "abcd"), questions=[{"pick": 1}])
    assert all(one != other for one, other in neighbours(keys(path)))


def test_a_neighbours_key_is_neither_a_credited_mistake_nor_a_followed_through_answer(exam):
    doubled = problem(given={"x": [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192]})
    doubled["ask"][0]["mistakes"] = [{"answer": "2 * x", "credit": "50%"}]
    assert all(max(pair) != 2 * min(pair) for pair in neighbours(keys(exam(doubled), 7)))
    chain = problem(given={"x": {"from": 1, "to": 500}, "n": [2, 3, 5, 7]})
    chain["ask"].append({"id": "z", "prompt": "And?", "answer": "y * n"})
    factors = [variant.questions[0].given["n"] for variant in issued(exam(chain), 30).variants]
    assert sum(one == other for one, other in neighbours(factors)) <= 2


def test_a_later_variant_the_language_and_a_new_tolerance_change_nobody(tmp_path, exam):
    narrow = problem(given={"x": {"from": 100, "to": 130}})
    path, out = exam(narrow, problem("p", part=LETTERED, id="q")), tmp_path / "out"

    def papers(**options):
        variants = record_in(build(path, seed="s", formats=["html"], out=out, **options).folder)["variants"]
        return [[(q["given"], q["parts"][0]["answer"]) for q in variant["questions"]] for variant in variants]

    first = papers(variants=10)
    grown = papers(variants=40)
    assert grown[:10] == first and grown == papers(variants=40, force=True) == papers(lang="uk")
    narrow["ask"][0]["tolerance"] = "5%"
    exam(narrow, problem("p", part=LETTERED, id="q"))
    assert papers() == grown


def test_turning_it_on_leaves_issued_variants_alone_and_says_so(tmp_path, exam):
    item, options = (
        problem(given={"x": {"from": 1, "to": 12}}),
        {"formats": ["html"], "out": tmp_path / "out"},
    )
    before = record_in(build(exam(item, spread=False), variants=8, **options).folder)["variants"]
    built = build(exam(item), variants=12, **options)
    after = record_in(built.folder)["variants"]
    assert after[:8] == before and "replace the exam to spread them too" in built.warnings[0]
    assert len({variant["questions"][0]["given"]["x"] for variant in after}) == 12


def test_what_copying_earns(exam):
    """One problem of two has the same key everywhere, and a quarter of the points."""
    constant = problem("5", given={}, id="same", text="Five.")
    path = exam(constant, problem(), questions=[{"id": "same", "points": 1}, {"id": "p", "points": 3}])
    assert copying_in(issued(path, 10)) == (pytest.approx(0.25), 0.25, {"same": pytest.approx(0.25), "p": 0})
    said = cli_here("check", path, "--draws", 5).stdout
    assert 'earns 25.0% of the points on average, and at most 25%, over 30 variants. "same" gives' in said


@pytest.mark.parametrize(("name", "limit"), [("midterm", 0.02), ("quiz", 0.05)])
def test_the_bundled_exams_are_spread(name, limit):
    assert copying_in(issued(name, 30)).mean <= limit
