"""Which of a student's attempts counts."""

from collections.abc import Hashable, Sequence

from generator.grading.papers import Paper


def outdone_attempts(papers: Sequence[Paper]) -> set[Hashable]:
    """The keys of the responses that do not count, since the same student has a better attempt."""
    by_account: dict[Hashable, list[Paper]] = {}
    for paper in papers:
        if paper.response.attempt:
            by_account.setdefault(paper.response.attempt.account, []).append(paper)
    outdone: set[Hashable] = set()
    for attempts in by_account.values():
        best = _best(attempts)
        outdone.update(paper.response.key for paper in attempts if paper is not best)
    return outdone


def _best(attempts: Sequence[Paper]) -> Paper:
    """The highest score. While an incomplete attempt may still pass it, that one stands, so the student waits."""
    leader = max(attempts, key=lambda paper: (paper.share, paper.is_complete))
    if not leader.is_complete:
        return leader
    hopeful = [paper for paper in attempts if _highest_possible(paper) > leader.share + 1e-9]
    return max(hopeful, key=lambda paper: paper.share, default=leader)


def _highest_possible(paper: Paper) -> float:
    waiting = sum(paper.parts[label].worth for label in paper.pending)
    return (paper.score + waiting) / paper.maximum if paper.maximum else 0.0
