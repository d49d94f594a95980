"""What the commands have in common: translated help, clear errors, and shared options."""

import copy
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from grader.errors import GraderError
from grader.files import explain_os_error
from grader.i18n import LANGUAGES, N_, _, use_language

F = TypeVar("F", bound=Callable[..., Any])

PARTLY_DONE = 1
NOTHING_DONE = 2
INTERRUPTED = 130
_LANGUAGE = "grader.language"


class Command(click.Command):
    """Its help texts are marked with ``N_``. A ``GraderError`` ends it with a message."""

    def invoke(self, ctx: click.Context) -> Any:
        from grader.cli.output import complain

        try:
            return super().invoke(ctx)
        except GraderError as error:
            complain(str(error))
        except BrokenPipeError:
            raise
        except OSError as error:
            complain(str(GraderError(explain_os_error(error), error.filename or "")))
        except KeyboardInterrupt:
            complain(_("stopped; nothing is lost, and the same command will finish the job"))
            raise click.exceptions.Exit(INTERRUPTED) from None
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


def _set_language(ctx: click.Context, _parameter: click.Parameter, code: str | None) -> None:
    from_the_command_line = (
        ctx.get_parameter_source("lang") == click.core.ParameterSource.COMMANDLINE
    )
    if code and (from_the_command_line or _LANGUAGE not in ctx.meta):
        ctx.meta[_LANGUAGE] = code
        ctx.find_root().with_resource(use_language(code))


def chosen_language() -> str | None:
    """The language that the user asked for, if they did."""
    code: str | None = click.get_current_context().meta.get(_LANGUAGE)
    return code


language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    envvar="GRADER_LANG",
    is_eager=True,
    expose_value=False,
    callback=_set_language,
    help=N_("The language of documents and messages (or set GRADER_LANG)."),
)


def subcommand(name: str, help_text: str) -> Callable[[Callable[..., Any]], click.Command]:
    return lambda function: click.command(name, Command, help=help_text)(language_option(function))


def _split_pairs(
    _ctx: click.Context, _parameter: click.Parameter, written: tuple[str, ...]
) -> dict[str, str]:
    pairs = {}
    for text in written:
        name, equals, value = text.partition("=")
        if not equals or not name.strip():
            raise click.BadParameter(_("write a name, = and a value, not “{text}”", text=text))
        pairs[name.strip()] = value.strip()
    return pairs


def pairs_option(flag: str, name: str, metavar: str, help_text: str) -> Callable[[F], F]:
    """A repeatable ``NAME=VALUE``, which the command gets as a dictionary."""
    return click.option(
        flag, name, metavar=metavar, multiple=True, callback=_split_pairs, help=help_text
    )


def format_option(*others: str) -> Callable[[F], F]:
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(("text", "json", *others)),
        default="text",
        help=N_("How to print the results."),
    )


PATH = click.Path(path_type=Path, readable=False)

given_option = pairs_option(
    "--given", "givens", "ID=VALUE", N_("A given in place of the variant's, such as load=42.")
)
column_option = pairs_option(
    "--column",
    "columns",
    "FIELD=HEADER",
    N_("Which column of a table holds a field or a step, where its header does not say."),
)
details_option = click.option(
    "--details", is_flag=True, help=N_("Show the deviating steps of every student.")
)
group_option = click.option("--group", metavar="NAME", help=N_("Only this group."))
course_option = click.option(
    "--course",
    "folder",
    type=PATH,
    metavar="DIR",
    default="course",
    help=N_("The course's folder (by default, course)."),
)
dry_run_option = click.option(
    "--dry-run", is_flag=True, help=N_("Show which marks would change, and change nothing.")
)
reveal_option = click.option(
    "--reveal",
    type=click.Choice(("none", "hints", "solution")),
    help=N_("What feedback tells: statuses, hints too (the default), or the worked solution."),
)
