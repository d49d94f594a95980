"""Files as users send them, and short ways to read them."""

import io
import zipfile
from functools import cache

from grader.intake import Entry, Upload, read_answers, read_submissions
from grader.intake.values import read_entry
from grader.method import load_assignment
from grader.method.answers import Number, Unreadable


@cache
def assignment():
    return load_assignment("power-screw-example")


def task():
    return assignment().task(1)


def read(content, name="answers.csv", columns=None):
    content = content.encode() if isinstance(content, str) else content
    return read_submissions(Upload(name, content), assignment(), columns)


def only(content, **options):
    submissions, refusals = read(content, **options)
    assert refusals == []
    [submission] = submissions
    return submission


def read_value(text, quantity, rows=((), ()), decimal_mark=""):
    return read_entry(Entry("", text), quantity, rows, decimal_mark)


def plain(reading):
    if isinstance(reading, Unreadable):
        return "unreadable"
    return reading.value if isinstance(reading, Number) else reading


def values(submission):
    answers, _warnings = read_answers(submission, task())
    return {step: plain(answer.reading) for step, answer in answers.items()}


def warnings(submission):
    return "\n".join([*submission.warnings, *read_answers(submission, task())[1]])


def archive(files, name_encoding=None):
    """A ZIP. With an encoding, names are written in it and not flagged as UTF-8."""

    class Member(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(name_encoding), self.flag_bits

    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as packed:
        for name, content in files.items():
            member = (Member if name_encoding else zipfile.ZipInfo)(name, (2026, 3, 5, 14, 7, 8))
            packed.writestr(member, content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def workbook(sheets):
    """An XLSX file whose cells have the types of the values given."""
    from xlsxwriter import Workbook

    file = io.BytesIO()
    with Workbook(file, {"in_memory": True, "default_date_format": "dd.mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()
