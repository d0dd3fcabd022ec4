"""Help pages and errors of usage in the user's language. Typer has its own words in English only."""

import re
import sys
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from generator.base.messages import Message, listed, verbatim
from generator.base.suggestions import did_you_mean
from generator.cli.console import say, words

_PLACEHOLDERS = {
    "DIR": Message("cli.usage.dir"),
    "FILE": Message("cli.usage.file"),
    "LIST": Message("cli.usage.list"),
    "PATH": Message("cli.usage.path"),
    "RESPONSES": Message("cli.usage.responses"),
    "SOURCE": Message("cli.usage.source"),
    "TEXT": Message("cli.usage.text"),
}


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return _help_page(ctx)


class Commands(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return _help_page(ctx)

    def main(self, *args: Any, **kwargs: Any) -> None:
        """Run a command and exit. Typer would print an error of usage itself."""
        try:
            status = super().main(*args, **{**kwargs, "standalone_mode": False})
        except typer.TyperException as error:
            say(self._explained(error))
            status = error.exit_code
        sys.exit(status)

    def _explained(self, error: Any) -> Message:
        context = getattr(error, "ctx", None)
        if context and error.message == context.get_help():  # No command was given.
            return verbatim(error.message)
        command = context.command_path if context else "dipolequiz"
        return Message("cli.usage.error", cause=self._cause(error), command=command)

    def _cause(self, error: Any) -> Message:
        """What is wrong. Typer's errors have no public classes, so most are told apart by their English."""
        text = error.format_message()
        if text.startswith("Missing argument"):
            return Message(
                "cli.usage.missing-argument", name=_placeholder(error.param), what=error.param.help
            )
        if text.startswith("Missing command"):
            return Message("cli.usage.missing-command")
        if text.startswith("No such option"):
            guess = did_you_mean(error.option_name, error.possibilities or ())
            return Message("cli.usage.unknown-option", name=error.option_name, guess=guess)
        if found := re.match(r"No such command '(.*?)'\.", text):
            return Message(
                "cli.usage.unknown-command", name=found[1], guess=did_you_mean(found[1], self.commands)
            )
        if found := re.match(r"Got unexpected extra argument\S* \((.*)\)", text):
            return Message("cli.usage.extra-arguments", arguments=found[1])
        if text.endswith("requires an argument."):
            return Message("cli.usage.needs-value", name=error.option_name)
        if text.endswith("does not take a value."):
            return Message("cli.usage.takes-no-value", name=error.option_name)
        if getattr(error, "param", None):
            return _bad_value(error.param)
        return verbatim(error.message)


def _bad_value(parameter: Any) -> Message:
    name = parameter.opts[0] if parameter.param_type_name == "option" else _placeholder(parameter)
    if choices := parameter.type_descriptor.choices:
        return Message("cli.usage.not-a-choice", name=name, choices=listed(choices))
    if parameter.min is not None and parameter.max is not None:
        return Message("cli.usage.not-in-range", name=name, least=parameter.min, most=parameter.max)
    if parameter.type_descriptor.annotation is int:
        return Message("cli.usage.not-a-number", name=name)
    return Message("cli.usage.bad-value", name=name)


def _placeholder(parameter: Any) -> str:
    """The word that stands for a parameter's value, such as FILE."""
    return words(_PLACEHOLDERS.get(parameter.metavar, parameter.metavar))


def _help_page(context: Any) -> str:
    usage, arguments, options = [], [], []
    for parameter in context.command.params:
        value = _placeholder(parameter)
        if parameter.param_type_name == "option":
            flags = " / ".join([*parameter.opts, *parameter.secondary_opts])
            options.append((f"{flags} {value}".strip(), parameter.help))
        else:
            arguments.append((value, parameter.help))
            repeated = f"{value}..." if parameter.nargs == -1 else value
            usage.append(repeated if parameter.required else f"[{repeated}]")
    options.append(("-h, --help", words(Message("cli.usage.help"))))
    commands = [(name, each.help) for name, each in getattr(context.command, "commands", {}).items()]
    if commands:
        usage.append(words(Message("cli.usage.command")))
    page = context.make_formatter()
    page.write_text(
        words(Message("cli.usage.line", command=context.command_path, arguments=listed(usage, " ")))
    )
    page.write_paragraph()
    page.write_text(context.command.help)
    for heading, rows in (
        (Message("cli.usage.commands"), commands),
        (Message("cli.usage.arguments"), arguments),
        (Message("cli.usage.options"), options),
    ):
        if rows:
            with page.section(words(heading)):
                page.write_dl(rows)
    return str(page.getvalue()).rstrip()
