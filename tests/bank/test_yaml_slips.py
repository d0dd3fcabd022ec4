"""The slips that people make when they type YAML are named, with their line and their cure."""

import pytest

from generator import QuizError
from generator.bank.exam import load_exam
from generator.bank.text_warnings import text_doubts

GOOD = """\
problems:
  - id: p
    given:
      v: {from: 1, to: 9}
    text: Take {{ v }}.
    hints:
      - Think.
    ask:
      - id: y
        prompt: Find it.
        answer: 2 * v
        points: 2
"""


@pytest.mark.parametrize(
    ("right", "typed", "line", "words"),
    [
        ("Take {{ v }}.", "'By Ohm's law, take {{ v }}.'", 5, "twice (Ohm''s)"),
        ("Find it.", "{uk: 'Знайдіть об'єм.', en: Find it.}", 10, "об''єм"),
        ("- Think.", "- 'Use the students' table.'", 7, "apostrophe"),
        ("prompt: Find", "prompt:Find", 10, 'Write "prompt: "'),
        ("points: 2", "points:2", 12, 'Write "points: "'),
        ("- id: y", "- id:y", 9, 'Write "id: "'),
        ("to: 9", "to:9", 4, 'Write "to: "'),
        ("v: {from: 1, to: 9}", "v:5", 3, 'Write "v: "'),
        ("- id: y", "– id: y", 9, 'Type "-"'),
        ("- id: p", "— id: p", 2, 'Type "-"'),
        ("2 * v", "{{ v }} * 2", 11, "without braces"),
        ("2 * v", "{{ v }}", 11, "without braces"),
        ("2 * v", "2 * {{ v }}", 11, "without braces"),
        ("Take {{ v }}.", "{{ v }} is given.", 5, "needs quotes"),
        ("Find it.", "Note: find it.", 10, "\n    10 | prompt: Note: find it."),
    ],
)
def test_a_slip_has_its_line_and_its_cure(bank, right, typed, line, words):
    with pytest.raises(QuizError) as error:
        load_exam(bank(GOOD.replace(right, typed)))
    assert f"bank.yaml:{line}: " in str(error.value) and words in str(error.value)


def test_dashes_that_make_one_text_of_a_list_are_warned_of(bank):
    exam = load_exam(bank(GOOD.replace("- Think.", "– Think.\n      – Again.")))
    [warning] = text_doubts(exam.strings, exam.problems)
    assert 'Type "-"' in str(warning)
