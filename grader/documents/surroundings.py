"""What stands before and after a sheet's steps, packed beside the figures where it fits."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from math import ceil

from grader.documents import parts
from grader.documents.folding import folded, needed_width
from grader.documents.model import (
    PAGE_WIDTH_MM,
    Beside,
    Block,
    Cell,
    Column,
    Field,
    Heading,
    Paragraph,
    Picture,
    Row,
    Table,
    cell,
)
from grader.documents.pictures import GAP_MM, height_mm, in_rows, is_narrow
from grader.i18n import _
from grader.method import Task
from grader.method.task import Datum
from grader.notation import plain
from grader.solver import TableView

_LINE_MM = 4.2
_ROW_PADDING_MM = 1.2
_CHARACTER_MM = 1.75
_HEADINGS_MM = 14
_OVERHANG_MM = 15
_FEW_CONSTANTS = 2
# What stands beside a figure cannot go on to the next page, so there must not be much of it.
_TALLEST_BESIDE_MM = 140
_ROWS_OF_A_SHORT_TABLE = 20
_SHARES = (60, 11, 29)


def opening(task: Task, pictures: Sequence[Picture]) -> Iterator[Block]:
    """The task, its givens and its constants, with the first figure."""
    statement = parts.paragraphs(task.assignment.statement)
    data, constants = task.data(), []
    figure = pictures[0] if pictures and is_narrow(pictures[0]) else None
    room = PAGE_WIDTH_MM - GAP_MM - figure.width_mm if figure else PAGE_WIDTH_MM
    tall = not figure or _height(statement, data, room) > height_mm(figure) + _OVERHANG_MM
    if tall and sum(not datum.is_given for datum in data) > _FEW_CONSTANTS:
        data, constants = [x for x in data if x.is_given], [x for x in data if not x.is_given]
    blocks: list[Heading | Paragraph | Table] = (
        [Heading(_("Task")), *statement] if statement else []
    )
    if figure and (blocks or data) and _height(statement, data, room) <= _TALLEST_BESIDE_MM:
        yield Beside((*blocks, *_listed(_("Givens"), task, data, 1)), figure)
    else:
        yield from (*blocks, *in_rows(pictures[:1]), *_listed(_("Givens"), task, data, 2))
    yield from _listed(_("Constants"), task, constants, 2)


def _height(statement: Sequence[Paragraph], data: Sequence[Datum], room: float) -> float:
    """A rough guess, in millimetres."""
    across = room / _CHARACTER_MM
    lines = sum(ceil(len(plain(part.line)) / across) for part in statement)
    lines += sum(ceil(len(datum.title) / (across * _SHARES[0] / 100)) for datum in data)
    return _HEADINGS_MM + _LINE_MM * lines + _ROW_PADDING_MM * len(data)


def _listed(title: str, task: Task, data: Sequence[Datum], abreast: int) -> list[Heading | Table]:
    def cells(datum: Datum | None) -> tuple[Cell, ...]:
        if datum is None:
            return (cell(),) * len(_SHARES)
        return (
            cell(datum.title),
            cell((datum.symbol,) if task.quantity(datum.id).symbol else ()),
            cell(Field(f"{datum.id}.value", "strong" if datum.is_given else "plain")),
        )

    if not data:
        return []
    length = ceil(len(data) / abreast)
    stacks = (data[index * length : (index + 1) * length] for index in range(abreast))
    rows = tuple(Row(sum(map(cells, row), ())) for row in zip_longest(*stacks))
    name, sign, value = (share / abreast for share in _SHARES)
    columns = (Column("", name), Column("", sign, "center"), Column("", value))
    return [Heading(title), Table(columns * abreast, rows)]


def references(tables: Sequence[TableView], pictures: Sequence[Picture]) -> Iterator[Block]:
    """The further figures and the standard tables; short tables stand beside a figure."""
    short = [table for table in tables if len(table.rows) <= _ROWS_OF_A_SHORT_TABLE][:2]
    if short and pictures and is_narrow(pictures[0]):
        room = PAGE_WIDTH_MM - GAP_MM - pictures[0].width_mm
        if all(needed_width(table) <= room for table in short):
            yield Beside(tuple(folded(table, room) for table in short), pictures[0])
            tables, pictures = [table for table in tables if table not in short], pictures[1:]
    yield from in_rows(pictures)
    yield from map(folded, sorted(tables, key=lambda table: len(table.rows)))
