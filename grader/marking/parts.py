"""Judging a part's size, which takes a search through the checks that come after it."""

from contextlib import suppress

from grader.marking.trail import Trail
from grader.method.interval import NOISE, Undefined
from grader.method.rows import Value, Values
from grader.method.steps import Part
from grader.method.steps.part import OVERSIZE
from grader.solver import smallest_passing


def is_oversized(step: Part, part: Value, trail: Trail) -> bool:
    """Far above both the student's own minimum and the smallest part that would have passed."""
    enough = step.size_of(part) / OVERSIZE * (1 - NOISE)
    views = (trail.corrected, trail.own) if trail.blame else (trail.corrected,)
    for values in views:
        with suppress(Undefined):
            if step.min.over(values)[1] >= enough:
                return False
    passing = [x for values in views if (x := replacement(step, values, trail))]
    return bool(passing) and all(step.size_of(smallest) < enough for smallest in passing)


def replacement(step: Part, values: Values, trail: Trail) -> Value | None:
    """The smallest part that passes under the student's other decisions, later ones included."""
    task = trail.task
    decided = dict(values)
    for later in task.steps[task.steps.index(step) + 1 :]:
        reading = trail.readings.get(later.id) or trail.guesses.get(later.id)
        if later.is_decision and reading and (value := later.as_written(reading, task)):
            decided[later.id] = value
    return smallest_passing(task, step, decided)
