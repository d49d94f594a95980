"""``grader issue``."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.options import (
    PATH,
    chosen_language,
    column_option,
    course_option,
    format_option,
    group_option,
    subcommand,
)
from grader.cli.output import print_json, print_places, progress_bar, say, warn
from grader.cli.setting_options import due_dates, setting_options, settings_editor
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Issued
    from grader.documents import Engine

_SHEETS_NAMED = 10


@subcommand("issue", N_("Deal variants to a class, and make its sheets, answer forms and key."))
@click.argument("assignment")
@click.option(
    "--roster",
    type=PATH,
    metavar="FILE",
    help=N_("The class list; without it, the course's students."),
)
@course_option
@group_option
@click.option("--as", "name", metavar="NAME", help=N_("Another name, to use one assignment twice."))
@click.option(
    "--reissue",
    metavar="STUDENT",
    multiple=True,
    help=N_("Give this student a new variant for a retake."),
)
@click.option(
    "--individual",
    is_flag=True,
    default=None,
    help=N_("New givens for everyone, unlike any other course's."),
)
@click.option(
    "--table-only",
    is_flag=True,
    default=None,
    help=N_("Only the table's variants, even if students must share them."),
)
@click.option(
    "--formulas/--no-formulas",
    default=None,
    help=N_("Whether sheets show the formulas (they do by default)."),
)
@click.option(
    "--engine",
    type=click.Choice(("typst", "latex")),
    help=N_("What makes the PDFs; typst, the default, needs nothing installed."),
)
@click.option(
    "--templates",
    type=PATH,
    metavar="DIR",
    help=N_("A folder of templates to use in place of the built-in ones."),
)
@column_option
@setting_options
@format_option()
def command(
    assignment: str,
    roster: Path | None,
    folder: Path,
    group: str | None,
    name: str | None,
    reissue: tuple[str, ...],
    individual: bool | None,
    table_only: bool | None,
    formulas: bool | None,
    engine: "Engine | None",
    templates: Path | None,
    columns: dict[str, str],
    due: tuple[str, ...],
    output_format: str,
    **settings: Any,
) -> None:
    from grader import course
    from grader.grids import read_file
    from grader.intake import read_roster

    people = read_roster(str(roster), read_file(roster), columns) if roster else None
    with progress_bar(_("Issuing")) as progress:
        issued = course.issue(
            course.Course(folder),
            assignment,
            people,
            name=name,
            group=group,
            reissue=reissue,
            individual=individual,
            table_only=table_only,
            formulas=formulas,
            engine=engine,
            templates=templates,
            due=due_dates(due, group),
            settings=settings_editor(settings),
            language=chosen_language(),
            progress=progress,
        )
    if output_format == "json":
        print_json(issued.as_json())
    else:
        _print_issued(issued)
    warn((*(people.warnings if people else ()), *issued.warnings))


def _print_issued(issued: "Issued") -> None:
    handouts = issued.handouts
    new = sum(handout.is_new for handout in handouts)
    say(
        _(
            "{name}: sheets in all: {count}; new: {new}.",
            name=issued.issuance.name,
            count=len(handouts),
            new=new,
        ),
        bold=True,
    )
    places = [
        (_("To print, {group}", group=group) if group else _("To print"), path)
        for group, path in issued.to_print.items()
        if not group or path != issued.to_print.get("")
    ]
    places.append((_("Key, for you alone"), issued.key))
    for handout in handouts[:1]:
        places += [
            (_("Sheets"), handout.sheet.parent),
            (_("Answer forms"), handout.answer_form.parent),
        ]
    # A latecomer's or a retake's sheet is the one that the teacher came for.
    for handout in handouts if new <= _SHEETS_NAMED and new < len(handouts) else ():
        if handout.is_new:
            variant = _("variant {number}", number=handout.task.variant)
            places.append((f"{handout.student}, {variant}", handout.sheet))
    print_places(places)
