"""What differs from one computer to another."""

import importlib.util
import io
import logging
import sys
import tomllib
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from packaging.requirements import Requirement

from generator import build
from generator.typeset import fonts, subsets
from generator.typeset.pdf.browser import browser_engine
from tests.support import ROOT, problem, write


def required(platform, machine):
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    computer = {"sys_platform": platform, "platform_machine": machine}
    wanted = (each for each in map(Requirement, listed) if not each.marker or each.marker.evaluate(computer))
    return {each.name: each.specifier for each in wanted}


def test_no_package_is_asked_for_where_it_has_no_wheel():
    pikepdf = required("darwin", "x86_64")["pikepdf"]
    assert "9.11.0" in pikepdf and "10.0.0" not in pikepdf
    assert "uharfbuzz" not in required("win32", "ARM64") and "uharfbuzz" in required("win32", "AMD64")


@pytest.mark.parametrize("is_cut_down", [True, False])
def test_fonts_are_cut_down_or_without_uharfbuzz_embedded_whole(monkeypatch, is_cut_down):
    if is_cut_down:
        pytest.importorskip("uharfbuzz")
    else:
        monkeypatch.setitem(sys.modules, "uharfbuzz", None)
    source = TTFont(fonts.maths_font())
    number = source.getGlyphID(source.getBestCmap()[ord("7")])
    for_page = TTFont(io.BytesIO(subsets.subset(fonts.maths_font(), characters="7(")))
    assert {ord("7"), ord("(")} <= set(for_page.getBestCmap())
    assert (ord("8") not in for_page.getBestCmap()) == is_cut_down
    assert "MATH" in for_page
    for_pdf = TTFont(io.BytesIO(subsets.subset(fonts.maths_font(), glyphs=[number])))
    outlines = [font["glyf"][font.getGlyphName(number)].coordinates for font in (for_pdf, source)]
    assert list(outlines[0]) == list(outlines[1])


@pytest.mark.parametrize(
    ("version", "is_kept"), [("3.9.2", False), ("{}.{}.{}".format(*sys.version_info), True)]
)
def test_an_environment_of_another_python_is_made_again(tmp_path, monkeypatch, version, is_kept):
    write(tmp_path / "pyproject.toml", "")
    copy = write(tmp_path / "run.py", (ROOT / "run.py").read_text(encoding="utf-8"))
    spec = importlib.util.spec_from_file_location("run", copy)
    run = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(run)
    write(run.ENVIRONMENT / "pyvenv.cfg", f"version = {version}\n")
    write(run.PYTHON, "")
    package = write(run.ENVIRONMENT / "lib" / "compiled.so", "")
    monkeypatch.setattr(run.venv.EnvBuilder, "_setup_pip", lambda *_: None)
    monkeypatch.setattr(run.subprocess, "call", lambda *_, **__: 0)
    run.prepare("")
    assert package.exists() == is_kept and not run.is_stale()


STAYS_OPEN = """#!{python}
import os, pathlib, sys, time
flags = dict(flag.split("=", 1) for flag in sys.argv if "=" in flag)
profile, socket = pathlib.Path(flags["--user-data-dir"]), pathlib.Path({sockets!r}, "SingletonSocket")
profile.mkdir()
socket.parent.mkdir()
socket.touch()
(profile / "SingletonSocket").symlink_to(socket)
pathlib.Path({sockets!r}).with_name("pid").write_text(str(os.getpid()))
pathlib.Path(flags["--print-to-pdf"]).write_bytes(pathlib.Path({blank!r}).read_bytes())
time.sleep(200)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for a browser is a script")
def test_a_browser_that_stays_open_is_closed_once_its_pdf_is_complete(tmp_path):
    import pikepdf
    import psutil

    with pikepdf.new() as blank:
        blank.add_blank_page()
        blank.save(tmp_path / "blank.pdf")
    script = STAYS_OPEN.format(
        python=sys.executable, sockets=str(tmp_path / "sockets"), blank=str(tmp_path / "blank.pdf")
    )
    write(tmp_path / "browser", script).chmod(0o755)
    browser_engine(str(tmp_path / "browser")).lay_out(write(tmp_path / "page.html", ""))
    assert not psutil.pid_exists(int((tmp_path / "pid").read_text()))
    assert [path for path in tmp_path.iterdir() if path.is_dir()] == []


def test_a_build_leaves_the_libraries_as_it_found_them(tmp_path, bank, weasyprint):
    build(
        bank(problem(text=r"{{ x }} $P_\Sigma \left( y \right)^\aleph$")),
        formats=["pdf"],
        out=tmp_path / "out",
    )
    libraries = [
        module for name, module in list(sys.modules.items()) if name.startswith(("weasyprint", "ziamath"))
    ]
    classes = [each for module in libraries for each in vars(module).values() if isinstance(each, type)]
    members = [
        member for owner in (*libraries, *classes) for member in vars(owner).values() if callable(member)
    ]
    codes = (getattr(member, "__code__", None) for member in members)
    assert [
        code for code in codes if code and Path(code.co_filename).is_relative_to(ROOT / "generator")
    ] == []
    assert sys.modules["ziamath.styles"].asdict is not vars
    assert logging.getLogger("weasyprint").propagate and logging.getLogger("fontTools").propagate
