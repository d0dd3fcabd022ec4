"""The command line. Commands import their work only when they run, so that `--help` is instant."""

import atexit
import gc
import io
import logging
import os
import signal
import sys
import warnings
from pathlib import Path


def prepare_streams() -> None:
    """Write UTF-8 to a file or a pipe. A terminal that cannot show a character gets an escape, not a crash."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # Windows gives a program that has no console no streams either.
            setattr(sys, name, Path(os.devnull).open("w"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace"
            )


def prepare_process() -> None:
    """Set up what every start of the program needs, before any of its work is imported."""
    prepare_streams()
    # What libraries log or warn about is nothing that a user can act on.
    logging.root.addHandler(logging.NullHandler())
    if not sys.warnoptions:
        warnings.simplefilter("ignore")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Imports and records make many objects and few cycles; the default threshold collects far too often.
    gc.set_threshold(200_000)
    # Nothing here is large enough for threaded linear algebra, whose idle threads take time from the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    atexit.register(gc.freeze)


def main() -> None:
    prepare_process()
    from generator.cli.app import app

    app(prog_name="dipolequiz")
