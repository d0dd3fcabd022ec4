import math
from collections import Counter
from itertools import pairwise

import pytest

from generator import QuizError
from generator.bank.exam import load_exam
from generator.draw.issue import issue
from generator.record import read_issued
from generator.subjects.registry import load_language
from tests.support import ROOT, issued, problem, write

WIRE = {"l": {"choose": [0.25, 0.5, 0.3], "unit": "m"}, "lam": {"value": 1, "unit": "m"}}


def questions(path, count=1, **options):
    return [variant.questions[0] for variant in issued(path, count, **options).variants]


def test_the_key_uses_the_printed_value(bank):
    [question] = questions(bank(problem("2 * l", {"l": {"formula": "0.4549", "round": 0.01, "unit": "m"}})))
    assert (question.text, question.given, question.parts[0].answer) == ("Given 0.45\xa0m.", {"l": 0.45}, 0.9)


def test_a_printed_value_is_rounded_even_if_the_author_does_not_ask(bank):
    [question] = questions(bank(problem("3 * l", {"l": "1 / 3"})))
    assert (question.text, question.parts[0].answer) == ("Given 0.3333.", pytest.approx(0.9999))


@pytest.mark.parametrize("formula", ["pattern(0.3, 1, t)", "sin(t) * 5"])
def test_the_pattern_on_the_axis_is_zero(bank, formula):
    path = bank(problem(formula, {"t": {"value": 180, "unit": "deg"}}, part={"tolerance": 0.01}))
    assert questions(path)[0].parts[0].answer == 0


def test_a_zero_key_needs_an_absolute_tolerance(bank):
    with pytest.raises(QuizError, match="absolute tolerance"):
        issued(bank(problem("x - x")))


@pytest.mark.parametrize("formula", ["effective_height(l, lam)", "lam / pi * tan(pi * l / lam)"])
def test_coinciding_mistakes_and_poles_are_left_out(bank, formula):
    part = {"mistakes": [{"answer": "effective_height_antinode(l, lam)"}], "unit": "m"}
    drawn = questions(bank(problem(formula, WIRE, part=part)), 6)
    assert {q.given["l"]: len(q.parts[0].boxes[0].mistakes) for q in drawn} == {0.25: 0, 0.3: 1}
    for question in questions(bank(problem(formula, WIRE, part=part | {"choices": 4})), 6):
        values = sorted(option.value for option in question.parts[0].options)
        assert len(values) == 4 and all(b / a > 1.03 for a, b in pairwise(values))


def test_the_right_option_is_evenly_spread(bank):
    item = problem("x / 7", {"x": {"from": 10, "to": 9000}}, part={"choices": 4})
    options = {"a": "A1", "none": {"text": "None", "last": True}, "b": "B1", "c": "C1"}
    item["ask"].append({"id": "z", "prompt": "Which?", "answer": "a", "options": options})
    drawn = questions(bank(item), 1200)
    places = Counter(q.parts[0].answer for q in drawn)
    sizes = Counter(
        [o.right for o in sorted(q.parts[0].options, key=lambda o: o.value)].index(True) for q in drawn
    )
    for counts in (places, sizes):
        assert len(counts) == 4 and all(abs(count - 300) < 60 for count in counts.values())
    assert {q.parts[1].options[-1].text for q in drawn} == {"None"}
    assert all(abs(count - 400) < 65 for count in Counter(q.parts[1].answer for q in drawn).values())


def test_mistakes_are_the_first_wrong_options(bank):
    part = {"choices": 4, "mistakes": [{"answer": "2 * x"}, {"answer": "-x"}]}
    for question in questions(bank(problem(given={"x": {"from": 11, "to": 40}}, part=part)), 30):
        x = question.given["x"]
        assert {option.value for option in question.parts[0].options if option.mistake} == {2 * x, -x}


