"""The parts of the download's builder, and the start by a double click. None of this needs wine or a network."""

import io
import os
import shutil
import subprocess
import sys
import threading
import zipfile
from importlib import resources
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from generator.cli import desktop
from generator.web.app import running
from generator.workflow.course.names import name_from_title
from tests.support import ROOT, write
from windows_download import BuildError, contents, libraries
from windows_download.embeddable import read_embeddable
from windows_download.launchers import launchers
from windows_download.licences import licence_text
from windows_download.wheels import Wheel, resolve, windows_markers

CONSOLE_PROGRAM = resources.files("distlib").joinpath("t64.exe").read_bytes()


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


@pytest.fixture
def wheel(tmp_path):
    def make(name, *requirements, version="1.0", fields="", files=None):
        lines = "".join(f"Requires-Dist: {each}\n" for each in requirements)
        metadata = {f"{name}.dist-info/METADATA": f"Name: {name}\nVersion: {version}\n{fields}{lines}"}
        return Wheel(zipped(tmp_path / f"{name}-{version}.whl", metadata | (files or {})))

    return make


def test_markers_are_read_for_windows_at_every_depth(wheel):
    project = wheel("project", "Web_Kit[fonts]", "posix-only; os_name == 'posix'", "lint; extra == 'lint'")
    needs = ("colour; sys_platform == 'win32'", "woff; extra == 'fonts'", "zone<2; os_name == 'nt'")
    on_linux = [wheel("web.kit", *needs), wheel("posix-only"), wheel("woff"), wheel("zone", version="2.0")]
    others = [wheel("colour", "console; platform_system == 'Windows'"), wheel("console"), wheel("zone")]

    def fetch(named):
        return on_linux + [each for each in others if each.name in {Requirement(text).name for text in named}]

    found = resolve(project, windows_markers("3.11.9"), fetch)
    assert [each.name for each in found] == ["colour", "console", "project", "web-kit", "woff", "zone"]
    assert found[-1].version == "1.0"
    with pytest.raises(BuildError, match="colour, zone<2"):
        resolve(project, windows_markers("3.11.9"), lambda _: on_linux)


def test_only_what_runs_is_taken_from_a_wheel(wheel):
    kept = ["kit/a.py", "kit/a.pyd", "kit/testing/test_tools.py", "kit/tests/helper.py", "kit/tests.txt"]
    dropped = ["kit/a.pyi", "kit/a.h", "kit/tests/test_a.py", "kit/tests/data/a.mat", "kit.data/scripts/kit"]
    files = wheel("kit", files=dict.fromkeys([*kept, *dropped, "kit.data/platlib/b.pyd"], "")).files()
    assert set(filter(contents.is_needed, files)) == {*kept, "b.pyd", "kit.dist-info/METADATA"}
    with pytest.raises(BuildError, match="may not unpack"):
        contents.check_paths(["a", "folder/" * 20])


@pytest.mark.parametrize(("source", "printed"), [("print(1)", "2"), ("print(3)", "3")])
def test_bytecode_is_used_whatever_the_times_until_its_source_changes(tmp_path, source, printed):
    """The bytecode prints 2, but has the header of a source that prints 1."""
    code = contents.bytecode("a.py", b"print(1)")[:16] + contents.bytecode("a.py", b"print(2)")[16:]
    os.utime(write(tmp_path / "a.py", source), (0, 0))
    (tmp_path / "__pycache__").mkdir()
    (tmp_path / "__pycache__" / f"a.{sys.implementation.cache_tag}.pyc").write_bytes(code)
    assert subprocess.check_output([sys.executable, "-Sc", "import a"], cwd=tmp_path, text=True)[0] == printed


def test_every_licence_is_gathered_and_none_is_made_up(wheel):
    font = next((ROOT / "templates" / "fonts").glob("*.ttf")).read_bytes()
    files = {
        "kit.dist-info/licenses/deps/zlib.txt": "Of zlib",
        "kit/vendored/COPYING": b"Of G\xfcnter",
        "kit/licenses.py": "a module",
        "kit/a.ttf": font,
    }
    kit, bare, unknown = wheel("kit", files=files), wheel("bare", fields="License: MIT\n"), wheel("unknown")
    text = licence_text(kit, kit.files())
    assert (
        all(each in text for each in ("Of zlib", "Of Günter", "Open Font License")) and "a module" not in text
    )
    assert "License: MIT" in licence_text(bare, bare.files())
    with pytest.raises(BuildError, match="no licence"):
        licence_text(unknown, unknown.files())


