import json
import re
from collections import Counter, defaultdict

import jsonschema
import pytest
import yaml

from generator import load_bank
from generator.authoring.starter import json_schema
from generator.bank.exam_spec import ExamSpec
from generator.bank.spec import BankSpec
from generator.base.resources import BANKS, EXAMS, TEMPLATES
from generator.kinds.registry import KINDS
from generator.subjects import dipole
from tests.support import issued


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


@pytest.mark.parametrize(("name", "count"), [("midterm", 10), ("quiz", 5), ("homework", 8), ("final", 10)])
def test_the_bundled_exams(name, count):
    variants = issued(name, 30).variants
    assert {len(variant.questions) for variant in variants} == {count}
    assert len({round(variant.points, 6) for variant in variants}) == 1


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
