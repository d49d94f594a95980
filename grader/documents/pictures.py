"""Drawings sized for the page."""

import re
from collections.abc import Iterable, Iterator

from grader.documents.model import PAGE_WIDTH_MM, Picture, Pictures, Plot

_ROOT = re.compile(rb"<svg\b[^>]*>")
_WIDTH = re.compile(rb"""\swidth=["'](\d+(?:\.\d+)?)(mm|cm|in|pt)["']""")
_VIEW = re.compile(rb"""viewBox=["']\s*\S+[\s,]+\S+[\s,]+(\d+(?:\.\d+)?)[\s,]+(\d+(?:\.\d+)?)""")
_MILLIMETRES = {b"mm": 1, b"cm": 10, b"in": 25.4, b"pt": 25.4 / 72}
_USUAL_WIDTH_MM = 80
_USUAL_TALLNESS = 0.6
_LEAST_WIDTH_MM = 20
_GREATEST_HEIGHT_MM = 110
GAP_MM = 6


def picture(svg: bytes, caption: str) -> Picture:
    """At the width that the drawing states in units of length, if that fits."""
    stated = _WIDTH.search(_root_tag(svg))
    width = float(stated[1]) * _MILLIMETRES[stated[2]] if stated else _USUAL_WIDTH_MM
    width = min(width, _GREATEST_HEIGHT_MM / _tallness(svg), PAGE_WIDTH_MM - GAP_MM)
    return Picture(svg, caption, max(_LEAST_WIDTH_MM, width))


def height_mm(drawn: Picture) -> float:
    return drawn.width_mm * _tallness(drawn.svg)


def is_narrow(drawn: Picture) -> bool:
    """Whether it leaves room for text beside it."""
    return drawn.width_mm <= PAGE_WIDTH_MM / 2


def in_rows(pictures: Iterable[Picture | Plot]) -> Iterator[Pictures]:
    row: list[Picture | Plot] = []
    for item in pictures:
        if row and sum(x.width_mm + GAP_MM for x in (*row, item)) > PAGE_WIDTH_MM:
            yield Pictures(tuple(row))
            row = []
        row.append(item)
    if row:
        yield Pictures(tuple(row))


def _root_tag(svg: bytes) -> bytes:
    root = _ROOT.search(svg)
    return root[0] if root else b""


def _tallness(svg: bytes) -> float:
    view = _VIEW.search(_root_tag(svg))
    across, down = map(float, view.groups()) if view else (0, 0)
    return down / across if across and down else _USUAL_TALLNESS
