"""Gives claimants different items, where their wishes overlap: a bipartite matching, by augmenting paths."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Claimant = TypeVar("Claimant")
Item = TypeVar("Item", bound=Hashable)


def claim(
    claimant: Claimant, wishes: Callable[[Claimant], Iterable[Item]], owners: dict[Item, Claimant]
) -> bool:
    """Take one more item into `owners`: the first wish that is free, or else one whose owner can take another."""
    visited: set[Item] = set()

    def take(taker: Claimant) -> bool:
        wanted = [item for item in wishes(taker) if item not in owners or owners[item] != taker]
        free_first = sorted(wanted, key=lambda item: item in owners)
        for item in free_first:
            if item not in visited:
                visited.add(item)
                if item not in owners or take(owners[item]):
                    owners[item] = taker
                    return True
        return False

    return take(claimant)
