"""A step as it would be under another option: another material, or another kind of machine."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from grader.errors import GraderError
from grader.i18n import _
from grader.marking.result import Mistake
from grader.marking.trail import Trail
from grader.method import Row, Task
from grader.method.rows import Values
from grader.method.steps import Step

OTHER_OPTION = "other-option"
_SHORT_LIST = 8
"""In a longer table some row fits any number, so only the adjacent rows are tried."""


class OtherOption(NamedTuple):
    mistake: Mistake
    step: Step
    values: Values


def other_options(step: Step, trail: Trail) -> Iterator[OtherOption]:
    task = trail.task
    for name in sorted(step.inputs - task.givens.keys()):
        own = trail.own.get(name)
        # A row that only stands in for a blank is an expected value, and must not be named.
        if isinstance(own, Row) and trail.readings.get(name) == own.id:
            for row in _rivals(own, task.step(name).candidate_rows(task)):
                yield OtherOption(_mistake(row, own), step, trail.own | {name: row})
    for name in task.plan.remembered((other_options, step), lambda: _deciding_givens(step, task)):
        own = task.values[name]
        for row, other in _under_other_rows(name, task):
            if isinstance(own, Row) and (rule := other.plan.by_id.get(step.id)):
                yield OtherOption(_mistake(row, own), rule, {**trail.own, **other.values})


def _deciding_givens(step: Step, task: Task) -> list[str]:
    """The options among the givens that change the step's rule, or a constant in it."""

    def rule(under: Task) -> object:
        same = under.plan.by_id.get(step.id, step)
        data = [under.values.get(name) for name in sorted(same.inputs)]
        return [formula.source for _key, formula in same.formulas()], data

    return [
        name
        for name in task.givens
        if any(rule(other) != rule(task) for _row, other in _under_other_rows(name, task))
    ]


def _under_other_rows(given: str, task: Task) -> Iterator[tuple[Row, Task]]:
    own = task.values[given]
    if not isinstance(own, Row):
        return
    for row in _rivals(own, task.assignment.rows(given)):
        with suppress(GraderError):
            yield row, task.assignment.task(None, {**task.givens, given: row.id})


def _rivals(own: Row, rows: tuple[Row, ...]) -> list[Row]:
    if len(rows) > _SHORT_LIST:
        if own not in rows:
            return []
        place = rows.index(own)
        rows = rows[max(place - 1, 0) : place + 2]
    return [row for row in rows if row is not own]


def _mistake(used: Row, own: Row) -> Mistake:
    hint = _("This value goes with “{other}”, and yours is “{own}”.", other=used.name, own=own.name)
    return Mistake(OTHER_OPTION, hint)
