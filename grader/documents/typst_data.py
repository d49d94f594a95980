"""A layout as the JSON that ``document.typ`` reads. Typst gets users' text as data alone."""

from collections.abc import Iterator, Mapping, Sequence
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
    Numeral,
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
    plain,
)

_SIGNS: dict[Math, str] = {Operator(sign): f"\u205f{sign}\u205f" for sign in "·+−"}
_LINE = 60


class LayoutData:
    """``fields`` are those of each document that is to share the pages.

    A text on which they all agree is typeset with the rest. For any other, the pages keep room
    for the longest, and ``slots`` holds each document's own.
    """

    def __init__(self, layout: Layout, fields: Sequence[Mapping[str, str]]) -> None:
        self._fields = fields
        self.slots: list[list[str]] = []
        self.json = {
            "kind": layout.kind,
            "language": layout.language,
            "institution": list(map(printable, layout.institution)),
            "label": layout.label,
            "title": printable(layout.title),
            "facts": [[label, self._item(value)] for label, value in layout.facts],
            "blocks": list(map(self._block, layout.blocks)),
            "footer": self._item(layout.footer),
        }

    def _block(self, block: Block) -> dict[str, object]:
        return {"kind": type(block).__name__, **self._contents(block)}

    def _contents(self, block: Block) -> dict[str, object]:
        match block:
            case Heading(text):
                return {"text": printable(text)}
            case Paragraph() | Field():
                return {"item": self._item(block)}
            case Notice(paragraphs):
                return {"items": list(map(self._item, paragraphs))}
            case Table(columns, rows):
                return {
                    "titles": [column.title for column in columns] if block.has_header else [],
                    "shares": [column.share for column in columns],
                    "aligns": [column.align for column in columns],
                    "rows": list(map(self._row, rows)),
                }
            case StandardTable():
                return {
                    "title": printable(block.title),
                    "source": printable(block.source),
                    "header": list(map(self._line, block.header)),
                    "groups": block.groups,
                    "shares": block.shares,
                    "cells": [printable(text) for row in block.rows for text in row],
                }
            case Pictures(items):
                return {"pictures": list(map(_picture, items))}
            case Beside(blocks, picture):
                return {"blocks": list(map(self._block, blocks)), "picture": _picture(picture)}

    def _row(self, row: Row | Heading) -> dict[str, object]:
        if isinstance(row, Heading):
            return {"heading": printable(row.text)}
        return {"cells": list(map(self._cell, row.cells)), "tone": row.tone}

    def _cell(self, cell: Cell) -> object:
        items = list(map(self._item, cell.items))
        if cell.span == 1 and len(items) == 1 and isinstance(items[0], str):
            return items[0]
        return {"items": items, "span": cell.span}

    def _item(self, item: Item) -> object:
        match item:
            case Paragraph((str(text),), "plain"):
                return printable(text)
            case Paragraph(line, style):
                return {"line": self._line(line), "style": style}
            case Field(name, style):
                slot, longest = self._slot([fields[name] for fields in self._fields])
                if slot is None:
                    return {"line": [longest], "style": style}
                return {"slot": slot, "longest": longest, "style": style}
            case Blank():
                return {"blank": True, "style": "plain"}

    def _slot(self, texts: list[str]) -> tuple[int | None, str]:
        distinct = dict.fromkeys(texts)
        if len(distinct) == 1:
            return None, texts[0]
        self.slots.append(texts)
        return len(self.slots) - 1, max(distinct, key=_bulk)

    def _line(self, line: Line) -> list[object]:
        return [
            printable(part)
            if isinstance(part, str)
            else [[self._math(x), extent.width(x) > extent.WIDE] for x in extent.pieces(part)]
            for part in line
        ]

    def _math(self, math: Math | None) -> object:
        """Upright text is a string; any other node is an array that starts with its kind."""
        match math:
            case Upright():
                return self._upright([math])
            case Letter(text) | Operator(text):
                return [type(math).__name__, printable(text)]
            case Run(items):
                return ["Run", *self._run(items)]
            case Fraction(top, bottom):
                return ["Fraction", self._math(top), self._math(bottom)]
            case Root(body, degree):
                return ["Root", self._math(body), None if degree == 2 else str(degree)]
            case Script(base, below, above):
                side = "right" if above else "center"
                under = self._upright([base], side) if type(base) is Numeral else self._math(base)
                return ["Script", under, self._math(below), self._math(above)]
            case Fenced(body, left, right):
                return ["Fenced", self._math(body), left, right, extent.is_symbol(body)]
        return None

    def _run(self, items: Sequence[Math]) -> Iterator[object]:
        """Numbers and the signs between them make one text, whose spacing no slot can spoil."""
        left = len(items)
        for simple, group in groupby(items, lambda x: isinstance(x, Upright) or x in _SIGNS):
            stretch = list(group)
            left -= len(stretch)
            if not (simple and any(type(x) is Numeral for x in stretch)):
                yield from map(self._math, stretch)
            elif len(stretch) == len(items):
                yield self._upright(stretch)
            else:
                # Spare room goes where it shows least: at the end, or else before the first term.
                yield self._upright(
                    stretch, "right" if left and stretch[0] not in _SIGNS else "left"
                )

    def _upright(self, parts: Sequence[Math], side: str = "center") -> object:
        if not any(type(part) is Numeral for part in parts):
            return printable(plain(parts[0]))
        columns = (
            [fields[part.text] for fields in self._fields]
            if type(part) is Numeral
            else [_SIGNS.get(part) or printable(plain(part))] * len(self._fields)
            for part in parts
        )
        slot, longest = self._slot(list(map("".join, zip(*columns, strict=True))))
        return longest if slot is None else ["Slot", slot, longest, side]


def _picture(picture: Picture) -> dict[str, object]:
    file = f"{picture.stem}.svg"
    return {"file": file, "caption": printable(picture.caption), "width": picture.width_mm}


def _bulk(text: str) -> float:
    """Roughly the room that a text takes, in characters."""
    return len(text) + _LINE * text.count("\n") - sum(map(text.count, ",. ")) / 2
