"""The commands under one name."""

import typer

from generator.base.messages import Message
from generator.cli.authoring import check, list_problems, new, preview
from generator.cli.build import build
from generator.cli.console import words
from generator.cli.grade import grade
from generator.cli.importing import import_questions
from generator.cli.open_app import open_app
from generator.cli.practice import practice, theory
from generator.cli.review import review
from generator.cli.scan import scan
from generator.cli.usage import Command, Commands

app = typer.Typer(
    cls=Commands,
    help=words(Message("cli.help.program")),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for name, function, summary in (
    ("app", open_app, Message("cli.open-app.help")),
    ("build", build, Message("cli.help.build")),
    ("scan", scan, Message("cli.help.scan")),
    ("review", review, Message("cli.help.review")),
    ("grade", grade, Message("cli.help.grade")),
    ("practice", practice, Message("cli.help.practice")),
    ("theory", theory, Message("cli.theory.help")),
    ("check", check, Message("cli.help.check")),
    ("list", list_problems, Message("cli.help.list")),
    ("new", new, Message("cli.help.new")),
    ("import", import_questions, Message("cli.importing.help")),
    ("preview", preview, Message("cli.help.preview")),
):
    app.command(name, cls=Command, help=words(summary))(function)
