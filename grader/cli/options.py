"""The options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from grader.cli.usage import Command
from grader.i18n import LANGUAGES, N_, _, use_language

F = TypeVar("F", bound=Callable[..., Any])

_LANGUAGE = "grader.language"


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
    _ctx: click.Context, parameter: click.Parameter, written: tuple[str, ...]
) -> dict[str, str]:
    pairs = {}
    for text in written:
        name, equals, value = text.partition("=")
        if not equals or not name.strip():
            raise click.BadParameter(
                _("write {form}, not “{text}”", form=parameter.metavar, text=text)
            )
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


def usual_course() -> Path:
    """A command typed inside a course's folder means that course, and not a new one within it."""
    from grader.course.store import FILE_NAME

    is_inside = Path(FILE_NAME).exists() and not Path("course", FILE_NAME).exists()
    return Path() if is_inside else Path("course")


course_option = click.option(
    "--course",
    "folder",
    type=PATH,
    metavar="DIR",
    default=usual_course,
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
