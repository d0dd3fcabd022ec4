"""The first page, the Problems tab and the Banks page."""

import re

import pytest
import yaml

from generator import QuizError, build
from tests.app.lecturer import EXAM, ROSTER
from tests.grading.exams import METAL
from tests.support import problem, record_in, write


def keys_of(path):
    return yaml.safe_load(path.read_bytes())


def test_edits_change_their_own_lines_and_the_command_builds_the_file(lecturer):
    lecturer.with_exam().go("problems").post("problems/add", bank="./mine.yaml", one="why")
    assert "Points in all: 100" in lecturer.post("problems/change", index=0, points="96").text
    lecturer.post("problems/change", index=0, points="4,5").post("problems/change", index=0, move="down")
    assert "Points in all: 8.5" in lecturer.text
    questions = "  - metal\n  # Easy start\n  - {id: ohm, points: 4.5}   # from last year\n  - why\n"
    assert lecturer.file.read_text() == EXAM[: EXAM.index("  # Easy")] + questions
    [variant] = record_in(build(lecturer.file, formats=["html"], out=lecturer.output).folder)["variants"]
    assert [question["problem"] for question in variant["questions"]] == ["metal", "ohm", "why"]


def test_a_new_exam_gains_and_loses_banks_with_its_problems(lecturer, root):
    lecturer.go("/").post("/new", title="  ")
    assert lecturer.error_beside("title") == "Give the exam a title."
    lecturer.post("/new", title="test")
    with pytest.raises(QuizError):
        build(root / "test.yaml", formats=["html"], out=lecturer.output)
    lecturer.post("problems/add", bank="./mine.yaml", ticked=["ohm", "metal"], pool="yes")
    lecturer.post("problems/add", bank="circuits", one="divider")
    assert keys_of(root / "test.yaml")["banks"] == ["mine.yaml", "circuits"]
    lecturer.post("problems/change", index=1, remove="yes").post("problems/change", index=0, pick="3")
    assert lecturer.error_beside("pick-0") == "Give a whole number from 1 to 2."
    keys = keys_of(root / "test.yaml")
    assert (keys["banks"], keys["questions"]) == (
        ["mine.yaml"],
        [{"pick": 1, "from": ["ohm", "metal"], "points": 3}],
    )


def test_a_problem_is_not_swapped_for_another_of_the_same_id(lecturer, root):
    write(root / "mine.yaml", [METAL, METAL | {"id": "divider"}])
    lecturer.with_exam("banks: [mine.yaml]\nquestions: [metal]\n").go("problems")
    lecturer.post("problems/add", bank="circuits", one="divider")
    assert "cannot be used in one exam" in lecturer.text and keys_of(lecturer.file)["questions"] == ["metal"]


def test_a_file_that_was_changed_outside_is_not_overwritten(lecturer):
    lecturer.with_exam().go("problems")
    lecturer.file.write_text(outside := EXAM + "  - why\n")
    lecturer.post("problems/change", index=0, remove="yes")
    assert lecturer.file.read_text() == outside
    assert "changed in another window or program" in lecturer.text and "3 problems" in lecturer.text


def test_the_header_keeps_the_other_language_and_what_was_typed(lecturer):
    lecturer.with_exam(EXAM.replace("title: Test", "title: {uk: Тест, en: Test}")).go("problems/header")
    lecturer.post("problems/header", title="Resit", time_limit="soon")
    assert "soon" in lecturer.error_beside("time_limit") and 'value="Resit"' in lecturer.page
    lecturer.post("problems/header", title="Resit", time_limit="45", space="2,5", shuffle="true")
    added = "time_limit: 45 min\nspace: 2,5 cm\nshuffle: true\n"
    assert lecturer.file.read_text() == EXAM.replace("title: Test", "title: {uk: Тест, en: Resit}") + added


