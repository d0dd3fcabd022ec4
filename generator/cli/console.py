"""What the commands show, in the user's language: messages and progress on stderr, and errors without a traceback."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from generator.base.files import system_cause
from generator.base.messages import Message, Place, QuizError, Value, listed, verbatim
from generator.base.progress import Progress
from generator.base.user_language import user_language

if TYPE_CHECKING:
    import rich.progress


def words(message: Value) -> str:
    """A message in the user's language, with the command line's advice."""
    return verbatim(message).worded(user_language(), "cli")


def say(message: Message) -> None:
    print(words(message), file=sys.stderr, flush=True)


def warn(warnings: Iterable[Message]) -> None:
    for warning in warnings:
        say(Message("cli.warning", warning=warning))


def print_files(files: Iterable[Path]) -> None:
    """Print a line for each folder, with the names of its files or, past twelve, their number."""
    folders: dict[Path, list[str]] = {}
    for path in sorted(files):
        folders.setdefault(path.parent, []).append(path.name)
    for folder, names in folders.items():
        content = listed(names) if len(names) <= 12 else Message("cli.files", count=len(names))
        print(words(Place(str(folder), subject=content)))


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
                say(Message("cli.task", label=label))
            return super().show_task(label, steps)
        from rich.console import Console
        from rich.progress import Progress as RichProgress

        if self.bars is None:
            self.bars = RichProgress(console=Console(stderr=True), transient=True, refresh_per_second=4)
        bars = self.bars
        bars.start()
        task = bars.add_task(words(label), total=steps)
        return lambda: bars.advance(task)

    def tell(self, message: Message) -> None:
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
        say(error.message)
        raise typer.Exit(1) from error
    except BrokenPipeError:
        raise
    except OSError as error:
        say(Message("cli.system-error", file=error.filename or "dipolequiz", cause=system_cause(error)))
        raise typer.Exit(1) from error
    except KeyboardInterrupt as error:
        say(Message("cli.interrupted"))
        raise typer.Exit(130) from error
