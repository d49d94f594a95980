"""Which values of one blank step would make a later answer right."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from grader.marking.trail import Trail
from grader.marking.walk import expect, settle
from grader.method.answers import Number, Reading
from grader.method.interval import FALSE, Interval, digit_unit, exact, hull, middle, round_to
from grader.method.rows import Value
from grader.method.steps import Check, Expectation, Part, Series, Step, Whole
from grader.solver.search import as_reading

_MOST_ROWS = 12
_HALVINGS = 20
_SAMPLES = 16
_OPEN_RANGE = 10


def fitting_guesses(
    trail: Trail, blank: Step, between: Sequence[Step], target: Step
) -> Iterator[Reading]:
    """``between`` are the other blank steps on the way from ``blank`` to ``target``."""
    judgement = trail.judgements[blank.id]
    expected = judgement.own or judgement.corrected
    if expected is None:
        return
    probe = _Probe(trail, blank, between, target)
    if isinstance(blank, Part) and blank.table:
        rows = blank.parts_from(expected.bands[0][0], trail.task)
        yield from map(as_reading, islice(filter(probe.fits, rows), _MOST_ROWS))
        return
    if blank.is_continuous:
        low, high = hull(*expected.bands)
        span = (low, high if math.isfinite(high) else low * _OPEN_RANGE)
        if roots := list(probe.roots(span)):
            yield from map(Number, roots)
            return
        yield from map(Number, (*probe.samples(span), *span))
    elif isinstance(blank, Series):
        yield from map(as_reading, expected.bands)
    elif isinstance(blank, Whole):
        low, high = expected.bands[0]
        yield from map(Number, range(int(low), int(high) + 1)[:_MOST_ROWS])
    yield from map(as_reading, (expected.value, *expected.alternatives))


@dataclass(frozen=True)
class _Probe:
    trail: Trail
    blank: Step
    between: Sequence[Step]
    target: Step

    def fits(self, value: Value) -> bool:
        expected, reading = self._expected(value), self.trail.readings.get(self.target.id)
        if expected is None or (isinstance(self.target, Check) and reading is None):
            return expected is not None and expected.value != FALSE
        return reading is None or bool(self.target.accept(reading, expected, self.trail.task))

    def roots(self, span: Interval) -> Iterator[float]:
        """Values that give just what was written, and the roundest that come near enough."""
        written = self.trail.readings.get(self.target.id)
        expected = self._expected(exact(span[0]))
        if not isinstance(written, Number) or self.target.is_decision or expected is None:
            return
        for index in range(len(expected.bands)):
            root = _root(partial(self._miss, index, written.value), span)
            if root is not None:
                rounded = (round_to(root, digit_unit(root, digits)) for digits in (2, 3, 4))
                yield from islice((x for x in rounded if self.fits(exact(x))), 2)
                yield root

    def samples(self, span: Interval) -> list[float]:
        """Where there is no equation to solve: the first, middle and last points that fit."""
        low, high = span
        points = (low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1))
        fitting = [point for point in points if self.fits(exact(point))]
        return fitting and [fitting[len(fitting) // 2], fitting[0], fitting[-1]]

    def _miss(self, band: int, written: float, number: float) -> float:
        expected = self._expected(exact(number))
        bands = expected.bands[band:] if expected else ()
        return middle(bands[0]) - written if bands else math.nan

    def _expected(self, value: Value) -> Expectation | None:
        task = self.trail.task
        values = self.trail.own | {self.blank.id: value}
        for step in self.between:
            if self.blank.id in task.plan.ancestors[step.id] and not isinstance(step, Part):
                expected = expect(step, values, task)
                if expected is None:
                    return None
                values[step.id] = settle(step, self.trail.guesses.get(step.id), expected, task)
        return expect(self.target, values, task)


def _root(function: Callable[[float], float], span: Interval) -> float | None:
    low, high = span
    at_low = function(low)
    if not at_low * function(high) <= 0:
        return None
    for _halving in range(_HALVINGS):
        centre = (low + high) / 2
        if function(centre) * at_low > 0:
            low = centre
        else:
            high = centre
    return (low + high) / 2
