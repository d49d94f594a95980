"""What every kind of step can do: expect a value, judge an answer and describe itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple, Self

from grader.i18n import _, format_number
from grader.method.answers import Number, Reading
from grader.method.fields import Bounds, Record
from grader.method.formulas import Condition, Formula
from grader.method.interval import Interval, clamp, contains, distance, exact, middle
from grader.method.quantities import Quantity
from grader.method.rows import Row, Value, Values
from grader.method.text import NO_TEXT, Text
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task

Plain = float | str | bool | None
"""A value as JSON has it: a number, a row's id, a question's letters ("A, C") or a verdict."""


class Expectation(NamedTuple):
    """The reference value, the bands of lawful numbers, and other values worth trying."""

    value: Value
    bands: Sequence[Interval] = ()
    alternatives: Sequence[Value] = ()
    unrounded: Sequence[Interval] = ()
    """For each band of a calculation, what the calculator shows."""


@dataclass(frozen=True, slots=True)
class Description:
    """A step on a sheet. ``formulas`` are right-hand sides; ``choices`` a question's options."""

    formulas: tuple[Line, ...] = ()
    permitted: tuple[Line, ...] = ()
    choices: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class KnownMistake(Record):
    """What a student computes by mistake, and a hint that gives no value away."""

    id: str
    formula: Formula
    hint: Text


@dataclass(frozen=True, kw_only=True, eq=False)
class Step(Quantity):
    """The defaults here suit a number that is adopted from lawful bands."""

    kind: ClassVar[str]
    default_weight: ClassVar[float] = 1
    is_decision: ClassVar[bool] = False
    """The student is free among lawful values, and later steps follow theirs."""
    is_adopted: ClassVar[bool] = False
    """The value is built into the design, which fails if it is below the band."""
    is_continuous: ClassVar[bool] = False
    """A decision that may be any number in its bands."""

    when: Condition | None = None
    section: Text = NO_TEXT
    note: Text = NO_TEXT
    source: Text = NO_TEXT
    weight: Annotated[float, Bounds(least=0)] | None = None
    mistakes: tuple[KnownMistake, ...] = ()
    keep_formula: bool = False
    """The formula is a convention that nobody could derive, so every sheet shows it."""

    def expect(self, values: Values, task: "Task") -> Expectation:
        """Raises ``Undefined`` where the values allow no answer."""
        raise NotImplementedError

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        """What a right answer hands on to later steps; ``None`` for a wrong one."""
        if isinstance(reading, Number) and any(contains(b, reading.value) for b in expected.bands):
            return exact(reading.value)
        return None

    def repair(self, reading: Reading | None, expected: Expectation) -> Value:
        """What stands in for a wrong or blank answer."""
        if not isinstance(reading, Number) or not expected.bands:
            return expected.value
        nearest = min(expected.bands, key=lambda band: distance(band, reading.value))
        return exact(clamp(nearest, reading.value))

    def as_written(self, reading: Reading, task: "Task") -> Value | None:
        """What a student went on with, right or wrong."""
        if isinstance(reading, Number):
            return exact(reading.value)
        if isinstance(reading, str) and self.row_table:
            return task.tables[self.row_table].by_id.get(reading)
        return None

    def reference(self, taken: Value, expected: Expectation) -> Value:
        """The right value to report, for a student who went on with ``taken``."""
        return taken if self.is_decision else expected.value

    @property
    def is_built(self) -> bool:
        """Whether the design has this value as the student wrote it, lawful or not."""
        return self.is_adopted

    @property
    def leaves_freedom(self) -> bool:
        """Whether students who do no wrong may go on with quite different values."""
        return self.is_decision

    def band(self, expected: Expectation, near: float | None) -> Interval | None:
        """The band to report: of several, the nearest to a number that was written."""
        if not expected.bands:
            return None
        if near is None or len(expected.bands) == 1:
            return expected.bands[0]
        return min(expected.bands, key=lambda band: distance(band, near))

    def describe(self, task: "Task") -> Description:
        raise NotImplementedError

    def working(self, values: Values, task: "Task") -> Line:
        """How the value is reached, with the numbers put in."""
        raise NotImplementedError

    def plain(self, value: Value, task: "Task") -> Plain:
        return value.id if isinstance(value, Row) else middle(value)

    def show(self, number: float) -> str:
        return format_number(number, 5)

    def candidate_rows(self, task: "Task") -> tuple[Row, ...]:
        """The rows that this variant may choose from."""
        return task.tables[self.row_table].rows if self.row_table else ()

    @property
    def matched(self) -> frozenset[str]:
        """The givens and constants that decide ``candidate_rows``; no formula need name them."""
        return frozenset()

    def table_columns(self) -> dict[str, tuple[str, ...]]:
        """By table, the columns of numbers that the step reads itself."""
        return {}

    def fixed(self, value: Value) -> Self:
        """This step with a teacher's decision as its only lawful answer."""
        raise ValueError(_("only a choice or an option can be fixed for everyone"))

    @property
    def max_points(self) -> float:
        return self.default_weight if self.weight is None else self.weight

    def formulas(self) -> Iterator[tuple[str, Formula]]:
        """The formulas that decide the answer, each with its key."""
        for field in fields(self):
            held = getattr(self, field.name)
            for item in held if isinstance(held, tuple) else (held,):
                if isinstance(item, Formula) and field.name != "when":
                    yield field.name, item

    @cached_property
    def inputs(self) -> frozenset[str]:
        return frozenset(name for _key, formula in self.formulas() for name in formula.names)

    def settled(self, known: Values) -> Self:
        """This step with each ``if`` that the givens decide reduced to its branch."""

        def settle(held: Any) -> Any:
            if isinstance(held, tuple):
                return tuple(map(settle, held))
            if isinstance(held, KnownMistake):
                return replace(held, formula=held.formula.settled(known))
            return held.settled(known) if isinstance(held, Formula) else held

        return replace(self, **{f.name: settle(getattr(self, f.name)) for f in fields(self)})


def to_choose(rule: Line) -> Line:
    return (_("choose: "), *rule)


def span(low: float, high: float) -> str:
    ends = dict.fromkeys(format_number(end) for end in (low, high))
    return "…".join(ends)
