"""``grader check``."""

import sys
from pathlib import Path

import click

from grader.cli.options import (
    PATH,
    column_option,
    details_option,
    format_option,
    given_option,
    subcommand,
)
from grader.cli.output import complain, print_json, progress_bar, warn
from grader.cli.usage import NOTHING_DONE, PARTLY_DONE
from grader.i18n import N_, _


@subcommand("check", N_("Mark answer files without a course, and store nothing."))
@click.argument("assignment")
@click.argument("files", nargs=-1, required=True, type=PATH)
@click.option("--variant", type=int, metavar="N", help=N_("The variant, in place of the files'."))
@given_option
@column_option
@click.option(
    "--fail-under",
    type=float,
    metavar="SCORE",
    help=N_("Exit with 1 if a score is lower, or if work is flagged as copied."),
)
@details_option
@format_option("junit")
def command(
    assignment: str,
    files: tuple[Path, ...],
    variant: int | None,
    givens: dict[str, str],
    columns: dict[str, str],
    fail_under: float | None,
    details: bool,
    output_format: str,
) -> None:
    from grader.intake import read_given
    from grader.marking.batch import check_files
    from grader.method import load_assignment

    loaded = load_assignment(assignment)
    typed = {name: read_given(loaded, name, text) for name, text in givens.items()}
    with progress_bar(_("Marking")) as progress:
        checked = check_files(
            loaded, files, variant=variant, givens=typed, columns=columns, progress=progress
        )
    results = checked.results
    refused = [(refusal.file, refusal.reason) for refusal in checked.refused]
    if output_format == "json":
        print_json(checked.json_in_parts())
    elif output_format == "junit":
        from grader.gradebook import junit

        sys.stdout.write(junit(results, refused, name=loaded.name, fail_under=fail_under).decode())
    else:
        from grader.cli.results import Marked, print_marked

        pairs = zip(checked.tasks, results, strict=True)
        print_marked([Marked(result.student, task, result) for task, result in pairs], details)
    warn(warning for result in results for warning in result.warnings)
    for file, reason in refused:
        complain(f"{file}: {reason}")
    if not results and not refused:
        complain(_("no answers were found in these files"))
    failing = fail_under is not None and any(not x.score >= fail_under or x.flags for x in results)
    if not results or refused or failing:
        click.get_current_context().exit(PARTLY_DONE if results else NOTHING_DONE)
