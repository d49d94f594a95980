"""The named things that a calculation starts from: givens and constants."""

from dataclasses import dataclass
from typing import Annotated, Literal

from grader.i18n import _, format_number
from grader.method.fields import Bounds, Record, require_identifier
from grader.method.formulas import Formula
from grader.method.text import NO_TEXT, Text
from grader.notation import Math, Upright, symbol

Entry = Literal["number", "name", "verdict", "letters"]
Positive = Annotated[float, Bounds(above=0)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Quantity(Record):
    """Anything with an id that formulas can use."""

    id: str
    title: Text = NO_TEXT
    symbol: Text = NO_TEXT
    unit: str = ""

    def __post_init__(self) -> None:
        require_identifier(self.id)

    @property
    def name(self) -> str:
        return str(self.title) or self.id

    @property
    def sign(self) -> Math:
        return symbol(str(self.symbol)) if self.symbol else Upright(self.id)

    def show(self, number: float) -> str:
        return format_number(number, 8)

    @property
    def row_table(self) -> str:
        """The table that the value is a row of; empty where the value is no row."""
        return ""

    @property
    def entry(self) -> Entry:
        return "name" if self.row_table else "number"


@dataclass(frozen=True, kw_only=True, eq=False)
class Given(Quantity):
    """A datum that differs between variants: a number, or a row of ``table``.

    ``column`` is its heading in the variant table, where that is not its id, symbol or title.
    The other keys shape derived variants. ``min`` and ``max`` default to the variant table's
    range, ``step`` to a tidy one. ``values`` lists the only numbers to use. A given ``tied_to``
    another keeps to the pairs that the variant table has.
    """

    table: str = ""
    column: str = ""
    min: float | None = None
    max: float | None = None
    step: Positive | None = None
    values: tuple[float, ...] = ()
    tied_to: str = ""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError(_("min is greater than max; swap them"))

    @property
    def row_table(self) -> str:
        return self.table


@dataclass(frozen=True, kw_only=True, eq=False)
class Constant(Quantity):
    """A datum that sheets state and a teacher can change: a ``value`` or a table's ``option``."""

    value: Formula | None = None
    table: str = ""
    option: str = ""

    def __post_init__(self) -> None:
        super().__post_init__()
        is_row = self.value is None
        if bool(self.table) != is_row or bool(self.option) != is_row:
            raise ValueError(_("the constant is unclear; give either value, or table and option"))

    @property
    def row_table(self) -> str:
        return self.table
