"""A value that the student rounds to a whole number."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.answers import Number, Reading
from grader.method.formulas import Formula
from grader.method.interval import clamp, exact, middle, round_down, round_to, round_up
from grader.method.rows import Value, Values
from grader.method.steps.base import Description, Expectation, Step
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Whole(Step):
    """Either whole neighbour of ``value``. The reference takes the nearer, and rounds half up."""

    kind = "whole"
    is_decision = True

    value: Formula

    @property
    def is_built(self) -> bool:
        return True

    def expect(self, values: Values, task: "Task") -> Expectation:
        unrounded = self.value.over(values)
        below, above = round_down(unrounded[0], 1), round_up(unrounded[1], 1)
        nearest = exact(round_to(middle(unrounded), 1))
        return Expectation(nearest, ((below, above),), (exact(above), exact(below)))

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        whole = isinstance(reading, Number) and reading.value == round(reading.value)
        return super().accept(reading, expected, task) if whole else None

    def repair(self, reading: Reading | None, expected: Expectation) -> Value:
        if not isinstance(reading, Number):
            return expected.value
        return exact(round_to(clamp(expected.bands[0], reading.value), 1))

    def describe(self, task: "Task") -> Description:
        rule = _("rounded either way to a whole number")
        return Description(((task.typeset(self.value),),), ((rule,),))

    def working(self, values: Values, task: "Task") -> Line:
        return task.worked(self.value, values)
