"""Whether a mistaken calculation gives just what a student wrote."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.marking.result import Mistake
from grader.method.answers import Number
from grader.method.formulas import Formula
from grader.method.interval import Interval, Undefined, contains, exact, round_up
from grader.method.rows import Values
from grader.method.steps import FormulaStep, Step
from grader.method.tolerance import DEFAULT_TOLERANCE, Tolerance, rounding_allowance

# Room for π = 3.14. A step's own tolerance would let too many slips match by chance.
_CLOSE = Tolerance(0.12, relative=True)
_SLIPS = (0.65, 1.45)
"""Slips in arithmetic crowd between these multiples of the right value."""
# How wide a guess may be, as a share of its value, through the rounding of its inputs.
_SHARP, _VAGUEST_NEAR, _VAGUEST_FAR = 0.02, 0.06, 0.5
_VAGUE, _NEARLY, _EXACT = 1, 2, 3


class Guess(NamedTuple):
    """A mistake, and the formula of a student who makes it."""

    mistake: Mistake
    formula: Formula


class Target:
    """A written number that guesses are held against. ``right`` is what it should have been."""

    def __init__(self, step: Step, number: Number, right: float | None = None) -> None:
        calculated = step if isinstance(step, FormulaStep) else None
        self.value = number.value
        self.allowance = rounding_allowance(number, calculated.decimals if calculated else None)
        self._tolerance = calculated.tolerance if calculated else DEFAULT_TOLERANCE
        self._made_units = calculated.made_units if calculated else ()
        self._is_far = bool(right and not contains(_SLIPS, number.value / right))
        # A mistake that lands near zero is not vague just because its value is tiny.
        self._least_scale = abs(right or 0) * _VAGUEST_NEAR / _VAGUEST_FAR

    def best(self, guesses: Iterable[Guess], values: Values) -> Mistake | None:
        """Of the guesses that fit, the first that is sharp and gives the very digits."""
        best, best_rank = None, 0
        for mistake, formula in guesses:
            try:
                result = formula.over(values)
            except Undefined:
                continue
            if (rank := self._rank(result)) > best_rank:
                best, best_rank = mistake, rank
                if rank == _EXACT:
                    break
        return best

    def _rank(self, result: Interval) -> int:
        if not self.value or not self.is_close(result):
            return 0
        spread = (result[1] - result[0]) / max(abs(self.value), self._least_scale)
        if spread > _SHARP:
            return _VAGUE if spread <= (_VAGUEST_FAR if self._is_far else _VAGUEST_NEAR) else 0
        return _EXACT if contains(result, self.value, self.allowance) else _NEARLY

    def is_close(self, result: Interval) -> bool:
        if not contains(self._tolerance.around(result), self.value, self.allowance):
            return bool(self._made_units) and self._is_rounded_up(result)
        return self._is_far or contains(_CLOSE.around(result), self.value, self.allowance)

    def _is_rounded_up(self, result: Interval) -> bool:
        return any(
            contains(exact(round_up(end, unit)), self.value)
            for unit in self._made_units
            if self._is_far or unit <= _VAGUEST_NEAR * self.value
            for end in result
        )


def gives(formula: Formula, values: Values, number: Number, step: Step) -> bool:
    try:
        return Target(step, number).is_close(formula.over(values))
    except Undefined:
        return False
