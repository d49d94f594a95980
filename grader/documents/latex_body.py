"""A document's blocks as LaTeX. This is the only module that knows PyLaTeX.

The commands that it uses are defined in ``preamble.tex``, where a teacher can restyle them.
"""

import hashlib
from collections.abc import Iterable, Sequence

from pylatex import Command, LongTable, MultiColumn, NoEscape, Tabular

from grader.documents.latex_text import escape, line_latex, placeholder
from grader.documents.model import (
    Beside,
    Blank,
    Block,
    Field,
    Heading,
    Item,
    Notice,
    Paragraph,
    Picture,
    Pictures,
    Plot,
    Row,
    StandardTable,
    Table,
    figure_stem,
)

_COLUMN_TYPES = {"left": "L", "center": "C", "right": "R"}
_ROWS_ON_A_PAGE = 55


def blocks_latex(blocks: Iterable[Block], *, boxed: bool = False) -> str:
    return "\n\n".join(_block(block, boxed) for block in blocks)


def item_latex(item: Item) -> str:
    match item:
        case Blank():
            return r"\answerbox{}"
        case Field(name, style):
            text = placeholder(name)
        case Paragraph(line, style):
            text = line_latex(line)
    return text if style == "plain" else _command(style, text)


def _block(block: Block, boxed: bool) -> str:
    match block:
        case Heading(text):
            return _command("heading", escape(text))
        case Paragraph() | Field():
            return item_latex(block)
        case Notice(paragraphs):
            return _command("notice", _stacked(paragraphs))
        case Table():
            return _command("ruled", _table(block, boxed))
        case StandardTable():
            return _standard_table(block)
        case Pictures(items):
            return _command("pictures", r"\hfil".join(map(_picture, items)))
        case Beside(blocks, picture):
            left = blocks_latex(blocks, boxed=True)
            return _command("beside", f"{picture.width_mm:.1f}mm", left, _picture(picture))


def _stacked(items: Iterable[Item]) -> str:
    return r"\par ".join(map(item_latex, items))


def _table(table: Table, boxed: bool) -> str:
    spec = "".join(_column(column.align, column.share) for column in table.columns)
    tabular = (Tabular if boxed else LongTable)(NoEscape(spec), width=len(table.columns))
    tabular.append(Command("heavyrule" if table.has_header else "hline"))
    if table.has_header:
        tabular.add_row(
            [NoEscape(_command("columntitle", _unbroken(x.title))) for x in table.columns]
        )
        tabular.append(Command("heavyrule"))
        if not boxed:
            tabular.end_table_header()
    for row in table.rows:
        if isinstance(row, Heading):
            count = str(len(table.columns))
            tabular.append(NoEscape(_command("subheading", count, escape(row.text))))
            continue
        if row.tone != "plain":
            tabular.append(Command("rowcolor", row.tone))
        tabular.add_row(_cells(row, table))
        tabular.add_hline()
    return str(tabular.dumps())


def _cells(row: Row, table: Table) -> list[object]:
    cells: list[object] = []
    start = 0
    for cell in row.cells:
        content = NoEscape(_stacked(cell.items))
        if cell.span > 1:
            columns = table.columns[start : start + cell.span]
            spec = _column(columns[0].align, sum(column.share for column in columns))
            content = MultiColumn(cell.span, align=NoEscape(spec), data=content)
        cells.append(content)
        start += cell.span
    return cells


def _command(name: str, *arguments: str) -> str:
    return str(Command(name, list(map(NoEscape, arguments))).dumps())


def _unbroken(text: str) -> str:
    """Words that are too wide for a narrow column are set smaller."""
    return " ".join(_command("fitted", escape(word)) for word in text.split(" "))


def _column(align: str, share: float) -> str:
    return f"{_COLUMN_TYPES[align]}{{{share / 100:.4f}}}"


def _picture(it: Picture | Plot) -> str:
    stem = placeholder(it.name, "file") if isinstance(it, Plot) else figure_stem(it.svg)
    return _command("drawing", f"{it.width_mm:.1f}mm", stem, escape(it.caption))


def _standard_table(table: StandardTable) -> str:
    group = "".join(_column("center", share) for share in table.shares)
    long = len(table.rows) > _ROWS_ON_A_PAGE
    spec = NoEscape("|".join([group] * table.groups))
    tabular = (LongTable if long else Tabular)(spec, width=len(table.shares) * table.groups)
    tabular.append(Command("heavyrule"))
    if table.header:
        tabular.append(_row([line_latex(line) for line in table.header] * table.groups))
        tabular.append(Command("heavyrule"))
    if long:
        tabular.end_table_header()
    for index, row in enumerate(table.rows):
        if index % 2:
            tabular.append(Command("shaded"))
        tabular.append(_row(list(map(escape, row))))
    tabular.append(Command("heavyrule"))
    parts = escape(table.title), escape(table.source), tabular.dumps()
    if long:
        return _command("longstandardtable", *parts)
    code = _command("standardtable", *parts)
    return _command("once", hashlib.sha256(code.encode()).hexdigest()[:12], code)


def _row(cells: Sequence[str]) -> object:
    """Quicker than ``add_row``, which matters for hundreds of cells on every sheet."""
    return NoEscape(" & ".join(cells) + r" \\")
