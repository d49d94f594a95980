"""``grader demo``: an invented class goes through the real commands."""

import contextlib
import shlex
import sys
from pathlib import Path
from subprocess import list2cmdline
from typing import TYPE_CHECKING

import click

from grader.cli.options import PATH, subcommand
from grader.cli.output import print_places, say
from grader.cli.usage import NOTHING_DONE
from grader.errors import InputError
from grader.i18n import N_, _, language

if TYPE_CHECKING:
    from grader.course import Course

_STUDENTS = 30
_ROSTER, _ANSWERS, _COURSE = "roster.csv", "answers", "course"
_GRADEBOOK, _REPORT = "gradebook.csv", "report.html"


@subcommand("demo", N_("Run the whole cycle on an invented class, and say what to open."))
@click.argument("folder", metavar="[DIR]", type=PATH, default="demo")
def command(folder: Path) -> None:
    from grader import course
    from grader.files import shipped_folder, write_whole
    from grader.simulation.classroom import class_work, filled_form, invented_roster

    name = (shipped_folder("variants") / "demo.txt").read_text(encoding="utf-8").strip()
    folder = folder.resolve()
    roster = invented_roster(_STUDENTS)
    _require_room(folder, roster)
    write_whole(folder / _ROSTER, roster)
    with contextlib.chdir(folder):
        _run("issue", name, "--roster", _ROSTER)
        opened = course.Course(folder / _COURSE)
        issued = course.issue(opened, name)
        handouts = issued.handouts
        works = class_work([x.task.under(issued.issuance.assignment) for x in handouts])
        for handout, texts in zip(handouts, works, strict=True):
            if texts:
                form = handout.answer_form
                write_whole(folder / _ANSWERS / form.name, filled_form(form.read_bytes(), texts))
        _run("grade", name, _ANSWERS)
        explained = _explained_student(opened, name)
        _run("status", name, "--student", explained)
        _run("status", name)
        _run("export", "--format", "csv", "-o", _GRADEBOOK)
        _run("report", name, "-o", _REPORT)
    feedback = course.grade(opened, name).feedback_folder
    say("\n" + _("Open these:"), bold=True)
    print_places(
        [
            (_("A student's sheet"), handouts[0].sheet),
            (_("Their form for a phone"), handouts[0].phone_form),
            (_("Key, for you alone"), issued.key),
            (_("Feedback"), feedback),
            (_("Report"), folder / _REPORT),
            (_("Gradebook"), folder / _GRADEBOOK),
        ]
    )
    say(
        _(
            "To see it all in the browser: {command}",
            command=_shown("serve", "--course", str(opened.folder)),
        )
    )


def _require_room(folder: Path, roster: bytes) -> None:
    """Running the demo again is harmless, but it must not mix with a teacher's own files."""
    if (folder / _ROSTER).is_file() and (folder / _ROSTER).read_bytes() == roster:
        return
    if any((folder / name).exists() for name in (_ROSTER, _ANSWERS, _COURSE, _GRADEBOOK, _REPORT)):
        raise InputError(
            _("another class is here already; name a new folder for the demo"), str(folder)
        )


def _explained_student(opened: "Course", name: str) -> str:
    from grader import course

    def interest(attempt: course.Attempt) -> tuple[bool, bool, bool]:
        result = attempt.result
        explained = any(step.mistake for step in result.steps)
        return not result.flags, explained, 0 < len(result.with_status("carried")) < 6

    attempts = [x.counted for x in course.status(opened, name).standings if x.counted]
    return max(attempts, key=interest).student.label


def _shown(*arguments: str) -> str:
    words = ("grader", *arguments, *(("--lang", language()) if language() != "en" else ()))
    return list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def _run(*arguments: str) -> None:
    say(f"\n$ {_shown(*arguments)}", "cyan", bold=True)
    root = click.get_current_context().find_root()
    if root.command.main([*arguments, "--lang", language()], standalone_mode=False) == NOTHING_DONE:
        root.exit(NOTHING_DONE)
