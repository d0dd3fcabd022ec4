"""A kind of part, an export format and a subject are each added from outside the engine, and used by `build`."""

import math
import re
from typing import Literal

import pytest

from generator import QuizError, build, grade, record
from generator.base.fields import Whole
from generator.base.messages import verbatim
from generator.base.numbers import concise
from generator.base.progress import Progress
from generator.exports.format import Format
from generator.exports.registry import FORMATS
from generator.kinds.keys import PartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind
from generator.kinds.marks import Mark
from generator.kinds.registry import KINDS
from generator.workflow.practice import job as practice
from tests.support import ROOT, cli, problem, record_in, write


class MagnitudeSpec(PartSpec):
    type: Literal["magnitude"]
    of: str
    slack: Whole = 0


class DrawnMagnitude(DrawnPart):
    def accepts(self, value):
        return math.floor(math.log10(value)) == math.floor(math.log10(self.value))

    def tells_apart(self, value):
        return not self.accepts(value)

    def fields(self, language, stream):
        power = math.floor(math.log10(self.value))
        box = record.Box(value=power, tolerance=0, printed=concise(power))
        return {"answer": power, "boxes": (box,), "details": {"slack": self.part.settings}}


class Magnitude(Kind):
    """Asks for a power of ten, and gives half the points within `slack` of it."""

    name = "magnitude"
    keys = MagnitudeSpec
    drawn = DrawnMagnitude

    def read(self, spec, scope, reader):
        return Asked(scope.formula(spec.of, reader.at("of")), settings=spec.slack, is_quantity=False)

    def mark(self, part, typed, marking):
        miss = abs(int(typed.removeprefix("e")) - part.answer)
        if miss == 0:
            return Mark("correct", 1.0)
        return Mark("partial", 0.5) if miss <= part.details["slack"] else Mark("wrong")


def test_a_kind_of_part(tmp_path, bank, monkeypatch):
    ask = [{"id": "n", "type": "magnitude", "prompt": "Its power of ten?", "of": "x^2", "slack": 1}]
    path = bank(problem(given={"x": 5000}, ask=ask))
    with monkeypatch.context() as patch:
        patch.setitem(KINDS, "magnitude", Magnitude())
        out = build(path, variants=3, formats=["html", "moodle"], out=tmp_path / "out").folder
        answers = write(tmp_path / "a.csv", "variant,1\n1,e7\n2,e8\n3,e9")
        assert [row["score"] for row in grade(out, answers, feedback=False).results] == [1, 0.5, 0]
    assert "Its power of ten?" in (out / "students" / "worksheets.html").read_text(encoding="utf-8")
    assert "<b>7</b>" in (out / "instructor" / "keys.html").read_text(encoding="utf-8")
    assert "<![CDATA[7]]>" in (out / "instructor" / "moodle.xml").read_text(encoding="utf-8")
    with pytest.raises(QuizError, match='the kind "magnitude"'):
        grade(out, answers, feedback=False)


TWIN = """
KINDS.magnitude = (part, typed) => {
  const miss = Math.abs(Number(typed.replace("e", "")) - part.boxes[0].value);
  if (miss === 0) return mark("correct", { credit: 1 });
  return miss <= part.details.slack ? mark("partial", { credit: 0.5 }) : mark("wrong");
};
"""


def test_a_kind_of_part_on_the_practice_page(tmp_path, bank, monkeypatch, browser):
    monkeypatch.setitem(KINDS, "magnitude", Magnitude())
    ask = [{"id": "n", "type": "magnitude", "prompt": "Its power of ten?", "of": "x^2", "slack": 1}]
    source, out = str(bank(problem(given={"x": 5000}, ask=ask))), tmp_path / "page.html"
    with pytest.raises(QuizError, match=r"Add practice/kinds/magnitude\.js"):
        practice.run(source, "en", out, None, Progress())
    write(tmp_path / "own" / "practice" / "kinds" / "magnitude.js", TWIN)
    practice.run(source, "en", out, tmp_path / "own", Progress())
    with browser.new_page() as page:
        page.goto(out.as_uri())
        page.click("#start")
        for typed, verdict in [("e9", "wrong"), ("e8", "partial"), ("e7", "correct")]:
            page.get_by_role("textbox").fill(typed)
            page.keyboard.press("Enter")
            assert page.locator(".mark").get_attribute("class") == f"mark {verdict}"


