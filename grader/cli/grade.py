"""``grader grade``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import (
    PATH,
    chosen_language,
    column_option,
    course_option,
    details_option,
    format_option,
    group_option,
    pairs_option,
    reveal_option,
    subcommand,
)
from grader.cli.output import complain, print_json, print_places, progress_bar, say, warn
from grader.cli.usage import NOTHING_DONE, PARTLY_DONE
from grader.errors import InputError
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Graded
    from grader.documents import Reveal


@subcommand("grade", N_("Mark files, folders and ZIPs, store the results and write feedback."))
@click.argument("assignment")
@click.argument("paths", nargs=-1, type=PATH)
@course_option
@group_option
@reveal_option
@pairs_option(
    "--assign",
    "owners",
    "FILE=STUDENT",
    N_("Say whose a file is, by its name or its number in the list."),
)
@click.option(
    "--set-aside",
    metavar="FILE",
    multiple=True,
    help=N_("Stop listing and counting this file, or all from this folder or ZIP."),
)
@click.option("--bring-back", metavar="FILE", multiple=True, help=N_("Undo --set-aside."))
@column_option
@details_option
@format_option()
def command(
    assignment: str,
    paths: tuple[Path, ...],
    folder: Path,
    group: str | None,
    reveal: "Reveal | None",
    owners: dict[str, str],
    set_aside: tuple[str, ...],
    bring_back: tuple[str, ...],
    columns: dict[str, str],
    details: bool,
    output_format: str,
) -> None:
    from grader import course

    if not (paths or owners or set_aside or bring_back):
        raise InputError(_("name the assignment, and then the answer files, their folder or ZIP"))
    assigned: dict[int | str, int | str] = {file: student for file, student in owners.items()}  # noqa: C416
    with progress_bar(_("Marking")) as progress:
        graded = course.grade(
            course.Course(folder),
            assignment,
            paths,
            assign=assigned,
            set_aside=set_aside,
            bring_back=bring_back,
            columns=columns,
            group=group,
            reveal=reveal,
            language=chosen_language(),
            progress=progress,
        )
    waiting = (*graded.unmatched, *graded.refused)
    if output_format == "json":
        print_json(graded.as_json())
        for file in waiting:
            complain(f"{file.file}: {file.reason}")
    else:
        _print_graded(graded, details)
        if set_aside:
            say(_("Set aside: {files}", files=", ".join(set_aside)))
    warn((*graded.warnings, *(x for attempt in graded.attempts for x in attempt.result.warnings)))
    if graded.new and not reveal and graded.issuance.reveal == "solution":
        warn([_("the feedback shows the solution, as you chose before; --reveal hints hides it")])
    if waiting:
        click.get_current_context().exit(
            PARTLY_DONE if graded.attempts or graded.unmatched else NOTHING_DONE
        )


def _print_graded(graded: "Graded", details: bool) -> None:
    from grader.cli.attempts import as_marked, print_waiting
    from grader.cli.results import print_marked

    name = graded.issuance.name
    print_marked([as_marked(attempt, graded.issuance) for attempt in graded.attempts], details)
    if graded.attempts:
        print_places([(_("Feedback"), graded.feedback_folder)])
    latest = {attempt.student: attempt for attempt in graded.attempts}
    if any(attempt.held for attempt in latest.values()):
        say(_("Held marks wait for you. See “grader report {name}”; to release one:", name=name))
        say(f"  grader override {name} {_('STUDENT')} --accept --reason {_('TEXT')}")
    print_waiting(graded.issuance, graded.unmatched, graded.refused)
