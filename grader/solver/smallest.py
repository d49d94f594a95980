"""The smallest standard part that would have done, given a student's other decisions."""

from collections.abc import Iterable
from contextlib import suppress

from grader.method import Task
from grader.method.interval import Undefined, clamp, contains, exact, hull, middle, multiply
from grader.method.rows import Value, Values
from grader.method.steps import Expectation, Part, Step
from grader.solver.search import BUDGET, Search, as_reading


def smallest_passing(
    task: Task, part: Part, decided: Values, in_their_manner: bool = False
) -> Value | None:
    """It meets its minimum in full and passes every required check.

    ``decided`` has the student's values. What follows from the part would have been done anew
    with it: in any way that passes or, ``in_their_manner``, with each decision as far into its
    range as the student went and each of their slips made again.
    """
    search = _StudentsSearch(task, part, decided, in_their_manner)
    after = task.steps.index(part) + 1
    with suppress(Undefined):
        for candidate in part.parts_from(part.min.at(decided), task):
            search.values[part.id] = candidate
            dead_end = search.run(after)
            if search.budget <= 0:
                break
            # A failure that no part could cure does not count against this one.
            if dead_end is None or part.id not in dead_end.culprits:
                return candidate
    return None


class _StudentsSearch(Search):
    def __init__(self, task: Task, part: Part, decided: Values, in_their_manner: bool) -> None:
        kept = {
            step.id: decided[step.id]
            for step in task.steps
            if step.is_decision and step.id in decided
            if part.id not in task.plan.ancestors[step.id]
        }
        super().__init__(task, kept, BUDGET // 10)
        self.values.update(decided)
        self.margins: dict[str, float] = {}
        """Where each later decision lies in its range, from 0 to 1."""
        self.slips: dict[str, float] = {}
        """How many times too large a later result is."""
        if in_their_manner:
            with suppress(Undefined):
                self._learn_manner(part)

    def _candidates(self, step: Step, expected: Expectation) -> Iterable[Value]:
        if step.id in self.pinned:
            nearest = step.repair(as_reading(self.pinned[step.id]), expected)
            return super()._candidates(step, expected) or (nearest,)
        if step.id in self.margins:
            low, high = hull(*expected.bands)
            return (exact(low + self.margins[step.id] * (high - low)),)
        return super()._candidates(step, expected)

    def _calculated(self, step: Step, expected: Expectation) -> Value:
        if step.id in self.slips and isinstance(expected.value, tuple):
            return multiply(expected.value, exact(self.slips[step.id]))
        return expected.value

    def _learn_manner(self, part: Part) -> None:
        values = dict(self.values)
        for step in self.task.steps[self.task.steps.index(part) + 1 :]:
            expected = step.expect(values, self.task)
            written = values.setdefault(step.id, expected.value)
            if not isinstance(written, tuple) or not expected.bands or isinstance(step, Part):
                continue
            low, high = band = hull(*expected.bands)
            if step.is_continuous:
                self.margins[step.id] = clamp((0, 1), (middle(written) - low) / (high - low or 1))
            elif not step.is_decision and middle(band) and not contains(band, middle(written)):
                self.slips[step.id] = middle(written) / middle(band)
