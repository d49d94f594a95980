"""A ZIP for Moodle's bulk upload of feedback files: a folder for each participant."""

import io
import zipfile
from collections.abc import Collection, Mapping, Sequence
from pathlib import PurePath

from grader.errors import InputError
from grader.files import safe_name
from grader.gradebook.moodle_worksheet import participant, read_worksheet, student_rows
from grader.gradebook.owners import leave_out, released_marks, with_rows
from grader.gradebook.records import Column, Export, File, Gradebook, Student
from grader.i18n import _


def moodle_zip(
    book: Gradebook,
    column: Column,
    files: Mapping[str, Sequence[File]],
    template: File | None,
    *,
    shows_marks: bool,
) -> Export:
    """Files that show a mark are held back with it."""
    warnings: list[str] = []
    numbers = _numbers(book, column, template, warnings)
    students: Collection[Student] = (
        released_marks(book, column, warnings) if shows_marks else book.students
    )
    leave_out([s for s in students if not files.get(s.key)], _("no files"), column, warnings)
    served = with_rows([s for s in students if files.get(s.key)], numbers, column, warnings)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for student in served:
            # Moodle splits the folder's name at underscores, and reads the number only.
            name = safe_name(student.name or student.label).replace("_", " ").strip() or "Student"
            folder = f"{name}_{numbers[student.key]}_assignsubmission_file"
            for file in files[student.key]:
                path = PurePath(file.name)
                archive.writestr(f"{folder}/{safe_name(path.stem)}{path.suffix}", file.content)
    return Export(stream.getvalue(), len(served), tuple(warnings))


def _numbers(
    book: Gradebook, column: Column, template: File | None, warnings: list[str]
) -> Mapping[str, str]:
    if template:
        sheet = read_worksheet(template)
        rows = student_rows(book, column, sheet, warnings)
        return {key: participant(sheet, row) for key, row in rows.items()}
    if not column.participants:
        raise InputError(
            _(
                "Moodle's participant numbers are needed; "
                "add its grading worksheet (in a command, with --template)"
            )
        )
    return column.participants
