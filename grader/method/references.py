"""Prove that every name in an assignment means something, and is used as what it is."""

from collections.abc import Iterable

from grader import units
from grader.i18n import _
from grader.method.defects import DefectList, suggestion
from grader.method.definition import Definition, all_formulas
from grader.method.formulas import Condition, Formula
from grader.method.formulas.syntax import Reference
from grader.method.quantities import Given, Quantity
from grader.method.steps import Option, Part, Step
from grader.method.tables import Table

# Answer files use these for the student and the task.
RESERVED = ("student", "name", "email", "group", "assignment", "variant", "shuffle", "answers")


def check_references(definition: Definition, defects: DefectList) -> None:
    _Checker(definition, defects).run()


class _Checker:
    def __init__(self, definition: Definition, defects: DefectList) -> None:
        self.definition = definition
        self.tables = definition.tables
        self.defects = defects
        self.known: dict[str, Quantity] = {}

    def run(self) -> None:
        definition = self.definition
        for given in definition.givens:
            self._given(given)
            self._define(given)
        for constant in definition.constants:
            if constant.value:
                self._formula(constant.value, constant.origin.of("value"))
            self._options([constant.option], constant.table, constant.origin.of("option"))
            self._define(constant)
        for condition in definition.heading.constraints:
            self._formula(condition, definition.heading.origin.of("constraints"))
        for drawing in definition.drawings:
            self._when(drawing.entry.when, drawing.entry.origin.of("when"))
        for step in definition.steps:
            self._step(step)
            self._define(step)
        for diagram in definition.diagrams:
            self._when(diagram.when, diagram.origin.of("when"))
            for formula in diagram.formulas():
                self._formula(formula, diagram.origin.of("curves"))
        for table in self.tables.values():
            for column in table.entry.columns:
                self._unit(column)
                self._column(table, column.id, column.origin.place, numeric=False)

    def _define(self, quantity: Quantity) -> None:
        earlier = self.known.get(quantity.id)
        if earlier and not all(isinstance(x, Step) and x.when for x in (earlier, quantity)):
            cause = _(
                "the id {name} is taken at {place}; choose another",
                name=quantity.id,
                place=earlier.origin.place,
            )
            self.defects.add(cause, quantity.origin.of("id"))
        elif earlier and earlier.row_table != quantity.row_table:
            cause = _(
                "the steps {name} differ; make both numbers, or rows of one table", name=quantity.id
            )
            self.defects.add(cause, quantity.origin.of("id"))
        if quantity.id.lower() in RESERVED:
            cause = _("answer files use the word {name}; choose another id", name=quantity.id)
            self.defects.add(cause, quantity.origin.of("id"))
        self._unit(quantity)
        if quantity.row_table:
            self._table(quantity.row_table, quantity.origin.of("table"))
        self.known[quantity.id] = quantity

    def _unit(self, quantity: Quantity) -> None:
        if quantity.unit and not units.is_known(quantity.unit):
            cause = _(
                "the unit “{unit}” is not known; write it like mm, N*m or deg", unit=quantity.unit
            )
            self.defects.add(cause, quantity.origin.of("unit"))

    def _given(self, given: Given) -> None:
        names = [other.id for other in self.definition.givens if other is not given]
        if given.tied_to and given.tied_to not in names:
            self._unknown(given.tied_to, names, given.origin.of("tied_to"))
        has_range = given.table or given.values or None not in (given.min, given.max)
        if not has_range and not self.definition.heading.variants:
            cause = _(
                "{name} has no values; give it min and max, or values, or name a table in variants",
                name=given.id,
            )
            self.defects.add(cause, given.origin.place)

    def _step(self, step: Step) -> None:
        self._when(step.when, step.origin.of("when"))
        for place, formula in all_formulas(step):
            if step.id in formula.names:
                cause = _("{name} is worked out from itself; use earlier steps", name=step.id)
                self.defects.add(cause, place)
            else:
                self._formula(formula, place)
        for name, columns in step.table_columns().items():
            if table := self._table(name, step.origin.of("table")):
                for column in columns:
                    self._column(table, column, step.origin.place)
        if isinstance(step, Option):
            self._options([step.default], step.table, step.origin.of("default"))
            self._options(step.only, step.table, step.origin.of("only"))
        if isinstance(step, Part):
            self._match(step)

    def _match(self, part: Part) -> None:
        place = part.origin.of("match")
        data = [k for k, x in self.known.items() if x.row_table and not isinstance(x, Step)]
        for column, name in part.match.items():
            if name not in data:
                self._unknown(name, data, place)
            if table := self.tables.get(part.table):
                self._column(table, column, place, numeric=False)

    def _when(self, condition: Condition | None, place: str) -> None:
        if condition is None:
            return
        if condition.names & {step.id for step in self.definition.steps}:
            self.defects.add(
                _("when depends on a step; use only givens and constants in it"), place
            )
        else:
            self._formula(condition, place)

    def _formula(self, formula: Formula, place: str) -> None:
        for reference in formula.references:
            name = reference.name
            if name in self.known:
                self._use(reference, self.known[name], place)
            elif any(x.id == name for x in (*self.definition.steps, *self.definition.constants)):
                self.defects.add(
                    _("{name} is used before it is defined; move it up", name=name), place
                )
            else:
                self._unknown(name, self.known, place)

    def _use(self, reference: Reference, quantity: Quantity, place: str) -> None:
        name, column, word = reference
        if not quantity.row_table:
            if column or word is not None:
                cause = _("{name} is not a table's row; use it as a plain number", name=name)
                self.defects.add(cause, place)
            elif quantity.entry != "number":
                cause = _("{name} is not a number; use the steps that it rests on", name=name)
                self.defects.add(cause, place)
        elif table := self.tables.get(quantity.row_table):
            if column:
                self._column(table, column, place, numeric=word is None)
            elif word is not None:
                self._options([word], quantity.row_table, place)
            else:
                cause = _(
                    "{name} is a table's row; name its column, as in {name}.{column}",
                    name=name,
                    column=next(iter(table.rows[0].numbers), "size"),
                )
                self.defects.add(cause, place)

    def _column(self, table: Table, column: str, place: str, numeric: bool = True) -> None:
        names = dict.fromkeys(name for row in table.rows for name in row.words)
        if column not in names:
            cause = _("the table has no column {name}", name=column) + suggestion(column, names)
            self.defects.add(cause, place)
            return
        for row in table.rows:
            if column not in (row.numbers if numeric else row.words):
                cause = _(
                    "the row has no usable value in the column {name}; fill it in", name=column
                )
                self.defects.add(cause, table.places[row.id])
                return

    def _options(self, names: Iterable[str], table_id: str, place: str) -> None:
        table = self.tables.get(table_id)
        for name in names:
            if table and name and name not in table.by_id:
                cause = _("the table {table} has no row {name}", table=table_id, name=name)
                self.defects.add(cause + suggestion(name, table.by_id), place)

    def _table(self, name: str, place: str) -> Table | None:
        if name not in self.tables:
            cause = _("there is no table {name}", name=name) + suggestion(name, self.tables)
            self.defects.add(cause, place)
        return self.tables.get(name)

    def _unknown(self, name: str, known: Iterable[str], place: str) -> None:
        hint = suggestion(name, known)
        for quantity in self.known.values():
            symbols = (x.replace("_", "") for x in quantity.symbol.all() if x != quantity.id)
            if name.replace("_", "") in symbols:
                hint = _("; that is the symbol of {name}: write the id", name=quantity.id)
        self.defects.add(_("{name} is not defined", name=name) + hint, place)
