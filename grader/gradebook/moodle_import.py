"""The file for Moodle's gradebook import, where a blank erases a mark and a bad row stops all."""

from collections import Counter

from grader.errors import InputError
from grader.gradebook.download import csv_bytes
from grader.gradebook.owners import leave_out, released_marks
from grader.gradebook.records import Export, Gradebook, Student
from grader.gradebook.scales import Scale, written
from grader.grids import inert
from grader.i18n import _
from grader.intake import id_key

_HEADINGS = {"email": "Email address", "id": "ID number", "username": "Username"}


def moodle_import(book: Gradebook, scale: Scale, identify_by: str) -> Export:
    scale.require_numbers()
    field = identify_by or max(_HEADINGS, key=lambda name: len(_identifiers(book, name)))
    identifiers = _identifiers(book, field)
    if not identifiers:
        raise InputError(
            _(
                "Moodle's import needs each student's e-mail, ID number or username, which the "
                "roster lacks; the format moodle-worksheet can go by names"
            )
        )
    warnings: list[str] = []
    released = [(column, released_marks(book, column, warnings)) for column in book.columns]
    filled = [(column, marks) for column, marks in released if marks] or released
    complete = dict.fromkeys(
        student
        for student in book.students
        if student in identifiers and all(student in marks for _column, marks in filled)
    )
    for column, marks in filled:
        unknown = [student for student in marks if student not in identifiers]
        leave_out(unknown, _("no e-mail, ID number or username of their own"), column, warnings)
        leave_out(
            [student for student in marks if student in identifiers and student not in complete],
            _("a blank in another column would erase a mark; export one assignment at a time"),
            column,
            warnings,
        )
    header = [_HEADINGS[field], "Name", *(inert(column.name) for column, _marks in filled)]
    rows = [
        [identifiers[student], inert(student.name)]
        + [written(scale.grade(marks[student].result)) for _column, marks in filled]
        for student in complete
    ]
    return Export(csv_bytes([header, *rows], ",", "utf-8"), len(rows), tuple(warnings))


def _identifiers(book: Gradebook, field: str) -> dict[Student, str]:
    """Those that name one student only, and that a spreadsheet would not run as a formula."""
    uses = Counter(id_key(getattr(student, field)) for student in (*book.students, *book.others))
    return {
        student: text
        for student in book.students
        if (text := getattr(student, field)) and uses[id_key(text)] == 1 and inert(text) == text
    }
