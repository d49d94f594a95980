"""Long, narrow standard tables folded into groups of columns that stand side by side."""

from math import ceil

from grader.documents.model import PAGE_WIDTH_MM, StandardTable
from grader.notation import Line, plain
from grader.solver import TableView

_CHARACTER_MM = 1.55
_GAP_MM = 2.0
_ROOMIEST = 1.7
"""A table with few rows is not stretched to more than this many times the width it needs."""


def folded(view: TableView, room_mm: float = PAGE_WIDTH_MM) -> StandardTable:
    widths = _widths(view)
    fitting = int(room_mm // sum(widths))
    height = ceil(len(view.rows) / max(1, min(fitting, len(view.rows) // 3)))
    groups = ceil(len(view.rows) / height)
    padded = [*view.rows, *[("",) * len(widths)] * (groups * height - len(view.rows))]
    scale = min(room_mm / (groups * sum(widths)), _ROOMIEST)
    return StandardTable(
        view.title,
        view.source,
        view.header,
        tuple(sum(padded[start::height], ()) for start in range(height)),
        groups,
        tuple(round(100 * scale * width / room_mm, 2) for width in widths),
    )


def needed_width(view: TableView) -> float:
    return sum(_widths(view))


def _widths(view: TableView) -> list[float]:
    return [
        _GAP_MM + _CHARACTER_MM * max(_header_length(title), *(len(x[i]) for x in view.rows), 1)
        for i, title in enumerate(view.header)
    ]


def _header_length(title: Line) -> int:
    """A header wraps, so its longest word decides."""
    return max(map(len, plain(title).split()), default=0)
