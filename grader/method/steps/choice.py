"""A value that the student picks from a range."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

from grader.i18n import _
from grader.method.formulas import Formula
from grader.method.interval import Undefined, clamp, exact, middle, tidy
from grader.method.rows import Row, Value, Values
from grader.method.steps.base import Description, Expectation, Step, span, to_choose
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task


@dataclass(frozen=True, kw_only=True, eq=False)
class Choice(Step):
    """Right from ``min`` to ``max``, or as far as ``lawful_min`` and ``lawful_max`` go.

    The reference solution keeps to the first range, and takes ``default`` or its middle.
    A ``made`` dimension is part of the design, whose checks take it as written.
    """

    kind = "choice"
    is_decision = True
    is_continuous = True

    min: Formula
    max: Formula
    default: Formula | None = None
    lawful_min: Formula | None = None
    lawful_max: Formula | None = None
    made: bool = False

    @property
    def is_built(self) -> bool:
        return self.made

    def expect(self, values: Values, task: "Task") -> Expectation:
        low, high = self.min.over(values)[0], self.max.over(values)[1]
        if low > high:
            raise Undefined
        centre = tidy((low + high) / 2)
        usual = clamp((low, high), self.default.at(values)) if self.default else centre
        band = (
            self.lawful_min.over(values)[0] if self.lawful_min else low,
            self.lawful_max.over(values)[1] if self.lawful_max else high,
        )
        return Expectation(exact(usual), (band,), (exact(centre), exact(low), exact(high)))

    def fixed(self, value: Value) -> Self:
        if isinstance(value, Row):
            return super().fixed(value)
        only = Formula(repr(middle(value)))
        return replace(self, min=only, max=only, default=None, lawful_min=None, lawful_max=None)

    def describe(self, task: "Task") -> Description:
        unknown = (self.min.names | self.max.names) - task.values.keys()
        if not unknown:
            return _ranges([self._range(task.values)])
        option = task.step(min(unknown))
        if len(unknown) > 1 or option.kind != "option":
            ends = (task.typeset(self.min), " … ", task.typeset(self.max))
            return Description(permitted=(to_choose(ends),))
        names_by_range: dict[str, list[str]] = {}
        for row in option.candidate_rows(task):
            written = self._range({**task.values, option.id: row})
            names_by_range.setdefault(written, []).append(row.name)
        lines = [f"{written} ({'; '.join(names)})" for written, names in names_by_range.items()]
        return _ranges(lines)

    def working(self, values: Values, task: "Task") -> Line:
        return (self._range(values),)

    def _range(self, values: Values) -> str:
        try:
            usual = span(self.min.at(values), self.max.at(values))
        except Undefined:
            return "—"
        try:
            lawful = span(
                (self.lawful_min or self.min).at(values), (self.lawful_max or self.max).at(values)
            )
        except Undefined:
            return usual
        if lawful == usual:
            return usual
        return _("{usual}; {lawful} is also accepted", usual=usual, lawful=lawful)


def _ranges(lines: list[str]) -> Description:
    """A value that the teacher has fixed leaves nothing to choose."""
    first, *rest = ((line,) for line in lines)
    is_free = any("…" in line for line in lines)
    return Description(permitted=(to_choose(first) if is_free else first, *rest))
