"""What each command gives back, for a terminal, a page or JSON to show."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from grader.course.records import (
    Attempt,
    Issuance,
    IssuedTask,
    MarkChange,
    Standing,
    Student,
    WaitingFile,
)
from grader.method import Task

if TYPE_CHECKING:
    from grader.documents.report_evidence import Evidence

Json = dict[str, Any]
_FORMAT = {"format": 1}


@dataclass(frozen=True, slots=True)
class Handout:
    """``sheet`` is a PDF, or the LaTeX source where there is no TeX to compile it."""

    student: Student
    task: IssuedTask
    is_new: bool
    sheet: Path
    answer_form: Path
    xlsx_form: Path
    phone_form: Path

    def as_json(self) -> Json:
        paths = ("sheet", "answer_form", "xlsx_form", "phone_form")
        task = {"variant": self.task.variant, "givens": self.task.givens, "new": self.is_new}
        return _person(self.student) | task | {name: str(getattr(self, name)) for name in paths}


@dataclass(frozen=True, slots=True)
class Issued:
    """``to_print`` goes by group, with ``""`` for the whole class."""

    issuance: Issuance
    handouts: tuple[Handout, ...]
    to_print: dict[str, Path]
    key: Path
    warnings: tuple[str, ...]

    def as_json(self) -> Json:
        return _FORMAT | {
            "assignment": self.issuance.name,
            "issued": [handout.as_json() for handout in self.handouts],
            "to_print": {group: str(path) for group, path in self.to_print.items()},
            "key": str(self.key),
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True, slots=True)
class Graded:
    """What became of the files given, seen before or not. ``new`` counts those marked now."""

    issuance: Issuance
    attempts: tuple[Attempt, ...]
    new: int
    unmatched: tuple[WaitingFile, ...]
    refused: tuple[WaitingFile, ...]
    feedback_folder: Path
    warnings: tuple[str, ...]

    def as_json(self) -> Json:
        return _FORMAT | {
            "assignment": self.issuance.name,
            "refused": [_waiting(file) for file in (*self.refused, *self.unmatched)],
            "results": [a.result.as_json() | _attempt(a) for a in self.attempts],
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True, slots=True)
class Status:
    """``not_issued`` are in the course and have no task in this issuance.

    A readable file among ``set_aside`` comes back when it is assigned to a student.
    """

    issuance: Issuance
    standings: tuple[Standing, ...]
    unmatched: tuple[WaitingFile, ...]
    refused: tuple[WaitingFile, ...]
    not_issued: tuple[Student, ...]
    set_aside: tuple[WaitingFile, ...]

    @property
    def missing(self) -> tuple[Standing, ...]:
        return tuple(s for s in self.standings if not s.handed_in)

    @property
    def held(self) -> tuple[Standing, ...]:
        return tuple(s for s in self.standings if s.counted and s.counted.held)

    @property
    def late(self) -> tuple[Standing, ...]:
        return tuple(s for s in self.standings if s.counted and s.counted.late)

    @property
    def unreadable(self) -> tuple[Standing, ...]:
        """Those with an answer that was not understood, which the teacher may want to look at."""
        return tuple(
            s for s in self.standings if s.counted and s.counted.result.with_status("unreadable")
        )

    def as_json(self) -> Json:
        return _FORMAT | {
            "assignment": self.issuance.name,
            "max_score": self.issuance.assignment.max_score,
            "students": [_standing(standing) for standing in self.standings],
            "not_issued": [student.label for student in self.not_issued],
            "unmatched": [_waiting(file) for file in self.unmatched],
            "refused": [_waiting(file) for file in self.refused],
            "set_aside": [_waiting(file) for file in self.set_aside],
        }


@dataclass(frozen=True, slots=True)
class Review:
    """One student's work, opened. With no attempt, ``task`` is their present one."""

    issuance: Issuance
    standing: Standing
    attempt: Attempt | None
    task: Task
    evidence: "tuple[Evidence, ...]"


@dataclass(frozen=True, slots=True)
class Regraded:
    """``marked`` counts the attempts that were marked again."""

    issuance: Issuance
    marked: int
    changes: tuple[MarkChange, ...]
    warnings: tuple[str, ...]

    def as_json(self) -> Json:
        return _FORMAT | {
            "assignment": self.issuance.name,
            "marked": self.marked,
            "changes": [_change(change) for change in self.changes],
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True, slots=True)
class Exported:
    """A file to take away, with a name to suggest. ``count`` is of the students in it."""

    name: str
    content: bytes
    count: int
    warnings: tuple[str, ...] = ()


def _person(student: Student) -> Json:
    return {"student": student.label, "name": student.name, "group": student.group}


def _attempt(attempt: Attempt) -> Json:
    return {
        "attempt": attempt.number,
        "file": attempt.file,
        "file_number": attempt.key,
        "sent_at": _time(attempt.sent_at),
        "held": attempt.held,
        "late": attempt.late,
        "overridden": attempt.overridden,
    }


def _standing(standing: Standing) -> Json:
    counted = standing.counted
    return _person(standing.student) | {
        "variant": standing.issued.variant,
        "due": _time(standing.due),
        "handed_in": standing.handed_in,
        "attempts": sum(attempt.stands for attempt in standing.attempts),
        "score": standing.score,
        "unreadable": counted.result.with_status("unreadable") if counted else [],
        "counted": counted and _attempt(counted),
    }


def _waiting(file: WaitingFile) -> Json:
    likely = [student.label for student in file.likely]
    place = {"file": file.file, "file_number": file.key or None}
    return place | {"reason": file.reason, "likely": likely}


def _change(change: MarkChange) -> Json:
    return _person(change.student) | {
        "before": change.before,
        "after": change.after,
        "steps": list(change.steps),
        "held_before": change.held_before,
        "held_after": change.held_after,
    }


def _time(moment: datetime | None) -> str | None:
    return moment.isoformat(timespec="seconds") if moment else None
