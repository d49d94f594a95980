"""Due dates. Like the times in students' files, they are clock times with no time zone."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime, time

from grader.course.people import find_group, load_students
from grader.course.records import Issuance, IssuedTask, Student
from grader.course.store import Store
from grader.errors import InputError
from grader.i18n import _

Due = Mapping[str, datetime | None]
"""By group, with ``""`` for everyone else. ``None`` takes a date away."""

_DATES = ("%Y-%m-%d", "%d.%m.%Y")
_TIMES = (" %H:%M", " %H:%M:%S")


def read_due(text: str) -> datetime:
    """A date with no time lasts to its end."""
    written = " ".join(text.replace("T", " ").split())
    for date in _DATES:
        with suppress(ValueError):
            return datetime.combine(datetime.strptime(written, date), time(23, 59, 59))
        for clock in _TIMES:
            with suppress(ValueError):
                return datetime.strptime(written, date + clock)
    raise InputError(_("write a date as 2026-03-05 or 05.03.2026, and a time as 18:00"), text)


def set_due(store: Store, issuance: int, due: Due) -> None:
    students = load_students(store)
    for written, moment in due.items():
        group = find_group(students, written) or ""
        store.execute("DELETE FROM due WHERE issuance = ? AND group_name = ?", (issuance, group))
        if moment:
            store.insert("due", issuance=issuance, group_name=group, at=local(moment).isoformat())


def due_of(
    issuance: Issuance, student: Student, task: IssuedTask, first: IssuedTask
) -> datetime | None:
    """A date that had passed when a retake was given is not that retake's."""
    due = issuance.due_for(student)
    is_retake = task is not first
    return None if due and is_retake and due < local(task.issued_at) else due


def local(moment: datetime) -> datetime:
    return moment.astimezone().replace(tzinfo=None) if moment.tzinfo else moment
