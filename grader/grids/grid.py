"""A table as rows of text, whatever file it came from."""

from dataclasses import dataclass


class NumberCell(str):
    """A number that the file stores as one: its dot is a decimal mark. ``17%`` if shown so."""

    __slots__ = ()


class DateCell(str):
    """A date or a time that a spreadsheet stores as one, in ISO form."""

    __slots__ = ()


class FormulaCell(str):
    """A spreadsheet's formula that has no stored value."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Grid:
    """Cells are as the file has them, spaces included; rows may differ in length.

    Empty rows are left out, and ``lines`` has the line or row number of each that is kept.
    ``sheet`` is set for a spreadsheet; ``delimiter`` and ``encoding`` (a codec's name) for text.
    """

    rows: list[list[str]]
    lines: list[int]
    sheet: str = ""
    delimiter: str = ""
    encoding: str = ""
