"""The gradebook and the class report, as files to take away."""

import os
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from grader import documents, gradebook
from grader.course.downloads import files_for_students
from grader.course.outcomes import Exported
from grader.course.people import Students, find_group, listed, load_aliases, load_students
from grader.course.progress import Progress
from grader.course.records import Attempt, Issuance, Standing, Student
from grader.course.revisions import find_issuance, load_issuances
from grader.course.standings import Standings
from grader.course.store import OWN_FILES, Course, Store
from grader.course.views import cited_papers, paper
from grader.course.waiting import load_waiting
from grader.errors import InputError
from grader.files import safe_name, write_whole
from grader.gradebook import File
from grader.grids import read_file
from grader.i18n import _, use_language

_ZIPS = {"moodle-sheets": False, "moodle-feedback": True}
"""Whether each holds feedback."""


def export(
    course: Course,
    name: str | None = None,
    format: str = "csv",
    *,
    output: Path | None = None,
    group: str | None = None,
    scale: str = "points",
    steps: bool = False,
    dialect: str = "standard",
    identify_by: str = "",
    template: Path | File | None = None,
    column: str = "",
    progress: Progress | None = None,
) -> Exported:
    """The gradebook of one issuance, or with no name of all, in one of ``gradebook.FORMATS``."""
    if isinstance(template, Path):
        template = File(str(template), read_file(template))
    warnings: list[str] = []
    files: Mapping[str, Sequence[File]] = {}
    with course.writing() if format in _ZIPS else course.reading() as store:
        is_one = name is not None or format in _ZIPS
        chosen = [find_issuance(store, name)] if is_one else load_issuances(store)
        students = load_students(store)
        group = find_group(students, group)
        book = _gradebook(store, chosen, students, group, comments=format == "moodle-worksheet")
        if format in _ZIPS:
            own = files_for_students(store, chosen[0], group, warnings, progress, _ZIPS[format])
            files = {str(student.key): handed for student, handed in own.items()}
        if format != "moodle-sheets":
            warnings += (*_unmarked_files(store, chosen, students), *_unread_answers(book))
    made = gradebook.export(
        book,
        format,
        scale=scale,
        steps=steps,
        dialect=dialect,
        identify_by=identify_by,
        template=template,
        column=column,
        files=files,
    )
    subject = chosen[0].name if len(chosen) == 1 else course.file.parent.name
    kind = "gradebook" if format in ("csv", "xlsx") else format
    suggested = _file_name(subject, group, kind) + gradebook.FORMATS[format]
    exported = Exported(suggested, made.content, made.count, (*made.warnings, *warnings))
    return _delivered(course, exported, output)


def report(
    course: Course, name: str | None = None, *, output: Path | None = None, group: str | None = None
) -> Exported:
    """One web page on how the class did."""
    from grader.documents.report import class_report

    with course.reading() as store:
        issuance = find_issuance(store, name)
        standings = Standings(store, issuance)
        group = find_group(standings.students, group)
        chosen = standings.of_group(group)
        counted = [standing.counted for standing in chosen if standing.counted]
        cited = list(cited_papers(issuance, standings, counted))
    papers = [paper(issuance, standing, standing.counted) for standing in chosen]
    title = f"{issuance.name}, {group}" if group else issuance.name
    page = class_report(title, papers, cited)
    exported = Exported(_file_name(issuance.name, group, "report") + ".html", page, len(counted))
    return _delivered(course, exported, output)


def _delivered(course: Course, exported: Exported, output: Path | None) -> Exported:
    if output:
        own = filter(Path.is_file, map(course.file.with_name, OWN_FILES))
        if os.path.lexists(output) and output.is_file() and any(map(output.samefile, own)):
            raise InputError(_("this is the course file itself; choose another name"), str(output))
        write_whole(output, exported.content)
    return exported


def _file_name(subject: str, group: str | None, kind: str) -> str:
    return "-".join(safe_name(part) for part in (subject, group, kind) if part)


def _gradebook(
    store: Store,
    issuances: Sequence[Issuance],
    students: Students,
    group: str | None,
    *,
    comments: bool,
) -> gradebook.Gradebook:
    other_names = defaultdict(list)
    for key, _kind, name in load_aliases(store, "name"):
        other_names[key].append(name)
    standings = [Standings(store, issuance).of_group(group) for issuance in issuances]
    issued = {standing.student.key for own in standings for standing in own}
    people = {key: _person(student, other_names[key]) for key, student in students.items()}
    return gradebook.Gradebook(
        tuple(person for key, person in people.items() if key in issued),
        tuple(
            _column(store, i, own, comments) for i, own in zip(issuances, standings, strict=True)
        ),
        tuple(person for key, person in people.items() if key not in issued),
    )


def _person(student: Student, other_names: list[str]) -> gradebook.Student:
    same = ("label", "name", "group", "email", "id", "username", "canvas_id")
    fields = {field: getattr(student, field) for field in same}
    return gradebook.Student(str(student.key), other_names=tuple(other_names), **fields)


def _column(
    store: Store, issuance: Issuance, standings: Sequence[Standing], comments: bool
) -> gradebook.Column:
    def mark(attempt: Attempt) -> gradebook.Mark:
        comment = _comment(issuance, attempt) if comments else ""
        return gradebook.Mark(attempt.result, attempt.held, attempt.late, comment)

    assignment = issuance.assignment
    issued = {step for order in {s.issued.step_order for s in standings} for step in order}
    issued |= {step.id for s in standings if s.counted for step in s.counted.result.steps}
    asked = issued - set(assignment.settings.leave_out)
    query = "SELECT student, number FROM participant WHERE issuance = ? ORDER BY rowid"
    return gradebook.Column(
        issuance.name,
        {step.id: step.name for step in assignment.steps if step.id in asked},
        {str(s.student.key): mark(s.counted) for s in standings if s.counted},
        {str(student): number for student, number in store.rows(query, issuance.key)},
    )


def _comment(issuance: Issuance, attempt: Attempt) -> str:
    task = attempt.issued.under(issuance.assignment)
    with use_language(issuance.feedback_language):
        return documents.feedback_comment(task, attempt.result, reveal=issuance.reveal)


def _unmarked_files(store: Store, issuances: Sequence[Issuance], students: Students) -> list[str]:
    """A blank in the gradebook may be work that is still waiting for the teacher."""
    return [
        _(
            "{name}: these files have no mark yet: {files}",
            name=issuance.name,
            files=listed(file.file for file in waiting),
        )
        for issuance in issuances
        if (waiting := load_waiting(store, issuance, students))
    ]


def _unread_answers(book: gradebook.Gradebook) -> Iterator[str]:
    """Such an answer earns nothing, though it may be right."""
    labels = {student.key: student.label for student in book.students}
    for column in book.columns:
        if keys := [k for k, mark in column.marks.items() if mark.result.with_status("unreadable")]:
            yield _(
                "{name}: some answers could not be read, and earn no points: {names}",
                name=column.name,
                names=listed(labels[key] for key in keys),
            )
