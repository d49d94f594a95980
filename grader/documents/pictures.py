"""Drawings sized for the page."""

import re
from collections.abc import Iterable, Iterator

from grader.documents.model import PAGE_WIDTH_MM, Picture, Pictures

_ROOT = re.compile(rb"<svg\b[^>]*>")
_WIDTH = re.compile(rb"""\swidth=["'](\d+(?:\.\d+)?)(mm|cm|in|pt)["']""")
_VIEW = re.compile(rb"""viewBox=["']\s*\S+[\s,]+\S+[\s,]+(\d+(?:\.\d+)?)[\s,]+(\d+(?:\.\d+)?)""")
_MILLIMETRES = {b"mm": 1, b"cm": 10, b"in": 25.4, b"pt": 25.4 / 72}
_USUAL_WIDTH_MM = 80
_LEAST_WIDTH_MM = 20
_GREATEST_HEIGHT_MM = 110
GAP_MM = 6


def picture(svg: bytes, caption: str) -> Picture:
    """At the width that the drawing states in units of length, if that fits."""
    root = _ROOT.search(svg)
    tag = root[0] if root else b""
    stated, view = _WIDTH.search(tag), _VIEW.search(tag)
    width = float(stated[1]) * _MILLIMETRES[stated[2]] if stated else _USUAL_WIDTH_MM
    if view and float(view[2]):
        width = min(width, _GREATEST_HEIGHT_MM * float(view[1]) / float(view[2]))
    return Picture(svg, caption, max(_LEAST_WIDTH_MM, min(width, PAGE_WIDTH_MM - GAP_MM)))


def in_rows(pictures: Iterable[Picture]) -> Iterator[Pictures]:
    row: list[Picture] = []
    for item in pictures:
        if row and sum(x.width_mm + GAP_MM for x in (*row, item)) > PAGE_WIDTH_MM:
            yield Pictures(tuple(row))
            row = []
        row.append(item)
    if row:
        yield Pictures(tuple(row))
