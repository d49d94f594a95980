"""Answer forms: a row for each step, below rows that say whose work it is and with what givens."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from grader import units
from grader.documents.model import Person
from grader.documents.text import printable
from grader.grids import inert
from grader.i18n import _, decimal_mark, format_number
from grader.intake.row_names import read_name
from grader.method import Task
from grader.method.steps import Step
from grader.notation import plain

_STRINGS = "xl/sharedStrings.xml"
# A noncharacter, which ``printable`` text cannot hold.
_MARK = "\ufdd0"
_TEXT_FORMAT = 49
_WIDTHS = (18, 8, 52, 9, 8, 28)
_A4 = 9
_TWO_LINES = 34
# Excel's limit for a list of choices that is written into the cell's rule.
_LIST_LENGTH = 255


class _Line(NamedTuple):
    """The names of the fields are the form's header, in every language."""

    step: str
    number: str = ""
    title: str = ""
    symbol: str = ""
    unit: str = ""
    answer: str = ""


def csv_form(task: Task, person: Person, assignment: str) -> bytes:
    """With the separator that Excel expects where the current language is spoken."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark() == "," else ",")
    steps = (_step_line(step, task) for step in task.asked)
    for line in (_Line._fields, *_filled_lines(task, person, assignment), *steps):
        writer.writerow(inert(printable(cell)) for cell in line)
    # Excel knows UTF-8 only by its byte order mark.
    return text.getvalue().encode("utf-8-sig")


def xlsx_form(task: Task, person: Person, assignment: str) -> bytes:
    """Every cell is text, so that Excel makes no date of ``1.5`` and keeps ``46.0`` as typed."""
    filled = list(_filled_lines(task, person, assignment))
    marked = tuple(line._replace(answer=f"{_MARK}{n}{_MARK}") for n, line in enumerate(filled))
    choices = tuple(_choices(step, task) for step in task.asked)
    # Classmates' workbooks differ only in a few strings, and writing one takes ten times as long.
    rest, strings = task.plan.remembered(
        (xlsx_form, task.step_order, marked, choices),
        lambda: _without_strings(_workbook(task, marked, choices)),
    )
    pieces = strings.split(_MARK)
    pieces[1::2] = [_as_xml(filled[int(n)].answer) for n in pieces[1::2]]
    file = io.BytesIO(rest)
    with ZipFile(file, "a", ZIP_DEFLATED) as archive:
        archive.writestr(_STRINGS, "".join(pieces))
    return file.getvalue()


def _as_xml(text: str) -> str:
    # In a workbook, _x0041_ stands for a letter unless its first sign is itself escaped.
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(printable(text), quote=False))


def _without_strings(workbook: bytes) -> tuple[bytes, str]:
    rest = io.BytesIO()
    with ZipFile(io.BytesIO(workbook)) as whole, ZipFile(rest, "w", ZIP_DEFLATED) as archive:
        for name in whole.namelist():
            if name != _STRINGS:
                archive.writestr(name, whole.read(name))
        strings = whole.read(_STRINGS).decode()
    return rest.getvalue(), strings


def _workbook(task: Task, filled: Sequence[_Line], choices: Sequence[Sequence[str]]) -> bytes:
    from xlsxwriter import Workbook

    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        page = book.add_worksheet(_("Answers"))

        def style(**options: object) -> Any:
            return book.add_format({"num_format": _TEXT_FORMAT, "valign": "vcenter", **options})

        def write(row: int, line: tuple[str, ...], look: Any) -> None:
            for column, text in enumerate(line):
                if text:
                    page.write_string(row, column, printable(text), look)

        for column, width in enumerate(_WIDTHS):
            page.set_column(column, column, width, style())
        write(0, _Line._fields, style(bold=True, bottom=1))
        quiet, wrapped = style(font_color="#666666"), style(text_wrap=True)
        box = style(bg_color="#FFF9E0", border=1, border_color="#BBBBBB")
        for row, line in enumerate(filled, 1):
            write(row, line, quiet)
            page.write_string(row, len(line) - 1, line.answer, quiet)
        advice = style(bold=True, text_wrap=True)
        page.write_string(1, _Line._fields.index("title"), filled[0].title, advice)
        page.set_row(1, _TWO_LINES)
        first, last_column = len(filled) + 1, len(_WIDTHS) - 1
        for row, (step, listed) in enumerate(zip(task.asked, choices, strict=True), first):
            write(row, _step_line(step, task), wrapped)
            page.write_blank(row, last_column, None, box)
            if listed:
                # The list is a help, not a limit: an alias may be typed too.
                rule = {"validate": "list", "source": list(listed), "show_error": False}
                page.data_validation(row, last_column, row, last_column, rule)
        page.ignore_errors({"number_stored_as_text": f"A1:F{first + len(task.asked)}"})
        page.freeze_panes(1, 0)
        page.set_selection(first, last_column, first, last_column)
        page.set_paper(_A4)
        page.fit_to_pages(1, 0)
    return file.getvalue()


def _filled_lines(task: Task, person: Person, assignment: str) -> Iterator[_Line]:
    # The header must stay the first row, so the instruction shares a cell.
    advice = _("Write your answers in the empty cells of the last column and change nothing else.")
    yield _Line("student", title=f"{_('Student')}. {advice}", answer=person.label)
    if person.name:
        yield _Line("name", title=_("Name"), answer=person.name)
    yield _Line("assignment", title=_("Assignment"), answer=assignment)
    if task.variant is not None:
        yield _Line("variant", title=_("Variant"), answer=str(task.variant))
    if task.shuffle:
        yield _Line("shuffle", title=_("Order of options"), answer=str(task.shuffle))
    for given in task.assignment.givens:
        value = task.givens[given.id]
        value = (
            _row_name(task, given.id, value) if isinstance(value, str) else format_number(value, 12)
        )
        symbol = plain(given.sign) if given.symbol else ""
        yield _Line(f"given.{given.id}", "", given.name, symbol, units.label(given.unit), value)


def _row_name(task: Task, given: str, row: str) -> str:
    """In the form's language, unless that name would not read back as this row."""
    name, rows = printable(task.show(given, row)), task.assignment.rows(given)
    is_plain = inert(name) == name and read_name(name, rows, rows) == row
    return name if is_plain else row


def _step_line(step: Step, task: Task) -> _Line:
    title = f"{step.name} ({_('yes')} / {_('no')})" if step.entry == "verdict" else step.name
    symbol = plain(step.sign) if step.symbol else ""
    return _Line(step.id, str(task.numbers[step.id]), title, symbol, units.label(step.unit))


def _choices(step: Step, task: Task) -> tuple[str, ...]:
    if step.entry == "verdict":
        return _("yes"), _("no")
    if step.kind != "option":
        return ()
    names = tuple(printable(row.name) for row in step.candidate_rows(task))
    # Excel cuts the list at commas, and takes a chosen entry as if it were typed.
    usable = all("," not in name and '"' not in name and inert(name) == name for name in names)
    return names if usable and len(",".join(names)) <= _LIST_LENGTH else ()
