"""Which rows of a roster are people that the course already knows."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from grader.course.people import FIELDS, IDENTIFIERS, Students, load_aliases
from grader.course.records import Student
from grader.course.store import Store
from grader.errors import InputError
from grader.i18n import _
from grader.intake import Directory, Identity, RosterEntry, id_key, name_key
from grader.intake.names import may_be_one_person, name_words, sound_alike


class Recognition:
    """``known`` maps a row's index to its student. The surest evidence is used first.

    Taking two people for one costs somebody their task, while a duplicate is cured by a merge,
    so a doubt keeps people apart and is reported.
    """

    def __init__(self, store: Store, students: Students, entries: Sequence[RosterEntry]) -> None:
        self.known: dict[int, Student] = {}
        self.warnings: list[str] = []
        self._students = students
        self._entries = entries
        self._holders: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._strangers = 0
        self._taken: set[tuple[int, str]] = set()
        present = [(s.key, field, getattr(s, field)) for s in students.values() for field in FIELDS]
        for key, field, value in (*present, *load_aliases(store, *FIELDS)):
            if value and key not in (holders := self._holders[_fact(field, value)]):
                holders.append(key)
        self._former_groups = {(key, group) for key, _kind, group in load_aliases(store, "group")}
        self._relisted = self._relisted_groups()
        for field in IDENTIFIERS:
            self._by_identifier(field)
        self._by_name(lambda entry, student: entry.group == student.group)
        self._by_name(self._may_share_group)
        self._by_shorter_name()
        self._warn_of_namesakes()

    def has_borne(self, student: Student, field: str, value: str) -> bool:
        if field == "group":
            return (student.key, value) in self._former_groups
        return student.key in self._holders.get(_fact(field, value), ())

    def _is_another_name(self, entry: RosterEntry, student: Student) -> bool:
        """Whether the row's name is none that the student has borne, in full or in short."""
        if not entry.name or not student.name or self.has_borne(student, "name", entry.name):
            return False
        words, known = set(name_words(entry.name)), set(name_words(student.name))
        return not (words <= known or known <= words or may_be_one_person(entry.name, student.name))

    def is_own_name(self, entry: RosterEntry, student: Student) -> bool:
        """Whether the row's name is surely this student's, if perhaps respelt or partly changed."""
        if not self._is_another_name(entry, student):
            return True
        is_akin = bool(set(name_words(entry.name)) & set(name_words(student.name)))
        return is_akin and (
            self._has_email(entry, student) or sound_alike(entry.name, student.name)
        )

    def _has_email(self, entry: RosterEntry, student: Student) -> bool:
        return bool(entry.email) and self.has_borne(student, "email", entry.email)

    def _open_rows(self) -> list[tuple[int, RosterEntry]]:
        return [(row, entry) for row, entry in enumerate(self._entries) if row not in self.known]

    def _bearers(self, field: str, value: str) -> list[Student]:
        return [self._students[key] for key in self._holders.get(_fact(field, value), ())]

    def _settle(self, row: int, student: Student) -> None:
        self.known[row] = student
        # After a merge two spellings are one student, so each spelling is taken on its own.
        self._taken.add((student.key, name_key(self._entries[row].name)))

    def _by_identifier(self, field: str) -> None:
        uses = Counter(id_key(getattr(entry, field)) for entry in self._entries)
        for row, entry in self._open_rows():
            value = getattr(entry, field)
            bearers = self._bearers(field, value)
            # An address that several people share tells nobody apart.
            if len(bearers) != 1 or (field == "email" and uses[id_key(value)] > 1):
                continue
            student = bearers[0]
            if self._is_another_name(entry, student):
                if field != "id" and self._differ(entry, student):
                    continue
                self._doubt_name(entry, student, value)
            self._settle(row, student)

    def _doubt_name(self, entry: RosterEntry, student: Student, identifier: str) -> None:
        if self._has_email(entry, student):
            return
        message = _(
            "{identifier} belongs to {known}, but the roster gives it to {name}",
            identifier=identifier,
            known=student.name,
            name=entry.name,
        )
        in_other_group = entry.group and student.group and entry.group != student.group
        self._strangers += not sound_alike(entry.name, student.name)
        # One changed name may be a marriage; two are another class, numbered from 1 again.
        if in_other_group or self._bearers("name", entry.name) or self._strangers > 1:
            advice = _("give each student an id of their own, or rename this one first")
            raise InputError(f"{message}; {advice}")
        self.warnings.append(message + "; " + _("they are taken for one person"))

    def _by_name(self, groups_fit: Callable[[RosterEntry, Student], bool]) -> None:
        for row, entry in self._open_rows():
            free = [
                student
                for student in self._bearers("name", entry.name)
                if (student.key, name_key(entry.name)) not in self._taken
                and groups_fit(entry, student)
                and not self._differ(entry, student)
            ]
            if free:
                self._settle(row, free[0])
            if len(free) > 1 and entry.label != entry.name:
                self.warnings.append(
                    _(
                        "several students are called {name}; {label} was taken for the first "
                        "of them, so check that it is",
                        name=entry.name,
                        label=entry.label,
                    )
                )

    def _by_shorter_name(self) -> None:
        """One list has the patronymic and the other has not, or has initials."""
        directory = _by_names(self._unsettled())
        suitors: dict[int, list[int]] = defaultdict(list)
        for row, entry in self._open_rows():
            if len(keys := set(directory.named(entry.name))) == 1:
                student = self._students[keys.pop()]
                if self._may_share_group(entry, student) and not self._differ(entry, student):
                    suitors[student.key].append(row)
        for key, rows in suitors.items():
            if len(rows) == 1:
                self._settle(rows[0], self._students[key])

    def _warn_of_namesakes(self) -> None:
        free = self._unsettled()
        directory = _by_names(free)
        for _row, entry in self._open_rows():
            alike = [self._students[key] for key in directory.named(entry.name)]
            for student in (*self._bearers("name", entry.name), *alike):
                if student.key in free and not (entry.id and student.id):
                    self.warnings.append(
                        _(
                            "{name} is taken for a new student, though the course has a namesake "
                            "(#{key}); if they are one person, merge them",
                            name=entry.name,
                            key=student.key,
                        )
                    )
                    break

    def _unsettled(self) -> Students:
        settled = {student.key for student in self.known.values()}
        return {key: student for key, student in self._students.items() if key not in settled}

    def _differ(self, entry: RosterEntry, student: Student) -> bool:
        return any(
            getattr(entry, field)
            and getattr(student, field)
            and not self.has_borne(student, field, getattr(entry, field))
            for field in IDENTIFIERS
        )

    def _may_share_group(self, entry: RosterEntry, student: Student) -> bool:
        return (
            not entry.group
            or student.group in ("", entry.group, *self._relisted)
            or self.has_borne(student, "group", entry.group)
        )

    def _relisted_groups(self) -> set[str]:
        """Groups that this roster lists again: a member found under another group has moved."""
        names = {name_key(entry.name) for entry in self._entries if entry.name}
        sizes = Counter(student.group for student in self._students.values())
        found = Counter(s.group for s in self._students.values() if name_key(s.name) in names)
        return {group for group, count in found.items() if count > max(1, sizes[group] / 2)}


def _by_names(students: Students) -> Directory[int]:
    return Directory((key, Identity(name=student.name)) for key, student in students.items())


def _fact(field: str, value: str) -> tuple[str, str]:
    return field, name_key(value) if field == "name" else id_key(value)
