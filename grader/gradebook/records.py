"""What an export is made from, and what it gives back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.marking.result import Result


@dataclass(frozen=True, slots=True)
class Student:
    """``key`` is unique and never shown; ``label`` is what output calls the student.

    ``other_names`` are further spellings that the teacher has confirmed.
    """

    key: str
    label: str
    name: str
    group: str = ""
    email: str = ""
    id: str = ""
    username: str = ""
    canvas_id: str = ""
    other_names: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.name} ({self.label})" if self.name not in ("", self.label) else self.label


@dataclass(frozen=True, slots=True)
class Mark:
    """The attempt that counts, with overrides applied. ``comment`` is HTML for the student."""

    result: Result
    held: bool = False
    late: bool = False
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Column:
    """One issued assignment. ``marks`` and ``participants`` go by the student's key.

    ``step_titles`` is in the order of the sheet; ``str`` of a title is its text in the current
    language. ``participants`` holds the numbers that Moodle gave to the senders of marked files.
    """

    name: str
    step_titles: Mapping[str, object]
    marks: Mapping[str, Mark]
    participants: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Gradebook:
    """``others`` are the course's students outside this export: another group, or withdrawn.

    They get no mark, but a row of an LMS file that is theirs must not go to a namesake.
    """

    students: tuple[Student, ...]
    columns: tuple[Column, ...]
    others: tuple[Student, ...] = ()

    def marked(self) -> int:
        return sum(any(s.key in column.marks for column in self.columns) for s in self.students)


class File(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True, slots=True)
class Export:
    """``count`` is how many students got a mark or files; ``warnings`` name everyone left out."""

    content: bytes
    count: int
    warnings: tuple[str, ...] = ()
