"""An entry that the student picks from a list."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

from grader.method.answers import Reading
from grader.method.rows import Row, Value, Values
from grader.method.steps.base import Description, Expectation, Step, to_choose
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Option(Step):
    """Any row of ``table``, or of those in ``only``. The reference takes ``default``."""

    kind = "option"
    is_decision = True

    table: str
    default: str = ""
    only: tuple[str, ...] = ()

    @property
    def row_table(self) -> str:
        return self.table

    def candidate_rows(self, task: "Task") -> tuple[Row, ...]:
        table = task.tables[self.table]
        return tuple(table.by_id[name] for name in self.only) or table.rows

    def expect(self, values: Values, task: "Task") -> Expectation:
        rows = self.candidate_rows(task)
        return Expectation(next((row for row in rows if row.id == self.default), rows[0]), (), rows)

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        row = self.as_written(reading, task)
        return row if row in expected.alternatives else None

    def fixed(self, value: Value) -> Self:
        return replace(self, only=(value.id,)) if isinstance(value, Row) else super().fixed(value)

    def describe(self, task: "Task") -> Description:
        names = self.working(task.values, task)
        is_free = len(self.candidate_rows(task)) > 1
        return Description(permitted=(to_choose(names) if is_free else names,))

    def working(self, values: Values, task: "Task") -> Line:
        return ("; ".join(row.name for row in self.candidate_rows(task)),)
