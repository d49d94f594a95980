"""A standard part that the student picks to meet a minimum."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.answers import Reading
from grader.method.formulas import Formula
from grader.method.interval import (
    NOISE,
    Interval,
    Undefined,
    contains,
    digit_unit,
    exact,
    middle,
    round_up,
)
from grader.method.quantities import Positive
from grader.method.rows import Row, Value, Values
from grader.method.steps.base import Description, Expectation, Step
from grader.notation import Line, Math, Operator, run

if TYPE_CHECKING:
    from grader.method.task import Task

SHORTFALL = 0.01
"""A part or a size may be this much below its minimum."""
OVERSIZE = 1.5
_UNTABLED_SIZES = 150


@dataclass(frozen=True, kw_only=True, eq=False)
class Part(Step):
    """A row of ``table`` whose column ``size`` is at least ``min``, and is not oversized.

    ``match`` keeps the rows whose column names the same option as a given. Without a table the
    part is any number from ``min`` up, which the reference rounds up to ``increment``.
    """

    kind = "part"
    is_decision = True
    is_continuous = True
    is_adopted = True

    min: Formula
    table: str = ""
    size: str = ""
    match: dict[str, str] = field(default_factory=dict)
    increment: Positive = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        if bool(self.table) != bool(self.size):
            raise ValueError(_("the part has only one of table and size; write both, or neither"))

    @property
    def row_table(self) -> str:
        return self.table

    @property
    def matched(self) -> frozenset[str]:
        return frozenset(self.match.values())

    def table_columns(self) -> dict[str, tuple[str, ...]]:
        return {self.table: (self.size,)} if self.table else {}

    @cached_property
    def _rows_by_match(self) -> dict[tuple[Value, ...], tuple[Row, ...]]:
        return {}

    def candidate_rows(self, task: "Task") -> tuple[Row, ...]:
        """From the smallest up."""
        wanted = tuple(task.values[name] for name in self.match.values())
        if wanted not in self._rows_by_match:
            rows = list(super().candidate_rows(task))
            for column, option in zip(self.match, wanted, strict=True):
                rows = [r for r in rows if isinstance(option, Row) and r.words[column] == option.id]
            self._rows_by_match[wanted] = tuple(sorted(rows, key=self.size_of))
        return self._rows_by_match[wanted]

    def size_of(self, part: Value) -> float:
        return part.numbers[self.size] if isinstance(part, Row) else middle(part)

    def parts_from(self, minimum: float, task: "Task") -> Iterator[Value]:
        if self.table:
            rows = self.candidate_rows(task)
            yield from rows[bisect_left(rows, minimum * (1 - NOISE), key=self.size_of) :]
            return
        size = round_up(minimum, self.increment)
        for _count in range(_UNTABLED_SIZES):
            yield exact(size)
            size = round_up(size + max(self.increment, digit_unit(size, 3)), self.increment)

    def expect(self, values: Values, task: "Task") -> Expectation:
        minimum = self.min.over(values)
        lowest = minimum[0] * (1 - SHORTFALL)
        smallest = next(self.parts_from(middle(minimum), task), None)
        smallest = smallest or next(self.parts_from(lowest, task), None)
        if smallest is None:
            raise Undefined
        return Expectation(smallest, ((lowest, math.inf),))

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        """Whether a part is oversized depends on later steps, so marking asks the solver that."""
        part = self.as_written(reading, task)
        if part is None or (self.table and part not in self.candidate_rows(task)):
            return None
        return part if contains(expected.bands[0], self.size_of(part)) else None

    def band(self, expected: Expectation, near: float | None) -> Interval | None:
        if self.table:
            return None
        # A larger part is lawful too where a check demands it.
        return (expected.bands[0][0], max(OVERSIZE * self.size_of(expected.value), near or 0))

    def describe(self, task: "Task") -> Description:
        rule = self._requirement(task.typeset(self.min), task)
        if not self.table:
            return Description(permitted=((rule, _("; take the smallest that passes the checks")),))
        table = task.tables[self.table].name
        source = _("the smallest in the table “{table}” that passes the checks, with ", table=table)
        return Description(permitted=((source, rule),))

    def working(self, values: Values, task: "Task") -> Line:
        return (self._requirement(task.typeset(self.min, values), task),)

    def _requirement(self, minimum: Math, task: "Task") -> Math:
        return run(task.sign(self.id, self.size), Operator("≥"), minimum)
