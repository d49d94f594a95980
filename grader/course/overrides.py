"""The teacher's last word on a mark. Every one is logged with its reason, and can be undone."""

import secrets
from collections.abc import Callable

from grader.course.feedback import write_feedback
from grader.course.people import find_group
from grader.course.records import Attempt, Issuance, Override, OverrideKind, Standing
from grader.course.revisions import find_issuance
from grader.course.standings import Standings, chosen_attempt
from grader.course.store import Course, Store, as_text, now
from grader.errors import InputError
from grader.i18n import _, format_number
from grader.marking.result import StepResult


def override_step(
    course: Course,
    name: str | None,
    student: int | str,
    step: str,
    points: float | None,
    reason: str,
    *,
    attempt: int | None = None,
) -> Standing:
    """Set the points of a step, named by its id or number. ``None`` gives all of them."""

    def change(store: Store, _issuance: Issuance, standing: Standing) -> None:
        work = _work(standing, attempt)
        if any(o.kind == "total" and not o.undone_at for o in work.overrides):
            cause = _("you have set the total, which a step cannot change; undo that first")
            raise InputError(cause, str(standing.student))
        marked = _step(work, step)
        given = _within(marked.max_points if points is None else points, marked.max_points)
        _log(store, work, "step", reason, marked.id, given, marked.max_points)

    return _changed(course, name, student, change)


def override_total(
    course: Course,
    name: str | None,
    student: int | str,
    score: float,
    reason: str,
    *,
    attempt: int | None = None,
) -> Standing:
    """Set the score. A student who has sent no file gets it for work on paper."""

    def change(store: Store, issuance: Issuance, standing: Standing) -> None:
        most = issuance.assignment.max_score
        work = chosen_attempt(standing, attempt) or _paper_work(store, issuance, standing)
        _log(store, work, "total", reason, "", _within(score, most), most)

    return _changed(course, name, student, change)


def accept(
    course: Course, name: str | None, student: int | str, reason: str, *, attempt: int | None = None
) -> Standing:
    """Release held work with its mark as it is. Any other override releases it too."""

    def change(store: Store, _issuance: Issuance, standing: Standing) -> None:
        work = _work(standing, attempt)
        if not work.held:
            raise InputError(_("this work is not held"), str(standing.student))
        _log(store, work, "accept", reason)

    return _changed(course, name, student, change)


def undo_override(
    course: Course, name: str | None, student: int | str, override: int | None = None
) -> Standing:
    """Undo the override with this key, or the student's latest. It stays in the log."""

    def change(store: Store, _issuance: Issuance, standing: Standing) -> None:
        in_force = [o.key for a in standing.attempts for o in a.overrides if not o.undone_at]
        if not (keys := [key for key in in_force if override in (None, key)]):
            raise InputError(_("there is no such override to undo"), str(standing.student))
        store.update("override", max(keys), undone_at=now())

    return _changed(course, name, student, change)


def override_log(
    course: Course, name: str | None = None, *, group: str | None = None
) -> list[tuple[Attempt, Override]]:
    """Oldest first, with those that were undone."""
    with course.reading() as store:
        standings = Standings(store, find_issuance(store, name))
        chosen = standings.of_group(find_group(standings.students, group))
    log = [(a, override) for s in chosen for a in s.attempts for override in a.overrides]
    return sorted(log, key=lambda line: line[1].key)


def _changed(
    course: Course,
    name: str | None,
    student: int | str,
    change: Callable[[Store, Issuance, Standing], None],
) -> Standing:
    with course.writing() as store:
        issuance = find_issuance(store, name)
        before = Standings(store, issuance).find(student)
        change(store, issuance, before)
        everyone = Standings(store, issuance).of_everyone()
        write_feedback(store, issuance, everyone)
    return next(standing for standing in everyone if standing.student == before.student)


def _log(
    store: Store,
    work: Attempt,
    kind: OverrideKind,
    reason: str,
    step: str = "",
    points: float | None = None,
    out_of: float | None = None,
) -> None:
    if not reason.strip():
        raise InputError(_("give a reason, which goes into the log"))
    store.insert(
        "override",
        attempt=work.key,
        kind=kind,
        step=step,
        points=points,
        out_of=out_of,
        reason=reason.strip(),
        flag_kinds=as_text(sorted({flag.kind for flag in work.result.flags})),
        made_at=now(),
    )


def _work(standing: Standing, number: int | None) -> Attempt:
    if (work := chosen_attempt(standing, number)) is None:
        cause = _("no file has been handed in; for work on paper, set the total")
        raise InputError(cause, str(standing.student))
    return work


def _paper_work(store: Store, issuance: Issuance, standing: Standing) -> Attempt:
    if not standing.attempts:
        store.insert(
            "attempt",
            issuance=issuance.key,
            fingerprint=secrets.token_hex(16),
            state="marked",
            task=standing.issued.key,
            file="",
            received_at=now(),
        )
    return Standings(store, issuance).of(standing.student.key).attempts[-1]


def _step(work: Attempt, name: str) -> StepResult:
    for step in work.result.steps:
        if name.strip() in (step.id, str(step.number)):
            return step
    raise InputError(_("the sheet has no such step; give its number or its id"), name)


def _within(points: float, most: float) -> float:
    if not 0 <= points <= most:
        cause = _("the points must be from 0 to {most}", most=format_number(most))
        raise InputError(cause, format_number(points))
    return points
