"""``grader override``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import course_option, format_option, group_option, subcommand
from grader.cli.output import print_json, print_table, say
from grader.cli.setting_options import typed_number
from grader.errors import InputError
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Attempt, Override, Standing


@subcommand(
    "override", N_("Set a step or a total, or accept held work. With no student, show the log.")
)
@click.argument("assignment", required=False)
@click.argument("student", required=False)
@click.option("--step", metavar="STEP", help=N_("Give this step (its id or number) its points."))
@click.option("--points", metavar="POINTS", help=N_("The points for --step; by default, all."))
@click.option("--total", metavar="SCORE", help=N_("Set the score; this also enters work on paper."))
@click.option("--accept", is_flag=True, help=N_("Release held work with the score that it has."))
@click.option("--undo", is_flag=True, help=N_("Undo the student's latest override."))
@click.option("--entry", type=int, metavar="N", help=N_("For --undo: another line of the log."))
@click.option("--reason", metavar="TEXT", default="", help=N_("Why; it is kept in the log."))
@click.option(
    "--attempt", type=int, metavar="N", help=N_("Another attempt than the one that counts.")
)
@course_option
@group_option
@format_option()
def command(
    assignment: str | None,
    student: str | None,
    step: str | None,
    points: str | None,
    total: str | None,
    accept: bool,
    undo: bool,
    entry: int | None,
    reason: str,
    attempt: int | None,
    folder: Path,
    group: str | None,
    output_format: str,
) -> None:
    from grader import course

    opened = course.Course(folder)
    actions = sum((step is not None, total is not None, accept, undo))
    if student is None and not actions:
        _print_log(course.override_log(opened, assignment, group=group), output_format)
        return
    if student is None or actions != 1 or (points and not step) or (entry and not undo):
        raise InputError(
            _("name the assignment, the student, and one of --step, --total, --accept and --undo")
        )
    if not (undo or reason.strip()):
        raise InputError(_("give a reason, which goes into the log"), "--reason")
    before = course.review(opened, assignment, student).standing
    if step is not None:
        given = None if points is None else typed_number(points)
        standing = course.override_step(
            opened, assignment, student, step, given, reason, attempt=attempt
        )
    elif total is not None:
        standing = course.override_total(
            opened, assignment, student, typed_number(total), reason, attempt=attempt
        )
    elif accept:
        standing = course.accept(opened, assignment, student, reason, attempt=attempt)
    else:
        standing = course.undo_override(opened, assignment, student, entry)
    _print_change(before, standing, output_format)


def _print_change(before: "Standing", after: "Standing", output_format: str) -> None:
    from grader.cli.attempts import show_mark

    if output_format == "json":
        student = after.student.label
        print_json({"format": 1, "student": student, "score": after.score, "held": _is_held(after)})
        return
    marks = (show_mark(x.score, _is_held(x)) for x in (before, after))
    say(f"{after.student}: {' → '.join(marks)}")
    if _is_held(before) and not _is_held(after):
        say(_("The mark is no longer held, and will go into LMS exports."))


def _is_held(standing: "Standing") -> bool:
    return bool(standing.counted and standing.counted.held)


def _print_log(log: list[tuple["Attempt", "Override"]], output_format: str) -> None:
    from grader.cli.results import show_score

    if output_format == "json":
        entries = [
            {
                "entry": x.key,
                "student": attempt.student.label,
                "attempt": attempt.number,
                "kind": x.kind,
                "step": x.step or None,
                "points": x.points,
                "reason": x.reason,
                "made_at": x.made_at.isoformat(),
                "undone_at": x.undone_at and x.undone_at.isoformat(),
            }
            for attempt, x in log
        ]
        print_json({"format": 1, "overrides": entries})
        return
    if not log:
        say(_("Nothing has been overridden."))
        return
    kinds = {"total": _("total"), "accept": _("accepted")}
    rows = [
        [
            str(x.key),
            f"{x.made_at.astimezone():%Y-%m-%d %H:%M}",
            str(attempt.student),
            kinds.get(x.kind, x.step),
            show_score(x.points),
            x.reason,
            _("undone") if x.undone_at else "",
        ]
        for attempt, x in log
    ]
    header = [_("No."), _("When"), _("Student"), _("What"), _("Points"), _("Reason"), _("Notes")]
    print_table(header, rows, numeric=[0, 4])
