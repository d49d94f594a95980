"""Which rows of a table of parts a variant's students may need."""

from bisect import bisect_left
from contextlib import suppress
from itertools import islice, product

from grader.method import Task
from grader.method.interval import Interval, Undefined, hull
from grader.method.rows import Value
from grader.method.steps import Choice, Option, Part
from grader.solver.search import BUDGET, Search

_HEADROOM = 1.35
_COMBINATIONS = 60


def rows_in_reach(task: Task, part: Part) -> tuple[int, int]:
    """From the least that the minimum can be, to well above its greatest and the key's part."""
    rows = part.candidate_rows(task)
    minimums = _minimums(task, part)
    search = Search(task, {}, BUDGET // 10)
    if not minimums or search.run():
        return 0, len(rows) - 1
    low, high = hull(*minimums)
    high = max(high, part.size_of(search.values[part.id])) * _HEADROOM
    return bisect_left(rows, low, key=part.size_of), bisect_left(rows, high, key=part.size_of)


def _minimums(task: Task, part: Part) -> list[Interval]:
    """The part's minimum under each set of options, with every choice free in its range."""
    steps = [step for step in task.steps if step.id in task.plan.ancestors[part.id]]
    options = {step.id: step.candidate_rows(task) for step in steps if isinstance(step, Option)}
    minimums = []
    for rows in islice(product(*options.values()), _COMBINATIONS):
        values: dict[str, Value] = {**task.values, **dict(zip(options, rows, strict=True))}
        with suppress(Undefined):
            for step in steps:
                if step.id not in options:
                    expected = step.expect(values, task)
                    free = isinstance(step, Choice)
                    values[step.id] = expected.bands[0] if free else expected.value
            minimums.append(part.min.over(values))
    return minimums
