"""Nothing issued is lost."""

import pytest

from generator import QuizError, build
from tests.support import problem, record_in, snapshot, write


@pytest.fixture
def make(tmp_path, bank):
    bank(problem())
    return lambda **options: build(
        tmp_path / "bank.yaml", **{"out": tmp_path / "out", "formats": ["html"], **options}
    )


def test_a_folder_keeps_its_seed_and_may_grow(make, bank):
    first = record_in(make(variants=3).folder)
    assert record_in(make().folder) == first
    bank(problem(text="Reworded {{ x }}"), problem(id="q"))
    grown = record_in(make(variants=4).folder)
    assert [v["questions"][0]["given"] for v in grown["variants"][:3]] == [
        v["questions"][0]["given"] for v in first["variants"]
    ]


@pytest.mark.parametrize(
    ("item", "options", "change", "values"),
    [
        (problem("2 * x"), {}, "build.change-question", {"problem": "p", "variant": 1}),
        (problem(given={"x": 700}), {}, "build.change-question", {"problem": "p", "variant": 1}),
        (problem(id="q"), {}, "build.change-order", {"problem": "p", "number": 1, "variant": 1}),
        (problem(), {"seed": "b"}, "build.change-seed", {}),
        (problem(), {"variants": 2}, "build.change-variant-lost", {"variant": 3}),
        (problem(), {"variants": 1}, "build.change-variants-lost", {"first": 2, "last": 3}),
    ],
)
def test_changing_issued_values_needs_force(make, bank, item, options, change, values):
    out = make(variants=3, seed="a", formats=["html", "moodle"]).folder
    before, record = snapshot(out), (out / "instructor" / "issued.json").read_bytes()
    bank(item)
    with pytest.raises(QuizError, match="issued exam of 3 variants") as caught:
        make(**options)
    refusal = caught.value.message
    assert (refusal.code, refusal.values["change"].code) == ("build.would-change-issued", change)
    assert values.items() <= refusal.values["change"].values.items()
    assert "--force" in refusal.worded("uk", "cli") and "--force" not in refusal.worded("uk")
    assert snapshot(out) == before
    make(force=True, **options)
    assert (out / "instructor" / "issued-replaced-1.json").read_bytes() == record
    assert not (out / "instructor" / "moodle.xml").exists()


def test_bad_input_leaves_earlier_output(make, bank):
    out = make().folder
    before = snapshot(out)
    bank(problem(text=r"{{ x }} $\frac{1}$"))
    with pytest.raises(QuizError, match=r"bank.yaml:\d+: .* does not typeset"):
        make()
    with pytest.raises(QuizError, match="limit of 5000"):
        bank(problem())
        make(variants=10**9)
    assert snapshot(out) == before


def test_a_late_student_moves_nobody(tmp_path, make):
    def seats(names):
        built = make(roster=write(tmp_path / "r.txt", "\n".join(names)))
        return [
            (v["student"]["name"], v["questions"][0]["given"]) for v in record_in(built.folder)["variants"]
        ], built.warnings

    before, _ = seats(["Бондар", "Шевченко", "Яремко"])
    after, warnings = seats(["Антонюк", "Бондар", "Яремко"])
    assert after[:3] == before and after[3][0] == "Антонюк"
    assert "Шевченко" in warnings[0]


def test_a_reprint_needs_no_bank(tmp_path, make):
    out = make(variants=4).folder
    before = {path: content for path, content in snapshot(out).items() if path.name != "written.json"}
    (tmp_path / "bank.yaml").unlink()
    page = next(path for path in make(only=[3]).files if "worksheets" in path.name).read_text(
        encoding="utf-8"
    )
    assert "Variant 3" in page and "Variant 1" not in page
    assert record_in(out)["variants"][2]["questions"][0]["text"] in page
    assert before.items() <= snapshot(out).items()


def test_a_filled_workbook_is_never_replaced(make):
    from openpyxl import load_workbook

    path = make(variants=2).folder / "instructor" / "responses.xlsx"
    workbook = load_workbook(path)
    assert [cell.value for cell in workbook.active[1]] == ["variant", "id", "name", "1"]
    assert workbook.active["D2"].number_format == "@"
    workbook.active["D2"] = "1.5"
    workbook.save(path)
    filled = path.read_bytes()
    assert "responses-blank-1.xlsx" in make(variants=3, seed="new", force=True).warnings[0]
    assert path.read_bytes() == filled


