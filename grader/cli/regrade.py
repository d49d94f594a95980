"""``grader regrade``."""

from pathlib import Path

import click

from grader.cli.options import (
    course_option,
    dry_run_option,
    format_option,
    group_option,
    subcommand,
)
from grader.cli.output import progress_bar
from grader.i18n import N_, _


@subcommand("regrade", N_("Mark the stored work again, and show which marks change."))
@click.argument("assignment", required=False)
@click.option(
    "--from",
    "source",
    metavar="PATH",
    help=N_("A corrected assignment; everyone keeps their givens."),
)
@dry_run_option
@course_option
@group_option
@format_option()
def command(
    assignment: str | None,
    source: str | None,
    dry_run: bool,
    folder: Path,
    group: str | None,
    output_format: str,
) -> None:
    from grader import course
    from grader.cli.attempts import print_regraded

    with progress_bar(_("Marking")) as progress:
        regraded = course.regrade(
            course.Course(folder),
            assignment,
            source=source,
            group=group,
            dry_run=dry_run,
            progress=progress,
        )
    print_regraded(regraded, dry_run, output_format)
