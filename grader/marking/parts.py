"""Judging a part's size, which takes a search through the checks that come after it."""

from contextlib import suppress
from itertools import product

from grader.marking.trail import Trail
from grader.method.interval import NOISE, Undefined
from grader.method.rows import Value, Values
from grader.method.steps import Part
from grader.method.steps.part import OVERSIZE
from grader.solver.smallest import smallest_in_their_manner, smallest_passing


def is_oversized(step: Part, part: Value, trail: Trail) -> bool:
    """Far above both the student's own minimum and the smallest part that would have passed."""
    enough = step.size_of(part) / OVERSIZE * (1 - NOISE)
    views = (trail.corrected, trail.own) if trail.blame else (trail.corrected,)
    for values in views:
        with suppress(Undefined):
            if step.min.over(values)[1] >= enough:
                return False
    found = False
    for search, values in product((smallest_passing, smallest_in_their_manner), views):
        decided = _with_later_answers(step, values, trail) | {step.id: part}
        if smallest := search(trail.task, step, decided):
            if step.size_of(smallest) >= enough:
                return False
            found = True
    return found


def replacement(step: Part, values: Values, trail: Trail) -> Value | None:
    """The smallest part that passes under the student's other decisions, later ones included."""
    return smallest_passing(trail.task, step, _with_later_answers(step, values, trail))


def _with_later_answers(step: Part, values: Values, trail: Trail) -> dict[str, Value]:
    task = trail.task
    decided = dict(values)
    for later in task.steps[task.steps.index(step) + 1 :]:
        reading = trail.readings.get(later.id) or trail.guesses.get(later.id)
        if reading and (value := later.as_written(reading, task)):
            decided[later.id] = value
    return decided
