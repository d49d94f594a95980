"""Canvas's gradebook export, filled in for its import."""

import re

from grader.errors import InputError
from grader.gradebook.download import Download, number_in, read_download
from grader.gradebook.owners import leave_out, released_marks, rows_of_students, with_rows
from grader.gradebook.records import Column, Export, File, Gradebook
from grader.gradebook.scales import Scale
from grader.i18n import _
from grader.intake import Identity

_NUMBERED = re.compile(r"\s*\([0-9]+\)\s*$")
_TOTAL = re.compile(r"(Current|Final) (Score|Points|Grade)")
_MAXIMA = "Points Possible"


def fill_canvas(book: Gradebook, scale: Scale, template: File, heading: str) -> Export:
    """``heading`` names the column to fill, where that is not the assignment's own name."""
    scale.require_numbers()
    sheet = _read(template)
    warnings: list[str] = []
    people = {row: _person(sheet, row) for row in range(len(sheet.rows)) if _is_person(sheet, row)}
    rows = rows_of_students(book, sheet, people, {}, warnings)
    served = set()
    for column, place in _places(book, sheet, heading, warnings):
        maximum = _maximum(sheet, place, warnings)
        marks = released_marks(book, column, warnings)
        excused = []
        for student in with_rows(marks, rows, column, warnings):
            row, result = rows[student.key], marks[student].result
            if sheet.rows[row][place].strip().upper() == "EX":
                excused.append(student)
                continue
            where = f"{sheet.name}: {sheet.header[place]}"
            grade = scale.grade_out_of(maximum, result, where) if maximum else scale.grade(result)
            warnings += sheet.put_grade(row, place, grade, student)
            served.add(student)
        leave_out(excused, _("excused in Canvas"), column, warnings)
    content = sheet.as_csv(";" if sheet.delimiter == ";" else ",")
    return Export(content, len(served), tuple(warnings))


def _read(template: File) -> Download:
    advice = _(
        "this is not a Canvas gradebook: it must have the columns “Student”, “ID” and “Section”; "
        "download one with Grades → Export"
    )
    sheet = read_download(template, ("Student", "LastName"), advice)
    if sheet.find("ID") is None or sheet.find("Section") is None:
        raise InputError(advice, template.name)
    return sheet


def _is_person(sheet: Download, row: int) -> bool:
    first = sheet.rows[row][0]
    return _MAXIMA not in first and bool(first.strip() or sheet.cell(row, "ID"))


def _person(sheet: Download, row: int) -> Identity:
    login = sheet.cell(row, "SIS Login ID")
    parts = [sheet.cell(row, heading) for heading in ("Student", "LastName", "FirstName")]
    return Identity(
        name=" ".join(filter(None, parts)),
        canvas_id=sheet.cell(row, "ID"),
        id=sheet.cell(row, "SIS User ID"),
        username=login,
        email=login if "@" in login else "",
    )


def _places(
    book: Gradebook, sheet: Download, heading: str, warnings: list[str]
) -> list[tuple[Column, int]]:
    """The column of the download that each assignment goes to."""
    start = (sheet.find("Section") or 0) + 1
    items = {i: text for i, text in enumerate(sheet.header[start:], start) if _is_item(text)}
    only_one = len(book.columns) == 1
    places: dict[int, Column] = {}
    for column in book.columns:
        fitting = _named(heading or column.name, items)
        if not fitting and not heading and only_one and len(items) == 1:
            fitting = list(items)
            notice = _("the marks go to its only assignment, “{title}”", title=items[fitting[0]])
            warnings.append(f"{sheet.name}: {notice}")
        if len(fitting) == 1 and fitting[0] not in places:
            places[fitting[0]] = column
            continue
        cause = _(
            "no single column is named “{name}”; export this assignment alone and say which "
            "column to fill: {titles}",
            name=heading or column.name,
            titles="; ".join(items.values()) or "—",
        )
        warnings.append(f"{sheet.name}: {cause}")
    if not places:
        raise InputError(warnings[-1])
    return [(column, place) for place, column in places.items()]


def _is_item(heading: str) -> bool:
    return bool(_NUMBERED.search(heading)) and not _TOTAL.search(heading)


def _named(name: str, items: dict[int, str]) -> list[int]:
    """By the whole heading, else by the title's words: ``beam-task`` is ``Beam task (987)``."""
    return [place for place, text in items.items() if text.strip() == name.strip()] or [
        place for place, text in items.items() if _words(_NUMBERED.sub("", text)) == _words(name)
    ]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _maximum(sheet: Download, place: int, warnings: list[str]) -> float | None:
    maximum = next((number_in(row[place]) for row in sheet.rows if _MAXIMA in row[0]), None)
    if not maximum:
        notice = _("no “Points Possible” is given, so the marks are not scaled")
        warnings.append(f"{sheet.name}: {sheet.header[place]}: {notice}")
    return maximum
