"""A key prints a graph once."""

import pytest

from generator import build
from tests.support import problem

PLOT = "plot(x * t^2, t, 0, 2{})"


@pytest.mark.parametrize(
    ("answer", "figures", "count"),
    [
        ("beamwidth(x, 1)", {"figure": "pattern_graph(x, 1)"}, 1),
        ("x", {"figure": PLOT.format(""), "solution_figure": PLOT.format(", mark=1")}, 1),
        ("x", {"figure": "pattern_graph(2 * x, 1)", "solution_figure": "pattern_beamwidth(x, 1)"}, 2),
        ("x", {"figure": "pattern(x, 1)", "solution_figure": "current(x, 1)"}, 2),
    ],
)
def test_a_marked_graph_takes_the_place_of_the_plain_one(tmp_path, bank, answer, figures, count):
    source = bank(problem(answer, {"x": 0.25}, part={"tolerance": "5%"}, **figures))
    out = build(source, variants=1, formats=["html"], out=tmp_path / "out").folder
    assert (out / "instructor" / "keys.html").read_text(encoding="utf-8").count("<figure>") == count
