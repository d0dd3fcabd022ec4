"""Answers as students write them: no wrong one is correct, no right one is wrong, and few go to review."""

from generator.grading.marking import mark_question
from generator.subjects.registry import load_language
from tests.kinds.cases import students


def test_right_and_wrong_answers():
    verdicts = {True: [], False: []}
    for language, question, typed, is_right in students():
        [mark] = mark_question(question.parts, [typed], load_language(language), 1, statement=question.text)
        verdicts[is_right].append((typed, mark.verdict))
    assert [each for each in verdicts[False] if each[1] == "correct"] == []
    assert [each for each in verdicts[True] if each[1] not in ("correct", "unreadable")] == []
    to_review = [typed for typed, verdict in verdicts[True] if verdict == "unreadable"]
    assert len(verdicts[True]) > 200 and len(to_review) <= len(verdicts[True]) / 10, to_review
