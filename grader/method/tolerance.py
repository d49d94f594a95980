"""How far an answer may lie from the exact value."""

import math
from dataclasses import dataclass
from typing import Self

from grader.i18n import _, format_number
from grader.method.answers import Number
from grader.method.fields import Parsed
from grader.method.interval import Interval, digit_unit


@dataclass(frozen=True, slots=True)
class Tolerance(Parsed):
    """``0.5%`` of the value, or ``0.05`` in the step's unit."""

    amount: float
    relative: bool

    @classmethod
    def parse(cls, written: object) -> Self:
        text = str(written).strip().replace(",", ".")
        try:
            amount = float(text.removesuffix("%"))
        except ValueError:
            amount = -1
        if not 0 <= amount < (100 if text.endswith("%") else math.inf):
            raise ValueError(_("this is not a tolerance; write 1% or, in the step's unit, 0.05"))
        return cls(amount, text.endswith("%"))

    def __str__(self) -> str:
        return format_number(self.amount) + (" %" if self.relative else "")

    def around(self, exact: Interval) -> Interval:
        low, high = exact
        if not self.relative:
            return (low - self.amount, high + self.amount)
        share = self.amount / 100
        return (low - abs(low) * share, high + abs(high) * share)


DEFAULT_TOLERANCE = Tolerance(0.5, relative=True)


def rounding_allowance(number: Number, decimals: int | None = None) -> float:
    """Half the last digit written, but never so much that a rough guess passes for an answer."""
    unit = min(number.last_digit, digit_unit(number.value, 2))
    return (unit if decimals is None else min(unit, 10.0**-decimals)) / 2
