"""Find each variant's cells, whether variants run down the table or across it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.table_rows import surplus_cells, table_number
from grader.method.variant_table.headings import (
    NUMBERS,
    Heading,
    Headings,
    bare_unit,
    variant_number,
)

# A row of a table that runs across may begin with a title, a symbol and a unit.
_HEADING_CELLS = 3


class Line(NamedTuple):
    """A row of the table. ``is_sparse``: its file stores no blank cells at the end of a row."""

    place: str
    cells: Sequence[str]
    is_sparse: bool = False

    def at(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Cell(NamedTuple):
    text: str
    place: str


@dataclass(frozen=True)
class Strip:
    """One heading, and its cell for each variant of a block."""

    heading: Heading
    place: str
    cells: list[Cell]


Block = list[Strip]
"""A printed table may be cut into several, side by side or one under another."""


def blocks_in(lines: Sequence[Line], headings: Headings) -> list[Block]:
    if _runs_across(lines, headings):
        return list(_blocks_across(lines, headings))
    return list(_blocks_down(lines, headings))


def _runs_across(lines: Sequence[Line], headings: Headings) -> bool:
    """Whether a row of numbers comes before any row that has several headings."""
    for line in lines:
        found = [headings.find(text) for text in line.cells]
        names = {heading.name for heading in found if heading}
        if len(names) > 1:
            return False
        numbers = sum(table_number(text) is not None for text in line.cells)
        if names and numbers:
            return True
        if not names and numbers > 1 and numbers >= sum(map(bool, line.cells)) - 1:
            return True
    return False


def _blocks_down(lines: Sequence[Line], headings: Headings) -> Iterator[Block]:
    header: list[Line] = []
    body: list[Line] = []
    for line in lines:
        has_number = any(
            table_number(text) is not None or variant_number(text) is not None
            for text in line.cells
        )
        if has_number and header:
            body.append(line)
        elif any(map(headings.find, line.cells)) and (not body or _has_several(line)):
            if body:
                yield from _side_by_side(header, body, headings)
                header, body = [], []
            header.append(line)
        elif header and not body:
            header.append(line)
        elif body and _has_several(line):
            body.append(line)
    if body:
        yield from _side_by_side(header, body, headings)


def _has_several(line: Line) -> bool:
    """A line with one text is a caption or a footnote."""
    return sum(map(bool, line.cells)) > 1


def _side_by_side(header: list[Line], body: list[Line], headings: Headings) -> Iterator[Block]:
    width = max(index + 1 for line in header for index, text in enumerate(line.cells) if text)
    for line in body:
        if any(line.cells[width:]):
            raise surplus_cells(line.place)
    block: Block = []
    for index in range(width):
        cells = [Cell(line.at(index), line.place) for line in body]
        heading = _heading([line.at(index) for line in header], headings)
        if heading is None and index == 0 and _counts([cell.text for cell in cells]):
            heading = Heading(NUMBERS)
        if heading is None or not any(cell.text for cell in cells):
            continue
        if heading.name == NUMBERS and any(x.heading.name != NUMBERS for x in block[1:]):
            yield block
            block = []
        block.append(Strip(heading, header[-1].place, cells))
    yield block


def _heading(texts: Sequence[str], headings: Headings) -> Heading | None:
    """From a heading's several cells: the last name among them, and the unit that follows it."""
    found = None
    for text in filter(None, texts):
        heading = headings.find(text)
        awaits_unit = found is not None and found.name != NUMBERS and not found.unit
        # A symbol such as h or N after its own title is no unit.
        repeats = heading and found and heading.name == found.name
        if found and awaits_unit and not repeats and bare_unit(text):
            found = Heading(found.name, bare_unit(text))
        elif heading and found and repeats:
            found = Heading(found.name, heading.unit or found.unit)
        elif heading:
            found = heading
    return found


def _counts(texts: Sequence[str]) -> bool:
    numbers = [variant_number(text) for text in texts if text]
    first = numbers[0] if numbers else None
    return first is not None and numbers == list(range(first, first + len(numbers)))


def _blocks_across(lines: Sequence[Line], headings: Headings) -> Iterator[Block]:
    block: Block = []
    columns: list[int] = []
    for line in lines:
        numbered = [i for i, text in enumerate(line.cells) if variant_number(text) is not None]
        start = columns[0] if columns else min(numbered, default=_HEADING_CELLS)
        heading = _heading(line.cells[: min(start, _HEADING_CELLS)], headings)
        counts = heading is None and len(numbered) > 1 and _counts(line.cells[numbered[0] :])
        if numbered and (heading == Heading(NUMBERS) or (counts and _opens(line, block))):
            if block:
                yield block
            columns = [i for i, text in enumerate(line.cells) if text and i >= numbered[0]]
            block = [_strip(Heading(NUMBERS), line, columns)]
        elif heading and heading.name != NUMBERS and any(line.cells[start:]):
            if not block:
                cause = _("the variants have no numbers; put a row “variant, 1, 2, 3…” on top")
                raise AssignmentError(cause, line.place)
            block.append(_strip(heading, line, columns))
    if block:
        yield block


def _opens(line: Line, block: Block) -> bool:
    """Numbers under an unknown heading are the variants' if they come first, or go on counting."""
    if not block:
        return True
    first = next(text for text in line.cells if variant_number(text) is not None)
    return len(block) > 1 and _counts([block[0].cells[-1].text, first])


def _strip(heading: Heading, line: Line, columns: list[int]) -> Strip:
    values = line.cells[columns[0] :]
    surplus = any(text for i, text in enumerate(values, columns[0]) if i not in columns)
    # A word processor pastes a merged cell as one, so how far it reached is lost.
    short = len(line.cells) <= columns[-1] and not line.is_sparse
    if surplus or (short and len(values) > 1 and all(values)):
        cause = _(
            "the row has {found} values for {needed} variants; write one under each variant",
            found=sum(map(bool, values)),
            needed=len(columns),
        )
        raise AssignmentError(cause, line.place)
    return Strip(heading, line.place, [Cell(line.at(index), line.place) for index in columns])
