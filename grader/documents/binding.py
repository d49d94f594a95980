"""PDF files put together from pages that are already typeset.

pypdf reads the pages. Its writer clones every font again for every file, which takes longer than
all the rest of a sheet, so here each object is serialised once and only renumbered per file.
"""

import io
import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import IndirectObject, PdfObject, StreamObject

# A back end ends each document of a batch with a page narrower than this, in points.
_SEPARATOR_WIDTH = 20
_FORM = b"<</Type/XObject/Subtype/Form/BBox[0 0 %f %f]/Resources "
_MEANING = re.compile(rb"^<(\w{4})> <(\w{4})>$", re.MULTILINE)


@dataclass(eq=False, slots=True)
class Node:
    """A PDF object: its bytes, with the objects that it refers to in their places."""

    parts: list["bytes | Node"] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Page:
    """``layers`` are drawn one over another; a page with none is blank."""

    size: tuple[float, float]
    layers: tuple[Node, ...] = ()

    def with_text(self, drawing: bytes, fonts: Sequence[Node]) -> "Page":
        """``drawing`` goes on top, and names the fonts ``/F0``, ``/F1`` and so on."""
        named = [part for index, font in enumerate(fonts) for part in (b"/F%d " % index, font)]
        end = b">>>>/Filter/FlateDecode" + _stream_end(zlib.compress(drawing, 1))
        layer = Node([_FORM % self.size, b"<</Font<<", *named, end])
        return Page(self.size, (*self.layers, layer))

    def with_page(self, small: "Page", left: float, top: float) -> "Page":
        drawing = b"1 0 0 1 %f %f cm /P Do" % (left, self.size[1] - top - small.size[1])
        end = b">>>>" + _stream_end(drawing)
        layer = Node([_FORM % self.size, b"<</XObject<</P ", *small.layers, end])
        return Page(self.size, (*self.layers, layer))


@dataclass(frozen=True, slots=True)
class Font:
    """An embedded font. ``glyphs`` gives a character's code in hex, and its width in ems."""

    node: Node
    glyphs: dict[str, tuple[str, float]]


@dataclass(frozen=True, slots=True)
class Chapter:
    bookmark: str
    pages: Sequence[Page]


def read_documents(pdf: bytes) -> list[list[Page]]:
    """The pages of each document in a batch."""
    copier = _Copier()
    documents: list[list[Page]] = [[]]
    for page in PdfReader(io.BytesIO(pdf)).pages:
        if page.mediabox.width < _SEPARATOR_WIDTH:
            documents.append([])
        else:
            documents[-1].append(copier.page(page))
    return documents[:-1]


def read_fonts(pdf: bytes) -> list[list[Font]]:
    """The fonts of each page that Typst made."""
    copier = _Copier()
    pages: Sequence[Any] = PdfReader(io.BytesIO(pdf)).pages
    return [
        [
            Font(copier.referred(x), _glyphs(x.get_object()))
            for x in page["/Resources"]["/Font"].values()
        ]
        for page in pages
    ]


def _glyphs(font: Any) -> dict[str, tuple[str, float]]:
    # Widths come as triples: the first code, the last code, and the width of them all.
    runs = font["/DescendantFonts"][0].get_object()["/W"]
    triples = zip(runs[::3], runs[1::3], runs[2::3], strict=True)
    widths = {x: width / 1000 for first, last, width in triples for x in range(first, last + 1)}
    meanings = _MEANING.findall(font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2])
    # Code 0 is the box that stands for any missing character.
    return {
        chr(int(text, 16)): (code.decode(), widths[int(code, 16)])
        for code, text in meanings
        if int(code, 16)
    }


