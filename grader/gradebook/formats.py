"""The export formats. Each is loaded when asked for, as some need pandas or XlsxWriter."""

from collections.abc import Collection, Mapping, Sequence

from grader.errors import InputError
from grader.gradebook.records import Column, Export, File, Gradebook
from grader.gradebook.scales import read_scale
from grader.i18n import _

FORMATS = {
    "csv": ".csv",
    "xlsx": ".xlsx",
    "moodle": ".csv",
    "moodle-worksheet": ".csv",
    "moodle-sheets": ".zip",
    "moodle-feedback": ".zip",
    "canvas": ".csv",
}
"""Each format, with the suffix of its file."""
DIALECTS = ("standard", "semicolon")
IDENTIFIERS = ("email", "id", "username")


def export(
    book: Gradebook,
    format: str,
    *,
    scale: str = "points",
    steps: bool = False,
    dialect: str = "standard",
    identify_by: str = "",
    template: File | None = None,
    column: str = "",
    files: Mapping[str, Sequence[File]] | None = None,
) -> Export:
    """Make a gradebook file.

    ``steps`` and ``dialect`` shape ``csv``; ``identify_by`` is for ``moodle``, and ``column`` for
    ``canvas``. ``template`` is the teacher's own download. ``files`` is what a ZIP hands to each
    student, by key.
    """
    _require_among(format, FORMATS)
    _require_among(dialect, DIALECTS)
    _require_among(identify_by or IDENTIFIERS[0], IDENTIFIERS)
    if not book.columns:
        raise InputError(_("nothing has been issued yet, so there is nothing to export"))
    grades = read_scale(scale)
    match format:
        case "csv":
            from grader.gradebook.plain import plain_gradebook

            return plain_gradebook(book, grades, steps=steps, semicolon=dialect == "semicolon")
        case "xlsx":
            from grader.gradebook.workbook import workbook

            return workbook(book, grades)
        case "moodle":
            from grader.gradebook.moodle_import import moodle_import

            return moodle_import(book, grades, identify_by)
        case "moodle-worksheet":
            from grader.gradebook.moodle_worksheet import fill_worksheet

            return fill_worksheet(book, _only_column(book), grades, _required(template, format))
        case "canvas":
            from grader.gradebook.canvas import fill_canvas

            if column:
                _only_column(book)
            return fill_canvas(book, grades, _required(template, format), column)
        case _:
            from grader.gradebook.moodle_zip import moodle_zip

            marked = format == "moodle-feedback"
            return moodle_zip(book, _only_column(book), files or {}, template, shows_marks=marked)


def _require_among(choice: str, choices: Collection[str]) -> None:
    if choice not in choices:
        raise InputError(_("choose one of: {choices}", choices=", ".join(choices)), choice)


def _only_column(book: Gradebook) -> Column:
    if len(book.columns) > 1:
        names = ", ".join(column.name for column in book.columns)
        raise InputError(_("this export takes one assignment; name one of: {names}", names=names))
    return book.columns[0]


def _required(template: File | None, format: str) -> File:
    if template is None:
        raise InputError(
            _(
                "this format fills in your own download from the LMS; "
                "add that file (in a command, with --template)"
            ),
            format,
        )
    return template