def test_a_library_that_windows_lacks_must_be_in_the_download():
    needy = CONSOLE_PROGRAM.replace(b"KERNEL32.dll", b"MSVCP140.dll")
    with pytest.raises(BuildError, match=r"lib/a\.pyd needs msvcp140\.dll"):
        libraries.check_libraries({"lib/a.pyd": needy})
    runtime = libraries.cpp_runtime({"kit.libs/msvcp140-0a1b.dll": CONSOLE_PROGRAM})
    libraries.check_libraries({"lib/a.pyd": needy} | runtime)


@pytest.mark.parametrize(
    ("launcher", "cause"), [(None, "not the Windows"), ("t32.exe", "amd64"), ("t64.exe", "Python 1.1 too")]
)
def test_a_wrong_python_is_refused(tmp_path, launcher, cause):
    """distlib's launchers, of version 1.1, stand in for Python's files."""
    names = ["python.exe", "pythonw.exe", "LICENSE.txt", "python3._pth", "python3.dll", "python3.zip"]
    files = (
        dict.fromkeys(names, resources.files("distlib").joinpath(launcher).read_bytes()) if launcher else {}
    )
    with pytest.raises(BuildError, match=cause):
        read_embeddable(zipped(tmp_path / "python.zip", files))


def test_only_the_launcher_of_the_commands_has_a_console():
    import pefile

    app, commands = launchers().values()
    assert [pefile.PE(data=each, fast_load=True).OPTIONAL_HEADER.Subsystem for each in (app, commands)] == [
        2,
        3,
    ]
    assert b"#!<launcher_dir>\\program\\pythonw.exe" in app and "Розпакуйте".encode("utf-16-le") in app
    assert b"generator.cli.desktop" in zipfile.ZipFile(io.BytesIO(app)).read("__main__.py")


@pytest.fixture
def double_click(tmp_path, monkeypatch):
    monkeypatch.setattr(desktop, "_show", desktop.say)  # On Windows a message box would wait for a click.
    monkeypatch.setattr(desktop, "prepare_process", lambda: None)
    monkeypatch.setattr(desktop.platformdirs, "user_documents_path", lambda: tmp_path)

    def start(*arguments):
        monkeypatch.setattr(sys, "argv", ["dipolequiz.exe", *map(str, arguments)])
        desktop.main()

    return start


def test_a_start_that_fails_says_why(tmp_path, double_click, monkeypatch, capsys):
    monkeypatch.setenv("DIPOLEQUIZ_LANG", "uk")
    in_the_way = write(tmp_path / "dipolequiz", "")
    for arguments, cause in (((), str(in_the_way)), ((in_the_way,), "це файл, а не папка")):
        with pytest.raises(SystemExit, match="1"):
            double_click(*arguments)
        said = capsys.readouterr().err
        assert said.startswith("Не вдалося запустити") and cause in said


def test_the_address_is_shown_if_no_browser_opens(double_click, monkeypatch, capsys):
    monkeypatch.setattr(running, "run_app", lambda *given: given[-1]("http://127.0.0.1:1/"))
    monkeypatch.setattr(desktop.webbrowser, "open", lambda _: False)
    before = set(threading.enumerate())
    double_click()
    for thread in set(threading.enumerate()) - before:
        thread.join()
    assert "into your browser.\n\nhttp://127.0.0.1:1/" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="they are shell scripts")
@pytest.mark.parametrize("name", ["linux.sh", "macos.command"])
def test_a_clones_launcher_finds_run_py_from_any_folder(tmp_path, name):
    clone = write(tmp_path / "мій клон" / "run.py", "import sys; print(*sys.argv[1:], sep='|')").parent
    shutil.copytree(ROOT / "launchers", clone / "launchers")
    path = f"{Path(sys.executable).parent}:{os.defpath}"
    printed = subprocess.check_output([clone / "launchers" / name, "a b"], env={"PATH": path}, text=True)
    assert printed == "desktop|a b\n"


def test_an_exams_name_leaves_room_in_a_windows_path():
    title = "Модульна контрольна робота з теорії кіл та сигналів для другого курсу"
    assert name_from_title(title) == "Модульна-контрольна-робота-з-теорії-кіл"
