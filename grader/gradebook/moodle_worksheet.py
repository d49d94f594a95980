"""Moodle's offline grading worksheet, in the language of the teacher who downloaded it."""

import re

from grader.errors import InputError
from grader.gradebook.download import Download, number_in, read_download
from grader.gradebook.owners import leave_out, released_marks, rows_of_students, with_rows
from grader.gradebook.records import Column, Export, File, Gradebook
from grader.gradebook.scales import Scale
from grader.i18n import _
from grader.intake import Identity

_IDENTIFIER = ("Identifier", "Ідентифікатор", "Идентификатор")
_NAME = ("Full name", "Повна назва", "Повне ім'я", "Повне ім’я", "Полное имя")
_EMAIL = ("Email address", "Електронна пошта", "Адрес электронной почты")
_ID = ("ID number", "Індивідуальний номер", "Индивидуальный номер")
_USERNAME = ("Username", "Ім’я входу", "Ім'я входу", "Логин")
_GRADE = ("Grade", "Оцінка", "Оценка")
_MAXIMUM = ("Maximum grade", "Максимальна оцінка", "Максимальная оценка")
_CHANGEABLE = ("Grade can be changed", "Оцінка може бути змінена", "Оценка может быть изменена")
_COMMENTS = ("Feedback comments", "Відгук - коментарем", "Отзыв в виде комментария")
_NO = ("no", "ні", "нет")
# The wrapper tells the comment of an earlier export from what the teacher wrote in Moodle.
_OURS = '<section class="step-grader">'
_OUR_COMMENT = re.compile(f"{_OURS}.*?</section>", re.DOTALL)


def read_worksheet(template: File) -> Download:
    advice = _(
        "this is not a Moodle grading worksheet: it has no column “Identifier”; "
        "download one from the assignment's page of submissions"
    )
    return read_download(template, _IDENTIFIER, advice)


def participant(sheet: Download, row: int) -> str:
    number = re.fullmatch(r"\D*([0-9]+)", sheet.cell(row, *_IDENTIFIER))
    return number[1] if number else ""


def student_rows(
    book: Gradebook, column: Column, sheet: Download, warnings: list[str]
) -> dict[str, int]:
    people = {
        row: Identity(
            name=sheet.cell(row, *_NAME),
            email=sheet.cell(row, *_EMAIL),
            id=sheet.cell(row, *_ID),
            username=sheet.cell(row, *_USERNAME),
            participant=number,
        )
        for row in range(len(sheet.rows))
        if (number := participant(sheet, row))
    }
    numbers = {person.participant for person in people.values()}
    if column.participants and numbers.isdisjoint(column.participants.values()):
        notice = _(
            "none of its participant numbers is in the ZIP that was graded; "
            "check that this is the worksheet of the same assignment"
        )
        warnings.append(f"{sheet.name}: {notice}")
    return rows_of_students(book, sheet, people, column.participants, warnings)


def fill_worksheet(book: Gradebook, column: Column, scale: Scale, template: File) -> Export:
    scale.require_numbers()
    sheet = read_worksheet(template)
    grades, comments = sheet.find(*_GRADE), sheet.find(*_COMMENTS)
    if grades is None or sheet.find(*_MAXIMUM) is None:
        raise InputError(
            _(
                "the columns “Grade” and “Maximum grade” are needed; in Moodle, set the "
                "assignment's grade type to “Point” and download the worksheet again"
            ),
            sheet.name,
        )
    warnings: list[str] = []
    rows = student_rows(book, column, sheet, warnings)
    marks = released_marks(book, column, warnings)
    found = with_rows(marks, rows, column, warnings)
    is_locked = {s: sheet.cell(rows[s.key], *_CHANGEABLE).casefold() in _NO for s in found}
    locked, free = [s for s in found if is_locked[s]], [s for s in found if not is_locked[s]]
    leave_out(locked, _("Moodle says that the grade cannot be changed"), column, warnings)
    for student in free:
        row, mark = rows[student.key], marks[student]
        grade = scale.grade_out_of(_maximum(sheet, row), mark.result, sheet.place(row))
        warnings += sheet.put_grade(row, grades, grade, student)
        if comments is not None and mark.comment:
            kept = _OUR_COMMENT.sub("", sheet.rows[row][comments])
            sheet.rows[row][comments] = f"{kept}{_OURS}{mark.comment}</section>"
    if comments is None:
        notice = _("no column for comments; to send them, enable “Feedback comments” in Moodle")
        warnings.append(f"{sheet.name}: {notice}")
    return Export(sheet.as_csv(), len(free), tuple(warnings))


def _maximum(sheet: Download, row: int) -> float:
    cell = sheet.cell(row, *_MAXIMUM)
    if not (maximum := number_in(cell)):
        raise InputError(
            _("the maximum “{text}” is not a number above zero", text=cell), sheet.place(row)
        )
    return maximum
