"""A value that the student calculates."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated

from grader import units
from grader.i18n import _, format_number
from grader.method import interval
from grader.method.answers import Number, Reading
from grader.method.fields import Bounds
from grader.method.formulas import Formula
from grader.method.interval import Interval, Undefined, contains, exact, round_up
from grader.method.quantities import Positive
from grader.method.rows import Value, Values
from grader.method.steps.base import Description, Expectation, Step
from grader.method.tolerance import DEFAULT_TOLERANCE, Tolerance, rounding_allowance
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task

# What 3.14 for π can do, even squared.
_ROUGH_PI = Tolerance(0.11, relative=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class FormulaStep(Step):
    """Right inside the band of ``formula`` or of one of the formulas in ``also``.

    A ``made`` dimension may be rounded up to the next multiple of ``increment``, or of five.
    """

    kind = "formula"
    default_weight = 3

    formula: Formula
    also: tuple[Formula, ...] = ()
    tolerance: Tolerance = DEFAULT_TOLERANCE
    decimals: Annotated[int, Bounds(least=0, most=9)] | None = None
    made: bool = False
    increment: Positive = 1

    @property
    def last_decimal(self) -> float | None:
        """One unit of the last of ``decimals``."""
        return None if self.decimals is None else 10.0**-self.decimals

    @property
    def made_units(self) -> tuple[float, ...]:
        """The value may be rounded up to a multiple of any of these."""
        return (self.increment, 5 * self.increment) if self.made else ()

    def expect(self, values: Values, task: "Task") -> Expectation:
        results = self._results(values) if self.also else [self.formula.over(values)]
        bands = [self.tolerance.around(result) for result in results]
        unrounded = [_ROUGH_PI.around(x) for x in results] if self._uses_pi else results
        if unit := self.last_decimal:
            results = [(interval.round_to(a, unit), interval.round_to(b, unit)) for a, b in results]
        alternatives = results[1:]
        if self.made:
            alternatives += [exact(size) for x in unrounded for size in self._made_sizes(x)]
        return Expectation(results[0], bands, alternatives, unrounded)

    @cached_property
    def _uses_pi(self) -> bool:
        return any(formula.uses_pi for formula in (self.formula, *self.also))

    def _results(self, values: Values) -> list[Interval]:
        results = []
        for formula in (self.formula, *self.also):
            try:
                results.append(formula.over(values))
            except Undefined:
                continue
        if not results:
            raise Undefined
        return results

    def _made_sizes(self, result: Interval) -> set[float]:
        ends = (*result, interval.middle(result))
        return {round_up(end, unit) for end in ends for unit in self.made_units}

    def _is_made_size(self, number: float, result: Interval) -> bool:
        return any(
            contains(exact(round_up(number, unit)), number)
            and contains((round_up(result[0], unit), round_up(result[1], unit)), number)
            for unit in self.made_units
        )

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        if not isinstance(reading, Number):
            return None
        written = reading.value
        allowance = rounding_allowance(reading, self.decimals)
        low = high = written
        right = False
        for band, unrounded in zip(expected.bands, expected.unrounded, strict=True):
            if contains(band, written, allowance):
                # The student may have gone on with any value of the band that rounds to this. A
                # step that fixes its decimals is there to be exact, and later ones magnify it.
                kept = band if self.decimals is None else unrounded
                low = min(low, max(kept[0], written - allowance))
                high = max(high, min(kept[1], written + allowance))
                right = True
            elif self.made and self._is_made_size(written, interval.with_rounding(unrounded)):
                right = True
        return (low, high) if right else None

    @property
    def leaves_freedom(self) -> bool:
        return self.made or bool(self.also)

    def reference(self, taken: Value, expected: Expectation) -> Value:
        index = self._nearest(interval.middle(taken), expected) if isinstance(taken, tuple) else 0
        return expected.alternatives[index - 1] if index else expected.value

    def _nearest(self, number: float, expected: Expectation) -> int:
        """Which of the lawful formulas comes closest to a number."""
        if not self.also:
            return 0
        misses = [interval.distance(result, number) for result in expected.unrounded]
        return misses.index(min(misses))

    def repair(self, reading: Reading | None, expected: Expectation) -> Value:
        index = self._nearest(reading.value, expected) if isinstance(reading, Number) else 0
        return interval.with_rounding(expected.unrounded[index], self.last_decimal)

    def as_written(self, reading: Reading, task: "Task") -> Value | None:
        if not isinstance(reading, Number):
            return None
        allowance = rounding_allowance(reading, self.decimals)
        return (reading.value - allowance, reading.value + allowance)

    def show(self, number: float) -> str:
        return format_number(number, 4, self.decimals)

    def describe(self, task: "Task") -> Description:
        notes = []
        if self.last_decimal:
            notes.append(_("to the nearest {unit}", unit=format_number(self.last_decimal)))
        if self.tolerance != DEFAULT_TOLERANCE:
            amount = str(self.tolerance).replace(" ", "\u00a0")
            if not self.tolerance.relative:
                amount = units.with_unit(amount, self.unit)
            notes.append(_("tolerance ±{amount}", amount=amount))
        if self.made:
            notes.append(self.rounding_rule())
        formulas = tuple((task.typeset(formula),) for formula in (self.formula, *self.also))
        return Description(formulas, (("; ".join(notes),),) if notes else ())

    def rounding_rule(self) -> str:
        unit, five = units.label(self.unit), format_number(5 * self.increment)
        if self.increment == 1 and unit.isalpha():
            return _("may be rounded up to whole {unit} or to a multiple of 5", unit=unit)
        return _(
            "may be rounded up to the next multiple of {one} or {five}",
            one=format_number(self.increment),
            five=units.with_unit(five, self.unit),
        )

    def working(self, values: Values, task: "Task") -> Line:
        taken = min((self.formula, *self.also), key=lambda formula: self._miss(formula, values))
        return task.worked(taken, values)

    def _miss(self, formula: Formula, values: Values) -> float:
        found = values.get(self.id)
        try:
            return interval.distance(found, formula.at(values)) if isinstance(found, tuple) else 0
        except Undefined:
            return float("inf")
