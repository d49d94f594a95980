"""A value that the student copies from the givens or from a table."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.answers import Number, Reading
from grader.method.formulas import Formula
from grader.method.interval import contains, digit_unit
from grader.method.rows import Value, Values
from grader.method.steps.base import Description, Expectation, Step
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Lookup(Step):
    """Right within half a unit of the third significant digit of ``value``."""

    kind = "lookup"

    value: Formula

    def expect(self, values: Values, task: "Task") -> Expectation:
        low, high = value = self.value.over(values)
        margin = digit_unit(high, 3) / 2
        return Expectation(value, ((low - margin, high + margin),))

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        true = expected.value
        if isinstance(reading, Number) and isinstance(true, tuple):
            written = reading.value
            if contains(expected.bands[0], written):
                return (min(written, true[0]), max(written, true[1]))
        return None

    def repair(self, reading: Reading | None, expected: Expectation) -> Value:
        return expected.value

    def describe(self, task: "Task") -> Description:
        if self.value.cell:
            return Description(permitted=(self._from_table(task),))
        return Description(formulas=((task.typeset(self.value),),))

    def working(self, values: Values, task: "Task") -> Line:
        return self._from_table(task) if self.value.cell else task.worked(self.value, values)

    def _from_table(self, task: "Task") -> Line:
        table = task.tables[task.quantity(self.value.references[0].name).row_table]
        return (_("from the table “{table}”", table=table.name),)
