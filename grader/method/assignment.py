"""An assignment under a teacher's settings, and the tasks that it sets."""

from collections.abc import Mapping, Sequence

from grader.errors import AssignmentError, InputError
from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.definition import Definition, Givens, all_formulas
from grader.method.formulas import Condition
from grader.method.givens import as_value, given_value
from grader.method.interval import Undefined
from grader.method.plan import Plan
from grader.method.rows import Row, Value, Values
from grader.method.settings import Settings
from grader.method.task import Task


class Assignment:
    """``steps`` are those of every variant, so an id may occur twice under different ``when``."""

    def __init__(self, name: str, written: Definition, settings: Settings | None = None) -> None:
        self.name = name
        self.settings = settings or Settings()
        self._written = written
        self.definition = definition = settings.applied_to(written) if settings else written
        heading = definition.heading
        self.title = heading.title
        self.statement = heading.statement
        self.notice = heading.notice
        self.source = heading.source
        self.max_score = self.settings.max_score or heading.max_score
        self.files = definition.files
        self.givens = definition.givens
        self.constants = definition.constants
        self.tables = definition.tables
        self.steps = definition.steps
        self.variants: Mapping[int, Givens] = definition.variant_table.givens
        self._forks = _forks(definition)
        self._plans: dict[tuple[bool, ...], Plan] = {}

    def __repr__(self) -> str:
        return f"<Assignment {self.name}>"

    def with_settings(self, settings: Settings) -> "Assignment":
        """The author's assignment under these settings, in place of the present ones."""
        return Assignment(self.name, self._written, settings)

    def rows(self, quantity_id: str) -> tuple[Row, ...]:
        """Every row that a given, a constant or a step may name."""
        for quantity in (*self.givens, *self.constants, *self.steps):
            if quantity.id == quantity_id and quantity.row_table:
                return self.tables[quantity.row_table].rows
        return ()

    def task(
        self,
        variant: int | None,
        givens: Givens | None = None,
        *,
        shuffle: int = 0,
        step_order: Sequence[str] = (),
    ) -> Task:
        """The table's row ``variant``, with ``givens`` in place of its values.

        ``step_order`` is the order on a sheet that is already issued: its numbers are kept.
        """
        complete = self._complete(variant, givens or {})
        data = self.data(complete)
        family = tuple(fork.holds(data) for fork in self._forks)
        if family not in self._plans:
            self._plans[family] = Plan(self.definition, data, self.settings.leave_out)
        return Task(self, self._plans[family], variant, shuffle, complete, data, tuple(step_order))

    def data(self, givens: Givens) -> Values:
        """The givens and the constants, as formulas take them."""
        data: dict[str, Value] = {x.id: as_value(x, givens[x.id], self.tables) for x in self.givens}
        for constant in self.constants:
            if constant.value is None:
                data[constant.id] = as_value(constant, constant.option, self.tables)
                continue
            try:
                data[constant.id] = constant.value.over(data)
            except Undefined:
                cause = _(
                    "{name} has no value for some givens; check its formula", name=constant.id
                )
                raise AssignmentError(cause, constant.origin.of("value")) from None
        return data

    def broken_constraints(self, givens: Givens) -> list[Condition]:
        constraints = self.definition.heading.constraints
        return [condition for condition in constraints if not condition.holds(self.data(givens))]

    def _complete(self, variant: int | None, typed: Givens) -> dict[str, float | str]:
        by_id = {given.id: given for given in self.givens}
        givens = dict(self.variants.get(variant, {})) if variant is not None else {}
        for name, value in typed.items():
            if name not in by_id:
                cause = _("there is no given {name}", name=name) + suggestion(name, by_id)
                raise InputError(cause)
            try:
                givens[name] = given_value(by_id[name], value, self.tables)
            except ValueError as error:
                raise InputError(str(error)) from None
        if missing := ", ".join(name for name in by_id if name not in givens):
            if variant is None:
                raise InputError(_("name the variant, or these givens: {names}", names=missing))
            raise InputError(
                _(
                    "variant {number} is not in the table, so its givens are needed: {names}",
                    number=variant,
                    names=missing,
                )
            )
        return {name: givens[name] for name in by_id}


def _forks(definition: Definition) -> list[Condition]:
    """The conditions on the givens that change which steps and formulas a variant has."""
    data = {quantity.id for quantity in (*definition.givens, *definition.constants)}
    conditions = [step.when for step in definition.steps if step.when]
    for step in definition.steps:
        for _place, formula in all_formulas(step):
            conditions += formula.branch_conditions()
    return list({x.source: x for x in conditions if x.names <= data}.values())
