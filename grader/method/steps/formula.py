"""A value that the student calculates."""

from dataclasses import dataclass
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

# What 3.14 for π can do to a value that the student did not write down.
_ROUGH_CONSTANTS = Tolerance(0.1, relative=True)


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

    def expect(self, values: Values, task: "Task") -> Expectation:
        results = self._results(values) if self.also else [self.formula.over(values)]
        bands = [self.tolerance.around(result) for result in results]
        if self.decimals is not None:
            unit = 10.0**-self.decimals
            results = [(interval.round_to(a, unit), interval.round_to(b, unit)) for a, b in results]
        alternatives = results[1:]
        if self.made:
            alternatives += [exact(size) for band in bands for size in self._made_sizes(band)]
        return Expectation(results[0], bands, alternatives)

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

    def _made_sizes(self, band: Interval) -> set[float]:
        ends = (*band, interval.middle(band))
        return {round_up(end, unit * self.increment) for end in ends for unit in (1, 5)}

    def _is_made_size(self, number: float, band: Interval) -> bool:
        return any(
            contains(exact(round_up(number, unit)), number)
            and contains((round_up(band[0], unit), round_up(band[1], unit)), number)
            for unit in (self.increment, 5 * self.increment)
        )

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        if not isinstance(reading, Number):
            return None
        written = reading.value
        allowance = rounding_allowance(reading, self.decimals)
        low = high = written
        right = False
        for band in expected.bands:
            if contains(band, written, allowance):
                # The student may have gone on with any value of the band that rounds to this.
                low = min(low, max(band[0], written - allowance))
                high = max(high, min(band[1], written + allowance))
                right = True
            elif self.made and self._is_made_size(written, band):
                right = True
        return (low, high) if right else None

    @property
    def leaves_freedom(self) -> bool:
        return self.made or bool(self.also)

    def reference(self, taken: Value, expected: Expectation) -> Value:
        if not self.also or not isinstance(taken, tuple):
            return expected.value
        return self._nearest_result(interval.middle(taken), expected)

    def _nearest_result(self, number: float | None, expected: Expectation) -> Interval:
        results = [expected.value, *expected.alternatives[: len(expected.bands) - 1]]
        lawful = [result for result in results if isinstance(result, tuple)]
        if number is None:
            return lawful[0]
        return min(lawful, key=lambda result: interval.distance(result, number))

    def repair(self, reading: Reading | None, expected: Expectation) -> Value:
        written = reading.value if isinstance(reading, Number) else None
        low, high = self._nearest_result(written, expected)
        if self.decimals is None:
            return interval.with_rounding(_ROUGH_CONSTANTS.around((low, high)))
        return (low - 10.0**-self.decimals / 2, high + 10.0**-self.decimals / 2)

    def as_written(self, reading: Reading, task: "Task") -> Value | None:
        if not isinstance(reading, Number):
            return None
        allowance = rounding_allowance(reading, self.decimals)
        return (reading.value - allowance, reading.value + allowance)

    def show(self, number: float) -> str:
        return format_number(number, 4, self.decimals)

    def describe(self, task: "Task") -> Description:
        notes = []
        if self.decimals is not None:
            notes.append(_("to the nearest {unit}", unit=format_number(10.0**-self.decimals)))
        if self.tolerance != DEFAULT_TOLERANCE:
            amount = str(self.tolerance)
            if not self.tolerance.relative:
                amount = f"{amount} {units.label(self.unit)}".replace(" °", "°").strip()
            notes.append(_("tolerance ±{amount}", amount=amount))
        if self.made:
            notes.append(
                _(
                    "may be rounded up to the next multiple of {one} or {five}",
                    one=format_number(self.increment),
                    five=format_number(5 * self.increment),
                )
            )
        formulas = tuple((task.typeset(formula),) for formula in (self.formula, *self.also))
        return Description(formulas, (("; ".join(notes),),) if notes else ())

    def working(self, values: Values, task: "Task") -> Line:
        return task.worked(
            min((self.formula, *self.also), key=lambda f: self._miss(f, values)), values
        )

    def _miss(self, formula: Formula, values: Values) -> float:
        found = values.get(self.id)
        try:
            return interval.distance(found, formula.at(values)) if isinstance(found, tuple) else 0
        except Undefined:
            return float("inf")
