"""Where each student stands: attempts with the teacher's word applied, and which one counts."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from itertools import pairwise
from typing import Any

from grader.course.due import due_of, local
from grader.course.marks import load_flags, load_result
from grader.course.people import find_student, load_students
from grader.course.records import (
    Attempt,
    Counting,
    Issuance,
    IssuedTask,
    Override,
    Standing,
    Student,
)
from grader.course.store import Store
from grader.course.tasks import load_tasks
from grader.errors import InputError
from grader.i18n import _
from grader.marking import rescore
from grader.marking.result import Result


class Standings:
    """Reads an issuance's standings from the course as it is now."""

    def __init__(self, store: Store, issuance: Issuance) -> None:
        self._store = store
        self._issuance = issuance
        self.students = load_students(store)
        self._tasks = load_tasks(store, issuance)
        self._flags = load_flags(store, issuance)
        self._overrides = _load_overrides(store, issuance)

    def of_everyone(self) -> list[Standing]:
        """All who have a task, withdrawn or not, in the order of enrolment."""
        return [self.of(key) for key in self.students if key in self._tasks]

    def of_group(self, group: str | None) -> list[Standing]:
        students = self.students.values()
        return [self.of(s.key) for s in students if s.key in self._tasks and s.is_in(group)]

    def find(self, wanted: int | str) -> Standing:
        student = find_student(self._store, self.students, wanted)
        if student.key not in self._tasks:
            raise InputError(no_task(student, self._issuance))
        return self.of(student.key)

    def of(self, key: int) -> Standing:
        student, tasks = self.students[key], self._tasks[key]
        rows = self._store.rows(
            """SELECT attempt.key, task, file, sent_at, received_at, marks FROM task
            JOIN attempt ON attempt.task = task.key AND state = 'marked'
            LEFT JOIN result ON result.attempt = attempt.key
            WHERE student = ? AND task.issuance = ?""",
            key,
            self._issuance.key,
        )
        rows.sort(key=lambda row: (_handed_in_at(row), row["key"]))
        attempts = [self._attempt(student, number, row) for number, row in enumerate(rows, 1)]
        counted = _counted(attempts, tasks, self._issuance.counting)
        due = due_of(self._issuance, student, tasks[-1], tasks[0])
        return Standing(student, tuple(tasks), tuple(attempts), counted, due)

    def _attempt(self, student: Student, number: int, row: sqlite3.Row) -> Attempt:
        issued = next(task for task in self._tasks[student.key] if task.key == row["task"])
        on_paper = Result("", issued.variant, 0, self._issuance.assignment.max_score, None, ())
        computed = load_result(self._store, row["marks"]) if row["marks"] else on_paper
        overrides = self._overrides.get(row["key"], [])
        in_force = [override for override in overrides if not override.undone_at]
        flagged = self._flags.get(row["key"], [])
        flags = tuple(
            replace(flag, others=tuple(self.students[s.student].label for s in sources))
            for flag, sources in flagged
        )
        settled = {kind for override in in_force for kind in override.flag_kinds}
        sent_at = row["sent_at"] and datetime.fromisoformat(row["sent_at"])
        due = due_of(self._issuance, student, issued, self._tasks[student.key][0])
        result = self._overridden(issued, computed, in_force)
        return Attempt(
            key=row["key"],
            number=number,
            student=student,
            issued=issued,
            file=row["file"],
            sent_at=sent_at,
            received_at=datetime.fromisoformat(row["received_at"]),
            result=replace(result, student=student.label, flags=flags),
            computed_score=computed.score,
            overrides=tuple(overrides),
            held=any(flag.kind not in settled for flag in flags),
            late=bool(sent_at and due and sent_at > due),
            flag_sources=tuple(tuple(sources) for _flag, sources in flagged),
        )

    def _overridden(self, issued: IssuedTask, result: Result, log: Sequence[Override]) -> Result:
        shares = {o.step: o.share for o in log if o.kind == "step"}
        if points := {s.id: shares[s.id] * s.max_points for s in result.steps if s.id in shares}:
            result = rescore(issued.under(self._issuance.assignment), result, points)
        if totals := [override.share for override in log if override.kind == "total"]:
            result = replace(result, score=round(totals[-1] * result.max_score, 6))
        return result


def no_task(student: Student, issuance: Issuance) -> str:
    return _("{name} has not been issued {assignment}", name=student, assignment=issuance.name)


def chosen_attempt(standing: Standing, number: int | None) -> Attempt | None:
    """The attempt of this number, or with none the one that counts."""
    if number is None:
        return standing.counted
    if not 1 <= number <= len(standing.attempts):
        cause = _(
            "there is no attempt {number}; attempts: {count}",
            number=number,
            count=len(standing.attempts),
        )
        raise InputError(cause, str(standing.student))
    return standing.attempts[number - 1]


def _counted(
    attempts: Sequence[Attempt], tasks: Sequence[IssuedTask], counting: Counting
) -> Attempt | None:
    rivals = [attempt for attempt in attempts if attempt.stands]
    rivals = [attempt for attempt in rivals if not attempt.is_scrap_beside(attempts)] or rivals
    totals = [(o, a) for a in rivals for o in a.overrides if o.kind == "total" and not o.undone_at]
    if totals:
        # The teacher's total is the last word on all that had come in by then.
        total, judged = max(totals, key=lambda pair: pair[0].key)
        later = [a for a in rivals if a.number > judged.number and a.received_at > total.made_at]
        rivals = [judged, *later]
    # Once a retake is given, the old task's solution may be known.
    closing = {old.key: local(new.issued_at) for old, new in pairwise(tasks)}
    rivals = [
        attempt
        for attempt in rivals
        if attempt.overridden
        or (attempt.sent_at or local(attempt.received_at))
        <= closing.get(attempt.issued.key, datetime.max)
    ] or rivals
    if not rivals:
        return None
    if counting == "best":
        return max(rivals, key=lambda attempt: attempt.result.score)
    newest = max((attempt.issued for attempt in rivals), key=tasks.index)
    rivals = [attempt for attempt in rivals if attempt.issued is newest]
    return rivals[0] if counting == "first" else rivals[-1]


def _handed_in_at(row: sqlite3.Row) -> datetime:
    return local(datetime.fromisoformat(row["sent_at"] or row["received_at"]))


def _load_overrides(store: Store, issuance: Issuance) -> dict[int, list[Override]]:
    overrides = defaultdict(list)
    query = """SELECT override.* FROM override JOIN attempt ON attempt.key = override.attempt
        WHERE issuance = ? ORDER BY override.key"""
    for row in store.rows(query, issuance.key):
        typed: dict[str, Any] = {
            "made_at": datetime.fromisoformat(row["made_at"]),
            "undone_at": row["undone_at"] and datetime.fromisoformat(row["undone_at"]),
            "flag_kinds": tuple(json.loads(row["flag_kinds"])),
        }
        overrides[row["attempt"]].append(Override(**dict(row) | typed))
    return overrides
