"""Class lists through the command itself."""

from typer.testing import CliRunner

from generator.cli.app import app
from tests.support import problem, record_in, write


def test_two_groups_are_built_into_one_folder(tmp_path):
    bank, out = write(tmp_path / "bank.yaml", [problem()]), tmp_path / "out"

    def build(text):
        roster = write(tmp_path / "group.csv", text)
        arguments = ["build", bank, "--roster", roster, "--format", "html", "--out", out]
        result = CliRunner().invoke(app, list(map(str, arguments)))
        assert result.exit_code == 0, result.output
        return result.stderr

    said = build("Spring term\nID,Student\n1,Ann Lee\n2,Bo Kim")
    assert (
        '2 students, Ann Lee to Bo Kim; names from "Student", ids from "ID"; skipped row 1 "Spring term".'
        in said
    )
    first = record_in(out)["variants"]
    assert "Cy Day (3), Di Fox (4)" in build("ID,Student\n1,Cy Day\n2,Di Fox")
    both = record_in(out)["variants"]
    assert both[:2] == first
    assert [variant["student"]["name"] for variant in both] == ["Ann Lee", "Bo Kim", "Cy Day", "Di Fox"]
