"""The smallest standard part that would have done, given a student's other decisions."""

from collections.abc import Iterable
from contextlib import suppress

from grader.method import Task
from grader.method.interval import (
    FALSE,
    TRUE,
    Interval,
    Undefined,
    clamp,
    distance,
    exact,
    hull,
    middle,
    multiply,
)
from grader.method.rows import Value, Values
from grader.method.steps import Check, Expectation, FormulaStep, Lookup, Part, Step, TableReading
from grader.solver.search import BUDGET, Search, as_reading


def smallest_passing(task: Task, part: Part, decided: Values) -> Value | None:
    """It meets its minimum in full and passes every required check.

    ``decided`` has the student's values. Decisions that follow from the part are made anew.
    """
    return _PartSearch(task, part, decided).smallest()


def smallest_in_their_manner(task: Task, part: Part, decided: Values) -> Value | None:
    """The first part at which this student's own redesign could have stopped.

    They take the same lawful formulas, go as far into each range, repeat their slips, and may
    reject a part that passes only by a rounding or by a kind reading of a table.
    """
    return _MannerSearch(task, part, decided).smallest()


class _PartSearch(Search):
    def __init__(self, task: Task, part: Part, decided: Values) -> None:
        kept = {
            step.id: decided[step.id]
            for step in task.steps
            if step.is_decision and step.id in decided
            if part.id not in task.plan.ancestors[step.id]
        }
        super().__init__(task, kept, BUDGET // 10)
        self.part = part
        self.after = task.steps.index(part) + 1
        self.values.update(decided)

    def smallest(self) -> Value | None:
        with suppress(Undefined):
            for candidate in self.part.parts_from(self.part.min.at(self.values), self.task):
                if self._passes(candidate):
                    return candidate
                if self.budget <= 0:
                    break
        return None

    def _passes(self, candidate: Value) -> bool:
        self.values[self.part.id] = candidate
        dead_end = self.run(self.after)
        # A failure that no part could cure does not count against this one.
        return dead_end is None or self.part.id not in dead_end.culprits

    def _candidates(self, step: Step, expected: Expectation) -> Iterable[Value]:
        if step.id not in self.pinned:
            return super()._candidates(step, expected)
        nearest = step.repair(as_reading(self.pinned[step.id]), expected)
        return super()._candidates(step, expected) or (nearest,)


class _MannerSearch(_PartSearch):
    def __init__(self, task: Task, part: Part, decided: Values) -> None:
        super().__init__(task, part, decided)
        self.own_size = part.size_of(decided[part.id])
        self.margins: dict[str, float] = {}
        """Where each later decision lies in its range, from 0 to 1."""
        self.routes: dict[str, tuple[int, float]] = {}
        """For a calculated step, which of its formulas was taken and how many times off it is."""
        self.marginal: set[str] = set()
        """Checks so close that the student cannot have been fussy about them."""
        self.own_passes = False
        with suppress(Undefined):
            self.own_passes = self._follow_the_student()
            self._find_marginal_checks()

    def _follow_the_student(self) -> bool:
        values, passes = dict(self.values), True
        for step in self.task.steps[self.after :]:
            expected = step.expect(values, self.task)
            written = values.setdefault(step.id, expected.value)
            if isinstance(step, Check):
                passes &= not step.required or expected.value != FALSE
            elif isinstance(written, tuple) and isinstance(step, FormulaStep | Lookup):
                self.routes[step.id] = _route(middle(written), list(expected.bands))
            elif isinstance(written, tuple) and step.is_continuous and not isinstance(step, Part):
                low, high = hull(*expected.bands)
                self.margins[step.id] = clamp((0, 1), (middle(written) - low) / (high - low or 1))
        return passes

    def _find_marginal_checks(self) -> None:
        values = dict(self.values)
        for step in self.task.steps[self.after :]:
            expected = step.expect(values, self.task)
            if isinstance(step, Check) and expected.value != TRUE:
                self.marginal.add(step.id)
            elif not step.is_decision:
                values[step.id] = self._calculated(step, expected)
            else:
                values.setdefault(step.id, expected.value)

    def _fails(self, check: Check, expected: Expectation) -> bool:
        return expected.value == FALSE if check.id in self.marginal else expected.value != TRUE

    def _passes(self, candidate: Value) -> bool:
        reached_their_own = self.own_passes and self.part.size_of(candidate) >= self.own_size
        return reached_their_own or super()._passes(candidate)

    def _candidates(self, step: Step, expected: Expectation) -> Iterable[Value]:
        if isinstance(step, TableReading) and step.id not in self.pinned:
            return (hull(*expected.bands),)
        if step.id in self.pinned or step.id not in self.margins:
            return super()._candidates(step, expected)
        low, high = hull(*expected.bands)
        return (exact(low + self.margins[step.id] * (high - low)),)

    def _calculated(self, step: Step, expected: Expectation) -> Value:
        if step.id not in self.routes:
            return expected.value
        formula, slip = self.routes[step.id]
        return multiply(expected.bands[min(formula, len(expected.bands) - 1)], exact(slip))


def _route(written: float, bands: list[Interval]) -> tuple[int, float]:
    band = min(bands, key=lambda band: distance(band, written))
    slip = written / middle(band) if distance(band, written) and middle(band) else 1
    return bands.index(band), slip
