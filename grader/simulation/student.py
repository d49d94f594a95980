"""One pass through a calculation, made as a student makes it.

The student follows the sheet's rules and knows nothing of the bands that marking uses.
"""

import math
import random
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from grader.i18n import _, format_number
from grader.method import Row, Task
from grader.method.formulas import Formula
from grader.method.interval import Undefined, clamp, digit_unit, exact, round_to, round_up, tidy
from grader.method.rows import Value, Values
from grader.method.steps import (
    Check,
    Choice,
    FormulaStep,
    Lookup,
    Option,
    Part,
    Series,
    Size,
    Step,
    TableReading,
    Whole,
)

Slip = Callable[[float, Values], float]
"""From a step's right value and the student's numbers so far, to what they get instead."""


@dataclass(frozen=True)
class Habits:
    """``seed`` fixes each decision, so that a redesign changes only what it must."""

    seed: int
    digits: int
    goes_on_rounded: bool
    rough_pi: bool

    @classmethod
    def drawn(cls, rng: random.Random) -> "Habits":
        return cls(rng.getrandbits(48), rng.randint(3, 5), rng.random() < 0.5, rng.random() < 0.5)


@dataclass
class Pass:
    """``skips`` says how many parts above the minimum the student has gone."""

    task: Task
    habits: Habits
    skips: Mapping[str, int]
    slips: Mapping[str, Slip] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    roundings: dict[str, Value] = field(default_factory=dict)
    """For a calculated step, all the values that round to what is written."""
    failed: list[Step] = field(default_factory=list)
    """The required checks that fail, and last the step that has no value, if there is one."""

    def work(self, stop_at_failure: bool) -> "Pass":
        self.values.update(self.task.values)
        for step in self.task.steps:
            try:
                self._do(step)
            except Undefined:
                self.failed.append(step)
                break
            if self.failed and stop_at_failure:
                break
        return self

    @property
    def is_complete(self) -> bool:
        return len(self.texts) == len(self.task.steps)

    def _do(self, step: Step) -> None:
        if isinstance(step, Check):
            holds = step.condition.over(self.values)[0] > 0
            self.texts[step.id] = _("yes") if holds else _("no")
            if step.required and not holds:
                self.failed.append(step)
        elif isinstance(step, FormulaStep):
            self._calculate(step)
        elif step.entry == "letters":
            self.texts[step.id] = str(step.plain(exact(1), self.task))
        else:
            value = self._decide(step)
            self.values[step.id] = value if isinstance(value, Row) else exact(value)
            self.texts[step.id] = value.name if isinstance(value, Row) else format_number(value, 9)

    def _calculate(self, step: FormulaStep) -> None:
        rng = self._dice(step)
        value = self._at(rng.choice((step.formula, *step.also)))
        if step.id in self.slips:
            value = self.slips[step.id](value, self.values)
        elif step.made and rng.random() < 0.5:
            value = round_up(value, step.increment * rng.choice((1, 5)))
            self.values[step.id], self.texts[step.id] = exact(value), format_number(value, 9)
            return
        unit = step.last_decimal or digit_unit(value, self.habits.digits)
        written = round_to(value, unit)
        self.roundings[step.id] = (written - unit / 2, written + unit / 2)
        places = max(0, -round(math.log10(unit))) if unit else 0
        self.texts[step.id] = format_number(written, decimals=places)
        self.values[step.id] = exact(written if self.habits.goes_on_rounded else value)

    def _decide(self, step: Step) -> float | Row:
        if isinstance(step, Lookup):
            value = self._at(step.value)
            return self.slips[step.id](value, self.values) if step.id in self.slips else value
        rng = self._dice(step)
        match step:
            case Option():
                return rng.choice(step.candidate_rows(self.task))
            case Choice():
                return _tidy_between(self._at(step.min), self._at(step.max), rng)
            case Part():
                parts = step.parts_from(self._at(step.min), self.task)
                part = next(islice(parts, self.skips.get(step.id, 0), None), None)
                if part is None:
                    raise Undefined
                return part if isinstance(part, Row) else part[0]
            case Size():
                return self._size(step, rng)
            case Whole():
                return rng.choice((math.floor, math.ceil))(tidy(self._at(step.value)))
        return self._from_table(step, rng)

    def _size(self, step: Size, rng: random.Random) -> float:
        low = self._at(step.min)
        high = self._at(step.max) if step.max else max(low * 1.25, low + 5 * step.increment)
        sizes = (round_up(low, step.increment), round_up(rng.uniform(low, high), step.increment))
        return rng.choice([size for size in sizes if size <= high] or [tidy(low)])

    def _from_table(self, step: Step, rng: random.Random) -> float:
        if isinstance(step, Series):
            at, argument, column = self._at(step.value), step.column, step.column
        elif isinstance(step, TableReading):
            at, argument, column = self._at(step.at), step.argument, rng.choice(step.columns)
        else:
            raise TypeError(step.kind)
        rows = [(x.numbers[argument], x.numbers[column]) for x in self.task.tables[step.table].rows]
        below = max((row for row in rows if row[0] <= at), default=None)
        above = min((row for row in rows if row[0] >= at), default=None)
        if above is None or (below is None and not isinstance(step, Series)):
            raise Undefined
        ends = ((below or above)[1], above[1])
        if isinstance(step, Series):
            return rng.choice(ends)
        return _tidy_between(min(ends), max(ends), rng)

    def _at(self, formula: Formula) -> float:
        return (_with_rough_pi(formula) if self.habits.rough_pi else formula).at(self.values)

    def _dice(self, step: Step) -> random.Random:
        return random.Random(f"{self.habits.seed}:{step.id}")


def _tidy_between(low: float, high: float, rng: random.Random) -> float:
    value = rng.choice((low, high, *(rng.uniform(low, high) for _draw in range(3))))
    return tidy(clamp((low, high), round_to(value, digit_unit(value, rng.choice((2, 3))))))


@cache
def _with_rough_pi(formula: Formula) -> Formula:
    return Formula(re.sub(r"(?<![\w.\"'])(pi|π)(?!\w)", "3.14", formula.source))
