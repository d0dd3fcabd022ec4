"""Random numbers that depend on nothing but their keys: not on Python, numpy or the platform.

Changing anything here changes everybody's numbers for a given seed.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")


class Stream:
    def __init__(self, *keys: str | int) -> None:
        self._keys = keys
        self._prefix = b""
        self._count = 0

    def branch(self, *keys: str | int) -> "Stream":
        """An independent stream, however much of this one has been used."""
        return Stream(*self._keys, *keys)

    def below(self, limit: int) -> int:
        """A whole number from 0 to `limit` − 1; 128 spare bits make the bias of the remainder negligible."""
        self._prefix = self._prefix or json.dumps(self._keys).encode()  # Many streams are never used.
        self._count += 1
        digest = hashlib.shake_256(b"%s%d" % (self._prefix, self._count)).digest(limit.bit_length() // 8 + 17)
        return int.from_bytes(digest, "big") % limit

    def between(self, low: float, high: float) -> float:
        return low + (high - low) * self.below(2**32) / 2**32

    def permutation(self, count: int) -> Iterator[int]:
        """0 to `count` − 1 in random order: a Fisher–Yates shuffle that stores only what it has moved."""
        moved: dict[int, int] = {}
        for position in range(count):
            other = position + self.below(count - position)
            yield moved.get(other, other)
            moved[other] = moved.pop(position, position)

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return [items[index] for index in self.permutation(len(items))]
