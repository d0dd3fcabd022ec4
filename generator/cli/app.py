"""The commands under one name."""

import typer

from generator.cli.authoring import check, list_problems, new, preview
from generator.cli.build import build
from generator.cli.grade import grade
from generator.cli.practice import practice
from generator.cli.review import review
from generator.cli.scan import scan

app = typer.Typer(
    help="Randomized, auto-graded worksheets, answer keys and Moodle quizzes. Try: dipolequiz build midterm",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(build)
app.command()(scan)
app.command()(review)
app.command()(grade)
app.command()(practice)
app.command()(check)
app.command("list")(list_problems)
app.command()(new)
app.command()(preview)
