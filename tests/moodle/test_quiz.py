"""The backup's slots and settings are the exam's."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.base.progress import Cancelled, Progress
from generator.exports.canvas import CANVAS
from generator.exports.format import Export
from generator.exports.moodle import MOODLE
from generator.exports.pools import disjoint
from generator.exports.word import DOCX
from generator.record import read_issued
from generator.typeset.pages import make_theme
from tests.moodle.cases import exam, overlapping, with_picture
from tests.moodle.reading import Exported
from tests.support import ROOT, issued, problem

BEFORE_CLOSING = 0x11100
AFTER_CLOSING = 0x10


def problems_of(idnumbers):
    return {idnumber.rsplit("-v", 1)[0] for idnumber in idnumbers}


def test_the_final_has_its_ten_questions_and_hundred_points():
    record = issued("final", 6)
    exported = Exported(record)
    sheet, *slots = exported.backup.slots()
    assert sheet == (0, ["instructions"])
    assert [mark for mark, _ in slots] == [6, 8, 10, 10, 10, 10, 10, 8, 10, 18]
    assert [exported.backup.quiz.findtext(tag) for tag in ("sumgrades", "grade")] == ["100", "100"]
    assert sum(len(drawn) for _, drawn in slots) == 60
    for position, (_, drawn) in enumerate(slots):
        assert problems_of(drawn) <= {variant.questions[position].problem for variant in record.variants}
    assert Exported(record).files == exported.files


@pytest.mark.parametrize("export_format", [MOODLE, CANVAS, DOCX], ids=lambda each: each.name)
def test_an_export_stops_at_the_first_step_after_it_is_cancelled(tmp_path, export_format):
    steps = []

    class Cancelling(Progress):
        def show_task(self, label, count):
            assert count > 1
            return lambda: (steps.append(label), self.cancel())

    with pytest.raises(Cancelled):
        export_format.write(Export(overlapping(tmp_path), make_theme("en", None), Cancelling()))
    assert len(steps) == 1


def test_no_two_slots_share_a_problem(tmp_path):
    slots = Exported(overlapping(tmp_path)).backup.slots()
    assert [mark for mark, _ in slots] == [2.5, 2.5, 1, 7, 3]
    pools = [problems_of(drawn) for _, drawn in slots]
    assert sorted(name for pool in pools for name in pool) == list("abcdefg")
    assert all(pools) and pools[2] == {"a"} and pools[3] <= {"b", "c"} and pools[4] == {"f", "g"}


@given(st.lists(st.sets(st.integers(0, 9)), min_size=1, max_size=8), st.randoms(use_true_random=False))
def test_any_pools_that_can_fill_a_paper_can_be_shared_out(extras, chance):
    paper = chance.sample(range(10), len(extras))
    pools = [[str(each) for each in sorted(extra | {own})] for extra, own in zip(extras, paper, strict=True)]
    shares = disjoint(pools)
    assert all(share and set(share) <= set(pool) for share, pool in zip(shares, pools, strict=True))
    assert sorted(each for share in shares for each in share) == sorted(set().union(*pools))


def test_a_pool_is_shared_out_evenly():
    assert sorted(map(len, disjoint([list("abcdefg")] * 3))) == [2, 2, 3]


def test_a_pool_of_unequal_problems_gets_a_warning(tmp_path):
    problems = [problem(id="a"), problem(id="b", part={"points": 3})]
    [warning] = Exported(exam(tmp_path, problems, questions=[{"pick": 1}])).warnings
    assert "question 1" in warning and "1 to 3 points" in warning


def test_the_exams_settings(tmp_path):
    settings = {"shuffle": True, "time_limit": "45 min", "attempts": 3, "instructions": "No phones."}
    backup = Exported(overlapping(tmp_path, **settings)).backup
    assert [backup.quiz.findtext(tag) for tag in ("timelimit", "attempts_number")] == ["2700", "3"]
    sections = [
        (each.findtext("firstslot"), each.findtext("shufflequestions"))
        for each in backup.quiz.iter("section")
    ]
    assert sections == [("1", "0"), ("2", "1")]
    assert "No phones." in backup.questions["instructions"].text
    assert int(backup.quiz.findtext("reviewmarks")) & BEFORE_CLOSING == 0x1100


def test_it_arrives_hidden_and_shows_nothing_until_it_closes(tmp_path):
    backup = Exported(overlapping(tmp_path)).backup
    assert backup.tree("activities/quiz_1/module.xml").findtext("visible") == "0"
    assert [backup.quiz.findtext(tag) for tag in ("timelimit", "attempts_number")] == ["0", "1"]
    assert backup.quiz.findtext("sections/section/shufflequestions") == "0"
    for shown in ("marks", "correctness", "specificfeedback", "generalfeedback", "rightanswer"):
        assert int(backup.quiz.findtext(f"review{shown}")) == AFTER_CLOSING


def test_a_record_of_the_first_release_gains_a_quiz():
    record = read_issued(ROOT / "tests" / "draw" / "format1" / "issued.json")
    marked = [(mark, drawn) for mark, drawn in Exported(record).backup.slots() if mark]
    assert [mark for mark, _ in marked] == [record.variants[0].questions[0].points, 3]
    assert problems_of(marked[0][1]) == {"resistor-power"}
    assert sum(len(drawn) for _, drawn in marked) == 2 * len(record.variants)


def test_a_backup_past_the_upload_limit_says_what_to_do(bank):
    record = issued(bank(problem()), 2)
    assert not Exported(record).warnings
    warning = Exported(with_picture(record, 2_100_000)).warnings[-1]
    assert "moodle-quiz.mbz is 2.1 MB" in warning and "raise the limit" in warning
