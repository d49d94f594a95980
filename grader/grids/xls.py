"""Excel's older XLS, through xlrd, which keeps errors and number formats."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from grader.errors import InputError
from grader.grids.archives import damaged
from grader.grids.grid import Grid, GridBuilder, put_cell
from grader.grids.number_formats import BUILT_IN_FORMATS, number_cell

_SUPERSCRIPT = 1


def read_xls(content: bytes) -> list[Grid]:
    builder = GridBuilder()
    try:
        for sheet in _visible_sheets(content):
            builder.start(sheet=sheet.name)
            for row in range(sheet.nrows):
                cells: list[str] = []
                for column in range(sheet.row_len(row)):
                    put_cell(cells, column, _cell(sheet, row, column))
                builder.add(row + 1, cells)
    except InputError:
        raise
    except Exception as error:  # xlrd meets damaged bytes with errors of every type.
        raise damaged() from error
    return builder.finish()


def _visible_sheets(content: bytes) -> Iterator[Any]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    for index in range(book.nsheets):
        if not (sheet := book.sheet_by_index(index)).visibility:
            yield sheet
        book.unload_sheet(index)


def _cell(sheet: Any, row: int, column: int) -> str:
    kind, value = sheet.cell_type(row, column), sheet.cell_value(row, column)
    book = sheet.book
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        key = book.xf_list[sheet.cell_xf_index(row, column)].format_key
        number_format = BUILT_IN_FORMATS.get(key) or book.format_map[key].format_str or ""
        return number_cell(value, number_format, bool(book.datemode))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if value else "FALSE"
    if kind == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    text = str(value)
    for start, font in reversed(sheet.rich_text_runlist_map.get((row, column), ())):
        if book.font_list[font].escapement == _SUPERSCRIPT:
            text = f"{text[:start]}^{text[start:]}"
    return text
