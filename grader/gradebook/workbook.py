"""The gradebook as a workbook: the marks, then a sheet of steps for each assignment."""

import io
import re
from collections.abc import Sequence

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from grader.gradebook.records import Column, Export, Gradebook, Mark, Student
from grader.gradebook.scales import Scale, hundredths, written
from grader.i18n import N_, _, decimal_mark

# The sign is part of the cell's number format: it shows in black and white, and sums still work.
_STATUSES = {
    "ok": (N_("right"), "✓", "#DDF0DD"),
    "carried": (N_("carried error"), "→", "#FFF1C2"),
    "wrong": (N_("wrong"), "✗", "#F7C1BB"),
    "missing": (N_("missing"), "–", "#E4E4E4"),
    "unreadable": (N_("unreadable"), "?", "#DDD3F2"),
}
_SHEET_NAME_LENGTH = 31
_WIDEST = 45


def workbook(book: Gradebook, scale: Scale) -> Export:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as file:
        writer = _Writer(file, book.students, scale)
        writer.add_marks(book.columns)
        for column in book.columns:
            writer.add_steps(column)
    return Export(stream.getvalue(), book.marked())


class _Writer:
    """Text goes through ``write_string`` only, so that no name becomes a formula or a link."""

    def __init__(self, file: xlsxwriter.Workbook, students: Sequence[Student], scale: Scale):
        self.file, self.students, self.scale = file, students, scale
        head = {"bold": True, "bottom": 1, "bg_color": "#EEF1F5", "text_wrap": True}
        self.head = file.add_format(head)
        self.grade_head = file.add_format(head | {"align": "center"})
        self.upright_head = file.add_format(
            head | {"bold": False, "rotation": 90, "align": "center", "font_size": 9}
        )
        self.grade = file.add_format({"align": "center"})
        self.held = file.add_format({"align": "center", "italic": True, "bg_color": "#FFD9A8"})
        self.statuses = {
            status: file.add_format(
                {"bg_color": colour, "align": "center", "num_format": f'General" {sign}"'}
                | {"border": 1, "border_color": "#FFFFFF"}
            )
            for status, (_label, sign, colour) in _STATUSES.items()
        }

    def add_marks(self, columns: Sequence[Column]) -> None:
        sheet = self._sheet(_("Marks"))
        self._texts(sheet, 2, _("Group"), [student.group for student in self.students])
        self._texts(sheet, 3, _("E-mail"), [student.email for student in self.students])
        for place, column in enumerate(columns, 4):
            self._grades(sheet, place, column.name, column)
        notes = [
            "; ".join(
                _("{assignment}: late", assignment=column.name)
                for column in columns
                if (mark := column.marks.get(student.key)) and mark.late
            )
            for student in self.students
        ]
        if any(notes):
            self._texts(sheet, 4 + len(columns), _("Notes"), notes)
        sheet.autofilter(0, 0, len(self.students), 3 + len(columns) + any(notes))

    def add_steps(self, column: Column) -> None:
        sheet = self._sheet(column.name)
        sheet.set_landscape()
        sheet.set_row(0, 170)
        sheet.write_string(0, 2, _("Variant"), self.head)
        self._grades(sheet, 3, _("Score"), column)
        places = {step: place for place, step in enumerate(column.step_titles, 4)}
        for step, place in places.items():
            sheet.write_string(0, place, str(column.step_titles[step]), self.upright_head)
            sheet.set_column(place, place, 6)
        for row, student in enumerate(self.students, 1):
            if mark := column.marks.get(student.key):
                self._steps(sheet, row, mark, places)
        for row, (status, (label, sign, _colour)) in enumerate(_STATUSES.items(), 2):
            sheet.write_string(len(self.students) + row, 0, sign, self.statuses[status])
            sheet.write_string(len(self.students) + row, 1, _(label))

    def _steps(self, sheet: Worksheet, row: int, mark: Mark, places: dict[str, int]) -> None:
        if mark.result.variant is not None:
            sheet.write_number(row, 2, mark.result.variant)
        for step in mark.result.steps:
            if step.id in places:
                points = hundredths(step.points)
                sheet.write_number(row, places[step.id], points, self.statuses[step.status])

    def _sheet(self, wanted: str) -> Worksheet:
        taken = {sheet.name.lower() for sheet in self.file.worksheets()}
        sheet = self.file.add_worksheet(_sheet_name(wanted, taken))
        sheet.freeze_panes(1, 2)
        sheet.repeat_rows(0)
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        # Ids such as 007 are text on purpose.
        sheet.ignore_errors({"number_stored_as_text": "A:D"})
        self._texts(sheet, 0, _("Student"), [student.label for student in self.students])
        self._texts(sheet, 1, _("Name"), [student.name for student in self.students])
        return sheet

    def _texts(self, sheet: Worksheet, place: int, head: str, texts: Sequence[str]) -> None:
        sheet.write_string(0, place, head, self.head)
        for row, text in enumerate(texts, 1):
            if text:
                sheet.write_string(row, place, text)
        sheet.set_column(place, place, min(_WIDEST, max(map(len, [head, *texts])) + 4))

    def _grades(self, sheet: Worksheet, place: int, head: str, column: Column) -> None:
        sheet.write_string(0, place, head, self.grade_head)
        sheet.set_column(place, place, min(_WIDEST, max(len(head), 14) + 4))
        for row, student in enumerate(self.students, 1):
            if not (mark := column.marks.get(student.key)):
                continue
            grade = self.scale.grade(mark.result)
            if mark.held:
                text = _("held ({grade})", grade=written(grade, decimal_mark()))
                sheet.write_string(row, place, text, self.held)
            elif isinstance(grade, str):
                sheet.write_string(row, place, grade, self.grade)
            else:
                sheet.write_number(row, place, grade, self.grade)


def _sheet_name(wanted: str, taken: set[str]) -> str:
    """Excel refuses some signs, long names, twins in any letter case, and "History"."""
    base = re.sub(r"[\x00-\x1f\[\]:*?/\\']", " ", wanted).strip() or "_"
    name, count = base[:_SHEET_NAME_LENGTH], 1
    while name.lower() in {*taken, "history"}:
        count += 1
        suffix = f" ({count})"
        name = base[: _SHEET_NAME_LENGTH - len(suffix)] + suffix
    return name
