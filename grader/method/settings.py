"""What a teacher changes in an assignment without copying it."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Self, TypeVar

from grader.errors import InputError
from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.definition import Definition
from grader.method.formulas import Formula
from grader.method.givens import as_value, given_value
from grader.method.quantities import Constant, Quantity
from grader.method.steps import FormulaStep, Step
from grader.method.tolerance import Tolerance

Q = TypeVar("Q", bound=Quantity)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Mappings go by id. ``failed_design_cap`` is in points; ``fixed`` holds decisions."""

    weights: Mapping[str, float] = field(default_factory=dict)
    tolerances: Mapping[str, str] = field(default_factory=dict)
    carried_share: float = 1.0
    failed_design_cap: float | None = None
    leave_out: tuple[str, ...] = ()
    fixed: Mapping[str, str] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    max_score: float | None = None
    heading: str = ""

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"leave_out": list(self.leave_out)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        return cls(**{**data, "leave_out": tuple(data.get("leave_out", ()))})

    def applied_to(self, definition: Definition) -> Definition:
        """Raises ``InputError`` for a setting that does not fit the assignment."""
        self._check_numbers()
        tables = definition.tables

        def fix(step: Step, typed: str) -> Step:
            return step.fixed(as_value(step, given_value(step, typed, tables), tables))

        def set_constant(constant: Constant, typed: str) -> Constant:
            value = given_value(constant, typed, tables)
            if isinstance(value, str):
                return replace(constant, option=value)
            return replace(constant, value=Formula(repr(value)))

        steps = _changed(definition.steps, self.weights, lambda x, w: replace(x, weight=w))
        steps = _changed(steps, self.tolerances, _with_tolerance)
        steps = _changed(steps, self.fixed, fix)
        _require_known(self.leave_out, steps)
        if not any(step.max_points for step in steps if step.id not in self.leave_out):
            raise InputError(_("no step is left that earns points"))
        constants = _changed(definition.constants, self.constants, set_constant)
        return replace(definition, steps=steps, constants=constants)

    def _check_numbers(self) -> None:
        if not 0 <= self.carried_share <= 1:
            raise InputError(_("the share for carried steps must be from 0 to 1"))
        if self.max_score is not None and not 0 < self.max_score < math.inf:
            raise InputError(_("the maximum score must be above zero"))
        for number in (*self.weights.values(), self.failed_design_cap or 0):
            if not 0 <= number < math.inf:
                raise InputError(_("a weight or a cap must be a number from zero up"))


def _require_known(names: Iterable[str], quantities: Iterable[Quantity]) -> None:
    known = dict.fromkeys(quantity.id for quantity in quantities)
    for name in names:
        if name not in known:
            raise InputError(_("{name} is not defined", name=name) + suggestion(name, known))


def _changed(
    quantities: tuple[Q, ...], changes: Mapping[str, Any], change: Callable[[Q, Any], Q]
) -> tuple[Q, ...]:
    """Where two steps share an id, it is enough that the change fits one of them."""
    _require_known(changes, quantities)
    changed = list(quantities)
    for name, setting in changes.items():
        places = [index for index, quantity in enumerate(changed) if quantity.id == name]
        refusals = []
        for index in places:
            try:
                changed[index] = change(changed[index], setting)
            except ValueError as error:
                refusals.append(str(error))
        if len(refusals) == len(places):
            raise InputError(refusals[0], name)
    return tuple(changed)


def _with_tolerance(step: Step, typed: str) -> Step:
    if not isinstance(step, FormulaStep):
        raise ValueError(_("only a calculated step has a tolerance"))
    return replace(step, tolerance=Tolerance.parse(typed))
