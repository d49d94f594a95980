"""New settings or a corrected assignment: a new revision, and all stored work marked by it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from grader import units
from grader.course.due import Due, set_due
from grader.course.feedback import write_feedback
from grader.course.handouts import Handouts
from grader.course.marks import (
    load_submission,
    mark_work,
    marked_files,
    refresh_flags,
    store_result,
)
from grader.course.outcomes import Regraded
from grader.course.people import find_group, listed, load_students
from grader.course.progress import Progress, tracked
from grader.course.records import (
    Attempt,
    Counting,
    Issuance,
    MarkChange,
    SettingsChange,
    Standing,
)
from grader.course.revisions import add_revision, change_issuance, find_issuance, load_issuance
from grader.course.standings import Standings
from grader.course.store import Course, Store, as_text
from grader.course.tasks import by_key, load_tasks
from grader.documents import Reveal
from grader.errors import GraderError, InputError
from grader.i18n import _
from grader.method import Assignment, load_assignment
from grader.solver import solve


def configure(
    course: Course,
    name: str | None,
    *,
    settings: SettingsChange | None = None,
    counting: Counting | None = None,
    due: Due | None = None,
    reveal: Reveal | None = None,
    group: str | None = None,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> Regraded:
    """Change an issuance's settings. The marks follow at once, so none is ever out of date."""
    with course.writing() as store:
        issuance = find_issuance(store, name)
        before = Standings(store, issuance).of_everyone()
        set_due(store, issuance.key, due or {})
        issuance = change_issuance(store, issuance.key, counting=counting, reveal=reveal)
        wanted, marked = settled(issuance.assignment, settings), 0
        if wanted.settings != issuance.assignment.settings:
            issuance = revise(store, issuance, wanted)
            marked = mark_again(store, issuance, progress)
        return _conclude(store, issuance, before, marked, group, dry_run, progress)


def regrade(
    course: Course,
    name: str | None = None,
    *,
    source: str | Path | Assignment | None = None,
    group: str | None = None,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> Regraded:
    """Mark all stored work again, by the corrected assignment ``source`` if one is given.

    One class has one revision, so ``group`` narrows only the changes that are listed.
    """
    corrected = load_assignment(source) if isinstance(source, str | Path) else source
    with course.writing() as store:
        issuance = find_issuance(store, name)
        before = Standings(store, issuance).of_everyone()
        present = issuance.assignment
        if corrected and dict(corrected.files) != dict(present.files):
            _require_same_units(present, corrected)
            wanted = settled(corrected, lambda _own: present.settings, lint=True)
            issuance = revise(store, issuance, wanted)
        marked = mark_again(store, issuance, progress)
        return _conclude(store, issuance, before, marked, group, dry_run, progress)


def _require_same_units(present: Assignment, corrected: Assignment) -> None:
    """The givens are stored as bare numbers, which another unit would turn into another task."""
    issued = {given.id: given.unit for given in present.givens}
    for given in corrected.givens:
        # Adding a forgotten unit, or respelling one, leaves the number's meaning as it was.
        if (unit := issued.get(given.id)) and given.unit and not _is_one_unit(unit, given.unit):
            cause = _(
                "the sheets give this in {unit}, and givens never change; keep that unit, or "
                "issue the corrected assignment under a new name",
                unit=units.label(unit),
            )
            raise InputError(cause, given.id)


def _is_one_unit(first: str, second: str) -> bool:
    with suppress(units.UnknownUnit, units.WrongDimension):
        return units.factor(first, second) == 1
    return first == second


def settled(source: Assignment, change: SettingsChange | None, *, lint: bool = False) -> Assignment:
    if lint:
        from grader.authoring import require_sound

        require_sound(source)
    return source.with_settings(change(source.settings)) if change else source


def revise(store: Store, issuance: Issuance, assignment: Assignment) -> Issuance:
    """Put a new revision in force, provided that every task issued can still be done under it."""
    students, tried = load_students(store), set()
    for task in by_key(load_tasks(store, issuance)).values():
        if (givens := as_text(task.givens)) not in tried:
            tried.add(givens)
            try:
                solve(task.under(assignment))
            except GraderError as error:
                cause = _(
                    "nothing was changed, as this student's task could no longer be done: {cause}",
                    cause=error,
                )
                raise InputError(cause, str(students[task.student])) from error
    add_revision(store, issuance.key, assignment)
    return load_issuance(store, issuance.key)


def change_options(
    store: Store, issuance: Issuance, progress: Progress | None, **options: object
) -> Issuance:
    """Diagnoses are stored as text, so a new language of feedback needs the work marked again."""
    changed = change_issuance(store, issuance.key, **options)
    if changed.feedback_language != issuance.feedback_language and marked_files(store, changed):
        mark_again(store, changed, progress)
    return changed


def mark_again(store: Store, issuance: Issuance, progress: Progress | None) -> int:
    tasks, attempts = by_key(load_tasks(store, issuance)), marked_files(store, issuance)
    for attempt, task in tracked(attempts.items(), progress):
        result = mark_work(issuance, tasks[task], load_submission(store, attempt))
        store_result(store, issuance, attempt, result)
    refresh_flags(store, issuance)
    return len(attempts)


def _conclude(
    store: Store,
    issuance: Issuance,
    before: Sequence[Standing],
    marked: int,
    group: str | None,
    dry_run: bool,
    progress: Progress | None,
) -> Regraded:
    standings = Standings(store, issuance)
    group = find_group(standings.students, group)
    after = standings.of_everyone()
    pairs = [(old, new) for old, new in zip(before, after, strict=True) if new.student.is_in(group)]
    changes = tuple(change for old, new in pairs if (change := _change(old, new)))
    warnings = tuple(_warnings(issuance, [new for _old, new in pairs]))
    if dry_run:
        store.abandon()
    else:
        write_feedback(store, issuance, after, progress)
        Handouts(store, issuance).make(progress)
    return Regraded(issuance, marked, changes, warnings)


def _change(old: Standing, new: Standing) -> MarkChange | None:
    if old.counted is None or new.counted is None:
        return None
    was, now = _marks(old.counted), _marks(new.counted)
    steps = tuple(step for step in was | now if was.get(step) != now.get(step))
    restated = any(was[step][0] != now[step][0] for step in was.keys() & now.keys())
    held = (old.counted.held, new.counted.held)
    if old.score == new.score and held[0] == held[1] and not restated:
        return None
    return MarkChange(new.student, old.score, new.score, steps, *held)


def _marks(attempt: Attempt) -> dict[str, tuple[str, float]]:
    return {step.id: (step.status, step.points) for step in attempt.result.steps}


def _warnings(issuance: Issuance, standings: Sequence[Standing]) -> Iterator[str]:
    counted = [standing.counted for standing in standings if standing.counted]
    if fixed := [attempt.student for attempt in counted if attempt.overridden]:
        yield _("your overrides stay in force for: {names}", names=listed(fixed))
    added = {s.id: None for a in counted for s in a.result.steps if s.id not in a.issued.step_order}
    if added:
        yield _(
            "{name}: these steps were not on the sheets that were handed out; "
            "leave them out if they should not count: {steps}",
            name=issuance.name,
            steps=listed(added),
        )
