"""Table values that are far out of line with their neighbours, as misprints are."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from grader.authoring.findings import Finding
from grader.i18n import _, format_number
from grader.method import Assignment

_FAR = 3.0
_OUT_OF_ORDER = 1.25
_REACH = 3
_SHORTEST_RUN = 4
_SHORTEST_ORDER = 6


def in_variants(assignment: Assignment) -> Iterator[Finding]:
    origins = assignment.definition.variant_table.origins
    numbers = sorted(assignment.variants)
    for given in assignment.givens:
        column = [] if given.table else [float(assignment.variants[x][given.id]) for x in numbers]
        for index in _outliers(column):
            row = _("variant {number}", number=numbers[index])
            yield _finding(given.id, row, column, index, origins[numbers[index]].of(given.id))


def in_tables(assignment: Assignment) -> Iterator[Finding]:
    for table in assignment.tables.values():
        for name in table.rows[0].numbers:
            rows = [row for row in table.rows if name in row.numbers]
            column = [row.numbers[name] for row in rows]
            for index in _outliers(column):
                row = _("row {name}", name=rows[index].id)
                yield _finding(name, row, column, index, table.places[rows[index].id])


def _outliers(column: list[float]) -> Iterator[int]:
    if len(column) <= _SHORTEST_RUN:
        return
    rises = [a < b for a, b in pairwise(column) if a != b]
    nearly_ordered = min(rises.count(True), rises.count(False)) == 1
    ranked = sorted(column)
    for index, value in enumerate(column):
        near = _around(column, index, _REACH if 0 < index < len(column) - 1 else _SHORTEST_RUN)
        jump = _ratio_outside(value, _around(column, index, 1))
        if _is_ordered(near) and len(set(near)) >= _SHORTEST_RUN:
            breaks_run = not _is_ordered(column[max(index - _REACH, 0) : index + _REACH + 1])
            if breaks_run and jump >= _FAR:
                yield index
                continue
            if breaks_run and nearly_ordered and jump >= _OUT_OF_ORDER:
                others = _around(column, index, len(column))
                if len(others) >= _SHORTEST_ORDER and _is_ordered(others):
                    yield index
                    continue
        if value in (ranked[0], ranked[-1]) and _stands_apart(value, ranked):
            yield index


def _stands_apart(value: float, ranked: list[float]) -> bool:
    """Far from all the others, and farther than they are from each other."""
    others = ranked[1:] if value == ranked[0] else ranked[:-1]
    widest_gap = max(_ratio_outside(a, [b]) for a, b in pairwise(others))
    return others[0] * others[-1] > 0 and _ratio_outside(value, others) >= _FAR * widest_gap


def _around(column: list[float], index: int, reach: int) -> list[float]:
    return column[max(index - reach, 0) : index] + column[index + 1 : index + 1 + reach]


def _is_ordered(values: list[float]) -> bool:
    return sorted(values) in (values, values[::-1])


def _ratio_outside(value: float, others: Sequence[float]) -> float:
    """How many times a value exceeds all the others, or falls short of them; 1 among them."""
    nearest = min(max(value, min(others)), max(others))
    if not value or not nearest:
        return 1
    ratio = value / nearest
    return max(ratio, 1 / ratio) if ratio > 0 else 1


def _finding(name: str, row: str, column: list[float], index: int, place: str) -> Finding:
    value, neighbours = column[index], _around(column, index, 1)
    message = _(
        "{row} has {name} = {value}, far out of line with its neighbours ({neighbours})",
        row=row,
        name=name,
        value=format_number(value, 8),
        neighbours="; ".join(format_number(x, 8) for x in neighbours),
    )
    shifted = (value * 10.0**power for power in (1, -1, 2, -2, 3, -3))
    likely = next((x for x in shifted if _fits(x, neighbours)), None)
    fix = _("check it against the source")
    if likely is not None:
        fix += _("; did you mean {name}?", name=format_number(likely, 8))
    return Finding("warning", "outlier", place, message, fix)


def _fits(value: float, neighbours: list[float]) -> bool:
    return value * neighbours[0] > 0 and _ratio_outside(value, neighbours) < 1.5
