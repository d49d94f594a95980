"""A condition that the student says holds or fails."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.answers import Reading
from grader.method.formulas import Condition
from grader.method.interval import FALSE, TRUE
from grader.method.quantities import Entry
from grader.method.rows import Value, Values
from grader.method.steps.base import Description, Expectation, Plain, Step
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Check(Step):
    """The true verdict on ``condition``. Where a ``required`` one fails, the design must change."""

    kind = "check"

    condition: Condition
    required: bool = True

    @property
    def entry(self) -> Entry:
        return "verdict"

    def expect(self, values: Values, task: "Task") -> Expectation:
        return Expectation(self.condition.over(values))

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        ruled_out = FALSE if reading else TRUE
        return expected.value if isinstance(reading, bool) and expected.value != ruled_out else None

    def plain(self, value: Value, task: "Task") -> Plain:
        return value != FALSE

    def describe(self, task: "Task") -> Description:
        rule = _(": yes or no; if no, redesign") if self.required else _(": yes or no")
        return Description(permitted=((task.typeset(self.condition), rule),))

    def working(self, values: Values, task: "Task") -> Line:
        return (task.typeset(self.condition), ": ", task.typeset(self.condition, values))
