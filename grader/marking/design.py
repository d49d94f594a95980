"""The design that a student really made: their parts and sizes, with the arithmetic put right."""

import math
from collections.abc import Callable, Mapping

from grader.marking.trail import Trail
from grader.marking.walk import expect, settle
from grader.method import Task
from grader.method.answers import Number, Reading
from grader.method.interval import EITHER, FALSE, contains, distance, exact, middle
from grader.method.rows import Value, Values
from grader.method.steps import Check, Expectation, FormulaStep, Part, Step
from grader.solver import Solution
from grader.solver.search import as_reading

Expectations = Mapping[str, Expectation | None]
Calculate = Callable[[Step, Reading | None, Expectation], Value]


def design_faults(trail: Trail) -> list[str] | None:
    """The steps at which the design fails; ``None`` where the student chose no part or size."""
    steps = trail.task.steps
    if not any(step.is_adopted and step.id in trail.readings for step in steps):
        return None
    values: Values = trail.corrected
    expected: Expectations = {name: x.corrected for name, x in trail.judgements.items()}
    if any(_is_in_doubt(step, trail) for step in steps):
        values, expected = _rebuilt(trail, _to_three_digits)
    return [
        step.id
        for step in steps
        if step.inputs <= values.keys()
        and _fails(step, values.get(step.id), expected[step.id], trail.task)
    ]


def own_solution(trail: Trail) -> Solution:
    """The worked solution that the student's own decisions lead to."""
    values, expected = _rebuilt(trail, _exactly)
    return Solution(trail.task, values, {name: x for name, x in expected.items() if x})


def _is_in_doubt(step: Step, trail: Trail) -> bool:
    """Whether the corrected values may differ here from what was built, or hide a failure."""
    if isinstance(step, Check):
        return trail.corrected.get(step.id) == EITHER
    return step.is_built and trail.judgements[step.id].status in ("wrong", "carried")


def _fails(step: Step, value: Value | None, expected: Expectation | None, task: Task) -> bool:
    if expected is None or value is None:
        return step.is_decision or isinstance(step, Check)
    if isinstance(step, Check):
        return step.required and expected.value == FALSE
    if not step.is_adopted:
        return False
    if isinstance(step, Part):
        return step.accept(as_reading(value), expected, task) is None
    lowest = min(band[0] for band in expected.bands)
    return isinstance(value, tuple) and not contains((lowest, math.inf), middle(value))


def _rebuilt(trail: Trail, calculate: Calculate) -> tuple[Values, Expectations]:
    task = trail.task
    values = dict(task.values)
    expectations = {}
    for step in task.steps:
        expectations[step.id] = expected = expect(step, values, task)
        reading = trail.guesses.get(step.id, trail.readings.get(step.id))
        value = None
        if step.is_built and step.id in trail.readings and step.id not in trail.guesses:
            value = step.as_written(trail.readings[step.id], task)
        elif isinstance(step, Part):
            value = trail.own.get(step.id)
        elif expected and step.is_decision:
            value = settle(step, reading, expected, task)
        elif expected:
            right = reading is not None and step.accept(reading, expected, task)
            value = calculate(step, reading if right else None, expected)
        if value:
            values[step.id] = value
    return values, expectations


def _exactly(step: Step, reading: Reading | None, expected: Expectation) -> Value:
    """By whichever lawful formula the student took, or the size that they rounded up to."""
    if not isinstance(step, FormulaStep) or not isinstance(reading, Number):
        return expected.value
    lawful = [x for x in (expected.value, *expected.alternatives) if isinstance(x, tuple)]
    return min(lawful, key=lambda value: distance(value, reading.value))


def _to_three_digits(step: Step, reading: Reading | None, expected: Expectation) -> Value:
    """As a careful student would have it, however roughly this one wrote it."""
    if isinstance(step, FormulaStep) and step.made and isinstance(reading, Number):
        return exact(reading.value)
    return step.repair(reading, expected)
