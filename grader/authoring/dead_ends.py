"""Lawful choices after which no part and no size can pass the checks."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle, islice

from grader.authoring.findings import Finding, listed
from grader.i18n import _
from grader.method import Step, Task
from grader.method.rows import Value
from grader.method.steps import Choice, Option
from grader.simulation.student import Habits, Pass
from grader.solver import Solution
from grader.solver.search import BUDGET, Search

_STUDENTS = 200
_EXAMINED = 10


def dead_ends(solutions: Sequence[Solution]) -> Iterator[Finding]:
    stuck: dict[str, list[tuple[Task, dict[str, Value]]]] = {}
    for seed, solution in enumerate(islice(cycle(solutions), _STUDENTS)):
        task = solution.task
        choices = _free_choices(task, seed)
        if choices and (failed := _failure(task, choices)):
            stuck.setdefault(failed.id, []).append((task, choices))
    for name, cases in stuck.items():
        cures = Counter(x for task, choices in cases[:_EXAMINED] for x in _cures(task, choices))
        message = _(
            "lawful choices lead to a dead end at {name} for {count} of {total} simulated "
            "students, who must go back and choose again",
            name=name,
            count=len(cases),
            total=_STUDENTS,
        )
        fix = _(
            "narrow these choices, or say in a note which to change: {list}",
            list=listed([x for x, _count in cures.most_common(3)] or cases[0][1]),
        )
        yield Finding("warning", "dead-end", cases[0][0].step(name).origin.place, message, fix)


def _free_choices(task: Task, seed: int) -> dict[str, Value]:
    """A student's options and choices, less those that would be made anew with another part."""
    free = {step.id for step in task.steps if isinstance(step, Option | Choice)}
    others = {step.id for step in task.steps if step.is_decision} - free
    habits = Habits(seed, digits=9, goes_on_rounded=False, rough_pi=False)
    values = Pass(task, habits, {}).work(stop_at_failure=False).values
    return {
        name: value
        for name, value in values.items()
        if name in free and not task.plan.ancestors[name] & others
    }


def _failure(task: Task, choices: Mapping[str, Value]) -> Step | None:
    """An abandoned search proves nothing, and neither does a choice that the step refuses."""
    search = Search(task, choices, BUDGET // 30)
    dead_end = search.run()
    if dead_end is None or search.budget <= 0 or dead_end.failed.id in choices:
        return None
    return dead_end.failed


def _cures(task: Task, choices: Mapping[str, Value]) -> Iterator[str]:
    """The choices that it is enough to make again, each with those that depend on it."""
    ancestors = task.plan.ancestors
    for name in choices:
        kept = {k: v for k, v in choices.items() if k != name and name not in ancestors[k]}
        if _failure(task, kept) is None:
            yield name
