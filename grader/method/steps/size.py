"""A size that the student adopts from a minimum."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _, format_number
from grader.method.formulas import Formula
from grader.method.interval import exact, middle, round_down, round_to, round_up, with_rounding
from grader.method.quantities import Positive
from grader.method.rows import Values
from grader.method.steps.base import Description, Expectation, Step, to_choose
from grader.method.steps.part import SHORTFALL
from grader.notation import Line
from grader.units import with_unit

if TYPE_CHECKING:
    from grader.method.task import Task

_SHARE_ABOVE = 0.25
_INCREMENTS_ABOVE = 5


@dataclass(frozen=True, kw_only=True, eq=False)
class Size(Step):
    """From ``min`` up to ``max``, or else to the greater of 25 % and five ``increment`` more.

    The reference takes the minimum or, if it is greater, ``default``, rounded up to ``increment``.
    """

    kind = "size"
    is_decision = True
    is_continuous = True
    is_adopted = True

    min: Formula
    max: Formula | None = None
    default: Formula | None = None
    increment: Positive = 1

    def expect(self, values: Values, task: "Task") -> Expectation:
        low, high = minimum = self.min.over(values)
        if self.max:
            top = max(self.max.over(values)[1], high)
        else:
            top = max(high * (1 + _SHARE_ABOVE), high + _INCREMENTS_ABOVE * self.increment)
        wanted = max(middle(minimum), self.default.at(values)) if self.default else middle(minimum)
        usual = min(round_up(wanted, self.increment), top)
        bottom = min(low * (1 - SHORTFALL), round_to(low, self.increment) or low)
        largest = max(round_down(top, self.increment), usual)
        return Expectation(
            exact(usual), ((bottom, with_rounding(exact(top))[1]),), (exact(largest),)
        )

    def describe(self, task: "Task") -> Description:
        if self.max:
            ends = (task.typeset(self.min), " … ", task.typeset(self.max))
            return Description(permitted=(to_choose(ends),))
        top = _(
            ", plus up to {share} or {extra}, whichever is greater",
            share=with_unit(format_number(100 * _SHARE_ABOVE), "%"),
            extra=with_unit(format_number(_INCREMENTS_ABOVE * self.increment), self.unit),
        )
        return Description(permitted=((_("at least "), task.typeset(self.min), top),))

    def working(self, values: Values, task: "Task") -> Line:
        low = task.typeset(self.min, values)
        return (low, " … ", task.typeset(self.max, values)) if self.max else (_("at least "), low)
