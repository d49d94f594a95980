"""The errors that only running an assignment shows: no design, and a key that loses marks."""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from grader.authoring.findings import Finding, givens_of, listed, variant_name
from grader.errors import AssignmentError
from grader.i18n import _
from grader.intake import typed_answers
from grader.marking import mark
from grader.method import Assignment, Step, Task
from grader.method.steps import Check, Choice, Part, Series, TableReading
from grader.simulation import key_work
from grader.solver import Solution, solve
from grader.solver.derived import derive
from grader.solver.grid import Grid
from grader.solver.search import Search

# Each such search takes a second, and a few of them say all there is to say.
_ABANDONED_SEARCHES = 3
_SAMPLE = 200


def solve_variants(assignment: Assignment, derived: int) -> tuple[list[Solution], list[Finding]]:
    """Solve the table's variants or, where there is no table, so many ``derived`` ones."""
    if assignment.variants or not assignment.givens:
        return _solve_all([assignment.task(number) for number in assignment.variants or (1,)])
    return _solve_derived(assignment, derived)


def unearned_keys(solutions: Sequence[Solution]) -> Iterator[Finding]:
    """The key, typed in as it is printed, must be right at every step."""
    lost: dict[str, list[Solution]] = {}
    for solution in solutions:
        result = mark(solution.task, typed_answers(solution.task, key_work(solution)))
        first = next((step.id for step in result.steps if step.status != "ok"), None)
        if first:
            lost.setdefault(first, []).append(solution)
    for name, failed in lost.items():
        step = failed[0].task.step(name)
        message = _(
            "the key's own answer “{answer}” to {name} does not earn its points; variants: {list}",
            answer=failed[0].shown(name),
            name=name,
            list=listed(variant_name(solution.task) for solution in failed),
        )
        if step.row_table:
            fix = _("give each row of the table a name that no other row has")
        else:
            fix = _("widen the step's tolerance or range, or ask for more decimals")
        yield Finding("error", "key-loses-marks", step.origin.place, message, fix)


def _solve_all(tasks: Sequence[Task]) -> tuple[list[Solution], list[Finding]]:
    solutions: list[Solution] = []
    failures: list[tuple[Task, Step]] = []
    abandoned = 0
    for task in tasks:
        search = Search(task, {})
        if dead_end := search.run():
            failures.append((task, dead_end.failed))
            abandoned += search.budget <= 0
        else:
            solutions.append(solve(task))
        if abandoned >= _ABANDONED_SEARCHES:
            break
    if not solutions and len({step.id for _task, step in failures}) == 1:
        step = failures[0][1]
        cause, fix = _failure(step, failures[0][0])
        message = _("no variant has a valid design: {cause}", cause=cause)
        return [], [Finding("error", "no-design", step.origin.place, message, fix)]
    return solutions, [_no_design(task, step) for task, step in failures]


def _no_design(task: Task, step: Step) -> Finding:
    cause, fix = _failure(step, task)
    origin = task.assignment.definition.variant_table.origins[task.variant or 0]
    message = _(
        "variant {number} ({givens}) has no valid design: {cause}",
        number=task.variant,
        givens=givens_of(task),
        cause=cause,
    )
    fix = _("change the variant, or {fix} ({place})", fix=fix, place=step.origin.place)
    return Finding("error", "no-design", origin.place, message, fix)


def _failure(step: Step, task: Task) -> tuple[str, str]:
    """Why a step cannot be got past, and what to do."""
    if isinstance(step, Check):
        cause = _("whatever is chosen, the check {name} fails", name=step.id)
        earlier = (task.step(name) for name in sorted(task.plan.ancestors[step.id]))
        if table := next((x.table for x in earlier if isinstance(x, Part) and x.table), ""):
            return cause, _("add rows to the table {table}, or ease the check", table=table)
        return cause, _("ease the check, or write required: false if “no” is a lawful answer")
    if isinstance(step, Part | Series | TableReading) and step.table:
        cause = _("the table {table} has no row for {name}", table=step.table, name=step.id)
        return cause, _("add rows to the table, or check the units of the step")
    cause = _("{name} has no value", name=step.id)
    if isinstance(step, Choice):
        return cause, _("make min no greater than max")
    return cause, _("look in the formula for a zero divisor, a negative root or an overflow")


def _sample_tasks(assignment: Assignment) -> list[Task]:
    """Raises ``AssignmentError`` for a defect that deriving would pass over in silence."""
    return [
        assignment.task(None, givens)
        for givens in Grid(assignment, 0).sample(_SAMPLE, Random(0))
        if not assignment.broken_constraints(givens)
    ]


def _solve_derived(assignment: Assignment, count: int) -> tuple[list[Solution], list[Finding]]:
    try:
        sample = _sample_tasks(assignment)
    except AssignmentError as error:
        return [], [Finding.of_error("invalid", error)]
    derived = islice(derive(assignment, [], count, None), count)
    if solutions := [solution for solution, _nearest in derived]:
        return solutions, []
    message = _("no variant can be made from the ranges of the givens")
    fix = _("widen the ranges, or loosen the constraints")
    place = assignment.definition.heading.origin.of("constraints")
    return [], _solve_all(sample[:1])[1] or [Finding("error", "no-design", place, message, fix)]
