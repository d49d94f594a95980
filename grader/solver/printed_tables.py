"""The standard tables that a sheet prints."""

from dataclasses import dataclass
from functools import partial

from grader import units
from grader.i18n import format_number
from grader.method import Row, Task
from grader.method.steps import Part
from grader.method.tables import Table
from grader.notation import Line


@dataclass(frozen=True, slots=True)
class TableView:
    title: str
    source: str
    header: tuple[Line, ...]
    rows: tuple[tuple[str, ...], ...]


def tables_for(task: Task) -> list[TableView]:
    """The tables that declare columns and that the task's steps read."""
    plan = task.plan
    names = [plan.quantities[name].row_table for x in task.asked for name in sorted(x.inputs)]
    names += [name for step in task.asked for name in (step.row_table, *step.table_columns())]
    views = []
    for name in dict.fromkeys(filter(None, names)):
        if (table := task.tables[name]).entry.columns:
            rows = _rows(task, table)
            views.append(plan.remembered((table, rows), partial(_view, task, table, rows)))
    return views


def _rows(task: Task, table: Table) -> tuple[Row, ...]:
    """Every part that the variant may choose: a shorter list would hint at the answer."""
    parts = [x for x in task.steps if isinstance(x, Part) and x.table == table.entry.id]
    wanted = {row for part in parts for row in part.candidate_rows(task)}
    return tuple(row for row in table.rows if row in wanted or not parts)


def _view(task: Task, table: Table, rows: tuple[Row, ...]) -> TableView:
    name = table.entry.id
    columns = [column.id for column in table.entry.columns]
    header = [_heading(task, name, column) for column in columns]
    body = [[_cell(row, column) for column in columns] for row in rows]
    namer = next((x for x in task.plan.quantities.values() if x.row_table == name), None)
    if namer and table.entry.key not in columns:
        header.insert(0, (namer.name,))
        body = [[row.name, *cells] for row, cells in zip(rows, body, strict=True)]
    return TableView(table.name, str(table.entry.source), tuple(header), tuple(map(tuple, body)))


def _heading(task: Task, table_id: str, column: str) -> Line:
    quantity = task.column_quantity(table_id, column)
    if quantity is None:
        return (column,)
    unit = (f", {units.label(quantity.unit)}",) if quantity.unit else ()
    declared = task.tables[table_id].column(column)
    if declared and declared.title and declared.symbol:
        return (quantity.sign, *unit, f" ({declared.name})")
    return (quantity.sign if quantity.symbol else quantity.name, *unit)


def _cell(row: Row, column: str) -> str:
    return format_number(row.numbers[column], 8) if column in row.numbers else row.words[column]
