"""``grader new``."""

import os
from pathlib import Path

import click

from grader.cli.options import PATH, subcommand
from grader.cli.output import say, warn
from grader.i18n import N_, _


@subcommand("new", N_("Start an assignment of your own in a new folder."))
@click.argument("folder", type=PATH, metavar="DIR")
@click.option(
    "--from",
    "original",
    metavar="ASSIGNMENT",
    help=N_("Copy this assignment, with all that it includes, to change it."),
)
def command(folder: Path, original: str | None) -> None:
    from grader.authoring.creating import create
    from grader.method import builtin_names, load_assignment

    paths = create(folder, load_assignment(original) if original else None)
    name = str(folder)
    if name in builtin_names():
        name = f".{os.sep}{name}"
        warn([_("a built-in assignment has this name too; call yours {name}", name=name)])
    say(_("Written:"), bold=True)
    for path in paths:
        say(f"  {path}")
    say("\n" + _("Edit {file}, then try it:", file=paths[0]), bold=True)
    argument = f'"{name}"' if " " in name else name
    say(f"  grader lint {argument}")
    say(f"  grader solve {argument} --variant 1")
