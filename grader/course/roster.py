"""The teacher's changes to the list of students."""

from grader.course.enrolment import roster_entries
from grader.course.marks import refresh_flags
from grader.course.people import (
    FIELDS,
    add_alias,
    change_student,
    find_group,
    find_student,
    group_names,
    load_aliases,
    load_students,
    spelt_as_in,
)
from grader.course.recognition import Recognition
from grader.course.records import Student
from grader.course.revisions import load_issuances
from grader.course.store import Course, Store
from grader.errors import InputError
from grader.i18n import _
from grader.intake import Roster, RosterEntry, id_key


def students(course: Course, *, group: str | None = None, withdrawn: bool = False) -> list[Student]:
    """The students in the order of enrolment; ``withdrawn`` includes those who have left."""
    with course.reading() as store:
        everyone = load_students(store)
    group = find_group(everyone, group)
    return [
        s for s in everyone.values() if group in (None, s.group) and (withdrawn or not s.withdrawn)
    ]


def groups(course: Course) -> list[str]:
    with course.reading() as store:
        return group_names(load_students(store))


def student(course: Course, student: int | str) -> Student:
    """One student, by key or by label, id, e-mail or name."""
    with course.reading() as store:
        return _find(store, student)


def aliases(course: Course, student: int | str) -> list[str]:
    """The other names, ids and e-mails by which a student is recognised."""
    with course.reading() as store:
        found = _find(store, student)
        return [
            value
            for key, field, value in load_aliases(store, *FIELDS)
            if key == found.key and value != getattr(found, field)
        ]


def preview_roster(
    course: Course, roster: Roster, *, group: str | None = None
) -> list[tuple[RosterEntry, Student | None]]:
    """Each row beside the student whom ``issue`` would take it for, if any."""
    if not course.exists():
        return [(entry, None) for entry in roster_entries(roster, {}, group)]
    with course.reading() as store:
        everyone = load_students(store)
        entries = roster_entries(roster, everyone, group)
        known = Recognition(store, everyone, entries).known
    return [(entry, known.get(row)) for row, entry in enumerate(entries)]


def rename(
    course: Course,
    student: int | str,
    name: str | None = None,
    *,
    id: str | None = None,
    email: str | None = None,
) -> Student:
    """Change a name, an id or an e-mail. Files that bear the old one still find the student."""
    given = {"name": name, "id": id, "email": email}
    changes = {field: " ".join(text.split()) for field, text in given.items() if text is not None}
    with course.writing() as store:
        everyone = load_students(store)
        found = find_student(store, everyone, student)
        if not any(changes.get(field, getattr(found, field)) for field in given):
            raise InputError(_("a student needs a name, an id or an e-mail"), found.label)
        for field in ("id", "email"):
            wanted = id_key(changes.get(field, ""))
            for other in everyone.values():
                if wanted and other is not found and id_key(getattr(other, field)) == wanted:
                    cause = _("this belongs to {name} already", name=other)
                    raise InputError(cause, changes[field])
        change_student(store, found, **changes)
        _reword_flags(store)
        return _find(store, found.key)


def move(course: Course, student: int | str, group: str) -> Student:
    """Put a student into another group, which may be a new one."""
    with course.writing() as store:
        everyone = load_students(store)
        found = find_student(store, everyone, student)
        change_student(store, found, group=spelt_as_in(group_names(everyone), group))
        return _find(store, found.key)


def withdraw(course: Course, student: int | str) -> Student:
    """Leave a student out of lists and exports. Their tasks and work are kept."""
    return _set_withdrawn(course, student, True)


def restore(course: Course, student: int | str) -> Student:
    """Undo a withdrawal."""
    return _set_withdrawn(course, student, False)


def merge(course: Course, duplicate: int | str, into: int | str) -> Student:
    """Make one student of two. Every task, attempt and name of ``duplicate`` is kept."""
    with course.writing() as store:
        gone, kept = _find(store, duplicate), _find(store, into)
        if gone.key == kept.key:
            raise InputError(_("these are one student already"), kept.label)
        for field in (*FIELDS, "group"):
            if getattr(kept, field):
                add_alias(store, kept.key, field, getattr(gone, field))
            else:
                change_student(store, kept, **{field: getattr(gone, field)})
        _merge_tasks(store, gone.key, kept.key)
        for table in ("alias", "participant", "claim"):
            statement = f"UPDATE OR REPLACE {table} SET student = ? WHERE student = ?"
            store.execute(statement, (kept.key, gone.key))
        store.execute("DELETE FROM student WHERE key = ?", (gone.key,))
        _reword_flags(store)
        return _find(store, kept.key)


def _merge_tasks(store: Store, gone: int, kept: int) -> None:
    """Where both had a task, the present one is that of the student who has handed work in."""
    tasks = store.rows(
        """SELECT key, issuance FROM task AS own WHERE student IN (?, ?)
        ORDER BY EXISTS (
            SELECT 1 FROM attempt JOIN task ON task.key = attempt.task
            WHERE task.student = own.student AND task.issuance = own.issuance
        ), student = ?, round""",
        gone,
        kept,
        kept,
    )
    rounds: dict[int, int] = {}
    for key, issuance in tasks:
        rounds[issuance] = rounds.get(issuance, 0) + 1
        store.update("task", key, student=kept, round=rounds[issuance])


def _reword_flags(store: Store) -> None:
    """Flags name students, and one student's two files are no copies of each other."""
    if store.rows("SELECT 1 FROM flag LIMIT 1"):
        for issuance in load_issuances(store):
            refresh_flags(store, issuance)


def _set_withdrawn(course: Course, student: int | str, withdrawn: bool) -> Student:
    with course.writing() as store:
        key = _find(store, student).key
        store.update("student", key, withdrawn=withdrawn)
        return _find(store, key)


def _find(store: Store, student: int | str) -> Student:
    return find_student(store, load_students(store), student)
