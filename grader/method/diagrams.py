"""Diagrams that a worked solution draws from its own numbers."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.method.fields import Record
from grader.method.formulas import Condition, Formula
from grader.method.rows import Values
from grader.method.text import NO_TEXT, Text


@dataclass(frozen=True, slots=True)
class Curve:
    label: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class Diagram:
    """Curves over one ``axis``; each has its own scale."""

    title: str
    axis: str
    curves: tuple[Curve, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class CurveEntry(Record):
    """A broken line through ``points``: each is a position on the axis and a value."""

    label: Text
    points: tuple[tuple[Formula, Formula], ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class DiagramEntry(Record):
    """Curves along one axis, drawn in worked solutions."""

    id: str = ""
    title: Text
    axis: Text = NO_TEXT
    when: Condition | None = None
    curves: tuple[CurveEntry, ...]

    def formulas(self) -> Iterator[Formula]:
        return (formula for curve in self.curves for point in curve.points for formula in point)

    def drawn(self, values: Values) -> Diagram:
        curves = (
            Curve(str(curve.label), tuple((x.at(values), y.at(values)) for x, y in curve.points))
            for curve in self.curves
        )
        return Diagram(str(self.title), str(self.axis), tuple(curves))
