import json
import re
from collections import Counter, defaultdict

import jsonschema
import pytest
import yaml

from generator import load_bank
from generator.authoring.starter import json_schema
from generator.bank.exam import load_exam
from generator.bank.exam_spec import ExamSpec
from generator.bank.spec import BankSpec
from generator.base.resources import BANKS, EXAMS, TEMPLATES
from generator.kinds.registry import KINDS
from generator.subjects import dipole
from tests import support
from tests.support import issued, write


def test_like_mistakes_earn_like_credit():
    credits = defaultdict(set)
    for problem in load_bank("dipole").problems:
        for mistake in (mistake for part in problem.parts for mistake in part.mistakes):
            credits[mistake.feedback.versions["en"]].add(mistake.credit)
    assert {text: found for text, found in credits.items() if len(found) > 1} == {}
    peak = [found for text, found in credits.items() if "r.m.s." in text or "peak value" in text]
    decibels = [found for text, found in credits.items() if r"\log_{10}$, not" in text]
    assert len(peak) >= 4 and len(decibels) == 2 and set().union(*peak, *decibels) == {0.25}


@pytest.mark.parametrize(("name", "symbols"), [("midterm", ["Pi"]), ("homework", ["Pi", "Si", "Ci"])])
def test_an_exam_prints_only_the_tables_that_it_needs(name, symbols):
    tables = issued(name).formula_sheet.tables
    assert [re.findall("Pi|Si(?!g)|Ci", table.symbol)[0] for table in tables] == symbols


def test_the_second_bank_shows_every_kind_of_part():
    parts = [part for problem in load_bank("circuits").problems for part in problem.parts]
    assert {part.kind for part in parts} == KINDS.keys()


def test_every_problem_is_complete():
    problems = load_bank("dipole").problems
    assert len(problems) >= 60 and {problem.difficulty for problem in problems} == {1, 2, 3}
    tags = Counter(tag for problem in problems for tag in problem.tags)
    assert (
        min(tags[tag] for tag in ("effective-height", "radiation-resistance", "directivity", "resonance"))
        >= 3
    )
    for problem in problems:
        assert problem.hints and problem.solution and set(problem.text.versions) == {"uk", "en"}, problem.id
        assert all(
            part.kind in ("options", "expression") or any(m.feedback for m in part.mistakes)
            for part in problem.parts[:1]
        ), problem.id


@pytest.mark.parametrize(
    ("name", "count"), [("midterm", 10), ("quiz", 5), ("homework", 8), ("final", 10), ("derivations", 5)]
)
def test_a_bundled_exam_is_equal_across_variants_and_gives_time_and_room(name, count):
    exam = load_exam(name)
    assert sum(slot.count for slot in exam.slots) == count
    assert exam.space and (exam.time_limit or "hours" in exam.instructions.get("en"))
    for slot in exam.slots:
        shapes = {(each.difficulty, *(part.kind for part in each.parts)) for each in slot.problems}
        assert len(shapes) == 1 and (slot.points or len(slot.problems) == 1), slot.place
    record = issued(name, 3)
    assert all(part.points == round(part.points, 1) for each in record.variants for part in each.parts)


@pytest.mark.parametrize("name", ["midterm", "final"])
def test_every_variant_of_a_large_exam_covers_the_course(name):
    topics = {"model", "current", "pattern", "effective-height", "radiation-resistance"}
    topics |= {"impedance", "resonance", "directivity", "monopole"}
    certain = [
        set.intersection(*(set(each.tags) for each in slot.problems)) for slot in load_exam(name).slots
    ]
    assert Counter(tag for tags in certain for tag in tags & topics) == dict.fromkeys(topics, 1)


@pytest.mark.parametrize(
    ("bank", "pool", "size"),
    [
        # The sizes that these pools had when the banks had 91 and 12 problems.
        ("dipole", {"pick": 1}, 91),
        ("dipole", {"difficulty": 3}, 17),
        ("dipole", {"tags": "derivation"}, 9),
        ("circuits", {"pick": 1}, 12),
        # Later problems come when they are asked for.
        ("dipole", {"tags": "near-field"}, 2),
        ("dipole", {"from": ["element-field", "element-potential"]}, 2),
    ],
)
def test_a_problem_that_is_added_to_a_bundled_bank_stays_out_of_earlier_pools(tmp_path, bank, pool, size):
    [slot] = load_exam(write(tmp_path / "e.yaml", {"banks": bank, "questions": [pool]})).slots
    assert len(slot.problems) == size


def test_a_users_own_problem_joins_a_pool_whatever_its_tags(tmp_path, bank):
    bank(support.problem(id="a"), support.problem(id="b", tags=["supplement"]))
    [slot] = load_exam(write(tmp_path / "e.yaml", {"banks": "bank.yaml", "questions": [{"pick": 1}]})).slots
    assert len(slot.problems) == 2


def test_the_schemas_accept_the_bundled_files_and_reject_a_misspelling():
    for model, files in (
        (BankSpec, [*BANKS.glob("dipole/*.yaml"), *BANKS.glob("circuits/*.yaml")]),
        (ExamSpec, EXAMS.iterdir()),
    ):
        validator = jsonschema.Draft202012Validator(json.loads(json_schema(model)))
        starter = TEMPLATES / "starter" / "en" / ("bank.yaml" if model is BankSpec else "exam.yaml")
        for path in (*files, starter):
            data = yaml.safe_load(path.read_bytes())
            validator.validate(data)
        assert not validator.is_valid(data | {"titel": "x"})


def test_both_languages_have_the_same_strings():
    for path in [*TEMPLATES.glob("strings/en/*"), *dipole.SUBJECT.folder.glob("strings/en/*")]:
        english, ukrainian = (
            yaml.load((path.parent.parent / code / path.name).read_bytes(), yaml.BaseLoader)
            for code in ("en", "uk")
        )
        # Units and functions are listed only where a language has a name of its own.
        assert path.stem in ("units", "format") or english.keys() == ukrainian.keys()
        for key in english.keys() & ukrainian.keys():
            assert set(re.findall(r"\{[a-z]+\}", english[key])) == set(
                re.findall(r"\{[a-z]+\}", ukrainian[key])
            ), key
