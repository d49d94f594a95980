"""A layout as the JSON that ``document.typ`` reads. Typst gets users' text as data alone."""

from itertools import groupby

from grader.documents import extent
from grader.documents.model import (
    Beside,
    Blank,
    Block,
    Cell,
    Field,
    Heading,
    Item,
    Layout,
    Notice,
    Paragraph,
    Picture,
    Pictures,
    Row,
    StandardTable,
    Table,
)
from grader.documents.text import printable
from grader.notation import (
    Fenced,
    Fraction,
    Letter,
    Line,
    Math,
    Operator,
    Root,
    Run,
    Script,
    Upright,
)

_TIMES = Operator("·")


def layout_data(layout: Layout) -> dict[str, object]:
    return {
        "kind": layout.kind,
        "language": layout.language,
        "institution": list(map(printable, layout.institution)),
        "label": layout.label,
        "title": printable(layout.title),
        "facts": [[label, _item(value)] for label, value in layout.facts],
        "blocks": list(map(_block, layout.blocks)),
        "footer": _item(layout.footer),
    }


def _block(block: Block) -> dict[str, object]:
    return {"kind": type(block).__name__, **_contents(block)}


def _contents(block: Block) -> dict[str, object]:
    match block:
        case Heading(text):
            return {"text": printable(text)}
        case Paragraph():
            return {"item": _item(block)}
        case Notice(paragraphs):
            return {"items": list(map(_item, paragraphs))}
        case Table(columns, rows):
            return {
                "titles": [column.title for column in columns] if block.has_header else [],
                "shares": [column.share for column in columns],
                "aligns": [column.align for column in columns],
                "rows": list(map(_row, rows)),
            }
        case StandardTable():
            return {
                "title": printable(block.title),
                "source": printable(block.source),
                "header": list(map(_line, block.header)),
                "groups": block.groups,
                "shares": block.shares,
                "cells": [printable(text) for row in block.rows for text in row],
            }
        case Pictures(items):
            return {"pictures": list(map(_picture, items))}
        case Beside(blocks, picture):
            return {"blocks": list(map(_block, blocks)), "picture": _picture(picture)}


def _picture(picture: Picture) -> dict[str, object]:
    file = f"{picture.stem}.svg"
    return {"file": file, "caption": printable(picture.caption), "width": picture.width_mm}


def _row(row: Row | Heading) -> dict[str, object]:
    if isinstance(row, Heading):
        return {"heading": printable(row.text)}
    return {"cells": list(map(_cell, row.cells)), "tone": row.tone}


def _cell(cell: Cell) -> object:
    items = list(map(_item, cell.items))
    if cell.span == 1 and len(items) == 1 and isinstance(items[0], str):
        return items[0]
    return {"items": items, "span": cell.span}


def _item(item: Item) -> object:
    match item:
        case Paragraph((str(text),), "plain"):
            return printable(text)
        case Paragraph(line, style):
            return {"line": _line(line), "style": style}
        case Field(name, style):
            return {"field": name, "style": style}
        case Blank():
            return {"blank": True, "style": "plain"}


def _line(line: Line) -> list[object]:
    parts: list[object] = []
    for part in line:
        if isinstance(part, str):
            parts.append(printable(part))
        else:
            pieces = extent.pieces(part)
            parts.append([[_math(x), extent.width(x) > extent.WIDE] for x in pieces])
    return parts


def _math(math: Math | None) -> object:
    """Upright text is a string; any other node is an array that starts with its kind."""
    match math:
        case Upright(text):
            return printable(text)
        case Letter(text) | Operator(text):
            return [type(math).__name__, printable(text)]
        case Run(items):
            return ["Run", *map(_math, _products_joined(items))]
        case Fraction(top, bottom):
            return ["Fraction", _math(top), _math(bottom)]
        case Root(body, degree):
            return ["Root", _math(body), None if degree == 2 else str(degree)]
        case Script(base, below, above):
            return ["Script", _math(base), _math(below), _math(above)]
        case Fenced(body, left, right):
            return ["Fenced", _math(body), left, right]
    return None


def _products_joined(items: tuple[Math, ...]) -> list[Math]:
    """Typst's time goes by the number of nodes, and a key is mostly products of numbers."""
    joined: list[Math] = []
    for simple, group in groupby(items, lambda x: type(x) is Upright or x == _TIMES):
        if simple:
            texts = (x.text if type(x) is Upright else "\u2009·\u2009" for x in group)
            joined.append(Upright("".join(texts)))
        else:
            joined += group
    return joined
