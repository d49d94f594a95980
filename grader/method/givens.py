"""A value that a teacher typed for a given, a constant or a decision."""

from collections.abc import Mapping

from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.interval import exact
from grader.method.quantities import Quantity
from grader.method.rows import Value
from grader.method.table_rows import table_number
from grader.method.tables import Table


def given_value(quantity: Quantity, typed: float | str, tables: Mapping[str, Table]) -> float | str:
    """A number, or a row's id. Raises ``ValueError`` with the cause."""
    if quantity.row_table:
        table = tables[quantity.row_table]
        name = typed if isinstance(typed, str) else f"{typed:g}"
        if row := table.find(name):
            return row.id
        cause = _("{name} cannot be “{value}”", name=quantity.id, value=name)
        raise ValueError(cause + suggestion(name, table.by_id))
    number = table_number(str(typed))
    if number is None:
        raise ValueError(
            _("{name} cannot be “{value}”; write a number", name=quantity.id, value=typed)
        )
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def as_value(quantity: Quantity, plain: float | str, tables: Mapping[str, Table]) -> Value:
    return (
        tables[quantity.row_table].by_id[plain] if isinstance(plain, str) else exact(float(plain))
    )
