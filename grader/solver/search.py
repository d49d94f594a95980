"""Look for decisions that pass every required check, redesigning as a student would."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from grader.method import Task
from grader.method.answers import Number, Reading
from grader.method.interval import TRUE, Undefined, middle
from grader.method.rows import Row, Value
from grader.method.steps import Check, Expectation, Part, Step

BUDGET = 300_000
"""Steps worked out before a search gives up: a second or so."""


@dataclass(frozen=True, slots=True)
class Rejection:
    """A decision that was given up, and the step that failed under it."""

    decision: Step
    value: Value
    failed: Step


@dataclass(frozen=True, slots=True)
class DeadEnd:
    """``culprits`` are the steps whose values could have avoided the failure."""

    failed: Step
    culprits: frozenset[str]


class Search:
    """Depth first. After a failure it goes straight back to the last decision that bears on it.

    ``pinned`` decisions are kept. On success ``values`` holds the design.
    """

    def __init__(self, task: Task, pinned: Mapping[str, Value], budget: int = BUDGET) -> None:
        self.task = task
        self.pinned = pinned
        self.values: dict[str, Value] = dict(task.values)
        self.expected: dict[str, Expectation] = {}
        self.rejections: list[Rejection] = []
        self.budget = budget

    def run(self, start: int = 0) -> DeadEnd | None:
        task = self.task
        for index in range(start, len(task.steps)):
            step = task.steps[index]
            self.budget -= 1
            try:
                expected = self.expected[step.id] = step.expect(self.values, task)
            except Undefined:
                return DeadEnd(step, task.plan.ancestors[step.id])
            if step.is_decision:
                return self._decide(index, expected)
            if isinstance(step, Check) and step.required and expected.value != TRUE:
                return DeadEnd(step, task.plan.ancestors[step.id])
            self.values[step.id] = expected.value
        return None

    def _decide(self, index: int, expected: Expectation) -> DeadEnd | None:
        step = self.task.steps[index]
        culprits = self.task.plan.ancestors[step.id]
        rejections: list[Rejection] = []
        for candidate in self._candidates(step, expected):
            self.values[step.id] = candidate
            dead_end = self.run(index + 1)
            if dead_end is None:
                self.rejections[:0] = rejections
                return None
            if step.id not in dead_end.culprits or self.budget <= 0:
                return dead_end
            culprits |= dead_end.culprits
            rejections.append(Rejection(step, candidate, dead_end.failed))
        return DeadEnd(rejections[-1].failed if rejections else step, culprits)

    def _candidates(self, step: Step, expected: Expectation) -> Iterable[Value]:
        if step.id in self.pinned:
            lawful = step.accept(as_reading(self.pinned[step.id]), expected, self.task)
            return () if lawful is None else (lawful,)
        if isinstance(step, Part):
            return step.parts_from(step.size_of(expected.value), self.task)
        return dict.fromkeys((expected.value, *expected.alternatives))


class _RepairingSearch(Search):
    def _candidates(self, step: Step, expected: Expectation) -> Iterable[Value]:
        if step.id not in self.pinned:
            return super()._candidates(step, expected)
        nearest = step.repair(as_reading(self.pinned[step.id]), expected)
        return super()._candidates(step, expected) or (nearest,)


def as_reading(value: Value) -> Reading:
    return value.id if isinstance(value, Row) else Number(middle(value))


def smallest_passing(task: Task, part: Part, decided: Mapping[str, Value]) -> Value | None:
    """The smallest part that meets its minimum in full and passes every required check.

    ``decided`` has a student's values. Their decisions are kept, except those that follow from
    the part and so would have been made anew with it.
    """
    ancestors = task.plan.ancestors
    pinned = {
        step.id: decided[step.id]
        for step in task.steps
        if step.is_decision and step.id in decided and part.id not in ancestors[step.id]
    }
    search = _RepairingSearch(task, pinned, BUDGET // 10)
    search.values.update(decided)
    after = task.steps.index(part) + 1
    for candidate in _parts_meeting(task, part, decided):
        search.values[part.id] = candidate
        dead_end = search.run(after)
        # A failure that no part could cure does not count against this one.
        if dead_end is None or part.id not in dead_end.culprits:
            return candidate
        if search.budget <= 0:
            break
    return None


def _parts_meeting(task: Task, part: Part, values: Mapping[str, Value]) -> Iterator[Value]:
    try:
        yield from part.parts_from(part.min.at(values), task)
    except Undefined:
        return
