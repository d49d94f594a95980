"""A value that the student rounds to a preferred series."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.formulas import Formula
from grader.method.interval import Interval, Undefined, contains, exact, hull, middle, tidy
from grader.method.rows import Values
from grader.method.steps.base import Description, Expectation, Step
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Series(Step):
    """Either neighbour of ``value`` in a table's ``column``, or one of ``also`` between them."""

    kind = "series"
    is_decision = True
    is_adopted = True

    value: Formula
    table: str
    column: str
    also: tuple[float, ...] = ()

    def table_columns(self) -> dict[str, tuple[str, ...]]:
        return {self.table: (self.column,)}

    def sizes(self, task: "Task") -> list[float]:
        return [row.numbers[self.column] for row in task.tables[self.table].rows]

    def expect(self, values: Values, task: "Task") -> Expectation:
        low, high = unrounded = self.value.over(values)
        sizes = self.sizes(task)
        above = min((size for size in sizes if size >= tidy(high)), default=None)
        if above is None and tidy(low) > max(sizes):
            raise Undefined
        below = max((size for size in sizes if size <= tidy(low)), default=min(sizes))
        reach = (below, max(sizes) if above is None else above)
        listed = [size for size in sizes if contains(reach, size)]
        listed.sort(key=lambda size: (tidy(abs(size - middle(unrounded))), -size))
        lawful = [exact(size) for size in (*listed, *self.also) if contains(reach, size)]
        return Expectation(lawful[0], lawful, lawful[: len(listed)])

    def band(self, expected: Expectation, near: float | None) -> Interval | None:
        return hull(*expected.bands)

    def describe(self, task: "Task") -> Description:
        return Description(permitted=((task.typeset(self.value), self._rule(task)),))

    def working(self, values: Values, task: "Task") -> Line:
        return (task.typeset(self.value, values), self._rule(task))

    def _rule(self, task: "Task") -> str:
        return _(", rounded either way to the series “{table}”", table=task.tables[self.table].name)
