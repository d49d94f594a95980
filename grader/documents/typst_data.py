"""A layout as the JSON that ``document.typ`` reads. Typst gets users' text as data alone."""

import re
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
    Plot,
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

_SIGNS: dict[Math, str] = {Operator(sign): f"\u205f{sign}\u205f" for sign in "·+−=<>≤≥≠"}
_LINE = 60
_LONG_WORD = re.compile(r"[^\W\d_]{11}")


class LayoutData:
    """``fields`` are those of each document that is to share the pages.

    A text on which they all agree is typeset with the rest. For any other, the pages keep room
    for the longest, and ``slots`` holds each document's own; ``plots`` likewise.
    """

    def __init__(self, layout: Layout, fields: Sequence[Mapping[str, str]]) -> None:
        self._fields = fields
        self.slots: list[list[str]] = []
        self.plots: list[list[Picture]] = []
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
                return {"pictures": list(map(self._picture, items))}
            case Beside(blocks, picture):
                return {"blocks": list(map(self._block, blocks)), "picture": self._picture(picture)}

    def _picture(self, it: Picture | Plot) -> dict[str, object]:
        data: dict[str, object] = {"caption": printable(it.caption), "width": it.width_mm}
        if isinstance(it, Picture):
            return data | {"file": it.file}
        own = [it.drawn(fields) for fields in self._fields]
        if len(own) == 1:
            return data | {"file": own[0].file}
        self.plots.append(own)
        return data | {"slot": len(self.plots) - 1, "height": it.height_mm}

    def _row(self, row: Row | Heading) -> dict[str, object]:
        if isinstance(row, Heading):
            return {"heading": printable(row.text)}
        return {"cells": list(map(self._cell, row.cells)), "tone": row.tone}

    def _cell(self, cell: Cell) -> object:
        prose = (x for it in cell.items if type(it) is Paragraph for x in it.line if type(x) is str)
        return list(map(self._item, cell.items)), cell.span, any(map(_LONG_WORD.search, prose))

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
            else [
                [self._math(x, "left"), extent.width(x) > extent.WIDE] for x in extent.pieces(part)
            ]
            for part in line
        ]

    def _math(self, math: Math | None, side: str = "center") -> object:
        """Upright text is a string; any other node is an array that starts with its kind."""
        match math:
            case Upright():
                return self._upright([math], side)
            case Letter(text) | Operator(text):
                return [type(math).__name__, printable(text)]
            case Run(items):
                return ["Run", *self._run(items, side)]
            case Fraction(top, bottom):
                return ["Fraction", self._math(top), self._math(bottom), extent.is_stacked(math)]
            case Root(body, degree):
                return ["Root", self._math(body), None if degree == 2 else str(degree)]
            case Script(base, below, above):
                under = self._math(base, "right")
                return ["Script", under, self._math(below), self._math(above)]
            case Fenced(body, left, right):
                return ["Fenced", self._math(body), left, right, extent.is_symbol(body)]
        return None

    def _run(self, items: Sequence[Math], side: str) -> Iterator[object]:
        """Numbers and the signs between them make one text, whose spacing no slot can spoil."""
        if items and type(items[0]) is Operator:
            yield self._math(items[0])
            items = items[1:]
        remaining = len(items)
        for flat, group in groupby(items, lambda item: _flattened(item) is not None):
            stretch = list(group)
            remaining -= len(stretch)
            parts = flat and _flattened(Run(tuple(stretch)))
            if not parts or not any(type(part) is Numeral for part in parts):
                yield from map(self._math, stretch)
            elif len(stretch) == len(items):
                yield self._upright(parts, side)
            else:
                # Spare room goes where it shows least: at the end, or else before the first term.
                first = remaining and parts[0] not in _SIGNS
                yield self._upright(parts, "right" if first else "left")

    def _upright(self, parts: Sequence[Math], side: str) -> object:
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


def _flattened(math: Math) -> list[Math] | None:
    """The texts and signs of a formula that has no letters and takes just one line."""
    if isinstance(math, Upright) or math in _SIGNS:
        return [math]
    if type(math) is Fenced:
        return _flattened(Run((Upright(math.left), math.body, Upright(math.right))))
    if type(math) is Run and None not in (parts := list(map(_flattened, math.items))):
        return [each for part in parts for each in part or ()]
    return None


def _bulk(text: str) -> float:
    """Roughly the room that a text takes, in characters."""
    return len(text) + _LINE * text.count("\n") - sum(map(text.count, ",. ")) / 2
