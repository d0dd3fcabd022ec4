"""What an export format is, and what it is given."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.record import Issued
from generator.typeset.pages import Theme
from generator.typeset.pdf.choose import Engines


@dataclass(frozen=True, eq=False)
class Export:
    """All that a format may use. The formats of one build get the same object."""

    issued: Issued
    theme: Theme
    progress: Progress = field(default_factory=Progress)
    engines: Engines | None = None
    """Only if a format that `needs_engine` was asked for."""
    suffix: str = ""
    """For the names of a reprint's files, whose `issued` holds only the variants to be reprinted."""
    split: bool = False
    """Whether each student also gets a file of their own."""
    warnings: list[Message] = field(default_factory=list)
    """A format adds what the instructor should know, such as where it differs from the paper."""
    answer_sheet_pages: dict[tuple[int, int], int] = field(default_factory=dict)
    """The PDF format adds where each answer sheet came to stand, by variant and leaf."""


@dataclass(frozen=True)
class Format:
    name: str
    """What `--format` calls it."""
    write: Callable[[Export], Mapping[str, bytes]]
    """Gives its files by their paths in the exam's folder. It imports any heavy library when it runs."""
    patterns: tuple[str, ...]
    """Globs of the files that a whole build of it may write, which the next such build makes obsolete."""
    by_default: bool = False
    """Whether the command writes it unless `--format` says otherwise."""
    reprints: bool = False
    """Whether `--only` can write it for a few variants."""
    needs_engine: bool = False
