"""``grader status``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import course_option, format_option, group_option, subcommand
from grader.cli.output import print_json, say
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Review, Status


@subcommand("status", N_("Show who has not handed in, who is held, and what was not graded."))
@click.argument("assignment", required=False)
@click.option("--student", metavar="STUDENT", help=N_("Show this student's deviating steps."))
@course_option
@group_option
@format_option()
def command(
    assignment: str | None, student: str | None, folder: Path, group: str | None, output_format: str
) -> None:
    from grader import course

    opened = course.Course(folder)
    if student:
        _print_review(course.review(opened, assignment, student), output_format)
    elif output_format == "json":
        print_json(course.status(opened, assignment, group=group).as_json())
    else:
        every = [] if assignment else course.issuances(opened)
        names: list[str | None] = [issuance.name for issuance in every]
        for name in names or [assignment]:
            _print_status(course.status(opened, name, group=group))


def _print_review(review: "Review", output_format: str) -> None:
    from grader.cli.attempts import as_marked
    from grader.cli.results import print_student

    attempt = review.attempt
    if output_format == "json":
        results = [attempt.result.as_json()] if attempt else []
        print_json({"format": 1, "refused": [], "results": results})
        return
    if attempt:
        print_student(as_marked(attempt, review.issuance))
    if not (standing := review.standing).handed_in:
        say(
            _(
                "{name} has not handed in variant {number}.",
                name=standing.student,
                number=standing.issued.variant,
            )
        )


def _print_status(status: "Status") -> None:
    from grader.cli.attempts import print_waiting

    total = len(status.standings)
    say(
        _(
            "{name}: {count} of {total} handed in.",
            name=status.issuance.name,
            count=total - len(status.missing),
            total=total,
        ),
        bold=True,
    )
    held = [
        f"{x.student}: {' '.join(flag.message for flag in x.counted.result.flags)}"
        for x in status.held
        if x.counted
    ]
    unreadable = [
        f"{x.student}: {', '.join(x.counted.result.with_status('unreadable'))}"
        for x in status.unreadable
        if x.counted
    ]
    sections = {
        _("Not handed in:"): [str(x.student) for x in status.missing],
        _("Held:"): held,
        _("Late:"): [str(x.student) for x in status.late],
        _("With unreadable answers:"): unreadable,
        _("In the course, but with no sheet:"): [str(student) for student in status.not_issued],
        _("Set aside:"): [f"{file.key}. {file.file}" for file in status.set_aside],
    }
    for title, lines in sections.items():
        if lines:
            say("\n" + title, bold=True)
            say("\n".join(f"  {line}" for line in lines))
    print_waiting(status.issuance, status.unmatched, status.refused)
    say()
