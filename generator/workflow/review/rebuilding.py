"""Keeps the review's decisions through a rebuild, and counts those that cannot be kept."""

import contextlib
from pathlib import Path

from generator.base.language import bundled_codes
from generator.base.messages import QuizError
from generator.grading.decisions import read_decisions
from generator.record import Issued
from generator.subjects.registry import load_language
from generator.workflow.folder.transaction import unused_name
from generator.workflow.review.facts import EARLIER, ExamFacts, facts_of, read_earlier_facts
from generator.workflow.review.session import Sources


def facts_to_keep(folder: Path, old: Issued, new: Issued) -> dict[Path, bytes]:
    """The file to write together with the new record, if its facts differ. `folder` holds the old record."""
    facts = facts_of(old)
    if facts.variants == facts_of(new).variants[: len(facts.variants)]:
        return {}
    return {folder / unused_name(folder, EARLIER): facts.model_dump_json().encode() + b"\n"}


def count_lapsing_decisions(folder: Path, old: Issued, new: Issued) -> int:
    """How many decisions about the scans and the last tables hold under the old record, and not under the new."""
    with contextlib.suppress(QuizError):  # What cannot be read stops the review, and need not stop a build.
        earlier = read_earlier_facts(folder)
        return len(_in_force(folder, old, earlier) - _in_force(folder, new, [*earlier, facts_of(old)]))
    return 0


def _in_force(folder: Path, issued: Issued, earlier: list[ExamFacts]) -> set[str]:
    """The keys and the pages' ids under which the decisions that count are stored."""
    decisions = read_decisions(folder)
    language = load_language(issued.language if issued.language in bundled_codes() else "en", None)
    received = Sources(folder, issued, earlier, language).sorted_by(decisions.pages)
    answers = [answer for own in received.answers for answer in own.values() if answer.decision_in(decisions)]
    pages = {each.page.id for each in received.pages if each.page.status != "foreign"}
    return {decisions.latest_key(answer.keys) for answer in answers} | (pages & decisions.pages.keys())
