"""One step's answer over the values of one or two givens."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from grader.errors import InputError
from grader.i18n import _
from grader.method import Assignment, Given, Step, Task
from grader.method.defects import suggestion
from grader.method.givens import given_value
from grader.method.interval import NOISE, tidy
from grader.method.steps import Plain
from grader.method.table_rows import table_number
from grader.solver import NoDesign, solve
from grader.solver.derived import derive
from grader.solver.search import BUDGET

MAX_POINTS = 200
MAX_CURVES = 10
_USUAL_POINTS = 16
_USUAL_CURVES = 5

Values = tuple[float | str, ...]


@dataclass(frozen=True)
class Axis:
    given: Given
    values: Values


@dataclass(frozen=True)
class Sweep:
    """``answers`` go by the swept values. ``None``: no design, or no such step in that variant."""

    base: Task
    step: Step
    axes: tuple[Axis, ...]
    answers: Mapping[Values, Plain]

    @property
    def fixed(self) -> dict[str, float | str]:
        swept = {axis.given.id for axis in self.axes}
        return {name: value for name, value in self.base.givens.items() if name not in swept}

    def curves(self) -> list[tuple[float | str | None, list[Plain]]]:
        """For each value of the second given, or once, the answers along the first."""
        along, *across = self.axes
        if not across:
            return [(None, [self.answers[x,] for x in along.values])]
        return [(y, [self.answers[x, y] for x in along.values]) for y in across[0].values]

    def shown(self, answer: Plain) -> str:
        if isinstance(answer, str):
            return self.base.tables[self.step.row_table].by_id[answer].name
        if isinstance(answer, bool):
            return _("yes") if answer else _("no")
        return "—" if answer is None else self.step.show(answer)

    def as_json(self) -> dict[str, Any]:
        names = [axis.given.id for axis in self.axes]
        points = [
            {"givens": dict(zip(names, point, strict=True)), "value": answer}
            for point, answer in self.answers.items()
        ]
        return {"step": self.step.id, "unit": self.step.unit, "fixed": self.fixed, "points": points}


def sweep(
    assignment: Assignment,
    step_id: str,
    over: Sequence[str],
    *,
    variant: int | None = None,
    givens: Mapping[str, float | str] | None = None,
    choose: Mapping[str, str] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Sweep:
    """Each of ``over`` is ``ID``, ``ID=A,B,C`` or ``ID=FROM:TO[:STEP]``."""
    steps = {step.id: step for step in assignment.steps if step.entry != "letters"}
    for name in (step_id, *(choose or ())):
        if name not in steps:
            raise InputError(_("there is no step {name}", name=name) + suggestion(name, steps))
    sizes = ((_USUAL_POINTS, MAX_POINTS), (_USUAL_CURVES, MAX_CURVES))
    axes = tuple(_axis(assignment, text, *size) for text, size in zip(over, sizes, strict=False))
    names = [axis.given.id for axis in axes]
    if not over or len(set(names)) != len(over):
        raise InputError(_("name one given with --over, or two different ones"))
    base = _base(assignment, variant, givens or {})
    points = list(product(*(axis.values for axis in axes)))
    answers = {}
    for done, point in enumerate(points, 1):
        task = assignment.task(None, {**base.givens, **dict(zip(names, point, strict=True))})
        answers[point] = _answer(task, step_id, choose or {})
        if progress:
            progress(done, len(points))
    return Sweep(base, base.plan.by_id.get(step_id, steps[step_id]), axes, answers)


def _base(assignment: Assignment, variant: int | None, givens: Mapping[str, float | str]) -> Task:
    if variant is not None or assignment.variants:
        return assignment.task(min(assignment.variants) if variant is None else variant, givens)
    first = next(derive(assignment, [], 1, None), None)
    return assignment.task(None, {**(first[0].task.givens if first else {}), **givens})


def _answer(task: Task, step_id: str, choose: Mapping[str, str]) -> Plain:
    if step_id not in task.numbers:
        return None
    own = {name: value for name, value in choose.items() if name in task.numbers}
    try:
        return solve(task, own, budget=BUDGET // 10)[step_id].value
    except NoDesign:
        return None


def _axis(assignment: Assignment, text: str, usual: int, most: int) -> Axis:
    name, _equals, written = (part.strip() for part in text.partition("="))
    givens = {given.id: given for given in assignment.givens}
    if name not in givens:
        raise InputError(_("there is no given {name}", name=name) + suggestion(name, givens))
    given = givens[name]
    typed: Sequence[float | str]
    if not written:
        typed = _usual_values(assignment, given, usual)[:most]
    elif not given.table and re.search(r":|\.\.", written):
        typed = _range(written, usual, most)
    else:
        typed = [x.strip() for x in written.split(";" if ";" in written else ",") if x.strip()]
    if not 0 < len(typed) <= most:
        raise InputError(_("give from 1 to {limit} values", limit=most), text[:60])
    try:
        values = dict.fromkeys(given_value(given, x, assignment.tables) for x in typed)
    except ValueError as error:
        raise InputError(str(error)) from None
    return Axis(given, tuple(values if given.table else sorted(values)))


def _usual_values(assignment: Assignment, given: Given, count: int) -> Sequence[float | str]:
    listed = list(dict.fromkeys(row[given.id] for row in assignment.variants.values()))
    if given.table:
        return listed or [row.id for row in assignment.rows(given.id)]
    if given.values:
        return given.values
    low = min(map(float, listed)) if given.min is None else given.min
    high = max(map(float, listed)) if given.max is None else given.max
    return _tidy_values(low, high, count)


def _range(written: str, usual: int, most: int) -> list[float]:
    parts = re.split(r":|\.\.", written)
    numbers = [number for number in map(table_number, parts) if number is not None]
    if len(numbers) == len(parts) == 2 and numbers[0] <= numbers[1]:
        return _tidy_values(numbers[0], numbers[1], usual)
    if len(numbers) == len(parts) == 3 and numbers[0] <= numbers[1] and numbers[2] > 0:
        low, high, step = numbers
        count = int(min((high - low) / step * (1 + NOISE), most)) + 1
        return [tidy(low + index * step) for index in range(count)]
    raise InputError(_("write a rising range as 30:60, or with its step as 30:60:5"), written[:60])


def _tidy_values(low: float, high: float, count: int) -> list[float]:
    """Both ends, and round numbers between them: ``count`` in all, or somewhat fewer."""
    from matplotlib.ticker import MaxNLocator

    ticks = MaxNLocator(count - 1, steps=[1, 2, 5, 10]).tick_values(low, high)
    return sorted({low, high, *(tidy(tick) for tick in ticks if low < tick < high)})
