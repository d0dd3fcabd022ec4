"""What copying a neighbour earns, and how often each letter is right: python -m benchmarks.spread [EXAM ...]"""

import statistics
import sys
from collections import Counter, defaultdict
from dataclasses import replace

from generator.bank.exam import Exam, load_exam
from generator.draw.copying import copying_in
from generator.draw.issue import issue
from generator.subjects.registry import load_language

VARIANTS, SEEDS = 30, 20


def measure(exam: Exam) -> None:
    means, most = [], 0.0
    letters: dict[int, Counter[str]] = defaultdict(Counter)
    for seed in range(SEEDS):
        issued, _ = issue(exam, str(seed), load_language("en"), [None] * VARIANTS)
        copying = copying_in(issued)
        assert copying
        means.append(copying.mean)
        most = max(most, copying.most)
        for part in (part for variant in issued.variants for part in variant.parts if part.options):
            letters[len(part.options)].update(option.letter for option in part.options if option.right)
    print(f"{exam.name}, spread {exam.spread}: {statistics.mean(means):.2%} on average, {most:.0%} at most")
    for count, right in sorted(letters.items()):
        shares = ", ".join(f"{letter} {times / right.total():.1%}" for letter, times in sorted(right.items()))
        print(f"  of {count} options: {shares}")


if __name__ == "__main__":
    for name in sys.argv[1:] or ["midterm", "quiz"]:
        for spread in (False, True):
            measure(replace(load_exam(name), spread=spread))
