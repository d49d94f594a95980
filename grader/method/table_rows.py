"""The rows of a standard table, from its file or from the assignment's own lines."""

import math
from collections.abc import Mapping

from grader.errors import AssignmentError
from grader.grids import read_grids
from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.rows import Row
from grader.method.tables import Table, TableEntry

MAX_ROWS = 5000
_ALIAS_COLUMN = "alias"


def table_number(text: str) -> float | None:
    """A number as tables print it: with either decimal mark, and perhaps spaces in it."""
    try:
        number = float("".join(text.replace(",", ".").replace("−", "-").split()))
    except ValueError:
        return None
    return number if math.isfinite(number) and "_" not in text else None


def listed_table(entry: TableEntry) -> Table:
    rows = [
        (row.origin.place, Row(row.id, _numbers(row.cells), row.cells, row.title, row.aliases))
        for row in entry.rows
    ]
    return _table(entry, rows)


def file_table(entry: TableEntry, content: bytes, shown_name: str) -> Table:
    grids = read_grids(shown_name, content)
    if not grids or not 2 <= len(grids[0].rows) <= MAX_ROWS + 1:
        cause = _("a table needs a header and from 1 to {limit} rows", limit=MAX_ROWS)
        raise AssignmentError(cause, shown_name)
    header, *body = ([cell.strip() for cell in row] for row in grids[0].rows)
    key = entry.key or header[0]
    if key not in header:
        cause = _("the table has no column {name}", name=key) + suggestion(key, header)
        raise AssignmentError(cause, entry.origin.of("key"))
    rows = []
    for line, texts in zip(grids[0].lines[1:], body, strict=True):
        place = f"{shown_name}:{line}"
        if any(texts[len(header) :]):
            raise AssignmentError(_("the row has more cells than the header"), place)
        cells = dict.fromkeys(header, "") | dict(zip(header, texts, strict=False))
        aliases = tuple(filter(None, map(str.strip, cells.pop(_ALIAS_COLUMN, "").split("|"))))
        rows.append((place, Row(cells.get(key, ""), _numbers(cells), cells, aliases=aliases)))
    return _table(entry, rows)


def _numbers(cells: Mapping[str, str]) -> dict[str, float]:
    numbers = {column: table_number(text) for column, text in cells.items()}
    return {column: number for column, number in numbers.items() if number is not None}


def _table(entry: TableEntry, rows: list[tuple[str, Row]]) -> Table:
    places: dict[str, str] = {}
    for place, row in rows:
        if not row.id or row.id in places:
            raise AssignmentError(
                _("each row needs a name of its own: “{name}”", name=row.id), place
            )
        places[row.id] = place
    return Table(entry, tuple(row for _place, row in rows), places)
