"""The reference solution: default decisions and the smallest parts that pass."""

from collections.abc import Iterator, Mapping, Sequence

from grader.errors import GraderError, InputError
from grader.i18n import _
from grader.method import Task
from grader.method.defects import suggestion
from grader.method.givens import as_value, given_value
from grader.method.rows import Value
from grader.method.steps import Check, Step
from grader.notation import plain
from grader.solver.search import BUDGET, DeadEnd, Rejection, Search
from grader.solver.solution import Solution

_LISTED = 4


class NoDesign(GraderError):
    """No decisions that the solver tries pass every required check."""


def solve(
    task: Task, choose: Mapping[str, float | str] | None = None, *, budget: int = BUDGET
) -> Solution:
    """``choose`` fixes decisions by id. Raises ``NoDesign``, with the reason, if there is none."""
    search = Search(task, _decisions(task, choose or {}), budget)
    if dead_end := search.run():
        place = _("variant {number}", number=task.variant) if task.variant is not None else ""
        raise NoDesign(_why_none(dead_end, search), place)
    return Solution(task, search.values, search.expected, tuple(_told(search.rejections, task)))


def _decisions(task: Task, choose: Mapping[str, float | str]) -> dict[str, Value]:
    decisions = {step.id: step for step in task.steps if step.is_decision}
    values = {}
    for name, typed in choose.items():
        if name not in decisions:
            cause = _("{name} is not a decision of this variant", name=name)
            raise InputError(cause + suggestion(name, decisions))
        step = decisions[name]
        try:
            values[name] = as_value(step, given_value(step, typed, task.tables), task.tables)
        except ValueError as error:
            raise InputError(str(error)) from None
    return values


def _why_none(dead_end: DeadEnd, search: Search) -> str:
    step, task = dead_end.failed, search.task
    if step.id in search.pinned:
        permitted = "; ".join(map(plain, step.describe(task).permitted))
        cause = _("the chosen value is not permitted ({rule})", rule=permitted)
    elif search.budget <= 0:
        cause = _("the search was stopped; last, {failure}", failure=_failure(step))
    else:
        cause = _("whatever is chosen, {failure}", failure=_failure(step))
    return _("there is no valid design at the step {name}: {cause}", name=step.id, cause=cause)


def _failure(step: Step) -> str:
    if isinstance(step, Check):
        return _("“{title}” fails", title=step.name)
    return _("“{title}” has no permitted value", title=step.name)


def _told(rejections: Sequence[Rejection], task: Task) -> Iterator[str]:
    by_failure: dict[tuple[Step, Step], list[Value]] = {}
    for rejection in rejections:
        by_failure.setdefault((rejection.decision, rejection.failed), []).append(rejection.value)
    for (decision, failed), values in by_failure.items():
        tried = [task.show(decision.id, decision.plain(value, task)) for value in values]
        if len(tried) > _LISTED:
            tried[2:-1] = ["…"]
        listed = ("; " if any("," in text for text in tried) else ", ").join(tried)
        yield f"{decision.name} {listed}: {_failure(failed)}"
