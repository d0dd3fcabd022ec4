"""What the commands show: messages and progress on stderr, and errors without a traceback."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from generator.base.messages import Message, QuizError
from generator.base.progress import Progress

if TYPE_CHECKING:
    import rich.progress


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def list_files(files: Iterable[Path]) -> str:
    folders: dict[Path, list[str]] = {}
    for path in sorted(files):
        folders.setdefault(path.parent, []).append(path.name)
    lines = []
    for folder, names in folders.items():
        listed = ", ".join(names) if len(names) <= 12 else f"{len(names)} files"
        lines.append(f"{folder}: {listed}")
    return "\n".join(lines)


def default_workers() -> int:
    """One for each core that this process may use, up to the twelve that it can keep fed."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(available or 1, 12)


class _Bars(Progress):
    """Bars on a terminal. In a log, a line for each task that is long."""

    def __init__(self) -> None:
        self.bars: rich.progress.Progress | None = None

    def show_task(self, label: Message, steps: int) -> Callable[[], None]:
        if not sys.stderr.isatty() or not steps:
            if steps >= 50:
                say(f"{label}...")
            return super().show_task(label, steps)
        from rich.console import Console
        from rich.progress import Progress as RichProgress

        if self.bars is None:
            self.bars = RichProgress(console=Console(stderr=True), transient=True, refresh_per_second=4)
        bars = self.bars
        bars.start()
        task = bars.add_task(str(label), total=steps)
        return lambda: bars.advance(task)

    def tell(self, message: str) -> None:
        say(message)


@contextmanager
def reporting() -> Iterator[Progress]:
    """Run a command's work: a user's fault is a message and status 1, and Ctrl-C is a message and status 130."""
    progress = _Bars()
    try:
        try:
            yield progress
        finally:
            if progress.bars:
                progress.bars.stop()
    except QuizError as error:
        say(str(error))
        raise typer.Exit(1) from error
    except BrokenPipeError:
        raise
    except OSError as error:
        say(f"{error.filename or 'dipolequiz'}: {error.strerror or error}.")
        raise typer.Exit(1) from error
    except KeyboardInterrupt as error:
        say("Interrupted. No file was left half-written; run the command again when you are ready.")
        raise typer.Exit(130) from error
