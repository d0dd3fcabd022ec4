"""Which question a report's text is, and which options a response lists."""

import pytest

from generator.base.language import bundled_language
from generator.exports.moodle.model import Answer, Choice
from generator.exports.moodle.tokens import code_of, token_in
from generator.grading.attempts.answers import answers_in
from generator.grading.attempts.quiz_question import ticked
from generator.grading.attempts.recognition import QuestionFinder
from generator.record import Figure, Part, Question
from tests.grading.exams import FIXED_OHM, METAL
from tests.moodle.cases import exam
from tests.moodle.reading import Exported
from tests.support import problem, write

ENGLISH = bundled_language("en")


def test_a_token_is_spelt_as_restored_quizzes_have_it():
    part = Part(id="I", label="1", answer=2.0, unit="A", points=1, prompt="")
    question = Question(problem="ohm", given={"U": 0.1 + 0.2}, text="", parts=(part,))
    assert code_of(question, 7) == "I4JH33OG"


@pytest.mark.parametrize(
    ("options", "text", "expected"),
    [
        (["a; b", "c", "d"], "c; a; b", {0, 1}),
        (["a; b", "a", "b"], "a; b", None),
        (["&lt;5 V", "&lt;9 V"], "", None),
        (["5 mA", "5 MA", "-5 mA"], "5 MA", {1}),
        (["<strong>up</strong>", "<em>up</em>"], "UP", {0}),
        (["<tex>a + b</tex>", "<tex>a - b</tex>"], r"\(a \)\({} - b\)", {1}),
        (["<tex>a&lt;b</tex>", "c", "<tex>d&gt;e</tex>"], r"\(ae\)", None),
        (["<tex>a&lt;b</tex>", "<tex>d&gt;e</tex>"], r"\(ae\)", {0, 1}),
    ],
)
def test_options_are_known_by_their_texts_or_not_at_all(options, text, expected):
    assert ticked(text, Choice(tuple(Answer(option, 0) for option in options), several=True)) == expected


def test_questions_with_one_text_are_told_apart_by_their_keys_or_count_if_they_are_marked_alike(tmp_path):
    record = exam(tmp_path, [METAL], count=1)
    [variant] = record.variants
    [silver] = variant.questions
    [part] = silver.parts
    options = tuple(
        each.model_copy(update={"right": each.letter == "A", "credit": 0}) for each in part.options
    )
    iron = silver.model_copy(update={"parts": (part.model_copy(update={"options": options, "answer": "A"}),)})
    questions = [
        each.model_copy(update={"figures": (Figure(image=picture),)})
        for each, picture in ((silver, "one"), (silver, "two"), (iron, "three"))
    ]
    variants = [
        variant.model_copy(update={"variant": number, "questions": (question,)})
        for number, question in enumerate(questions, 1)
    ]
    finder = QuestionFinder(record.model_copy(update={"variants": variants}), ENGLISH)
    text = (
        f"Which conducts best? [{ENGLISH.text('sheet.picture')}] Choose.: soft iron; pure silver; cast lead"
    )
    assert finder.recognise(text, None).asked is None
    assert finder.recognise(text, "soft iron").asked.origin.variant == 3
    assert finder.recognise(text, "pure silver").asked.question.figures == ()


@pytest.mark.parametrize(
    ("text", "is_tied"),
    [
        (r"If \(t<RC\), take 7 V. Find \(i>0\). Type it.", True),
        (r"If \(t0\). Type it.", True),
        (r"If \(t<RC\), take 17 V. Find \(i>0\). Type it.", False),
        (r"If \(t\) is long, find it.", False),
    ],
)
def test_a_text_is_known_after_a_download_has_deleted_what_looks_like_a_tag(tmp_path, text, is_tied):
    item = problem(text="If $t<RC$, take 7 V.", given={})
    item["ask"] = [{"id": "i", "prompt": "Find $i>0$.", "answer": "1"}]
    assert (
        bool(QuestionFinder(exam(tmp_path, [item], count=1), ENGLISH).recognise(text, "1").asked) == is_tied
    )


def test_gaps_that_a_template_has_moved_go_to_their_own_parts(tmp_path):
    record = exam(tmp_path, [FIXED_OHM], count=1)
    (tmp_path / "own").mkdir()
    template = "{{ question.text | safe }} {{ inputs[1][0] | safe }} {{ inputs[0][0] | safe }}"
    write(tmp_path / "own" / "moodle_question.html.j2", template)
    text = Exported(record, tmp_path / "own").questions["ohm-v1"].text
    assert token_in(text).gap_order == (1, 0)
    found = QuestionFinder(record, ENGLISH).recognise(text, None)
    assert [each.text for each in answers_in("part 1: 8.8; part 2: 200", found.asked, found, ENGLISH)] == [
        "200",
        "8.8",
    ]


@pytest.mark.parametrize(
    ("real", "imaginary", "expected"),
    [
        ("3", "-4,5", ("3 - j4,5", "")),
        ("3", "0.004 kohm", ("3 + j4", "")),
        ("", "−j4", ("- j4", "")),
        ("3", "", ("3", "")),
        ("3", "4 or 5", ("Re: 3; Im: 4 or 5", "complex")),
    ],
)
def test_two_gaps_make_one_complex_number(tmp_path, real, imaginary, expected):
    item = problem(text="A load.", given={})
    item["ask"] = [{"id": "Z", "type": "complex", "prompt": "Z?", "answer": "3 + 4 * j", "unit": "ohm"}]
    found = QuestionFinder(exam(tmp_path, [item], count=1), ENGLISH).recognise("A load. Z?", None)
    assert answers_in(f"part 1: {real}; part 2: {imaginary}", found.asked, found, ENGLISH) == [expected]
