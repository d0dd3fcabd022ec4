"""How well numbers by held-out writers are read and routed, from the printed page to the route."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from pathlib import Path

import numpy as np

import generator
from benchmarks.scanning.damage import Damage
from benchmarks.scanning.paper import Paper
from benchmarks.scanning.students import answer, borrowed_hand
from generator.base.language import Language
from generator.base.progress import Progress
from generator.grading.marking import mark_question
from generator.record import Question, read_issued
from generator.scanning.routing import Route, route_question
from generator.scanning.store import Reading
from generator.scanning.stored_pages import read_stored_pages
from generator.subjects.registry import load_language
from generator.workflow.scan import job as scan
from training.sets import Sample

_VARIANTS = 12


def measure(
    folder: Path,
    writers: Mapping[str, Sequence[Sample]],
    conditions: Mapping[str, Damage],
    pages: int,
    seed: int,
) -> None:
    """The pages share a few variants of the bundled midterm. Each has its own pen, answers and damage."""
    rng = np.random.default_rng(seed)
    hands = cycle((name, borrowed_hand(samples, rng)) for name, samples in writers.items())
    generator.build(
        "midterm",
        variants=_VARIANTS,
        seed=str(seed),
        lang="uk",
        formats=["pdf"],
        out=folder,
        answer_sheets=True,
    )
    issued, language = read_issued(folder / "instructor/issued.json"), load_language("uk")
    (folder / "pile").mkdir()
    first_leaves = [sheet for sheet in issued.answer_sheets if sheet.leaf == 1]
    truth = {}
    for number, sheet, (writer, hand), condition in zip(
        range(pages), cycle(first_leaves), hands, cycle(conditions)
    ):
        decimal = "." if rng.random() < 0.3 else ","
        parts = [part for part in issued.variants[sheet.variant - 1].parts if part.label in sheet.labels]
        written = {part.label: answer(part, decimal, rng) for part in parts}
        page_seed = int(rng.integers(2**32))
        paper = Paper(folder / "students/worksheets.pdf", sheet, hand, page_seed).fill(written)
        path = folder / "pile" / f"{number}.tif"
        conditions[condition](paper.picture, page_seed).save(path)
        truth[str(path)] = (
            sheet,
            {label: text.replace(".", ",") for label, text in written.items()},
            condition,
            writer,
        )
    scan.run(folder, [folder / "pile"], Progress())

    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for page in read_stored_pages(folder / "instructor", issued).pages:
        sheet, written, condition, writer = truth[page.source]
        events = ["page"]
        if page.status == "read" and (page.variant, page.leaf) == (sheet.variant, sheet.leaf):
            events.append("identified")
            events += ["questioned"] if page.is_name_changed or page.poor or page.stray_ink else []
            readings = {reading.label: reading for reading in page.readings}
            for question in issued.variants[sheet.variant - 1].questions:
                events += _events(question, written, readings, language, issued.follow_through)
            for label, reading in readings.items():
                if reading.text != written[label]:
                    print(
                        f"{page.source} {label}: {written[label]!r} read as {reading.text!r}", *reading.doubts
                    )
        for group in (condition, writer, "All"):
            tallies[group].update(events)
    for group in (*conditions, *writers, "All"):
        print(_line(group, tallies[group]))


def _events(
    question: Question,
    written: Mapping[str, str],
    readings: Mapping[str, Reading],
    language: Language,
    follow: float,
) -> Iterator[str]:
    def credits(texts: Mapping[str, str]) -> list[float]:
        typed = [texts.get(part.label, "") for part in question.parts]
        marks = mark_question(question.parts, typed, language, follow, statement=question.text)
        return [mark.credit for mark in marks]

    # The mock instructor mends whatever is shown, until nothing more is.
    seen: dict[str, str] = {}
    routes: dict[str, Route] = route_question(question.parts, readings, seen, language, follow, question.text)
    left = routes
    while shown := [label for label, route in left.items() if route != "accept"]:
        seen |= {label: written[label] for label in shown}
        left = route_question(question.parts, readings, seen, language, follow, question.text)
    final = {label: reading.text for label, reading in readings.items()} | seen
    for part, deserved, given in zip(question.parts, credits(written), credits(final), strict=True):
        if part.label not in readings:
            continue
        kind = "right" if deserved == 1 else "wrong"
        yield from ("answer", kind, f"{kind} {routes[part.label]}", routes[part.label])
        if part.boxes and written[part.label]:
            yield "number"
            if readings[part.label].text == written[part.label]:
                yield "exact"
        if given != deserved:
            yield "lost" if given < deserved else "gained"


def _line(group: str, tally: Counter[str]) -> str:
    def share(event: str, whole: str) -> str:
        return f"{tally[event]}/{tally[whole]} ({tally[event] / max(tally[whole], 1):.1%})"

    return (
        f"{group}: pages identified {tally['identified']}/{tally['page']}; numbers exact {share('exact', 'number')}; "
        f"pages with stray ink or poor {tally['questioned']}; "
        f"right answers to confirm {share('right confirm', 'right')}; marks lost unseen {tally['lost']}; "
        f"wrong answers accepted {share('wrong accept', 'wrong')}; "
        f"to confirm {share('confirm', 'answer')}; to glance at {share('glance', 'answer')}"
    )
