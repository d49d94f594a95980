"""Looking at a course. Nothing here changes it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from grader.course.outcomes import Review, Status
from grader.course.people import find_group
from grader.course.records import Attempt, Issuance, Source, Standing
from grader.course.revisions import find_issuance, load_issuances
from grader.course.standings import Standings, chosen_attempt
from grader.course.store import Course
from grader.course.waiting import load_set_aside, load_waiting
from grader.errors import InputError
from grader.files import safe_name
from grader.gradebook import File
from grader.i18n import _

if TYPE_CHECKING:
    from grader.documents.report_statistics import Paper


def issuances(course: Course) -> list[Issuance]:
    """In the order in which they were first issued; none where there is no course yet."""
    if not course.exists():
        return []
    with course.reading() as store:
        return load_issuances(store)


def issuance(course: Course, name: str | None = None) -> Issuance:
    with course.reading() as store:
        return find_issuance(store, name)


def status(course: Course, name: str | None = None, *, group: str | None = None) -> Status:
    """Who has handed in what, and the files that wait for the teacher."""
    with course.reading() as store:
        found = find_issuance(store, name)
        standings = Standings(store, found)
        group = find_group(standings.students, group)
        chosen = standings.of_group(group)
        waiting = [
            file
            for file in load_waiting(store, found, standings.students)
            if not file.likely or any(group in (None, student.group) for student in file.likely)
        ]
        set_aside = load_set_aside(store, found, standings.students)
    issued = {standing.student.key for standing in chosen}
    return Status(
        found,
        tuple(chosen),
        tuple(file for file in waiting if file.readable),
        tuple(file for file in waiting if not file.readable),
        tuple(s for s in standings.students.values() if s.is_in(group) and s.key not in issued),
        tuple(set_aside),
    )


def review(
    course: Course, name: str | None, student: int | str, *, attempt: int | None = None
) -> Review:
    """One attempt, by its number or else the one that counts, with any evidence of copying."""
    with course.reading() as store:
        found = find_issuance(store, name)
        standings = Standings(store, found)
        standing = standings.find(student)
        work = chosen_attempt(standing, attempt)
        task = (work.issued if work else standing.issued).under(found.assignment)
        if not (work and work.result.flags):
            return Review(found, standing, work, task, ())
        from grader.documents.report_evidence import copying_evidence

        others = {other.key: other for other in cited_papers(found, standings, [work])}
    evidence = copying_evidence(paper(found, standing, work), others)
    return Review(found, standing, work, task, tuple(evidence))


def submitted_file(course: Course, attempt_key: int) -> File:
    """The bytes as they were handed in. One student's row of a class table comes as JSON."""
    with course.reading() as store:
        rows = store.rows("SELECT file, line, content FROM attempt WHERE key = ?", attempt_key)
        if not rows or rows[0]["content"] is None:
            raise InputError(_("the course has no such file"), str(attempt_key))
        file, line, digest = rows[0]
        path = PurePosixPath(file.replace("\\", "/"))
        suffix = "json" if line else safe_name(path.suffix or "txt")
        return File(f"{safe_name(path.stem)}.{suffix}", store.kept(digest))


def paper(issuance: Issuance, standing: Standing, attempt: Attempt | None) -> "Paper":
    """A piece of work as the report takes it: flags point to other papers by their keys."""
    task = attempt.issued if attempt else standing.issued
    source = Source(standing.student.key, task.key, attempt.key if attempt else None)
    return _paper(issuance, standing, source)


def cited_papers(
    issuance: Issuance, standings: Standings, attempts: Iterable[Attempt]
) -> Iterator["Paper"]:
    """The work that flags point to, which may be an earlier attempt or another group's."""
    sources = (source for a in attempts for of_flag in a.flag_sources for source in of_flag)
    for source in dict.fromkeys(sources):
        yield _paper(issuance, standings.of(source.student), source)


def _paper(issuance: Issuance, standing: Standing, source: Source) -> "Paper":
    from grader.documents.report_statistics import Paper

    student = standing.student
    issued = next(task for task in standing.tasks if task.key == source.task)
    task = issued.under(issuance.assignment)
    known = (_key(source), student.name or student.label, student.group, task)
    attempt = next((a for a in standing.attempts if a.key == source.attempt), None)
    if attempt is None:
        return Paper(*known, None)
    flags = tuple(
        replace(flag, others=tuple(map(_key, sources)))
        for flag, sources in zip(attempt.result.flags, attempt.flag_sources, strict=True)
    )
    return Paper(*known, replace(attempt.result, flags=flags), attempt.held, attempt.late)


def _key(source: Source) -> str:
    return f"{source.task}-{source.attempt or 0}"
