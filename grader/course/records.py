"""What a course holds, as the commands and the page see it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal, NamedTuple

from grader.documents import Engine, Person, Reveal
from grader.marking.result import Result
from grader.method import Assignment, Settings, Task

SettingsChange = Callable[[Settings], Settings]
"""Makes the wanted settings out of the present ones."""

Counting = Literal["last", "best", "first"]
OverrideKind = Literal["step", "total", "accept"]

_ONLINE_TEXT = "onlinetext.html"


@dataclass(frozen=True, slots=True)
class Student:
    """``key`` is permanent. ``label`` is the roster's id, else e-mail, else name, and is unique."""

    key: int
    label: str
    name: str = ""
    group: str = ""
    email: str = ""
    id: str = ""
    username: str = ""
    canvas_id: str = ""
    withdrawn: bool = False

    def __str__(self) -> str:
        if self.name and not self.label.startswith(self.name):
            return f"{self.name} ({self.label})"
        return self.label

    @property
    def person(self) -> Person:
        return Person(self.label, self.name, self.group)

    def is_in(self, group: str | None) -> bool:
        """Whether a command narrowed to ``group`` deals with this student."""
        return not self.withdrawn and group in (None, self.group)


@dataclass(frozen=True, slots=True)
class Issuance:
    """An assignment under a name, with the teacher's settings applied.

    ``due`` goes by group, in local time; the group ``""`` stands for everyone else.
    """

    key: int
    name: str
    folder: Path
    assignment: Assignment
    revision: int
    language: str
    feedback_language: str
    engine: Engine
    formulas: bool
    reveal: Reveal
    counting: Counting
    seed: int
    individual: bool
    table_only: bool
    due: dict[str, datetime]

    def due_for(self, student: Student) -> datetime | None:
        return self.due.get(student.group) or self.due.get("")


@dataclass(frozen=True, slots=True)
class IssuedTask:
    """One student's givens and step numbers, which never change."""

    key: int
    student: int
    variant: int
    shuffle: int
    givens: dict[str, float | str]
    step_order: tuple[str, ...]
    issued_at: datetime

    def under(self, assignment: Assignment) -> Task:
        return assignment.task(
            self.variant, self.givens, shuffle=self.shuffle, step_order=self.step_order
        )


@dataclass(frozen=True, slots=True)
class Override:
    """A line of the teacher's log. ``points`` keep their share of ``out_of`` if weights change."""

    key: int
    attempt: int
    kind: OverrideKind
    step: str
    points: float | None
    out_of: float | None
    reason: str
    made_at: datetime
    undone_at: datetime | None
    flag_kinds: tuple[str, ...]

    @property
    def share(self) -> float:
        return self.points / self.out_of if self.points and self.out_of else 0.0


class Source(NamedTuple):
    """The keys of the work that a flag points to; no attempt where only the givens matter."""

    student: int
    task: int
    attempt: int | None


@dataclass(frozen=True, slots=True)
class Attempt:
    """One marked piece of work. ``result`` has the overrides applied and carries the flags.

    ``number`` counts a student's attempts from 1. Work on paper has no ``file`` and no steps.
    ``flag_sources`` has, for each flag, the work that it points to.
    """

    key: int
    number: int
    student: Student
    issued: IssuedTask
    file: str
    sent_at: datetime | None
    received_at: datetime
    result: Result
    computed_score: float
    overrides: tuple[Override, ...]
    held: bool
    late: bool
    flag_sources: tuple[tuple[Source, ...], ...]

    @property
    def overridden(self) -> bool:
        return any(o.kind != "accept" and not o.undone_at for o in self.overrides)

    @property
    def answered(self) -> int:
        return sum(step.status != "missing" for step in self.result.steps)

    def is_scrap_beside(self, attempts: "Sequence[Attempt]") -> bool:
        """A blank form, or a remark with a number in it, must not take the place of real work."""
        is_remark = self.file.endswith(_ONLINE_TEXT) and any(
            other.issued is self.issued and other.answered > 2 * self.answered for other in attempts
        )
        return not self.overridden and (is_remark or not self.answered)

    @property
    def stands(self) -> bool:
        """Work on paper is nothing but its total, and goes when that is undone."""
        return bool(self.file) or self.overridden


@dataclass(frozen=True, slots=True)
class Standing:
    """Where one student stands in an issuance. Tasks and attempts are oldest first."""

    student: Student
    tasks: tuple[IssuedTask, ...]
    attempts: tuple[Attempt, ...]
    counted: Attempt | None
    due: datetime | None

    @property
    def issued(self) -> IssuedTask:
        return self.tasks[-1]

    @property
    def score(self) -> float | None:
        return self.counted.result.score if self.counted else None

    @property
    def handed_in(self) -> bool:
        """Whether there is work on the present task; an earlier one's mark stands until then."""
        return any(a.stands and a.issued.key == self.issued.key for a in self.attempts)


@dataclass(frozen=True, slots=True)
class WaitingFile:
    """A file with no mark: its owner is in doubt (``readable``), or it could not be read."""

    key: int
    file: str
    reason: str
    readable: bool
    likely: tuple[Student, ...]
    received_at: datetime


@dataclass(frozen=True, slots=True)
class MarkChange:
    """``steps`` are those whose status or points differ."""

    student: Student
    before: float | None
    after: float | None
    steps: tuple[str, ...]
    held_before: bool
    held_after: bool
