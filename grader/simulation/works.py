"""Whole pieces of work as students type them: honest, with one slip, or with a failed check."""

import random
from collections import Counter

from grader.method import Task
from grader.method.formulas import Formula
from grader.method.interval import Undefined, digit_unit, middle
from grader.method.steps import Check, FormulaStep, Part, Size
from grader.simulation.student import Habits, Pass, Slip
from grader.solver import Solution, solve

Texts = dict[str, str]
"""What is typed for each step, in the current language."""

_FRESH_STARTS = 60
_PARTS_TRIED = 80
# A student who finds no passing part within so many times its minimum thinks again about the rest.
_PATIENT_GROWTH = 4


def key_work(solution: Solution) -> Texts:
    """The key's values as it prints them."""
    return {step.id: solution.shown(step.id) for step in solution.task.steps}


def honest_work(task: Task, rng: random.Random) -> Texts:
    """Free decisions, redesigns, π as 3.14 and 3 to 5 digits, but no error."""
    honest = honest_pass(task, rng)
    return honest.texts if honest else key_work(solve(task))


def work_with_slip(task: Task, rng: random.Random) -> tuple[Texts, str]:
    """One calculated step is 3 to 30 % off, outside its band, and the student goes on from it."""
    steps = [step for step in task.steps if isinstance(step, FormulaStep)]
    for _attempt in range(_FRESH_STARTS if steps else 0):
        step = rng.choice(steps)
        factor = 1 + rng.choice((-1, 1)) * rng.uniform(0.03, 0.3)
        if texts := _slipped(task, rng, step.id, _times(factor)):
            return texts, step.id
    raise ValueError("no calculated step can slip")


def work_with_mistake(
    task: Task, rng: random.Random, step_id: str, formula: Formula
) -> Texts | None:
    """One step is worked out by a mistaken formula; ``None`` if that makes no difference."""
    return _slipped(task, rng, step_id, lambda _value, values: formula.at(values))


def work_with_failed_check(task: Task, rng: random.Random) -> Texts | None:
    """The student saw a required check fail and did not redesign."""
    for _attempt in range(_FRESH_STARTS):
        done = Pass(task, Habits.drawn(rng), {}).work(stop_at_failure=False)
        if done.is_complete and len(done.failed) == 1:
            return done.texts
    return None


def honest_pass(task: Task, rng: random.Random) -> Pass | None:
    for _attempt in range(_FRESH_STARTS):
        if done := redesigned(task, Habits.drawn(rng), {}):
            return done
    return None


def redesigned(task: Task, habits: Habits, slips: dict[str, Slip]) -> Pass | None:
    """Take the next part while that can cure a failed check; ``None`` at a dead end."""
    skips: Counter[str] = Counter()
    parts = [step for step in task.steps if isinstance(step, Part)]
    for _part in range(_PARTS_TRIED):
        done = Pass(task, habits, skips, slips).work(stop_at_failure=True)
        if not done.failed:
            return done
        failed = done.failed[0]
        part = next((x for x in reversed(parts) if x.id in task.plan.ancestors[failed.id]), None)
        if part is None or (isinstance(failed, Check) and _rests_on_a_size(failed, task)):
            return None
        if part.size_of(done.values[part.id]) > _PATIENT_GROWTH * part.min.at(done.values):
            return None
        skips[part.id] += 1
    return None


def _rests_on_a_size(check: Check, task: Task) -> bool:
    """Then a student changes that size, and not the part that comes long before it."""
    return any(isinstance(step, Size) and step.id in check.inputs for step in task.steps)


def _times(factor: float) -> Slip:
    return lambda value, _values: value * factor


def _slipped(task: Task, rng: random.Random, step_id: str, slip: Slip) -> Texts | None:
    honest = honest_pass(task, rng)
    done = honest and redesigned(task, honest.habits, {step_id: slip})
    return done.texts if done and _is_clearly_off(done, step_id) else None


def _is_clearly_off(done: Pass, step_id: str) -> bool:
    """Not within a rounding of any lawful value, whichever way the earlier ones were rounded."""
    step, value = done.task.step(step_id), done.values[step_id]
    if not isinstance(value, tuple):
        return False
    try:
        expected = step.expect(done.values | done.roundings, done.task)
    except Undefined:
        return False
    lawful = [*expected.bands, *(x for x in expected.alternatives if isinstance(x, tuple))]
    number = middle(value)
    margin = max(abs(number) * 0.01, digit_unit(number, done.habits.digits))
    return all(not low - margin <= number <= high + margin for low, high in lawful)
