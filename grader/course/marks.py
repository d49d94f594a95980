"""Marking stored work against the revision in force, and keeping results and flags."""

import json
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cache

from grader.course.due import local
from grader.course.people import load_students
from grader.course.records import Issuance, IssuedTask, Source
from grader.course.store import Store, as_text
from grader.course.tasks import by_key, load_tasks
from grader.i18n import use_language
from grader.intake import Submission
from grader.marking import Work, find_copying, mark_submission
from grader.marking.result import Flag, Result

_BEYOND_CHANCE = 3


def mark_work(issuance: Issuance, issued: IssuedTask, submission: Submission) -> Result:
    """Diagnoses are stored as text, so they are worded in the language of the feedback."""
    with use_language(issuance.feedback_language):
        result = mark_submission(issued.under(issuance.assignment), submission)
    return replace(result, warnings=tuple(dict.fromkeys((*submission.warnings, *result.warnings))))


def mark_on_own_task(
    issuance: Issuance, tasks: Sequence[IssuedTask], submission: Submission
) -> tuple[IssuedTask, Result]:
    """After a retake a student has several tasks, and may have used the old form for the new."""
    sent_at = local(submission.sent_at) if submission.sent_at else datetime.max
    given = [task for task in tasks if local(task.issued_at) <= sent_at] or tasks[:1]
    named = [task for task in tasks if task.variant == submission.variant]
    task = (named or given)[-1]
    result = mark_work(issuance, task, submission)
    for other in [other for other in tasks if other is not task]:
        rival = mark_work(issuance, other, submission)
        if _right_numbers(rival) >= _right_numbers(result) + _BEYOND_CHANCE:
            task, result = other, rival
    return task, result


def _right_numbers(result: Result) -> int:
    return sum(step.status == "ok" and isinstance(step.value, float) for step in result.steps)


def store_result(store: Store, issuance: Issuance, attempt: int, result: Result) -> None:
    marks = zlib.compress(json.dumps(replace(result, flags=()).as_json()).encode(), 1)
    store.insert("result", replace=True, attempt=attempt, revision=issuance.revision, marks=marks)


def load_result(store: Store, marks: bytes) -> Result:
    if marks not in store.results:
        store.results[marks] = Result.from_json(json.loads(zlib.decompress(marks)))
    return store.results[marks]


def load_submission(store: Store, attempt: int) -> Submission:
    text = store.rows("SELECT submission FROM attempt WHERE key = ?", attempt)[0][0]
    return Submission.from_json(json.loads(text))


def marked_files(store: Store, issuance: Issuance) -> dict[int, int]:
    """The task of each attempt that came in a file, by the attempt's key."""
    query = """SELECT key, task FROM attempt
        WHERE issuance = ? AND state = 'marked' AND submission IS NOT NULL ORDER BY key"""
    return {row["key"]: row["task"] for row in store.rows(query, issuance.key)}


def refresh_flags(store: Store, issuance: Issuance) -> set[int]:
    """New work can show older work to be a copy, or clear it, so all are looked at again.

    Gives the attempts that have been cleared.
    """
    flagged = set(load_flags(store, issuance))
    works = dict(_works(store, issuance))
    sources = {work.key: source for source, work in works.items()}
    found = find_copying(list(works.values()))
    store.execute(
        "DELETE FROM flag WHERE attempt IN (SELECT key FROM attempt WHERE issuance = ?)",
        (issuance.key,),
    )
    for key, flags in found.items():
        for flag in flags:
            store.insert(
                "flag",
                attempt=sources[key].attempt,
                kind=flag.kind,
                message=flag.message,
                sources=as_text([sources[other] for other in flag.others if other in sources]),
                steps=as_text(flag.steps),
            )
    return flagged - {sources[key].attempt for key, flags in found.items() if flags}


def load_flags(store: Store, issuance: Issuance) -> Mapping[int, list[tuple[Flag, list[Source]]]]:
    """By attempt. A flag's ``others`` are left for the caller to fill from its sources."""
    flags: dict[int, list[tuple[Flag, list[Source]]]] = {}
    query = """SELECT flag.* FROM flag JOIN attempt ON attempt.key = flag.attempt
        WHERE issuance = ? ORDER BY flag.rowid"""
    for row in store.rows(query, issuance.key):
        flag = Flag(row["kind"], row["message"], steps=tuple(json.loads(row["steps"])))
        sources = [Source(*source) for source in json.loads(row["sources"])]
        flags.setdefault(row["attempt"], []).append((flag, sources))
    return flags


def _works(store: Store, issuance: Issuance) -> Iterator[tuple[Source, Work]]:
    """A task with no work on it still counts: its givens may be what someone else has solved."""
    students, tasks = load_students(store), by_key(load_tasks(store, issuance))
    task_of = cache(lambda key: tasks[key].under(issuance.assignment))
    query = """SELECT task.key, attempt.key, marks FROM task
        LEFT JOIN attempt ON attempt.task = task.key AND state = 'marked'
        LEFT JOIN result ON result.attempt = attempt.key
        WHERE task.issuance = ? ORDER BY task.key, attempt.key"""
    for task, attempt, marks in store.rows(query, issuance.key):
        student = students[tasks[task].student]
        result = load_result(store, marks) if marks else None
        work = Work(f"{task}:{attempt}", str(student), task_of(task), result, str(student.key))
        yield Source(student.key, task, attempt if result else None), work
