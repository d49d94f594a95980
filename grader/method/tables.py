"""Standard tables and lists of options."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from grader.i18n import _
from grader.method.fields import Record, require_identifier
from grader.method.quantities import Quantity
from grader.method.rows import Row
from grader.method.text import NO_TEXT, Text


@dataclass(frozen=True, kw_only=True, eq=False)
class Column(Quantity):
    """A column that sheets print. With only an id, it takes after the step of that id."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ListedRow(Record):
    """A row written in the assignment file; students may type its id, title or an alias."""

    id: str
    title: Text = NO_TEXT
    aliases: tuple[str, ...] = ()
    cells: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True, eq=False)
class TableEntry(Record):
    """A table as declared: ``rows`` in place, or a ``file`` whose column ``key`` names its rows."""

    id: str
    title: Text = NO_TEXT
    source: Text = NO_TEXT
    file: str = ""
    key: str = ""
    rows: tuple[ListedRow, ...] = ()
    columns: tuple[Column, ...] = ()

    def __post_init__(self) -> None:
        require_identifier(self.id)
        if bool(self.file) == bool(self.rows):
            raise ValueError(_("the table's rows are unclear; give either file or rows"))


@dataclass(frozen=True, eq=False)
class Table:
    """``places`` says where each row was written."""

    entry: TableEntry
    rows: tuple[Row, ...]
    places: Mapping[str, str]

    @property
    def name(self) -> str:
        return str(self.entry.title) or self.entry.id

    @cached_property
    def by_id(self) -> dict[str, Row]:
        return {row.id: row for row in self.rows}

    def column(self, column_id: str) -> Column | None:
        return next((column for column in self.entry.columns if column.id == column_id), None)

    def find(self, typed: str) -> Row | None:
        """The row that a teacher means by its id, title or alias."""
        if typed in self.by_id:
            return self.by_id[typed]
        wanted = typed.strip().casefold()
        for row in self.rows:
            if wanted in (name.casefold() for name in (row.id, *row.title.all(), *row.aliases)):
                return row
        return None