def test_a_folder_keeps_its_language_and_its_split(tmp_path, make, any_engine):
    make(roster=write(tmp_path / "r.txt", "Бондар"), lang="uk", formats=["pdf"], split=True)
    out = make(roster=write(tmp_path / "r.txt", "Бондар\nЯремко"), formats=["pdf"]).folder
    assert record_in(out)["language"] == "uk"
    assert sorted(path.stem for path in (out / "students" / "individual").iterdir()) == [
        "001-Бондар",
        "002-Яремко",
    ]
    [warning] = make(lang="en").warnings
    assert "students/individual/001-Бондар.pdf" in warning


def test_a_name_spelt_another_way_keeps_its_variant(tmp_path, make):
    make(roster=write(tmp_path / "r.txt", "Бойко Олена Андріївна\nКоваль Іван Ілліч\nКоваль Ігор Ілліч"))
    built = make(roster=write(tmp_path / "r.txt", "Коваль І. І.\nОлена Бойко"))
    names = [variant["student"]["name"] for variant in record_in(built.folder)["variants"]]
    assert names == ["Олена Бойко", "Коваль Іван Ілліч", "Коваль Ігор Ілліч", "Коваль І. І."]
    assert "Коваль І. І. (4)" in built.warnings[-1]


def test_spare_variants_are_named_and_reseating_keeps_the_record(tmp_path, make):
    make(variants=5)
    built = make(roster=write(tmp_path / "r.txt", "Ann\nBo"))
    assert "3 variants from an earlier build have no student" in built.warnings[0]
    record = (make(roster=tmp_path / "r.txt", force=True).folder / "instructor" / "issued.json").read_bytes()
    make(roster=write(tmp_path / "r.txt", "Bo\nAnn"), force=True)
    assert (built.folder / "instructor" / "issued-replaced-2.json").read_bytes() == record


def test_files_are_the_same_when_they_wait_on_disk(make, monkeypatch, tmp_path):
    in_memory = snapshot(make(variants=3, seed="a").folder)
    monkeypatch.setattr("generator.workflow.folder.spool.IN_MEMORY", 5000)
    assert snapshot(make(variants=3, seed="a", out=tmp_path / "other").folder) == in_memory


def test_changed_options_stop_a_rebuild_although_the_right_letter_stays(make, bank):
    def choice(*keys):
        return problem("a", part={"options": {key: key for key in keys}, "shuffle": False})

    bank(choice("a", "b", "d"))
    make()
    bank(choice("a", "d", "b"))
    with pytest.raises(QuizError, match="the options in 1"):
        make()


@pytest.mark.parametrize(
    ("kind", "before", "reworded", "changed"),
    [
        ({"type": "integer"}, "10^9 + x", "x + 10^9", "10^9 + x + 1"),
        (
            {"type": "text"},
            {"en": ["node"], "uk": ["вузол"]},
            {"en": ["null", "node"], "uk": ["вузол"]},
            ["loop"],
        ),
        ({"type": "expression", "variables": {"t": {"from": 1, "to": 2}}}, "x * t", "x*t", "x / t"),
        ({"type": "open"}, "Because.", "For this reason.", None),
    ],
)
def test_only_another_key_stops_a_rebuild_of_the_other_kinds(make, bank, kind, before, reworded, changed):
    bank(problem(before, part=kind))
    answers = (make().folder / "instructor" / "answers.csv").read_text(encoding="utf-8-sig").splitlines()
    assert answers[1].split(",")[8]
    bank(problem(reworded, part=kind))
    make()
    assert record_in(make(lang="uk").folder)["language"] == "uk"
    if changed:
        bank(problem(changed, part=kind))
        with pytest.raises(QuizError, match="the answer to 1"):
            make()


def test_a_build_warns_of_an_option_that_rests_on_the_order(make, bank):
    bank(problem("a", part={"options": {"a": "One", "b": "Two", "d": "All of the above"}}))
    assert "last: true" in make().warnings[0]
