"""``grader roster`` and its subcommands."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import (
    course_option,
    format_option,
    group_option,
    language_option,
    subcommand,
)
from grader.cli.output import print_json, print_table, say
from grader.cli.usage import Group
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.course import Course, Student

_withdrawn_option = click.option("--withdrawn", is_flag=True, help=N_("Withdrawn students too."))


@click.group(
    "roster",
    cls=Group,
    invoke_without_command=True,
    help=N_("List, rename, merge, move and withdraw students."),
)
@_withdrawn_option
@course_option
@group_option
@format_option()
@language_option
@click.pass_context
def command(ctx: click.Context, /, **options: object) -> None:
    if ctx.invoked_subcommand is None:
        ctx.invoke(_list, **options)
    else:
        # Options may stand before the subcommand as well as after it.
        ctx.default_map = {ctx.invoked_subcommand: options}


@subcommand("list", N_("List the students."))
@_withdrawn_option
@course_option
@group_option
@format_option()
def _list(withdrawn: bool, folder: Path, group: str | None, output_format: str) -> None:
    from grader import course

    students = course.students(_opened(folder), group=group, withdrawn=withdrawn)
    if output_format == "json":
        listed = [
            {
                "student": x.label,
                "name": x.name,
                "group": x.group,
                "email": x.email,
                "withdrawn": x.withdrawn,
            }
            for x in students
        ]
        print_json({"format": 1, "students": listed})
        return
    rows = [[f"#{x.key}", x.id, x.name, x.group, x.email, _state(x)] for x in students]
    print_table([_("No."), _("Id"), _("Name"), _("Group"), _("E-mail"), _("Notes")], rows)
    say(_("Students: {count}", count=len(students)))


@subcommand("rename", N_("Change a student's name, id or e-mail. The old ones still match files."))
@click.argument("student")
@click.argument("name", required=False)
@click.option("--id", "new_id", metavar="ID", help=N_("The new id."))
@click.option("--email", metavar="ADDRESS", help=N_("The new e-mail."))
@course_option
def _rename(
    student: str, name: str | None, new_id: str | None, email: str | None, folder: Path
) -> None:
    from grader import course

    _print_student(course.rename(_opened(folder), student, name, id=new_id, email=email))


@subcommand("merge", N_("Join two entries that are one person."))
@click.argument("duplicate")
@click.argument("into")
@course_option
def _merge(duplicate: str, into: str, folder: Path) -> None:
    from grader import course

    _print_student(course.merge(_opened(folder), duplicate, into))


@subcommand("move", N_("Move a student to another group."))
@click.argument("student")
@click.argument("new_group", metavar="GROUP")
@course_option
def _move(student: str, new_group: str, folder: Path) -> None:
    from grader import course

    _print_student(course.move(_opened(folder), student, new_group))


@subcommand("withdraw", N_("Take a student out of lists and gradebooks. Their work is kept."))
@click.argument("student")
@course_option
def _withdraw(student: str, folder: Path) -> None:
    from grader import course

    _print_student(course.withdraw(_opened(folder), student))


@subcommand("restore", N_("Bring a withdrawn student back."))
@click.argument("student")
@course_option
def _restore(student: str, folder: Path) -> None:
    from grader import course

    _print_student(course.restore(_opened(folder), student))


def _opened(folder: Path) -> "Course":
    from grader.course import Course

    return Course(folder)


def _state(student: "Student") -> str:
    return _("withdrawn") if student.withdrawn else ""


def _print_student(student: "Student") -> None:
    say(", ".join(filter(None, (str(student), student.group, _state(student)))))


for _subcommand in (_list, _rename, _merge, _move, _withdraw, _restore):
    command.add_command(_subcommand)
