"""Every equals sign in a printed solution is true."""

import random
from contextlib import suppress
from pathlib import Path

import pytest

from generator.base.messages import QuizError
from generator.draw import sampler
from tests.solutions.arithmetic import lines_of, read, statements
from tests.solutions.random_problems import random_problem
from tests.support import ROOT, issued

BANKS = sorted(path.name for path in (ROOT / "question_banks").iterdir() if path.name != "exams")
ASSORTED = Path(__file__).with_name("assorted.yaml")


@pytest.fixture(scope="module", params=[*BANKS, ASSORTED], ids=lambda bank: Path(bank).stem)
def questions(request):
    """Twenty draws of each problem: half in Ukrainian and half in English."""
    records = [issued(request.param, 10, language, seed=language) for language in ("uk", "en")]
    return [question for record in records for variant in record.variants for question in variant.questions]


def steps_of(question):
    return [*question.steps, *(step for part in question.parts for step in part.steps)]


def test_both_sides_of_every_equality_agree_to_the_printed_digits(questions):
    checked = [
        (question.problem, *statement)
        for question in questions
        for step in steps_of(question)
        for line in lines_of(step)
        for statement in statements(line)
    ]
    assert [each for each in checked if not each[-1]][:10] == []
    assert len(checked) > len(questions)


def test_equalities_hold_in_random_problems_too(bank, monkeypatch):
    monkeypatch.setattr(sampler, "MAX_ATTEMPTS", 20)
    checked = []
    for seed in range(260, 300):
        with suppress(QuizError):  # Some have no fair draw.
            question = issued(bank(random_problem(random.Random(seed), seed))).variants[0].questions[0]
            lines = [line for step in steps_of(question) for line in lines_of(step)]
            checked += [(seed, *statement) for line in lines for statement in statements(line)]
    assert [each for each in checked if not each[-1]] == []
    assert len(checked) > 150


def test_a_part_ends_with_its_key(questions):
    for question in questions:
        for part in (part for part in question.parts if part.boxes and part.steps):
            last = part.steps[-1]
            tex = last.chain[-1] if last.chain else last.note.split("<tex>")[1].split("</tex>")[0]
            term = read(tex.split(r"\approx")[-1].replace(r"^{\circ}", "").replace(r"\,\%", ""))
            key = complex(*(float(box.printed) for box in part.boxes))
            assert part.boxes[0].period or term.number == pytest.approx(key, rel=1e-12), question.problem


def test_no_term_repeats_the_one_before_it_and_no_fraction_holds_another(questions):
    for question in questions:
        for chain in (step.chain for step in steps_of(question)):
            assert len(set(chain)) == len(chain), chain
            assert not any(r"\frac{\frac" in term or r"}{\frac" in term for term in chain), chain


@pytest.mark.parametrize(
    ("line", "is_true"),
    [
        (r"\frac{0{,}010}{2} = 5\,\text{мм}", False),
        (r"\frac{0{,}010}{2} = 0{,}005\,\text{м} = 5\,\text{мм}", True),
        (r"0.005\,\text{m} = 5\,\text{cm}", False),
        (r"\frac{2}{3} = 0.6666", False),
        (r"\frac{2}{3} \approx 0.6666", True),
        (r"\frac{2}{3} \approx 0.6640", False),
        (r"2 \cdot e^{-1/2} = 1.214", False),
        (r"\operatorname{sin}^{2} 30^{\circ} \cdot 2 = 0.5", True),
        (r"0.1 \le ka = 0.09 < 0.5", False),
    ],
)
def test_the_calculator_tells_true_from_false(line, is_true):
    assert all(truth for _, truth in statements(line)) == is_true
