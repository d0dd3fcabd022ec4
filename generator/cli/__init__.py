"""The command line. Commands import their work only when they run, so that `--help` is instant."""

import io
import signal
import sys


def main() -> None:
    # A console that cannot show a character gets an escape, not a crash.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    from generator.cli.app import app

    app(prog_name="dipolequiz")
