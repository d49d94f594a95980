"""Marking the work that has come in, and acting on the teacher's word about single files."""

import json
import re
from collections.abc import Mapping, Sequence
from datetime import datetime

from grader.course.inbox import Inbox, our_fault
from grader.course.marks import load_submission, mark_on_own_task, store_result
from grader.course.ownership import Owners
from grader.course.people import find_student, load_students
from grader.course.progress import Progress, tracked
from grader.course.records import Issuance, IssuedTask, Student
from grader.course.standings import no_task
from grader.course.store import Store, as_text, digest_of, now
from grader.course.tasks import by_key, load_tasks
from grader.course.waiting import find_file, find_files
from grader.errors import GraderError, InputError
from grader.i18n import _
from grader.intake import Submission
from grader.marking.result import Result


class Desk:
    """``marked`` are the attempts marked now; ``passed_over`` the students of other groups."""

    def __init__(self, store: Store, issuance: Issuance) -> None:
        self._store = store
        self._issuance = issuance
        self.students = load_students(store)
        self._tasks = load_tasks(store, issuance)
        self._owners = Owners(store, issuance, self.students, self._tasks)
        self.inbox = Inbox(store, issuance, self._owners)
        self.marked: list[int] = []
        self.passed_over: list[Student] = []
        self.warnings: list[str] = []

    def set_aside(self, files: Sequence[int | str]) -> None:
        for row in find_files(self._store, self._issuance, files):
            self._store.update("attempt", row["key"], state="set-aside")

    def bring_back(self, files: Sequence[int | str]) -> None:
        """Work that had a mark is marked again, as the settings may have changed meanwhile."""
        tasks = by_key(self._tasks)
        for row in find_files(self._store, self._issuance, files):
            key = row["key"]
            self.inbox.keys[key] = None
            if row["state"] != "set-aside":
                continue
            if row["task"]:
                student = self.students[tasks[row["task"]].student]
                self._mark(key, load_submission(self._store, key), student, may_repeat=False)
            else:
                state = "unmatched" if row["is_read"] else "refused"
                self._store.update("attempt", key, state=state)

    def assign(self, owners: Mapping[int | str, int | str]) -> None:
        rows = [(find_file(self._store, self._issuance, x), owner) for x, owner in owners.items()]
        for row, owner in rows:
            key, student = row["key"], find_student(self._store, self.students, owner)
            if student.key not in self._tasks:
                raise InputError(no_task(student, self._issuance))
            if not row["is_read"]:
                cause = _("this file could not be read; mark it yourself and set the total")
                raise InputError(cause, row["file"])
            submission = load_submission(self._store, key)
            self._owners.remember(submission, student.key)
            self.inbox.keys[key] = None
            is_theirs = any(task.key == row["task"] for task in self._tasks[student.key])
            if not is_theirs:
                # What the teacher said of this work, they said taking it for someone else's.
                self._store.execute(_UNDO_OVERRIDES, (now(), key))
            if not is_theirs or row["state"] != "marked":
                self._mark(key, submission, student, may_repeat=False)

    def mark_waiting(self, group: str | None, progress: Progress | None) -> None:
        """Older unmatched work is tried too, since the roster may have changed."""
        query = """SELECT key FROM attempt WHERE issuance = ? AND state = 'unmatched'
            ORDER BY coalesce(sent_at, received_at), key"""
        waiting = {
            key: self.inbox.fresh.get(key) or load_submission(self._store, key)
            for (key,) in self._store.rows(query, self._issuance.key)
        }
        for key, match in tracked(self._owners.settle(waiting).items(), progress):
            submission = waiting[key]
            if match.owner is None:
                self._store.update(
                    "attempt", key, reason=match.reason, likely=as_text(match.likely)
                )
            elif (student := self.students[match.owner]).is_in(group):
                if match.reason:
                    self.warnings.append(f"{submission.place}: {match.reason}")
                self._owners.learn(submission, student.key)
                self._mark(key, submission, student, may_repeat=True)
            elif key in self.inbox.fresh:
                self.passed_over.append(student)
                self.inbox.give_back(key)

    def clear_replaced(self, heard_from: set[int]) -> None:
        """A file waits no longer once it has come again mended, or its student's work is marked."""
        query = """SELECT key, state, file, likely FROM attempt
            WHERE issuance = ? AND state IN ('refused', 'unmatched')"""
        marked = {_content(self.inbox.fresh[k]) for k in self.marked if k in self.inbox.fresh}
        for key, state, file, likely in self._store.rows(query, self._issuance.key):
            is_old = key not in self.inbox.keys
            if state == "refused":
                owners = json.loads(likely)
                came_again = is_old and re.sub(r":\d+$", "", file) in self.inbox.files
                is_replaced = came_again or (len(owners) == 1 and owners[0] in heard_from)
            else:
                is_replaced = is_old and _content(load_submission(self._store, key)) in marked
            if is_replaced:
                self._store.update("attempt", key, state="replaced")

    def _mark(self, key: int, submission: Submission, student: Student, may_repeat: bool) -> None:
        try:
            task, result = mark_on_own_task(self._issuance, self._tasks[student.key], submission)
        except Exception as error:
            reason = error.cause if isinstance(error, GraderError) else our_fault(error)
            self._store.update("attempt", key, state="refused", reason=reason, likely="[]")
            return
        answers = _answers_digest(result)
        if may_repeat and (original := self._repeated(task, answers, submission.sent_at)):
            self._store.update("attempt", key, state="repeat", repeats=original)
            return
        self._store.update(
            "attempt", key, state="marked", task=task.key, repeats=None, answers_digest=answers
        )
        store_result(self._store, self._issuance, key, result)
        self.marked.append(key)
        self._warn_of_variant(submission, student, task)

    def _repeated(self, task: IssuedTask, answers: str, sent_at: datetime | None) -> int | None:
        """Going back to earlier answers is a new attempt only where a time shows it to be so."""
        earlier = self._store.rows(
            """SELECT key, answers_digest, coalesce(sent_at, received_at) AS time FROM attempt
            WHERE task = ? AND state = 'marked' ORDER BY time, key""",
            task.key,
        )
        same = [row for row in earlier if row["answers_digest"] == answers]
        if sent_at:
            before = [row for row in earlier if row["time"] <= sent_at.isoformat()]
            same = [row for row in before[-1:] if row in same]
        return int(same[-1]["key"]) if same else None

    def _warn_of_variant(self, submission: Submission, student: Student, task: IssuedTask) -> None:
        if task is not self._tasks[student.key][-1]:
            warning = _("this is work on the earlier task of {name}, not the retake", name=student)
        elif submission.variant not in (None, task.variant):
            warning = _(
                "the file names variant {stated}, but it was marked by variant {issued}, "
                "which {name} was given",
                stated=submission.variant,
                issued=task.variant,
                name=student,
            )
        else:
            return
        self.warnings.append(f"{submission.place}: {warning}")


_UNDO_OVERRIDES = "UPDATE override SET undone_at = ? WHERE attempt = ? AND undone_at IS NULL"


def _answers_digest(result: Result) -> str:
    """Equal for the same answers, in whatever file and with whichever decimal mark."""
    return digest_of([(s.id, s.value, s.written.replace(",", ".")) for s in result.steps])


def _content(submission: Submission) -> str:
    return digest_of(submission.file, [entry[:2] for entry in submission.entries])
