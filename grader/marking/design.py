"""The design that a student really made: their parts and sizes, with the arithmetic put right."""

from grader.marking.trail import Trail
from grader.marking.walk import expect, settle
from grader.method.answers import Number
from grader.method.interval import FALSE, contains, distance, middle
from grader.method.rows import Value
from grader.method.steps import Check, Expectation, FormulaStep, Part, Step
from grader.solver import Solution


def design_faults(trail: Trail) -> list[str] | None:
    """The steps at which the design fails; ``None`` where the student chose no part or size."""
    task = trail.task
    adopted = [step for step in task.steps if step.is_adopted and step.id in trail.readings]
    if not adopted:
        return None
    if all(trail.judgements[step.id].status == "ok" for step in adopted):
        values, expected = trail.corrected, {k: x.corrected for k, x in trail.judgements.items()}
    else:
        values, expected = _rebuilt(trail, exactly=False)
    return [
        step.id
        for step in task.steps
        if all(name in values for name in step.inputs)
        and _fails(step, values.get(step.id), expected[step.id], trail)
    ]


def own_solution(trail: Trail) -> Solution:
    """The worked solution that the student's own decisions lead to."""
    values, expected = _rebuilt(trail, exactly=True)
    return Solution(trail.task, values, {name: x for name, x in expected.items() if x})


def _fails(step: Step, value: Value | None, expected: Expectation | None, trail: Trail) -> bool:
    if expected is None or value is None:
        return step.is_decision or isinstance(step, Check)
    if isinstance(step, Check):
        return step.required and expected.value == FALSE
    reading = trail.readings.get(step.id)
    if not step.is_adopted or reading is None:
        return False
    if isinstance(step, Part):
        return step.accept(reading, expected, trail.task) is None
    lowest = min(band[0] for band in expected.bands)
    return isinstance(value, tuple) and not contains((lowest, float("inf")), middle(value))


def _rebuilt(trail: Trail, exactly: bool) -> tuple[dict[str, Value], dict[str, Expectation | None]]:
    task = trail.task
    values = dict(task.values)
    expectations = {}
    for step in task.steps:
        expectations[step.id] = expected = expect(step, values, task)
        reading = trail.readings.get(step.id, trail.guesses.get(step.id))
        value = None
        if step.is_adopted and step.id in trail.readings:
            value = step.as_written(trail.readings[step.id], task)
        elif isinstance(step, Part):
            value = trail.own.get(step.id)
        elif expected and exactly and not step.is_decision:
            value = _exact(step, reading, expected, trail)
        elif expected:
            value = settle(step, reading, expected, task)
        if value:
            values[step.id] = value
    return values, expectations


def _exact(step: Step, reading: object, expected: Expectation, trail: Trail) -> Value:
    """By whichever lawful formula or rounding the student took."""
    if not isinstance(step, FormulaStep) or not isinstance(reading, Number):
        return expected.value
    if step.accept(reading, expected, trail.task) is None:
        return expected.value
    lawful = [x for x in (expected.value, *expected.alternatives) if isinstance(x, tuple)]
    return min(lawful, key=lambda value: distance(value, reading.value))
