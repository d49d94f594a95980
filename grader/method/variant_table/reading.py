"""From a file to each variant's givens, in the units that the assignment states."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from grader import units
from grader.errors import AssignmentError
from grader.grids import read_grids
from grader.grids.text import decode
from grader.i18n import _
from grader.method.defects import DefectList
from grader.method.fields import Origin
from grader.method.givens import given_value
from grader.method.interval import tidy
from grader.method.quantities import Given
from grader.method.table_rows import table_number
from grader.method.tables import Table
from grader.method.variant_table.headings import NUMBERS, Headings, bare_unit, variant_number
from grader.method.variant_table.layouts import Block, Cell, Line, Strip, blocks_in
from grader.method.variant_table.spaced import is_spaced, spaced_lines

MAX_VARIANTS = 1000
MAX_CELLS = 50_000
_DITTO = re.compile(r'[-–— ]*(?:["»”〃]|//)[-–— ]*|ditto|то же|те саме|те ж', re.IGNORECASE)
_RULE = re.compile(r"[-:=+ ]*")
_WITH_UNIT = re.compile(r"(.*\d) ?(\D.*)")


@dataclass(frozen=True, eq=False)
class VariantTable:
    """``spanned`` has, by given, the variants whose blank cell took the value before it."""

    givens: dict[int, dict[str, float | str]] = field(default_factory=dict)
    origins: dict[int, Origin] = field(default_factory=dict)
    spanned: dict[str, list[int]] = field(default_factory=dict)


def read_variants(
    content: bytes, shown_name: str, givens: Sequence[Given], tables: Mapping[str, Table]
) -> VariantTable:
    headings = Headings(givens)
    reader = _Reader(givens, tables)
    for lines in _sheets(content, shown_name, headings):
        for block in blocks_in(lines, headings):
            reader.read(block)
    reader.defects.raise_any()
    if not reader.table.givens:
        cause = _(
            "no variants are found here; head the columns or the rows with: {names}",
            names=", ".join((NUMBERS, *(given.id for given in givens))),
        )
        raise AssignmentError(cause, f"{shown_name}:1")
    return reader.table


def _sheets(content: bytes, shown_name: str, headings: Headings) -> Iterator[list[Line]]:
    grids = read_grids(shown_name, content, headers=lambda x: bool(headings.find(_clean(x))))
    if sum(len(row) for grid in grids for row in grid.rows) > MAX_CELLS:
        raise _too_large(f"{shown_name}:1")
    for grid in grids:
        if grid.encoding and is_spaced(text := decode(content)[0]):
            yield spaced_lines(text, shown_name, headings)
            continue
        file = f"{shown_name} ({grid.sheet})" if len(grids) > 1 else shown_name
        yield [
            Line(f"{file}:{number}", [_clean(text) for text in row], is_sparse=bool(grid.sheet))
            for number, row in zip(grid.lines, grid.rows, strict=True)
            if not all(map(_RULE.fullmatch, row))
        ]


def _clean(text: str) -> str:
    return " ".join(text.split())


def _too_large(place: str) -> AssignmentError:
    cause = _(
        "the table is too large; keep to {variants} variants and {cells} cells",
        variants=MAX_VARIANTS,
        cells=MAX_CELLS,
    )
    return AssignmentError(cause, place)


class _Reader:
    def __init__(self, givens: Sequence[Given], tables: Mapping[str, Table]) -> None:
        self.givens = givens
        self.tables = tables
        self.table = VariantTable()
        self.defects = DefectList()

    def read(self, block: Block) -> None:
        if not block:
            return
        strips = self._strips(block)
        before: dict[str, Cell] = {}
        for index in range(len(block[0].cells)):
            cells = {name: strip.cells[index] for name, strip in strips.items()}
            if not any(cell.text for cell in cells.values()):
                continue
            if len(self.table.givens) >= MAX_VARIANTS:
                raise _too_large(block[0].cells[index].place)
            with self.defects.gathering():
                number = self._number(cells.pop(NUMBERS, None), block[0].cells[index].place)
                self.table.givens[number] = values = {}
                if not any(cell.text for cell in cells.values()):
                    # Merged cells never make up a whole variant.
                    before.clear()
                for given in self.givens:
                    cell = self._filled(given, cells[given.id], before, number)
                    self.table.origins[number].keys[given.id] = cell.place
                    with self.defects.gathering():
                        values[given.id] = self._value(given, cell, strips[given.id])

    def _strips(self, block: Block) -> dict[str, Strip]:
        strips: dict[str, Strip] = {}
        for strip in block:
            name = strip.heading.name
            if strips.setdefault(name, strip) is not strip and name != NUMBERS:
                cause = _("two headings stand for {name}; rename or remove one", name=name)
                raise AssignmentError(cause, strip.place)
            strips[name] = strip
        for given in self.givens:
            if given.id not in strips:
                cause = _(
                    "the table has no values of {name}; head them with the id, the symbol or the "
                    "title and a known unit, or write “column: their heading” under the given",
                    name=given.id,
                )
                raise AssignmentError(cause, block[0].place)
        return strips

    def _number(self, cell: Cell | None, place: str) -> int:
        origins = self.table.origins
        number = variant_number(cell.text) if cell else max(origins, default=0) + 1
        if number is None:
            text = cell.text[:60] if cell else ""
            cause = _("“{text}” is not a variant's number; write a whole number", text=text)
            raise AssignmentError(cause, place)
        if number in origins:
            cause = _(
                "variant {number} is also at {place}; give each its own number",
                number=number,
                place=origins[number].place,
            )
            raise AssignmentError(cause, place)
        origins[number] = Origin(place, {})
        return number

    def _filled(self, given: Given, cell: Cell, before: dict[str, Cell], number: int) -> Cell:
        """A merged cell has its text at its start, and is blank for the other variants."""
        if cell.text and not _DITTO.fullmatch(cell.text):
            before[given.id] = cell
            return cell
        if given.id not in before:
            cause = _(
                "variant {number} has no {name}; fill in the cell", number=number, name=given.id
            )
            raise AssignmentError(cause, cell.place)
        if not cell.text:
            self.table.spanned.setdefault(given.id, []).append(number)
        return Cell(before[given.id].text, cell.place)

    def _value(self, given: Given, cell: Cell, strip: Strip) -> float | str:
        text, unit, unit_place = cell.text, strip.heading.unit, strip.place
        own = None if given.table or not given.unit else _WITH_UNIT.fullmatch(text)
        if own and table_number(text) is None and bare_unit(own[2]):
            text, unit, unit_place = own[1], bare_unit(own[2]), cell.place
        number = table_number(text)
        if number is not None and unit and given.unit and not given.table:
            try:
                text = repr(tidy(number * units.factor(unit, given.unit)))
            except (units.WrongDimension, units.UnknownUnit):
                cause = _(
                    "{name} is in {wanted}, and {unit} measures something else; "
                    "correct one of them",
                    name=given.id,
                    wanted=given.unit,
                    unit=unit,
                )
                raise AssignmentError(cause, unit_place) from None
        try:
            return given_value(given, text, self.tables)
        except ValueError as error:
            raise AssignmentError(str(error), cell.place) from None
