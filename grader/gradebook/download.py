"""The teacher's own download from an LMS, which an export fills in and otherwise leaves alone."""

import codecs
import csv
import io
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from grader.errors import InputError
from grader.gradebook.records import File, Student
from grader.gradebook.scales import Grade, written
from grader.grids import read_grids
from grader.i18n import _


@dataclass(frozen=True, slots=True)
class Download:
    """``rows`` are those below the header, each as long as it; ``lines`` are their numbers."""

    name: str
    header: list[str]
    rows: list[list[str]]
    lines: list[int]
    delimiter: str
    encoding: str

    def find(self, *headings: str) -> int | None:
        wanted = set(map(_folded, headings))
        return next((i for i, cell in enumerate(self.header) if _folded(cell) in wanted), None)

    def cell(self, row: int, *headings: str) -> str:
        column = self.find(*headings)
        return "" if column is None else self.rows[row][column].strip()

    def place(self, row: int) -> str:
        return f"{self.name}:{self.lines[row]}"

    def put_grade(self, row: int, column: int, grade: Grade, who: Student) -> list[str]:
        """Returns a warning where a different mark stood there."""
        old, self.rows[row][column] = self.rows[row][column].strip(), written(grade)
        if old in ("", "-") or number_in(old) == grade:
            return []
        change = _("the mark {old} is replaced by {new}", old=old, new=written(grade))
        return [f"{self.place(row)}: {who}: {change}"]

    def as_csv(self, delimiter: str = ",") -> bytes:
        return csv_bytes([self.header, *self.rows], delimiter, self.encoding)


def read_download(file: File, key_headings: Collection[str], advice: str) -> Download:
    """Find the table whose header has one of ``key_headings``; else refuse with ``advice``."""
    keys = set(map(_folded, key_headings))
    for grid in read_grids(file.name, file.content, headers=lambda cell: _folded(cell) in keys):
        for start, header in enumerate(grid.rows):
            if keys.isdisjoint(map(_folded, header)):
                continue
            lines = grid.lines[start + 1 :]
            rows = [
                _fitted(row, len(header), f"{file.name}:{line}")
                for row, line in zip(grid.rows[start + 1 :], lines, strict=True)
            ]
            # An LMS reads UTF-8, whatever a spreadsheet has saved its file as since.
            encoding = "utf-8-sig" if file.content.startswith(codecs.BOM_UTF8) else "utf-8"
            return Download(file.name, header, rows, lines, grid.delimiter, encoding)
    raise InputError(advice, file.name)


def csv_bytes(rows: Iterable[Sequence[str]], delimiter: str, encoding: str) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def number_in(cell: str) -> float | None:
    """As both systems write numbers: the last comma or dot is the decimal mark."""
    whole, mark, decimals = "".join(cell.split()).replace(",", ".").rpartition(".")
    digits = whole.replace(".", "") + mark + decimals
    return float(digits) if digits.replace(".", "").isdecimal() else None


def _fitted(row: list[str], width: int, place: str) -> list[str]:
    if any(cell.strip() for cell in row[width:]):
        raise InputError(_("the row has more cells than the header; download it again"), place)
    return (row + [""] * width)[:width]


def _folded(heading: str) -> str:
    return " ".join(heading.casefold().replace("–", "-").replace("—", "-").split())