def test_problems_are_found_by_words_topic_and_level(lecturer):
    def found(query):
        return re.findall(r'name="ticked" value="(.*?)"', lecturer.go(f"problems?pooling=1&{query}").page)

    lecturer.with_exam()
    assert found("") == ["ohm", "metal", "why"]
    assert found("search=WIRE+warm") == ["why"] and found("level=3") == []
    topic = found("bank=dipole&topic=Effective+height")
    assert "height-at-feed" in topic and "pattern-value" not in topic
    assert "Which conducts best?" in lecturer.go("problems/sample?problem=metal").text


def test_a_folder_that_the_command_built_is_carried_on(lecturer, root):
    folder = root / "output" / "quiz"
    build("quiz", roster=write(root / "list.csv", ROSTER), formats=["html"], out=folder)
    before = record_in(folder)["variants"]
    assert re.search("Quick quiz .* 3 students Made; no answers yet", lecturer.go("/").text)
    lecturer.go("/exams/quiz/students").post("/exams/quiz/students/add", name="Di Park")
    lecturer.go("/exams/quiz/problems").post("/exams/quiz/problems/add", bank="dipole", one="height-at-feed")
    lecturer.post("/exams/quiz/give/make")
    after = record_in(folder)["variants"]
    assert [each["student"]["name"] for each in after] == ["Ann Lee", "Bob Ray", "Cy Fox", "Di Park"]
    assert [each["questions"][:5] for each in after[:3]] == [each["questions"] for each in before]
    assert keys_of(root / "quiz.yaml")["questions"][5:] == ["height-at-feed"]


def test_each_stage_names_the_next_step(lecturer):
    def step():
        return re.search(r'next-step"[^>]*>(.*?) <', lecturer.go("/").page)[1]

    lecturer.with_exam("banks: []\nquestions: []\n")
    assert step() == "Choose problems"
    assert lecturer.with_exam() and step() == "Add the class"
    assert lecturer.with_class() and step() == "Make the variants"
    assert lecturer.post("give/make", formats="html") and step() == "Add the answers"
    assert lecturer.post("students/add", name="Di Park") and step() == "Make their sheets"
    lecturer.upload("answers/upload", {"t.csv": "name,1a,1b,2\nAnn Lee,200,8.8,B\n"})
    assert step() == "Review and mark"
    lecturer.with_exam("banks: [\n").output.rename(lecturer.root / ".hidden")
    assert step() == "See what is wrong" and "test.yaml:" in lecturer.go("problems").text


def test_a_removed_exam_is_moved_only_after_a_question(lecturer, root):
    lecturer.with_variants().post("copy")
    assert (root / "test-2.yaml").read_text() == EXAM
    assert "cannot be marked here" in lecturer.post("remove").text and lecturer.file.exists()
    lecturer.post("remove", confirmed="yes")
    assert record_in(root / "removed/test/output/test") and (root / "removed/test/test.yaml").exists()
    assert lecturer.go("problems").status == 404


def test_an_imported_bank_can_be_picked_from_and_practised(lecturer):
    gift = "::Sum:: What is 2 + 2? {#4}\n\n::Broken:: What? {#x}\n"
    lecturer.go("/banks").upload("/banks/import", {"Моя тема.gift": gift})
    assert "“Моя тема” is ready" in lecturer.text and "Left out: 1" in lecturer.text
    bank = "./banks/Моя тема.yaml"
    lecturer.with_exam().go("problems").post("problems/add", bank=bank, one="sum")
    assert keys_of(lecturer.file)["banks"] == ["mine.yaml", "banks/Моя тема.yaml"]
    assert "practice page is ready" in lecturer.post("/banks/practice", bank=bank).text
    assert "attachment" in lecturer.client.get(f"/banks/practice?bank={bank}").headers["Content-Disposition"]


def test_a_banks_theory_is_printed_from_the_banks_page(lecturer, root, any_engine):
    write(root / "banks" / "taught.yaml", {"theory": "Heat flows.", "problems": [problem()]})
    assert "handout is ready" in lecturer.go("/banks").post("/banks/theory", bank="./banks/taught.yaml").text
    assert "Open the handout" in lecturer.text
    assert lecturer.client.get("/banks/theory?bank=./banks/taught.yaml").data.startswith(b"%PDF")
