"""One student's task: an assignment's steps with one variant's givens."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

from grader.i18n import _, format_number
from grader.method.definition import Givens
from grader.method.figures import Drawing, Figure
from grader.method.formulas import Formula
from grader.method.formulas.typesetting import figure, typeset
from grader.method.interval import middle
from grader.method.plan import Plan
from grader.method.quantities import Quantity
from grader.method.rows import Row, Values
from grader.method.steps import Plain, Step
from grader.method.tables import Table
from grader.notation import Line, Math, Operator, Upright, run

if TYPE_CHECKING:
    from grader.method.assignment import Assignment


@dataclass(frozen=True, slots=True)
class Datum:
    """A given or a constant as a sheet states it."""

    id: str
    title: str
    symbol: Math
    shown: str
    unit: str
    is_given: bool


@dataclass(frozen=True, eq=False, repr=False)
class Task:
    """``values`` holds the givens and constants; ``shuffle`` reorders the options of questions."""

    assignment: "Assignment"
    plan: Plan
    variant: int | None
    shuffle: int
    givens: Givens
    values: Values
    step_order: tuple[str, ...]

    def __repr__(self) -> str:
        return f"<Task {self.assignment.name} {self.variant} {self.givens}>"

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.plan.steps

    @property
    def asked(self) -> tuple[Step, ...]:
        """The steps that the teacher has not left out."""
        return self.plan.asked

    @property
    def tables(self) -> Mapping[str, Table]:
        return self.assignment.tables

    @cached_property
    def numbers(self) -> Mapping[str, int]:
        """Each step's number on the sheet. One added after issue is numbered on from the last."""

        def numbered() -> dict[str, int]:
            order = dict.fromkeys((*self.step_order, *self.plan.by_id))
            return {name: n for n, name in enumerate(order, 1) if name in self.plan.by_id}

        return self.plan.remembered(self.step_order, numbered)

    def step(self, step_id: str) -> Step:
        return self.plan.by_id[step_id]

    def quantity(self, name: str) -> Quantity:
        return self.plan.quantities[name]

    def rows(self, step_id: str) -> tuple[tuple[Row, ...], tuple[Row, ...]]:
        """The rows that this variant may choose from, and all the rows of the step's table."""
        step = self.step(step_id)
        return step.candidate_rows(self), self.tables[step.row_table].rows if step.row_table else ()

    def data(self) -> list[Datum]:
        def datum(quantity: Quantity, is_given: bool) -> Datum:
            value = self.values[quantity.id]
            shown = value.name if isinstance(value, Row) else quantity.show(middle(value))
            return Datum(quantity.id, quantity.name, quantity.sign, shown, quantity.unit, is_given)

        givens = [datum(given, True) for given in self.assignment.givens]
        return givens + [datum(constant, False) for constant in self.plan.constants]

    def figures(self) -> list[Figure]:
        def labelled(drawing: Drawing) -> Figure:
            return drawing.labelled({k: x.sign for k, x in self.plan.quantities.items()})

        return [
            self.plan.remembered(drawing, partial(labelled, drawing))
            for drawing in self.assignment.definition.drawings
            if drawing.entry.when is None or drawing.entry.when.holds(self.values)
        ]

    def show(self, name: str, value: Plain) -> str:
        """A step's or a given's value in the current language."""
        quantity = self.quantity(name)
        if value is None:
            return "—"
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if not isinstance(value, str):
            return quantity.show(value)
        row = quantity.row_table and self.tables[quantity.row_table].by_id.get(value)
        return row.name if row else value

    def column_quantity(self, table_id: str, column_id: str) -> Quantity | None:
        """What gives a table's column its symbol, title and unit."""
        column = self.tables[table_id].column(column_id)
        if column and (column.symbol or column.title):
            return column
        return self.plan.quantities.get(column_id, column)

    def sign(self, name: str, column: str = "") -> Math:
        if not column:
            return self.quantity(name).sign
        quantity = self.column_quantity(self.quantity(name).row_table, column)
        return quantity.sign if quantity else Upright(column)

    def typeset(self, formula: Formula, values: Values | None = None) -> Math:
        """In symbols, or with the ``values`` put in."""
        if values is None:
            return self.plan.remembered(formula, lambda: typeset(formula, self.sign))
        return typeset(formula, partial(self._substituted, values))

    def worked(self, formula: Formula, values: Values) -> Line:
        """The formula in symbols and then in numbers, where that says something more."""
        symbols = self.typeset(formula)
        if not formula.references or formula.is_copy:
            return (symbols,)
        return (run(symbols, Operator("="), self.typeset(formula, values)),)

    def _substituted(self, values: Values, name: str, column: str) -> Math:
        value = values.get(name)
        if value is None:
            return self.sign(name, column)
        if not isinstance(value, Row):
            quantity = self.quantity(name)
            return figure(quantity.show(middle(value)), quantity.unit)
        if column not in value.numbers:
            return Upright(value.words.get(column, value.name))
        source = self.column_quantity(self.quantity(name).row_table, column)
        return figure(format_number(value.numbers[column], 8), source.unit if source else "")
