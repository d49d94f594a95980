"""``grader settings``."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.options import (
    course_option,
    dry_run_option,
    format_option,
    group_option,
    reveal_option,
    subcommand,
)
from grader.cli.output import print_json, print_table, progress_bar
from grader.cli.setting_options import due_dates, setting_options, settings_editor
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Counting, Issuance
    from grader.documents import Reveal


@subcommand(
    "settings", N_("Show or change how an issued assignment is marked. A change marks it again.")
)
@click.argument("assignment", required=False)
@setting_options
@click.option(
    "--counting", type=click.Choice(("last", "best", "first")), help=N_("Which attempt counts.")
)
@reveal_option
@click.option(
    "--reset",
    metavar="NAME",
    multiple=True,
    help=N_("Put a setting, or all that is set for a step, back to its default."),
)
@dry_run_option
@course_option
@group_option
@format_option()
def command(
    assignment: str | None,
    due: tuple[str, ...],
    counting: "Counting | None",
    reveal: "Reveal | None",
    reset: tuple[str, ...],
    dry_run: bool,
    folder: Path,
    group: str | None,
    output_format: str,
    **settings: Any,
) -> None:
    from grader import course
    from grader.cli.attempts import print_regraded

    opened = course.Course(folder)
    editor = settings_editor(settings, reset)
    if not (editor or due or counting or reveal):
        _print_settings(course.issuance(opened, assignment), output_format)
        return
    with progress_bar(_("Marking")) as progress:
        regraded = course.configure(
            opened,
            assignment,
            settings=editor,
            counting=counting,
            due=due_dates(due, group),
            reveal=reveal,
            group=group,
            dry_run=dry_run,
            progress=progress,
        )
    print_regraded(regraded, dry_run, output_format)


def _print_settings(issuance: "Issuance", output_format: str) -> None:
    settings = issuance.assignment.settings.as_json() | {
        "max_score": issuance.assignment.max_score,
        "counting": issuance.counting,
        "reveal": issuance.reveal,
        "due": {group: f"{date:%Y-%m-%d %H:%M}" for group, date in issuance.due.items()},
    }
    if output_format == "json":
        print_json({"format": 1, "assignment": issuance.name, "settings": settings})
    else:
        rows = [[name.replace("_", "-"), _shown(value) or "—"] for name, value in settings.items()]
        print_table([_("Setting"), _("Value")], rows)


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}={_shown(item)}".removeprefix("=") for key, item in value.items())
    if isinstance(value, list):
        return "; ".join(value)
    return f"{value:g}" if isinstance(value, float | int) else str(value or "")
