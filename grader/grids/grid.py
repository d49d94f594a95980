"""A table as rows of text, whatever file it came from."""

from dataclasses import dataclass

from grader.grids import limits


class NumberCell(str):
    """A number that the file stores as one: its dot is a decimal mark. ``17%`` if shown so."""

    __slots__ = ()


class DateCell(str):
    """A date or a time that a spreadsheet stores as one, in ISO form."""

    __slots__ = ()


class FormulaCell(str):
    """A spreadsheet's formula that has no stored value."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Grid:
    """Cells are as the file has them, spaces included; rows may differ in length.

    Empty rows are left out, and ``lines`` has the line or row number of each that is kept.
    ``sheet`` is set for a spreadsheet; ``delimiter`` and ``encoding`` (a codec's name) for text.
    """

    rows: list[list[str]]
    lines: list[int]
    sheet: str = ""
    delimiter: str = ""
    encoding: str = ""
    is_unfolded: bool = False

    @property
    def decimal_mark(self) -> str:
        """The one that the separator suggests. A file that had two separators suggests none."""
        return "" if self.is_unfolded else {";": ",", ",": "."}.get(self.delimiter, "")


class GridBuilder:
    """Gathers the grids of one file, and refuses the file as soon as it passes a limit."""

    def __init__(self) -> None:
        self._grids: list[Grid] = []
        self._rows = self._cells = self._characters = 0

    def start(self, sheet: str = "", delimiter: str = "", encoding: str = "") -> None:
        self._grids.append(Grid([], [], sheet, delimiter, encoding))

    def add(self, line: int, cells: list[str], repeats: int = 1) -> None:
        text = "".join(cells)
        if not text.strip():
            return
        self._rows += repeats
        self._cells += len(cells) * repeats
        self._characters += len(text) * repeats
        limits.ROWS.check(self._rows)
        limits.CELLS.check(self._cells)
        limits.SPREADSHEET_UNPACKED.check(self._characters)
        if len(cells) > limits.COLUMNS.most and "".join(cells[limits.COLUMNS.most :]):
            raise limits.COLUMNS.error()
        if len(text) > limits.CELL_LENGTH.most:
            limits.CELL_LENGTH.check(max(map(len, cells)))
        grid = self._grids[-1]
        for offset in range(repeats):
            grid.rows.append(list(cells) if offset else cells)
            grid.lines.append(line + offset)

    def finish(self) -> list[Grid]:
        return [grid for grid in self._grids if grid.rows]


def put_cell(cells: list[str], column: int, cell: str, repeats: int = 1) -> None:
    """Place a sparse row's cell. A blank takes no room, however far to the right it stands."""
    if cell:
        limits.COLUMNS.check(column + repeats)
        limits.CELL_LENGTH.check(len(cell))
        cells.extend([""] * (column - len(cells)))
        cells[column : column + repeats] = [cell] * repeats
