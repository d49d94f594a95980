"""A solution's diagrams as engineers draw them: hatched between the curve and its axis."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from grader.documents.model import Pictures, Plot
from grader.documents.pictures import in_rows
from grader.documents.text import printable
from grader.i18n import format_number
from grader.solver import Curve, Solution

Point = tuple[float, float]

_WIDTH_MM = 82
_WIDTH, _LEFT, _RIGHT = 420, 30, 390
_PLOT_HEIGHT, _ABOVE, _BELOW = 64, 40, 34
_PITCH, _FOOT = _ABOVE + _PLOT_HEIGHT + _BELOW, 12
_HATCH_STEP = 8
_CHARACTER_WIDTH = 8


def diagram_rows(solution: Solution, fields: dict[str, str]) -> tuple[Pictures, ...]:
    """Places for the diagrams, whose drawings go into ``fields``."""
    plots = []
    for index, diagram in enumerate(solution.diagrams()):
        if curves := [curve for curve in diagram.curves if curve.points]:
            name, height = f"-diagram.{index}", _PITCH * len(curves) + _FOOT
            fields[name] = _svg(curves, diagram.axis, height)
            plots.append(Plot(name, diagram.title, _WIDTH_MM, _WIDTH_MM * height / _WIDTH))
    return tuple(in_rows(plots))


def _svg(curves: Sequence[Curve], axis: str, height: int) -> str:
    """The curves stand one under another, along the same axis."""
    along = [x for curve in curves for x, _y in curve.points]
    ends = min(along), max(along)
    plots = "".join(
        f'<g transform="translate(0 {index * _PITCH + _ABOVE})">'
        f"{_text(_LEFT, -24, curve.label, 'start')}{_plot(curve.points, ends)}</g>"
        for index, curve in enumerate(curves)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" font-size="15" '
        f'font-family="Libertinus Serif, Times New Roman, serif">'
        f"{plots}{_text(_RIGHT, height - 6, axis, 'end')}</svg>"
    )


def _plot(points: Sequence[Point], ends: tuple[float, float]) -> str:
    low, high = min(0, *(y for _x, y in points)), max(0, *(y for _x, y in points))

    def placed(x: float, y: float) -> Point:
        across = (x - ends[0]) / (ends[1] - ends[0] or 1)
        down = (high - y) / (high - low) if high > low else 1
        return _LEFT + across * (_RIGHT - _LEFT), down * _PLOT_HEIGHT

    zero = placed(0, 0)[1]
    corners = [placed(x, y) for x, y in points]
    outline = [(corners[0][0], zero), *corners, (corners[-1][0], zero)]
    hatching = "".join(f"M{x:.1f} {zero:.1f}V{y:.1f}" for x, y in _samples(corners))
    line = "L".join(f"{x:.1f} {y:.1f}" for x, y in outline)
    foot = _PLOT_HEIGHT + (32 if low < 0 else 17)
    stations = [(placed(x, 0)[0], foot, x) for x in dict.fromkeys(x for x, _y in points)]
    values = [
        (left, top + (-6 if y > 0 else 16), y)
        for y, (left, top) in zip((y for _x, y in points), corners, strict=True)
        if y
    ]
    return (
        f'<g fill="none" stroke="#000"><path d="{hatching}" stroke-width="0.4"/>'
        f'<path d="M{line}" stroke-width="1.8" stroke-linejoin="round"/>'
        f'<path d="M{_LEFT - 10} {zero:.1f}H{_RIGHT + 10}"/></g>'
        f"{_labels(stations)}{_labels(values)}"
    )


def _samples(corners: Sequence[Point]) -> Iterator[Point]:
    for (left, start), (right, end) in pairwise(corners):
        first, last = (int(x // _HATCH_STEP) + 1 for x in sorted((left, right)))
        for x in range(first * _HATCH_STEP, last * _HATCH_STEP, _HATCH_STEP):
            yield x, start + (end - start) * (x - left) / (right - left)


def _labels(marks: Sequence[tuple[float, float, float]]) -> str:
    """Numbers at their places: each once, and none over another."""
    placed: dict[str, Point] = {}
    for x, y, number in marks:
        text = format_number(number).replace("-", "−")
        clear = all(
            abs(y - top) > 14 or abs(x - left) > _CHARACTER_WIDTH * (len(text) + len(other)) / 2
            for other, (left, top) in placed.items()
        )
        if clear:
            placed.setdefault(text, (x, y))
    return "".join(_text(x, y, text, "middle") for text, (x, y) in placed.items())


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(printable(text))}</text>'
