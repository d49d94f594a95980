"""A value that the student reads between the rows of a table."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated

from grader.i18n import _
from grader.method.fields import Bounds
from grader.method.formulas import Formula
from grader.method.interval import Undefined, clamp, digit_unit, exact, middle, round_to, tidy
from grader.method.rows import Values
from grader.method.steps.base import Description, Expectation, Step
from grader.method.tables import Table
from grader.notation import Line, Operator, run

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class TableReading(Step):
    """Anything in ``columns`` between the rows whose ``argument`` lies on each side of ``at``.

    The reference interpolates in the first column. Past the table's ends the design must change.
    """

    kind = "reading"
    is_decision = True
    is_continuous = True

    at: Formula
    table: str
    argument: str
    columns: Annotated[tuple[str, ...], Bounds(fewest_items=1)]

    def table_columns(self) -> dict[str, tuple[str, ...]]:
        return {self.table: (self.argument, *self.columns)}

    @cached_property
    def _sorted_columns(self) -> dict[Table, list[list[float]]]:
        return {}

    def _columns(self, table: Table) -> list[list[float]]:
        if table not in self._sorted_columns:
            rows = sorted(table.rows, key=lambda row: row.numbers[self.argument])
            names = (self.argument, *self.columns)
            self._sorted_columns[table] = [[row.numbers[name] for row in rows] for name in names]
        return self._sorted_columns[table]

    def expect(self, values: Values, task: "Task") -> Expectation:
        arguments, *columns = self._columns(task.tables[self.table])
        low, high = map(tidy, self.at.over(values))
        if high < arguments[0] or low > arguments[-1]:
            raise Undefined
        # On a row, the rows on both sides of it count.
        around = slice(max(bisect_left(arguments, low) - 1, 0), bisect_right(arguments, high) + 1)
        bands = [(min(column[around]), max(column[around])) for column in columns]
        read = _interpolate(arguments, columns[0], middle((low, high)))
        return Expectation(exact(clamp(bands[0], round_to(read, digit_unit(read, 3)))), bands)

    def describe(self, task: "Task") -> Description:
        return Description(permitted=((self._source(task), task.typeset(self.at), self._rule()),))

    def working(self, values: Values, task: "Task") -> Line:
        at = run(task.typeset(self.at), Operator("="), task.typeset(self.at, values))
        return (self._source(task), at)

    def _source(self, task: "Task") -> str:
        return _("from the table “{table}” at ", table=task.tables[self.table].name)

    def _rule(self) -> str:
        if len(self.columns) > 1:
            return _("; any value between the neighbouring rows, in any column")
        return _("; any value between the neighbouring rows")


def _interpolate(arguments: list[float], column: list[float], at: float) -> float:
    after = bisect_right(arguments, at)
    if after in (0, len(arguments)):
        return column[max(after - 1, 0)]
    share = (at - arguments[after - 1]) / (arguments[after] - arguments[after - 1])
    return column[after - 1] + share * (column[after] - column[after - 1])
