"""Unpacks the download under wine, and uses it as a lecturer would. It needs WINDOWS_DOWNLOAD: see docs/windows.md."""

import contextlib
import os
import shutil
import subprocess
import zipfile

import pytest
from playwright.sync_api import expect

from tests.app.test_process import until
from tests.app.test_whole_way import WRITTEN, review_scans
from tests.grading.exams import FIXED_OHM, METAL, table
from tests.scanning.exam import Exam
from tests.support import record_in, write

pytestmark = pytest.mark.skipif(
    not os.environ.get("WINDOWS_DOWNLOAD"), reason="WINDOWS_DOWNLOAD names no download"
)

FOLDERS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
NAMES = [*WRITTEN, "Їжак Євген"]
PATIENCE = 300
"""In seconds."""


def on_windows(path):
    return "Z:" + str(path).replace("/", "\\")


def wine(*arguments, **variables):
    """wine's own C++ runtime is ruled out, since a new Windows has none."""
    overrides = os.environ.get("WINEDLLOVERRIDES", "") + ";msvcp140=n"
    settings = {"LC_ALL": "C.UTF-8", "DIPOLEQUIZ_LANG": "uk", "WINEDLLOVERRIDES": overrides}
    return {"args": ["wine", *map(str, arguments)], "env": {**os.environ, **settings, **variables}}


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("download") / "Завантаження" / "Моя програма (1)"
    with zipfile.ZipFile(os.environ["WINDOWS_DOWNLOAD"]) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture
def documents(tmp_path):
    """The user's Documents, moved as OneDrive moves it."""

    def move_to(path):
        setting = ("/v", "Personal", "/t", "REG_EXPAND_SZ", "/d", path, "/f")
        subprocess.run(**wine("reg", "add", FOLDERS, *setting), check=True, stdout=subprocess.DEVNULL)

    folder = tmp_path / "OneDrive - Університет" / "Документи"
    folder.mkdir(parents=True)
    move_to(on_windows(folder))
    yield folder
    move_to(r"%USERPROFILE%\Documents")


@pytest.fixture
def double_click(tmp_path, unpacked):
    """Starts the launcher, and gives its process and the address that it has asked the browser to open."""
    opened, processes = tmp_path / "opened.txt", []
    browser = write(tmp_path / "browser.bat", f"@echo %*> {on_windows(opened)}\n")

    def start():
        opened.unlink(missing_ok=True)
        launch = wine(unpacked / "dipolequiz.exe", BROWSER=on_windows(browser))
        nothing = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        processes.append(subprocess.Popen(**launch, **nothing, cwd=tmp_path))
        return processes[-1], until(lambda: opened.exists() and opened.read_text().strip())

    yield start
    for process in processes:
        process.kill()
        process.wait()


def test_the_commands_run(unpacked, tmp_path):
    """Checking a bank needs scipy and sympy, which have lost the most files."""
    program = unpacked / "commands" / "dipolequiz.exe"
    for arguments in (("new", "мій курс"), ("check", "мій курс", "circuits", "--draws", 2)):
        done = subprocess.run(**wine(program, *arguments), cwd=tmp_path, input=b"", capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
    assert list((tmp_path / "мій курс").glob("*.yaml"))


def test_the_app_builds_takes_scans_and_grades(tmp_path, documents, double_click, browser, any_engine):
    """wine has no Edge, so the sheets that are scanned were printed by this system."""
    root, printed = documents / "dipolequiz", Exam(tmp_path)
    write(tmp_path / "bank.yaml", [FIXED_OHM, METAL])
    printed.build(roster=write(tmp_path / "roster.txt", "\n".join(NAMES)), seed="1", answer_sheets=True)
    scans = [
        printed.save(name, printed.paper(variant).fill(WRITTEN[NAMES[variant - 1]]).picture)
        for variant, name in enumerate(("скан 1.png", "скан 2.pdf"), 1)
    ]
    app, address = double_click()
    second, same_address = double_click()
    assert same_address == address and second.wait(PATIENCE) == 0

    with contextlib.closing(browser.new_context()) as context:
        tab = context.new_page()
        tab.set_default_timeout(1000 * PATIENCE)
        tab.goto(address)
        make_a_ready_exam(tab)
        [built] = (root / "output").iterdir()
        assert [each["student"]["name"] for each in record_in(built)["variants"]] == NAMES
        assert "Їжак Євген" in (built / "students" / "worksheets.html").read_text(encoding="utf-8")

        shutil.copytree(printed.folder, root / "output" / "Іспит 1")
        gradebook = scan_and_grade(tab, address.partition("?")[0] + "exams/Іспит 1", scans)
        scores = [(row[2], float(row[4])) for row in table(gradebook)[1:]]
        assert scores == [("Коваль Ірина", 4), ("Бойко Олег", 2)]
        tab.click("form[action$='/quit'] button")
        tab.click("[name=confirmed]")
        assert app.wait(PATIENCE) == 0


def make_a_ready_exam(tab):
    tab.click("[name=ready] >> nth=0")
    tab.click("#next")
    tab.fill("#names", "\n".join(NAMES))
    tab.click("#names >> xpath=ancestor::form//button")
    tab.wait_for_selector("tbody tr")
    tab.click("#next")
    tab.click("#make-paper")
    tab.wait_for_selector("#print")
    expect(tab.locator(".notice").first).to_contain_text("Установіть Edge або Chrome")
    expect(tab.locator("#more [name=answer_sheets]")).to_have_count(1)


def scan_and_grade(tab, exam, scans):
    tab.goto(f"{exam}/answers")
    tab.set_input_files(".drop input", scans)
    assert tab.inner_text("#missing").split() == ["3", "Їжак", "Євген"]
    tab.click("#next")
    review_scans(tab)
    tab.goto(f"{exam}/marks")
    tab.click("#make-marks")
    with tab.expect_download() as download:
        tab.click("a[href$='grades.csv']")
    return download.value.path()
