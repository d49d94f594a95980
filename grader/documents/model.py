"""A document as plain records, which every back end typesets in its own way.

Every string here is text to be escaped, never markup.
"""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.notation import Line, Upright

PAGE_WIDTH_MM = 178
"""Between the margins of the shipped templates."""

Kind = Literal["sheet", "key", "feedback"]
Style = Literal["plain", "strong", "note"]
Tone = Literal["plain", "caution", "fault"]
Align = Literal["left", "center", "right"]


@dataclass(frozen=True, slots=True)
class Person:
    """``label`` is what the course calls a student: the roster's id, else e-mail, else name."""

    label: str
    name: str = ""
    group: str = ""

    @property
    def shown(self) -> str:
        return self.name or self.label


@dataclass(frozen=True, slots=True)
class Paragraph:
    line: Line
    style: Style = "plain"


@dataclass(frozen=True, slots=True)
class Field:
    """A paragraph that differs between the documents of one layout: ``Document.fields[name]``."""

    name: str
    style: Style = "plain"


@dataclass(frozen=True, slots=True)
class Numeral(Upright):
    """A number in a formula that differs likewise. ``text`` is the name of its field."""


@dataclass(frozen=True, slots=True)
class Blank:
    """A box in which to write an answer."""


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


Item = Paragraph | Field | Blank


@dataclass(frozen=True, slots=True)
class Cell:
    items: tuple[Item, ...] = ()
    span: int = 1


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    tone: Tone = "plain"


@dataclass(frozen=True, slots=True)
class Column:
    """``share`` is the column's part of the table's width, in per cent."""

    title: str
    share: float
    align: Align = "left"


@dataclass(frozen=True, slots=True)
class Table:
    """It has a header, repeated on every page, if any column has a title."""

    columns: tuple[Column, ...]
    rows: tuple[Row | Heading, ...]

    @property
    def has_header(self) -> bool:
        return any(column.title for column in self.columns)


@dataclass(frozen=True, slots=True)
class StandardTable:
    """Small print, already folded: each row holds ``groups`` runs of the columns in ``shares``.

    The header may be empty.
    """

    title: str
    source: str
    header: tuple[Line, ...]
    rows: tuple[tuple[str, ...], ...]
    groups: int
    shares: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Notice:
    """Paragraphs set apart, so that nobody misses them."""

    paragraphs: tuple[Paragraph, ...]


@dataclass(frozen=True, slots=True)
class Picture:
    svg: bytes
    caption: str
    width_mm: float

    @property
    def file(self) -> str:
        return f"{figure_stem(self.svg)}.svg"


@dataclass(frozen=True, slots=True)
class Plot:
    """A picture that differs between the documents of one layout. Its field holds the SVG."""

    name: str
    caption: str
    width_mm: float
    height_mm: float

    def drawn(self, fields: Mapping[str, str]) -> Picture:
        return Picture(fields[self.name].encode(), self.caption, self.width_mm)


@dataclass(frozen=True, slots=True)
class Pictures:
    """One row of pictures."""

    items: tuple[Picture | Plot, ...]


@dataclass(frozen=True, slots=True)
class Beside:
    """A few short blocks with a picture to their right. They are never split between pages."""

    blocks: tuple[Heading | Paragraph | Table | StandardTable, ...]
    picture: Picture


Block = Heading | Paragraph | Field | Notice | Table | StandardTable | Pictures | Beside


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    """All that is printed but for the text of the fields, so that many documents can share it.

    ``facts`` are the labelled values under the title; ``footer`` stands on every page.
    """

    kind: Kind
    language: str
    institution: tuple[str, ...]
    label: str
    title: str
    facts: tuple[tuple[str, Paragraph | Field], ...]
    blocks: tuple[Block, ...]
    footer: Paragraph | Field

    @property
    def is_handed_out(self) -> bool:
        """Then it must not share a leaf with another, when printed on both sides."""
        return self.kind != "key"


@dataclass(frozen=True, slots=True, eq=False)
class Document:
    """``name`` tells it from the others in a file: it is the bookmark.

    A field's text is printable, and may have line breaks.
    """

    name: str
    layout: Layout
    fields: Mapping[str, str] = field(default_factory=dict)

    def pictures(self) -> Iterator[Picture]:
        for block in self.layout.blocks:
            if type(block) is Beside:
                yield block.picture
            elif type(block) is Pictures:
                yield from (x.drawn(self.fields) if isinstance(x, Plot) else x for x in block.items)


def figure_stem(svg: bytes) -> str:
    """A file name that only the same drawing shares."""
    return f"figure-{hashlib.sha256(svg).hexdigest()[:12]}"


def paragraph(text: str | Line, style: Style = "plain") -> Paragraph:
    return Paragraph((text,) if isinstance(text, str) else text, style)


def cell(*contents: str | Line | Item, span: int = 1) -> Cell:
    """Stack the contents one under another, leaving out the empty ones."""
    items = (paragraph(item) if isinstance(item, str | tuple) else item for item in contents)
    return Cell(tuple(x for x in items if type(x) is not Paragraph or any(x.line)), span)
