"""The rows of a standard table, from its file or from the assignment's own lines."""

import re
from collections.abc import Mapping
from dataclasses import replace

from grader.errors import AssignmentError
from grader.grids import read_grids
from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.interval import LARGEST
from grader.method.rows import Row
from grader.method.tables import Table, TableEntry

MAX_ROWS = 5000
_ALIAS_COLUMN = "alias"
_VALUE_COLUMN = "value"
_GROUP_SPACE = re.compile(r"(?<=\d)\s(?=\d{3}(?!\d))")
_SIGNS = str.maketrans(",−–", ".--")


def table_number(text: str) -> float | None:
    """A number as tables print it: with either decimal mark, and spaces between thousands."""
    try:
        number = float(_GROUP_SPACE.sub("", text).translate(_SIGNS))
    except ValueError:
        return None
    return number if abs(number) < LARGEST and "_" not in text else None


def listed_table(entry: TableEntry) -> Table:
    """A row that is only a number has it in the column ``value``: a series is a plain list."""
    rows = []
    for row in entry.rows:
        cells = row.cells or ({} if table_number(row.id) is None else {_VALUE_COLUMN: row.id})
        rows.append((row.origin.place, Row(row.id, _numbers(cells), cells, row.title, row.aliases)))
    return _table(entry, rows)


def file_table(entry: TableEntry, content: bytes, shown_name: str) -> Table:
    grids = read_grids(shown_name, content)
    if not grids or not 2 <= len(grids[0].rows) <= MAX_ROWS + 1:
        cause = _(
            "the table's size does not fit; write a header and 1 to {limit} rows", limit=MAX_ROWS
        )
        raise AssignmentError(cause, f"{shown_name}:1")
    header, *body = ([cell.strip() for cell in row] for row in grids[0].rows)
    while not header[-1]:
        header.pop()
    for name in header:
        if name and header.count(name) > 1:
            cause = _("two headings stand for {name}; rename or remove one", name=name)
            raise AssignmentError(cause, f"{shown_name}:{grids[0].lines[0]}")
    key = entry.key or header[0]
    if key not in header:
        cause = _("the table has no column {name}", name=key) + suggestion(key, header)
        raise AssignmentError(cause, entry.origin.of("key"))
    rows = []
    for line, texts in zip(grids[0].lines[1:], body, strict=True):
        place = f"{shown_name}:{line}"
        if any(texts[len(header) :]):
            raise surplus_cells(place)
        cells = dict.fromkeys(header, "") | dict(zip(header, texts, strict=False))
        aliases = tuple(filter(None, map(str.strip, cells.pop(_ALIAS_COLUMN, "").split("|"))))
        rows.append((place, Row(cells.get(key, ""), _numbers(cells), cells, aliases=aliases)))
    return _table(replace(entry, key=key), rows)


def surplus_cells(place: str) -> AssignmentError:
    cause = _(
        "the row has more cells than the header; "
        "where commas part the cells, write decimals with a dot"
    )
    return AssignmentError(cause, place)


def _numbers(cells: Mapping[str, str]) -> dict[str, float]:
    numbers = {column: table_number(text) for column, text in cells.items()}
    return {column: number for column, number in numbers.items() if number is not None}


def _table(entry: TableEntry, rows: list[tuple[str, Row]]) -> Table:
    places: dict[str, str] = {}
    for place, row in rows:
        if not row.id or row.id in places:
            raise AssignmentError(
                _("the row's name “{name}” is blank or taken; give each row its own", name=row.id),
                place,
            )
        places[row.id] = place
    return Table(entry, tuple(row for _place, row in rows), places)
