"""Commands that speak the user's language, in their help and when they are mistyped."""

import copy
from typing import Any

import click

from grader.cli.output import complain, print_json
from grader.errors import GraderError
from grader.files import explain_os_error
from grader.i18n import _

PARTLY_DONE = 1
NOTHING_DONE = 2
INTERRUPTED = 130


class Command(click.Command):
    """Its help texts are marked with ``N_``. A ``GraderError`` ends it with a message."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            return super().parse_args(ctx, args)
        except (click.NoSuchOption, click.BadParameter) as error:
            raise mistyped(_explain(error), ctx) from None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GraderError as error:
            failure = error
        except BrokenPipeError:
            raise
        except OSError as error:
            failure = GraderError(explain_os_error(error), str(error.filename or ""))
        except KeyboardInterrupt:
            complain(_("stopped; nothing is lost, and the same command will finish the job"))
            raise click.exceptions.Exit(INTERRUPTED) from None
        complain(str(failure))
        if ctx.params.get("output_format") == "json":
            print_json({"format": 1, "error": {"place": failure.place, "cause": failure.cause}})
        raise click.exceptions.Exit(NOTHING_DONE)

    def get_short_help_str(self, limit: int = 45) -> str:
        return _(self.help).partition(". ")[0].removesuffix(".") if self.help else ""

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        shown = copy.copy(self)
        shown.help, shown.epilog = self.help and _(self.help), self.epilog and _(self.epilog)
        shown.params = [copy.copy(parameter) for parameter in self.params]
        for parameter in shown.params:
            if isinstance(parameter, click.Option) and parameter.help:
                parameter.help = _(parameter.help)
        click.Command.format_help(shown, ctx, formatter)


class Group(Command, click.Group):
    command_class = Command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        known = self.list_commands(ctx)
        if args[0] not in known and not ctx.resilient_parsing:
            raise mistyped(
                _("there is no command {name}", name=args[0]) + _nearest(args[0], known), ctx
            )
        return super().resolve_command(ctx, args)


def mistyped(cause: str, ctx: click.Context) -> click.exceptions.Exit:
    complain(cause)
    click.echo(_("For help: {command} --help", command=ctx.command_path), err=True)
    return click.exceptions.Exit(NOTHING_DONE)


def _explain(error: click.NoSuchOption | click.BadParameter) -> str:
    if isinstance(error, click.NoSuchOption):
        cause = _("there is no option {name}", name=error.option_name)
        return cause + _nearest(error.option_name, list(error.possibilities or ()))
    parameter = error.param
    if parameter is None:
        return error.format_message()
    name = (
        parameter.opts[-1] if isinstance(parameter, click.Option) else parameter.human_readable_name
    )
    if isinstance(error, click.MissingParameter):
        return _("{name} is needed", name=name)
    if isinstance(parameter.type, click.Choice):
        return _(
            "{name} must be one of: {names}", name=name, names=", ".join(parameter.type.choices)
        )
    if parameter.type in (click.INT, click.FLOAT):
        return _("{name} needs a number", name=name)
    return f"{name}: {error.message}"


def _nearest(name: str, known: list[str]) -> str:
    from grader.method.defects import suggestion

    return suggestion(name, known)
