"""Grading: files in; stored results, feedback and a list of what needs the teacher out."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from grader.course import feedback
from grader.course.desk import Desk
from grader.course.marks import refresh_flags
from grader.course.outcomes import Graded
from grader.course.people import find_group, listed
from grader.course.progress import Progress
from grader.course.records import Attempt, Issuance, Standing
from grader.course.regrading import change_options
from grader.course.revisions import find_issuance
from grader.course.standings import Standings
from grader.course.store import Course, Store
from grader.course.waiting import load_set_aside, waiting_file
from grader.documents import Reveal
from grader.gradebook import File
from grader.i18n import _


def grade(
    course: Course,
    name: str | None,
    sources: Iterable[Path | File] = (),
    *,
    assign: Mapping[int | str, int | str] | None = None,
    set_aside: Sequence[int | str] = (),
    bring_back: Sequence[int | str] = (),
    columns: Mapping[str, str] | None = None,
    group: str | None = None,
    reveal: Reveal | None = None,
    language: str | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Mark files, folders and archives, and write the feedback. Work seen before is not redone.

    ``assign`` gives files, each by its number or name, to students; ``set_aside`` takes files
    off the list of those that wait, or out of a student's attempts; ``bring_back`` undoes that.
    """
    with course.writing() as store:
        found = find_issuance(store, name)
        issuance = change_options(store, found, progress, reveal=reveal, feedback_language=language)
        desk = Desk(store, issuance)
        group = find_group(desk.students, group)
        desk.inbox.take(sources, columns)
        desk.set_aside(set_aside)
        desk.bring_back(bring_back)
        desk.assign(assign or {})
        desk.mark_waiting(group, progress)
        cleared = refresh_flags(store, issuance) if desk.marked or set_aside or assign else ()
        everyone = Standings(store, issuance).of_everyone()
        if freed := [s.student for s in everyone if s.counted and s.counted.key in cleared]:
            message = _("no longer flagged, as the class's work now shows no copying: {names}")
            desk.warnings.append(message.format(names=listed(freed, len(freed))))
        graded = _outcome(store, issuance, desk, [s for s in everyone if s.student.is_in(group)])
        desk.clear_replaced({attempt.student.key for attempt in graded.attempts})
        feedback.write_feedback(store, issuance, everyone, progress)
    return graded


def _outcome(store: Store, issuance: Issuance, desk: Desk, standings: list[Standing]) -> Graded:
    query = "SELECT key, state, coalesce(repeats, key) FROM attempt WHERE issuance = ?"
    rows = [row for row in store.rows(query, issuance.key) if row["key"] in desk.inbox.keys]
    new = set(desk.marked)
    given = new | {row[2] for row in rows}
    waiting = [
        waiting_file(store, row["key"], desk.students)
        for row in sorted(rows, key=lambda row: row["key"])
        if row["state"] in ("unmatched", "refused")
    ]
    warnings = [*desk.warnings, *(x for s in standings for x in _attempt_warnings(s, given, new))]
    if held := [s.student for s in standings if s.counted and s.counted.held]:
        warnings.append(
            _("held until you accept or override the work: {names}", names=listed(held, len(held)))
        )
    if others := dict.fromkeys(desk.passed_over):
        warnings.append(
            _("not marked, as they are in another group: {names}", names=listed(others))
        )
    aside = [x for x in load_set_aside(store, issuance, desk.students) if x.key in given]
    if aside:
        files = listed(f"{file.key} ({file.file})" for file in aside)
        warnings.append(_("not marked, as you have set them aside: {files}", files=files))
    return Graded(
        issuance,
        tuple(attempt for s in standings for attempt in s.attempts if attempt.key in given),
        len(new),
        tuple(file for file in waiting if file.readable),
        (*(file for file in waiting if not file.readable), *desk.inbox.absent),
        issuance.folder / feedback.FOLDER,
        tuple(warnings),
    )


def _attempt_warnings(standing: Standing, given: set[int], new: set[int]) -> Iterator[str]:
    """Where a student has several attempts, say so whenever the one that counts may surprise."""
    counted, name = standing.counted, standing.student
    own = [attempt for attempt in standing.attempts if attempt.key in given]
    if not own or counted is None:
        return
    uncounted = (attempt for attempt in own if attempt.key in new and attempt is not counted)
    if scraps := [attempt for attempt in uncounted if attempt.is_scrap_beside(standing.attempts)]:
        yield _(
            "{name}: {file} has few answers or none, so the mark comes from attempt {number}",
            name=name,
            file=scraps[-1].file,
            number=counted.number,
        )
    elif counted.key not in given:
        yield _(
            "{name}: the mark comes from attempt {number}, and not from {file}",
            name=name,
            number=counted.number,
            file=own[-1].file,
        )
    elif counted.key in new:
        if any(_is_fuller_and_better(attempt, counted) for attempt in standing.attempts):
            yield _(
                "{name}: the mark comes from {file}, though a better attempt has more answers",
                name=name,
                file=counted.file,
            )
        if sum(attempt.key in new and not attempt.sent_at for attempt in own) > 1:
            yield _(
                "{name}: several files do not say when they were sent; the mark comes from {file}, "
                "so set that aside if another should count",
                name=name,
                file=counted.file,
            )
        if any(attempt.overridden for attempt in standing.attempts):
            yield _(
                "{name}: a new attempt counts, in place of the one with your override", name=name
            )


def _is_fuller_and_better(attempt: Attempt, counted: Attempt) -> bool:
    """The student may have sent only the part that they did again."""
    is_better = attempt.issued is counted.issued and attempt.result.score > counted.result.score
    return is_better and attempt.answered > counted.answered