def test_an_export_format(tmp_path, bank, monkeypatch):
    def outline(export):
        export.warnings.append(verbatim("the outline has no figures."))
        lines = [
            f"{part.label}: {len(part.boxes)} box, {len(part.options)} options"
            for part in export.issued.variants[0].parts
        ]
        return {"instructor/outline.txt": "\n".join(lines).encode()}

    monkeypatch.setitem(FORMATS, "outline", Format("outline", outline, ("instructor/outline.txt",)))
    path = bank(problem(), problem(id="q", part={"choices": 3}))
    built = build(path, formats=["outline"], out=tmp_path / "out")
    file = built.folder / "instructor" / "outline.txt"
    assert file.read_text() == "1: 1 box, 0 options\n2: 0 box, 3 options"
    assert built.warnings == ("the outline has no figures.",)
    build(path, formats=["html"], seed="other", force=True, out=built.folder)
    assert not file.exists()


@pytest.fixture
def install(tmp_path):
    """A package as pip leaves it, with the subject that docs/development.md shows."""

    def run(source=None):
        page = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")
        site = tmp_path / "site"
        write(
            site / "optics" / "__init__.py", source or re.search(r"(?s)```python\n(# optics.*?)```", page)[1]
        )
        write(site / "optics" / "strings" / "en" / "conventions.yaml", "optics: Every lens is thin.")
        write(site / "optics-1.dist-info" / "METADATA", "Metadata-Version: 2.1\nName: optics\nVersion: 1\n")
        write(
            site / "optics-1.dist-info" / "entry_points.txt",
            "[dipolequiz.subjects]\noptics = optics:SUBJECT\n",
        )
        return {"PYTHONPATH": str(site)}

    return run


def test_a_subject(tmp_path, bank, install):
    given = {"f": {"value": 10, "unit": "cm"}, "d": {"value": 30, "unit": "cm"}}
    path = bank(problem("image_distance(f, d)", given, part={"unit": "cm"}, figure="lens(f)"))
    result = cli("build", path, "--format", "html", "--out", tmp_path / "out", env=install())
    assert (result.returncode, result.stderr) == (0, "")
    [part] = record_in(tmp_path / "out")["variants"][0]["questions"][0]["parts"]
    assert part["answer"] == pytest.approx(15)
    page = (tmp_path / "out" / "students" / "worksheets.html").read_text(encoding="utf-8")
    assert "Every lens is thin." in page and "f</tspan> = 10\xa0cm</text>" in page


def test_a_subject_cannot_change_the_meaning_of_a_function(bank, install):
    source = "from generator.subjects import *\nSUBJECT = Subject('optics', {'pattern': Function(abs)})"
    result = cli("list", bank(problem("sqrt(x)")), env=install(source))
    assert result.returncode == 1 and 'the function "pattern", which exists already' in result.stderr


def test_only_the_subject_and_the_physics_know_about_antennas():
    """The registry names the bundled subject, and the commands' help names the bundled course."""
    words = re.compile(r"(?i)antenna|dipole(?!quiz)|monopole|wavelength|antinode|directivity|l/λ|вібратор")
    own = [
        ROOT / "generator" / name for name in ("physics", "subjects/dipole", "subjects/registry.py", "cli")
    ]
    own.append(ROOT / "templates" / "starter")
    files = [
        path
        for folder in ("generator", "templates")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".j2", ".js", ".css", ".yaml") and not any(map(path.is_relative_to, own))
    ]
    assert len(files) > 100
    found = [(path.name, word) for path in files for word in words.findall(path.read_text(encoding="utf-8"))]
    # The editor knows the usual letter of many quantities, and the wavelength is one of them.
    assert found == [("givens.py", "wavelength")]