def bind(chapters: Sequence[Chapter], *, title: str, language: str) -> bytes:
    tree, outline = Node(), Node()
    leaves = [[_leaf(page, tree) for page in chapter.pages] for chapter in chapters]
    kids = [part for pages in leaves for leaf in pages for part in (leaf, b" ")]
    tree.parts = [b"<</Type/Pages/Count %d/Kids[" % (len(kids) // 2), *kids, b"]>>"]
    root = Node([b"<</Type/Catalog/Lang%s/Pages " % _string(language), tree])
    if len(chapters) > 1:
        _fill_outline(outline, [x.bookmark for x in chapters], [pages[0] for pages in leaves])
        root.parts += [b"/Outlines ", outline]
    root.parts.append(b">>")
    return _write(root, Node([b"<</Title%s>>" % _string(title)]))


class _Copier:
    """Turns the objects of one PDF file into nodes, each of them once."""

    def __init__(self) -> None:
        self._nodes: dict[int, Node] = {}

    def page(self, page: PageObject) -> Page:
        """The page's content becomes a form, which any number of pages can then draw."""
        size = float(page.mediabox.width), float(page.mediabox.height)
        content = page["/Contents"].get_object()
        assert isinstance(content, StreamObject), "both engines write one stream a page"
        resources = self._parts(page.raw_get("/Resources"))
        return Page(size, (_node([_FORM % size, *resources, *self._body(content)]),))

    def _parts(self, value: PdfObject) -> Iterator[bytes | Node]:
        if type(value) is IndirectObject:
            yield self.referred(value)
        elif isinstance(value, dict):
            yield b"<<"
            yield from self._body(value)
        elif isinstance(value, list):
            yield b"["
            for item in value:
                yield from self._parts(item)
                yield b" "
            yield b"]"
        else:
            stream = io.BytesIO()
            value.write_to_stream(stream)
            yield stream.getvalue()

    def _body(self, dictionary: dict[Any, PdfObject]) -> Iterator[bytes | Node]:
        for name, value in dictionary.items():
            if name != "/Length":
                yield from self._parts(name)
                yield b" "
                yield from self._parts(value)
        if isinstance(dictionary, StreamObject):
            # The base class gives the bytes as stored, still compressed.
            yield _stream_end(StreamObject.get_data(dictionary))
        else:
            yield b">>"

    def referred(self, reference: IndirectObject) -> Node:
        if reference.idnum not in self._nodes:
            node = self._nodes[reference.idnum] = Node()
            target = reference.get_object()
            node.parts = [b"null"] if target is None else _node(list(self._parts(target))).parts
        return self._nodes[reference.idnum]


def _node(parts: list[bytes | Node]) -> Node:
    """Join neighbouring bytes, so that writing the node again and again is quick."""
    node, pending = Node(), []
    for part in parts:
        if isinstance(part, bytes):
            pending.append(part)
        else:
            node.parts += [b"".join(pending), part]
            pending.clear()
    node.parts.append(b"".join(pending))
    return node


def _stream_end(data: bytes) -> bytes:
    return b"/Length %d>>\nstream\n%s\nendstream" % (len(data), data)


def _string(text: str) -> bytes:
    return b"<feff%s>" % text.encode("utf-16-be", "replace").hex().encode()


def _leaf(page: Page, tree: Node) -> Node:
    drawing = b" ".join(b"/L%d Do" % index for index in range(len(page.layers)))
    leaf = Node([b"<</Type/Page/MediaBox[0 0 %f %f]/Parent " % page.size, tree, b"/Contents "])
    leaf.parts += [Node([b"<<" + _stream_end(drawing)]), b"/Resources<</XObject<<"]
    for index, layer in enumerate(page.layers):
        leaf.parts += [b"/L%d " % index, layer]
    leaf.parts.append(b">>>>>>")
    return leaf


def _fill_outline(outline: Node, titles: Sequence[str], targets: Sequence[Node]) -> None:
    marks = [Node() for _title in titles]
    for index, (mark, title, target) in enumerate(zip(marks, titles, targets, strict=True)):
        mark.parts = [b"<</Title%s/Parent " % _string(title), outline, b"/Dest[", target, b"/Fit]"]
        if index:
            mark.parts += [b"/Prev ", marks[index - 1]]
        if index + 1 < len(marks):
            mark.parts += [b"/Next ", marks[index + 1]]
        mark.parts.append(b">>")
    outline.parts = [b"<</Count %d/First " % len(marks), marks[0], b"/Last ", marks[-1], b">>"]


def _write(root: Node, info: Node) -> bytes:
    numbers = {root: 1, info: 2}
    queue = [root, info]
    file = bytearray(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
    offsets = []
    for node in queue:  # grows as objects are first referred to
        offsets.append(len(file))
        file += b"%d 0 obj\n" % numbers[node]
        for part in node.parts:
            if isinstance(part, bytes):
                file += part
                continue
            if part not in numbers:
                queue.append(part)
                numbers[part] = len(queue)
            file += b"%d 0 R" % numbers[part]
        file += b"\nendobj\n"
    table, size = len(file), len(queue) + 1
    file += b"xref\n0 %d\n0000000000 65535 f \n" % size
    file += b"".join(b"%010d 00000 n \n" % offset for offset in offsets)
    file += b"trailer\n<</Size %d/Root 1 0 R/Info 2 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, table)
    return bytes(file)
