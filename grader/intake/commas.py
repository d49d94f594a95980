"""Rows of a comma-separated file in which ``46,5`` was typed without quotes."""

import re
from collections.abc import Iterable, Mapping

from grader.intake.contents import Content, ends_in_number
from grader.intake.drafts import SplitCell
from grader.intake.headings import field_of

_BEFORE = re.compile(r"(?:^|[^0-9.])[0-9]+$")
_AFTER = re.compile(r"[0-9]+(?![0-9.])")
_MOST_WAYS = 4_000


def _may_join(first: str, second: str) -> bool:
    return bool(_AFTER.match(second) and _BEFORE.search(first[-40:]))


def _one_of(readings: Iterable[str]) -> str:
    """The cell on which all readings agree; else one that is marked as split."""
    cells = list(dict.fromkeys(readings))
    return cells[0] if len(cells) == 1 else SplitCell(" | ".join(cells[:3]))


def mend_answer(row: list[str], column: int, header: list[str], has_numbers: bool) -> str:
    """The answer in ``column`` of a long table, with the cells that its commas split off.

    ``has_numbers`` says that the next column holds numbers of its own.
    """
    if not any(cell.strip() for cell in header[column + 1 :]):
        cells = row[column:]
        while len(cells) > 1 and not cells[-1].strip():
            cells.pop()
        # Past an empty cell stands a remark, not the rest of the answer.
        return ",".join(cells[: cells.index("")] if "" in cells[1:] and cells[0] else cells)
    extra = len(row) - len(header)
    if column + 1 == len(row) or not _may_join(row[column], row[column + 1]):
        return row[column]
    joined = f"{row[column]},{row[column + 1]}"
    if extra > 0:
        return joined if extra == 1 else SplitCell(joined)
    # The row may have left its last cells out, and so look whole.
    if has_numbers or not row[column + 1].strip().isdigit():
        return row[column]
    is_unit = field_of(header[column + 1]) == "unit"
    if is_unit and row[column + 1].strip() != "1":
        return joined
    return SplitCell(joined)


def mend_row(rows: list[list[str]], width: int, answers: Mapping[int, Content]) -> list[str] | None:
    """A wide table's row cut to ``width``; ``rows`` has it in each length that it may have.

    Cells that every way of joining reads alike are kept, and the others are marked as split.
    """
    # Where no way suits the columns, some answer is out of place, and any join is tried.
    numbers = dict.fromkeys(answers, Content(lambda _cell: True, ends_in_number))
    anything = dict.fromkeys(answers, Content(lambda _cell: True, lambda _first, _both: True))
    for contents in (answers, numbers, anything):
        if ways := [way for row in rows if (way := _mended(row, width, contents))]:
            return [_one_of(cells) for cells in zip(*ways, strict=True)]
    return None


def _mended(row: list[str], width: int, answers: Mapping[int, Content]) -> list[str] | None:
    extra = len(row) - width
    if extra > width or extra * width > _MOST_WAYS:
        return None

    def moves(column: int, joined: int) -> list[tuple[str, int]]:
        at = column + joined
        if (content := answers.get(column)) is None:
            return [(row[at], joined)]
        found = [(row[at], joined)]
        if joined < extra and _may_join(row[at], row[at + 1]):
            both = f"{row[at]},{row[at + 1]}"
            found += [(both, joined + 1)] if content.joins(row[at], both) else []
        return [move for move in found if content.fits(move[0].strip())]

    # For each column, the numbers of joins before it from which the row can still come out even.
    viable: list[set[int]] = [set() for _column in range(width)] + [{extra}]
    for column in reversed(range(width)):
        for joined in range(extra + 1):
            if any(after in viable[column + 1] for _cell, after in moves(column, joined)):
                viable[column].add(joined)
    if 0 not in viable[0]:
        return None
    mended, reached = [], {0}
    for column in range(width):
        ways = [m for n in sorted(reached) for m in moves(column, n) if m[1] in viable[column + 1]]
        mended.append(_one_of(cell for cell, _after in ways))
        reached = {after for _cell, after in ways}
    return mended
