"""Whose row is whose in an LMS file, and who is left out of an export."""

from collections import defaultdict
from collections.abc import Collection, Container, Iterable, Mapping
from dataclasses import replace

from grader.gradebook.download import Download
from grader.gradebook.records import Column, Gradebook, Mark, Student
from grader.i18n import _
from grader.intake import Directory, Identity, id_key


def rows_of_students(
    book: Gradebook,
    download: Download,
    people: Mapping[int, Identity],
    participants: Mapping[str, str],
    warnings: list[str],
) -> dict[str, int]:
    """Each student's row, by key. A row in any doubt goes to nobody, with a warning."""
    students = {student.key: student for student in (*book.students, *book.others)}
    directory = Directory((key, alias) for key, s in students.items() for alias in _aliases(s))
    senders = {number: key for key, number in participants.items() if key in students}
    claims: defaultdict[str, list[int]] = defaultdict(list)
    for row, person in people.items():
        match = directory.find(replace(person, participant=""))
        sender = senders.get(person.participant)
        owner, place = sender or match.owner, f"{download.place(row)}: {_shown(person)}"
        if (
            owner is not None
            and match.owner in (None, owner)
            and not _is_namesake(students[owner], person, senders)
        ):
            claims[owner].append(row)
        elif likely := [key for key in (sender, match.owner, *match.likely) if key]:
            names = _listed(students[key] for key in dict.fromkeys(likely))
            doubt = _("the row is left as it was, as it is unclear whose it is; perhaps {names}")
            warnings.append(f"{place}: {doubt.format(names=names)}")
        else:
            doubt = _("not in the course; the row is left as it was")
            warnings.append(f"{place}: {doubt}")
    found = {}
    for key, rows in claims.items():
        sure = [row for row in rows if _is_sure(students[key], people[row], senders)] or rows
        if len(sure) == 1:
            found[key] = sure[0]
        doubt = _("another row also fits {name}; this one is left as it was", name=students[key])
        warnings += [
            f"{download.place(row)}: {_shown(people[row])}: {doubt}"
            for row in rows
            if row != found.get(key)
        ]
    return found


def released_marks(book: Gradebook, column: Column, warnings: list[str]) -> dict[Student, Mark]:
    """The marks that may go to an LMS. Everyone without one is named."""
    marks = {s: column.marks[s.key] for s in book.students if s.key in column.marks}
    leave_out(
        [student for student, mark in marks.items() if mark.held],
        _("held until you accept or override the work"),
        column,
        warnings,
    )
    absent = [student for student in book.students if student not in marks]
    leave_out(absent, _("no marked work"), column, warnings)
    return {student: mark for student, mark in marks.items() if not mark.held}


def with_rows(
    students: Collection[Student], rows: Container[str], column: Column, warnings: list[str]
) -> list[Student]:
    rowless = [student for student in students if student.key not in rows]
    leave_out(rowless, _("no row in the LMS's file is certainly theirs"), column, warnings)
    return [student for student in students if student.key in rows]


def leave_out(students: list[Student], reason: str, column: Column, warnings: list[str]) -> None:
    if students:
        text = _("left out ({reason}): {names}", reason=reason, names=_listed(students))
        warnings.append(f"{column.name}: {text}")


def _aliases(student: Student) -> list[Identity]:
    known = Identity(
        id=student.id, email=student.email, username=student.username, canvas_id=student.canvas_id
    )
    return [replace(known, name=name) for name in (student.name, *student.other_names)]


def _is_sure(student: Student, person: Identity, senders: Mapping[str, str]) -> bool:
    """Whether more than a name ties the row to the student."""
    return senders.get(person.participant) == student.key or bool(_ids(student) & _ids(person))


def _is_namesake(student: Student, person: Identity, senders: Mapping[str, str]) -> bool:
    """A student may have addresses with two providers, but hardly two with the same one."""
    ours, theirs = (who.email.casefold().partition("@")[2] for who in (student, person))
    return bool(ours) and ours == theirs and not _is_sure(student, person, senders)


def _ids(who: Student | Identity) -> set[tuple[str, str]]:
    logins = [("login", id_key(text)) for text in (who.id, who.email, who.username)]
    return {pair for pair in (*logins, ("canvas", who.canvas_id)) if pair[1]}


def _shown(person: Identity) -> str:
    return person.name or person.label


def _listed(students: Iterable[Student]) -> str:
    return "; ".join(map(str, students))
