"""Data that are probably not what their author meant."""

from collections.abc import Iterator, Sequence

from grader.authoring.findings import Finding, listed, variant_name
from grader.i18n import _
from grader.method import Assignment, Given, Task
from grader.method.definition import all_formulas
from grader.method.steps import Series
from grader.solver import Solution

_NEAR = 0.2


def blank_cells(assignment: Assignment) -> Iterator[Finding]:
    """A merged cell and a forgotten number look the same."""
    table = assignment.definition.variant_table
    for given in assignment.givens:
        if not given.table and (numbers := table.spanned.get(given.id)):
            message = _(
                "{name} is blank, and is taken from the variant before as in a merged cell; "
                "variants: {list}",
                name=given.id,
                list=listed(numbers),
            )
            fix = _("if that is not meant, fill in the cells")
            place = table.origins[numbers[0]].of(given.id)
            yield Finding("warning", "blank-cell", place, message, fix)


def outside_limits(assignment: Assignment) -> Iterator[Finding]:
    origins = assignment.definition.variant_table.origins
    for number, givens in assignment.variants.items():
        broken = [condition.source for condition in assignment.broken_constraints(givens)]
        for given in assignment.givens:
            broken += _broken_limits(given, givens[given.id])
        if broken:
            message = _("variant {number} breaks {rule}", number=number, rule=broken[0])
            fix = _("correct the variant or the limit")
            yield Finding("warning", "outside-limits", origins[number].place, message, fix)


def _broken_limits(given: Given, value: float | str) -> Iterator[str]:
    if not isinstance(value, str):
        if given.min is not None and value < given.min:
            yield f"{given.id} >= {given.min:g}"
        if given.max is not None and value > given.max:
            yield f"{given.id} <= {given.max:g}"


def unused(assignment: Assignment) -> Iterator[Finding]:
    formulas = [formula for step in assignment.steps for _place, formula in all_formulas(step)]
    formulas += [constant.value for constant in assignment.constants if constant.value]
    used = {name for formula in formulas for name in formula.names}
    used.update(name for step in assignment.steps for name in step.matched)
    for given in assignment.givens:
        if given.id not in used:
            message = _("no step uses the given {name}", name=given.id)
            fix = _("use it in a formula, or remove it")
            yield Finding("warning", "unused", given.origin.place, message, fix)


def below_series(solutions: Sequence[Solution]) -> Iterator[Finding]:
    """Any value below a series rounds to its first, so a wrong unit would go unnoticed."""
    cases: dict[str, list[Task]] = {}
    for solution in solutions:
        for step in solution.task.steps:
            if isinstance(step, Series):
                least = min(step.sizes(solution.task))
                if step.value.at(solution.values) < least - abs(least) * _NEAR:
                    cases.setdefault(step.id, []).append(solution.task)
    for name, tasks in cases.items():
        message = _(
            "{name} is rounded from well below its series; variants: {list}",
            name=name,
            list=listed(map(variant_name, tasks)),
        )
        fix = _("add rows to the table, or check the units of the step")
        yield Finding("warning", "below-series", tasks[0].step(name).origin.place, message, fix)
