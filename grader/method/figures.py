"""Figures: one SVG source, labelled with the symbols of each task and language."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.fields import Record
from grader.method.formulas import Condition
from grader.method.text import NO_TEXT, Text
from grader.notation import Fenced, Letter, Math, Run, Script, plain

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_SVG = "http://www.w3.org/2000/svg"
_ACTIVE = ("script", "foreignObject", "iframe", "set", "animate")
_INNER_LINK = re.compile(r"#|data:image/(png|jpeg);")
_INDEX_DROP = 0.22
_INDEX_SIZE = 0.72


@dataclass(frozen=True, slots=True)
class Figure:
    """``name`` is a safe file stem that differs wherever ``svg`` does."""

    name: str
    caption: str
    svg: bytes


@dataclass(frozen=True, kw_only=True, eq=False)
class FigureEntry(Record):
    """An SVG file. ``<text data-symbol="ID">`` gets a symbol; ``data-needs="ID"`` needs that id."""

    id: str = ""
    file: str
    caption: Text = NO_TEXT
    when: Condition | None = None


@dataclass(frozen=True, eq=False)
class Drawing:
    entry: FigureEntry
    svg: bytes

    def check(self) -> None:
        """Refuse what is not SVG, and SVG that would run or fetch something."""
        for element in self._parsed().iter():
            names = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
            if (
                element.tag.rpartition("}")[2] in _ACTIVE
                or any(name.startswith("on") for name in names)
                or not _INNER_LINK.match(names.get("href", "#"))
            ):
                cause = _("the figure has a script or a link to a file; save it as plain SVG")
                raise AssignmentError(cause, self.entry.origin.of("file"))

    def labelled(self, signs: Mapping[str, Math]) -> Figure:
        from xml.etree import ElementTree

        root = self._parsed()
        for parent in list(root.iter()):
            for child in list(parent):
                name = child.get("data-symbol") or child.get("data-needs")
                if name and name not in signs:
                    parent.remove(child)
                elif name and child.get("data-symbol"):
                    _write(child, signs[name])
        ElementTree.register_namespace("", _SVG)
        svg = ElementTree.tostring(root, encoding="unicode").encode()
        stem = re.sub(r"[^A-Za-z0-9-]", "", PurePosixPath(self.entry.file).stem)[:30] or "figure"
        return Figure(f"{stem}-{hashlib.sha256(svg).hexdigest()[:8]}", str(self.entry.caption), svg)

    def _parsed(self) -> "Element":
        from xml.etree import ElementTree

        try:
            if b"<!ENTITY" not in self.svg.replace(b"\0", b""):
                root = ElementTree.fromstring(self.svg)
                if root.tag == f"{{{_SVG}}}svg":
                    return root
        except (ElementTree.ParseError, ValueError, LookupError):
            pass
        cause = _("{name} cannot be read as a picture; save it as plain SVG", name=self.entry.file)
        raise AssignmentError(cause, self.entry.origin.of("file"))


def _write(text: "Element", sign: Math) -> None:
    from xml.etree.ElementTree import SubElement

    text[:] = []
    text.text = None
    lowered = False
    for piece, italic, is_index in _pieces(sign):
        span = SubElement(
            text, f"{{{_SVG}}}tspan", {"font-style": "italic" if italic else "normal"}
        )
        span.text = piece
        if is_index:
            span.set("font-size", f"{_INDEX_SIZE:.0%}")
        if is_index != lowered:
            span.set("dy", f"{_INDEX_DROP / _INDEX_SIZE if is_index else -_INDEX_DROP:.2f}em")
        lowered = is_index


def _pieces(sign: Math) -> list[tuple[str, bool, bool]]:
    """Each piece of text, whether it is italic, and whether it is an index."""
    match sign:
        case Script(base, below) if below:
            return [*_pieces(base), (plain(below), False, True)]
        case Fenced(body, left, right):
            return [(left, False, False), *_pieces(body), (right, False, False)]
        case Run(items):
            return [piece for item in items for piece in _pieces(item)]
    return [(plain(sign), isinstance(sign, Letter), False)]
