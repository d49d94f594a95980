"""Issuing an assignment to a class. What a student has been given never changes."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from grader import documents
from grader.course.due import Due, set_due
from grader.course.enrolment import enrol
from grader.course.handouts import Handouts
from grader.course.outcomes import Issued
from grader.course.people import Students, find_group, find_student, listed, load_students
from grader.course.progress import Progress
from grader.course.records import Issuance, SettingsChange
from grader.course.regrading import change_options, revise, settled
from grader.course.revisions import create_issuance, issuance_named, load_issuance, origins
from grader.course.standings import no_task
from grader.course.store import Course, Store
from grader.course.tasks import awaiting_retake_sheet, deal_tasks, load_tasks
from grader.course.templates import freeze_templates
from grader.documents import Engine
from grader.errors import InputError
from grader.i18n import _
from grader.intake import Roster
from grader.method import Assignment, builtin_names, load_assignment
from grader.method.sources import ENTRY_FILE


def issue(
    course: Course,
    assignment: str | Path | Assignment,
    roster: Roster | None = None,
    *,
    name: str | None = None,
    group: str | None = None,
    reissue: Sequence[int | str] = (),
    individual: bool | None = None,
    table_only: bool | None = None,
    formulas: bool | None = None,
    engine: Engine | None = None,
    templates: Path | None = None,
    due: Due | None = None,
    settings: SettingsChange | None = None,
    language: str | None = None,
    progress: Progress | None = None,
) -> Issued:
    """Give a task to each student who has none, and make the documents that are lacking.

    With no roster, the class is the students already in the course. ``reissue`` names those
    who get a retake. An option left as ``None`` stays as it was.
    """
    if individual and table_only:
        raise InputError(_("variants are either individual or from the table only, not both"))
    source, name = _source(course, assignment, name)
    if _issued_as(course, name) is None:
        source = settled(source, settings, lint=True)
    with course.writing(create=roster is not None) as store:
        warnings: list[str] = []
        pins = _class_list(store, roster, group, warnings)
        issuance = change_options(
            store,
            _issuance(store, name, source, warnings),
            progress,
            # Asking for one way of dealing ends the other.
            individual=False if table_only else individual,
            table_only=False if individual else table_only,
            formulas=formulas,
            engine=engine,
            language=language,
        )
        if settings:
            issuance = _with_settings(store, issuance, settings, warnings)
        if templates:
            freeze_templates(store, issuance, templates)
        set_due(store, issuance.key, due or {})
        students = load_students(store)
        group = find_group(students, group)
        if reissue and roster is None:
            pins = {}
        wanted = _lacking(store, issuance, students, pins, warnings)
        wanted |= dict.fromkeys(_retakes(store, issuance, students, reissue))
        warnings += deal_tasks(store, issuance, wanted, progress)
        issuance = load_issuance(store, issuance.key)
        handouts = Handouts(store, issuance)
        if not handouts.issued:
            raise InputError(_("there is nobody to issue this to; give a roster with students"))
        handouts.make(progress)
    if not documents.makes_pdf(issuance.engine):
        warnings.append(no_tex(issuance))
    return Issued(
        issuance,
        tuple(handouts.of(s, is_new=s.key in wanted) for s in handouts.issued if s.is_in(group)),
        {own: path for own, path in handouts.to_print.items() if group in (None, own)},
        handouts.key,
        tuple(warnings),
    )


def no_tex(issuance: Issuance) -> str:
    return _(
        "TeX (pdflatex) is not installed, so there are LaTeX sources and no PDF; "
        "Overleaf takes this folder as it is: {folder}",
        folder=(issuance.folder / documents.latex_source("key")).parent,
    )


def _source(
    course: Course, assignment: str | Path | Assignment, name: str | None
) -> tuple[Assignment, str]:
    """An issuance's name stands for its frozen copy, so the teacher's files need not be at hand."""
    if not isinstance(assignment, Assignment):
        # A folder of that name may be the issuance's own, with only its documents.
        paths = (assignment, Path(assignment, ENTRY_FILE))
        is_at_hand = assignment in builtin_names() or any(map(os.path.isfile, paths))
        frozen = None if is_at_hand else _issued_as(course, str(assignment))
        assignment = frozen.assignment if frozen else load_assignment(assignment)
    return assignment, " ".join((name or "").split()) or assignment.name


def _issued_as(course: Course, name: str) -> Issuance | None:
    with suppress(InputError), course.reading() as store:
        return issuance_named(store, name)
    return None


def _issuance(store: Store, name: str, source: Assignment, warnings: list[str]) -> Issuance:
    issuance = issuance_named(store, name)
    if issuance is None:
        return create_issuance(store, name, source)
    if dict(source.files) != dict(issuance.assignment.files):
        if source.name not in origins(store, issuance.key):
            cause = _("another assignment has been issued under this name; choose a new name")
            raise InputError(cause, name)
        warnings.append(
            _(
                "{name}: the assignment's files differ from the course's copy, which stays in "
                "force; to take a correction in, regrade from those files",
                name=name,
            )
        )
    return issuance


def _with_settings(
    store: Store, issuance: Issuance, settings: SettingsChange, warnings: list[str]
) -> Issuance:
    """A change of marks must be seen, so once there are marks it is left to ``configure``."""
    wanted = settled(issuance.assignment, settings)
    if wanted.settings == issuance.assignment.settings:
        return issuance
    if store.rows("SELECT 1 FROM attempt WHERE issuance = ? AND state = 'marked'", issuance.key):
        warnings.append(_("work has been marked already, so change the settings on their own"))
        return issuance
    return revise(store, issuance, wanted)


def _class_list(
    store: Store, roster: Roster | None, group: str | None, warnings: list[str]
) -> dict[int, int | None]:
    """The keys of the students meant, each with the variant that the roster pins for them."""
    if roster is None:
        students = load_students(store)
        group = find_group(students, group)
        return {key: None for key, student in students.items() if student.is_in(group)}
    enrolment = enrol(store, roster, group)
    warnings += enrolment.warnings
    return {key: entry.variant for key, entry in enrolment.entries.items()}


def _lacking(
    store: Store,
    issuance: Issuance,
    students: Students,
    pins: dict[int, int | None],
    warnings: list[str],
) -> dict[int, int | None]:
    tasks = load_tasks(store, issuance)
    repinned = [
        students[key]
        for key, pin in pins.items()
        if pin is not None and key in tasks and all(task.variant != pin for task in tasks[key])
    ]
    if repinned:
        warnings.append(
            _(
                "the roster names another variant, but what was issued stays: {names}",
                names=listed(repinned),
            )
        )
    return {k: pin for k, pin in pins.items() if k not in tasks and not students[k].withdrawn}


def _retakes(
    store: Store, issuance: Issuance, students: Students, wanted: Sequence[int | str]
) -> list[int]:
    """Running a stopped command again makes the retake's sheet, and deals no second retake."""
    if not wanted:
        return []
    tasks, dealt = load_tasks(store, issuance), awaiting_retake_sheet(store, issuance)
    chosen = [find_student(store, students, student) for student in wanted]
    for student in chosen:
        if student.withdrawn:
            raise InputError(_("{name} has been withdrawn from the course", name=student))
        if student.key not in tasks:
            raise InputError(no_task(student, issuance))
    return [student.key for student in chosen if student.key not in dealt]
