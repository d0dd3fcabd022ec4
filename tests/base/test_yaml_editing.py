import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from generator import QuizError
from generator.base.yaml_editing import ListItem, YamlText

TEXT = """\
# Top
title: "A #1"   # beside
instructions: |
  Line # not a comment

# Above the list
questions:   # of the list
    # First
    - one   # beside one
    - id: two
      points: 2   # inside two
    - {pick: 1, from: [a, b]}
# End
shuffle: true
"""
COMMENTS = [
    "# Top",
    "# beside",
    "# Above the list",
    "# of the list",
    "# First",
    "# beside one",
    "# inside two",
    "# End",
]


def test_only_the_changed_line_differs():
    assert YamlText(TEXT, "x").with_value("title", "B").text == TEXT.replace('"A #1"', "B")
    assert YamlText(TEXT, "x").with_value("paper", "A4").text == TEXT + "paper: A4\n"
    assert YamlText(TEXT, "x").with_value("shuffle", None).text == TEXT.replace("shuffle: true\n", "")


def test_an_item_moves_with_its_comments():
    text = YamlText(TEXT, "x")
    first, second, third = (ListItem(value, index) for index, value in enumerate(text.data["questions"]))
    lines = "    # First\n    - one   # beside one\n"
    expected = TEXT.replace(lines, "").replace("# End", lines + "# End")
    assert text.with_items("questions", [second, third, first]).text == expected


words = st.text("ab яї'\"#:-{}[],\\$\n1.", min_size=1, max_size=30).map(str.strip).filter(bool)
edits = st.tuples(st.sampled_from(["title", "instructions", "course"]), st.none() | words) | st.tuples(
    st.just("questions"), st.randoms(use_true_random=True)
)


@settings(max_examples=40)
@given(st.lists(edits, max_size=4))
def test_any_edits_read_back_and_keep_every_comment(changes):
    text, expected = YamlText(TEXT, "x"), yaml.load(TEXT, yaml.BaseLoader)
    for key, value in changes:
        if key == "questions":
            items = [ListItem(each, index) for index, each in enumerate(expected[key])]
            items += [ListItem("new"), ListItem({"id": "007", "points": "2.50"})]
            items = value.sample(items, value.randint(0, len(items)))
            text, value = text.with_items(key, items), [item.value for item in items]
        else:
            text = text.with_value(key, value)
        expected = {name: each for name, each in (expected | {key: value}).items() if each is not None}
    assert yaml.load(text.text, yaml.BaseLoader) == expected
    assert all(f"{comment}\n" in text.text for comment in COMMENTS)


def test_a_change_that_would_alter_another_key_is_refused():
    with pytest.raises(QuizError, match="cannot be changed safely"):
        YamlText("title: &name A\ncourse: *name\n", "x").with_value("title", "B")


def test_windows_line_ends_stay(tmp_path):
    path = tmp_path / "x.yaml"
    path.write_bytes(b"a: 1\r\n")
    YamlText("a: 1\n", "x").with_value("b", "2").save(path)
    assert path.read_bytes() == b"a: 1\r\nb: 2\r\n"


@pytest.mark.parametrize("lines", ["a: 1\t# note\n", "a: [1,# note\n  2]\n"])
@pytest.mark.parametrize("value", [None, "two\nlines", ["3"]])
def test_a_comment_with_no_space_before_it_stays(lines, value):
    assert "# note\n" in YamlText(f"{lines}b: 2\n", "x").with_value("a", value).text
