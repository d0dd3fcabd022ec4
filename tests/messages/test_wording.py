"""How a message becomes text."""

import pickle

import pytest

from generator import QuizError
from generator.base.messages import Message, Place, listed, verbatim
from generator.base.progress import Cancelled, Progress


@pytest.mark.parametrize(
    "count, words", [(1, "1 задачу"), (3, "3 задачі"), (11, "11 задач,"), (21, "21 задачу")]
)
def test_ukrainian_has_three_plurals(count, words):
    assert words in Message("bank.pool-too-small", count=count, size=0).worded("uk")


def test_a_fraction_gets_the_decimal_sign_of_the_language():
    message = Message("file.too-large", megabytes=2.5)
    assert "2.5 MB" in message.worded("en")
    assert "2,5 МБ" in message.worded("uk")


def test_a_place_and_the_messages_inside_are_in_the_same_language():
    place = Place("bank.yaml", 14, Message("base.problem", id="p"))
    message = Message("value.unknown-key", key="unti", cure=Message("base.did-you-mean", word="unit")).at(
        place
    )
    assert str(message) == 'bank.yaml:14: problem p: unknown key "unti". Did you mean "unit"?'
    assert (
        message.worded("uk")
        == "bank.yaml:14: задача p: невідомий ключ «unti». Можливо, ви мали на увазі «unit»?"
    )


def test_a_users_text_is_never_taken_for_a_field():
    assert str(Message("value.unknown-key", key="{cure}", cure=None)) == 'unknown key "{cure}".'


def test_a_long_list_says_how_many_it_leaves_out():
    assert verbatim(listed("abcde", most=2)).worded("uk") == "a, b і ще 3"


def test_only_the_command_line_gets_its_advice():
    message = Message("base.no-strings", code="de", known="en, uk")
    assert "--templates" in message.worded("uk", "cli")
    assert "--templates" not in message.worded("uk", "app")


def test_an_error_is_english_text_for_a_program_and_keeps_its_message_between_processes():
    error = pickle.loads(pickle.dumps(Place("a.yaml", 2).error(Message("yaml.tabs"))))
    assert error.args == (str(error),) == ("a.yaml:2: Indent with spaces, not tabs.",)
    assert (error.message.code, error.message.place.line) == ("yaml.tabs", 2)
    assert str(QuizError("a program's own {text}")) == "a program's own {text}"


def test_a_cancelled_job_stops_at_its_next_step():
    progress = Progress()
    advance = progress.task(verbatim("Drawing"), 3)
    advance()
    progress.cancel()
    with pytest.raises(Cancelled):
        advance()
