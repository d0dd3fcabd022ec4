"""The whole work in a browser, on paper and through Moodle's files. The keys are 1a: 200, 1b: 8.8 and 2: B."""

import shutil

import pytest
from playwright.sync_api import expect

from benchmarks.moodle_reports import question_texts, report_rows, save, who
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from generator.record import read_issued
from tests.app.browsing import check_access, first_page, ready
from tests.app.lecturer import quick_app
from tests.grading.exams import table
from tests.review.office import press
from tests.support import cli_here, pdf_pages, record_in, write

WRITTEN = {
    "Коваль Ірина": {"1a": "200", "1b": "8,8", "2": "B"},
    "Бойко Олег": {"1a": "310", "1b": "13,64", "2": "A"},
}
"""The second has only the follow-through marks of 1b."""
MARKS_TITLE = {"uk": "Оцінки", "en": "Marks"}


@pytest.fixture
def tab(browser, root, language, jobs_in_threads):
    """The first page, switched to the language."""
    with first_page(browser, quick_app(root, {"uk": "en", "en": "uk"}[language])) as page:
        page.click("[name=language]")
        ready(page, f"html[lang={language}]")
        yield page


def saved(tab, link, path):
    with tab.expect_download() as download:
        tab.click(link)
    download.value.save_as(path)
    return path


def pick_problems(tab):
    tab.fill("#title", "test")
    tab.keyboard.press("Enter")
    ready(tab, "#add-metal").click()
    expect(tab.locator("#exam-list a")).to_have_text(["Conductors"])
    ready(tab, "#bank-list a").click()
    expect(tab.frame_locator("iframe").locator(".question")).to_contain_text("220")
    tab.click("#sample-add")
    ready(tab, "#up-ohm-1").click()
    expect(tab.locator("#exam-list a")).to_have_text(["Resistor", "Conductors"])


def review_scans(tab):
    def written_for(element):
        name = next(name for name in WRITTEN if name in element.inner_text())
        return WRITTEN[name][element.locator(".label").inner_text()]

    while (screen := ready(tab, "body[data-screen]").get_attribute("data-screen")) != "marks":
        if screen == "confirm":
            tab.keyboard.press("Delete")
            tab.keyboard.type(written_for(tab.locator("#decision")))
        else:
            for tile in tab.locator(".tile").all():
                tile.locator(".reading").fill(written_for(tile))
            expect(tab.locator(".tile").last).to_contain_class("seen")
        press(tab, "Enter")


@pytest.mark.slow
@pytest.mark.parametrize("language", ["uk", "en"])
def test_on_paper(tab, root, language, tmp_path, any_engine):
    output = root / "output" / "test"
    check = check_access if language == "uk" else lambda _: None
    check(tab)
    pick_problems(tab)
    check(tab)
    tab.click("#next")
    ready(tab, "#names").fill("\n".join([*WRITTEN, "Мороз Яна"]))
    check(tab)
    tab.click("#names >> xpath=ancestor::form//button")
    expect(tab.locator("tbody tr")).to_have_count(3)
    check(tab)
    tab.click("#next")
    tab.click("#make-paper")
    pdf = saved(tab, "a[href*='worksheets.pdf?save']", tmp_path / "printed.pdf")
    check(tab)
    assert (
        "Коваль Ірина" in pdf_pages(pdf)[0]
        and {"uk": "Варіант 1", "en": "Variant 1"}[language] in pdf_pages(pdf)[0]
    )

    photos = []
    for index, answers in enumerate(WRITTEN.values()):
        sheet = read_issued(output / "instructor" / "issued.json").answer_sheets[index]
        photos.append(tmp_path / f"фото {index}.jpg")
        Paper(pdf, sheet, writer(index), index).fill(answers).picture.save(photos[-1])
    tab.click("#next")
    ready(tab, "[action$='answers/upload'] input").set_input_files(photos)
    expect(tab.locator("#missing")).to_have_text("3 Мороз Яна")
    check(tab)
    tab.click("#next")
    review_scans(tab)
    check(tab)
    press(tab, "Enter")
    expect(tab.locator("h1")).to_have_text(MARKS_TITLE[language])
    tab.click("#make-marks")
    gradebook = saved(tab, "a[href$='grades.csv']", tmp_path / "grades.csv")
    check(tab)
    assert [(row[2], float(row[4])) for row in table(gradebook)[1:]] == [
        ("Коваль Ірина", 4),
        ("Бойко Олег", 2),
    ]
    assert "Бойко Олег" in " ".join(pdf_pages(output / "instructor" / "feedback.pdf"))

    record, other = record_in(output), tmp_path / "by-commands"
    roster = write(tmp_path / "roster.txt", "\n".join([*WRITTEN, "Мороз Яна"]))
    cli_here(
        "build",
        root / "test.yaml",
        "--roster",
        roster,
        "--seed",
        record["seed"],
        "--format",
        "html",
        "--out",
        other,
    )
    rows = [";".join([name, *answers.values()]) for name, answers in WRITTEN.items()]
    cli_here(
        "grade", other, write(tmp_path / "typed.csv", "\n".join(["name;1a;1b;2", *rows])), "--no-feedback"
    )
    assert record_in(other)["variants"] == record["variants"]
    assert (other / "instructor" / "grades.csv").read_bytes() == gradebook.read_bytes()


@pytest.mark.parametrize("language", ["uk", pytest.param("en", marks=pytest.mark.slow)])
def test_through_moodle(tab, root, language, tmp_path, no_feedback):
    output, other = root / "output" / "test", tmp_path / "by-commands"
    pick_problems(tab)
    tab.click("a[href$='/header']")
    ready(tab, "#time_limit").fill("20")
    tab.click("#next")  # It saves what was typed.
    ready(tab, "#variants").fill("2")
    tab.keyboard.press("Enter")
    tab.click("#make-moodle")
    quiz = saved(tab, "#quiz", tmp_path / "quiz.mbz")
    assert "time_limit: 20 min" in (root / "test.yaml").read_text()
    cli_here(
        "build", root / "test.yaml", "--seed", record_in(output)["seed"], "--format", "mbz", "--out", other
    )
    assert quiz.read_bytes() == (other / "instructor" / "moodle-quiz.mbz").read_bytes()

    texts, right = question_texts(output), ("part 1: 200; part 2: 8.8", "pure silver")
    typed = {
        "Ann Lee": ("part 1: 200; part 2: 8,8", "pure silver"),
        "Bob Ray": ("part 1: 208; part 2: 1", "soft iron"),
    }
    attempts = [
        [who(name), *map(list, zip((texts["ohm-v1"], texts["metal-v2"]), answers, right, strict=True))]
        for name, answers in typed.items()
    ]
    report = save(tmp_path / "responses.csv", report_rows(attempts, 4))
    tab.click("#next")
    ready(tab, "[action$='answers/upload'] input").set_input_files(report)
    tab.click(".top #next")
    tab.click("a[href*=questions]")
    ready(tab, "#tolerance-1").fill("5")
    tab.keyboard.press("Tab")
    expect(tab.locator("tbody tr").first).to_contain_text("100%")
    if language == "en":
        check_access(tab)
    tab.click("#make-marks")
    gradebook = saved(tab, "a[href$='grades.csv']", tmp_path / "grades.csv")
    header, *rows = table(gradebook)
    assert [float(row[header.index("test")]) for row in rows] == [4, 1]
    shutil.copy(output / "instructor" / "regrade.yaml", other / "instructor")
    cli_here("grade", other, report, "--no-feedback")
    assert (other / "instructor" / "grades.csv").read_bytes() == gradebook.read_bytes()
