"""``grader report``."""

from pathlib import Path

import click

from grader.cli.options import PATH, course_option, group_option, subcommand
from grader.cli.output import print_places, warn
from grader.i18n import N_, _


@subcommand("report", N_("Write the class report as one HTML page."))
@click.argument("assignment", required=False)
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="FILE",
    help=N_("Where to write it; by default, beside the key."),
)
@course_option
@group_option
def command(assignment: str | None, output: Path | None, folder: Path, group: str | None) -> None:
    from grader import course
    from grader.files import write_whole

    opened = course.Course(folder)
    report = course.report(opened, assignment, output=output, group=group)
    if output is None:
        output = course.issuance(opened, assignment).folder / report.name
        write_whole(output, report.content)
    print_places([(_("Report"), output)])
    warn(report.warnings)
