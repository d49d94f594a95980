"""CSV and its kin. ``csv.Sniffer`` takes a decimal comma for the delimiter, so each is tried."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

from grader.grids import limits
from grader.grids.folded import folded_headers
from grader.grids.grid import Grid, GridBuilder

# In order of preference: a comma is the likeliest to be a part of the text.
_DELIMITERS = "\t;,|"
_DECLARATION = re.compile(r'"?sep=([^\w\r\n"])"?[;,\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n?|\n")
_SAMPLE_ROWS = 50
_SAMPLE_LENGTH = 50_000

_Records = Iterator[tuple[int, list[str]]]


def read_delimited(text: str, encoding: str, headers: Callable[[str], bool] | None) -> list[Grid]:
    if declared := _DECLARATION.match(text):
        delimiter, text = declared[1], "\n" + text[declared.end() :]
    else:
        sample = text[:_SAMPLE_LENGTH]
        present = [delimiter for delimiter in _DELIMITERS if delimiter in sample] or [","]
        delimiter = present[0]
        if len(present) > 1:
            delimiter = max(present, key=lambda candidate: _fitness(sample, candidate, headers))
    # A spreadsheet that was formatted to its last row saves a million empty ones.
    if last_line := _LINE_END.search(text, len(text.rstrip(delimiter + "\r\n"))):
        text = text[: last_line.end()]
    limits.CELLS.check(text.count(delimiter))
    limits.ROWS.check(max(text.count("\n"), text.count("\r")))
    # The csv module takes a quote that follows a space for plain text.
    if not re.search(rf'(?:^|[\n{re.escape(delimiter)}]) +"', text):
        try:
            return _build(_strict_records(text, delimiter), delimiter, encoding)
        except csv.Error:
            pass
    return _build(_forgiving_records(text, delimiter), delimiter, encoding)


def _build(records: _Records, delimiter: str, encoding: str) -> list[Grid]:
    builder = GridBuilder()
    builder.start(delimiter=delimiter, encoding=encoding)
    for line, cells in records:
        builder.add(line, cells)
    return builder.finish()


def _fitness(
    sample: str, delimiter: str, headers: Callable[[str], bool] | None
) -> tuple[int, int, bool]:
    """Expected headers in one row; then rows of one width; then no quote left inside a cell."""
    records = islice(_forgiving_records(sample, delimiter), _SAMPLE_ROWS)
    rows = [cells for _, cells in records if len(cells) > 1]
    recognised = max((sum(map(headers, row)) for row in rows), default=0) if headers else 0
    if headers and (folded := max((folded_headers(row, headers)[0] for row in rows), default=0)):
        recognised = max(recognised, folded + 1)
    alike = max(Counter(map(len, rows)).values(), default=0)
    return recognised, alike, not any('"' in cell for row in rows for cell in row)


def _strict_records(text: str, delimiter: str) -> _Records:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    line = 1
    for cells in reader:
        yield line, cells
        line = reader.line_num + 1


def _forgiving_records(text: str, delimiter: str) -> _Records:
    """For files typed by hand: spaces may surround quotes, and a stray quote is plain text."""
    mark = re.escape(delimiter)
    end = rf"({mark}|\r\n?|\n|\Z)"
    field = re.compile(rf' *+"((?:[^"]++|"")*+)" *+{end}|([^{mark}\r\n]*+){end}')
    cells: list[str] = []
    line = next_line = 1
    for match in field.finditer(text):
        quoted, plain, ending = match[1], match[3], match[2] or match[4]
        cells.append(plain if quoted is None else quoted.replace('""', '"'))
        if quoted:
            next_line += len(_LINE_END.findall(quoted))
        if ending != delimiter:
            yield line, cells
            cells = []
            line = next_line = next_line + 1
