"""``grader export``."""

from pathlib import Path

import click

from grader.cli.options import PATH, course_option, group_option, subcommand
from grader.cli.output import print_places, progress_bar, warn
from grader.cli.usage import PARTLY_DONE
from grader.errors import InputError
from grader.gradebook import DIALECTS, FORMATS, IDENTIFIERS, SCALES
from grader.i18n import N_, _

_SUFFIXES = {".csv", ".xlsx", ".xls", ".ods", ".zip", ".sqlite"}


@subcommand("export", N_("Write the gradebook, or the files that Moodle or Canvas takes."))
@click.argument("assignment", required=False)
@click.option(
    "--format",
    "file_format",
    type=click.Choice(list(FORMATS)),
    help=N_("By default csv, or xlsx if the file is named so."),
)
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="FILE",
    help=N_("The file to write; without it, CSV is printed."),
)
@click.option(
    "--template",
    type=PATH,
    metavar="FILE",
    help=N_("Your own download from Moodle or Canvas, to be filled in."),
)
@click.option(
    "--scale",
    default="points",
    metavar=f"[{'|'.join(SCALES)}|…]",
    help=N_("The scale of marks, or your own thresholds."),
)
@click.option("--steps", is_flag=True, help=N_("Add a column for each step."))
@click.option(
    "--dialect",
    type=click.Choice(list(DIALECTS)),
    default="standard",
    help=N_("How CSV is written; a Ukrainian Excel needs its own."),
)
@click.option(
    "--identify-by",
    type=click.Choice(list(IDENTIFIERS)),
    help=N_("What Moodle's import knows students by."),
)
@click.option(
    "--column", metavar="HEADER", default="", help=N_("The column of Canvas's gradebook to fill.")
)
@course_option
@group_option
def command(
    assignment: str | None,
    file_format: str | None,
    output: Path | None,
    template: Path | None,
    scale: str,
    steps: bool,
    dialect: str,
    identify_by: str | None,
    column: str,
    folder: Path,
    group: str | None,
) -> None:
    from grader import course

    output = None if output == Path("-") else output
    file_format = file_format or ("xlsx" if output and output.suffix.lower() == ".xlsx" else "csv")
    if output is None and not FORMATS[file_format].endswith("csv"):
        raise InputError(_("this format is not text: name its file with -o"))
    suffix = FORMATS[file_format]
    if output and output.suffix.lower() in _SUFFIXES - {suffix}:
        raise InputError(
            _("the file of this format must be named *{suffix}", suffix=suffix), str(output)
        )
    with progress_bar(_("Exporting")) as progress:
        exported = course.export(
            course.Course(folder),
            assignment,
            file_format,
            output=output,
            group=group,
            scale=scale,
            steps=steps,
            dialect=dialect,
            identify_by=identify_by or "",
            template=template,
            column=column,
            progress=progress,
        )
    if output:
        print_places([(_("Written (students: {count})", count=exported.count), output)])
    else:
        click.echo(exported.content, nl=False)
    warn(exported.warnings)
    if not exported.count and file_format not in ("csv", "xlsx"):
        click.get_current_context().exit(PARTLY_DONE)
