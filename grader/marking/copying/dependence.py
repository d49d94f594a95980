"""How the steps of a task depend on its givens."""

from collections.abc import Mapping

from grader.method import Task
from grader.method.steps import Step


def fixed_steps(task: Task) -> Mapping[str, Step]:
    """The steps whose answers follow from the givens, with no decision on the way."""

    def find() -> dict[str, Step]:
        fixed: dict[str, Step] = {}
        for step in task.steps:
            settled = all(name in fixed or name in task.values for name in step.inputs)
            if settled and step.entry == "number" and not step.leaves_freedom:
                fixed[step.id] = step
        return fixed

    return task.plan.remembered(fixed_steps, find)


def givens_behind(task: Task) -> Mapping[str, frozenset[str]]:
    """For each step, the givens that reach it through constants and fixed steps alone."""

    def find() -> dict[str, frozenset[str]]:
        passed_on = {name: frozenset((name,)) for name in task.givens}

        def reaching(names: frozenset[str]) -> frozenset[str]:
            return frozenset(given for name in names for given in passed_on.get(name, ()))

        for constant in task.assignment.constants:
            if constant.value:
                passed_on[constant.id] = reaching(constant.value.names)
        for name, step in fixed_steps(task).items():
            passed_on[name] = reaching(step.inputs)
        return {step.id: reaching(step.inputs | step.matched) for step in task.steps}

    return task.plan.remembered(givens_behind, find)


def telling_steps(own: Task, other: Task) -> Mapping[str, Step]:
    """Those of the other task's steps whose answers can tell its givens from the student's."""

    def find() -> dict[str, Step]:
        differing: set[str] = set()
        telling = {}
        for step in other.steps:
            if step.inputs & differing or _rule(step) != _rule(own.plan.by_id.get(step.id)):
                telling[step.id] = step
                differing |= {step.id} & fixed_steps(other).keys()
            elif givens_behind(other)[step.id]:
                telling[step.id] = step
        return telling

    return other.plan.remembered((telling_steps, own.plan), find)


def _rule(step: Step | None) -> list[str]:
    return [formula.source for _key, formula in step.formulas()] if step else []
