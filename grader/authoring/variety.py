"""Whether a class gets tasks that differ."""

from collections.abc import Iterator, Sequence
from itertools import islice

from grader.authoring.findings import Finding, variant_name
from grader.i18n import _
from grader.method import Assignment
from grader.solver import Solution, indistinguishable
from grader.solver.derived import derive


def alike(solutions: Sequence[Solution]) -> Iterator[Finding]:
    distinct: list[Solution] = []
    for solution in solutions:
        twin = next((x for x in distinct if _are_alike(solution, x)), None)
        if twin is None:
            distinct.append(solution)
            continue
        task = solution.task
        definition = task.assignment.definition
        message = _(
            "the answers of variants {one} and {other} cannot be told apart",
            one=variant_name(twin.task),
            other=variant_name(task),
        )
        if task.variant is None:
            fix = _("widen the ranges of the givens that the answers depend on")
            yield Finding("warning", "alike", definition.heading.origin.of("givens"), message, fix)
            return
        fix = _("change the givens of one, or copying between them will not be seen")
        place = definition.variant_table.origins[task.variant].place
        yield Finding("warning", "alike", place, message, fix)


def _are_alike(one: Solution, other: Solution) -> bool:
    same_givens = bool(one.task.givens) and one.task.givens == other.task.givens
    return same_givens or indistinguishable(one, other) or indistinguishable(other, one)


def too_few(assignment: Assignment, class_size: int) -> Iterator[Finding]:
    table = list(assignment.variants.values())
    wanted = class_size - len(table)
    if wanted <= 0 or not assignment.givens:
        return
    found = sum(1 for _variant in islice(derive(assignment, table, wanted, None), wanted))
    if found < wanted:
        message = _("too few different variants for a class: {count}", count=len(table) + found)
        fix = _("widen min and max of a given, or leave out its step")
        place = assignment.definition.heading.origin.of("givens")
        yield Finding("warning", "few-variants", place, message, fix)
