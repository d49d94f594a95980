"""Long, narrow standard tables folded into groups of columns that stand side by side."""

from math import ceil

from grader.documents.model import PAGE_WIDTH_MM, StandardTable
from grader.notation import Line, plain
from grader.solver import TableView

_CHARACTER_MM = 1.55
_GAP_MM = 2.0
_RULE_MM = 0.12
_MOST_GROUPS = 14
_FEW_ROWS = 8
_ROOMIEST = 1.5
"""A table with few rows is not stretched to more than this many times the width it needs."""


def folded(view: TableView, room_mm: float = PAGE_WIDTH_MM) -> StandardTable:
    widths = _widths(view)
    fitting = int(room_mm // sum(widths))
    height = ceil(len(view.rows) / max(1, min(fitting, _MOST_GROUPS, len(view.rows) // 3)))
    groups = ceil(len(view.rows) / height)
    padded = [*view.rows, *[("",) * len(widths)] * (groups * height - len(view.rows))]
    scale = min((room_mm - groups * _RULE_MM) / (groups * sum(widths)), _ROOMIEST)
    # A plain list of numbers is headed once, beside its title.
    listed = len(widths) == 1
    return StandardTable(
        view.title,
        "; ".join(filter(None, (plain(view.header[0]), view.source))) if listed else view.source,
        () if listed else view.header,
        tuple(sum(padded[start::height], ()) for start in range(height)),
        groups,
        tuple(round(100 * scale * width / room_mm, 2) for width in widths),
    )


def needed_width(view: TableView) -> float:
    return sum(_widths(view))


def _widths(view: TableView) -> list[float]:
    lines = 2 if len(view.rows) < _FEW_ROWS else 3
    headers = [0 if len(view.header) == 1 else _wrapped_length(x, lines) for x in view.header]
    return [
        _GAP_MM + _CHARACTER_MM * max(header, *(len(row[index]) for row in view.rows), 2)
        for index, header in enumerate(headers)
    ]


def _wrapped_length(title: Line, lines: int) -> float:
    text = plain(title)
    return max(len(text) / lines, *map(len, text.split()), 0)
