"""A CSV file that a spreadsheet opened with the wrong separator, and so holds in one column."""

import csv
import re
from collections.abc import Callable
from dataclasses import replace

from grader.grids import limits
from grader.grids.grid import Grid

_HEADER_ROWS = 30
_LONGEST_HEADER = 10_000


def folded_headers(row: list[str], headers: Callable[[str], bool]) -> tuple[int, str]:
    """How many headers stand together in a row's only cell, and what separates them."""
    if "".join(row[1:]).strip() or not row or len(row[0]) > _LONGEST_HEADER:
        return 0, ""
    # A space after the comma makes it one heading: "Surname, name".
    counts = ((sum(map(headers, re.split(f"{mark}(?! )", row[0]))), mark) for mark in ",;")
    return max((count for count in counts if count[0] > 1), default=(0, ""))


def unfolded(grid: Grid, headers: Callable[[str], bool]) -> Grid:
    """What was typed in the next column then takes the place of the row's empty last cell."""
    for row in grid.rows[:_HEADER_ROWS]:
        if sum(map(headers, row)) > 1:
            break
        if inner := folded_headers(row, headers)[1]:
            limits.CELLS.check(sum(row[0].count(inner) for row in grid.rows))
            rows = [_unfolded_row(row, grid.delimiter, inner) for row in grid.rows]
            limits.COLUMNS.check(max(map(len, rows)))
            return replace(grid, rows=rows, delimiter=inner, is_unfolded=True)
    return grid


def _unfolded_row(row: list[str], outer: str, inner: str) -> list[str]:
    filled = max((at for at, cell in enumerate(row) if cell.strip()), default=0)
    row = row[: filled + 1]
    # The row's own text runs to the cell that ends in its separator; titles may have been cut.
    end = next((at for at, cell in enumerate(row[:-1]) if cell.endswith(inner)), filled)
    # A spreadsheet makes 0 and 5 of "0,05", so its cells are never joined into a number again.
    text = (outer or " | ").join(row[: end + 1]).replace("\r", " ").replace("\n", " ")
    limits.CELL_LENGTH.check(len(text))
    cells = next(csv.reader([text], delimiter=inner), [])
    typed = [cell for cell in row[end + 1 :] if cell.strip()]
    return cells[:-1] + typed if typed else cells
