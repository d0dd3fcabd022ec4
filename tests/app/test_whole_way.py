"""The whole work in a browser, on paper and through Moodle's files. The keys are 1a: 200, 1b: 8.8 and 2: B."""

import contextlib
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from benchmarks.moodle_reports import question_texts, report_rows, save, who
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from generator.record import read_issued
from generator.web.app.application import make_app
from tests.grading.exams import table
from tests.review.office import press, serving
from tests.support import cli_here, pdf_pages, record_in, write

expect.set_options(timeout=60_000)

WRITTEN = {
    "Коваль Ірина": {"1a": "200", "1b": "8,8", "2": "B"},
    "Бойко Олег": {"1a": "310", "1b": "13,64", "2": "A"},
}
"""The second has only the follow-through marks of 1b."""
MARKS_TITLE = {"uk": "Оцінки", "en": "Marks"}


@pytest.fixture(params=["uk", "en"])
def language(request):
    return request.param


@pytest.fixture
def tab(browser, root, language, jobs_in_threads):
    """The first page, switched to the language. It fails its test on any error of a script or of the policy."""
    errors = []
    app = make_app(root, {"uk": "en", "en": "uk"}[language])
    with (
        serving(app, max_bytes=10**8) as server,
        contextlib.closing(browser.new_context(viewport={"width": 1280, "height": 720})) as context,
    ):
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: "Content Security" in line.text and errors.append(line.text))
        page.goto(server.url)
        page.click("[name=language]")
        expect(page.locator("html")).to_have_attribute("lang", language)
        yield page
    assert errors == []


def check_access(tab, is_wanted):
    if is_wanted:
        tab.wait_for_load_state("domcontentloaded")
        found = (
            Axe().run(tab, options={"resultTypes": ["violations"], "iframes": False}).response["violations"]
        )
        assert [
            (each["id"], each["nodes"][0]["html"])
            for each in found
            if each["impact"] in ("serious", "critical")
        ] == []


def saved(tab, link, path):
    with tab.expect_download() as download:
        tab.click(link)
    download.value.save_as(path)
    return path


def pick_problems(tab):
    tab.fill("#title", "test")
    tab.keyboard.press("Enter")
    tab.click("#add-metal")
    expect(tab.locator("#exam-list a")).to_have_text(["Conductors"])  # The page is replaced, with any dialog.
    tab.wait_for_load_state()
    tab.click("#bank-list a >> nth=0")
    expect(tab.frame_locator("iframe").locator(".question")).to_contain_text("220")
    tab.click("#sample-add")
    tab.click("#up-ohm-1")
    expect(tab.locator("#exam-list a")).to_have_text(["Resistor", "Conductors"])


def review_scans(tab):
    def written_for(element):
        name = next(name for name in WRITTEN if name in element.inner_text())
        return WRITTEN[name][element.locator(".label").inner_text()]

    while (screen := tab.locator("body[data-screen]").get_attribute("data-screen")) != "marks":
        if screen == "confirm":
            tab.keyboard.press("Delete")
            tab.keyboard.type(written_for(tab.locator("#decision")))
        else:
            for tile in tab.locator(".tile").all():
                tile.locator(".reading").fill(written_for(tile))
            expect(tab.locator(".tile").last).to_contain_class("seen")
        press(tab, "Enter")


@pytest.mark.slow
def test_on_paper(tab, root, language, tmp_path, any_engine):
    output, with_axe = root / "output" / "test", language == "uk"
    check_access(tab, with_axe)
    pick_problems(tab)
    check_access(tab, with_axe)
    tab.click("#next")
    tab.fill("#names", "\n".join([*WRITTEN, "Мороз Яна"]))
    check_access(tab, with_axe)
    tab.click("#names >> xpath=ancestor::form//button")
    expect(tab.locator("tbody tr")).to_have_count(3)
    check_access(tab, with_axe)
    tab.click("#next")
    tab.click("#make-paper")
    pdf = saved(tab, "a[href*='worksheets.pdf?save']", tmp_path / "printed.pdf")
    check_access(tab, with_axe)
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
    tab.set_input_files(".drop input", photos)
    expect(tab.locator("#missing")).to_have_text("3 Мороз Яна")
    check_access(tab, with_axe)
    tab.click("#next")
    review_scans(tab)
    check_access(tab, with_axe)
    press(tab, "Enter")
    expect(tab.locator("h1")).to_have_text(MARKS_TITLE[language])
    tab.click("#make-marks")
    gradebook = saved(tab, "a[href$='grades.csv']", tmp_path / "grades.csv")
    check_access(tab, with_axe)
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


def test_through_moodle(tab, root, language, tmp_path, no_feedback):
    output, other = root / "output" / "test", tmp_path / "by-commands"
    pick_problems(tab)
    tab.click("#next")
    tab.fill("#variants", "2")
    tab.keyboard.press("Enter")
    tab.click("#make-moodle")
    quiz = saved(tab, "#quiz", tmp_path / "quiz.mbz")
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
    tab.set_input_files(".drop input", report)
    tab.click(".top #next")
    tab.click("a[href*=questions]")
    tab.fill("#tolerance-1", "5")
    tab.keyboard.press("Tab")
    expect(tab.locator("tbody tr").first).to_contain_text("100%")
    check_access(tab, language == "en")
    tab.click("#make-marks")
    gradebook = saved(tab, "a[href$='grades.csv']", tmp_path / "grades.csv")
    header, *rows = table(gradebook)
    assert [float(row[header.index("test")]) for row in rows] == [4, 1]
    shutil.copy(output / "instructor" / "regrade.yaml", other / "instructor")
    cli_here("grade", other, report, "--no-feedback")
    assert (other / "instructor" / "grades.csv").read_bytes() == gradebook.read_bytes()
