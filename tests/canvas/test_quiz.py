"""The package as a whole: groups, points, settings and pictures."""

import io
import re
from decimal import Decimal

import pytest
from PIL import Image

from generator.record.storage import read_issued
from tests.canvas.cases import exam, parts
from tests.canvas.reading import Package, words
from tests.support import ROOT, issued, problem, write


@pytest.fixture(scope="module")
def final():
    return Package(issued("final", 4))


def test_the_final_exam_has_its_hundred_points(final):
    assert sum(group.points for group in final.groups) == 100 == float(final.settings["points_possible"])
    assert {group.picks for group in final.groups} == {1}
    assert len({item.identifier for item in final.items}) == len(final.items)


def test_every_picture_is_a_listed_file(final):
    texts = [text for item in final.items for text in (item.text, *item.feedback.values())]
    shown = {path for text in texts for path in re.findall('<img src="([^"]*)" alt="[^"]', text)}
    assert shown and shown == set(final.manifest.xpath("//resource[@type = 'webcontent']/@href"))
    assert not any("<svg" in text or "data:" in text for text in texts)
    for path in shown:
        darkest, lightest = Image.open(io.BytesIO(final.files[path])).getextrema()
        assert (darkest, lightest) == (0, 255)


def test_the_conventions_formulas_and_tables_come_once(final):
    description = words(final.settings["description"])
    assert description.count("one arm") == 1 and "Formula sheet" in description
    assert "<table" in final.settings["description"]
    assert not any("one arm" in item.words and "centre-fed" in item.words for item in final.items)


def test_it_arrives_unpublished_and_shows_no_solution(final):
    expected = {"available": "false", "hide_results": "always", "allowed_attempts": "1"}
    assert final.settings.items() >= expected.items() and final.settings["time_limit"] == "120"


def test_the_time_limit_is_rounded_up(tmp_path):
    made = Package(exam(tmp_path, [problem()], time_limit="44.5 min", attempts=3, shuffle=True))
    assert (made.settings["time_limit"], made.settings["allowed_attempts"]) == ("45", "3")
    assert "cannot shuffle" in made.warning("one order")


def test_no_problem_is_in_two_groups(tmp_path):
    problems = [problem(id=name, text=name + " {{ x }}") for name in "abcd"]
    questions = [{"pick": 2, "from": list("abcd"), "points": 2.5}, "a"]
    made = Package(exam(tmp_path, problems, 12, questions=questions))
    names = [{item.words[0] for item in group.items} for group in made.groups]
    assert sorted(name for each in names for name in each) == list("abcd") and names[2] == {"a"}
    assert [group.points for group in made.groups] == [Decimal("2.5"), Decimal("2.5"), 1]
    assert made.warnings == []


def test_thirds_of_a_point_add_up(tmp_path):
    questions = [{"pick": 1, "from": ["p"], "points": 10}]
    made = Package(exam(tmp_path, [parts(*[{"answer": "x"}] * 3)], questions=questions))
    assert [str(group.points) for group in made.groups] == ["3.33", "3.34", "3.33"]


def test_in_an_uneven_pool_nobody_gets_more_to_do_than_on_paper(tmp_path):
    problems = [parts(*[{"answer": "x"}] * count, id=f"p{count}") for count in (2, 3)]
    made = Package(exam(tmp_path, problems, 4, questions=[{"pick": 1, "from": ["p2", "p3"], "points": 6}]))
    assert len(made.groups) == 2 and sum(group.points for group in made.groups) == 6
    assert made.warning("differ in their parts").endswith(": 1.")


def test_the_same_record_gives_the_same_file_and_another_draw_another_quiz(tmp_path):
    source = write(tmp_path / "bank.yaml", [problem()])
    first, again, other = (Package(issued(source, 3, seed=seed)) for seed in "sst")
    assert first.bytes == again.bytes
    assert first.assessment.get("ident") != other.assessment.get("ident")


def test_a_record_of_the_first_release_becomes_a_quiz():
    record = read_issued(ROOT / "tests/draw/format1/issued.json")
    made = Package(record)
    assert float(sum(group.points for group in made.groups)) == record.variants[0].points
    first_parts = [variant.parts[0] for variant in record.variants]
    for part, item in zip(first_parts, made.groups[0].items, strict=True):
        assert item.accepts(part.boxes[0].printed)
