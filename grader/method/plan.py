"""The steps that a family of variants goes through, and how they depend on each other."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from grader.errors import AssignmentError
from grader.i18n import _, language
from grader.method.definition import Definition
from grader.method.quantities import Quantity
from grader.method.rows import Values
from grader.method.steps import Step

T = TypeVar("T")


class Plan:
    """Shared by all the variants on which every ``when`` and every static ``if`` agree."""

    def __init__(self, definition: Definition, data: Values, leave_out: tuple[str, ...]) -> None:
        self.steps = tuple(
            step.settled(data)
            for step in definition.steps
            if step.when is None or step.when.holds(data)
        )
        self.asked = tuple(step for step in self.steps if step.id not in leave_out)
        self.by_id: dict[str, Step] = {}
        self.ancestors: dict[str, frozenset[str]] = {}
        """For each step, the steps that its answer depends on, however indirectly."""
        for step in self.steps:
            self._add(step, data)
        if not self.steps:
            raise AssignmentError(
                _("no step applies to a variant; mend the steps' when"),
                definition.heading.origin.place,
            )
        used = {name for step in self.steps for name in step.inputs | step.matched}
        used.update(name for step in definition.steps if step.when for name in step.when.names)
        used.update(
            name
            for step in definition.steps
            if step.id in self.by_id
            for _key, formula in step.formulas()
            for condition in formula.branch_conditions()
            for name in condition.names
        )
        self.constants = tuple(x for x in definition.constants if x.id in used)
        """Those that a sheet must state."""
        self.quantities: dict[str, Quantity] = {
            x.id: x for x in (*definition.givens, *definition.constants, *self.steps)
        }
        self._remembered: dict[Hashable, Any] = {}

    def remembered(self, key: Hashable, make: Callable[[], T]) -> T:
        """Make something once for each language."""
        key = (key, language())
        if key not in self._remembered:
            self._remembered[key] = make()
        made: T = self._remembered[key]
        return made

    def _add(self, step: Step, data: Values) -> None:
        if step.id in self.by_id:
            cause = _("both steps {name} apply to one variant; mend their when", name=step.id)
            raise AssignmentError(cause, step.origin.of("when"))
        earlier = step.inputs.difference(data)
        if absent := earlier - self.by_id.keys():
            name = min(absent)
            cause = _("some variants do not have {name} before this step; add a when", name=name)
            raise AssignmentError(cause, step.origin.place)
        self.ancestors[step.id] = earlier.union(*(self.ancestors[name] for name in earlier))
        self.by_id[step.id] = step
