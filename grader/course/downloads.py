"""An issuance's documents as bytes. Whatever is absent or out of date is made again first."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from grader import documents
from grader.course.feedback import feedback_files, write_feedback
from grader.course.handouts import Handouts
from grader.course.issuing import no_tex
from grader.course.outcomes import Exported, Handout
from grader.course.people import find_group, listed
from grader.course.progress import Progress
from grader.course.records import Issuance, Standing, Student
from grader.course.revisions import find_issuance
from grader.course.shelf import read_document, zipped
from grader.course.standings import Standings
from grader.course.store import Course, Store
from grader.errors import InputError
from grader.files import safe_name
from grader.gradebook import File
from grader.i18n import _

Download = Literal[
    "print",
    "key",
    "handouts",
    "feedback",
    "sheet",
    "csv-form",
    "xlsx-form",
    "phone-form",
    "feedback-pdf",
    "feedback-html",
]
_HANDED = ("sheet", "csv-form", "xlsx-form", "phone-form")
_FEEDBACK = ("feedback-pdf", "feedback-html")


def download(
    course: Course,
    name: str | None,
    what: Download,
    *,
    group: str | None = None,
    student: int | str | None = None,
    progress: Progress | None = None,
) -> Exported:
    """One document, or a ZIP of a class's ``handouts`` or ``feedback``. Neither has the key."""
    with course.writing() as store:
        issuance = find_issuance(store, name)
        standings = Standings(store, issuance)
        group = find_group(standings.students, group)
        if what in (*_HANDED, *_FEEDBACK):
            chosen = [standings.find(student or "")]
        else:
            chosen = standings.of_group(group)
        if what.startswith("feedback"):
            write_feedback(store, issuance, standings.of_everyone(), progress)
            return _feedback(issuance, what, chosen)
        handouts = Handouts(store, issuance)
        handouts.make(progress)
        return _handout(issuance, what, handouts, [standing.student for standing in chosen], group)


def files_for_students(
    store: Store,
    issuance: Issuance,
    group: str | None,
    warnings: list[str],
    progress: Progress | None,
    is_feedback: bool,
) -> dict[Student, list[File]]:
    """What an LMS is to hand to each student."""
    if is_feedback:
        everyone = Standings(store, issuance).of_everyone()
        write_feedback(store, issuance, everyone, progress)
        paths = {s.student: feedback_files(issuance, s) for s in everyone}
    else:
        handouts = Handouts(store, issuance)
        handouts.make(progress)
        # Students cannot use a LaTeX source, and the phone form has the task too.
        first = 0 if documents.makes_pdf(issuance.engine) else 1
        warnings += [no_tex(issuance)] * first
        paths = {student: _handed(handouts.of(student))[first:] for student in handouts.issued}
    # Moodle keeps both kinds in one place, where a file replaces another of the same name.
    stem = "feedback" if is_feedback else "task"
    return {s: list(_named(stem, own)) for s, own in paths.items() if s.is_in(group)}


def _named(stem: str, paths: list[Path]) -> Iterator[File]:
    for path in paths:
        ending = "" if path.stem == paths[0].stem else "-latest"
        yield File(f"{stem}{ending}{path.suffix}", read_document(path))


def _feedback(issuance: Issuance, what: Download, chosen: list[Standing]) -> Exported:
    if not (marked := [standing for standing in chosen if standing.counted]):
        raise InputError(_("there is no feedback yet, as no work has been marked"), issuance.name)
    if what in _FEEDBACK:
        path = feedback_files(issuance, marked[0])[_FEEDBACK.index(what)]
        return Exported(f"feedback {path.name}", read_document(path), 1)
    held = [s.student for s in marked if s.counted and s.counted.held]
    warnings = [_("the feedback shows a mark that is held: {names}", names=listed(held))]
    paths = (path for standing in marked for path in feedback_files(issuance, standing))
    return _archive(issuance, what, paths, len(marked), warnings if held else [])


def _handout(
    issuance: Issuance, what: Download, handouts: Handouts, chosen: list[Student], group: str | None
) -> Exported:
    if not (own := [handouts.of(student) for student in chosen if student in handouts.issued]):
        raise InputError(_("none of these students has this assignment"), issuance.name)
    if what in _HANDED:
        path = _handed(own[0])[_HANDED.index(what)]
        return Exported(path.name, read_document(path), 1)
    if what == "handouts":
        return _archive(issuance, what, (path for x in own for path in _handed(x)), len(own), [])
    path = handouts.key if what == "key" else handouts.to_print[group or ""]
    if not documents.makes_pdf(issuance.engine):
        shared = (file for file in path.parent.iterdir() if _is_shared_source(file))
        return _archive(issuance, what, [path, *shared], len(own), [no_tex(issuance)])
    return Exported(f"{safe_name(issuance.name)}-{path.name}", read_document(path), len(own))


def _is_shared_source(file: Path) -> bool:
    """The preamble and the pictures, which every LaTeX document needs beside it."""
    return file.is_file() and (file.suffix != ".tex" or file.stem == "preamble")


def _handed(handout: Handout) -> list[Path]:
    return [handout.sheet, handout.answer_form, handout.xlsx_form, handout.phone_form]


def _archive(
    issuance: Issuance, what: Download, paths: Iterable[Path], count: int, warnings: list[str]
) -> Exported:
    content = zipped({path.relative_to(issuance.folder).as_posix(): path for path in paths})
    return Exported(f"{safe_name(issuance.name)}-{what}.zip", content, count, tuple(warnings))