def test_variants_differ_until_the_combinations_run_out(bank):
    exam = load_exam(bank(problem("a * b", {"a": [1, 2], "b": [3, 4, 5]})))
    for count, warnings_expected in ((6, 0), (30, 1)):
        record, warnings = issue(exam, "s", load_language("en"), [None] * count)
        shares = Counter(variant.questions[0].text for variant in record.variants)
        assert list(shares.values()) == [count // 6] * 6
        assert len(warnings) == warnings_expected
    assert "only 6 different" in str(warnings[0])


def test_variants_differ_in_what_is_printed(bank):
    given = {"x": {"from": 1, "to": 3.4, "step": 0.01}, "n": {"formula": "x", "round": 1}}
    assert {q.text for q in questions(bank(problem("n", given, "{{ n }}")), 3)} == {"1", "2", "3"}


def test_additions_at_the_end_and_the_language_change_no_numbers(tmp_path):
    def numbers(items, count, lang):
        record = issued(write(tmp_path / "e.yaml", {"banks": "dipole", "questions": items}), count, lang)
        return [
            [(q.problem, q.given, [p.answer for p in q.parts]) for q in v.questions[:3]]
            for v in record.variants[:5]
        ]

    items = ["resonance-type", {"pick": 2, "tags": ["directivity"]}]
    assert numbers(items, 5, "en") == numbers([*items, "harmonics"], 9, "uk")


def test_overlapping_pools_never_repeat_a_problem(tmp_path, bank):
    bank(*(problem(id=name) for name in "abc"))
    items = [{"pick": 1, "points": 3}, {"pick": 1, "from": ["a", "b"]}, "a"]
    for variant in issued(
        write(tmp_path / "e.yaml", {"banks": "bank.yaml", "questions": items}), 20
    ).variants:
        assert [(q.problem, q.points) for q in variant.questions] == [("c", 3), ("b", 1), ("a", 1)]


def test_ill_conditioned_draws_are_not_issued(bank):
    path = bank(problem("s - 1", {"x": [1.00033, 1.5]}, steps={"s": "sqrt(x)"}))
    assert {question.given["x"] for question in questions(path, 4)} == {1.5}


def test_a_worked_step_keeps_the_authors_order(bank):
    given = {"f": {"value": 215, "unit": "MHz"}}
    steps = {"lam": {"formula": "c / f", "unit": "m"}, "kl": "pi / 2"}
    [question] = questions(
        bank(problem("lam / pi * tan(kl / 2)", given, steps=steps, part={"unit": "m"})), lang="uk"
    )
    assert question.steps[1].chain == (
        r"\lambda",
        r"\frac{c}{f}",
        r"\frac{3 \cdot 10^{8}}{215 \cdot 10^{6}}",
        r"1{,}395\,\text{м}",
    )
    chain = question.parts[0].steps[0].chain
    assert chain[0] == r"\frac{\lambda}{\pi} \operatorname{tg} \frac{kl}{2}"
    assert chain[1:] == (r"\frac{\lambda}{\pi}", r"\frac{1{,}395}{\pi} \approx 0{,}4442\,\text{м}")
    assert question.parts[0].answer == pytest.approx(300 / 215 / math.pi)


@pytest.mark.parametrize(
    ("formula", "numbers"),
    [
        ("b - (a - b)", "3 - (-2 - 3)"),
        ("a^2 + b * a", r"(-2)^{2} + 3 \cdot (-2)"),
        ("b + a", "3 + (-2)"),
        ("-(a + b) * b", r"-(-2 + 3) \cdot 3"),
        ("1 / (b / (b * b))", r"\frac{3^{2}}{3}"),
        ("(b / 2)^b", r"\left(\frac{3}{2}\right)^{3}"),
        ("b * (b / 2)", r"3 \cdot \frac{3}{2}"),
    ],
)
def test_brackets_keep_the_meaning(bank, formula, numbers):
    assert questions(bank(problem(formula, {"a": -2, "b": 3})))[0].parts[0].steps[0].chain[1] == numbers


def test_format_1_files_still_open_and_draw_the_same():
    """These files stand for what users have stored. They are never made again."""
    folder = ROOT / "tests" / "draw" / "format1"
    stored = read_issued(folder / "issued.json")
    again = issued(folder / "exam.yaml", len(stored.variants), stored.language, stored.seed)
    for old, new in zip(stored.variants, again.variants, strict=True):
        assert [q.given for q in old.questions] == [q.given for q in new.questions]
        assert [p.answer for p in old.parts] == pytest.approx([p.answer for p in new.parts])


def test_a_damaged_or_newer_record_is_refused(tmp_path, bank):
    text = issued(bank(problem())).to_json().decode()
    for old, new, words in [
        ('"format": 1', '"format": 2', "Upgrade"),
        ("Find it.", "<script>", "damaged .*prompt"),
        ("}", "", "damaged"),
    ]:
        with pytest.raises(QuizError, match=words):
            read_issued(write(tmp_path / "issued.json", text.replace(old, new)))
