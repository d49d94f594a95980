"""The students of a course, and finding one by anything that they have been called."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from grader.course.records import Student
from grader.course.store import Store
from grader.errors import InputError
from grader.i18n import _
from grader.intake import Directory, Identity, id_key, name_key
from grader.intake.names import name_words

IDENTIFIERS = ("id", "canvas_id", "username", "email")
FIELDS = ("name", *IDENTIFIERS)
_BY_KEY = re.compile(r".*#(\d{1,9})")

Students = Mapping[int, Student]


def load_students(store: Store) -> dict[int, Student]:
    """Everyone, withdrawn or not, in the order in which they were enrolled."""
    rows = store.rows("SELECT * FROM student ORDER BY key")
    labels = [Identity(**{field: row[field] for field in FIELDS}).label for row in rows]
    label_uses = Counter(label.casefold() for label in labels)
    name_uses = Counter(name_key(row["name"]) for row in rows)
    students = {}
    for row, label in zip(rows, labels, strict=True):
        is_namesake = label == row["name"] and name_uses[name_key(label)] > 1
        is_shared = is_namesake or label_uses[label.casefold()] > 1
        students[row["key"]] = Student(
            row["key"],
            f"{label} #{row['key']}" if is_shared else label,
            group=row["group_name"],
            withdrawn=bool(row["withdrawn"]),
            **{field: row[field] for field in FIELDS},
        )
    return students


def load_aliases(store: Store, *kinds: str) -> Iterator[tuple[int, str, str]]:
    """Each alias of these kinds, as the student's key, the kind and the value."""
    for student, kind, value in store.rows("SELECT student, kind, value FROM alias ORDER BY rowid"):
        if kind in kinds:
            yield student, kind, value


def add_alias(store: Store, student: int, kind: str, value: str) -> None:
    if value:
        store.insert("alias", replace=True, student=student, kind=kind, value=value)


def change_student(store: Store, student: Student, **changes: str) -> None:
    """Set fields of a student. What they held stays as an alias, since issued forms bear it."""
    for field, value in changes.items():
        if value != (former := getattr(student, field)):
            add_alias(store, student.key, field, former)
            store.update("student", student.key, **{field.replace("group", "group_name"): value})


def remember_labels(store: Store, students: Iterable[Student]) -> None:
    """A numbered label goes onto forms, and must still be known when it is no longer needed."""
    for student in students:
        if student.label.endswith(f" #{student.key}"):
            add_alias(store, student.key, "label", student.label)


def identities(store: Store, students: Students) -> Iterator[tuple[int, Identity]]:
    for key, student in students.items():
        yield key, Identity(**{field: getattr(student, field) for field in FIELDS})
    for key, kind, value in load_aliases(store, "label", *FIELDS):
        yield key, Identity(**{"id" if kind == "label" else kind: value})


def find_student(store: Store, students: Students, wanted: int | str) -> Student:
    """By key, or by what a teacher types: a label, an id, an e-mail, a name or ``#key``.

    One word of a name is enough where nobody else bears it.
    """
    text = f"#{wanted}" if isinstance(wanted, int) else wanted.strip()
    for student in students.values():
        if student.label == text and isinstance(wanted, str):
            return student
    if (numbered := _BY_KEY.fullmatch(text)) and int(numbered[1]) in students:
        return students[int(numbered[1])]
    match = Directory(identities(store, students)).lookup(text)
    if match.owner is not None:
        return students[match.owner]
    if len(words := name_words(text)) == 1:
        bearers = [s for s in students.values() if words[0] in name_words(s.name)]
        if len(bearers) == 1 and len(text) > 1:
            return bearers[0]
    if match.likely:
        names = listed(students[key] for key in match.likely)
        raise InputError(_("which student is meant? Perhaps: {names}", names=names), text)
    raise InputError(_("the course has no such student"), text)


def group_names(students: Students) -> list[str]:
    return sorted({s.group for s in students.values() if s.group and not s.withdrawn})


def find_group(students: Students, wanted: str | None) -> str | None:
    """The course's own spelling of a group; with none named ``None``, which means everyone."""
    if not wanted:
        return None
    known = group_names(students)
    if (spelling := spelt_as_in(known, wanted)) in known:
        return spelling
    raise InputError(
        _("the course has no such group; it has: {groups}", groups=listed(known) or "—"), wanted
    )


def spelt_as_in(known: Iterable[str], group: str) -> str:
    """``км-21`` typed in Cyrillic is the known ``KM-21``, and no new group."""
    alike = [other for other in known if id_key(other) == id_key(group)]
    return alike[0] if alike and group not in alike else group.strip()


def listed(items: Iterable[object], most: int = 12) -> str:
    names = [str(item) for item in items]
    return ", ".join(names[:most]) + ("…" if len(names) > most else "")
