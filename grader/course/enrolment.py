"""Taking a roster into the course: newcomers are added, and the known learn what is new."""

from dataclasses import dataclass, replace

from grader.course.people import (
    FIELDS,
    IDENTIFIERS,
    Students,
    change_student,
    group_names,
    listed,
    load_students,
    spelt_as_in,
)
from grader.course.recognition import Recognition
from grader.course.records import Student
from grader.course.store import Store
from grader.errors import InputError
from grader.i18n import _
from grader.intake import Roster, RosterEntry


@dataclass(frozen=True, slots=True)
class Enrolment:
    """``entries`` goes by student key, in the roster's order."""

    entries: dict[int, RosterEntry]
    warnings: list[str]


def enrol(store: Store, roster: Roster, group: str | None) -> Enrolment:
    students = load_students(store)
    entries = roster_entries(roster, students, group)
    recognition = Recognition(store, students, entries)
    enrolled: dict[int, RosterEntry] = {}
    for row, entry in enumerate(entries):
        if (student := recognition.known.get(row)) is None:
            fields = {field: getattr(entry, field) for field in FIELDS}
            enrolled[store.insert("student", group_name=entry.group, **fields)] = entry
        elif student.key not in enrolled:
            change_student(store, student, **_news(recognition, entry, student))
            enrolled[student.key] = entry
    warnings = [*roster.warnings, *recognition.warnings]
    if withdrawn := [student for student in recognition.known.values() if student.withdrawn]:
        warnings.append(_("withdrawn, and so given nothing: {names}", names=listed(withdrawn)))
    return Enrolment(enrolled, warnings)


def roster_entries(roster: Roster, students: Students, group: str | None) -> list[RosterEntry]:
    """The rows of ``group``. A roster that names no groups is all of that group."""
    known = group_names(students)
    spellings: dict[str, str] = {}
    for written in (*(entry.group for entry in roster.entries), group or ""):
        if written not in spellings:
            spellings[written] = spelt_as_in((*known, *spellings.values()), written)
    entries = [replace(entry, group=spellings[entry.group]) for entry in roster.entries]
    if not group:
        return entries
    listed_groups = sorted({entry.group for entry in entries} - {""})
    if not listed_groups:
        return [replace(entry, group=spellings[group]) for entry in entries]
    if chosen := [entry for entry in entries if entry.group == spellings[group]]:
        return chosen
    raise InputError(
        _("the roster has no such group; it has: {groups}", groups=listed(listed_groups)), group
    )


def _news(recognition: Recognition, entry: RosterEntry, student: Student) -> dict[str, str]:
    """What a student once bore is no news: an old roster must not undo a rename or a move."""
    news = {
        field: value
        for field in (*IDENTIFIERS, "group", "name")
        if (value := getattr(entry, field)) and not recognition.has_borne(student, field, value)
    }
    is_fuller = _fullness(entry.name) >= _fullness(student.name)
    if not (is_fuller and recognition.is_own_name(entry, student)):
        news.pop("name", None)
    return news


def _fullness(name: str) -> int:
    """How many words of a name are written out."""
    return sum(len(word) > 1 for word in name.replace(".", " ").split())
