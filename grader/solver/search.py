"""Look for decisions that pass every required check, redesigning as a student would."""

from collections.abc import Iterable, Mapping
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
            if isinstance(step, Check) and step.required and self._fails(step, expected):
                return DeadEnd(step, task.plan.ancestors[step.id])
            self.values[step.id] = self._calculated(step, expected)
        return None

    def _fails(self, check: Check, expected: Expectation) -> bool:
        return expected.value != TRUE

    def _calculated(self, step: Step, expected: Expectation) -> Value:
        return expected.value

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


def as_reading(value: Value) -> Reading:
    return value.id if isinstance(value, Row) else Number(middle(value))
